#include "assembler/directives/settings.h"

#include "assembler/directives/data.h"
#include "assembler/directives/device_lines.h"
#include "assembler/expressions/expression.h"
#include "assembler/source/marked_comments.h"
#include "assembler/source/opening.h"
#include "assembler/support/report.h"
#include "assembler/support/spelling.h"
#include "core/boards/boards.h"

// The 6800 and 6801 run their programs unchanged on the 68HC11, which has many letters after its
// name.
int chip_named(Span word) {
    static const char *const makers[] = {"\"", "MC", "HD", "M", "H"};
    for (size_t i = 0; i < COUNT(makers); i++) {
        int length = (int)strlen(makers[i]);
        if (span_starts(word, makers[i]) && (i == 0 || is_digit(word.start[length])))
            word = span_from(word, length);
    }
    if (span_starts(word, "6809")) return CHIP_6809;
    if (span_starts(word, "6309")) return CHIP_6309;
    bool is_older = span_starts(word, "680") && word.length == 4 && word.start[3] < '4';
    return is_older || span_starts(word, "6811") || span_starts(word, "68HC11") ||
                   span_is(word, "HC11")
               ? CHIP_HC11
               : -1;
}

// Another assembler's `CPU 6809`. Some know no 6309, so theirs does not overrule a choice of that.
static void read_processor_line(Assembly *as, const Line *line) {
    const char *at = line->text + strspn(line->text, " \t.");
    if (to_upper(*at) != 'C' && to_upper(*at) != 'P') return;
    Span word = word_at(at);
    int chip =
        span_is(word, "CPU") || span_is(word, "PROCESSOR") ? chip_named(field_after(word)) : -1;
    if (chip < 0) return;
    if (chip != CHIP_6809 || as->chip != CHIP_6309) as->chip = chip;
    as->program->chip_line = line->number;
}

static int style_named(Span word) {
    for (Style style = 0; style < STYLE_AUTO; style++) {
        if (span_is(word, style_name(style))) return (int)style;
    }
    return -1;
}

void settings_read_early(Assembly *as) {
    Program *program = as->program;
    if (as->options.settings == SETTINGS_IGNORED) return;
    for (int i = 0; i < as->lines.count; i++) {
        const Line *line = &as->lines.items[i];
        if (!strchr(line->text, '!')) continue;
        // Line numbers and listing columns are still there, and the chip is needed to find them.
        Span name = setting_name(line->text + strspn(line->text, " \t0123456789:.)|"));
        if (name.length == 0) continue;
        Span argument = field_after(name);
        if (span_is(name, "cpu") && chip_named(argument) >= 0 && !program->chip_line) {
            as->chip = chip_named(argument);
            program->chip_line = line->number;
        }
        if (span_is(name, "style") && style_named(argument) >= 0 && !program->style_line) {
            as->style = style_named(argument);
            program->style_line = line->number;
        }
    }
    for (int i = 0; i < as->lines.count && !program->chip_line; i++)
        read_processor_line(as, &as->lines.items[i]);
}

void settings_list(Assembly *as) {
    Program *program = as->program;
    for (Line *line = as->lines.items; line < as->lines.items + as->lines.count; line++) {
        Span name = setting_name(line->text);
        if (name.length == 0) continue;
        int column = line_column(line, skip_blanks(line->text) + 1);
        *APPEND(&program->arena, program->settings) =
            (Setting){keep(as, name), line->number, column};
        line->setting = program->settings.count;
    }
}

static void check_choice(Assembly *as, Span name, int chosen, int in_force, const char *choices) {
    Span argument = field_after(name);
    if (chosen < 0) {
        error(as, argument.length ? argument : name, "bad-setting")->other = choices;
    } else if (chosen != in_force) {
        error(as, argument, "conflicting-setting")->other = keep(as, name);
    }
}

static void read_board(Assembly *as, Span name) {
    int chosen = -1;
    for (BoardKind board = 0; board < BOARD_COUNT; board++) {
        bool named = span_is(field_after(name), board_name(board));
        if (named && board_takes(board, as->chip)) chosen = (int)board;
    }
    if (as->program->board < 0) as->program->board = chosen;
    check_choice(as, name, chosen, as->program->board,
                 TEXT(as, board_name(board_default(as->chip)), ", ", board_name(BOARD_BARE)));
}

static void read_entry(Assembly *as, Span name) {
    as->at = skip_past(name);
    as->pass.entry = expression(as);
    check_range(as, &as->pass.entry, 0, 0xFFFF, "address-out-of-range");
}

// Most other words after the mark are just an emphatic comment.
static void check_spelling(Assembly *as, Span name) {
    static const char *const own[] = {"cpu", "board", "style", "entry", "device", NULL};
    Speller speller = {.word = name};
    for (const char *const *each = own; *each; each++) speller_consider(&speller, *each);
    for (const char *const *each = as->options.setting_names; each && *each; each++) {
        speller_consider(&speller, *each);
    }
    if (speller.best) offer_other(as, warning(as, name, "unknown-setting"), name, speller.best);
}

static void read_setting(Assembly *as, Span name) {
    Span argument = field_after(name);
    if (span_is(name, "cpu")) {
        check_choice(as, name, chip_named(argument), (int)as->chip, "6809, 6309, hc11");
    } else if (span_is(name, "style")) {
        check_choice(as, name, style_named(argument), (int)as->style,
                     "modern, motorola, asxxxx, moto6809");
    } else if (span_is(name, "board")) {
        read_board(as, name);
    } else if (span_is(name, "entry")) {
        read_entry(as, name);
    } else if (span_is(name, "device")) {
        device_line_assemble(as, name);
    } else if (!as->options.read_setting || !as->options.read_setting(as, name)) {
        check_spelling(as, name);
    }
}

bool settings_assemble(Assembly *as, const char *text) {
    Span name = setting_name(text);
    if (name.length == 0) return false;
    if (as->options.settings == SETTINGS_IGNORED) return true;
    as->in_setting = as->blanks_separate = true;
    if (as->options.settings == SETTINGS_FOR_OTHERS) {
        as->portable = "";
        as->portable_to = skip_blanks(text);
    }
    read_setting(as, name);
    if (as->portable) {
        Program *program = as->program;
        *APPEND(&program->arena, program->portable_settings) =
            TEXT(as, as->portable, as->portable_to);
        as->portable = NULL;
    }
    return true;
}

void preload_assemble(Assembly *as, const char *text) {
    Span address = preload_address(text);
    Statement statement = {.word = field_after(address), .variant = 1};
    int resume_at = as->pass.next;
    as->pass.next = digits_value(address, 16);
    as->at = skip_past(statement.word);
    assemble_values(as, &statement);
    as->pass.next = resume_at;
}

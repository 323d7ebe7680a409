#include "assembler/source/first_reading.h"

#include "assembler/source/files.h"
#include "assembler/source/keywords.h"
#include "assembler/source/marked_comments.h"
#include "assembler/source/opening.h"

typedef struct {
    Name name;
    int notes;
} Note;

void note_word_use(Assembly *as, Span word, int notes) {
    Note *note = names_intern(&as->names, &as->arena, word, SCOPE_WORD_USES, sizeof *note);
    note->notes |= notes;
}

bool word_is_used_as(const Assembly *as, Span word, int notes) {
    const Note *note = (const Note *)names_find(&as->names, word, SCOPE_WORD_USES);
    return note && note->notes & notes;
}

// The operand runs to the first blank that is not beside a comma or inside brackets.
static void note_mentions(Assembly *as, const char *at, const Keyword *keyword) {
    bool blanks_separate = keyword && keyword->any_row && isa_extra(keyword->any_row) != EXTRA_NONE;
    int depth = 0;
    while (!at_line_end(at) && !is_quote(*at)) {
        Span word = word_at(at);
        const char *next = word.length ? span_end(word) : is_blank(*at) ? skip_blanks(at) : at + 1;
        if (starts_name(*at)) note_word_use(as, word, WORD_MENTIONED);
        depth += (*at == '(') - (*at == ')');
        bool joined =
            depth > 0 || blanks_separate || at[-1] == ',' || at[-1] == '#' || *next == ',';
        if (is_blank(*at) && !joined) return;
        at = next;
    }
}

static bool transfers_control(const Keyword *keyword) {
    const Instruction *row = keyword->any_row;
    return row &&
           (row->operation == OP_BRANCH || row->operation == OP_JUMP || row->operation == OP_CALL);
}

static bool is_asxxxx_word(Span word) {
    return span_is(word, ".area") || span_is(word, ".globl") || span_is(word, ".module");
}

static void note_inclusion(Assembly *as, const Line *line, const char *operand) {
    Span name;
    int from = file_of_line(as->program, line->number);
    int to = file_included(as, from, operand, &name);
    as->work += WORK_PER_REPEATED_SETTING;
    if (to != NO_FILE)
        *APPEND(&as->program->arena, as->program->inclusions) = (Inclusion){from, to};
}

// Returns the line's operation, as near as can be told yet.
static Span read_line_roughly(Assembly *as, const Line *line) {
    Opening opening = opening_of(line->text);
    const Keyword *first = keyword_find(as, opening.first);
    const Keyword *second = keyword_find(as, opening.second);
    bool alone = opening.second.length == 0;

    bool labelled = opening.has_colon;
    if (!first) labelled = labelled || opening.at_margin || second;
    if (first && second && opening.at_margin) labelled = labelled || !transfers_control(first);
    if (first && keyword_has_trait(second, OWNS_LABEL)) {
        labelled = labelled || !keyword_needs_operand(first);
    }

    if (labelled) note_word_use(as, opening.first, WORD_LABELS);
    if (!labelled && alone) note_word_use(as, opening.first, WORD_ALONE);
    if (!labelled && first && !opening.at_margin) as->flat = false;
    if (!labelled && first && opening.at_margin && !first->directive) as->code_at_margin = true;

    const Keyword *keyword = labelled ? second : first;
    Span word = labelled ? opening.second : opening.first;
    if (word.length > 0 && (!keyword || keyword->directive || keyword_needs_operand(keyword))) {
        note_mentions(as, skip_past(word), keyword);
    }
    if (keyword_has_trait(keyword, SETS_ORIGIN)) as->has_origin = true;
    const char *operand = skip_past(word);
    if (keyword_has_trait(keyword, INCLUDES) && as->work < MOST_WORK)
        note_inclusion(as, line, operand);
    bool keeps_colon = keyword && transfers_control(keyword) && *span_end(word_at(operand)) == ':';
    if (keeps_colon || (span_is(word, "CONST") && starts_name(*operand)))
        as->is_from_6809_uk = true;
    return word;
}

void first_reading(Assembly *as) {
    Style style = as->chip == CHIP_HC11 ? STYLE_MOTOROLA : STYLE_MODERN;
    as->flat = true;
    for (int i = 0; i < as->lines.count; i++) {
        const char *text = as->lines.items[i].text;
        const char *semicolon = strchr(text, ';');
        bool is_starred = *skip_blanks(text) == '*';
        as->marks_comments |= semicolon && !is_starred && semicolon[1] != '!' &&
                              (semicolon == text || is_blank(semicolon[-1]));
        if (!at_comment(skip_blanks(text))) {
            if (is_asxxxx_word(read_line_roughly(as, &as->lines.items[i]))) style = STYLE_ASXXXX;
        } else if (style == STYLE_MODERN && is_preload(text)) {
            style = STYLE_MOTO6809;
        }
    }
    if (as->style == STYLE_AUTO) as->style = style;
    files_choose_modules(as);
}

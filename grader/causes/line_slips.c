#include "grader/causes/line_slips.h"

#include <stdlib.h>

#include "core/isa/flow.h"

// A label that stands on a line of its own belongs to the statement below it.
static const StatementFields *label_of(const Lineup *lineup, const StatementFields *statement) {
    if (statement->label.length > 0) return statement;
    bool has_one_above =
        statement > lineup->draft.program->statements.items && statement[-1].word.length == 0;
    return has_one_above ? statement - 1 : NULL;
}

static const char *label_text(const Lineup *lineup, const StatementFields *statement) {
    const char *line = lineup->draft.lines.items[statement->line - 1];
    bool has_colon = *at_column(line, statement->label.column + statement->label.length) == ':';
    return JOIN(lineup->draft.arena, statement->label.text, has_colon ? ":" : "");
}

static void add_line(const Lineup *lineup, Edits *edits, int after, const char *word,
                     const char *operand) {
    edits_add(edits,
              (Edit){EDIT_INSERT, after, line_like(&lineup->draft, lineup->here, word, operand)});
}

static void add_new_lines(const Lineup *lineup, Edits *edits, int after, NewLines lines, int from) {
    for (int i = from; i < lines.count; i++)
        add_line(lineup, edits, after, lines.words[i], lines.operands[i]);
}

void insert_above(Lineup *lineup, int extra, NewLines lines) {
    const StatementFields *here = lineup->here;
    const StatementFields *label = label_of(lineup, here);
    // A load that would undo the one before it only hides a slip in that one.
    const StatementFields *above = code_near(lineup, here, -1);
    if (!label && above && does(above->row, OP_LOAD) &&
        same_letters(span_of(above->word.text), span_of(lines.words[0])))
        extra += 8;
    Edits edits = {0};
    add_new_lines(lineup, &edits, (label ? label : here)->line - 1, lines, 0);
    if (above || !label) suspect(lineup, extra, edits);
    if (!label) return;
    edits = (Edits){0};
    if (label == here) {
        edits_add(&edits, changed(&lineup->draft, here, "", NULL, NULL));
        const char *first = line_like(&lineup->draft, here, lines.words[0], lines.operands[0]);
        const char *line = lineup->draft.lines.items[here->line - 1];
        const char *margin =
            arena_copy(lineup->draft.arena, span_between(line, at_column(line, here->word.column)));
        edits_add(&edits, (Edit){EDIT_INSERT, here->line - 1,
                                 JOIN(lineup->draft.arena, margin, skip_blanks(first))});
    }
    add_new_lines(lineup, &edits, here->line - 1, lines, label == here);
    suspect(lineup, extra + 1, edits);
}

static void insert_below(Lineup *lineup, int extra, NewLines lines) {
    Edits edits = {0};
    add_new_lines(lineup, &edits, lineup->here->line, lines, 0);
    suspect(lineup, extra, edits);
}

static NewLines lines_in(const Lineup *lineup, Span form, const char *name) {
    NewLines lines = {0};
    for (char *at = arena_copy(lineup->draft.arena, form); at && lines.count < 2; lines.count++) {
        char *next = strchr(at, ';');
        if (next) *next++ = '\0';
        char *operand = strchr(at, '_');
        if (operand) *operand++ = '\0';
        lines.words[lines.count] = at;
        const char *mark = operand ? strpbrk(operand, "@&") : NULL;
        lines.operands[lines.count] =
            mark ? JOIN(lineup->draft.arena, *operand == '#' ? "#" : "", name)
                 : in_case_of(&lineup->draft, lineup->here, operand ? operand : "");
        at = next;
    }
    return lines;
}

// A register that the program never names is not one that it forgot to set, step or save.
static bool is_in_use(const Lineup *lineup, Span form) {
    const Program *program = lineup->draft.program;
    const char *blank = memchr(form.start, '_', form.length);
    char letter = blank && span_starts(form, "P") ? blank[1] : (blank ? blank : span_end(form))[-1];
    if (!strchr("XYU", letter)) return true;
    for (int i = 0; i < program->statements.count; i++) {
        const StatementFields *each = &program->statements.items[i];
        const char *comma = strchr(each->operand.text, ',');
        if (each->is_instruction &&
            (to_upper(each->word.text[each->word.length - 1]) == letter ||
             (comma && strpbrk(comma, (char[]){letter, (char)(letter | 0x20), '\0'}))))
            return true;
    }
    return false;
}

// A form that starts with 9 or 1 is for the 6809 and 6309, or for the 68HC11, alone.
static bool suits_chip(const Lineup *lineup, Span *form) {
    char mark = *form->start;
    if (mark != '9' && mark != '1') return true;
    *form = (Span){form->start + 1, form->length - 1};
    return (mark == '1') == (lineup->draft.program->chip == CHIP_HC11);
}

static void insert_forms(Lineup *lineup, void (*insert)(Lineup *, int, NewLines)) {
    enum { MOST_NAMES = 8 };
    const Program *program = lineup->draft.program;
    const char *forms = lineup->slip->forms;
    for (Span form; lineup->here->is_instruction && (form = next_form(&forms)).length > 0;) {
        if (!suits_chip(lineup, &form) || !is_in_use(lineup, form)) continue;
        bool wants_code = memchr(form.start, '&', form.length);
        if (!wants_code && !memchr(form.start, '@', form.length)) {
            insert(lineup, 0, lines_in(lineup, form, ""));
            continue;
        }
        for (int i = 0, count = 0; i < program->symbols.count && count < MOST_NAMES; i++) {
            const ProgramSymbol *symbol = &program->symbols.items[i];
            bool is_code = names_code(program, symbol);
            bool may_be_port = symbol->value >= 0x1000;
            if (is_code != wants_code || (is_code ? abs(symbol->line - lineup->here->line) > 15
                                                  : !symbol->is_label && !may_be_port))
                continue;
            insert(lineup, 0, lines_in(lineup, form, symbol->name));
            count++;
        }
    }
}

void missing_line(Lineup *lineup) { insert_forms(lineup, insert_above); }

void missing_line_below(Lineup *lineup) {
    const StatementFields *next = code_near(lineup, lineup->here, 1);
    if (!next || label_of(lineup, next)) insert_forms(lineup, insert_below);
}

void other_statement(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    const char *own = JOIN(lineup->draft.arena, here->word.text, here->operand.length ? "_" : "",
                           here->operand.text);
    const char *forms = lineup->slip->forms;
    for (Span form; (form = next_form(&forms)).length > 0;) {
        if (!suits_chip(lineup, &form)) continue;
        Span pattern = span_between(form.start, memchr(form.start, '>', form.length));
        bool takes_operand = span_end(pattern)[-1] == '@';
        if (!same_letters(
                span_of(takes_operand ? JOIN(lineup->draft.arena, here->word.text, "_@") : own),
                pattern))
            continue;
        NewLines lines = lines_in(lineup, span_between(span_end(pattern) + 1, span_end(form)),
                                  here->operand.text);
        Edits edits =
            one_edit(changed(&lineup->draft, here, NULL, lines.words[0], lines.operands[0]));
        add_new_lines(lineup, &edits, here->line, lines, 1);
        suspect(lineup, 0, edits);
    }
}

// CLR clears one byte of a word.
void second_byte(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    const char *operand = here->operand.text;
    if (!does(here->row, OP_CLEAR) || !*operand || *operand == '[') return;
    const char *index = operand + strcspn(operand, ",");
    const char *base = arena_copy(lineup->draft.arena, span_between(operand, index));
    bool is_digit_alone = index == operand + 1 && is_digit(*base) && *base < '9';
    const char *next = !*base           ? "1"
                       : is_digit_alone ? (char[]){(char)(*base + 1), '\0'}
                                        : JOIN(lineup->draft.arena, base, "+1");
    if (strpbrk(index, "+-")) return;
    insert_below(lineup, 0,
                 (NewLines){1, {here->word.text}, {JOIN(lineup->draft.arena, next, index)}});
}

// A timer flag of the 68HC11 is cleared by storing a 1, which CLR does not do.
void flag_cleared_with_zero(Lineup *lineup) {
    static const char *const bits[] = {"#$80", "#$40", "#$20", "#$10",
                                       "#$08", "#$04", "#$02", "#$01"};
    const StatementFields *here = lineup->here;
    if (!does(here->row, OP_CLEAR) || !span_starts(span_of(here->operand.text), "TFLG")) return;
    for (size_t i = 0; i < COUNT(bits); i++) {
        Edits edits = one_edit(changed(&lineup->draft, here, NULL, "LDAA", bits[i]));
        add_line(lineup, &edits, here->line, "STAA", here->operand.text);
        suspect(lineup, 0, edits);
    }
}

void missing_repeat(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    if (!here->is_instruction ||
        (here->row && here->row->operation >= OP_BRANCH && here->row->operation <= OP_WAIT))
        return;
    bool undoes_itself = does(here->row, OP_COMPLEMENT) || does(here->row, OP_NEGATE) ||
                         does(here->row, OP_EXCHANGE);
    if (!undoes_itself)
        insert_below(lineup, 0, (NewLines){1, {here->word.text}, {here->operand.text}});
}

// A call changes a register that is still needed after it.
void unsaved_register(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    if (!does(here->row, OP_CALL) || here->label.length > 0) return;
    bool is_hc11 = lineup->draft.program->chip == CHIP_HC11;
    for (const char *letter = "ABXY"; *letter; letter++) {
        const char *name = in_case_of(&lineup->draft, here, (char[]){*letter, '\0'});
        const char *ending = is_hc11 ? name : "S";
        const char *operand = is_hc11 ? "" : name;
        Edits edits = {0};
        add_line(lineup, &edits, here->line - 1, JOIN(lineup->draft.arena, "PSH", ending), operand);
        add_line(lineup, &edits, here->line, JOIN(lineup->draft.arena, "PUL", ending), operand);
        suspect(lineup, 0, edits);
    }
}

// A few lines, from a load on, work in the accumulator that holds something else.
void other_accumulator(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    if (!does(here->row, OP_LOAD) || (here->row->reg != REG_A && here->row->reg != REG_B)) return;
    Register own = here->row->reg;
    Edits edits = {0};
    const StatementFields *each = here;
    for (int i = 0; i < MOST_EDITS && each && each->row; i++, each = code_near(lineup, each, 1)) {
        if (each->row->reg != own) continue;
        char *word = JOIN(lineup->draft.arena, each->word.text);
        word[each->word.length - 1] ^= 'A' ^ 'B';
        edits_add(&edits, changed(&lineup->draft, each, NULL, word, NULL));
        if (edits.count > 1) suspect(lineup, edits.count, edits);
    }
}

// PULS X,D was taken for PULS X and then PULS D.
void split_register_list(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    const char *operand = here->operand.text;
    const char *comma = strchr(operand, ',');
    if (!here->row || here->row->mode != MODE_LIST || !comma || strchr(comma + 1, ',')) return;
    const char *names[] = {arena_copy(lineup->draft.arena, span_between(operand, comma)),
                           skip_blanks(comma + 1)};
    for (int first = 0; first < 2; first++) {
        Edits edits = one_edit(changed(&lineup->draft, here, NULL, NULL, names[first]));
        add_line(lineup, &edits, here->line, here->word.text, names[!first]);
        suspect(lineup, here->row->operation == OP_PUSH ? 5 : 0, edits);
    }
}

void stray_line(Lineup *lineup) {
    if (lineup->here->is_instruction)
        suspect(lineup, 0, one_edit(emptied(&lineup->draft, lineup->here)));
}

static bool are_both(const StatementFields *one, const StatementFields *other,
                     Operation operation) {
    return does(one->row, operation) && does(other->row, operation);
}

static bool is_ending(const Instruction *row) {
    return does(row, OP_RETURN) || does(row, OP_SOFTWARE_INTERRUPT);
}

void moved_line(Lineup *lineup) {
    enum { FURTHEST = 4 };
    const Draft *draft = &lineup->draft;
    const StatementFields *here = lineup->here;
    const StatementFields *next = here->is_instruction ? code_near(lineup, here, 1) : NULL;
    if (next) {
        // Registers are saved in whatever order, and it is the pulls that must match.
        int extra = are_both(here, next, OP_PULL) ? -10 : are_both(here, next, OP_PUSH) ? -6 : 0;
        if (next->row && (always_jumps(next->row) || is_ending(next->row)))
            extra = 8; // it would never run
        suspect(lineup, extra,
                two_edits(changed(draft, here, NULL, next->word.text, next->operand.text),
                          changed(draft, next, NULL, here->word.text, here->operand.text)));
    }
    // An ending that moves up would only cut off the lines that hold the slip.
    for (int by = is_ending(here->row) ? 0 : -FURTHEST; here->is_instruction && by <= FURTHEST;
         by++) {
        const StatementFields *there = abs(by) > 1 ? code_near(lineup, here, by) : NULL;
        if (!there) continue;
        int after = by > 0 ? there->line
                           : (label_of(lineup, there) ? label_of(lineup, there) : there)->line - 1;
        Edit moved = {EDIT_INSERT, after, changed(draft, here, "", NULL, NULL).text};
        suspect(lineup, 4 + abs(by), two_edits(emptied(draft, here), moved));
    }
}

void moved_label(Lineup *lineup) {
    enum { FURTHEST = 4 };
    const Draft *draft = &lineup->draft;
    const StatementFields *here = lineup->here;
    const StatementFields *own = here->is_instruction ? label_of(lineup, here) : NULL;
    for (int by = -FURTHEST; own && by <= FURTHEST; by++) {
        const StatementFields *there = by ? code_near(lineup, here, by) : NULL;
        if (!there) continue;
        const char *label = label_text(lineup, own);
        Edit taken =
            own == here ? changed(draft, here, "", NULL, NULL) : (Edit){EDIT_REMOVE, own->line};
        Edit put = own == here && there->label.length == 0
                       ? changed(draft, there, label, NULL, NULL)
                       : (Edit){EDIT_INSERT, there->line - 1, label};
        suspect(lineup, 3 * (abs(by) - 1) + (there->label.length ? 8 : 0), two_edits(taken, put));
    }
}

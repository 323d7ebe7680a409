#include "assembler/operands/memory_operand.h"

#include "assembler/expressions/expression.h"
#include "assembler/operands/registers.h"
#include "assembler/source/first_reading.h"
#include "assembler/support/report.h"

static SizeMark size_mark(Assembly *as) {
    const char *at = as->at;
    // `*` alone or before an operator is the location counter.
    if (at[0] == '*' && (starts_name(at[1]) || is_digit(at[1]) || at[1] == '$' || at[1] == '(')) {
        if (as->style == STYLE_ASXXXX || as->chip == CHIP_HC11) {
            as->at++;
            return SIZE_BYTE;
        }
    }
    if (as->style == STYLE_ASXXXX || (at[0] != '<' && at[0] != '>')) return SIZE_ANY;
    SizeMark mark = at[0] == '>' ? SIZE_WORD : at[1] == '<' ? SIZE_FIVE_BITS : SIZE_BYTE;
    as->at = skip_blanks(at + (mark == SIZE_FIVE_BITS ? 2 : 1));
    return mark;
}

static Register accumulator_offset(Assembly *as) {
    Span word = word_at(as->at);
    if (word.length != 1 || *skip_past(word) != ',') return REG_NONE;
    Register reg = register_named(as, word);
    bool is_accumulator = reg == REG_A || reg == REG_B || reg == REG_D || reg == REG_E ||
                          reg == REG_F || reg == REG_W;
    // Where the chip has no such offset, the letter may well be a label.
    bool offered = as->chip != CHIP_HC11 && chip_has_register(as->chip, reg);
    if (!is_accumulator || (!offered && word_is_used_as(as, word, WORD_LABELS))) return REG_NONE;
    as->at = span_end(word);
    return reg;
}

static int count_signs(Assembly *as, char sign, bool spaced) {
    int count = 0;
    for (; count < 2; count++) {
        const char *at = spaced ? skip_blanks(as->at) : as->at;
        if (*at != sign) break;
        as->at = at + 1;
    }
    return count;
}

static bool at_place_end(const char *at) { return at_field_end(at) || *at == ']'; }

// ,X- and ,+X have their signs on the wrong side.
static bool report_step_side(Assembly *as) {
    Span pluses = {as->at, (int)strspn(as->at, "+")};
    Span name = word_at(span_end(pluses));
    Span minuses = {span_end(name), (int)strspn(span_end(name), "-")};
    const char *end = span_end(minuses);
    bool has_one_side = (pluses.length > 0) != (minuses.length > 0);
    if (!has_one_side || !at_place_end(end)) return false;
    if (as->chip == CHIP_HC11 || register_named(as, name) == REG_NONE) return false;
    Span text = span_between(as->at, end);
    offer_fix(as, error(as, text, "step-side"), text,
              TEXT(as, keep(as, minuses), keep(as, name), keep(as, pluses)));
    return true;
}

static void index_register(Assembly *as, Operand *operand) {
    if (report_step_side(as)) return;
    const char *start = as->at;
    operand->step = -count_signs(as, '-', true);
    if (operand->step) as->at = skip_blanks(as->at);
    Span name = word_at(as->at);
    operand->pc_relative = span_is(name, "PCR");
    operand->base = operand->pc_relative ? REG_PC : register_named(as, name);
    if (operand->base == REG_NONE) {
        error(as, at_field_end(as->at) ? (Span){start - 1, 1} : field_at(as->at), "expected-index")
            ->other = as->chip == CHIP_HC11 ? "X, Y" : "X, Y, U, S, PCR";
        return;
    }
    as->at = span_end(name);
    // A PDF may set the signs apart: `,X +` with nothing after it is no comment.
    const char *after = as->at;
    while (*after == '+' || is_blank(*after)) after++;
    if (!operand->step) operand->step = count_signs(as, '+', at_line_end(after) || *after == ']');
    operand->step_text = span_between(start, as->at);
}

// In BSET $10,#1 the comma leads to the mask, not to an index register.
static bool index_follows(const Assembly *as, const Keyword *keyword) {
    const char *at = skip_blanks(as->at);
    if (*at != ',') return false;
    Register reg = register_named(as, word_at(skip_blanks(at + 1)));
    return isa_extra(keyword->any_row) < EXTRA_MASK_LAST || reg == REG_X || reg == REG_Y;
}

static bool names_index_register(Assembly *as, Span word) {
    Register reg = word.length == 1 ? register_named(as, word) : REG_NONE;
    return reg >= REG_X && reg <= REG_S && chip_has_register(as->chip, reg) &&
           !word_is_used_as(as, word, WORD_LABELS);
}

// X,1 and X+1 and (X) are how other processors, or arithmetic, would write 1,X and ,X.
static bool report_index_order(Assembly *as) {
    bool in_parentheses = *as->at == '(';
    Span name = word_at(as->at + in_parentheses);
    if (!names_index_register(as, name)) return false;
    const char *end = span_end(name);
    Span offset = {end, 0};
    if (*end == ',' || *end == '+' || *end == '-') {
        const char *start = end + (*end != '-');
        end = span_end(word_at(end + 1 + strspn(end + 1, "-$%")));
        offset = span_between(start, end);
        if (!continues_name(end[-1])) return false;
    }
    if (in_parentheses ? *end++ != ')' : offset.length == 0) return false;
    if (!at_place_end(end)) return false;
    Span text = span_between(as->at, end);
    offer_other(as, error(as, text, "index-order"), text,
                TEXT(as, keep(as, offset), ",", keep(as, name)));
    return true;
}

// LDA X and LDA X+ are a student's way to write ,X and ,X+.
static bool report_missing_comma(Assembly *as) {
    const char *at = as->at;
    while (*at == '-') at++;
    Span word = word_at(at);
    if (!names_index_register(as, word)) return false;
    at = span_end(word) + strspn(span_end(word), "+");
    if (!at_place_end(at)) return false;
    Span text = span_between(as->at, at);
    offer_fix(as, error(as, text, "index-without-comma"), text, TEXT(as, ",", keep(as, text)));
    return true;
}

// LDAA 1 X would load from address 1, and take X for a comment.
static void check_index_as_comment(Assembly *as) {
    if (*as->at != ' ' || !is_letter(as->at[1])) return;
    Span rest = rest_at(as->at + 1);
    Register reg = register_named(as, rest);
    if (reg < REG_X || reg > REG_S || word_is_used_as(as, rest, WORD_LABELS)) return;
    offer_fix(as, warning(as, rest, "index-as-comment"), span_between(as->at, span_end(rest)),
              TEXT(as, ",", keep(as, rest)));
}

static void place(Assembly *as, Operand *operand, const Keyword *keyword) {
    operand->accumulator = accumulator_offset(as);
    if (operand->accumulator == REG_NONE && !report_missing_comma(as) && !report_index_order(as)) {
        operand->mark = size_mark(as);
        operand->has_value = *as->at != ',';
        if (operand->has_value) operand->value = expression(as);
    }
    bool needs_index = !operand->has_value && *skip_blanks(as->at) == ',';
    if ((needs_index || index_follows(as, keyword)) && accept_comma(as)) {
        index_register(as, operand);
    } else {
        check_index_as_comment(as);
    }
}

Operand memory_operand(Assembly *as, const Keyword *keyword) {
    const char *start = as->at;
    Operand operand = {.accumulator = REG_NONE, .base = REG_NONE, .indirect = *start == '['};
    if (operand.indirect) as->at = skip_blanks(start + 1);
    as->in_brackets = operand.indirect;
    place(as, &operand, keyword);
    as->in_brackets = false;
    if (operand.indirect && *skip_blanks(as->at) == ']') {
        as->at = skip_blanks(as->at) + 1;
    } else if (operand.indirect) {
        error(as, (Span){start, 1}, "unclosed-bracket")->other = "]";
    }
    operand.text = span_between(start, as->at);
    return operand;
}

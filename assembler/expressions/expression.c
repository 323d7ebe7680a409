#include "assembler/expressions/expression.h"

#include "assembler/expressions/literals.h"
#include "assembler/expressions/symbols.h"
#include "assembler/support/report.h"

typedef enum {
    TIMES,
    DIVIDED_BY,
    REMAINDER,
    PLUS,
    MINUS,
    SHIFTED_LEFT,
    SHIFTED_RIGHT,
    BIT_AND,
    BIT_XOR,
    BIT_OR,
    EQUAL,
    UNEQUAL,
    LESS,
    GREATER,
    AT_MOST,
    AT_LEAST,
    BOTH,
    EITHER,
} Calculation;

typedef struct {
    char text[3];
    Calculation calculation;
    int precedence;
} Operator;

// Longer spellings come first. Those with ! are Motorola's old ones, and \ is lwasm's.
// clang-format off
static const Operator OPERATORS[] = {
    {"+", PLUS, 8},          {"-", MINUS, 8},
    {"*", TIMES, 9},         {"/", DIVIDED_BY, 9},  {"\\", DIVIDED_BY, 9}, {"%", REMAINDER, 9},
    {"<<", SHIFTED_LEFT, 7}, {"!<", SHIFTED_LEFT, 7},
    {">>", SHIFTED_RIGHT, 7},{"!>", SHIFTED_RIGHT, 7},
    {"&&", BOTH, 2},         {"||", EITHER, 1},
    {"==", EQUAL, 3},        {"!=", UNEQUAL, 3},    {"<>", UNEQUAL, 3},
    {"<=", AT_MOST, 3},      {">=", AT_LEAST, 3},
    {"=", EQUAL, 3},         {"<", LESS, 3},        {">", GREATER, 3},
    {"&", BIT_AND, 6},       {"!.", BIT_AND, 6},    {"^", BIT_XOR, 5},
    {"|", BIT_OR, 4},        {"!+", BIT_OR, 4},     {"!", BIT_OR, 4},
};
// clang-format on

typedef struct {
    Assembly *as;
    int levels;   // of brackets and signs
    int brackets; // inside which blanks do not count
    bool left_to_right;
    bool order_matters; // somewhere a stronger operator follows a weaker one
} Parser;

static const Operator *operator_at(const char *at) {
    if (at_field_end(at) || *at == ',') return NULL;
    for (size_t i = 0; i < COUNT(OPERATORS); i++) {
        const char *text = OPERATORS[i].text;
        if (text[0] == at[0] && (text[1] == '\0' || text[1] == at[1])) return &OPERATORS[i];
    }
    return NULL;
}

static bool ignores_blanks(const Parser *parser) {
    return parser->brackets > 0 || parser->as->style == STYLE_ASXXXX || parser->as->in_brackets;
}

// Works in 64 bits, so that nothing overflows before it is cut back to 32.
static int64_t calculate(Calculation calculation, int64_t left, int64_t right) {
    bool shifts_all = right < 0 || right > 31;
    switch (calculation) {
    case TIMES: return left * right;
    case DIVIDED_BY: return left / right;
    case REMAINDER: return left % right;
    case PLUS: return left + right;
    case MINUS: return left - right;
    case SHIFTED_LEFT: return shifts_all ? 0 : left * ((int64_t)1 << right);
    case SHIFTED_RIGHT: return left >> (shifts_all ? 31 : right);
    case BIT_AND: return left & right;
    case BIT_XOR: return left ^ right;
    case BIT_OR: return left | right;
    case EQUAL: return left == right;
    case UNEQUAL: return left != right;
    case LESS: return left < right;
    case GREATER: return left > right;
    case AT_MOST: return left <= right;
    case AT_LEAST: return left >= right;
    case BOTH: return left && right;
    case EITHER: return left || right;
    }
    return 0;
}

static Value apply(Assembly *as, Calculation calculation, Value left, Value right) {
    Value result = {
        .known = left.known && right.known,
        .forward = left.forward || right.forward,
        .symbolic = left.symbolic || right.symbolic,
        .address = (calculation == PLUS || calculation == MINUS) && left.address != right.address,
        .complemented = left.complemented || right.complemented,
        .text = span_between(left.text.start, span_end(right.text)),
    };
    if (result.address) result.label = left.address ? left.label : right.label;
    bool divides = calculation == DIVIDED_BY || calculation == REMAINDER;
    if (divides && right.known && right.number == 0) {
        value_error(as, result.text, "division-by-zero");
        result.known = false;
    }
    if (result.known) result.number = (int32_t)calculate(calculation, left.number, right.number);
    return result;
}

static Value term(Parser *parser);

// Reads terms for as long as the operators between them are at least this strong.
static Value terms(Parser *parser, int weakest) {
    Assembly *as = parser->as;
    Value left = term(parser);
    for (int previous = 99; !as->statement_failed;) {
        const char *at = ignores_blanks(parser) ? skip_blanks(as->at) : as->at;
        const Operator *next = operator_at(at);
        if (!next || next->precedence < weakest) break;
        // `1+ 2` can only be a sum, whatever the style.
        as->at = skip_blanks(at + strlen(next->text));
        if (weakest > 0 || next->precedence > previous) parser->order_matters = true;
        previous = next->precedence;
        Value right = parser->left_to_right ? term(parser) : terms(parser, next->precedence + 1);
        left = apply(as, next->calculation, left, right);
    }
    return left;
}

static Value bracketed(Parser *parser) {
    Assembly *as = parser->as;
    Span open = {as->at, 1};
    as->at = skip_blanks(as->at + 1);
    parser->brackets++;
    Value value = terms(parser, 0);
    parser->brackets--;
    if (as->statement_failed) return value;
    as->at = skip_blanks(as->at);
    if (*as->at == ')') {
        as->at++;
    } else {
        error(as, open, "unclosed-bracket")->other = ")";
    }
    return value;
}

static Value signed_term(Parser *parser) {
    Assembly *as = parser->as;
    char sign = *as->at++;
    // A word processor sets a minus apart: LEAY - 1,Y
    if (ignores_blanks(parser) || (sign == '-' && at_number(skip_blanks(as->at))))
        as->at = skip_blanks(as->at);
    Value value = term(parser);
    uint32_t bits = value.number;
    if (sign == '-') bits = 0U - bits;
    if (sign == '<') bits &= 0xFF;
    if (sign == '>') bits = bits >> 8 & 0xFF;
    // A single ! is the complement in the 68HC11 world and "not" everywhere else.
    if (sign == '!' && as->style != STYLE_MOTOROLA) {
        bits = !bits;
    } else if (sign == '~' || sign == '^' || sign == '!') {
        bits = ~bits;
        value.complemented = true;
    }
    value.number = (int32_t)bits;
    value.address = value.address && (sign == '+' || sign == '#');
    return value;
}

static Value named(Assembly *as) {
    Span name = word_at(as->at);
    if (span_is(name, "sizeof") && *span_end(name) == '{') { // lwasm's size of a structure
        const char *close = span_end(word_at(span_end(name) + 1));
        if (*close == '}') name = span_between(name.start, close + 1);
    }
    as->at = span_end(name);
    // 6809.uk lets a label keep its colon.
    if (*as->at == ':' && (at_field_end(as->at + 1) || strchr(",]+-", as->at[1]))) as->at++;
    return symbol_value(as, name);
}

static Value numeric(Assembly *as) {
    Span word = word_at(as->at);
    Value value;
    if (!is_digit(*as->at)) return number(as);
    if (span_end(word)[-1] == '$') return named(as);
    if (!numeric_label_value(as, word, &value)) return number(as);
    as->at = span_end(word);
    return value;
}

static void report_no_value(Assembly *as) {
    const char *at = as->at;
    if (at_field_end(at) || *at == ',') {
        const char *before = at;
        while (is_blank(before[-1])) before--;
        error(as, (Span){before - 1, 1}, "missing-value");
    } else if (*at == '<' || *at == '>') {
        error(as, (Span){at, 1}, "misplaced-size-mark");
    } else {
        error(as, (Span){at, 1}, "expected-value");
    }
}

static Value bare_term(Parser *parser) {
    Assembly *as = parser->as;
    char first = *as->at;
    bool selects_byte = as->style == STYLE_ASXXXX && (first == '<' || first == '>');
    if (first == '*' || (first == '.' && !continues_name(as->at[1]))) {
        as->at++;
        return (Value){as->pass.place.location, .known = true, .symbolic = true, .address = true};
    }
    if (at_number(as->at)) return numeric(as);
    if (starts_name(first)) return named(as);
    if (is_quote(first)) return character(as);
    if (first == '#' && as->style == STYLE_ASXXXX && as->at[-1] != '#')
        return signed_term(parser); // it means nothing there
    if (first == '(') return bracketed(parser);
    if (selects_byte || (first && strchr("+-~^!", first))) return signed_term(parser);
    report_no_value(as);
    return (Value){0};
}

static Value term(Parser *parser) {
    Assembly *as = parser->as;
    const char *start = as->at;
    Value value = {0};
    as->work += WORK_PER_TERM;
    if (parser->levels++ > MOST_BRACKET_LEVELS) {
        error(as, (Span){start - 1, 1}, "brackets-too-deep")->high = MOST_BRACKET_LEVELS;
    } else {
        value = bare_term(parser);
    }
    parser->levels--;
    value.text = span_between(start, as->at);
    return value;
}

// Reads an expression without leaving a trace. Sets *end unless it fails.
static Value dry_run(Parser parser, const char *text, const char **end) {
    Assembly *as = parser.as;
    const char *at = as->at;
    bool quiet = as->quiet;
    bool failed = as->statement_failed;
    as->at = text;
    as->quiet = true;
    as->statement_failed = false;
    Value value = terms(&parser, 0);
    value.known = value.known && !as->statement_failed;
    *end = value.known ? as->at : NULL;
    as->at = at;
    as->quiet = quiet;
    as->statement_failed = failed;
    return value;
}

const char *expression_end(Assembly *as, const char *text) {
    const char *end = NULL;
    dry_run((Parser){as, .left_to_right = as->style == STYLE_MOTOROLA}, text, &end);
    return end;
}

// Old and new assemblers give different bytes for 2+3*4. ASxxxx sources have only one reading.
static void check_order(Parser parser, Value value) {
    Assembly *as = parser.as;
    bool left_to_right = parser.left_to_right;
    parser.left_to_right = !left_to_right;
    const char *end = NULL;
    Value other = dry_run(parser, value.text.start, &end);
    if (!other.known || other.number == value.number || as->style == STYLE_ASXXXX) return;
    const char *code = left_to_right ? "read-left-to-right" : "read-by-precedence";
    Diagnostic *diagnostic = warning(as, value.text, code);
    diagnostic->value = value.number;
    diagnostic->low = other.number;
    diagnostic->high = value.address; // for misfits_needed
}

// Where comments have a mark, `SIZE + 1` is a sum. With no blank after it, the sign may still start
// a remark on the value, as in `#$FF -1`.
static bool goes_on_after_blank(Parser parser, const char *start) {
    Assembly *as = parser.as;
    if (!as->marks_comments || as->blanks_separate || as->statement_failed || !is_blank(*as->at))
        return false;
    const char *sign = skip_blanks(as->at);
    const Operator *next = operator_at(sign);
    if (!next || !is_blank(sign[strlen(next->text)])) return false;
    if (next->calculation == TIMES && sign - as->at > 1) return false; // a comment in its column
    const char *end = NULL;
    parser.brackets = 1;
    dry_run(parser, start, &end);
    if (!end || !(at_line_end(skip_blanks(end)) || *end == ',')) return false;
    return !as->has_unmarked_comments || strchr(end, ';');
}

Value expression(Assembly *as) {
    Parser parser = {as, .left_to_right = as->style == STYLE_MOTOROLA};
    const char *start = as->at;
    Value value = terms(&parser, 0);
    if (goes_on_after_blank(parser, start)) {
        as->at = start;
        parser.brackets = 1;
        value = terms(&parser, 0);
    }
    if (as->statement_failed) value.known = false;
    if (!value.known) value.number = 0;
    if (value.known && parser.order_matters) check_order(parser, value);
    return value;
}

Value data_value(Assembly *as) {
    if (*as->at == '#') as->at = skip_blanks(as->at + 1);
    return expression(as);
}

bool accept_comma(Assembly *as) {
    const char *at = skip_blanks(as->at);
    if (*at != ',' || as->statement_failed) return false;
    as->at = skip_blanks(at + 1);
    return true;
}

bool expect_comma(Assembly *as) {
    if (accept_comma(as)) return true;
    error(as, at_field_end(as->at) ? (Span){as->at - 1, 1} : field_at(as->at), "expected-comma");
    return false;
}

// `1 + 2` is 1 with a comment, as in the assemblers that such code was written for.
static void check_cut_expression(Assembly *as, const char *rest) {
    const Operator *next = operator_at(rest);
    if (!next || next->calculation > BIT_OR) return;
    const char *operand = skip_blanks(rest + strlen(next->text));
    const char *end = at_comment(operand) ? NULL : expression_end(as, operand);
    if (!end || !(at_comment(skip_blanks(end)) || operator_at(skip_blanks(end)) || *end == ',' ||
                  *end == ']')) {
        return;
    }
    // Whole files mark their comments with "* ", and the first word is often a symbol.
    if (next->calculation == TIMES && operand != rest + 1 && rest - as->at > 1) return;
    Diagnostic *diagnostic = warning(as, span_between(rest, end), "expression-cut-short");
    offer_fix(as, diagnostic, span_between(as->at, end),
              TEXT(as, next->text, keep(as, span_between(operand, end))));
}

void end_of_operand(Assembly *as) {
    if (as->statement_failed || at_line_end(as->at)) return;
    if (is_blank(*as->at)) {
        const char *rest = skip_blanks(as->at);
        bool is_comment =
            !at_line_end(rest) && (!operator_at(rest) || (*rest == '*' && rest - as->at > 1));
        as->has_unmarked_comments |= is_comment && !as->blanks_separate;
        check_cut_expression(as, rest);
    } else {
        error(as, field_at(as->at), "unexpected-text");
    }
}

bool check_range(Assembly *as, Value *value, int32_t low, int32_t high, const char *code) {
    if (value->known && (value->number < low || value->number > high)) {
        describe_range(error(as, value->text, code), value->number, low, high);
        value->known = false;
        value->number = 0;
    }
    return value->known;
}

static Diagnostic *check_or_cut(Assembly *as, Value value, int32_t low, int32_t high,
                                const char *code, bool may_cut) {
    if (!value.known || (value.number >= low && value.number <= high)) return &as->discarded;
    bool cut_down = may_cut || as->style == STYLE_MOTOROLA;
    Diagnostic *diagnostic = (cut_down ? warning : value_error)(as, value.text, code);
    describe_range(diagnostic, value.number, low, high);
    return diagnostic;
}

Diagnostic *check_fits(Assembly *as, Value value, int32_t low, int32_t high, const char *code) {
    return check_or_cut(as, value, low, high, code, false);
}

static void check_bytes(Assembly *as, Value value, int size, bool may_cut) {
    if (size == 4) return;
    int32_t high = (1 << 8 * size) - 1;
    // ~$80 is meant as a byte, and the distance between two addresses wraps round.
    bool wraps = value.complemented || (size == 2 && value.symbolic);
    if (wraps && value.number < 0 && value.number >= ~high) return;
    const char *code = size == 1 ? "byte-too-large" : "word-too-large";
    check_or_cut(as, value, -(high + 1) / 2, high, code, may_cut);
}

void check_size(Assembly *as, Value value, int size) { check_bytes(as, value, size, false); }

// A table that is included was mostly made by a program, for an assembler that cuts words down.
void check_data_size(Assembly *as, Value value, int size) {
    check_bytes(as, value, size, size == 2 && as->pass.file != as->pass.place.module);
}

#include "assembler/directives/data.h"

#include "assembler/expressions/expression.h"
#include "assembler/expressions/literals.h"
#include "assembler/source/first_reading.h"
#include "assembler/source/text.h"
#include "assembler/support/emit.h"
#include "assembler/support/report.h"

static bool was_typeset(const Assembly *as, const char *at) {
    return !as->macro && line_origin(as->line, at).replaced != 0;
}

// As in it’s. After a comma it opens the next item of a list.
static bool is_apostrophe(const Assembly *as, const char *at) {
    if (!was_typeset(as, at) || *at != '\'' || !is_letter(at[1])) return false;
    while (is_blank(at[-1])) at--;
    return at[-1] != ',';
}

// Where the string that opens at `open` closes, or NULL. A doubled quote stands for itself, and so
// does a curly quote between straight ones.
static const char *string_close(const Assembly *as, const char *open) {
    const char *curly = NULL;
    for (const char *at = open + 1; *at; at++) {
        if (as->style == STYLE_ASXXXX && at[0] == '\\' && at[1]) {
            at++;
        } else if (*at != *open) {
            continue;
        } else if (is_quote(*at) && at[1] == *at && at > open + 1) {
            at++;
        } else if (was_typeset(as, at) && !was_typeset(as, open)) {
            if (!curly) curly = at;
        } else if (!is_apostrophe(as, at)) {
            return at;
        }
    }
    return curly;
}

static void check_characters(Assembly *as, Span text) {
    for (const char *at = text.start; at < span_end(text); at++) {
        if (was_typeset(as, at) && !is_blank(*at)) {
            warning(as, (Span){at, 1}, "text-straightened");
            return;
        }
        if (!is_ascii(*at) && as->guessed_code_page) {
            const char *end = at;
            utf8_next(&end);
            warning(as, span_between(at, end), "text-code-page");
            return;
        }
    }
}

static void emit_string(Assembly *as) {
    const char *open = as->at;
    const char *close = string_close(as, open);
    if (!close) {
        Span text = without_last_blanks(span_of(open));
        Diagnostic *diagnostic = error(as, text, "unclosed-string");
        diagnostic->other = keep(as, (Span){open, 1});
        offer_fix(as, diagnostic, text, TEXT(as, keep(as, text), diagnostic->other));
        return;
    }
    check_characters(as, span_between(open + 1, close));
    for (as->at = open + 1; as->at < close;) {
        if (as->at[0] == *open && as->at[1] == *open && as->at + 1 < close) as->at++;
        emit(as, CONTENT_DATA, string_byte(as), 1);
    }
    as->at = close + 1;
}

// In a list of bytes, 'a,'b is two characters but 'ab' is a string.
static bool at_string_of_bytes(const Assembly *as) {
    const char *open = as->at;
    if (!is_quote(*open) || open[1] == '\0') return false;
    const char *close = string_close(as, open);
    if (!close) return *open == '"';
    if (*open == '\'' && open[2] == ',' && close[-1] == ',') return false;
    bool ends_item = at_field_end(close + 1) || close[1] == ',';
    return ends_item && (*open == '"' || close - open > 2);
}

// FCB 1 2 3 is one byte and a comment.
static void check_list_without_commas(Assembly *as) {
    const char *at = as->at;
    if (at[0] != ' ' || !(at_number(at + 1) || at[1] == '"')) return;
    const char *close = at[1] == '"' ? string_close(as, at + 1) : NULL;
    const char *end = close ? close + 1 : expression_end(as, at + 1);
    if (!end || !(at_line_end(skip_blanks(end)) || *end == ',' || at_number(skip_blanks(end))))
        return;
    Span next = span_between(at + 1, end);
    offer_fix(as, warning(as, next, "list-without-comma"), span_between(at, end),
              TEXT(as, ",", keep(as, next)));
}

static void emit_value(Assembly *as, int size) {
    Value value = data_value(as);
    check_data_size(as, value, size);
    emit(as, CONTENT_DATA, value.number, size);
}

// After a blank, a comma and something like an index operand are a comment: FCB $81 ,R++
static bool list_goes_on(Assembly *as) {
    const char *comma = skip_blanks(as->at);
    if (*comma != ',') return false;
    Span word = word_at(comma + 1 + strspn(comma + 1, "-"));
    bool is_comment = comma > as->at && word.length == 1 && is_letter(*word.start) &&
                      !word_is_used_as(as, word, WORD_LABELS | WORD_ALONE);
    return !is_comment && accept_comma(as);
}

void assemble_values(Assembly *as, const Statement *statement) {
    int size = statement->variant;
    int count = 0;
    do {
        size == 1 && at_string_of_bytes(as) ? emit_string(as) : emit_value(as, size);
        count++;
    } while (list_goes_on(as));
    // After a proper list, a number is a comment on it: FCB $FF,$9C -100
    const char *rest = skip_blanks(as->at);
    bool lone_number = is_digit(rest[*rest == '-']) && *span_end(word_at(rest + 1)) != ',';
    if (count > 1 && rest > as->at && (*rest == '*' || lone_number)) return;
    check_list_without_commas(as);
    end_of_operand(as);
}

// Motorola's FCC 5,HELLO gives the length in place of delimiters.
static bool emit_counted_text(Assembly *as) {
    Span count = word_at(as->at);
    const char *text = span_end(count) + 1;
    if (!all_digits(count, 10) || text[-1] != ',' || !is_letter(*text)) return false;
    if (word_is_used_as(as, word_at(text), WORD_LABELS)) return false;
    for (int left = digits_value(count, 10); left > 0 && as->pass.next < MEMORY_SIZE; left--) {
        emit(as, CONTENT_DATA, *text ? *text++ : ' ', 1);
        if (as->statement_failed) break;
    }
    as->at = text;
    return true;
}

// Any sign can delimit the first string, as in FCC /TEXT/. Numbers and symbols may be mixed in.
static bool at_text(Assembly *as, bool first) {
    const char *at = as->at;
    if (as->style == STYLE_ASXXXX && at[0] == '^' && at[1]) at = ++as->at;
    if (*at == '\'') return first || at_string_of_bytes(as);
    if (*at == '"' || (*at == '/' && string_close(as, at))) return true;
    if (!first || starts_name(*at) || is_digit(*at)) return first && strchr("@?._", *at);
    if (*at != '$' && *at != '%') return true;
    Span digits = word_at(at + 1);
    return !all_digits(digits, 16) || !(at_field_end(span_end(digits)) || *span_end(digits) == ',');
}

void assemble_text(Assembly *as, const Statement *statement) {
    TextEnding ending = statement->variant;
    int start = as->pass.next;
    if (!emit_counted_text(as)) {
        bool first = true;
        do {
            at_text(as, first) ? emit_string(as) : emit_value(as, 1);
            first = false;
        } while (accept_comma(as));
    }
    if (ending == TEXT_ZERO_ENDED) emit(as, CONTENT_DATA, 0, 1);
    if (ending == TEXT_TOP_BIT_ENDED && as->pass.next > start) {
        as->program->image.bytes[as->pass.next - 1] |= 0x80;
    }
    check_list_without_commas(as);
    if (!at_field_end(as->at)) end_of_operand(as);
}

static int count_value(Assembly *as) {
    Value count = data_value(as);
    check_range(as, &count, 0, MEMORY_SIZE, "bad-count");
    return count.number;
}

static void emit_copies(Assembly *as, int count, Value value) {
    check_size(as, value, 1);
    for (; count > 0; count--) {
        bool past_end = as->pass.next == MEMORY_SIZE;
        emit(as, CONTENT_DATA, value.number, 1);
        if (past_end || as->statement_failed) return;
    }
}

// Reserves the bytes, or fills them if a value follows.
static void pad(Assembly *as, int count) {
    accept_comma(as) ? emit_copies(as, count, data_value(as)) : reserve(as, count);
    end_of_operand(as);
}

void assemble_reserve(Assembly *as, const Statement *statement) {
    pad(as, count_value(as) * statement->variant);
}

void assemble_zeros(Assembly *as, const Statement *statement) {
    int count = count_value(as) * statement->variant;
    emit_copies(as, count, accept_comma(as) ? data_value(as) : (Value){.known = true});
    end_of_operand(as);
}

// FILL value,count
void assemble_fill(Assembly *as, const Statement *statement) {
    (void)statement;
    Value value = data_value(as);
    as->pass.filled_from = as->pass.next;
    if (expect_comma(as)) emit_copies(as, count_value(as), value);
    as->pass.filled_to = as->pass.next;
    end_of_operand(as);
}

// lwasm's ALIGN fills the gap with zeros; ASxxxx leaves it open.
void assemble_align(Assembly *as, const Statement *statement) {
    int boundary = statement->variant;
    bool has_operand = boundary == 0;
    if (has_operand) {
        Value value = data_value(as);
        if (!check_range(as, &value, 1, MEMORY_SIZE, "bad-count")) return;
        boundary = value.number;
    }
    int gap = (boundary - as->pass.next % boundary) % boundary;
    if (!has_operand) {
        reserve(as, gap);
    } else if (statement->word.start[0] == '.' || *skip_blanks(as->at) == ',' ||
               as->pass.structure) {
        pad(as, gap);
    } else {
        emit_copies(as, gap, (Value){.known = true});
        end_of_operand(as);
    }
}

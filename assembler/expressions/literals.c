#include "assembler/expressions/literals.h"

#include "assembler/source/first_reading.h"
#include "assembler/source/text.h"
#include "assembler/support/report.h"

bool at_number(const char *at) {
    if (*at == '$' || *at == '%') return true;
    if (*at == '&') return is_digit(at[1]) || (to_upper(at[1]) == 'H' && digit_value(at[2]) < 16);
    return is_digit(*at) || (*at == '@' && all_digits(word_at(at + 1), 10));
}

static int base_for_letter(char letter, bool is_prefix) {
    switch (to_upper(letter)) {
    case 'H': return 16;
    case 'X': return is_prefix ? 16 : 0;
    case 'B': return 2;
    case 'O': return is_prefix ? 8 : 0; // 1O is a mistyped 10
    case 'Q': return 8;
    case 'D': return 10;
    default: return 0;
    }
}

// Takes the mark of the base off a number that starts with a digit.
static int base_of_word(Span *digits) {
    Span word = *digits;
    Span before_suffix = {word.start, word.length - 1};
    int base = base_for_letter(*span_end(before_suffix), false);
    // 12D and 1B are far more often hex numbers that lack their $.
    if (base && base != 10 && all_digits(before_suffix, base)) {
        *digits = before_suffix;
        return base;
    }
    base = word.length > 2 && word.start[0] == '0' ? base_for_letter(word.start[1], true) : 0;
    Span after_prefix = span_from(word, 2);
    if (base && (to_upper(word.start[1]) == 'X' || all_digits(after_prefix, base))) {
        *digits = after_prefix;
        return base;
    }
    return 10;
}

static void report_bad_digits(Assembly *as, Span whole, Span digits, int base) {
    if (base == 10 && whole.start == digits.start && all_digits(digits, 16)) {
        offer_other(as, error(as, whole, "hex-without-dollar"), whole,
                    TEXT(as, as->style == STYLE_ASXXXX ? "0x" : "$", keep(as, digits)));
        return;
    }
    if (word_is_used_as(as, whole, WORD_LABELS)) {
        error_once(as, whole, "bad-label");
        return;
    }
    Diagnostic *diagnostic = error(as, whole, digits.length ? "bad-digit" : "missing-digits");
    diagnostic->value = base;
    for (int i = digits.length - 1; i >= 0; i--) {
        if (digit_value(digits.start[i]) < base || !is_ascii(digits.start[i])) continue;
        diagnostic->other = keep(as, (Span){digits.start + i, 1});
    }
    if (!diagnostic->other) diagnostic->other = keep(as, digits);

    // The letter O for a zero is the classic slip.
    char *mended = TEXT(as, keep(as, whole));
    Span mended_digits = span_of(mended + (digits.start - whole.start));
    for (char *c = mended; *c; c++) *c = (char)(to_upper(*c) == 'O' ? '0' : *c);
    if (all_digits(mended_digits, base)) offer_fix(as, diagnostic, whole, mended);
}

// %1010 0101 is how a byte is printed, but it is four bits and a comment.
static void check_spaced_bits(Assembly *as, Span digits) {
    if (digits.length % 4 != 0 || *as->at != ' ') return;
    Span more = field_at(as->at + 1);
    if (more.length != 4 || !all_digits(more, 2)) return;
    offer_fix(as, warning(as, more, "expression-cut-short"), span_between(as->at, span_end(more)),
              keep(as, more));
}

// Nobody writes 101 as 00000101.
static void check_bits_as_decimal(Assembly *as, Span digits) {
    bool has_width = digits.length == 8 || digits.length == 16;
    if (!has_width || !all_digits(digits, 2) ||
        strspn(digits.start, "0") >= (size_t)digits.length - 1 || as->in_setting)
        return;
    if (digits.start[0] == '1' && digits.start[-1] != '#') return; // ten million is a fair constant
    offer_other(as, warning(as, digits, "binary-without-percent"), digits,
                TEXT(as, as->style == STYLE_ASXXXX ? "0b" : "%", keep(as, digits)));
}

Value number(Assembly *as) {
    const char *start = as->at;
    Span digits = word_at(start);
    int base = 0;
    bool negative = false;
    if (is_digit(*start)) {
        as->at = span_end(digits);
        base = base_of_word(&digits);
    } else {
        bool basic_hex = *start == '&' && !is_digit(start[1]); // &HFF
        base = *start == '$' || basic_hex ? 16 : *start == '%' ? 2 : *start == '@' ? 8 : 10;
        negative = !basic_hex && start[1] == '-'; // lwasm's $-01
        digits = word_at(start + 1 + basic_hex + negative);
        as->at = span_end(digits);
    }
    Span whole = span_between(start, as->at);

    uint64_t total = 0;
    bool valid = digits.length > 0;
    for (int i = 0; valid && i < digits.length; i++) {
        if (digits.start[i] == '_' && i > 0) continue; // %1010_0101
        valid = digit_value(digits.start[i]) < base;
        if (total <= UINT32_MAX) total = total * base + digit_value(digits.start[i]);
    }
    if (!valid) report_bad_digits(as, whole, digits, base);
    if (base == 10 && whole.start == digits.start && whole.length == digits.length)
        check_bits_as_decimal(as, digits);
    if (base == 2) check_spaced_bits(as, digits);
    if (valid && total > UINT32_MAX) error(as, whole, "number-too-large");
    return (Value){.number = (int32_t)(negative ? 0 - total : total),
                   .known = valid && total <= UINT32_MAX};
}

static uint8_t escape(Assembly *as) {
    static const char letters[] = "abefnrt";
    static const char meanings[] = "\a\b\033\f\n\r\t";
    const char *at = as->at + 1;
    int base = *at == 'x' && digit_value(at[1]) < 16 ? 16 : 8;
    if (base == 16) at++;
    int value = 0;
    int count = 0;
    for (; count < (base == 16 ? 2 : 3) && digit_value(at[count]) < base; count++) {
        value = value * base + digit_value(at[count]);
    }
    if (count > 0) {
        as->at = at + count;
        return value;
    }
    const char *letter = strchr(letters, *at);
    if (letter || *at == '\\' || is_quote(*at)) {
        as->at = at + 1;
        return letter ? meanings[letter - letters] : *at;
    }
    return *as->at++; // no escape after all: the backslash stands for itself
}

uint8_t escaped_byte(Assembly *as) {
    return as->at[0] == '\\' && as->at[1] ? escape(as) : *as->at++;
}

uint8_t string_byte(Assembly *as) {
    return as->style == STYLE_ASXXXX ? escaped_byte(as) : *as->at++;
}

Value character(Assembly *as) {
    const char *start = as->at;
    char quote = *as->at++;
    if (*as->at == '\0' && quote == '\'') return (Value){.number = ' ', .known = true}; // trimmed
    if (*as->at == '\0') {
        error(as, span_of(start), "unclosed-string")->other = "\"";
        return (Value){0};
    }
    if (!is_ascii(*as->at)) {
        utf8_next(&as->at);
        error(as, span_between(start + 1, as->at), "not-one-byte");
        return (Value){0};
    }

    int32_t value = string_byte(as);
    const char *next = as->at;
    bool has_second = *next && *next != quote && is_ascii(*next);
    // 'A,'B is two constants, but 'AB' is one.
    if (has_second && quote == '\'') has_second = continues_name(*next) && next[1] == quote;
    if (has_second) value = value << 8 | string_byte(as);
    if (*as->at == quote) as->at++;
    return (Value){.number = value, .known = true};
}

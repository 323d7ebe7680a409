// Small tools for looking at a line of text.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

// A stretch of a line.
typedef struct {
    const char *start;
    int length;
} Span;

static inline Span span_between(const char *start, const char *end) {
    return (Span){start, (int)(end - start)};
}

static inline Span span_of(const char *text) { return (Span){text, (int)strlen(text)}; }

static inline const char *span_end(Span span) { return span.start + span.length; }

// Without its first `count` characters.
static inline Span span_from(Span span, int count) {
    return (Span){span.start + count, span.length - count};
}

static inline bool is_blank(char c) { return c == ' ' || c == '\t'; }

static inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

static inline char to_upper(char c) { return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c); }

static inline bool is_letter(char c) { return (unsigned)((c | 0x20) - 'a') < 26; }

static inline bool is_ascii(char c) { return (unsigned char)c < 0x80; }

static inline bool is_quote(char c) { return c == '\'' || c == '"'; }

// 0 to 35 for a digit or letter, else 99.
static inline int digit_value(char c) {
    if (is_letter(c)) return to_upper(c) - 'A' + 10;
    return is_digit(c) ? c - '0' : 99;
}

static inline bool starts_name(char c) {
    return is_letter(c) || c == '_' || c == '.' || c == '@' || c == '?' || !is_ascii(c);
}

static inline bool continues_name(char c) {
    return is_letter(c) || is_digit(c) || (c != ' ' && (starts_name(c) || c == '$'));
}

static inline const char *skip_blanks(const char *at) {
    while (is_blank(*at)) at++;
    return at;
}

// Where the next thing stands.
static inline const char *skip_past(Span span) { return skip_blanks(span_end(span)); }

static inline Span without_last_blanks(Span span) {
    while (span.length > 0 && is_blank(span_end(span)[-1])) span.length--;
    return span;
}

// Whether nothing but a marked comment is left. After an operand, `*` marks one as well.
static inline bool at_line_end(const char *at) {
    return *at == '\0' || *at == ';' || (at[0] == '/' && at[1] == '/');
}

static inline bool at_comment(const char *at) { return at_line_end(at) || *at == '*'; }

static inline bool at_field_end(const char *at) { return is_blank(*at) || at_line_end(at); }

// The run of name characters here, which may be empty or start with a digit.
static inline Span word_at(const char *at) {
    const char *end = at;
    while (continues_name(*end)) end++;
    return span_between(at, end);
}

// Everything up to the next blank or comment.
static inline Span field_at(const char *at) {
    const char *end = at;
    while (!at_field_end(end)) end++;
    return span_between(at, end);
}

// The rest of the line, without its marked comment and the blanks before that.
static inline Span rest_at(const char *at) {
    const char *end = at;
    while (!at_line_end(end)) end++;
    return without_last_blanks(span_between(at, end));
}

static inline bool same_letters(Span one, Span other) {
    if (one.length != other.length) return false;
    for (int i = 0; i < one.length; i++) {
        char mine = one.start[i];
        if (mine != other.start[i] && to_upper(mine) != to_upper(other.start[i])) return false;
    }
    return true;
}

// Compares without regard to case.
static inline bool span_is(Span span, const char *text) {
    for (int i = 0; i < span.length; i++) {
        if (!text[i] || to_upper(span.start[i]) != to_upper(text[i])) return false;
    }
    return !text[span.length];
}

static inline bool span_starts(Span span, const char *text) {
    int length = (int)strlen(text);
    return span.length >= length && span_is((Span){span.start, length}, text);
}

static inline bool all_digits(Span span, int base) {
    for (int i = 0; i < span.length; i++) {
        if (digit_value(span.start[i]) >= base) return false;
    }
    return span.length > 0;
}

// For a short run of digits that all_digits has passed.
static inline int digits_value(Span span, int base) {
    int value = 0;
    for (int i = 0; i < span.length && i < 7; i++)
        value = value * base + digit_value(span.start[i]);
    return value;
}

enum { DECIMAL_ROOM = 11 };

// The digits end in a NUL, at the end of `room`.
static inline Span decimal(uint32_t value, char room[DECIMAL_ROOM]) {
    char *end = room + DECIMAL_ROOM - 1;
    char *start = end;
    *end = '\0';
    do *--start = (char)('0' + value % 10);
    while ((value /= 10) > 0);
    return span_between(start, end);
}

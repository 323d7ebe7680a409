#include "assembler/source/opening.h"

// An operation's name ends where its operand starts, even with no blank: LDA#1, .area P(ABS).
static Span operation_at(const char *at) {
    if (at_comment(at)) return (Span){at, 0};
    if (*at == '=') return (Span){at, at[1] == '=' ? 2 : 1};
    if (at[0] == ':' && at[1] == '=') return (Span){at, 2};
    Span word = *at == '#' ? span_between(at, span_end(word_at(at + 1))) : word_at(at);
    return word.length > 0 ? word : field_at(at);
}

Opening opening_of(const char *text) {
    Opening opening = {.first = operation_at(skip_blanks(text)), .at_margin = !is_blank(*text)};
    const char *at = skip_past(opening.first);
    opening.has_colon = at[0] == ':' && at[1] != '=';
    while (opening.has_colon && *at == ':') at++;
    opening.second = operation_at(skip_blanks(at));
    return opening;
}

Span field_after(Span word) { return field_at(skip_past(word)); }

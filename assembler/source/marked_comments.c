#include "assembler/source/marked_comments.h"

#include "assembler/source/opening.h"

Span setting_name(const char *text) {
    text = skip_blanks(text);
    if ((text[0] != ';' && text[0] != '*') || text[1] != '!') return (Span){text, 0};
    return word_at(skip_blanks(text + 2));
}

Span preload_address(const char *text) {
    text = skip_blanks(text);
    if (*text != ';') return (Span){text, 0};
    text = skip_blanks(text + 1);
    return *text == '$' ? word_at(text + 1) : (Span){text, 0};
}

bool is_preload(const char *text) {
    Span address = preload_address(text);
    return address.length <= 4 && all_digits(address, 16) && span_is(field_after(address), "db");
}

#include "assembler/source/editing.h"

#include "assembler/source/text.h"

TextLines text_lines(Arena *arena, const uint8_t *file, size_t size) {
    TextLines lines = {0};
    for (char *at = text_decode(arena, file, size).utf8; at;) {
        *APPEND(arena, lines) = at;
        at = strchr(at, '\n');
        if (at) *at++ = '\0';
    }
    return lines;
}

Span text_joined(Arena *arena, TextLines lines) {
    size_t size = 1;
    for (int i = 0; i < lines.count; i++) size += strlen(lines.items[i]) + 1;
    char *start = arena_allocate(arena, size);
    char *end = start;
    for (int i = 0; i < lines.count; i++) {
        if (i > 0) *end++ = '\n';
        for (const char *at = lines.items[i]; *at; at++) *end++ = *at;
    }
    return span_between(start, end);
}

const char *at_column(const char *line, int column) {
    while (column > 1 && *line) column -= utf8_next(&line) > 0xFFFF ? 2 : 1;
    return line;
}

const char *with_replaced(Arena *arena, const char *line, int column, int length,
                          const char *text) {
    const char *before = arena_copy(arena, span_between(line, at_column(line, column)));
    return JOIN(arena, before, text, at_column(line, column + length));
}

// A source's lines as its author sees them, for changing and assembling again.
#pragma once

#include "assembler/support/arena.h"

typedef LIST(const char *) TextLines;

// Item 0 is line 1. They keep their typography and any pasted columns.
TextLines text_lines(Arena *arena, const uint8_t *file, size_t size);
Span text_joined(Arena *arena, TextLines lines);

// Columns are those of diagnostics.
const char *at_column(const char *line, int column);
const char *with_replaced(Arena *arena, const char *line, int column, int length, const char *text);

// One line of source, and where its characters stood in the file.
#pragma once

#include "assembler/support/arena.h"

// Where a byte of a cleaned line came from.
typedef struct {
    int column;
    uint32_t replaced; // the character that it stands in for, or 0
} Origin;

typedef struct {
    const char *text;   // NUL-terminated; after any pasted listing columns
    const char *whole;  // the same with those columns
    Origin *origins;    // one for each byte of `whole` and its NUL; NULL if it was plain ASCII
    int number;         // counted from 1
    int listed_address; // where a pasted listing puts its bytes, or -1
    int setting;        // its place among the program's settings, counted from 1, or 0
    uint8_t failed_in;  // the latest pass in which it had an error
    uint8_t warned_in;  // likewise, a warning
} Line;

typedef LIST(Line) Lines;

static inline Origin line_origin(const Line *line, const char *at) {
    int offset = (int)(at - line->whole);
    return line->origins ? line->origins[offset] : (Origin){offset + 1, 0};
}

static inline int line_column(const Line *line, const char *at) {
    return line_origin(line, at).column;
}

// How many columns it took in the file.
static inline int line_width(const Line *line, Span span) {
    return line_column(line, span_end(span)) - line_column(line, span.start);
}

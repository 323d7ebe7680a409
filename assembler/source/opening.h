// The first two words of a line, before it is known what they are.
#pragma once

#include "assembler/support/scan.h"

typedef struct {
    Span first;
    Span second; // empty if only a comment follows
    bool at_margin;
    bool has_colon;
} Opening;

Opening opening_of(const char *text);

// What follows a word, up to the next blank or comment.
Span field_after(Span word);

// Reads an LCD or seven-segment digits as text, without the blanks at the ends of a row.
#pragma once

#include "core/machine/machine.h"
#include "grader/clause.h"

// The eye takes in multiplexed digits over about this long.
enum { GLANCE_MICROSECONDS = 25000, LONGEST_PASS_MICROSECONDS = 100000 };

// How long each segment had been lit when the eye began to look.
typedef struct {
    uint64_t cycles;
    bool is_one_pass; // a routine has been over the digits once, and is taken to be run for ever
    bool was_lit[MOST_DEVICE_LINES * MOST_DIGITS];
    uint32_t lit_cycles[MOST_DEVICE_LINES * MOST_DIGITS][SEGMENT_COUNT];
} Glance;

void glance_begin(Glance *glance, const Machine *machine);

// With no glance, they are read as they are at this instant.
Values digits_text(const Machine *machine, const Glance *glance, Arena *arena);

Values lcd_text(const Machine *machine, Arena *arena);

// The same trimming, for what a case expects.
Values without_blank_ends(Values text, Arena *arena);

// Seven segments cannot tell b from a 6 with no top, or S from 5.
bool digits_read_alike(int64_t shown, int64_t wanted);

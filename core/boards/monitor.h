// The evb board's monitor. It answers at BUFFALO's addresses, but has no code in the machine: C
// acts for each routine, so it takes no room in page 0 and none on the stack.
#pragma once

#include "core/machine/machine.h"

// Its jump table, and its slots in page 0, are rows of JMPs.
enum {
    MONITOR_WARM_START = 0xFF7C,
    MONITOR_FIRST_ROUTINE = 0xFF7F,
    MONITOR_LAST_ROUTINE = 0xFFD0,
    MONITOR_FIRST_SLOT = 0x00C4,
    JMP_OPCODE = 0x7E,
    JMP_SIZE = 3,
};

// monitor_routines.c

// The name of the routine with this entry, or NULL if there is none or a program covers it.
const char *monitor_routine_at(const Machine *machine, uint16_t address);
const char *monitor_routine_name(uint16_t address);

// Does the work of the routine at PC. Returns false if that does not end in a return.
bool monitor_act(Machine *machine);

// monitor_vectors.c

// Points each vector at its slot in page 0. They count as unset until the slot is filled.
void monitor_install_vectors(Machine *machine);
bool monitor_slot_is_filled(const Machine *machine, uint16_t vector);

// Makes the slot of a vector that is being followed fit to run.
void monitor_open_slot(Machine *machine, uint16_t vector);

// Where control can go from an instruction, as far as its bytes say. It must be a defined one.
#pragma once

#include "core/isa/decode.h"

enum { NOWHERE = -1 };

// Of a branch, jump or call.
int target_of(const Decoded *decoded);

bool always_jumps(const Instruction *row);

// It goes one of two ways: not BRA or BRN.
bool is_conditional(const Instruction *row);

// RTS, RTI, or a pull of PC.
bool is_return(const Decoded *decoded);

// False for what jumps, returns or stops. A call and an SWI may come back.
bool may_go_to_next(const Decoded *decoded);

// The same, but an SWI counts as the end of the program.
bool runs_on(const Decoded *decoded);

static inline uint16_t address_after(const Decoded *decoded) {
    return decoded->address + decoded->length;
}

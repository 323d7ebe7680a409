// Reads the program as it lies in memory, for checks that look beyond the instruction under way.
// Only what was assembled as code counts, so these find nothing in an image.
#pragma once

#include "core/isa/flow.h"
#include "core/machine/machine.h"

// With no row unless an instruction was assembled here.
Decoded code_at(const Machine *machine, uint16_t address);

static inline Decoded code_after(const Machine *machine, const Decoded *decoded) {
    return code_at(machine, address_after(decoded));
}

// The one under way, whether or not it was assembled.
static inline Decoded latest_instruction(const Machine *machine) {
    return decode_at(machine->chip, machine->memory, machine->last_address);
}

// The instruction that ends where this address begins.
Decoded code_before(const Machine *machine, uint16_t address);

// Goes through all the instructions, from a zeroed one. False after the last.
bool next_code(const Machine *machine, Decoded *decoded);

// The address of the data that a direct or extended operand names, or NOWHERE.
int named_address(const Machine *machine, const Decoded *decoded);
bool names_device(const Machine *machine, const Decoded *decoded);

// How the instructions of the whole program name one address.
typedef struct {
    bool as_byte;
    bool as_word;
    bool is_stored;
    bool as_value; // #label, or label,PCR
} Uses;

Uses uses_of(const Machine *machine, uint16_t address);

// Whether, on some way from this address, one of these parts may be read before it is written.
bool may_be_read(const Machine *machine, uint16_t address, Parts parts);

// Whether some way from this address comes to a return, or to where its bytes do not tell.
bool may_return(const Machine *machine, uint16_t address);

// DEC, DEX, or LEAX with a small negative offset from X itself.
bool counts_down(const Decoded *decoded);

// Whether a subroutine is called between a backward branch's target and itself.
bool loop_has_call(const Machine *machine, const Decoded *branch);

// The latest call or interrupt that has not returned, or NOWHERE in the main program.
int open_call(const Machine *machine);

// Cuts the bytes of one instruction into their parts, without running it.
#pragma once

#include "core/isa/postbyte.h"

typedef struct {
    const Instruction *row; // NULL if the opcode or the indexed postbyte is undefined
    int length;
    uint16_t address;
    uint32_t operand; // the value, address or offset, as stored
    uint8_t postbyte; // of an indexed mode, a register pair or list, or a bit instruction
    IndexForm form;   // for MODE_INDEXED
    uint8_t mask;
    uint16_t target; // of a branch or a PC-relative operand
} Decoded;

// What a count of cycles leaves open.
typedef enum { TIMING_EXACT, TIMING_ONE_OF_TWO, TIMING_AT_LEAST } TimingKind;

typedef struct {
    TimingKind kind;
    int cycles;
    int other_cycles; // for TIMING_ONE_OF_TWO
} Timing;

Decoded decode(Chip chip, const uint8_t bytes[LONGEST_INSTRUCTION], uint16_t address);

// The same from 64 KB of memory, wrapping round at its end.
Decoded decode_at(Chip chip, const uint8_t *memory, uint16_t address);

// What a defined instruction will cost, for listings.
Timing decoded_timing(const Decoded *decoded, bool native);

// Of an instruction that works on two registers, whether its postbyte or its opcode names them.
static inline Register source_register(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    return row->mode == MODE_PAIR || row->mode == MODE_BLOCK ? decoded->postbyte >> 4 : row->other;
}

static inline Register destination_register(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    return row->mode == MODE_PAIR || row->mode == MODE_BLOCK ? decoded->postbyte & 0x0F : row->reg;
}

// From 64 KB of memory, wrapping round at its end.
static inline uint16_t word_in(const uint8_t *memory, uint16_t address) {
    return memory[address] << 8 | memory[(uint16_t)(address + 1)];
}

// The postbyte of the 6809's indexed mode, which says how the address is worked out.
//
//     0 RR nnnnn     a five-bit offset from register RR (X, Y, U or S)
//     1 RR I ffff    form ffff on register RR, indirect if I is set
//
// The 6309 fits its four W forms into postbytes that the 6809 leaves undefined.
#pragma once

#include "core/isa/isa.h"

// The first sixteen are the ffff field.
typedef enum {
    FORM_INCREMENT1,
    FORM_INCREMENT2,
    FORM_DECREMENT1,
    FORM_DECREMENT2,
    FORM_NO_OFFSET,
    FORM_B,
    FORM_A,
    FORM_E,
    FORM_OFFSET8,
    FORM_OFFSET16,
    FORM_F,
    FORM_D,
    FORM_PC8,
    FORM_PC16,
    FORM_W,
    FORM_ADDRESS,
    FORM_OFFSET5,
    FORM_W_NO_OFFSET,
    FORM_W_OFFSET16,
    FORM_W_INCREMENT2,
    FORM_W_DECREMENT2,
    FORM_ILLEGAL,
} IndexForm;

enum { POSTBYTE_HAS_FORM = 0x80, POSTBYTE_REGISTER = 0x60, POSTBYTE_INDIRECT = 0x10 };
enum { POSTBYTE_ADDRESS = 0x9F, INDIRECT_CYCLES = 3 };

typedef struct {
    const char *syntax;    // R stands for the register and n for the offset
    uint8_t bytes;         // after the postbyte
    uint8_t cycles;        // added to the instruction's, without those of indirection
    uint8_t native_cycles; // the same in the 6309's native mode
    uint8_t accumulator;   // the Register that holds the offset, or REG_NONE
} IndexFormFacts;

extern const IndexFormFacts INDEX_FORMS[FORM_ILLEGAL];

// Builds a postbyte. `base` is X, Y, U or S where the form has a choice.
uint8_t postbyte_for(IndexForm form, Register base, bool indirect);

// The cycles that a legal postbyte adds.
int postbyte_cycles(uint8_t postbyte, bool native);

static inline Register postbyte_register(unsigned postbyte) { return REG_X + (postbyte >> 5 & 3); }

static inline bool postbyte_is_indirect(unsigned postbyte) { return (postbyte & 0x90) == 0x90; }

static inline IndexForm postbyte_form(Chip chip, unsigned postbyte) {
    if (postbyte < POSTBYTE_HAS_FORM) return FORM_OFFSET5;
    // A bit for each value of the low five bits: set where a 6809 has the form that the low four
    // name.
    enum { ON_EVERY_CHIP = 0x3B7A3B7F };
    if (ON_EVERY_CHIP >> (postbyte & 0x1F) & 1) return postbyte & 0x0F;
    bool has_w = chip == CHIP_6309;
    switch (postbyte & 0x1F) {
    case FORM_ADDRESS:
    case FORM_INCREMENT1 | POSTBYTE_INDIRECT:
        return has_w ? FORM_W_NO_OFFSET + (postbyte >> 5 & 3) : FORM_ILLEGAL;
    case FORM_DECREMENT1 | POSTBYTE_INDIRECT: return FORM_ILLEGAL;
    case FORM_ADDRESS | POSTBYTE_INDIRECT:
        return postbyte == POSTBYTE_ADDRESS ? FORM_ADDRESS : FORM_ILLEGAL;
    default: return has_w ? postbyte & 0x0F : FORM_ILLEGAL; // an offset in E, F or W
    }
}

static inline bool form_moves_register(IndexForm form) {
    return form <= FORM_DECREMENT2 || form == FORM_W_INCREMENT2 || form == FORM_W_DECREMENT2;
}

static inline bool form_is_from_pc(IndexForm form) { return form == FORM_PC8 || form == FORM_PC16; }

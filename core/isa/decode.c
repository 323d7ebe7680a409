#include "core/isa/decode.h"

#include <stddef.h>

static uint32_t take(Decoded *decoded, const uint8_t *bytes, int count) {
    uint32_t value = 0;
    while (count-- > 0) value = value << 8 | bytes[decoded->length++];
    return value;
}

static void take_offset(Decoded *decoded, const uint8_t *bytes, int count) {
    int32_t offset = as_signed(take(decoded, bytes, count), 8 * count);
    decoded->target = decoded->address + decoded->length + offset;
}

static void take_indexed(Decoded *decoded, Chip chip, const uint8_t *bytes) {
    decoded->postbyte = take(decoded, bytes, 1);
    decoded->form = postbyte_form(chip, decoded->postbyte);
    if (decoded->form == FORM_ILLEGAL) {
        decoded->row = NULL;
        return;
    }
    int count = INDEX_FORMS[decoded->form].bytes;
    if (form_is_from_pc(decoded->form)) {
        take_offset(decoded, bytes, count);
    } else {
        decoded->operand = take(decoded, bytes, count);
    }
}

Decoded decode(Chip chip, const uint8_t bytes[LONGEST_INSTRUCTION], uint16_t address) {
    Decoded decoded = {.address = address};
    decoded.row = isa_find(chip, take(&decoded, bytes, isa_is_prefix(chip, bytes[0]) ? 2 : 1));
    if (!decoded.row) return decoded;

    Mode mode = decoded.row->mode;
    Extra extra = isa_extra(decoded.row);
    if (extra == EXTRA_MASK_FIRST) decoded.mask = take(&decoded, bytes, 1);
    if (extra == EXTRA_BIT_NUMBERS) decoded.postbyte = take(&decoded, bytes, 1);

    if (mode == MODE_INDEXED) {
        take_indexed(&decoded, chip, bytes);
    } else if (mode_is_relative(mode)) {
        take_offset(&decoded, bytes, mode_length(mode));
    } else if (mode == MODE_PAIR || mode == MODE_LIST || mode == MODE_BLOCK) {
        decoded.postbyte = take(&decoded, bytes, 1);
    } else {
        decoded.operand = take(&decoded, bytes, mode_length(mode));
    }

    if (extra >= EXTRA_MASK_LAST) decoded.mask = take(&decoded, bytes, 1);
    if (extra == EXTRA_MASK_AND_TARGET) take_offset(&decoded, bytes, 1);
    return decoded;
}

Decoded decode_at(Chip chip, const uint8_t *memory, uint16_t address) {
    uint8_t bytes[LONGEST_INSTRUCTION];
    for (int i = 0; i < LONGEST_INSTRUCTION; i++) bytes[i] = memory[(uint16_t)(address + i)];
    return decode(chip, bytes, address);
}

Timing decoded_timing(const Decoded *decoded, bool native) {
    const Instruction *row = decoded->row;
    int cycles = native ? row->native_cycles : row->cycles;
    if (row->mode == MODE_INDEXED) cycles += postbyte_cycles(decoded->postbyte, native);
    if (row->mode == MODE_LIST) cycles += listed_bytes(decoded->postbyte);

    switch (row->operation) {
    case OP_BRANCH: {
        bool conditional_long = row->opcode > 0x1021;
        if (conditional_long && !native) return (Timing){TIMING_ONE_OF_TWO, cycles, cycles + 1};
        break;
    }
    case OP_RESUME: // longer if it finds a full frame
        if (row->first_chip == CHIP_HC11) break;
        return (Timing){TIMING_ONE_OF_TWO, cycles, cycles + (native ? 11 : 9)};
    case OP_WAIT:
    case OP_SYNCHRONIZE:
    case OP_BLOCK_MOVE:
    case OP_MULTIPLY_SIGNED:
    case OP_DIVIDE_SIGNED:
    case OP_FACTORY_TEST: return (Timing){TIMING_AT_LEAST, cycles, 0};
    default: break;
    }
    return (Timing){TIMING_EXACT, cycles, 0};
}

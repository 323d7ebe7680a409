#include "core/isa/disassembler.h"

#include <string.h>

#include "core/isa/decode.h"

typedef struct {
    char *end;
    bool exact; // false once something is written that would assemble to other bytes
} Writer;

static void put(Writer *out, const char *text) {
    while (*text) *out->end++ = *text++;
    *out->end = '\0';
}

static void put_digits(Writer *out, uint32_t value, uint32_t base, int least) {
    char digits[12] = {0};
    int first = sizeof digits - 1;
    for (; value > 0 || least > 0; value /= base, least--) {
        digits[--first] = "0123456789ABCDEF"[value % base];
    }
    put(out, digits + first);
}

static void put_hex(Writer *out, uint32_t value, int bytes) {
    put(out, "$");
    put_digits(out, value, 16, 2 * bytes);
}

static void put_decimal(Writer *out, int32_t value) {
    if (value < 0) put(out, "-");
    put_digits(out, value < 0 ? -value : value, 10, 1);
}

// Size marks appear only where the assembler, left alone, would choose a shorter form.
static void put_index_offset(Writer *out, const Decoded *decoded) {
    int32_t offset = as_signed(decoded->operand, decoded->form == FORM_OFFSET8 ? 8 : 16);
    switch (decoded->form) {
    case FORM_OFFSET5: put_decimal(out, as_signed(decoded->postbyte, 5)); return;
    case FORM_ADDRESS: put_hex(out, decoded->operand, 2); return;
    case FORM_PC8:
    case FORM_PC16: {
        uint16_t after_short_form = decoded->address + decoded->length - 1;
        bool short_would_do = fits_signed(as_signed(decoded->target - after_short_form, 16), 8);
        if (decoded->form == FORM_PC16 && short_would_do) put(out, ">");
        put_hex(out, decoded->target, 2);
        if (postbyte_register(decoded->postbyte) != REG_X) out->exact = false; // ignored bits
        return;
    }
    case FORM_OFFSET8:
        if (fits_signed(offset, 5) && !postbyte_is_indirect(decoded->postbyte)) put(out, "<");
        break;
    default:
        if (decoded->form == FORM_W_OFFSET16 ? offset == 0 : fits_signed(offset, 8)) put(out, ">");
        break;
    }
    // A large offset is usually the address of a table.
    if (fits_signed(offset, 9)) {
        put_decimal(out, offset);
    } else {
        put_hex(out, decoded->operand, 2);
    }
}

static void put_indexed(Writer *out, const Decoded *decoded) {
    bool indirect = postbyte_is_indirect(decoded->postbyte);
    bool pc_relative = form_is_from_pc(decoded->form);
    if (indirect) put(out, "[");
    for (const char *mark = INDEX_FORMS[decoded->form].syntax; *mark; mark++) {
        if (*mark == 'n') {
            put_index_offset(out, decoded);
        } else if (*mark == 'R' && !pc_relative) {
            put(out, register_name(postbyte_register(decoded->postbyte)));
        } else {
            put(out, (char[]){*mark, '\0'});
        }
    }
    if (indirect) put(out, "]");
}

static void put_register(Writer *out, Chip chip, Register reg) {
    bool named = chip_has_register(chip, reg);
    put(out, named ? register_name(reg) : "?");
    if (!named || reg == REG_ZERO_TWIN) out->exact = false;
}

static void put_pair(Writer *out, Chip chip, const Decoded *decoded) {
    Register from = source_register(decoded);
    Register to = destination_register(decoded);
    put_register(out, chip, from);
    put(out, ",");
    put_register(out, chip, to);
    if (chip == CHIP_6809 && register_size(from) != register_size(to)) out->exact = false;
}

static void put_block(Writer *out, const Decoded *decoded) {
    static const char *const signs[] = {"-", "", "+"};
    Register from = source_register(decoded);
    Register to = destination_register(decoded);
    put(out, register_name(from));
    put(out, signs[block_source_step(decoded->row->opcode) + 1]);
    put(out, ",");
    put(out, register_name(to));
    put(out, signs[block_destination_step(decoded->row->opcode) + 1]);
    if (from > REG_S || to > REG_S) out->exact = false;
}

static void put_list(Writer *out, const Decoded *decoded) {
    if (decoded->postbyte == 0) put(out, "#0");
    for (int bit = 0; bit < 8; bit++) {
        if (!(decoded->postbyte >> bit & 1)) continue;
        put(out, register_name(listed_register(bit, decoded->row->reg)));
        if (decoded->postbyte >> (bit + 1)) put(out, ",");
    }
}

static void put_bit_numbers(Writer *out, Chip chip, uint8_t postbyte) {
    put_register(out, chip, bit_register(postbyte));
    put(out, ",");
    put_decimal(out, postbyte >> 3 & 7);
    put(out, ",");
    put_decimal(out, postbyte & 7);
    put(out, ",");
}

static bool has_direct_twin(Chip chip, const Instruction *extended) {
    return chip != CHIP_HC11 || (extended->opcode & 0xFF) >= 0x80;
}

static void put_operand(Writer *out, Chip chip, const Decoded *decoded) {
    Mode mode = decoded->row->mode;
    switch (mode) {
    case MODE_INHERENT: break;
    case MODE_IMMEDIATE8:
    case MODE_IMMEDIATE16:
    case MODE_IMMEDIATE32:
        put(out, "#");
        put_hex(out, decoded->operand, mode_length(mode));
        break;
    case MODE_DIRECT:
        if (chip != CHIP_HC11) put(out, "<");
        put_hex(out, decoded->operand, 1);
        break;
    case MODE_EXTENDED:
        if (decoded->operand <= 0xFF && has_direct_twin(chip, decoded->row)) put(out, ">");
        put_hex(out, decoded->operand, 2);
        break;
    case MODE_INDEXED: put_indexed(out, decoded); break;
    case MODE_INDEXED_X:
    case MODE_INDEXED_Y:
        put_decimal(out, (int32_t)decoded->operand);
        put(out, mode == MODE_INDEXED_X ? ",X" : ",Y");
        break;
    case MODE_RELATIVE8:
    case MODE_RELATIVE16: put_hex(out, decoded->target, 2); break;
    case MODE_PAIR: put_pair(out, chip, decoded); break;
    case MODE_LIST: put_list(out, decoded); break;
    case MODE_BLOCK: put_block(out, decoded); break;
    }
}

static void put_instruction(Writer *out, Chip chip, const Decoded *decoded) {
    Extra extra = isa_extra(decoded->row);
    put(out, decoded->row->name);
    if (decoded->row->mode != MODE_INHERENT) put(out, " ");
    if (extra == EXTRA_BIT_NUMBERS) put_bit_numbers(out, chip, decoded->postbyte);
    if (extra == EXTRA_MASK_FIRST) {
        put(out, "#");
        put_hex(out, decoded->mask, 1);
        put(out, ",");
    }
    put_operand(out, chip, decoded);
    if (extra >= EXTRA_MASK_LAST) {
        put(out, ",#");
        put_hex(out, decoded->mask, 1);
    }
    if (extra == EXTRA_MASK_AND_TARGET) {
        put(out, ",");
        put_hex(out, decoded->target, 2);
    }
}

static void put_data(Writer *out, const uint8_t *bytes, int count) {
    for (int i = 0; i < count; i++) {
        put(out, i == 0 ? "FCB " : ",");
        put_hex(out, bytes[i], 1);
    }
}

Disassembly disassemble(Chip chip, const uint8_t *bytes, size_t available, uint16_t address) {
    uint8_t padded[LONGEST_INSTRUCTION] = {0};
    memcpy(padded, bytes, available < sizeof padded ? available : sizeof padded);
    Decoded decoded = decode(chip, padded, address);
    bool whole = (size_t)decoded.length <= available;

    Disassembly line = {.length = whole ? decoded.length : (int)available};
    Writer meaning = {line.meaning, true};
    if (decoded.row && whole) {
        put_instruction(&meaning, chip, &decoded);
    } else {
        put_data(&meaning, padded, line.length);
    }

    Writer source = {line.source, true};
    if (meaning.exact) {
        put(&source, line.meaning);
    } else {
        put_data(&source, padded, line.length);
    }
    return line;
}

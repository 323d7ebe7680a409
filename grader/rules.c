#include "grader/rules.h"

#include <string.h>

#include "core/boards/boards.h"
#include "core/isa/flow.h"
#include "core/machine/memory.h"

static bool has_indexed_mode(const Decoded *decoded, RuleMode mode) {
    IndexForm form = decoded->form;
    bool increments =
        form == FORM_INCREMENT1 || form == FORM_INCREMENT2 || form == FORM_W_INCREMENT2;
    bool has_accumulator = INDEX_FORMS[form].accumulator != REG_NONE;
    switch (mode) {
    case RULE_CONSTANT_OFFSET:
        return !form_moves_register(form) && !form_is_from_pc(form) && !has_accumulator &&
               form != FORM_ADDRESS;
    case RULE_ACCUMULATOR_OFFSET: return has_accumulator;
    case RULE_POST_INCREMENT: return increments;
    case RULE_PRE_DECREMENT: return form_moves_register(form) && !increments;
    case RULE_PC_RELATIVE: return form_is_from_pc(form);
    case RULE_INDIRECT: return postbyte_is_indirect(decoded->postbyte);
    default: return mode == RULE_INDEXED;
    }
}

static bool has_mode(const Decoded *decoded, RuleMode mode) {
    Mode own = decoded->row->mode;
    if (mode == RULE_RELATIVE)
        return mode_is_relative(own) || isa_extra(decoded->row) == EXTRA_MASK_AND_TARGET;
    if (own == MODE_INDEXED) return has_indexed_mode(decoded, mode);
    if (own == MODE_INDEXED_X || own == MODE_INDEXED_Y)
        return mode == RULE_INDEXED || mode == RULE_CONSTANT_OFFSET;
    return mode == RULE_IMMEDIATE ? mode_is_immediate(own)
           : mode == RULE_DIRECT  ? own == MODE_DIRECT
                                  : mode == RULE_EXTENDED && own == MODE_EXTENDED;
}

static bool names(const Clause *rule, Chip chip, Decoded decoded) {
    for (int i = 0; decoded.row && i < rule->values.count; i++) {
        int way = (int)rule->values.items[i];
        const Instruction *named = way < 0 ? NULL : isa_find(chip, way);
        if (way < 0 ? has_mode(&decoded, ~way)
                    : named && strcmp(named->name, decoded.row->name) == 0)
            return true;
    }
    return false;
}

bool rule_matches(const Clause *rule, const Machine *machine, uint16_t address) {
    return names(rule, machine->chip, decode_at(machine->chip, machine->memory, address));
}

int rule_blank_out(const Clause *rule, Chip chip, Image *image) {
    enum { NOP_6809 = 0x12, NOP_HC11 = 0x01 };
    int first = NOWHERE;
    for (int address = 0; address < MEMORY_SIZE; address++) {
        if (image->contents[address] != CONTENT_CODE) continue;
        Decoded decoded = decode_at(chip, image->bytes, address);
        if (!decoded.row || address + decoded.length > MEMORY_SIZE) continue;
        if (names(rule, chip, decoded)) {
            memset(image->bytes + address, chip == CHIP_HC11 ? NOP_HC11 : NOP_6809, decoded.length);
            if (first == NOWHERE) first = address;
        }
        address += decoded.length - 1;
    }
    return first;
}

// The JMP in a vector slot is the monitor's, unless the program was assembled with one there.
static bool is_monitors(BoardKind board, const Image *image, int address) {
    return board_is_vector_slot(board, address) && !content_is_set(image->contents[address]);
}

int rule_find_run(const Clause *rule, const Machine *machine, const Image *image, Stop stop) {
    for (int address = 0; address < MEMORY_SIZE; address++) {
        if (!machine->has_run[address / 8]) address |= 7;
        if (machine_has_run(machine, address) && !is_monitors(machine->board, image, address) &&
            rule_matches(rule, machine, address))
            return address;
    }
    // The instruction that ends a program is never carried out.
    uint16_t last = machine->registers[REG_PC];
    bool stands_on_it = stop == END_SWI || stop == END_STOP || stop == END_IDLE;
    return stands_on_it && rule_matches(rule, machine, last) ? last : NOWHERE;
}

int rule_extent(const Clause *rule, const Image *image) {
    if (rule->extent > 0) return rule->extent;
    const Region *region = region_at(&image->regions, rule->where);
    return region ? region_end(region) - rule->where : 1;
}

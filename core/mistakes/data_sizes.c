#include "core/mistakes/data_sizes.h"

#include "core/devices/bus.h"
#include "core/devices/hc11/hc11.h"
#include "core/isa/effects.h"
#include "core/machine/memory.h"
#include "core/machine/mistake_log.h"
#include "core/mistakes/code_reading.h"

// LDX #handler without its #, or a small number that happens to be the address of an instruction.
// A program that changes its own code has a store to that place as well.
static bool reads_code_by_accident(const Machine *machine, const Instruction *row,
                                   uint16_t address) {
    if (!operation_is_binary(row->operation) || memory_content(machine, address) != CONTENT_CODE)
        return false;
    bool names_label = data_size(row) == 2 && region_from(&machine->clues.regions, address);
    if (!names_label && address > 0xFF) return false;
    Uses uses = uses_of(machine, address);
    return !uses.is_stored && !uses_of(machine, address + 2).as_word;
}

// Two variables of a byte each may well be the halves of one, or be loaded or cleared together.
static bool is_meant_as_pair(const Machine *machine, const Decoded *decoded, uint16_t first) {
    const Region *second = region_from(&machine->clues.regions, first + 1);
    if (!second || second->kind == REGION_CODE) return false;
    Uses own = uses_of(machine, first);
    Uses next = uses_of(machine, first + 1);
    if (next.as_word && next.as_byte) return true; // they are parts of a longer number
    if (own.is_stored && !next.as_byte && !next.as_word && !next.as_value)
        return true; // spare room
    if (second->length != 1) return false;
    Decoded before = code_at(machine, machine->last_address);
    Decoded after = code_after(machine, decoded);
    bool is_store = decoded->row->operation == OP_STORE;
    bool stores_constant =
        before.row && (mode_is_immediate(before.row->mode) || before.row->operation == OP_CLEAR) &&
        parts_written(&before) & register_parts(decoded->row->reg) &&
        !(inputs_of(&before) & register_parts(decoded->row->reg));
    if (is_store ? stores_constant : does(after.row, OP_MULTIPLY)) return true;
    return own.as_byte || !next.as_byte || (is_store && !next.is_stored);
}

static void check_word_access(Machine *machine, const Decoded *decoded, const Region *region) {
    const Instruction *row = decoded->row;
    bool compares_pointer = row->operation == OP_COMPARE && row->reg >= REG_X && row->reg <= REG_S;
    bool is_unwritten = memory_content(machine, region->address) == CONTENT_DATA;
    if (compares_pointer && is_unwritten && region->kind == REGION_BYTES && region->length > 2) {
        mistake_report_at(machine, decoded->address, MISTAKE_MISSING_HASH, CAUSE_NONE,
                          region->address, 0);
    } else if (region->length == 1 && !is_meant_as_pair(machine, decoded, region->address)) {
        MistakeCause cause = row->operation == OP_STORE ? CAUSE_STORE
                             : compares_pointer         ? CAUSE_COMPARE
                                                        : CAUSE_NONE;
        mistake_report_at(machine, decoded->address, MISTAKE_WORD_ON_BYTE, cause, region->address,
                          0);
    }
}

// LDA count, after count FDB 5, gets the high byte: 0. That is no slip if the low one is used too.
static void check_byte_access(Machine *machine, const Decoded *decoded, const Region *region) {
    uint16_t address = region->address;
    bool is_small_word = region->kind == REGION_WORDS && region->length == 2 &&
                         memory_content(machine, address) == CONTENT_DATA &&
                         machine->memory[address] == 0 && machine->memory[address + 1] != 0;
    Operation operation = decoded->row->operation;
    if (!is_small_word || operation == OP_STORE || operation == OP_CLEAR) return;
    Uses own = uses_of(machine, address);
    if (own.as_word || own.as_value || uses_of(machine, address + 1).as_byte) return;
    mistake_report_at(machine, decoded->address, MISTAKE_BYTE_OF_WORD, CAUSE_NONE, address, 0);
}

// The address of a table is of use in a sum, but not that of a lone variable. A small or round
// number may equal one by chance.
static void check_immediate_word(Machine *machine, const Decoded *decoded) {
    Operation operation = decoded->row->operation;
    const Region *region = region_from(&machine->clues.regions, decoded->operand);
    bool is_lone_word =
        region && region->length == 2 && region->kind != REGION_CODE && region->address > 0xFF;
    if (!is_lone_word || (operation != OP_ADD && operation != OP_SUBTRACT) ||
        region->address % 0x100 == 0)
        return;
    if (uses_of(machine, region->address).as_word)
        mistake_report_at(machine, decoded->address, MISTAKE_EXTRA_HASH, CAUSE_NONE,
                          region->address, 0);
}

void check_operand(Machine *machine, const Decoded *decoded) {
    if (decoded->row->mode == MODE_IMMEDIATE16) check_immediate_word(machine, decoded);
    int address = named_address(machine, decoded);
    if (address == NOWHERE) return;
    const Region *region = region_at(&machine->clues.regions, address);
    const Device *device = bus_device_at(machine, address);
    if (device) {
        if (!region || device->spec.type != DEVICE_HC11) return;
        Mistake *mistake = mistake_report_at(machine, decoded->address, MISTAKE_ON_REGISTERS,
                                             CAUSE_NONE, address, 0);
        mistake_name_part(mistake, hc11_register_at(address - device->spec.address).name);
    } else if (reads_code_by_accident(machine, decoded->row, address)) {
        mistake_report_at(machine, decoded->address, MISTAKE_MISSING_HASH, CAUSE_NONE, address, 0);
    } else if (region && region->address == address && region->kind != REGION_CODE) {
        if (data_size(decoded->row) == 2) check_word_access(machine, decoded, region);
        if (data_size(decoded->row) == 1) check_byte_access(machine, decoded, region);
    }
}

#include "core/mistakes/code_reading.h"

#include "core/isa/effects.h"
#include "core/machine/memory.h"

Decoded code_at(const Machine *machine, uint16_t address) {
    if (memory_content(machine, address) != CONTENT_CODE)
        return (Decoded){.address = address, .length = 1};
    return decode_at(machine->chip, machine->memory, address);
}

Decoded code_before(const Machine *machine, uint16_t address) {
    int start = address;
    while (start > 0 && memory_content(machine, start - 1) == CONTENT_CODE) start--;
    for (Decoded each = code_at(machine, start); each.row && each.address < address;
         each = code_after(machine, &each)) {
        if (address_after(&each) == address) return each;
        if (address_after(&each) < each.address) break;
    }
    return (Decoded){0};
}

bool next_code(const Machine *machine, Decoded *decoded) {
    for (int address = decoded->address + decoded->length; address < MEMORY_SIZE; address++) {
        if (memory_content(machine, address) != CONTENT_CODE) continue;
        *decoded = code_at(machine, address);
        if (decoded->row) return true;
    }
    return false;
}

int named_address(const Machine *machine, const Decoded *decoded) {
    if (data_size(decoded->row) == 0) return NOWHERE;
    if (decoded->row->mode == MODE_DIRECT)
        return machine->registers[REG_DP] << 8 | (int)decoded->operand;
    return decoded->row->mode == MODE_EXTENDED ? (int)decoded->operand : NOWHERE;
}

bool names_device(const Machine *machine, const Decoded *decoded) {
    int address = named_address(machine, decoded);
    return address != NOWHERE && memory_content(machine, address) == CONTENT_DEVICE;
}

Uses uses_of(const Machine *machine, uint16_t address) {
    Uses uses = {0};
    for (Decoded each = {0}; next_code(machine, &each);) {
        bool is_pc_relative = each.row->mode == MODE_INDEXED && form_is_from_pc(each.form);
        uses.as_value |= is_pc_relative
                             ? each.target == address
                             : each.row->mode == MODE_IMMEDIATE16 && each.operand == address;
        if (named_address(machine, &each) != address) continue;
        *(data_size(each.row) == 1 ? &uses.as_byte : &uses.as_word) = true;
        uses.is_stored |= stores_data(each.row);
    }
    return uses;
}

// A search along all the ways from an instruction. What it has no time for counts as found.
typedef struct {
    const Machine *machine;
    int count;
    struct {
        uint16_t address;
        Parts parts;
    } seen[200];
} Walk;

// With no parts, it looks for a return.
static bool finds(Walk *walk, int address, Parts parts) {
    for (bool seeks_return = !parts; address != NOWHERE;) {
        for (int i = 0; i < walk->count; i++) {
            if (walk->seen[i].address == address && walk->seen[i].parts == parts) return false;
        }
        if (walk->count == sizeof walk->seen / sizeof *walk->seen) return true;
        walk->seen[walk->count].address = address;
        walk->seen[walk->count++].parts = parts;

        Decoded here = code_at(walk->machine, address);
        if (!here.row) return content_is_set(memory_content(walk->machine, address));
        Operation operation = here.row->operation;
        if (parts & parts_read(&here) || (parts && operation == OP_CALL)) return true;
        if (is_return(&here)) return seeks_return;
        parts &= ~parts_written(&here);
        if ((!parts && !seeks_return) || operation == OP_SOFTWARE_INTERRUPT ||
            operation == OP_STOP_CLOCK)
            return false;
        if (is_conditional(here.row) && finds(walk, target_of(&here), parts)) return true;
        address = may_go_to_next(&here) ? address_after(&here) : target_of(&here);
    }
    return true;
}

bool may_be_read(const Machine *machine, uint16_t address, Parts parts) {
    return parts && finds(&(Walk){machine}, address, parts);
}

bool may_return(const Machine *machine, uint16_t address) {
    return finds(&(Walk){machine}, address, 0);
}

bool counts_down(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    if (row->operation != OP_LOAD_ADDRESS)
        return row->operation == OP_DECREMENT || row->operation == OP_COUNT_DOWN;
    return decoded->form == FORM_OFFSET5 && decoded->postbyte & 0x10 &&
           postbyte_register(decoded->postbyte) == row->reg;
}

bool loop_has_call(const Machine *machine, const Decoded *branch) {
    for (Decoded each = code_at(machine, branch->target); each.address < branch->address;
         each = code_after(machine, &each)) {
        if (!each.row || each.row->operation == OP_CALL ||
            each.row->operation == OP_SOFTWARE_INTERRUPT)
            return true;
    }
    return false;
}

int open_call(const Machine *machine) {
    for (int at = stack_top_address(machine); at < MEMORY_SIZE; at++) {
        StackTag tag = stack_tag_at(machine->stack_tags, at);
        if (tag_kind(tag) == PUSHED_BY_NOBODY || tag_instruction(tag) == machine->exit_address)
            break;
        if (tag_kind(tag) == PUSHED_BY_CALL || tag_kind(tag) == PUSHED_BY_ENTRY)
            return tag_instruction(tag);
    }
    return NOWHERE;
}

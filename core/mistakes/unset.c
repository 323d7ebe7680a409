#include "core/mistakes/unset.h"

#include "core/devices/hc11/hc11.h"
#include "core/isa/effects.h"
#include "core/machine/memory.h"
#include "core/machine/mistake_log.h"
#include "core/mistakes/code_reading.h"

// ---- Registers

// A store is only saving a register if the program also loads it back from the same place.
static bool is_loaded_back(const Machine *machine, const Decoded *store) {
    for (int address = 0; address < MEMORY_SIZE; address++) {
        if (!content_is_runnable(memory_content(machine, address))) continue;
        Decoded load = decode_at(machine->chip, machine->memory, address);
        bool same_place = load.operand == store->operand && load.postbyte == store->postbyte;
        if (does(load.row, OP_LOAD) && load.row->reg == store->row->reg && same_place &&
            load.row->mode == store->row->mode) {
            return true;
        }
    }
    return false;
}

static bool only_saves(const Machine *machine, const Decoded *store) {
    Register base = postbyte_register(store->postbyte);
    bool pushes = store->row->mode == MODE_INDEXED && (base == REG_S || base == REG_U) &&
                  (store->form == FORM_DECREMENT1 || store->form == FORM_DECREMENT2);
    return pushes || is_loaded_back(machine, store);
}

// Which of the registers that a copy wrote got something unset.
static Parts unset_copies(const Decoded *decoded, Parts unset) {
    const Instruction *row = decoded->row;
    if (row->operation == OP_COMPLEMENT)
        return register_parts(row->reg) & unset; // a short way to set C
    bool copies = row->operation == OP_TRANSFER || row->operation == OP_EXCHANGE ||
                  (row->operation == OP_LOAD && row->mode == MODE_INHERENT);
    if (!copies) return 0;
    Register from = source_register(decoded);
    Register to = destination_register(decoded);
    // Some bits of CC always mean something, and D with one good half is often used for that half.
    Parts result = 0;
    if (from != REG_CC && !(register_parts(from) & ~unset)) result |= register_parts(to);
    if (to != REG_CC && !(register_parts(to) & ~unset) && row->operation == OP_EXCHANGE) {
        result |= register_parts(from);
    }
    bool is_zero = from == REG_ZERO || from == REG_ZERO_TWIN;
    return is_zero ? 0 : result;
}

// LDX #text and then TFR Y,X.
static bool is_wrong_way_round(const Machine *machine, const Decoded *copy, Parts overwritten) {
    Decoded before = code_at(machine, machine->clues.previous);
    return copy->row->operation != OP_EXCHANGE && copy->row->operation != OP_COMPLEMENT &&
           does(before.row, OP_LOAD) && register_parts(before.row->reg) == overwritten;
}

// What a stack cycle moves. W goes on with F first and comes off with E first.
static Parts moved_parts(const StepRecord *record, const BusCycle *cycle) {
    if (cycle->reg != REG_W) return register_parts(cycle->reg);
    bool is_second = cycle > record->bus && cycle[-1].reg == REG_W;
    return register_parts(is_second == (cycle->kind == BUS_WRITE) ? REG_E : REG_F);
}

// An unset register can be pushed and pulled freely, and is still unset afterwards. Returns the
// unset parts that the step pulled.
static Parts follow_through_stack(Machine *machine, const StepRecord *record, Parts unset) {
    Parts pulled = 0;
    for (int i = 0; i < record->bus_count; i++) {
        const BusCycle *cycle = &record->bus[i];
        StackTag *slot = &machine->stack_tags[cycle->address % STACK_TAG_SLOTS];
        // A handler may store a result into the frame, which takes it out of this count.
        if (cycle->purpose == FOR_DATA && cycle->kind == BUS_WRITE) *slot &= ~TAG_UNSET;
        if (cycle->purpose != FOR_STACK || cycle->reg == REG_CC) continue;
        Parts parts = moved_parts(record, cycle);
        if (cycle->kind == BUS_WRITE && parts & unset) *slot |= TAG_UNSET;
        StackTag tag = stack_tag_at(machine->stack_tags, cycle->address);
        if (cycle->kind == BUS_READ && tag & TAG_UNSET) pulled |= parts;
    }
    return pulled;
}

static void check_inputs(Machine *machine, const StepRecord *record, const Decoded *decoded) {
    // An opcode placed as data, to skip the code behind it, is not run for its result.
    if (memory_content(machine, record->address) == CONTENT_RUNNABLE &&
        memory_content(machine, record->address + record->length - 1) == CONTENT_CODE)
        return;
    Clues *clues = &machine->clues;
    const AddressFacts *address = &record->addressing;
    Parts in_address = address->known ? register_parts(address->base_register) |
                                            register_parts(address->offset_register)
                                      : 0;
    Parts in_result =
        decoded->row->operation == OP_COMPLEMENT ? 0 : inputs_of(decoded) & clues->unset;
    in_address &= clues->unset;
    if (in_result && decoded->row->operation == OP_STORE && only_saves(machine, decoded)) {
        clues->unset &= ~in_result; // it comes back by a load, and counts as set from then on
        in_result = 0;
    }
    if (!(in_address | in_result)) return;
    mistake_report(machine, MISTAKE_UNSET_REGISTER, in_address ? CAUSE_ADDRESS : CAUSE_NONE,
                   in_address ? in_address : in_result);
    clues->unset &= ~(in_address | in_result); // one slip, one report
}

void check_unset_registers(Machine *machine, const StepRecord *record, const Decoded *decoded) {
    Clues *clues = &machine->clues;
    if (!clues->unset) return;
    Parts unset = clues->unset;
    Parts still_unset = follow_through_stack(machine, record, unset);
    if (decoded->row) {
        check_inputs(machine, record, decoded);
        Parts copies = unset_copies(decoded, unset);
        if (copies && is_wrong_way_round(machine, decoded, copies)) {
            mistake_report(machine, MISTAKE_UNSET_REGISTER, CAUSE_LOAD,
                           parts_read(decoded) & unset);
        }
        still_unset |= copies;
    }
    clues->unset = (clues->unset & ~record->written) | still_unset;
}

// ---- Memory

// LDX $1000 is LDX #$1000 without its #: the second byte that it reads is no register.
OUT_OF_LINE static void check_register_base(Machine *machine) {
    Decoded load = latest_instruction(machine);
    if (does(load.row, OP_LOAD) && load.row->mode == MODE_EXTENDED &&
        (load.row->reg == REG_X || load.row->reg == REG_Y) && load.operand == HC11_REGISTERS) {
        mistake_report(machine, MISTAKE_UNSET_MEMORY, CAUSE_REGISTER_BASE, HC11_REGISTERS);
    }
}

// Whether the instruction names an address where it could have had a # and a value.
OUT_OF_LINE static bool could_be_immediate(const Machine *machine) {
    const Instruction *row = latest_instruction(machine).row;
    return row && operation_is_binary(row->operation) &&
           (row->mode == MODE_DIRECT || row->mode == MODE_EXTENDED);
}

void check_unset_memory(Machine *machine, uint16_t address, Purpose purpose) {
    Content content = memory_content(machine, address);
    if (!content_is_set(content) || content == CONTENT_DEVICE)
        machine->clues.loop.is_sampled = false; // it may be waiting
    if (content == CONTENT_DEVICE) {
        if (address == HC11_REGISTERS + 1 && hc11_is_fitted(machine)) check_register_base(machine);
        return;
    }
    // Erased EEPROM holds $FF on any board.
    bool is_unset = !content_is_set(content) && !memory_is_eeprom(machine, address);
    if (!is_unset || (purpose != FOR_DATA && purpose != FOR_POINTER)) return;
    // A read from the wrong page has been explained already.
    if (mistake_is_known(machine, MISTAKE_DIRECT_PAGE)) return;
    MistakeCause cause = could_be_immediate(machine) ? CAUSE_PLAIN_NUMBER : CAUSE_NONE;
    mistake_report(machine, MISTAKE_UNSET_MEMORY, cause, address);
}

void check_unset_stack(Machine *machine, uint16_t address) {
    // The first byte under the loader's return address: its stack is being used.
    bool on_loaders_stack = address == (uint16_t)(machine->exit_address - 3);
    if (on_loaders_stack && memory_content(machine, address) == CONTENT_EMPTY &&
        machine->clues.own_reset_vector) {
        mistake_report(machine, MISTAKE_UNSET_STACK, CAUSE_NONE, address);
    }
}

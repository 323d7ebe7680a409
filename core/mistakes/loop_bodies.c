#include "core/mistakes/loop_bodies.h"

#include "core/isa/effects.h"
#include "core/machine/memory.h"
#include "core/machine/mistake_log.h"
#include "core/mistakes/code_reading.h"

enum { LONGEST_BODY = 128 }; // in bytes

// The instructions of the loop that `branch` closes, without that branch: all, or from some
// address.
#define EACH_IN_LOOP(each, branch) EACH_FROM(each, (branch)->target, branch)
#define EACH_FROM(each, start, branch) \
    for (Decoded each = code_at(machine, start); (each).address < (branch)->address; \
         (each) = code_after(machine, &(each)))

static bool closes_short_loop(const Machine *machine, const Decoded *branch) {
    return does(branch->row, OP_BRANCH) && branch->target < branch->address &&
           branch->address - branch->target <= LONGEST_BODY && !loop_has_call(machine, branch);
}

static bool sets_constant(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    return row->operation == OP_CLEAR ? row->mode == MODE_INHERENT
                                      : row->operation == OP_LOAD && mode_is_immediate(row->mode);
}

// From a number, or from a variable that the program never changes.
static bool sets_fixed_value(const Machine *machine, const Decoded *decoded) {
    int variable = decoded->row->operation == OP_LOAD ? named_address(machine, decoded) : NOWHERE;
    if (variable == NOWHERE) return sets_constant(decoded);
    Uses uses = uses_of(machine, variable);
    return memory_content(machine, variable) == CONTENT_DATA && !uses.is_stored && !uses.as_value;
}

// The last of the few instructions above the loop that has to do with these parts. It has no row
// unless it writes them.
static Decoded set_before_loop(const Machine *machine, const Decoded *branch, Parts parts) {
    enum { FURTHEST = 4 };
    Decoded each = code_before(machine, branch->target);
    for (int i = 0;
         i < FURTHEST && each.row && may_go_to_next(&each) && each.row->operation != OP_CALL; i++) {
        if (parts_written(&each) & parts) return each;
        if (parts_read(&each) & parts) break;
        each = code_before(machine, each.address);
    }
    return (Decoded){0};
}

// ---- The counter

// Something in the loop gives the counter a new value, and nothing saves the old one.
static void check_counter(Machine *machine, const Decoded *count, const Decoded *branch) {
    Parts counter = register_parts(count->row->reg);
    Decoded start = set_before_loop(machine, branch, counter);
    bool start_is_lost = start.row && start.row->reg == count->row->reg &&
                         !may_be_read(machine, address_after(&start), counter);
    Decoded overwriter = {0};
    bool has_branched = false;
    EACH_IN_LOOP(each, branch) {
        if (each.address == count->address) break;
        Operation operation = each.row->operation;
        bool keeps_copy = operation == OP_PUSH || operation == OP_PULL ||
                          operation == OP_EXCHANGE || operation == OP_TRANSFER;
        if (keeps_copy && (parts_read(&each) | parts_written(&each)) & counter) return;
        has_branched = has_branched || target_of(&each) != NOWHERE;
        if (!(parts_written(&each) & counter) || (overwriter.row && start_is_lost)) continue;
        bool is_wider = register_size(each.row->reg) > register_size(count->row->reg);
        bool is_last = address_after(&each) == count->address;
        if (overwriter.row || has_branched ||
            (operation != OP_LOAD && !is_wider && !sets_constant(&each)))
            return;
        if (is_last && operation == OP_LOAD && !sets_constant(&each)) return; // a test for 1
        overwriter = each;
    }
    if (!overwriter.row) return;
    int variable = named_address(machine, &overwriter);
    if (names_device(machine, &overwriter) ||
        (variable != NOWHERE && uses_of(machine, variable).is_stored))
        return;
    bool sets_up = sets_constant(&overwriter) ||
                   (variable != NOWHERE && overwriter.row->reg == count->row->reg);
    if (sets_up) {
        mistake_report_at(machine, overwriter.address, MISTAKE_COUNTER_LOST, CAUSE_LOAD, counter,
                          count->address);
    } else {
        mistake_report_at(machine, count->address, MISTAKE_COUNTER_LOST, CAUSE_NONE, counter,
                          overwriter.address);
    }
}

// A second loop counts on from the 0 that the first has left. That is a way to get 256 turns, but
// not over a table that is shorter.
static void check_spent_counter(Machine *machine, const Decoded *count, const Decoded *branch) {
    Register reg = count->row->reg;
    Decoded start = set_before_loop(machine, branch, register_parts(reg));
    if ((reg != REG_A && reg != REG_B) || machine->registers[reg] != 0 || !start.row ||
        !counts_down(&start))
        return;
    for (Register pointer = REG_X; pointer <= REG_U; pointer++) {
        const PointerClue *clue = &machine->clues.pointers[pointer];
        if (clue->state != POINTER_IN_TABLE || clue->table_length > 0xFF) continue;
        EACH_IN_LOOP(each, branch) {
            if (!(address_parts(&each) & register_parts(pointer))) continue;
            mistake_report_at(machine, branch->target, MISTAKE_COUNTER_LOST, CAUSE_AGAIN,
                              register_parts(reg), start.address);
            return;
        }
    }
}

// ---- What should last from turn to turn

static bool accumulates(Operation operation) {
    return (operation >= OP_ADD && operation <= OP_SUBTRACT_CARRY) || operation == OP_INCREMENT ||
           operation == OP_XOR;
}

// A register is set, added to or moved on, and not looked at again before the next turn sets it
// anew.
static void check_total(Machine *machine, const Decoded *reset, const Decoded *branch) {
    Parts total = register_parts(reset->row->reg);
    uint16_t addition = 0;
    bool is_pointer = false;
    EACH_FROM(each, address_after(reset), branch) {
        Operation operation = each.row->operation;
        int target = target_of(&each);
        if (target != NOWHERE && (addition || target <= each.address)) return;
        if (!((parts_read(&each) | parts_written(&each)) & total) ||
            (!addition && operation_only_tests(operation)))
            continue;
        if (address_parts(&each) & total && data_size(each.row) > 0) {
            if (addition || is_pointer) return;
            is_pointer = true;
            if (each.row->mode == MODE_INDEXED && each.form <= FORM_DECREMENT2)
                addition = each.address;
            continue;
        }
        bool steps = operation == OP_COUNT_UP ||
                     (operation == OP_LOAD_ADDRESS && address_parts(&each) == total);
        if (!(is_pointer ? steps : accumulates(operation)) ||
            !(register_parts(each.row->reg) & total))
            return;
        if (may_be_read(machine, address_after(&each),
                        parts_written(&each) & flag_parts(FLAG_N | FLAG_Z | FLAG_C)))
            return;
        addition = each.address;
    }
    if (addition)
        mistake_report_at(machine, reset->address, MISTAKE_TOTAL_RESET, CAUSE_NONE, total,
                          addition);
}

// The same for a variable: each turn clears it, then reads it, and stores it last of all.
static void check_total_in_memory(Machine *machine, const Decoded *reset, const Decoded *branch) {
    int total = named_address(machine, reset);
    if (total == NOWHERE || names_device(machine, reset)) return;
    int reads = 0;
    uint16_t store = 0;
    EACH_FROM(each, address_after(reset), branch) {
        int target = target_of(&each);
        if (target != NOWHERE && (store || target <= branch->address)) return;
        if (named_address(machine, &each) != total) continue;
        if (store) return;
        reads += each.row->operation != OP_STORE;
        if (stores_data(each.row)) store = each.address;
    }
    if (store && reads)
        mistake_report_at(machine, reset->address, MISTAKE_TOTAL_RESET, CAUSE_STORE, total, store);
}

// A sum that goes from its last byte to its first, and has its carry cleared for each of them.
static void check_carry_cleared(Machine *machine, const Decoded *clear, const Decoded *branch) {
    uint16_t sum = 0;
    bool goes_down = false;
    EACH_IN_LOOP(each, branch) {
        Operation operation = each.row->operation;
        if (parts_read(&each) & flag_parts(FLAG_C) && operation != OP_DECIMAL_ADJUST &&
            each.address != clear->address) {
            if (sum || !operation_takes_carry(operation) || !address_parts(&each)) return;
            sum = each.address;
        }
        goes_down |= (counts_down(&each) && register_size(each.row->reg) == 2) ||
                     (each.row->mode == MODE_INDEXED && each.form == FORM_DECREMENT1);
    }
    if (sum && goes_down)
        mistake_report_at(machine, clear->address, MISTAKE_CARRY_LOST, CAUSE_COMPARE, 0, sum);
}

// ---- The pointer

// The loop reads the first entry of a table through a pointer, and nothing in it moves that on.
static void check_pointer_moves(Machine *machine, const Decoded *branch, Register reg) {
    const PointerClue *clue = &machine->clues.pointers[reg];
    if (clue->state != POINTER_IN_TABLE || clue->table_length < 3 ||
        machine->registers[reg] != clue->table)
        return;
    const Region *table = region_from(&machine->clues.regions, clue->table);
    if (table->kind == REGION_CODE || table->kind == REGION_RESERVED) return;
    uint16_t read = 0;
    EACH_IN_LOOP(each, branch) {
        int target = target_of(&each);
        if (parts_written(&each) & register_parts(reg) ||
            (target != NOWHERE && target < branch->target))
            return;
        if (!(parts_read(&each) & register_parts(reg))) continue;
        bool has_no_offset = each.row->mode == MODE_INDEXED
                                 ? each.form == FORM_NO_OFFSET ||
                                       (each.form == FORM_OFFSET5 && !(each.postbyte & 0x1F))
                                 : each.operand == 0;
        if (!address_parts(&each) || !has_no_offset || data_size(each.row) == 0 ||
            stores_data(each.row))
            return;
        if (!read) read = each.address;
    }
    // An inner loop may work on one entry, and leave the next to the loop around it.
    for (Decoded each = {0}; read && next_code(machine, &each);) {
        int target = target_of(&each);
        if (each.address > branch->address && target != NOWHERE && target <= branch->target &&
            target > clue->loaded_by)
            return;
    }
    if (read)
        mistake_report_at(machine, read, MISTAKE_POINTER_STAYS, CAUSE_NONE, register_parts(reg),
                          clue->table);
}

void check_loop_body(Machine *machine, const Decoded *decoded) {
    enum { NOT_EQUAL = 0x6 };
    if (counts_down(decoded) && decoded->row->reg != REG_NONE) {
        Decoded branch = code_after(machine, decoded);
        if (!closes_short_loop(machine, &branch) ||
            branch_condition(branch.row->opcode) != NOT_EQUAL)
            return;
        check_counter(machine, decoded, &branch);
        check_spent_counter(machine, decoded, &branch);
    } else if (closes_short_loop(machine, decoded)) {
        EACH_IN_LOOP(each, decoded) {
            Operation operation = each.row->operation;
            if (target_of(&each) != NOWHERE) break;
            if (sets_fixed_value(machine, &each)) check_total(machine, &each, decoded);
            if (operation == OP_CLEAR) check_total_in_memory(machine, &each, decoded);
            if (operation == OP_CLEAR_FLAGS && parts_written(&each) & flag_parts(FLAG_C))
                check_carry_cleared(machine, &each, decoded);
        }
        for (Register reg = REG_X; reg <= REG_U; reg++) check_pointer_moves(machine, decoded, reg);
    }
}

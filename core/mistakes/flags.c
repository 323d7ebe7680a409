#include "core/mistakes/flags.h"

#include "core/isa/effects.h"
#include "core/machine/mistake_log.h"
#include "core/mistakes/code_reading.h"

enum { TESTED_FLAGS = FLAG_N | FLAG_Z | FLAG_V | FLAG_C, FURTHEST_BRANCH = 4 };

// Between a compare and the branch that follows it, something else sets the flags.
static void check_compare(Machine *machine, const Decoded *compare) {
    Parts own = parts_written(compare) & flag_parts(TESTED_FLAGS);
    Parts left = own;
    uint16_t overwriter = 0;
    Decoded next = code_after(machine, compare);
    for (int i = 0; i < FURTHEST_BRANCH && next.row && next.row->operation != OP_BRANCH; i++) {
        Operation operation = next.row->operation;
        if (parts_read(&next) & own || !runs_on(&next) || is_conditional(next.row) ||
            operation == OP_CALL || operation_only_tests(operation)) {
            return;
        }
        if (parts_written(&next) & left & flag_parts(FLAG_Z | FLAG_C) && left & flag_parts(FLAG_Z))
            overwriter = next.address;
        left &= ~parts_written(&next);
        next = code_after(machine, &next);
    }
    if (!overwriter || !does(next.row, OP_BRANCH)) return;
    Parts tested = parts_read(&next) & own;
    // The carry may be kept for later, while the branch is about something else.
    if (!(tested & ~left) || (!(tested & left) && may_be_read(machine, next.address, left))) return;
    mistake_report_at(machine, overwriter, MISTAKE_FLAGS_LOST, CAUSE_NONE, next.address,
                      compare->address);
}

// LDAA 0,Y or DECB, then INY, then BEQ: the branch is surely meant for the first, and tests the
// pointer.
static void check_step_before_branch(Machine *machine, const Decoded *first) {
    Decoded step = code_after(machine, first);
    Decoded branch = code_after(machine, &step);
    if (!step.row || !does(branch.row, OP_BRANCH)) return;
    if (branch_flags(branch.row->opcode) != FLAG_Z || !(flags_written(step.row) & FLAG_Z)) return;
    Parts stepped = register_parts(step.row->reg);
    Parts result = register_parts(first->row->reg);
    bool steps_pointer =
        (stepped & address_parts(first) || (counts_down(first) && !(stepped & result))) &&
        (step.row->operation == OP_COUNT_UP ||
         (step.row->operation == OP_LOAD_ADDRESS && step.form == FORM_OFFSET5 &&
          !(step.postbyte & 0x10)));
    bool counts = first->row->operation == OP_LOAD && step.row->operation == OP_INCREMENT &&
                  !(stepped & result) && !may_be_read(machine, step.address, result);
    if (!steps_pointer && !counts) return;
    mistake_report_at(machine, step.address, MISTAKE_FLAGS_LOST, CAUSE_NONE, branch.address,
                      first->address);
}

void check_flags_last(Machine *machine, const Decoded *decoded) {
    const Instruction *row = decoded->row;
    // A device may be read only to clear its flag, and an indexed test only to move the pointer.
    bool has_side_effect =
        names_device(machine, decoded) || (row->operation == OP_TEST && address_parts(decoded));
    if (operation_only_tests(row->operation) && !has_side_effect) check_compare(machine, decoded);
    if (row->operation == OP_LOAD ? address_parts(decoded) : row->operation == OP_DECREMENT)
        check_step_before_branch(machine, decoded);
}

static Decoded writer_of(const Machine *machine, uint8_t flag) {
    return code_at(machine, machine->clues.writers[part_index(flag_parts(flag))]);
}

// Whether it can have been put there for its flags, and not only for its result.
static bool is_run_for_flags(Operation operation) {
    return operation_only_tests(operation) || operation == OP_SUBTRACT ||
           operation == OP_SUBTRACT_CARRY ||
           (operation >= OP_SHIFT_LEFT && operation <= OP_DECREMENT) || operation == OP_SET_FLAGS ||
           operation == OP_CLEAR_FLAGS || operation == OP_PULL || operation == OP_TRANSFER ||
           operation == OP_COUNT_DOWN || operation == OP_LOAD_ADDRESS;
}

// DECB then BCC, or LEAU -1,U then BNE: a counter that its own branch cannot see.
static void check_branch(Machine *machine, const Decoded *branch) {
    const Clues *clues = &machine->clues;
    uint8_t tested = branch_flags(branch->row->opcode);
    uint8_t flag = tested & FLAG_C ? FLAG_C : tested & FLAG_N ? FLAG_N : tested & FLAG_Z;
    if (!flag || clues->writers[part_index(flag_parts(flag))] == clues->previous) return;
    Decoded count = code_at(machine, clues->previous);
    if (!count.row || address_after(&count) != branch->address || count.row->reg == REG_S) return;
    if (!counts_down(&count)) return;

    Decoded writer = writer_of(machine, flag);
    bool loops = branch->target <= branch->address;
    bool is_before_loop = loops &&
                          (writer.address < branch->target || writer.address > branch->address) &&
                          !loop_has_call(machine, branch);
    if (writer.row && !is_before_loop && is_run_for_flags(writer.row->operation)) return;
    // A pointer that goes down a table is no counter.
    bool is_pointer =
        register_size(count.row->reg) == 2 &&
        clues->pointers[count.row->reg <= REG_U ? count.row->reg : REG_D].state != POINTER_FRESH;
    if (!is_before_loop &&
        (is_pointer || (!loops && writer.row && writer.row->operation != OP_CLEAR &&
                        writer.row->operation != OP_STORE)))
        return;
    mistake_report_at(machine, branch->address, MISTAKE_FLAG_NOT_SET, CAUSE_NONE, flag_parts(flag),
                      count.address);
}

// ADDA #0 where ADCA #0 was meant; and a compare between two additions of a long sum.
static void check_carry(Machine *machine, const Decoded *sum) {
    const Instruction *row = sum->row;
    bool takes_carry = operation_takes_carry(row->operation);
    bool adds_nothing = !takes_carry && row->mode == MODE_IMMEDIATE8 && sum->operand == 0;
    if (!adds_nothing && !(takes_carry && address_parts(sum))) return;
    Decoded writer = writer_of(machine, FLAG_C);
    if (!writer.row) return;
    if (adds_nothing) {
        Operation source = writer.row->operation;
        bool gives_carry =
            source == row->operation || (source >= OP_SHIFT_LEFT && source <= OP_ROTATE_RIGHT);
        bool continues_sum =
            gives_carry && writer.address < sum->address &&
            !may_be_read(machine, address_after(sum),
                         flag_parts(source == row->operation ? FLAG_C : TESTED_FLAGS));
        if (continues_sum)
            mistake_report_at(machine, sum->address, MISTAKE_CARRY_LOST, CAUSE_NONE, 0,
                              writer.address);
        return;
    }
    Decoded branch = code_after(machine, &writer);
    bool ends_turn = operation_only_tests(writer.row->operation) && writer.address > sum->address &&
                     branch.row && is_conditional(branch.row) && branch.target <= sum->address;
    // Each turn hands its carry on to the next, unless something in between uses it up.
    for (Decoded each = code_after(machine, sum);
         ends_turn && each.row && each.address < writer.address;
         each = code_after(machine, &each)) {
        ends_turn =
            !(parts_read(&each) & flag_parts(FLAG_C)) || each.row->operation == OP_DECIMAL_ADJUST;
    }
    if (ends_turn)
        mistake_report_at(machine, writer.address, MISTAKE_CARRY_LOST, CAUSE_COMPARE, 0,
                          sum->address);
}

void check_flags_used(Machine *machine, const Decoded *decoded) {
    Operation operation = decoded->row->operation;
    if (operation == OP_BRANCH) check_branch(machine, decoded);
    if (operation >= OP_ADD && operation <= OP_SUBTRACT_CARRY) check_carry(machine, decoded);
}

#include "core/mistakes/stack.h"

#include "core/boards/boards.h"
#include "core/boards/monitor.h"
#include "core/isa/effects.h"
#include "core/machine/memory.h"
#include "core/mistakes/code_reading.h"
#include "core/mistakes/control_flow.h"

static StackTag tag_of(const Machine *machine, int address) {
    return stack_tag_at(machine->stack_tags, address);
}

// ---- Returns

// A monitor starts the code that it has put in RAM by pushing a frame of its own making.
static bool resumed_made_up_frame(const Machine *machine) {
    uint16_t part_of_pc = machine->registers[REG_S] - 1;
    return does(latest_instruction(machine).row, OP_RESUME) &&
           tag_kind(tag_of(machine, part_of_pc)) == PUSHED_TO_SAVE &&
           tag_kind(tag_of(machine, machine->clues.odd_return_from)) == PUSHED_TO_SAVE;
}

// A return that finds no call's tag is fine if it lands on code: that is a jump by RTS. But bytes
// that were never set, or never one word, can land there by accident.
static bool return_went_astray(Machine *machine) {
    uint16_t pc = machine->registers[REG_PC];
    Content here = memory_content(machine, pc);
    if (pc == machine->exit_address || board_is_monitor_entry(machine->board, pc)) return false;
    if (monitor_routine_at(machine, pc)) return false;
    if (!content_is_set(memory_content(machine, machine->clues.odd_return_from))) return true;
    if (here == CONTENT_STORED && resumed_made_up_frame(machine)) return false;
    if (!content_is_runnable(here) && accept_as_code(machine, pc, false)) return false;
    if (here != CONTENT_CODE) return here != CONTENT_RUNNABLE && here != CONTENT_DEVICE;
    StackTag top = tag_of(machine, machine->clues.odd_return_from);
    StackTag next = tag_of(machine, machine->clues.odd_return_from + 1);
    if (does(latest_instruction(machine).row, OP_RESUME)) return tag_starts_frame(next);
    return tag_kind(top) == PUSHED_BY_CALL || tag_starts_frame(top) ||
           tag_starts_return_address(next);
}

static void report_unbalanced_stack(Machine *machine) {
    const Clues *clues = &machine->clues;
    StackTag top = tag_of(machine, clues->odd_return_from);
    StackTag taken = tag_of(machine, (uint16_t)(clues->odd_return_from - 1));
    int jump = clues->entering_jump;

    MistakeCause cause = jump >= 0 ? CAUSE_BRANCH : CAUSE_NO_CALL;
    uint16_t culprit = tag_instruction(top);
    if (tag_kind(taken) == PULLED_TOO_FAR) {
        cause = CAUSE_PULL;
        culprit = tag_instruction(taken);
    } else if (tag_kind(top) == PUSHED_TO_SAVE || tag_kind(top) == PUSHED_AS_ROOM) {
        cause = CAUSE_PUSH;
    } else if (tag_starts_frame(top)) {
        cause = CAUSE_RTS_IN_HANDLER;
    } else if (tag_starts_return_address(top)) {
        cause = CAUSE_RTI_IN_SUBROUTINE;
    } else {
        culprit = jump;
    }
    Mistake *mistake =
        mistake_report(machine, MISTAKE_UNBALANCED_STACK, cause, machine->registers[REG_PC]);
    if (!mistake) return;
    mistake->culprit = culprit;
    // The line to mend gets a remark of its own.
    if (cause == CAUSE_BRANCH) check_way_back(machine);
    if ((cause == CAUSE_PUSH || cause == CAUSE_PULL) && culprit != mistake->address) {
        mistake_report_at(machine, culprit, MISTAKE_UNMATCHED, cause, 0, mistake->address);
    }
}

bool check_return(Machine *machine) {
    if (!return_went_astray(machine)) return false;
    report_unbalanced_stack(machine);
    return true;
}

// ---- Branches, in case a return later finds no call

// How surely the code at an address starts a routine: by what stands before it.
typedef enum { START_UNLIKELY, START_LIKELY, START_CERTAIN } RoutineStart;

static RoutineStart routine_start_at(const Machine *machine, uint16_t address) {
    enum { RTS = 0x39, RTI = 0x3B, SWI = 0x3F, BRA = 0x20 };
    uint8_t before = machine->memory[(uint16_t)(address - 1)];
    if (memory_content(machine, address - 1) != CONTENT_CODE) return START_LIKELY;
    if (before == RTS || before == RTI || before == SWI) return START_CERTAIN;
    bool after_loop = machine->memory[(uint16_t)(address - 2)] == BRA && before >= 0x80;
    return after_loop ? START_LIKELY : START_UNLIKELY;
}

// A routine's own branches come after the one that entered it, and must not take the blame.
void note_jump(Machine *machine, const StepRecord *record) {
    Clues *clues = &machine->clues;
    uint16_t target = machine->registers[REG_PC];
    bool is_loop = target <= record->address && target == clues->entered_at;
    RoutineStart start = routine_start_at(machine, target);
    if (clues->entering_jump >= 0 &&
        (is_loop || start < routine_start_at(machine, clues->entered_at)))
        return;
    if (start == START_UNLIKELY && target <= record->address) return;
    clues->entering_jump = record->address;
    clues->entered_at = target;
}

// The line after the jump has no label, so only a return could ever have reached it.
void check_way_back(Machine *machine) {
    const Clues *clues = &machine->clues;
    if (clues->entering_jump < 0 || clues->regions.count == MOST_REGIONS) return;
    Decoded jump = code_at(machine, clues->entering_jump);
    Decoded after = code_after(machine, &jump);
    if (!jump.row || !always_jumps(jump.row) || !after.row ||
        region_from(&clues->regions, after.address))
        return;
    bool is_idle = always_jumps(after.row) && target_of(&after) == after.address;
    const Instruction *before = code_before(machine, jump.address).row;
    bool may_be_table =
        region_from(&clues->regions, jump.address) || !before || always_jumps(before);
    if (!may_go_to_next(&after) && !is_idle && may_be_table) return;
    mistake_report_at(machine, jump.address, MISTAKE_NO_WAY_BACK, CAUSE_NONE, clues->entered_at,
                      machine->last_address);
}

// ---- What is on the stack

// Each of two pulls in a row takes what was pushed for the other. Straight after the pushes, that
// is a way to exchange them.
static void check_pull_order(Machine *machine, const StepRecord *record, const Decoded *pull) {
    const BusCycle *first = record->bus;
    while (first < record->bus + record->bus_count && first->purpose != FOR_STACK) first++;
    if (first == record->bus + record->bus_count) return;
    StackTag top = tag_of(machine, first->address);
    Register pushed = tag_register(top);
    if (tag_kind(top) != PUSHED_TO_SAVE || pushed == first->reg) return;
    StackTag below = tag_of(machine, first->address + register_size(pushed));
    if (register_size(pushed) == 1 && tag_register(below) != first->reg)
        below = tag_of(machine, first->address + 2);
    if (tag_kind(below) != PUSHED_TO_SAVE || tag_register(below) != first->reg) return;

    if (tag_instruction(below) == tag_instruction(top) &&
        register_size(pushed) != register_size(first->reg))
        return;
    Decoded next = code_after(machine, pull);
    Parts pulled = parts_written(pull) | (does(next.row, OP_PULL) ? parts_written(&next) : 0);
    Decoded push = code_at(machine, tag_instruction(top));
    if (!(pulled & register_parts(pushed)) || !push.row || address_after(&push) == pull->address)
        return;
    Parts both = register_parts(pushed) | register_parts(first->reg);
    mistake_report_at(machine, pull->address, MISTAKE_PULL_ORDER, CAUSE_NONE, both, push.address);
}

// A routine reads its return address to find data behind its call, or to change it. With arguments
// on the stack and plain code behind the call, it has forgotten that the address lies in between.
static void check_argument(Machine *machine, uint16_t address, int size) {
    int start = address + size - 1;
    if (tag_kind(tag_of(machine, address)) == PUSHED_BY_CALL) start = address;
    StackTag tag = tag_of(machine, start);
    if (tag_kind(tag) != PUSHED_BY_CALL || start < stack_top_address(machine)) return;
    start -= (tag & TAG_LOW_BYTE) != 0;
    Decoded call = code_at(machine, tag_instruction(tag));
    StackTag argument = tag_of(machine, start + 2);
    if (!call.row || !code_after(machine, &call).row || tag_kind(argument) != PUSHED_TO_SAVE)
        return;
    Decoded push = code_at(machine, tag_instruction(argument));
    if (!push.row || address_after(&push) != call.address) return;
    // One that removes its own arguments moves the address up over them.
    Decoded read = code_at(machine, machine->last_address);
    bool is_whole = does(read.row, OP_LOAD) && size == 2 && start == address;
    Decoded use = code_after(machine, &read);
    for (int i = 0; is_whole && i < 4 && use.row; i++, use = code_after(machine, &use)) {
        bool stores_it = use.row->operation == OP_STORE && use.row->reg == read.row->reg &&
                         address_parts(&use) == address_parts(&read);
        if (stores_it || (use.row->operation == OP_JUMP && address_parts(&use))) return;
    }
    mistake_report_at(machine, machine->last_address, MISTAKE_READS_RETURN, CAUSE_NONE, address,
                      call.address);
}

// The stack has gone down through address 0.
static void check_overflow(Machine *machine, const StepRecord *record) {
    enum { NEAR = 16 };
    bool has_wrapped = machine->registers[REG_S] > 0xFFFF - NEAR &&
                       memory_content(machine, NEAR) == CONTENT_STORED &&
                       tag_kind(tag_of(machine, NEAR)) != PUSHED_BY_NOBODY;
    if (has_wrapped)
        mistake_report_at(machine, record->address, MISTAKE_STACK_OVERFLOW, CAUSE_NONE, 0, 0);
}

void check_stack_use(Machine *machine, const StepRecord *record, const Decoded *decoded) {
    const Instruction *row = decoded->row;
    if (row->operation == OP_CALL || row->operation == OP_PUSH) check_overflow(machine, record);
    if (row->operation == OP_PULL) {
        check_pull_order(machine, record, decoded);
    } else if (operation_is_binary(row->operation) && record->addressing.known &&
               record->addressing.change == 0) {
        check_argument(machine, record->addressing.effective, data_size(row));
    }
}

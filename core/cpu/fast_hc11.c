// The fast form (fast.h) of the 68HC11.
#include "core/cpu/fast.h"

#include "core/cpu/hc11.h"

static const Route ROUTES[ISA_SLOTS] = {
#define ROW(opcode, name, mode, operation, ...) \
    [SLOT_OF(opcode)] = ROUTE_OF(opcode, MODE_##mode, OP_##operation, false),
#include "core/isa/isa_hc11.def"
#undef ROW
    [0x18] = IS_PREFIX | SLOT_OF(0x1800),
    [0x1A] = IS_PREFIX | SLOT_OF(0x1A00),
    [0xCD] = IS_PREFIX | SLOT_OF(0xCD00),
};

// For BRSET and BRCLR, whose mask and offset are still to be fetched.
INLINE bool branches_to_itself(const Cpu *cpu) {
    Cpu ahead = *cpu;
    fetch_operand(&ahead, 1);
    return relative_address(&ahead, 1) == own_address(cpu);
}

INLINE bool is_fast(const Cpu *cpu, const Instruction *row) {
    uint32_t top = hc11_stack_top(cpu);
    switch (row->operation) {
    case OP_COUNT_UP:
    case OP_COUNT_DOWN:
    case OP_DIVIDE:
    case OP_DIVIDE_FRACTION: return true;
    case OP_PUSH: return can_push(cpu, top, register_size(row->other));
    case OP_PULL: return can_pull(cpu, top, register_size(row->other));
    case OP_RESUME: return can_resume(cpu, top, HC11_FRAME_BYTES);
    case OP_SET_BITS:
    case OP_CLEAR_BITS: return is_plain(cpu, cpu->address, 1, WATCH_READ | WATCH_WRITE);
    case OP_BRANCH_IF_SET:
    case OP_BRANCH_IF_CLEAR:
        return is_plain(cpu, cpu->address, 1, WATCH_READ) && !branches_to_itself(cpu);
    default: return is_fast_everywhere(cpu, row, top);
    }
}

INLINE Stage try_row(Cpu *cpu, const Instruction *row) {
    if (mode_is_relative(row->mode)) hc11_find_address(cpu, row->mode);
    if (!is_fast(cpu, row)) return STAGE_OPERATION;
    hc11_execute_common(cpu, row);
    return STAGE_DONE;
}

// NOLINTNEXTLINE(readability-function-size): it holds a case for every row
INLINE Stage try_case(Cpu *cpu, Route which_switch, uint32_t slot) {
    switch (slot) {
#define ROW(opcode, ...) \
    case SLOT_OF(opcode): { \
        static const Instruction row = ROW_HC11(opcode, __VA_ARGS__); \
        if (has_case_in(which_switch, ROUTES, SLOT_OF(opcode))) return try_row(cpu, &row); \
        break; \
    }
#include "core/isa/isa_hc11.def"
#undef ROW
    default: break;
    }
    __builtin_unreachable();
}

INLINE void find_address(Cpu *cpu, Route route) {
    if (route & BY_INDEX) {
        hc11_find_address(cpu, MODE_INDEXED_X);
    } else if (route & BY_EXTENDED) {
        hc11_find_address(cpu, MODE_EXTENDED);
    } else if (route & BY_DIRECT) {
        hc11_find_address(cpu, MODE_DIRECT);
    } else if (route & BY_INDEX_Y) {
        hc11_find_address(cpu, MODE_INDEXED_Y);
    }
}

INLINE Stage try_instruction(Cpu *cpu) {
    uint32_t opcode = fetch_first_byte(cpu);
    Route route = ROUTES[opcode];
    if (route & TO_BRANCHES) return try_case(cpu, TO_BRANCHES, opcode);
    if (route & TO_SIMPLE) return try_case(cpu, TO_SIMPLE, opcode);
    if (route & BY_INDEX) {
        hc11_find_address(cpu, MODE_INDEXED_X);
    } else if (route & BY_EXTENDED) {
        hc11_find_address(cpu, MODE_EXTENDED);
    } else if (route & IS_PREFIX) {
        route = ROUTES[(route & ROUTE_SLOT) | fetch(cpu, FOR_OPCODE)];
        if (route & TO_PREFIXED) return try_case(cpu, TO_PREFIXED, route & ROUTE_SLOT);
        if (!route) return STAGE_ADDRESS;
        find_address(cpu, route);
    } else if (route) {
        hc11_find_address(cpu, MODE_DIRECT);
    } else {
        return STAGE_ADDRESS;
    }
    return try_case(cpu, TO_ADDRESSED, route & ROUTE_SLOT);
}

Stage fast_hc11(Cpu *shared) { return run_fast(shared); }

bool fast_frame_hc11(Cpu *shared, const Interrupt *interrupt) {
    (void)interrupt;
    Cpu cpu = take_over(shared);
    if (!can_push_run(&cpu, hc11_stack_top(&cpu), HC11_FRAME_BYTES)) return false;
    hc11_stack_for_interrupt(&cpu);
    hand_back(shared, &cpu);
    return true;
}

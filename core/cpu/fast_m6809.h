// The fast form (fast.h) of the 6809 and 6309. It is compiled for each, by IS_6309, so that the
// 6809 pays nothing for the other's instructions and native mode.
#pragma once

#include "core/cpu/fast.h"

#include "core/cpu/m6809.h"

// BAND and its kin find their own address, and so are left to the recording form.
#define IS_ON_BITS(operation) ((operation) >= OP_COMBINE_BIT && (operation) <= OP_STORE_BIT)
#define HAS_MASK(operation) ((operation) >= OP_OR_MASK && (operation) <= OP_TEST_MASK)

// RTI; LEAS, which tags the bytes that it passes; and the 6309's masks, and its long operations on
// memory.
// clang-format off
#define IS_BULKY(opcode, mode, operation, reg, chip) \
    ((chip) == 6309 ? (opcode) <= 0xFF || ((operation) > OP_STORE && ADDRESSING_OF(mode)) : \
                      (operation) == OP_RESUME || ((operation) == OP_LOAD_ADDRESS && (reg) == REG_S))

#define ROUTE_6809(opcode, mode, operation, reg, chip) \
    (IS_ON_BITS(operation) || ((chip) == 6309 && !IS_6309) ? 0 : \
     ROUTE_OF(opcode, mode, operation, IS_BULKY(opcode, mode, operation, reg, chip)) | \
     (HAS_MASK(operation) ? AFTER_MASK : 0))

static const Route ROUTES[ISA_SLOTS] = {
#define ROW(opcode, name, mode, operation, reg, other, cycles, native, flags, chip) \
    [SLOT_OF(opcode)] = ROUTE_6809(opcode, MODE_##mode, OP_##operation, REG_##reg, chip),
#include "core/isa/isa_6809.def"
#undef ROW
    [0x10] = IS_PREFIX | SLOT_OF(0x1000),
    [0x11] = IS_PREFIX | SLOT_OF(0x1100),
};
// clang-format on

INLINE bool can_divide(const Cpu *cpu, const Instruction *row) {
    int size = register_size(row->reg) / 2;
    Cpu ahead = *cpu;
    return can_reach_operand(cpu, row, size, WATCH_READ) &&
           m6809_operand(&ahead, row->mode, size) != 0;
}

INLINE bool can_move_registers(const Cpu *cpu, const Instruction *row) {
    uint32_t top = get_register(cpu, row->reg);
    int size = row->mode == MODE_LIST ? listed_bytes(next_byte(cpu)) : register_size(row->other);
    if (row->operation == OP_PULL) return is_plain_run(cpu, top, size, WATCH_READ);
    return can_push_run(cpu, top, size);
}

INLINE int frame_size(const Cpu *cpu, uint32_t top) {
    if (!(*byte_at(cpu, top) & FLAG_E)) return listed_bytes(LIST_CC | LIST_PC);
    return listed_bytes(0xFF) + (cpu->emulating ? 0 : register_size(REG_W));
}

INLINE bool is_fast(const Cpu *cpu, const Instruction *row) {
    uint32_t top = get_register(cpu, REG_S);
    if (row->mode == MODE_PAIR) return is_ordinary_pair(cpu, next_byte(cpu));
    if (HAS_MASK(row->operation)) return can_reach_operand(cpu, row, 1, WATCH_READ | WATCH_WRITE);
    switch (row->operation) {
    case OP_LOAD_ADDRESS:
    case OP_SIGN_EXTEND: return true;
    case OP_PUSH:
    case OP_PULL: return can_move_registers(cpu, row);
    case OP_MULTIPLY_SIGNED: return can_reach_operand(cpu, row, 2, WATCH_READ);
    case OP_DIVIDE_SIGNED: return can_divide(cpu, row);
    case OP_RESUME: return can_resume(cpu, top, frame_size(cpu, top));
    default: return is_fast_everywhere(cpu, row, top);
    }
}

INLINE Stage try_row(Cpu *cpu, const Instruction *row) {
    if (mode_is_relative(row->mode)) m6809_find_address(cpu, row->mode, false);
    if (!is_fast(cpu, row)) return STAGE_OPERATION;
    m6809_execute_common(cpu, row);
    return STAGE_DONE;
}

// NOLINTNEXTLINE(readability-function-size): it holds a case for every row
INLINE Stage try_case(Cpu *cpu, Route which_switch, uint32_t slot) {
    switch (slot) {
#define ROW(opcode, ...) \
    case SLOT_OF(opcode): { \
        static const Instruction row = ROW_6809(opcode, __VA_ARGS__); \
        if (has_case_in(which_switch, ROUTES, SLOT_OF(opcode))) return try_row(cpu, &row); \
        break; \
    }
#include "core/isa/isa_6809.def"
#undef ROW
    default: break;
    }
    __builtin_unreachable();
}

// The commonest forms are picked out first, which spares them the switch in index_sum.
INLINE bool try_common_index(Cpu *cpu) {
    uint32_t form = next_byte(cpu) & ~POSTBYTE_REGISTER;
    if (form < POSTBYTE_HAS_FORM) {
        m6809_index(cpu, FORM_OFFSET5);
    } else if (form == (POSTBYTE_HAS_FORM | FORM_NO_OFFSET)) {
        m6809_index(cpu, FORM_NO_OFFSET);
    } else if (form <= (POSTBYTE_HAS_FORM | FORM_INCREMENT2)) {
        m6809_index(cpu, form & 1 ? FORM_INCREMENT2 : FORM_INCREMENT1);
    } else {
        return false;
    }
    return true;
}

INLINE Stage try_index(Cpu *cpu) {
    if (try_common_index(cpu)) return STAGE_OPERATION;
    Stage stage = m6809_index(cpu, postbyte_form(IS_6309 ? CHIP_6309 : CHIP_6809, next_byte(cpu)));
    if (stage != STAGE_POINTER || !is_plain(cpu, cpu->address, 2, WATCH_READ)) return stage;
    m6809_follow_pointer(cpu);
    return STAGE_OPERATION;
}

// `has_mask` is for OIM and its kin.
INLINE Stage try_address(Cpu *cpu, Route route, bool has_mask) {
    if (has_mask) fetch_operand(cpu, 1);
    if (route & BY_INDEX) return try_index(cpu);
    if (route & BY_EXTENDED) return m6809_find_address(cpu, MODE_EXTENDED, has_mask);
    if (route & BY_DIRECT) return m6809_find_address(cpu, MODE_DIRECT, has_mask);
    return STAGE_OPERATION;
}

// This has its own copy of the way to the address, and so shares no values with the other switches.
INLINE Stage try_bulky(Cpu *cpu, Route route) {
    if (!route) return STAGE_ADDRESS;
    Stage stage = try_address(cpu, route >> BULKY_SHIFT, IS_6309 && route & AFTER_MASK);
    return stage == STAGE_OPERATION ? try_case(cpu, TO_BULKY, route & ROUTE_SLOT) : stage;
}

INLINE Stage try_instruction(Cpu *cpu) {
    if (!IS_6309) cpu->emulating = A_CYCLE; // tells the compiler that it always is
    uint32_t opcode = fetch_first_byte(cpu);
    Route route = ROUTES[opcode];
    if (route & TO_BRANCHES) return try_case(cpu, TO_BRANCHES, opcode);
    if (route & TO_SIMPLE) return try_case(cpu, TO_SIMPLE, opcode);
    // The commonest ways to an address stand twice, so that they need not jump over the prefix. The
    // 6309 has no host registers to spare for a second index.
    if (route & BY_EXTENDED) {
        m6809_find_address(cpu, MODE_EXTENDED, false);
    } else if (IS_6309 || !(route & BY_INDEX) || !try_common_index(cpu)) {
        if (route & IS_PREFIX) {
            route = ROUTES[(route & ROUTE_SLOT) | fetch(cpu, FOR_OPCODE)];
            if (route & TO_PREFIXED) return try_case(cpu, TO_PREFIXED, route & ROUTE_SLOT);
        }
        if (route & BY_INDEX) {
            Stage stage = try_index(cpu);
            if (stage != STAGE_OPERATION) return stage;
        } else if (route & BY_EXTENDED) {
            m6809_find_address(cpu, MODE_EXTENDED, false);
        } else if (route & BY_DIRECT) {
            m6809_find_address(cpu, MODE_DIRECT, false);
        } else {
            return try_bulky(cpu, route);
        }
    }
    return try_case(cpu, TO_ADDRESSED, route & ROUTE_SLOT);
}

// The fast form of the interpreters. A row of an instruction table becomes a case that calls the
// interpreter with that row as a constant, which the compiler boils down to a few lines.
//
// Four things make it fast in a browser:
// - It calls nothing, so the Cpu stays in the host's registers. An instruction that would need a
//   call, such as one that reads a device, is handed to the recording form at whatever Stage it is.
// - An instruction passes through one switch only, and the host predicts each switch separately.
// - The way to that switch has few jumps.
// - It is small. The V8 of Node 20 takes less care over a function of more than 8,192 values,
//   which then runs at half the speed.
#pragma once

#define FAST_FORM
#define INLINE_EVERYTHING
#include "core/cpu/alu.h"
#include "core/cpu/fast_forms.h"
#include "core/cpu/jumps.h"

// ---- From an opcode to its case

// A slot of the instruction table, and the bits below. An opcode that is left to the recording
// form has the route 0.
typedef uint32_t Route;

enum {
    ROUTE_SLOT = ISA_SLOTS - 1,

    // Which switch has the case.
    TO_BRANCHES = ISA_SLOTS << 0,
    TO_SIMPLE = ISA_SLOTS << 1,   // no prefix, and no address to find
    TO_PREFIXED = ISA_SLOTS << 2, // a prefix, and no address
    TO_ADDRESSED = ISA_SLOTS << 3,
    TO_BULKY = ISA_SLOTS << 4, // rarer ones, whose need for host registers would slow the others

    // How the address is found on the way there.
    BY_DIRECT = ISA_SLOTS << 5,
    BY_EXTENDED = ISA_SLOTS << 6,
    BY_INDEX = ISA_SLOTS << 7,
    BY_INDEX_Y = ISA_SLOTS << 8,

    IS_PREFIX = ISA_SLOTS << 9, // and the slot is the first of its page

    // On the way to TO_BULKY, the BY_ bits lie this much higher, so that one test finds the others.
    BULKY_SHIFT = 5,
    AFTER_MASK = ISA_SLOTS << 14,
};

// clang-format off
#define ADDRESSING_OF(mode) \
    ((mode) == MODE_DIRECT ? BY_DIRECT : \
     (mode) == MODE_EXTENDED ? BY_EXTENDED : \
     (mode) == MODE_INDEXED || (mode) == MODE_INDEXED_X ? BY_INDEX : \
     (mode) == MODE_INDEXED_Y ? BY_INDEX_Y : 0)

#define WAY_OF(opcode, mode, operation) \
    (ADDRESSING_OF(mode) ? TO_ADDRESSED | ADDRESSING_OF(mode) : \
     (opcode) > 0xFF ? TO_PREFIXED : \
     (operation) == OP_BRANCH ? TO_BRANCHES : TO_SIMPLE)

// Once the address is known, most operations no longer care about the mode. So a direct or extended
// opcode shares the case of its indexed twin: $96 and $B6 that of $A6, $0C and $7C that of $6C.
// The 68HC11's bit instructions, at $1x, have no twins by that rule.
#define HAS_TWIN(opcode, mode, operation) \
    (((mode) == MODE_DIRECT || (mode) == MODE_EXTENDED) && ((opcode) & 0xF0) != 0x10 && \
     (operation) != OP_JUMP && (operation) != OP_CALL)

#define TWIN_OF(opcode) ((opcode) & 0x80 ? ((opcode) & ~0x30) | 0x20 : ((opcode) & ~0xF0) | 0x60)

#define ROUTE_OF(opcode, mode, operation, is_bulky) \
    (SLOT_OF(HAS_TWIN(opcode, mode, operation) ? TWIN_OF(opcode) : (opcode)) | \
     ((is_bulky) ? TO_BULKY | ADDRESSING_OF(mode) << BULKY_SHIFT : WAY_OF(opcode, mode, operation)))
// clang-format on

INLINE bool has_case_in(Route which_switch, const Route *routes, uint32_t slot) {
    return routes[slot] & which_switch && (routes[slot] & ROUTE_SLOT) == slot;
}

// ---- What can be done with no call

// Whether none of these bytes, at most four, has any of these attribute bits.
INLINE bool is_plain(const Cpu *cpu, uint32_t address, int size, uint8_t watches) {
    uint32_t seen = 0;
    __builtin_memcpy(&seen, attributes_at(cpu, address), sizeof seen);
    return !(seen & (watches * 0x01010101U & all_bits(size)));
}

// The same for as many as sixteen.
INLINE bool is_plain_run(const Cpu *cpu, uint32_t address, int size, uint8_t watches) {
    uint64_t pattern = watches * 0x0101010101010101U;
    uint64_t first = 0;
    uint64_t last = 0;
    __builtin_memcpy(&first, attributes_at(cpu, address), sizeof first);
    if (size <= 8) return !((first & pattern) << ((64 - 8 * size) & 63));
    __builtin_memcpy(&last, attributes_at(cpu, address + size - 8), sizeof last);
    return !((first | last) & pattern);
}

INLINE bool can_reach_operand(const Cpu *cpu, const Instruction *row, int size, uint8_t watches) {
    return !ADDRESSING_OF(row->mode) || is_plain(cpu, cpu->address, size, watches);
}

// `top` is the address of the last byte pushed. This also keeps a push from wrapping round.
INLINE bool tags_lie_together(uint32_t top, int size) {
    return ((top - size) ^ ((top - 1) & 0xFFFF)) < STACK_TAG_SLOTS;
}

INLINE bool can_push_run(const Cpu *cpu, uint32_t top, int size) {
    return tags_lie_together(top, size) && is_plain_run(cpu, top - size, size, WATCH_WRITE);
}

INLINE bool can_push(const Cpu *cpu, uint32_t top, int size) {
    return tags_lie_together(top, size) && is_plain(cpu, top - size, size, WATCH_WRITE);
}

INLINE bool can_pull(const Cpu *cpu, uint32_t top, int size) {
    return is_plain(cpu, top, size, WATCH_READ);
}

// The return of a handler that has not cleared its request needs a closer look.
INLINE bool can_resume(const Cpu *cpu, uint32_t top, int size) {
    return cpu->machine->clues.open_handler_count == 0 && is_plain_run(cpu, top, size, WATCH_READ);
}

// Whether the fast form can do an operation that all three chips have, its address being known.
// `top` is that of the stack that calls use.
INLINE bool is_fast_everywhere(const Cpu *cpu, const Instruction *row, uint32_t top) {
    Operation operation = row->operation;
    if (operation <= OP_STORE) {
        uint8_t watches = operation == OP_STORE ? WATCH_WRITE : WATCH_READ;
        if (operation_is_unary(operation) && keeps_result(operation)) watches |= WATCH_WRITE;
        return can_reach_operand(cpu, row, register_size(row->reg), watches);
    }
    switch (operation) {
    case OP_BRANCH:
        return !condition_holds(cpu, branch_condition(row->opcode)) ||
               cpu->address != own_address(cpu);
    case OP_JUMP: return cpu->address != own_address(cpu);
    case OP_CALL: return can_push(cpu, top, 2);
    case OP_RETURN: return can_pull(cpu, top, 2);
    case OP_NOTHING:
    case OP_DECIMAL_ADJUST:
    case OP_MULTIPLY:
    case OP_ADD_UNSIGNED:
    case OP_TRANSFER:
    case OP_EXCHANGE:
    case OP_SET_FLAGS:
    case OP_CLEAR_FLAGS: return true;
    default: return false;
    }
}

// ---- The loop

// Each chip's file supplies this. It returns the Stage that it got to.
INLINE Stage try_instruction(Cpu *cpu);

INLINE Stage run_fast(Cpu *shared) {
    Cpu cpu = take_over(shared);
    while (may_go_on(&cpu)) {
        cpu.address = 0; // tells the compiler that the last one need not be kept
        Stage stage = try_instruction(&cpu);
        if (stage == STAGE_DONE) continue;
        if (stage == STAGE_POINTER || stage == STAGE_OPERATION) shared->address = cpu.address;
        hand_back(shared, &cpu);
        return stage;
    }
    hand_back(shared, &cpu);
    return STAGE_DONE;
}

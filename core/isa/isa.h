// The three instruction sets, as data.
//
//     const Instruction *row = isa_find(CHIP_6809, 0x86);   // LDA #, two cycles
//
// The rows themselves are in isa_6809.def and isa_hc11.def.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum { CHIP_6809, CHIP_6309, CHIP_HC11, CHIP_COUNT } Chip;

// The first sixteen are the codes that TFR and EXG use. The 68HC11's stack pointer is REG_S.
typedef enum {
    REG_D,
    REG_X,
    REG_Y,
    REG_U,
    REG_S,
    REG_PC,
    REG_W,
    REG_V,
    REG_A,
    REG_B,
    REG_CC,
    REG_DP,
    REG_ZERO,
    REG_ZERO_TWIN,
    REG_E,
    REG_F,
    REG_MD,
    REG_Q,
    REG_NONE,
} Register;

// The top two bits of CC are E and F on the 6809, S and X on the 68HC11.
enum {
    FLAG_C = 0x01,
    FLAG_V = 0x02,
    FLAG_Z = 0x04,
    FLAG_N = 0x08,
    FLAG_I = 0x10,
    FLAG_H = 0x20,
    FLAG_F = 0x40,
    FLAG_E = 0x80,
    FLAG_X = 0x40,
    FLAG_S = 0x80,
};

// The 6309's mode register.
enum { MD_NATIVE = 0x01, MD_FIRQ_AS_IRQ = 0x02, MD_ILLEGAL = 0x40, MD_DIVISION_BY_ZERO = 0x80 };

// clang-format off
#define MODES(X) \
    X(INHERENT) X(IMMEDIATE8) X(IMMEDIATE16) X(IMMEDIATE32) X(DIRECT) X(EXTENDED) \
    X(INDEXED)              /* 6809: a postbyte says how */ \
    X(INDEXED_X) X(INDEXED_Y) /* 68HC11: an unsigned offset */ \
    X(RELATIVE8) X(RELATIVE16) \
    X(PAIR)                 /* two registers: TFR A,B */ \
    X(LIST)                 /* any registers: PSHS A,X */ \
    X(BLOCK)                /* two pointers: TFM X+,Y+ */

#define OPERATIONS(X) \
    /* A register and an operand. */ \
    X(LOAD) X(ADD) X(ADD_CARRY) X(SUBTRACT) X(SUBTRACT_CARRY) X(COMPARE) \
    X(AND) X(OR) X(XOR) X(BIT_TEST) \
    /* One value, in a register or in memory. */ \
    X(NEGATE) X(COMPLEMENT) X(SHIFT_LEFT) X(SHIFT_RIGHT) X(SHIFT_SIGNED) X(ROTATE_LEFT) \
    X(ROTATE_RIGHT) X(INCREMENT) X(DECREMENT) X(TEST) X(CLEAR) \
    /* The rest of what all three chips do. */ \
    X(STORE) X(NOTHING) X(DECIMAL_ADJUST) X(MULTIPLY) X(ADD_UNSIGNED) X(TRANSFER) X(EXCHANGE) \
    X(PUSH) X(PULL) X(SET_FLAGS) X(CLEAR_FLAGS) X(BRANCH) X(JUMP) X(CALL) X(RETURN) X(RESUME) \
    X(SOFTWARE_INTERRUPT) X(WAIT) \
    /* The 6809 and 6309. */ \
    X(LOAD_ADDRESS) X(SIGN_EXTEND) X(SYNCHRONIZE) \
    /* The 6309 alone. */ \
    X(OR_MASK) X(AND_MASK) X(XOR_MASK) X(TEST_MASK) X(COMBINE_BIT) X(LOAD_BIT) X(STORE_BIT) \
    X(BLOCK_MOVE) X(LOAD_MODE) X(TEST_MODE) X(MULTIPLY_SIGNED) X(DIVIDE_SIGNED) \
    /* The 68HC11 alone. */ \
    X(COUNT_UP) X(COUNT_DOWN) X(DIVIDE) X(DIVIDE_FRACTION) X(SET_BITS) X(CLEAR_BITS) \
    X(BRANCH_IF_SET) X(BRANCH_IF_CLEAR) X(STOP_CLOCK) X(FACTORY_TEST)
// clang-format on

#define AS_MODE(name) MODE_##name,
#define AS_OPERATION(name) OP_##name,
typedef enum { MODES(AS_MODE) } Mode;
typedef enum { OPERATIONS(AS_OPERATION) } Operation;

// What some instructions carry besides the bytes of their addressing mode.
typedef enum {
    EXTRA_NONE,
    EXTRA_MASK_FIRST,      // OIM #mask,address
    EXTRA_BIT_NUMBERS,     // BAND A,from,to,address
    EXTRA_MASK_LAST,       // BSET address,#mask
    EXTRA_MASK_AND_TARGET, // BRSET address,#mask,target
} Extra;

typedef struct {
    uint16_t opcode; // with its prefix as the high byte
    char name[6];
    uint8_t mode;      // a Mode
    uint8_t operation; // an Operation
    uint8_t reg;       // the Register worked on; for a push or pull, the stack pointer
    uint8_t other;     // a second Register that the opcode implies
    uint8_t cycles;
    uint8_t native_cycles;
    uint8_t first_chip; // the Chip that introduced it
    // A mark for each flag: * follows the result, - is kept, 0 and 1 are forced, ? is undefined,
    // # is loaded directly, v can only be cleared.
    char flags[9];
} Instruction;

// clang-format off
#define ROW_6809(opcode, name, mode, operation, reg, other, cycles, native, flags, chip) \
    {opcode, #name, MODE_##mode, OP_##operation, REG_##reg, REG_##other, cycles, native, \
     CHIP_##chip, flags}
#define ROW_HC11(opcode, name, mode, operation, reg, other, cycles, flags) \
    ROW_6809(opcode, name, mode, operation, reg, other, cycles, cycles, flags, HC11)
// clang-format on

// Opcodes are filed in pages of 256 slots, one page for each prefix.
enum { ISA_SLOTS = 0x400, LONGEST_INSTRUCTION = 5 };
#define PAGE_OF(prefix) \
    ((prefix) == 0 ? 0 : (prefix) == 0x10 || (prefix) == 0x18 ? 1 : (prefix) == 0xCD ? 3 : 2)
#define SLOT_OF(opcode) (PAGE_OF((opcode) >> 8) << 8 | ((opcode)&0xFF))

// Both give NULL where the chip has no instruction.
const Instruction *isa_find(Chip chip, unsigned opcode);
const Instruction *isa_at_slot(Chip chip, int slot);

// A second name for the same opcodes, such as LSLA for ASLA, or NULL.
const char *isa_alias(const Instruction *row);

// The length in bytes, without those that follow an indexed postbyte.
int isa_length(const Instruction *row);

const char *chip_name(Chip chip);
const char *register_name(Register reg);

// From bit 7 of CC down.
static inline const char *flag_letters(Chip chip) {
    return chip == CHIP_HC11 ? "SXHINZVC" : "EFHINZVC";
}

static inline bool chip_has_register(Chip chip, Register reg) {
    enum {
        ON_HC11 = 1 << REG_D | 1 << REG_X | 1 << REG_Y | 1 << REG_S | 1 << REG_PC | 1 << REG_A |
                  1 << REG_B | 1 << REG_CC,
        ON_6809 = ON_HC11 | 1 << REG_U | 1 << REG_DP,
    };
    return chip == CHIP_6309 ? reg != REG_NONE : (chip == CHIP_6809 ? ON_6809 : ON_HC11) >> reg & 1;
}

// The register that bit 0 to 7 of a PSHS or PULU postbyte stands for.
static inline Register listed_register(int bit, Register stack) {
    static const Register by_bit[] = {REG_CC, REG_A, REG_B, REG_DP, REG_X, REG_Y, REG_U, REG_PC};
    return by_bit[bit] == stack ? REG_S : by_bit[bit];
}

// How many bytes such a postbyte moves: the upper four registers have two each.
static inline int listed_bytes(unsigned list) {
    return __builtin_popcount(list) + __builtin_popcount(list >> 4);
}

// The register that the top two bits of a BAND postbyte stand for.
static inline Register bit_register(unsigned postbyte) {
    static const Register by_code[] = {REG_CC, REG_A, REG_B, REG_NONE};
    return by_code[postbyte >> 6];
}

// How far TFM moves its source and its destination pointer for each byte.
static inline int block_source_step(unsigned opcode) {
    static const int steps[] = {1, -1, 1, 0};
    return steps[opcode & 3];
}

static inline int block_destination_step(unsigned opcode) {
    static const int steps[] = {1, -1, 0, 1};
    return steps[opcode & 3];
}

// The low four bits of a branch's opcode name its condition, and an odd one is the opposite of
// the even one before it. LBRA alone breaks the pattern.
static inline unsigned branch_condition(unsigned opcode) {
    return opcode == 0x16 ? 0 : opcode & 0x0F;
}

static inline uint8_t branch_flags(unsigned opcode) {
    static const uint8_t tested[] = {
        0,      FLAG_C | FLAG_Z, FLAG_C,          FLAG_Z,
        FLAG_V, FLAG_N,          FLAG_N | FLAG_V, FLAG_N | FLAG_V | FLAG_Z};
    return tested[branch_condition(opcode) / 2];
}

// The condition that makes the same comparison with the other signedness, or itself if none does.
static inline unsigned twin_condition(unsigned condition) {
    static const uint8_t twins[] = {0x0, 0xE, 0xC, 0x6, 0x8, 0xC, 0x4, 0x2};
    // BPL is often written for BGE, and so has that as its twin.
    return twins[condition / 2] | (condition & 1);
}

static inline bool isa_is_prefix(Chip chip, unsigned byte) {
    return chip == CHIP_HC11 ? byte == 0x18 || byte == 0x1A || byte == 0xCD
                             : byte == 0x10 || byte == 0x11;
}

static inline bool mode_is_immediate(Mode mode) {
    return mode >= MODE_IMMEDIATE8 && mode <= MODE_IMMEDIATE32;
}

static inline bool mode_is_relative(Mode mode) {
    return mode == MODE_RELATIVE8 || mode == MODE_RELATIVE16;
}

// Takes NULL, which does nothing at all.
static inline bool does(const Instruction *row, Operation operation) {
    return row && row->operation == operation;
}

static inline bool operation_is_binary(Operation operation) { return operation <= OP_BIT_TEST; }

static inline bool operation_is_unary(Operation operation) {
    return operation >= OP_NEGATE && operation <= OP_CLEAR;
}

static inline bool operation_takes_carry(Operation operation) {
    return operation == OP_ADD_CARRY || operation == OP_SUBTRACT_CARRY;
}

// It sets flags and nothing else.
static inline bool operation_only_tests(Operation operation) {
    return operation == OP_COMPARE || operation == OP_BIT_TEST || operation == OP_TEST ||
           operation == OP_TEST_MASK || operation == OP_TEST_MODE;
}

static inline Extra isa_extra(const Instruction *row) {
    switch (row->operation) {
    case OP_OR_MASK:
    case OP_AND_MASK:
    case OP_XOR_MASK:
    case OP_TEST_MASK: return EXTRA_MASK_FIRST;
    case OP_COMBINE_BIT:
    case OP_LOAD_BIT:
    case OP_STORE_BIT: return EXTRA_BIT_NUMBERS;
    case OP_SET_BITS:
    case OP_CLEAR_BITS: return EXTRA_MASK_LAST;
    case OP_BRANCH_IF_SET:
    case OP_BRANCH_IF_CLEAR: return EXTRA_MASK_AND_TARGET;
    default: return EXTRA_NONE;
    }
}

// In bytes. REG_NONE stands for a byte of memory.
static inline int register_size(Register reg) {
    if (reg == REG_Q) return 4;
    return reg <= REG_V ? 2 : 1;
}

// The bytes that follow the opcode for this mode, up to and including any postbyte.
static inline int mode_length(Mode mode) {
    switch (mode) {
    case MODE_INHERENT: return 0;
    case MODE_IMMEDIATE16:
    case MODE_EXTENDED:
    case MODE_RELATIVE16: return 2;
    case MODE_IMMEDIATE32: return 4;
    default: return 1;
    }
}

// Reads the low `bits` bits of a value as a two's complement number.
static inline int32_t as_signed(uint32_t value, int bits) {
    int spare = (32 - bits) & 31;
    return (int32_t)(value << spare) >> spare;
}

static inline bool fits_signed(int32_t value, int bits) { return as_signed(value, bits) == value; }

#include "core/isa/effects.h"

static Parts source_parts(const Decoded *decoded) {
    return register_parts(source_register(decoded));
}

static Parts both_parts(const Decoded *decoded) {
    return source_parts(decoded) | register_parts(destination_register(decoded));
}

static Parts binary_inputs(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    Operation operation = row->operation;
    bool cancels = row->mode == MODE_PAIR &&
                   source_register(decoded) == destination_register(decoded) &&
                   (operation == OP_SUBTRACT || operation == OP_XOR);
    bool clears = operation == OP_AND && mode_is_immediate(row->mode) && decoded->operand == 0;
    if (operation == OP_LOAD || cancels || clears) return 0;
    return both_parts(decoded) | (operation_takes_carry(operation) ? flag_parts(FLAG_C) : 0);
}

Parts inputs_of(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    Parts own = register_parts(row->reg);
    if (operation_is_binary(row->operation)) return binary_inputs(decoded);
    switch (row->operation) {
    case OP_CLEAR: return 0;
    case OP_ROTATE_LEFT:
    case OP_ROTATE_RIGHT:
    case OP_DECIMAL_ADJUST: return own | flag_parts(FLAG_C);
    case OP_BRANCH: return flag_parts(branch_flags(row->opcode));
    case OP_SIGN_EXTEND:
    case OP_MULTIPLY_SIGNED: return register_parts(row->other);
    case OP_BLOCK_MOVE: return register_parts(REG_W) | both_parts(decoded);
    case OP_STORE:
    case OP_MULTIPLY:
    case OP_ADD_UNSIGNED:
    case OP_DIVIDE:
    case OP_DIVIDE_FRACTION:
    case OP_DIVIDE_SIGNED:
    case OP_COUNT_UP:
    case OP_COUNT_DOWN: return own | register_parts(row->other);
    default: return operation_is_unary(row->operation) ? own : 0;
    }
}

Parts address_parts(const Decoded *decoded) {
    Mode mode = decoded->row->mode;
    if (mode == MODE_INDEXED_X || mode == MODE_INDEXED_Y)
        return register_parts(mode == MODE_INDEXED_X ? REG_X : REG_Y);
    IndexForm form = decoded->form;
    if (mode != MODE_INDEXED || form == FORM_ADDRESS || form_is_from_pc(form)) return 0;
    Register base = form >= FORM_W_NO_OFFSET ? REG_W : postbyte_register(decoded->postbyte);
    return register_parts(base) | register_parts(INDEX_FORMS[form].accumulator);
}

static Parts stacked_parts(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    Parts parts = register_parts(row->other);
    for (int bit = 0; bit < 8 && row->mode == MODE_LIST; bit++) {
        if (decoded->postbyte >> bit & 1) parts |= register_parts(listed_register(bit, row->reg));
    }
    return parts & ~register_parts(REG_PC);
}

Parts parts_read(const Decoded *decoded) {
    Parts parts = inputs_of(decoded) | address_parts(decoded);
    switch (decoded->row->operation) {
    case OP_PUSH: return stacked_parts(decoded);
    case OP_LOAD:
    case OP_TRANSFER: return parts | source_parts(decoded);
    case OP_EXCHANGE: return both_parts(decoded);
    case OP_COMBINE_BIT:
    case OP_STORE_BIT: return register_parts(bit_register(decoded->postbyte));
    default: return parts;
    }
}

uint8_t flags_written(const Instruction *row) {
    // The 6809's rows mark only H, N, Z, V and C.
    bool has_all = row->flags[5] != '\0';
    uint8_t flags = 0;
    for (int i = 0; row->flags[i]; i++) {
        if (row->flags[i] != '-') flags |= has_all ? 0x80 >> i : i == 0 ? FLAG_H : 0x10 >> i;
    }
    return flags;
}

Parts parts_written(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    Parts flags = flag_parts(flags_written(row));
    if (operation_only_tests(row->operation)) return flags;
    switch (row->operation) {
    case OP_STORE:
    case OP_BLOCK_MOVE:
    case OP_PUSH: return flags;
    case OP_PULL: return stacked_parts(decoded);
    case OP_SET_FLAGS:
    case OP_CLEAR_FLAGS:
        if (row->mode == MODE_INHERENT) return flags;
        return flag_parts((row->operation == OP_SET_FLAGS ? decoded->operand : ~decoded->operand) &
                          0xFF);
    case OP_EXCHANGE:
    case OP_DIVIDE:
    case OP_DIVIDE_FRACTION: return flags | both_parts(decoded);
    default: return flags | register_parts(destination_register(decoded));
    }
}

int data_size(const Instruction *row) {
    bool has_address = row->mode >= MODE_DIRECT && row->mode <= MODE_INDEXED_Y;
    Operation operation = row->operation;
    if (!has_address || operation == OP_JUMP || operation == OP_CALL ||
        operation == OP_LOAD_ADDRESS)
        return 0;
    if (operation == OP_MULTIPLY_SIGNED || operation == OP_DIVIDE_SIGNED)
        return register_size(row->reg) / 2;
    return operation_is_binary(operation) || operation == OP_STORE ? register_size(row->reg) : 1;
}

bool stores_data(const Instruction *row) {
    Operation operation = row->operation;
    bool changes_bits = operation == OP_SET_BITS || operation == OP_CLEAR_BITS ||
                        operation == OP_STORE_BIT || isa_extra(row) == EXTRA_MASK_FIRST;
    return data_size(row) > 0 && !operation_only_tests(operation) &&
           (operation == OP_STORE || operation_is_unary(operation) || changes_bits);
}

#include "core/isa/flow.h"

int target_of(const Decoded *decoded) {
    Mode mode = decoded->row->mode;
    bool pc_relative = mode == MODE_INDEXED && !postbyte_is_indirect(decoded->postbyte) &&
                       form_is_from_pc(decoded->form);
    if (mode_is_relative(mode) || isa_extra(decoded->row) == EXTRA_MASK_AND_TARGET) {
        return decoded->target;
    }
    if (decoded->row->operation != OP_JUMP && decoded->row->operation != OP_CALL) return NOWHERE;
    if (pc_relative) return decoded->target;
    return mode == MODE_DIRECT || mode == MODE_EXTENDED ? (int)decoded->operand : NOWHERE;
}

bool always_jumps(const Instruction *row) {
    return row->operation == OP_JUMP ||
           (row->operation == OP_BRANCH && branch_condition(row->opcode) == 0);
}

bool is_conditional(const Instruction *row) {
    return (row->operation == OP_BRANCH && branch_flags(row->opcode)) ||
           isa_extra(row) == EXTRA_MASK_AND_TARGET;
}

bool is_return(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    return row->operation == OP_RETURN || row->operation == OP_RESUME ||
           (row->operation == OP_PULL && row->mode == MODE_LIST && decoded->postbyte & 0x80);
}

bool may_go_to_next(const Decoded *decoded) {
    const Instruction *row = decoded->row;
    bool moves_to_pc = row->operation == OP_TRANSFER && destination_register(decoded) == REG_PC;
    return !is_return(decoded) && !always_jumps(row) && !moves_to_pc &&
           row->operation != OP_STOP_CLOCK;
}

bool runs_on(const Decoded *decoded) {
    return may_go_to_next(decoded) && decoded->row->operation != OP_SOFTWARE_INTERRUPT;
}

#include "assembler/operands/indexed.h"

#include "assembler/expressions/expression.h"
#include "assembler/support/emit.h"
#include "assembler/support/report.h"

// Up to this pass, the asxxxx style still shortens operands that refer forward.
enum { LAST_SHORTENING_PASS = 8, EN_DASH = 0x2013, EM_DASH = 0x2014 };

static bool size_is_open(const Assembly *as, Value value) {
    if (value.forward && as->style == STYLE_ASXXXX) return as->pass.number > LAST_SHORTENING_PASS;
    return value.forward || !value.known;
}

static void emit_form(Assembly *as, const Operand *operand, IndexForm form, int32_t offset) {
    uint8_t postbyte = postbyte_for(form, operand->base, operand->indirect);
    emit(as, CONTENT_CODE, form == FORM_OFFSET5 ? postbyte | (offset & 0x1F) : postbyte, 1);
    emit(as, CONTENT_CODE, offset, INDEX_FORMS[form].bytes);
}

// A word processor turns both - and -- into one long dash. Only the operand's size hints at which.
static void check_long_dash(Assembly *as, const Operand *operand, const Instruction *row) {
    if (as->macro || operand->step != -1) return;
    uint32_t dash = line_origin(as->line, operand->step_text.start).replaced;
    if (dash != EN_DASH && dash != EM_DASH) return;
    bool moves_a_byte = register_size(row->reg) == 1 && !operand->indirect;
    Diagnostic *diagnostic = (moves_a_byte ? warning : error)(as, operand->step_text, "long-dash");
    const char *single = keep(as, operand->step_text);
    offer_fix(as, diagnostic, operand->step_text, single);
    offer_fix(as, diagnostic, operand->step_text, TEXT(as, "-", single));
}

static void emit_stepping(Assembly *as, const Operand *operand, const Instruction *row) {
    int step = operand->step;
    bool by_one = step == 1 || step == -1;
    bool zero_offset = operand->has_value && operand->value.known && operand->value.number == 0;
    check_long_dash(as, operand, row);
    if (operand->base == REG_PC) {
        error(as, operand->step_text, "cannot-step-pc");
    } else if (operand->accumulator != REG_NONE || (operand->has_value && !zero_offset)) {
        error(as, operand->text, "offset-with-step");
    } else if (by_one && (operand->indirect || operand->base == REG_W)) {
        const char *text = keep(as, operand->step_text);
        offer_fix(as, error(as, operand->step_text, operand->indirect ? "indirect-step" : "w-step"),
                  operand->step_text, step > 0 ? TEXT(as, text, "+") : TEXT(as, "-", text));
    } else if (operand->base == REG_W) {
        emit_form(as, operand, step > 0 ? FORM_W_INCREMENT2 : FORM_W_DECREMENT2, 0);
    } else {
        emit_form(as, operand, (step > 0 ? FORM_INCREMENT1 : FORM_DECREMENT1) + !by_one, 0);
    }
}

static void emit_accumulator(Assembly *as, const Operand *operand) {
    Span name = {skip_blanks(operand->text.start + operand->indirect), 1};
    if (!chip_has_register(as->chip, operand->accumulator)) {
        error(as, name, "other-chip-register")->other = chip_name(CHIP_6309);
    } else if (operand->base == REG_PC || operand->base == REG_W) {
        error(as, operand->step_text, "expected-index")->other = "X, Y, U, S";
    }
    for (IndexForm form = 0; form < FORM_ILLEGAL && !as->statement_failed; form++) {
        if (INDEX_FORMS[form].accumulator == operand->accumulator) emit_form(as, operand, form, 0);
    }
}

static void emit_pc_offset(Assembly *as, const Operand *operand) {
    Value value = operand->value;
    int32_t after_short_form = as->pass.next + 2;
    bool to_address = operand->pc_relative && operand->has_value;
    Value offset = value;
    if (to_address && value.known)
        offset.number = as_signed(0U + value.number - after_short_form, 16);
    if (!operand->pc_relative && value.address) {
        offer_fix(as, warning(as, operand->text, "pc-not-pcr"), operand->step_text,
                  keep_in_case(as, "PCR"));
    }

    bool open = operand->has_value && size_is_open(as, value);
    if (operand->mark == SIZE_WORD ||
        (operand->mark == SIZE_ANY && (open || !fits_signed(offset.number, 8)))) {
        emit_form(as, operand, FORM_PC16, offset.number - to_address);
    } else {
        check_fits(as, offset, -128, 127, "offset-too-large");
        emit_form(as, operand, FORM_PC8, offset.number);
    }
}

// $FF,X is 255 bytes on, though whoever writes it usually means one byte back.
static void check_negative_in_hex(Assembly *as, const Operand *operand) {
    Value value = operand->value;
    if (operand->mark != SIZE_ANY || value.text.length != 3 || value.text.start[0] != '$') return;
    if (!value.known || value.number < 0xF0) return;
    Diagnostic *diagnostic = warning(as, value.text, "offset-not-negative");
    int back = 0x100 - value.number;
    diagnostic->value = value.number;
    diagnostic->low = -back;
    const char digits[] = {'1', (char)('0' + back % 10), '\0'};
    offer_fix(as, diagnostic, value.text, TEXT(as, "-", digits + (back < 10)));
}

// lwasm keeps an offset that is written as 0 and drops one that only comes to 0. ASxxxx keeps
// both, and Motorola's assembler neither.
static bool drops_zero(const Assembly *as, const Operand *operand) {
    if (as->style == STYLE_MOTOROLA || operand->base == REG_W) return true;
    return as->style != STYLE_ASXXXX && operand->value.symbolic;
}

static IndexForm offset_form(Assembly *as, const Operand *operand) {
    Value value = operand->value;
    bool on_w = operand->base == REG_W;
    if (!operand->has_value) return on_w ? FORM_W_NO_OFFSET : FORM_NO_OFFSET;
    if (operand->mark == SIZE_ANY && !size_is_open(as, value)) {
        if (value.number == 0 && drops_zero(as, operand)) {
            return on_w ? FORM_W_NO_OFFSET : FORM_NO_OFFSET;
        }
        if (!on_w && fits_signed(value.number, 5) && !operand->indirect) return FORM_OFFSET5;
        if (!on_w && fits_signed(value.number, 8)) return FORM_OFFSET8;
    }
    if (on_w) return FORM_W_OFFSET16;
    if (operand->mark == SIZE_ANY || operand->mark == SIZE_WORD) return FORM_OFFSET16;

    int bits = operand->mark == SIZE_FIVE_BITS && !operand->indirect ? 5 : 8;
    value.number = as_signed(value.number, 16);
    check_fits(as, value, -(1 << (bits - 1)), (1 << (bits - 1)) - 1, "offset-too-large");
    return bits == 5 ? FORM_OFFSET5 : FORM_OFFSET8;
}

void emit_indexed(Assembly *as, const Operand *operand, const Instruction *row) {
    Register base = operand->base;
    check_size(as, operand->value, 2);
    if (base == REG_NONE) {
        emit_form(as, operand, FORM_ADDRESS, operand->value.number);
    } else if (base == REG_D || base > REG_W) {
        error(as, operand->step_text, "expected-index")->other = "X, Y, U, S, PCR";
    } else if (!chip_has_register(as->chip, base)) {
        error(as, operand->step_text, "other-chip-register")->other = chip_name(CHIP_6309);
    } else if (operand->step) {
        emit_stepping(as, operand, row);
    } else if (operand->accumulator != REG_NONE) {
        emit_accumulator(as, operand);
    } else if (base == REG_PC) {
        emit_pc_offset(as, operand);
    } else {
        check_negative_in_hex(as, operand);
        emit_form(as, operand, offset_form(as, operand), operand->value.number);
    }
}

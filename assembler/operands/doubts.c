#include "assembler/operands/doubts.h"

#include "assembler/expressions/symbols.h"
#include "assembler/source/keywords.h"
#include "assembler/support/hc11_names.h"
#include "assembler/support/report.h"

// $12 34 is how a listing prints two bytes, but it is $12 and a comment. In `$20 32` that comment
// only says the same in decimal.
static void check_spaced_bytes(Assembly *as, Value value) {
    Span high = value.text;
    if (high.length != 3 || high.start[0] != '$' || *span_end(high) != ' ') return;
    Span low = field_at(span_end(high) + 1);
    if (low.length != 2 || !all_digits(low, 16) || !at_comment(skip_past(low))) return;
    if (all_digits(low, 10) && digits_value(low, 10) == value.number && value.number > 0) return;
    offer_fix(as, warning(as, low, "expression-cut-short"),
              span_between(span_end(high), span_end(low)), keep(as, low));
}

// On page zero its address fits in a byte, so nothing else would show a stray #.
static bool is_byte_variable(Value value) {
    return value.label && value.label->data_size == 1 &&
           value.text.length == value.label->name.text.length && value.number <= 0xFF;
}

void doubt_immediate(Assembly *as, const Keyword *keyword, const Instruction *row, Span operand,
                     Value value) {
    if (row->mode == MODE_IMMEDIATE8 && is_byte_variable(value) && keyword->rows[MODE_EXTENDED]) {
        offer_fix(as, warning(as, value.text, "address-of-variable"), operand,
                  keep(as, value.text));
    }
    if (row->mode != MODE_IMMEDIATE8) check_spaced_bytes(as, value);
}

// STAA PORTB, after PORTB EQU 4, in a program that elsewhere writes such names with ,X.
static void check_register_offset(Assembly *as, const Operand *operand) {
    Value value = operand->value;
    if (!names_hc11_register(value.text, value.number)) return;
    if (operand->base != REG_NONE) as->register_base = operand->base == REG_X ? ",X" : ",Y";
    if (operand->base != REG_NONE || !as->register_base) return;
    offer_other(as, warning(as, value.text, "register-without-index"), value.text,
                TEXT(as, keep(as, value.text), keep_in_case(as, as->register_base)));
}

// ADDA 1, where that address has a name: whoever meant the variable would have used it.
static bool is_number_of_variable(const Assembly *as, Value value) {
    if (value.number > 9 || value.text.length != 1 || value.symbolic) return false;
    for (int i = 0; i < as->symbols.count; i++) {
        const Symbol *symbol = as->symbols.items[i];
        if (symbol->data_size > 0 && symbol->value.number == value.number) return true;
    }
    return false;
}

void doubt_address(Assembly *as, const Keyword *keyword, const Instruction *row,
                   const Operand *operand) {
    Span text = operand->text;
    if (as->chip == CHIP_HC11) check_register_offset(as, operand);
    if (keyword->rows[MODE_IMMEDIATE8] && operand->base == REG_NONE && text.length <= 3) {
        const char *code = is_quote(*text.start) ? "character-as-address"
                           : text.length == 1 && is_number_of_variable(as, operand->value)
                               ? "number-as-address"
                               : NULL;
        if (code) offer_fix(as, warning(as, text, code), text, TEXT(as, "#", keep(as, text)));
    }
    if (isa_extra(row) == EXTRA_NONE && keyword->rows[MODE_EXTENDED])
        check_spaced_bytes(as, operand->value);
}

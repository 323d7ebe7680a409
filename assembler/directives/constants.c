#include "assembler/directives/constants.h"

#include "assembler/directives/origin.h"
#include "assembler/expressions/expression.h"
#include "assembler/expressions/symbols.h"
#include "assembler/source/chip_signs.h"
#include "assembler/support/hc11_names.h"
#include "assembler/support/report.h"

// PORTB EQU 1004
static void check_register_in_decimal(Assembly *as, Span name, Value value) {
    if (as->chip != CHIP_HC11 || value.text.length != 4 || !all_digits(value.text, 10)) return;
    uint32_t offset = digits_value(value.text, 16) - HC11_REGISTERS;
    if (!names_hc11_register(name, offset) && !(offset == 0 && span_starts(name, "REG"))) return;
    offer_other(as, warning(as, value.text, "register-in-decimal"), value.text,
                TEXT(as, "$", keep(as, value.text)));
}

static void define_constant(Assembly *as, Span name, SymbolKind kind, bool is_in_list) {
    const char *text = as->at;
    Value value = data_value(as);
    if (!is_in_list || *skip_blanks(as->at) != ',') end_of_operand(as);
    sign_of_constant(as, name, value);
    check_register_in_decimal(as, name, value);
    if (value.address && value.number == as->pass.next) as->pass.labelled = as->pass.next + 1;
    Symbol *symbol = symbol_define(as, name, kind, value);
    if (!symbol || value.known) return;
    if (symbol->circular) error(as, name, "circular-symbol");
    if (kind == SYMBOL_CONSTANT) {
        // The sign in front lets a parser look one character back from anywhere.
        symbol->expression = JOIN(&as->pass.arena, "=", text) + 1;
        symbol->place = as->pass.place;
        symbol->state = WAITING;
    }
}

void assemble_constant(Assembly *as, const Statement *statement) {
    Span name = statement->label;
    if (span_is(name, ".")) { // `. = address` is ASxxxx's other way to write ORG
        assemble_origin(as, &(Statement){.word = statement->word});
        return;
    }
    if (name.length == 0) { // `.equ name, value`
        name = word_at(as->at);
        const char *comma = skip_past(name);
        if (!starts_name(*as->at) || *comma != ',') {
            error(as, statement->word, "needs-label");
            return;
        }
        as->at = skip_blanks(comma + 1);
    }

    if (span_is(statement->word, "==") || span_is(statement->word, ".GBLEQU"))
        symbol_export(as, name);
    define_constant(as, name, statement->variant, false);
}

void assemble_constants(Assembly *as, const Statement *statement) {
    do {
        Span name = word_at(as->at);
        const char *sign = skip_past(name);
        if (!starts_name(*as->at) || *sign != '=') {
            error(as, *as->at ? field_at(as->at) : statement->word, "expected-definition");
            return;
        }
        as->at = skip_blanks(sign + 1);
        define_constant(as, name, SYMBOL_CONSTANT, true);
    } while (accept_comma(as));
}

// Evaluating pushes onto `pending` each unsettled symbol that the expression names.
static void evaluate(Assembly *as, Symbol *symbol) {
    as->pass.place = symbol->place;
    as->line = symbol->line;
    as->at = symbol->expression;
    as->statement_failed = as->blanks_separate = false;
    Value value = data_value(as);
    value.forward = true;
    symbol->value = value;
    if (value.known) as->pass.changed = symbol;
}

// A depth-first walk with a stack of its own, since a chain can be as long as the source.
static void settle(Assembly *as, Symbol *first) {
    Pass *pass = &as->pass;
    pass->pending.count = 0;
    *APPEND(&pass->arena, pass->pending) = first;
    while (pass->pending.count > 0) {
        int top = pass->pending.count - 1;
        Symbol *symbol = pass->pending.items[top];
        if (symbol->state != WAITING) {
            if (symbol->state == SETTLING) evaluate(as, symbol);
            symbol->state = SETTLED;
            pass->pending.count = top;
            continue;
        }
        symbol->state = SETTLING;
        evaluate(as, symbol);
        int kept = top + 1;
        for (int i = kept; i < pass->pending.count; i++) {
            Symbol *needed = pass->pending.items[i];
            if (needed->state == WAITING) {
                pass->pending.items[kept++] = needed;
            } else if (!needed->circular) {
                needed->circular = true;
                pass->changed = needed;
            }
        }
        pass->pending.count = kept;
    }
}

void constants_settle(Assembly *as) {
    as->quiet = true;
    for (int i = 0; i < as->symbols.count; i++) {
        if (as->symbols.items[i]->state == WAITING) settle(as, as->symbols.items[i]);
    }
    as->quiet = false;
}

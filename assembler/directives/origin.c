#include "assembler/directives/origin.h"

#include "assembler/directives/areas.h"
#include "assembler/directives/structures.h"
#include "assembler/expressions/expression.h"
#include "assembler/expressions/symbols.h"
#include "assembler/source/chip_signs.h"

Symbol *define_label(Assembly *as, Span label) {
    if (as->pass.structure) {
        structure_define_field(as, label, as->pass.next);
        return NULL;
    }
    as->pass.labelled = as->pass.next + 1;
    if (span_starts(span_of(span_end(label)), "::")) symbol_export(as, label);
    return symbol_define(as, label, SYMBOL_LABEL,
                         (Value){as->pass.next, .known = true, .address = true});
}

void assemble_origin(Assembly *as, const Statement *statement) {
    Value address = data_value(as);
    end_of_operand(as);
    sign_of_origin(as, address);
    area_fix(as);
    if (check_range(as, &address, 0, 0xFFFF, "address-out-of-range"))
        as->pass.next = address.number;
    // After a bad ORG, what follows lands in the wrong place: that is no second slip.
    as->pass.overlap_reported = as->pass.past_end_reported = !address.known;
    as->pass.page_range_is_open = false;
    as->pass.place.location = as->pass.next;
    if (statement->label.length > 0) define_label(as, statement->label);
}

#include "assembler/directives/conditionals.h"

#include "assembler/expressions/expression.h"
#include "assembler/expressions/symbols.h"
#include "assembler/support/report.h"

static Conditional *innermost(const Assembly *as) {
    int count = as->pass.conditionals.count;
    return count ? &as->pass.conditionals.items[count - 1] : NULL;
}

bool is_skipping(const Assembly *as) { return innermost(as) && !innermost(as)->active; }

// IFC one,other
static bool texts_are_same(const Assembly *as) {
    Span both = field_at(as->at);
    const char *comma = memchr(both.start, ',', both.length);
    return comma &&
           same_letters(span_between(both.start, comma), span_between(comma + 1, span_end(both)));
}

static bool holds(Assembly *as, Test test) {
    if (test == IF_SAME_TEXT || test == IF_OTHER_TEXT) {
        return texts_are_same(as) == (test == IF_SAME_TEXT);
    }
    if (test == IF_DEFINED || test == IF_UNDEFINED) {
        return symbol_exists_so_far(as, word_at(as->at)) == (test == IF_DEFINED);
    }
    // `IF a = b` is nearly always written with blanks, and never means `IF a`.
    const char *after_first = skip_past(field_at(as->at));
    as->in_brackets = *after_first && strchr("=<>!&|", *after_first);
    Value value = expression(as);
    as->in_brackets = false;
    end_of_operand(as);
    if (!value.known) {
        as->pass.skipped_in_doubt =
            as->pass.skipped_in_doubt || as->line->failed_in == as->pass.number;
        return false;
    }
    switch (test) {
    case IF_ZERO: return value.number == 0;
    case IF_POSITIVE: return value.number > 0;
    case IF_NOT_NEGATIVE: return value.number >= 0;
    case IF_NEGATIVE: return value.number < 0;
    case IF_NOT_POSITIVE: return value.number <= 0;
    default: return value.number != 0;
    }
}

void assemble_if(Assembly *as, const Statement *statement) {
    bool skipped = is_skipping(as);
    bool active = !skipped && holds(as, statement->variant);
    *APPEND(&as->pass.arena, as->pass.conditionals) = (Conditional){
        .line = as->line,
        .word = as->macro ? as->call : statement->word,
        .taken = active || skipped,
        .active = active,
    };
}

void assemble_else(Assembly *as, const Statement *statement) {
    bool has_test = statement->variant;
    Conditional *open = innermost(as);
    if (!open || open->seen_else) {
        report_without_opening(as, statement->word, "IF");
        return;
    }
    open->seen_else = !has_test;
    open->active = !open->taken && (!has_test || holds(as, IF_NOT_ZERO));
    open->taken = open->taken || open->active;
}

void assemble_end_if(Assembly *as, const Statement *statement) {
    if (innermost(as)) {
        as->pass.conditionals.count--;
    } else {
        report_without_opening(as, statement->word, "IF");
    }
}

void conditionals_close(Assembly *as, int level) {
    if (as->pass.conditionals.count <= level) return;
    const Conditional *open = innermost(as);
    if (!as->pass.leaving_macro) {
        report_never_closed(as, open->line, open->word, "ENDIF");
        if (!open->active) note_missing_text(as);
    }
    as->pass.conditionals.count = level;
}

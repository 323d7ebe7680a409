#include "grader/causes/lineup.h"

#include "core/machine/memory.h"

void suspect(Lineup *lineup, int extra, Edits edits) {
    *APPEND(lineup->draft.arena, lineup->suspects) =
        (Suspect){lineup->slip, lineup->here->line, lineup->slip->rarity + extra, edits};
}

Span next_form(const char **forms) {
    const char *start = *forms + strspn(*forms, " ");
    *forms = start + strcspn(start, " ");
    return span_between(start, *forms);
}

const StatementFields *code_near(const Lineup *lineup, const StatementFields *statement, int by) {
    const StatementFields *first = lineup->draft.program->statements.items;
    int step = by < 0 ? -1 : 1;
    for (int i = (int)(statement - first) + step;
         i >= 0 && i < lineup->draft.program->statements.count; i += step) {
        if (first[i].word.length == 0) continue;
        if (!first[i].is_instruction) return NULL;
        by -= step;
        if (by == 0) return &first[i];
    }
    return NULL;
}

bool names_code(const Program *program, const ProgramSymbol *symbol) {
    return symbol->is_label && program->image.contents[(uint16_t)symbol->value] == CONTENT_CODE;
}

#include "grader/lines/script_lines.h"

#include "assembler/expressions/expression.h"
#include "assembler/source/keywords.h"
#include "assembler/support/report.h"
#include "assembler/support/spelling.h"
#include "grader/lines/subject_names.h"
#include "grader/lines/values.h"

enum { LONGEST_TIMED_RUN = 120 * 1000 * 1000 };

static bool accept_word(Assembly *as, const char *word) {
    if (!span_is(field_at(as->at), word)) return false;
    as->at = skip_blanks(as->at + strlen(word));
    return true;
}

void read_routine(Assembly *as, Clause *clause, Span word) {
    const char *start = as->at;
    clause->subject = SUBJECT_PLACE;
    if (at_line_end(start)) error(as, word, "missing-place");
    read_address(as, clause);
    clause->text = keep(as, span_between(start, as->at));
}

void read_run(Assembly *as, Clause *clause) {
    Span first = field_at(as->at);
    if (first.length == 0) {
        clause->subject = SUBJECT_END;
    } else if (accept_word(as, "until")) {
        read_routine(as, clause, first);
    } else {
        clause->subject = SUBJECT_TIME;
        add_value(as, clause, read_cycles(as));
        if (clause->values.items[0] > LONGEST_TIMED_RUN)
            error(as, first, "run-too-long")->high = LONGEST_TIMED_RUN;
    }
}

static void read_way(Assembly *as, Clause *clause) {
    static const char *const modes[] = {RULE_MODES(AS_RULE_NAME)};
    Span word = {as->at, (int)strcspn(as->at, "| \t;")};
    as->at = span_end(word);
    Speller speller = {.word = word};
    for (int mode = 0; mode < RULE_MODE_COUNT; mode++) {
        speller_consider(&speller, modes[mode]);
        if (!span_is(word, modes[mode])) continue;
        bool is_lacking =
            as->chip == CHIP_HC11 && mode > RULE_CONSTANT_OFFSET && mode != RULE_RELATIVE;
        if (is_lacking && clause->role == ROLE_USES && *as->at != '|' && clause->values.count == 0)
            error(as, word, "other-chip-mode")->other = chip_name(CHIP_6809);
        add_value(as, clause, ~mode);
        return;
    }
    const Keyword *keyword = keyword_find(as, word);
    if (keyword && keyword->any_row) {
        add_value(as, clause, keyword->any_row->opcode);
        return;
    }
    offer_other(as, error(as, word.length ? word : (Span){as->at - 1, 1}, "unknown-way"), word,
                speller.best);
}

void read_rule(Assembly *as, Clause *clause, Span word) {
    clause->subject = SUBJECT_END;
    if (at_line_end(as->at)) error(as, word, "missing-way");
    for (bool has_more = true; has_more && !as->statement_failed;) {
        read_way(as, clause);
        as->at = skip_blanks(as->at);
        has_more = *as->at == '|';
        as->at = skip_blanks(as->at + has_more);
    }
    Span on = field_at(as->at);
    if (as->statement_failed || clause->role != ROLE_USES) return;
    if (accept_word(as, "needed")) clause->subject = SUBJECT_NEED;
    if (clause->subject == SUBJECT_NEED || !accept_word(as, "on")) return;
    read_routine(as, clause, on);
    if (!accept_comma(as)) return;
    Value length = expression(as);
    check_range(as, &length, 1, MEMORY_SIZE - clause->where, "bad-amount");
    clause->extent = length.number;
}

void read_answers(Assembly *as, Clause *clause) {
    Value number = expression(as);
    if (check_range(as, &number, 1, UINT16_MAX, "bad-amount")) clause->where = number.number - 1;
    as->at = skip_blanks(as->at);
    do add_value(as, clause, (uint32_t)expression(as).number);
    while (accept_comma(as));
}

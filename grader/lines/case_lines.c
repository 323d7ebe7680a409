#include "grader/lines/case_lines.h"

#include "assembler/expressions/expression.h"
#include "assembler/support/report.h"
#include "core/machine/interrupts.h"
#include "grader/displays.h"
#include "grader/lines/script_lines.h"
#include "grader/lines/subject_names.h"
#include "grader/lines/values.h"
#include "grader/trials.h"

// What each subject allows. A register has as many bits as it has.
static const struct {
    int roles;
    int bits;
    bool takes_list;
} RULES[SUBJECT_COUNT] = {
    [SUBJECT_REGISTER] = {GIVEN | EXPECTED},
    [SUBJECT_FLAG] = {GIVEN | EXPECTED, 1},
    [SUBJECT_MEMORY] = {GIVEN | EXPECTED, 8, true},
    [SUBJECT_PIN] = {GIVEN | EXPECTED, 1},
    [SUBJECT_PORT] = {GIVEN | EXPECTED, 8},
    [SUBJECT_MILLIVOLTS] = {GIVEN, 16},
    [SUBJECT_INPUT] = {GIVEN, 8, true},
    [SUBJECT_OUTPUT] = {EXPECTED, 8, true},
    [SUBJECT_CYCLES] = {EXPECTED, 32},
    [SUBJECT_STEPS] = {EXPECTED, 32},
    [SUBJECT_BYTES] = {EXPECTED, 32},
    [SUBJECT_PUSH] = {GIVEN, 8, true},
    [SUBJECT_PUSH_WORD] = {GIVEN, 16, true},
    [SUBJECT_KEEPS] = {EXPECTED, 32},
    [SUBJECT_INTERRUPT] = {GIVEN, 8},
    [SUBJECT_LCD] = {EXPECTED, 8, true},
    [SUBJECT_DIGITS] = {EXPECTED, 8, true},
    [SUBJECT_KEY] = {GIVEN, 1},
    [SUBJECT_BUTTON] = {GIVEN, 1},
    [SUBJECT_SEQUENCE] = {EXPECTED, 8, true},
    [SUBJECT_PERIOD] = {EXPECTED, 32},
    [SUBJECT_HIGH] = {EXPECTED, 32},
    [SUBJECT_EDGES] = {EXPECTED, 32},
};

const char *const CASE_LINE_NAMES[] = {ROLES(AS_SPELLING) NULL};

static bool read_comparison(Assembly *as, Clause *clause) {
    static const char *const signs[] = {COMPARISONS(AS_SPELLING)};
    as->at = skip_blanks(as->at);
    const char *sign = !strncmp(as->at, "==", 2)   ? ++as->at
                       : !strncmp(as->at, "<>", 2) ? "!="
                                                   : as->at;
    for (Comparison each = 0; each < COMPARISON_COUNT; each++) {
        size_t length = strlen(signs[each]);
        if (strncmp(sign, signs[each], length) != 0) continue;
        as->at = skip_blanks(as->at + length);
        clause->comparison = each;
        return true;
    }
    return false;
}

static bool has_bits(Subject subject) {
    return subject == SUBJECT_REGISTER || subject == SUBJECT_MEMORY || subject == SUBJECT_POINTED ||
           subject == SUBJECT_PORT || subject == SUBJECT_SEQUENCE || subject == SUBJECT_EDGES;
}

static void read_mask(Assembly *as, Clause *clause) {
    const char *sign = skip_blanks(as->at);
    if (*sign != '&' || clause->role != ROLE_EXPECT || !has_bits(clause->subject)) return;
    as->at = skip_blanks(sign + 1);
    Value mask = value_up_to(as, as->at + strcspn(as->at, "=!<> \t"));
    clause->ignored = ~(uint32_t)mask.number;
}

// Reads up to the values.
static Clause begin_clause(Assembly *as, Role role, bool in_condition) {
    const char *start = as->at;
    Clause clause = {role, as->line->number};
    as->work += WORK_PER_FIELD;
    clause.subject = read_subject(as, &clause, in_condition);
    if (!as->statement_failed) read_mask(as, &clause);
    Span written = span_between(start, as->at);
    clause.text = keep(as, written);
    if (!clause.bits) clause.bits = RULES[clause.subject].bits;
    if (clause.subject != SUBJECT_POINTED && !(RULES[clause.subject].roles & 1 << role)) {
        error(as, written, role == ROLE_GIVEN ? "cannot-give" : "cannot-expect");
    }
    if (!read_comparison(as, &clause)) error(as, written, "missing-comparison");
    return clause;
}

static void add_clause(Assembly *as, Clause clause) {
    if (!as->statement_failed) *APPEND(&as->program->arena, as->program->clauses) = clause;
}

// The case that this line belongs to, as far as it has been read.
static Case case_so_far(Assembly *as) {
    as->work += as->program->clauses.count;
    return case_at(as->program, case_count(as->program) - 1);
}

static bool follows_call(Assembly *as) {
    Case which = case_so_far(as);
    for (const Clause *each = NULL; next_clause(which, &each);) {
        if (each->role == ROLE_CALL) return true;
    }
    return false;
}

// Each register gets a clause of its own.
static void read_kept_registers(Assembly *as, Clause clause, const char *start) {
    if (!follows_call(as)) error(as, word_at(start), "keeps-without-call");
    do {
        Span name = word_at(as->at);
        as->at = span_end(name);
        clause.where = expect_register(as, name);
        clause.bits = 8 * register_size(clause.where);
        clause.text = keep(as, name);
        clause.written = TEXT(as, "keeps=", clause.text);
        add_clause(as, clause);
    } while (*as->at == ',' && accept_comma(as));
}

static void read_interrupt(Assembly *as, Clause *clause) {
    Span name = field_at(as->at);
    as->at = span_end(name);
    for (InterruptLine line = 0; line < LINE_COUNT; line++) {
        if (span_is(name, line_name(line)) && interrupt_on(as->chip, line))
            add_value(as, clause, line);
    }
    if (clause->values.count == 0)
        error(as, name.length ? name : (Span){name.start - 1, 1}, "no-such-interrupt");
}

static void check_comparison(Assembly *as, const Clause *clause, Span written) {
    bool is_list = RULES[clause->subject].takes_list &&
                   (clause->subject != SUBJECT_MEMORY || clause->values.count != 1);
    if (clause->comparison == IS_CONTAINING) {
        if (!is_about_text(clause->subject)) error(as, written, "only-text-contains");
    } else if (clause->comparison != IS_EQUAL &&
               (clause->role == ROLE_GIVEN || is_list || clause->subject == SUBJECT_KEEPS)) {
        error(as, written, "only-equals");
    }
}

static bool has_repeat(const Clause *clause) {
    for (int i = 1; i < clause->values.count && clause->highs.count == 0; i++) {
        if (clause->values.items[i] == clause->values.items[i - 1]) return true;
    }
    return false;
}

// Bare, 42 would be the code of a star.
static void check_quotes(Assembly *as) {
    Span value = field_at(as->at);
    if (value.length == 0 || !all_digits(value, 10)) return;
    offer_fix(as, error(as, value, "needs-quotes"), value, TEXT(as, "\"", keep(as, value), "\""));
}

static void read_clause(Assembly *as, Role role) {
    const char *start = as->at;
    Clause clause = begin_clause(as, role, false);
    if (as->statement_failed) return;
    bool is_display = clause.subject == SUBJECT_LCD || clause.subject == SUBJECT_DIGITS;
    if (is_display) check_quotes(as);
    if (clause.subject == SUBJECT_KEEPS) {
        read_kept_registers(as, clause, start);
    } else if (clause.subject == SUBJECT_INTERRUPT) {
        read_interrupt(as, &clause);
    } else {
        read_values(as, &clause, RULES[clause.subject].takes_list);
    }
    if (is_display && clause.comparison == IS_EQUAL)
        clause.values = without_blank_ends(clause.values, &as->program->arena);
    for (int i = 0; i < clause.values.count; i++) {
        if (clause_high(&clause, i) == EXACTLY) clause.values.items[i] &= ~(int64_t)clause.ignored;
    }
    check_comparison(as, &clause, span_between(start, as->at));
    if (clause.subject == SUBJECT_SEQUENCE && has_repeat(&clause))
        error(as, span_between(start, as->at), "sequence-repeats");
    if (clause.subject == SUBJECT_MEMORY && clause.where + clause_bytes(&clause) > MEMORY_SIZE) {
        error(as, span_between(start, strchr(start, ']') + 1), "values-past-end");
    }
    if (!at_field_end(as->at)) error(as, field_at(as->at), "text-after-clause");
    clause.written = keep(as, span_between(start, as->at));
    if (clause.subject != SUBJECT_KEEPS) add_clause(as, clause);
}

static void read_case_name(Assembly *as) {
    Span name = without_last_blanks(span_of(as->at));
    as->work += WORK_PER_FIELD;
    add_clause(as, (Clause){ROLE_CASE, as->line->number, arena_copy(&as->program->arena, name)});
}

static bool has_cases(const Program *program) {
    return program_has_setting(program, "case") || program_has_setting(program, "given") ||
           program_has_setting(program, "expect");
}

// A waveform is that of the run above it, so it cannot stand before a case's first.
static void check_waveforms_above(Assembly *as, Span word) {
    Case which = case_so_far(as);
    const Clause *waveform = NULL;
    for (const Clause *each = NULL; next_clause(which, &each);) {
        if (moves_on(each)) return;
        bool is_own = !which.own.first || each >= which.own.first;
        if (is_own && is_about_waveform(each->subject)) waveform = each;
    }
    if (waveform) error(as, word, "waveform-before-run")->other = waveform->text;
}

static void read_whole_line(Assembly *as, Role role, Span word) {
    bool was_quiet = as->quiet;
    as->quiet |= !has_cases(as->program); // `;! never do this` may be an emphatic comment
    Clause clause = {role, as->line->number, "", .written = keep(as, rest_at(as->at))};
    as->work += WORK_PER_FIELD;
    if (moves_on(&clause)) check_waveforms_above(as, word);
    if (role == ROLE_RUN) read_run(as, &clause);
    if (role == ROLE_CALL) read_routine(as, &clause, word);
    if (role == ROLE_USES || role == ROLE_NEVER) read_rule(as, &clause, word);
    if (role == ROLE_ANSWERS) read_answers(as, &clause);
    if (!at_line_end(skip_blanks(as->at)))
        error(as, field_at(skip_blanks(as->at)), "text-after-line");
    as->quiet = was_quiet;
    add_clause(as, clause);
}

bool read_case_line(Assembly *as, Span word) {
    Role role = 0;
    while (role < ROLE_COUNT && !span_is(word, CASE_LINE_NAMES[role])) role++;
    if (role == ROLE_COUNT) return false;
    as->at = skip_past(word);
    if (role == ROLE_CASE) {
        read_case_name(as);
    } else if (role > ROLE_EXPECT) {
        read_whole_line(as, role, word);
    } else {
        if (at_line_end(as->at)) error(as, word, "missing-clause");
        for (; !as->statement_failed && !at_line_end(as->at); as->at = skip_blanks(as->at))
            read_clause(as, role);
    }
    return true;
}

bool read_condition_line(Assembly *as, Span word) {
    for (as->at = skip_past(word); !as->statement_failed && *as->at;) {
        Span rest = span_of(as->at);
        Clause clause = begin_clause(as, ROLE_EXPECT, true);
        if (clause.subject == SUBJECT_OUTPUT || clause.comparison == IS_CONTAINING)
            error(as, rest, "unknown-subject");
        if (as->statement_failed) break;
        int64_t value = data_value(as).number;
        add_value(as, &clause,
                  value < 0 ? value + clause_modulus(&clause) : value); // -1 is $FF
        add_clause(as, clause);
        as->at = skip_blanks(as->at);
        if (!accept_comma(as) && span_is(word_at(as->at), "and"))
            as->at = skip_blanks(as->at + strlen("and"));
    }
    return true;
}

bool read_value_line(Assembly *as, Span word) {
    Clause clause = {ROLE_EXPECT, as->line->number};
    as->at = skip_past(word);
    add_value(as, &clause, expression(as).number);
    end_of_operand(as);
    add_clause(as, clause);
    return true;
}

#include "grader/cases.h"

#include <stdlib.h>

#include "core/boards/boards.h"
#include "core/isa/flow.h"
#include "grader/rules.h"

enum { SHORT_RUN = 300 * 1000 };

Simulator *simulator_for(const Program *program) {
    Simulator *simulator = simulator_new(program->chip, board_default(program->chip));
    if (!simulator) abort();
    return simulator;
}

uint64_t case_limit(Case which, int64_t limit) {
    for (const Clause *clause = NULL; next_clause(which, &clause);) {
        bool counts_cycles = clause->role == ROLE_EXPECT && clause->subject == SUBJECT_CYCLES;
        int64_t most = !counts_cycles               ? 0
                       : clause_high(clause, 0) > 0 ? clause_high(clause, 0)
                                                    : clause->values.items[0];
        if (2 * most > limit) limit = 2 * most;
    }
    return limit;
}

static CaseResult play_trials(const Stage *stage) {
    CaseResult result = {.limit = stage->limit};
    int count = trial_count(stage->which);
    for (int i = 0; i < count && result.failures.count == 0; i++)
        script_play(stage, (stage->which.first_trial + i) % count, &result);
    return result;
}

static const Clause *unmet_rule(const Stage *stage, Clauses clauses) {
    for (const Clause *rule = clauses.first; rule != clauses.end; rule++) {
        if (rule->role == ROLE_USES && !stage->is_met[rule - stage->program->clauses.items])
            return rule;
    }
    return NULL;
}

// A `uses` above the first case may be met in any. The last one answers for it.
static const Clause *unmet_common_rule(const Stage *stage, CaseResult *result) {
    int last = case_count(stage->program) - 1;
    if (stage->which.index != last || !unmet_rule(stage, stage->which.common)) return NULL;
    Stage other = *stage;
    other.is_quick = true;
    other.answers = NULL;
    for (int i = 0; i < last && unmet_rule(stage, stage->which.common); i++) {
        other.which = case_at(stage->program, i);
        other.limit = case_limit(other.which, (int64_t)stage->limit);
        CaseResult played = play_trials(&other);
        result->work += played.work;
        result->was_cut_short |= played.was_cut_short;
    }
    if (last > 0) script_play(stage, result->trial, result); // so that the machine shows this case
    return unmet_rule(stage, stage->which.common);
}

// The first of the rule's instructions, if these cases pass just as well without them all.
static int needless_use(const Stage *stage, const Clause *rule, int first_case, uint64_t *work) {
    Arena arena = {0};
    Program *without = arena_allocate(&arena, sizeof *without);
    *without = *stage->program;
    int address = rule_blank_out(rule, without->chip, &without->image);
    Stage other = *stage;
    other.program = without;
    if (other.limit > SHORT_RUN) other.limit = SHORT_RUN; // its loops may well have lost their end
    for (int i = first_case; i <= stage->which.index && address != NOWHERE; i++) {
        other.which = case_at(without, i);
        CaseResult played = play_trials(&other);
        *work += played.work;
        if (played.failures.count > 0) address = NOWHERE;
    }
    arena_free(&arena);
    return address;
}

// Here too, the last case answers for the rules above the first.
static void judge_needs(const Stage *stage, CaseResult *result) {
    bool is_last = stage->which.index == case_count(stage->program) - 1;
    for (const Clause *rule = NULL;
         result->failures.count == 0 && next_clause(stage->which, &rule);) {
        bool is_common = rule < stage->which.common.end;
        if (rule->subject != SUBJECT_NEED || (is_common && !is_last)) continue;
        int address = needless_use(stage, rule, is_common ? 0 : stage->which.index, &result->work);
        script_play(stage, result->trial, result); // so that the machine shows the real program
        if (address == NOWHERE) continue;
        Failure failure = {FAILURE_NEEDLESS, rule, rule};
        *APPEND(stage->arena, failure.found) = address;
        *APPEND(stage->arena, result->failures) = failure;
        result->trial = stage->which.first_trial;
    }
}

static Stage stage_for(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                       Arena *arena) {
    bool *is_met = arena_allocate(arena, program->clauses.count + 1);
    return (Stage){program, which, limit, .is_quick = true, simulator, arena, is_met};
}

CaseResult case_try(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                    Arena *arena) {
    Stage stage = stage_for(program, which, limit, simulator, arena);
    CaseResult result = play_trials(&stage);
    if (result.failures.count > 0) return result;
    const Clause *rule = unmet_rule(&stage, which.own);
    if (!rule) rule = unmet_common_rule(&stage, &result);
    if (rule) {
        result.trial = which.first_trial; // none is more at fault than another
        *APPEND(arena, result.failures) = (Failure){FAILURE_UNUSED, rule, rule};
    }
    judge_needs(&stage, &result);
    return result;
}

CaseResult case_watch(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                      Arena *arena) {
    Stage stage = stage_for(program, which, limit, simulator, arena);
    CaseResult result = {.limit = limit};
    stage.is_quick = false;
    script_play(&stage, which.first_trial, &result);
    return result;
}

// A case that has passed is left in the trial that case_load shows.
static CaseResult in_first_trial(const Program *program, Case which, CaseResult passed,
                                 Simulator *simulator, Arena *arena) {
    Stage stage = stage_for(program, which, passed.limit, simulator, arena);
    if (trial_count(which) > 1) script_play(&stage, 0, &passed);
    return passed;
}

CaseResult case_run(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                    Arena *arena) {
    if (limit == USUAL_LIMIT) limit = case_limit(which, CASE_CYCLES);
    // Few runs that are right take long, so one that does is watched before it is run to the limit.
    CaseResult tried =
        case_try(program, which, limit < SHORT_RUN ? limit : SHORT_RUN, simulator, arena);
    tried.limit = limit;
    if (tried.failures.count == 0) return in_first_trial(program, which, tried, simulator, arena);
    which.first_trial = tried.trial;
    CaseResult result = case_watch(program, which, limit, simulator, arena);
    if (result.failures.count == 0 && tried.was_cut_short) {
        tried = case_try(program, which, limit, simulator, arena);
        if (tried.failures.count == 0)
            return in_first_trial(program, which, tried, simulator, arena);
        which.first_trial = tried.trial;
        result = case_watch(program, which, limit, simulator, arena);
    }
    if (result.failures.count == 0) result.failures = tried.failures; // no single trial is at fault
    if (result.stop == STOP_LIMIT || result.stop == STOP_INPUT) result.loop = last_loop(simulator);
    if (result.failures.count > 0) result.runaway = runaway_find(simulator, &program->image);
    // A runaway pointer comes to the console's address sooner or later, and wants no key.
    if (result.stop == STOP_INPUT && !result.loop.has_strayed) result.loop.is_found = false;
    return result;
}

CaseResult case_answer(const Program *program, Case which, Simulator *simulator, Arena *arena,
                       Values *answers) {
    Stage stage = stage_for(program, which, case_limit(which, CASE_CYCLES), simulator, arena);
    stage.answers = answers;
    return play_trials(&stage);
}

void case_load_trial(const Program *program, Case which, uint64_t limit, Simulator *simulator) {
    Arena arena = {0};
    if (which.index != NO_CASE && case_is_script(which)) {
        case_watch(program, which, limit, simulator, &arena);
        simulator_keep_as_script(simulator);
    } else {
        Trial trial = trial_of(program, which, which.first_trial, &arena);
        script_begin(program, &trial, simulator);
    }
    arena_free(&arena);
}

void case_load(const Program *program, Case which, Simulator *simulator) {
    uint64_t limit = case_limit(which, CASE_CYCLES);
    if (which.index != NO_CASE && trial_count(which) > 1) {
        Arena arena = {0};
        Stage stage = stage_for(program, which, limit, simulator, &arena);
        CaseResult result = play_trials(&stage);
        which.first_trial = result.failures.count > 0 ? result.trial : 0;
        arena_free(&arena);
    }
    case_load_trial(program, which, limit, simulator);
}

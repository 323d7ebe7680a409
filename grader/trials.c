#include "grader/trials.h"

void values_append(Arena *arena, Values *values, Values more) {
    for (int i = 0; i < more.count; i++) *APPEND(arena, *values) = more.items[i];
}

Values values_copy(Arena *arena, Values values) {
    Values copy = {0};
    values_append(arena, &copy, values);
    return copy;
}

static Clauses up_to_next_case(const Program *program, const Clause *first) {
    const Clause *end = first;
    while (end < program->clauses.items + program->clauses.count && end->role != ROLE_CASE) end++;
    return (Clauses){first, end};
}

Clauses common_clauses(const Program *program) {
    return program->clauses.count ? up_to_next_case(program, program->clauses.items) : (Clauses){0};
}

int case_count(const Program *program) {
    int count = 0;
    bool expects = false;
    for (int i = 0; i < program->clauses.count; i++) {
        Role role = program->clauses.items[i].role;
        count += role == ROLE_CASE;
        expects = expects || role == ROLE_EXPECT || role == ROLE_USES;
    }
    return count ? count : expects;
}

Case case_at(const Program *program, int index) {
    Case found = {"", index, common_clauses(program)};
    for (int i = 0; i < program->clauses.count && index != NO_CASE; i++) {
        const Clause *clause = &program->clauses.items[i];
        if (clause->role != ROLE_CASE || index-- > 0) continue;
        return (Case){clause->text, found.index, found.common,
                      up_to_next_case(program, clause + 1)};
    }
    return found;
}

bool next_clause(Case which, const Clause **clause) {
    *clause = *clause ? *clause + 1 : which.common.first;
    if (*clause == which.common.end) *clause = which.own.first;
    return *clause != which.own.end;
}

bool case_is_script(Case which) {
    for (const Clause *clause = NULL; next_clause(which, &clause);) {
        if (moves_on(clause)) return true;
    }
    return false;
}

int trial_count(Case which) {
    for (const Clause *clause = NULL; next_clause(which, &clause);) {
        if (clause->role == ROLE_GIVEN && clause->highs.count > 0) return RANDOM_TRIALS;
    }
    return 1;
}

// ---- Question marks

// SplitMix64. FROZEN: links hold a model's answers to the numbers that it gives.
static uint64_t next_random(uint64_t *state) {
    uint64_t bits = *state += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

// The last two trials have all the lower ends, and all the upper. They come last because they teach
// least when they fail. FROZEN too.
static int64_t draw(int64_t low, int64_t high, int trial, uint64_t *state) {
    enum { ONE_END_IN = 16 };
    uint64_t bits = next_random(state);
    if (trial >= RANDOM_TRIALS - 2) return trial == RANDOM_TRIALS - 2 ? low : high;
    if (bits % ONE_END_IN == 0) return bits & ONE_END_IN ? low : high;
    return low + (int64_t)((bits >> 8) % (uint64_t)(high - low + 1));
}

static void draw_values(Clause *clause, int trial, uint64_t *state, Arena *arena) {
    clause->values = values_copy(arena, clause->values);
    for (int i = 0; i < clause->values.count; i++) {
        int64_t *value = &clause->values.items[i];
        if (clause_high(clause, i) != EXACTLY)
            *value =
                draw(*value, clause->highs.items[i], trial, state) & (clause_modulus(clause) - 1);
    }
    clause->highs.count = 0;
}

// False if there is none left.
static bool next_answer(Values *answers, Values *answer) {
    if (answers->count == 0 || answers->items[0] >= answers->count) return false;
    *answer = (Values){answers->items + 1, (int)answers->items[0]};
    *answers = (Values){answer->items + answer->count, answers->count - 1 - answer->count};
    return true;
}

static bool fill_in(Clause *clause, Values answer, Arena *arena) {
    if (has_any_length(clause->subject)) {
        clause->values = answer;
        clause->highs.count = 0;
        return true;
    }
    if (answer.count != clause->values.count) return false;
    clause->values = values_copy(arena, clause->values);
    clause->highs = values_copy(arena, clause->highs);
    for (int i = 0; i < clause->highs.count; i++) {
        if (clause->highs.items[i] != AS_MODEL) continue;
        clause->values.items[i] = answer.items[i];
        clause->highs.items[i] = EXACTLY;
    }
    return true;
}

static void fill_in_answers(Trial *trial, Values answers, int number, int trials, Arena *arena) {
    for (int each = 0; each < trials; each++) {
        for (int i = 0; i < trial->steps.count; i++) {
            TrialStep *step = &trial->steps.items[i];
            Values answer;
            if (!step->origin || !clause_asks_model(step->origin)) continue;
            bool fits = next_answer(&answers, &answer) &&
                        (each != number || fill_in(&step->clause, answer, arena));
            trial->has_stale_answers |= !fits;
        }
    }
    trial->has_stale_answers |= answers.count > 0;
}

// ---- Order

static void add_steps(Trial *trial, const Clause *first, const Clause *end, int roles,
                      Arena *arena) {
    for (const Clause *clause = first; clause != end; clause++) {
        if (roles & 1 << clause->role) *APPEND(arena, trial->steps) = (TrialStep){*clause, clause};
    }
}

// What is expected above the first case, after any run there, is judged at the end of each.
static void add_in_order(Trial *trial, Case which, Arena *arena) {
    enum { ALL = GIVEN | EXPECTED | 1 << ROLE_RUN | 1 << ROLE_CALL };
    const Clause *closing = which.common.first;
    bool is_script = case_is_script(which);
    for (const Clause *clause = closing; clause != which.common.end; clause++) {
        if (moves_on(clause)) closing = clause + 1;
    }
    if (is_script && which.own.first == which.own.end)
        closing = which.common.end; // all is one script
    add_steps(trial, which.common.first, closing, ALL, arena);
    add_steps(trial, closing, which.common.end, GIVEN, arena);
    add_steps(trial, which.own.first, which.own.end, is_script ? ALL : GIVEN, arena);
    if (!is_script) *APPEND(arena, trial->steps) = (TrialStep){{ROLE_RUN, .subject = SUBJECT_END}};
    add_steps(trial, closing, which.common.end, EXPECTED, arena);
    if (!is_script) add_steps(trial, which.own.first, which.own.end, EXPECTED, arena);
}

Trial trial_of(const Program *program, Case which, int number, Arena *arena) {
    Trial trial = {0};
    uint64_t state = (uint64_t)number << 32;
    add_in_order(&trial, which, arena);
    for (int i = 0; i < trial.steps.count; i++) {
        TrialStep *step = &trial.steps.items[i];
        if (step->clause.role == ROLE_GIVEN && step->clause.highs.count > 0)
            draw_values(&step->clause, number, &state, arena);
    }
    for (int i = program->clauses.count - 1; i >= 0; i--) {
        const Clause *clause = &program->clauses.items[i];
        if (clause->role != ROLE_ANSWERS || clause->where != which.index) continue;
        fill_in_answers(&trial, clause->values, number, trial_count(which), arena);
        break;
    }
    return trial;
}

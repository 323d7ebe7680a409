// A program's cases, and each as the plain list of what happens in one run of it.
#pragma once

#include "grader/clause.h"

enum { NO_CASE = -1, RANDOM_TRIALS = 25 };

void values_append(Arena *arena, Values *values, Values more);
Values values_copy(Arena *arena, Values values);

// A stretch of a program's clauses.
typedef struct {
    const Clause *first;
    const Clause *end;
} Clauses;

typedef struct {
    const char *name; // empty if it has none
    int index;
    Clauses common; // those above the first case
    Clauses own;
    int first_trial; // the others follow it
} Case;

Clauses common_clauses(const Program *program);

// An `expect` or a `uses` with no `case` after it makes one. NO_CASE gives only what is common.
int case_count(const Program *program);
Case case_at(const Program *program, int index);

// Goes through the common clauses and then the case's own, from a NULL. False after the last.
bool next_clause(Case which, const Clause **clause);

// Whether it has a `run` or a `call`.
bool case_is_script(Case which);

// RANDOM_TRIALS if it gives anything at random, else 1.
int trial_count(Case which);

// One clause, with numbers in place of its question marks.
typedef struct {
    Clause clause;
    const Clause *origin; // NULL for the run to the end that a case with no script has
} TrialStep;

typedef struct {
    LIST(TrialStep) steps; // in the order in which they take effect
    bool has_stale_answers;
} Trial;

// A `?` that is expected stays as it is, unless the program has answers for the case. Those are,
// for each trial and each such clause in turn, a count and that many values.
Trial trial_of(const Program *program, Case which, int number, Arena *arena);

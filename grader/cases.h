// Runs a program's cases, each trial on a fresh machine, and says what came out wrong.
#pragma once

#include "grader/script.h"

enum { CASE_CYCLES = 10 * 1000 * 1000 };

// One to run its cases on. The caller frees it.
Simulator *simulator_for(const Program *program);

// Starts the simulator afresh with the program, so that it can be stepped through a case: through
// the first trial that fails, and with all that its script gives on the way. With NO_CASE it has
// only what is given above the first case and before any run.
void case_load(const Program *program, Case which, Simulator *simulator);

// The same for the case's `first_trial`, whether or not that fails.
void case_load_trial(const Program *program, Case which, uint64_t limit, Simulator *simulator);

// `limit` is USUAL_LIMIT for CASE_CYCLES, or more where the case expects more. The simulator stays
// where the run stopped, and the result lives in the arena.
#define USUAL_LIMIT UINT64_MAX
CaseResult case_run(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                    Arena *arena);

// Its two halves: a quick run for the verdict, and for a case that fails a watched one of its
// `first_trial`, which finds all the mistakes.
CaseResult case_try(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                    Arena *arena);
CaseResult case_watch(const Program *program, Case which, uint64_t limit, Simulator *simulator,
                      Arena *arena);

// A case that expects a long run is allowed more than `limit`, with room to show by how much it is
// missed.
uint64_t case_limit(Case which, int64_t limit);

// What is allowed to a changed program, where a sound one has taken this many cycles.
static inline uint64_t limit_after(uint64_t longest_run) { return 4 * longest_run + 60000; }

// For a model answer: what it has for each `?`. The result says whether it got that far.
CaseResult case_answer(const Program *program, Case which, Simulator *simulator, Arena *arena,
                       Values *answers);

// The public header's exercises and cases.
#include "grader/cases.h"
#include "grader/exercise.h"
#include "grader/subjects.h"
#include "library/options.h"

s68_exercise *s68_exercise_read(const void *file, size_t size, s68_cpu cpu) {
    AssemblyOptions options = options_for(cpu);
    return exercise_read(file, size, options.chip, options.detects_chip);
}

void s68_exercise_free(s68_exercise *exercise) { exercise_free(exercise); }

const s68_program *s68_exercise_program(const s68_exercise *exercise) { return exercise->alone; }

s68_program *s68_exercise_apply(const s68_exercise *exercise, const void *file, size_t size) {
    return exercise_apply(exercise, file, size, (AssemblyOptions){.style = STYLE_AUTO});
}

int s68_case_count(const s68_program *program) { return case_count(program); }

static int64_t value_at(Values values, int index) {
    return index < values.count ? values.items[index] : -1;
}

static void tell_failure(const Failure *failure, s68_verdict *verdict) {
    static const char *const kinds[] = {FAILURE_KINDS(AS_SPELLING)};
    verdict->failure = kinds[failure->kind];
    const Clause *clause = failure->clause;
    if (clause && clause->role >= ROLE_USES)
        verdict->subject = clause->written;
    else if (clause && *clause->text)
        verdict->subject = clause->text;
    if (failure->kind != FAILURE_MISMATCH || !clause) return;
    int at = clause_first_miss(clause, failure->found);
    verdict->expected = value_at(clause->values, at);
    verdict->actual = value_at(failure->found, at);
}

bool s68_run_case(s68_machine *machine, const s68_program *program, int index,
                  s68_verdict *verdict) {
    if (!program_runs_on(program, machine->chip) || index < 0 || index >= case_count(program))
        return false;
    Arena arena = {0};
    Case which = case_at(program, index);
    CaseResult result = case_run(program, which, USUAL_LIMIT, machine, &arena);
    *verdict = (s68_verdict){which.name, result.failures.count == 0, (s68_stop)result.stop,
                             .expected = -1, .actual = -1};
    if (!verdict->passed) tell_failure(result.failures.items, verdict);
    arena_free(&arena);
    return true;
}

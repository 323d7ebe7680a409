#include "grader/causes/weak_cases.h"

#include <stdlib.h>
#include <string.h>

#include "grader/cases.h"
#include "grader/causes/slips.h"

enum { MOST_WORK_IN_ALL = 150 * 1000 * 1000, WORK_PER_SLIP = 200000 };

typedef struct {
    Simulator *simulator;
    uint64_t limit;
    uint64_t longest_run;
    uint64_t work;
    uint64_t model_work;
} Bench;

static bool passes(Bench *bench, const Program *program) {
    bool has_passed = program->ok;
    for (int i = 0; has_passed && i < case_count(program); i++) {
        Arena arena = {0};
        Case which = case_at(program, i);
        CaseResult result = case_try(program, which, case_limit(which, (int64_t)bench->limit),
                                     bench->simulator, &arena);
        has_passed = result.failures.count == 0;
        bench->work += result.work;
        if (result.longest_run > bench->longest_run) bench->longest_run = result.longest_run;
        arena_free(&arena);
    }
    return has_passed;
}

static bool survives(Bench *bench, const Exercise *exercise, const Draft *model,
                     const Suspect *suspect) {
    Arena arena = {0};
    Span text = edits_applied(&arena, model->lines, &suspect->edits);
    AssemblyOptions options = {model->program->chip, model->program->style, .is_trial = true};
    Program *program = exercise_apply(exercise, (const uint8_t *)text.start, text.length, options);
    bool differs = memcmp(program->image.bytes, model->program->image.bytes, MEMORY_SIZE) != 0;
    uint64_t work_before = bench->work;
    bool has_passed = differs && passes(bench, program);
    // If a case met the boundary, went the other way and still passed, then either way is right.
    bool went_another_way = bench->work - work_before != bench->model_work;
    if (went_another_way && strcmp(suspect->slip->code, "boundary") == 0) has_passed = false;
    bench->work += WORK_PER_SLIP;
    program_free(program);
    arena_free(&arena);
    return has_passed;
}

static int by_rarity(const void *left, const void *right) {
    const Suspect *one = left;
    const Suspect *other = right;
    return one->rarity != other->rarity ? one->rarity - other->rarity : one->line - other->line;
}

Survivors surviving_slips(const Exercise *exercise, Arena *arena) {
    Survivors survivors = {0};
    Program *model =
        exercise_apply(exercise, exercise->file, exercise->size,
                       (AssemblyOptions){.style = STYLE_AUTO, .lists_statements = true});
    Bench bench = {simulator_for(model), CASE_CYCLES};
    int count = passes(&bench, model) ? model->statements.count : 0;
    bench.model_work = bench.work;
    bench.limit = limit_after(bench.longest_run);
    Lineup lineup = {{arena, text_lines(arena, exercise->file, exercise->size), model}};
    for (int i = 0; i < count && bench.work < MOST_WORK_IN_ALL; i++) {
        lineup.suspects.count = 0;
        lineup.here = &model->statements.items[i];
        for (lineup.slip = SLIPS; lineup.here->is_instruction && lineup.slip->code; lineup.slip++) {
            if (lineup.slip->tests_cases) lineup.slip->suggest(&lineup);
        }
        for (int at = 0; at < lineup.suspects.count; at++) {
            const Suspect *each = &lineup.suspects.items[at];
            if (!survives(&bench, exercise, &lineup.draft, each)) continue;
            *APPEND(arena, survivors) = *each;
            break;
        }
    }
    if (survivors.count > 0)
        qsort(survivors.items, survivors.count, sizeof *survivors.items, by_rarity);
    simulator_free(bench.simulator);
    program_free(model);
    return survivors;
}

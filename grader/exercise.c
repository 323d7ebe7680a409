#include "grader/exercise.h"

#include "assembler/images/images.h"
#include "grader/cases.h"
#include "grader/overlaps.h"
#include "grader/reading.h"

// ---- The teacher's side

static bool lacks_label(const Diagnostic *diagnostic) {
    return strcmp(diagnostic->code, "missing-label") == 0;
}

static const Clause *first_question(const Program *program, Case which) {
    for (int i = 0; i < program->clauses.count; i++) {
        if (program->clauses.items[i].role == ROLE_ANSWERS &&
            program->clauses.items[i].where == which.index)
            return NULL;
    }
    for (const Clause *clause = NULL; next_clause(which, &clause);) {
        if (clause_asks_model(clause)) return clause;
    }
    return NULL;
}

static void ask_model(Exercise *exercise, bool has_model) {
    Program *alone = exercise->alone;
    Simulator *simulator = NULL;
    for (int i = 0; i < case_count(alone) && alone->ok; i++) {
        const Clause *question = first_question(alone, case_at(alone, i));
        if (!question) continue;
        if (!simulator) simulator = simulator_for(alone);
        Arena arena = {0};
        Values found = {0};
        if (!has_model ||
            case_answer(alone, case_at(alone, i), simulator, &arena, &found).failures.count > 0) {
            program_refuse(alone, has_model ? "model-fails" : "no-model", question->line, 1, 0)
                ->word = case_at(alone, i).name;
        }
        *APPEND(&alone->arena, exercise->answers) =
            (Clause){ROLE_ANSWERS, question->line, "", .where = i,
                     .values = values_copy(&alone->arena, found)};
        arena_free(&arena);
    }
    simulator_free(simulator);
}

Exercise *exercise_read(const uint8_t *file, size_t size, Chip chip, bool detects_chip) {
    Program *alone = source_read(
        file, size,
        (AssemblyOptions){chip, STYLE_AUTO, SETTINGS_FOR_OTHERS, .detects_chip = detects_chip});
    bool has_model = alone->ok && program_has_bytes(alone);
    int kept = 0;
    for (int i = 0; i < alone->diagnostics.count; i++) {
        Diagnostic diagnostic = alone->diagnostics.items[i];
        if (diagnostic.affects_settings && !lacks_label(&diagnostic))
            alone->diagnostics.items[kept++] = diagnostic;
    }
    alone->diagnostics.count = kept;
    program_conclude(alone);
    if (alone->ok && case_count(alone) == 0) program_refuse(alone, "no-cases", 1, 1, 0);

    Exercise *exercise = arena_allocate(&alone->arena, sizeof *exercise);
    *exercise = (Exercise){
        alone, (const uint8_t *)arena_copy(&alone->arena, (Span){(const char *)file, (int)size}),
        size};
    exercise->suits_any_chip = detects_chip && !alone->chip_line && !alone->chip_hint.reason;
    ask_model(exercise, has_model);
    return exercise;
}

void exercise_free(Exercise *exercise) {
    if (exercise) program_free(exercise->alone);
}

// ---- The student's side

static Program *read_students(const Exercise *exercise, const uint8_t *file, size_t size,
                              AssemblyOptions options) {
    const Program *alone = exercise->alone;
    // A trial has the chip of the program that it was made from.
    if (!options.is_trial) {
        options.chip = alone->chip;
        options.detects_chip = exercise->suits_any_chip;
    }
    if (is_image(file, size)) return image_read(file, size, options.chip, options.detects_chip);
    options.settings = SETTINGS_IGNORED;
    if (alone->style_line) options.style = alone->style;
    return source_read(file, size, options);
}

static void add_complaints(Program *program, const Program *bound) {
    NameTable missing = {0};
    for (int i = 0; i < bound->diagnostics.count; i++) {
        Diagnostic diagnostic = bound->diagnostics.items[i];
        if (diagnostic.warning || !diagnostic.affects_settings) continue;
        if (lacks_label(&diagnostic)) {
            if (names_find(&missing, span_of(diagnostic.word), 0)) continue;
            names_add(&missing, &program->arena, span_of(diagnostic.word), 0, sizeof(Name));
        }
        diagnostic.is_in_exercise = true;
        *APPEND(&program->arena, program->diagnostics) = diagnostic;
    }
    program_conclude(program);
}

Program *exercise_apply(const Exercise *exercise, const uint8_t *file, size_t size,
                        AssemblyOptions options) {
    const Program *alone = exercise->alone;
    Program *program = read_students(exercise, file, size, options);
    if (!program->ok && options.is_trial) return program;
    options = (AssemblyOptions){program->chip, alone->style, SETTINGS_FOR_OTHERS, program};
    Program *bound = source_read(exercise->file, exercise->size, options);
    if (program->ok && program_has_bytes(program)) add_complaints(program, bound);
    program->portable_settings = bound->portable_settings;
    program_adopt_settings(program, bound);
    if (program->ok) overlaps_mark(program, alone);
    for (int i = 0; i < exercise->answers.count && alone->ok; i++) {
        Clause *answers = APPEND(&program->arena, program->clauses);
        *answers = exercise->answers.items[i];
        answers->values = values_copy(&program->arena, answers->values);
    }
    return program;
}

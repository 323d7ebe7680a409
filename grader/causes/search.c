#include "grader/causes/search.h"

#include <stdlib.h>

#include "assembler/images/images.h"
#include "core/machine/mistake_log.h"
#include "core/run/run.h"
#include "grader/causes/evidence.h"
#include "grader/causes/model_slips.h"
#include "grader/causes/slips.h"
#include "grader/reading.h"

// Work is counted in simulated cycles. An assembly takes about as long as this many, and more for
// each byte of its source.
enum {
    WORK_PER_ASSEMBLY = 40000,
    WORK_PER_CHARACTER = 30,
    WORK_PER_RUN = 15000,
    WATCHED_SLOWDOWN = 20
};
enum { MOST_SEARCH_WORK = 450 * 1000 * 1000, MOST_STATEMENTS = 150 };

enum {
    WORTH_TELLING = 6, // how much rarer than the best a further cause may be
    STILL_SUSPECT = 9, // for an edit that passes but leaves a mistake: it may only hide the fault
    SECOND_SLIP = 22,  // two slips at once
    MOST_LEADS = 4,
    COMMON_ENOUGH_FOR_PAIR = 24,
};

typedef LIST(Suspect) Suspects;

struct s68_search {
    Arena arena;
    const Exercise *exercise;
    AssemblyOptions options;
    Program *program;
    Program *model; // the exercise's own, if it has one
    Lineup lineup;
    Simulator *simulator;
    uint8_t *marks; // evidence.h's, for each line
    uint64_t limit; // of a trial
    int failed_trial;
    int failures;        // in the failed case
    bool only_lacks_use; // it fails for what it does not use, and not for what it does
    Runaway runaway;
    uint64_t work;
    int singles;    // how many of the suspects are single slips, once pairs have been added
    int next;       // the suspect to try next
    Suspects leads; // those that made things better, but not right
    Suspects guilty;
    bool is_over;
    Causes causes;
};

static Program *read_text(Search *search, Span text) {
    const uint8_t *file = (const uint8_t *)text.start;
    size_t exercise_size = search->exercise ? search->exercise->size : 0;
    search->work += WORK_PER_ASSEMBLY + WORK_PER_CHARACTER * (uint64_t)text.length;
    Program *program = search->exercise
                           ? exercise_apply(search->exercise, file, text.length, search->options)
                           : source_read(file, text.length, search->options);
    if (program->ok && exercise_size)
        search->work += WORK_PER_ASSEMBLY + WORK_PER_CHARACTER * (uint64_t)exercise_size;
    return program;
}

static Program *read_edited(Search *search, const Edits *edits, Arena *arena) {
    return read_text(search, edits_applied(arena, search->lineup.draft.lines, edits));
}

// ---- Trying a suspect

static Case failed_case_of(const Search *search, const Program *program) {
    Case which = case_at(program, search->causes.failed_case);
    which.first_trial = search->failed_trial;
    return which;
}

// Any other failure is worse than any number of wrong values.
static int failures_in(const CaseResult *result) {
    int count = result->failures.count;
    return count > 0 && result->failures.items->kind != FAILURE_MISMATCH ? INT32_MAX : count;
}

static int count_failures(Search *search, const Program *program, int index, Arena *arena) {
    Case which = index == search->causes.failed_case ? failed_case_of(search, program)
                                                     : case_at(program, index);
    CaseResult result = case_try(program, which, search->limit, search->simulator, arena);
    int trials =
        result.failures.count > 0 && result.trial == which.first_trial ? 1 : trial_count(which);
    search->work += (uint64_t)WORK_PER_RUN * trials + result.work;
    return failures_in(&result);
}

static bool draws_mistake(Search *search, const Program *program, Arena *arena) {
    const Machine *machine = &search->simulator->now.machine;
    case_watch(program, failed_case_of(search, program), search->limit, search->simulator, arena);
    search->work += WORK_PER_RUN + WATCHED_SLOWDOWN * (machine->steps < CLOSELY_WATCHED_STEPS
                                                           ? machine->steps
                                                           : CLOSELY_WATCHED_STEPS);
    return machine->mistake_count > 0;
}

// A line that is added to a program which works can only be a dummy use.
static bool would_be_dummy(const Search *search, const Edits *edits) {
    for (int i = 0; i < edits->count; i++) {
        if (search->only_lacks_use && edits->items[i].kind == EDIT_INSERT) return true;
    }
    return false;
}

// The case that failed comes first, and turns nearly all away.
static void try_suspect(Search *search, Suspect suspect) {
    if (would_be_dummy(search, &suspect.edits)) return;
    Arena arena = {0};
    Program *program = read_edited(search, &suspect.edits, &arena);
    int failed_case = search->causes.failed_case;
    int failures = program->ok && case_count(program) == case_count(search->program)
                       ? count_failures(search, program, failed_case, &arena)
                       : INT32_MAX;
    bool passes = failures == 0;
    for (int i = 0; passes && i < case_count(program); i++)
        passes = i == failed_case || count_failures(search, program, i, &arena) == 0;

    bool is_warned = program->diagnostics.count > search->program->diagnostics.count;
    if (passes) {
        if (is_warned || draws_mistake(search, program, &arena)) suspect.rarity += STILL_SUSPECT;
        *APPEND(&search->arena, search->guilty) = suspect;
    } else if (program->ok && search->leads.count < MOST_LEADS && !search->singles && !is_warned) {
        bool answers_mistake =
            search->marks[suspect.line] & LINE_IS_BLAMED && suspect.slip->rarity < 15;
        bool is_better =
            failures < search->failures && (failures == 0 || search->failures < INT32_MAX);
        if (answers_mistake || is_better) *APPEND(&search->arena, search->leads) = suspect;
    }
    program_free(program);
    arena_free(&arena);
}

// ---- The order of suspects

// Of two that are as likely, the later line is: a missing line could go anywhere before it is
// needed.
static int by_likelihood(const void *left, const void *right) {
    const Suspect *one = left;
    const Suspect *other = right;
    if (one->rarity != other->rarity) return one->rarity - other->rarity;
    return one->line != other->line ? other->line - one->line : one->number - other->number;
}

static void sort(Suspect *suspects, int count) {
    for (int i = 0; i < count; i++) suspects[i].number = i; // qsort may not keep ties in order
    if (count > 0) qsort(suspects, count, sizeof *suspects, by_likelihood);
}

static int weight_of(uint8_t marks) {
    if (marks & LINE_IS_BLAMED) return -7;
    if (marks & LINE_IS_NAMED) return -3;
    return marks & LINE_FED_RESULT ? -1 : marks & LINE_RAN ? 0 : 8;
}

// In a long program, only the lines that the evidence points at most.
static void line_up(Search *search) {
    const Program *program = search->program;
    Lineup *lineup = &search->lineup;
    int left = MOST_STATEMENTS;
    const Exercise *exercise = search->exercise;
    if (exercise && program_has_bytes(exercise->alone)) {
        search->model = source_read(exercise->file, exercise->size,
                                    (AssemblyOptions){program->chip, exercise->alone->style,
                                                      SETTINGS_IGNORED, .lists_statements = true});
        model_compare(lineup, search->model);
    }
    slips_suggest_fixes(lineup);
    for (int weight = weight_of(LINE_IS_BLAMED); weight <= weight_of(0); weight++) {
        for (int i = 0; i < program->statements.count && left > 0; i++) {
            const StatementFields *statement = &program->statements.items[i];
            int own = statement->is_instruction ? weight_of(search->marks[statement->line]) : 2;
            if (own != weight) continue;
            int known = lineup->suspects.count;
            slips_suggest(lineup, statement);
            while (known < lineup->suspects.count) lineup->suspects.items[known++].rarity += weight;
            left--;
        }
    }
    sort(lineup->suspects.items, lineup->suspects.count);
}

static void add_pairs(Search *search) {
    Lineup *lineup = &search->lineup;
    search->singles = lineup->suspects.count;
    for (int l = 0; l < search->leads.count; l++) {
        const Suspect *lead = &search->leads.items[l];
        for (int i = 0;
             i < search->singles && lineup->suspects.items[i].rarity <= COMMON_ENOUGH_FOR_PAIR;
             i++) {
            Suspect second = lineup->suspects.items[i];
            Suspect pair = *lead;
            bool fits = second.line != lead->line;
            for (int e = 0; e < second.edits.count; e++)
                fits = fits && edits_add(&pair.edits, second.edits.items[e]);
            pair.rarity +=
                second.slip == lead->slip ? SECOND_SLIP / 2 : second.rarity + SECOND_SLIP / 2;
            if (fits) *APPEND(&search->arena, lineup->suspects) = pair;
        }
    }
    sort(lineup->suspects.items + search->next, lineup->suspects.count - search->next);
}

// ---- The verdict

static bool steps_differ(const StepRecord *one, const StepRecord *other) {
    if (memcmp(one->after, other->after, sizeof one->after) != 0) return true;
    const BusCycle *last = &one->bus[one->bus_count - 1];
    const BusCycle *others = &other->bus[other->bus_count - 1];
    return last->kind == BUS_WRITE &&
           (last->address != others->address || last->value != others->value);
}

// The first time that the run comes to the line, or, where the edit moves no byte, that the line
// does something else than it would after the edit.
static uint64_t first_wrong_step(Search *search, const Suspect *suspect, Arena *arena) {
    const Program *program = search->program;
    Program *mended = read_edited(search, &suspect->edits, arena);
    bool moves_nothing = memcmp(program->image.contents, mended->image.contents, MEMORY_SIZE) == 0;
    Simulator *runs[] = {search->simulator, simulator_for(program)};
    case_load_trial(program, failed_case_of(search, program), search->limit, runs[0]);
    case_load_trial(mended, failed_case_of(search, mended), search->limit, runs[1]);
    StepRecord *records = arena_allocate(arena, 2 * sizeof *records);
    uint64_t step = 0;
    for (uint64_t taken = 0; taken < CHAIN_STEPS; taken++) {
        bool is_there =
            program_line_at(program, runs[0]->now.machine.registers[REG_PC]) == suspect->line;
        if (is_there && !moves_nothing) {
            step = taken;
            break;
        }
        if (simulator_step(runs[0], &records[0])) break;
        if (!moves_nothing) continue;
        step = taken;
        if (simulator_step(runs[1], &records[1]) || steps_differ(&records[0], &records[1])) break;
    }
    simulator_free(runs[1]);
    program_free(mended);
    return step;
}

static void add_cause(Search *search, Cause cause) {
    Causes *causes = &search->causes;
    for (int i = 0; i < causes->count; i++) {
        if (causes->items[i].line == cause.line) return;
    }
    if (cause.line > 0 && causes->count < MOST_CAUSES) causes->items[causes->count++] = cause;
}

static void conclude(Search *search) {
    Arena arena = {0};
    const Suspect *guilty = search->guilty.items;
    sort(search->guilty.items, search->guilty.count);
    for (int i = 0; i < search->guilty.count && search->causes.count < MOST_CAUSES; i++) {
        if (guilty[i].rarity > guilty[0].rarity + WORTH_TELLING) break;
        add_cause(search, (Cause){guilty[i].slip->code, guilty[i].line, guilty[i].edits,
                                  first_wrong_step(search, &guilty[i], &arena)});
    }
    if (search->causes.count == 0) {
        const Machine *machine = &search->simulator->now.machine;
        case_watch(search->program, failed_case_of(search, search->program), search->limit,
                   search->simulator, &arena);
        for (int i = 0; i < machine->mistake_count; i++) {
            const Mistake *mistake = &machine->mistakes[i];
            // Code that the program has put somewhere has no line of its own.
            bool has_line = search->program->image.contents[mistake->address] != CONTENT_RESERVED;
            if (has_line && !mistake_is_symptom(mistake) &&
                !runaway_explains(&search->runaway, mistake))
                add_cause(search, (Cause){NULL, program_line_at(search->program, mistake->address),
                                          .step = mistake->step});
        }
    }
    arena_free(&arena);
    search->is_over = true;
}

static bool is_worth_trying(const Search *search, const Suspect *suspect) {
    for (int i = 0; i < search->guilty.count; i++) {
        if (suspect->rarity > search->guilty.items[i].rarity + WORTH_TELLING) return false;
    }
    return search->work < MOST_SEARCH_WORK;
}

bool search_go_on(Search *search, uint64_t work) {
    enum { PAIRS_FROM = 27 }; // the rarity from which pairs compete with single slips
    const Lineup *lineup = &search->lineup;
    for (uint64_t start = search->work; !search->is_over && search->work - start < work;) {
        bool has_next = search->next < lineup->suspects.count;
        if (!search->singles && lineup->suspects.count > 0 &&
            (!has_next || lineup->suspects.items[search->next].rarity >= PAIRS_FROM)) {
            add_pairs(search);
        } else if (has_next && is_worth_trying(search, &lineup->suspects.items[search->next])) {
            try_suspect(search, lineup->suspects.items[search->next++]);
        } else {
            conclude(search);
        }
    }
    return search->is_over;
}

// ---- Beginning

// Where no run of the student's has come to its end, only the model can say how long one takes.
static void allow_for_model(Search *search, uint64_t limit) {
    const Program *model = search->exercise ? search->exercise->alone : NULL;
    if (!model || model->chip != search->program->chip || !program_has_bytes(model)) return;
    if (limit == USUAL_LIMIT) limit = CASE_CYCLES;
    for (int i = 0; i < case_count(model); i++) {
        CaseResult result =
            case_try(model, case_at(model, i), limit, search->simulator, &search->arena);
        search->work += result.work;
        if (result.failures.count > 0) return; // it is only a starter
        uint64_t wanted = limit_after(result.longest_run);
        if (wanted > search->limit) search->limit = wanted < limit ? wanted : limit;
    }
}

// Finds the first case that fails, what its run points at, and how long a sound run may be.
static void study_failure(Search *search, uint64_t limit) {
    const Program *program = search->program;
    uint64_t longest = 0;
    for (int i = 0; i < case_count(program); i++) {
        Case which = case_at(program, i);
        uint64_t own_limit = limit == USUAL_LIMIT ? case_limit(which, CASE_CYCLES) : limit;
        bool has_failed = search->causes.failed_case != NO_CASE;
        CaseResult result =
            has_failed ? case_try(program, which, search->limit, search->simulator, &search->arena)
                       : case_run(program, which, limit, search->simulator, &search->arena);
        if (result.longest_run > longest) longest = result.longest_run;
        uint64_t wanted = case_limit(which, (int64_t)limit_after(longest));
        if (wanted > search->limit) search->limit = wanted < own_limit ? wanted : own_limit;
        if (has_failed || result.failures.count == 0) continue;
        search->causes.failed_case = i;
        search->failed_trial = result.trial;
        search->failures = failures_in(&result);
        search->only_lacks_use = result.failures.items->kind == FAILURE_UNUSED ||
                                 result.failures.items->kind == FAILURE_NEEDLESS;
        search->runaway = result.runaway;
        evidence_gather(program, &result, search->simulator, search->marks, &search->causes.chain);
    }
    if (longest == 0 && search->causes.failed_case != NO_CASE) allow_for_model(search, limit);
}

Search *search_begin(const Exercise *exercise, const uint8_t *file, size_t size, Chip chip,
                     uint64_t limit) {
    Arena arena = {0};
    Search *search = arena_allocate(&arena, sizeof *search);
    *search = (Search){arena,
                       exercise,
                       {chip, STYLE_AUTO, .lists_statements = true},
                       .causes.failed_case = NO_CASE};
    search->is_over = true;
    if (size > MOST_INPUT_BYTES || is_image(file, size)) return search;
    TextLines lines = text_lines(&search->arena, file, size);
    Program *program = search->program = read_text(search, text_joined(&search->arena, lines));
    if (!program->ok || !program_has_bytes(program)) return search;

    search->options = (AssemblyOptions){program->chip, program->style, .is_trial = true};
    search->lineup.draft = (Draft){&search->arena, lines, program};
    search->marks = arena_allocate(&search->arena, lines.count + 1);
    search->simulator = simulator_for(program);
    study_failure(search, limit);
    search->is_over = search->causes.failed_case == NO_CASE;
    if (!search->is_over) line_up(search);
    return search;
}

void search_free(Search *search) {
    if (!search) return;
    if (search->program) program_free(search->program);
    if (search->model) program_free(search->model);
    simulator_free(search->simulator);
    Arena arena = search->arena; // the search itself lies in it
    arena_free(&arena);
}

const Causes *search_causes(const Search *search) { return &search->causes; }

#include "grader/script.h"

#include <string.h>

#include "core/isa/flow.h"
#include "core/run/run.h"
#include "grader/displays.h"
#include "grader/rules.h"
#include "grader/subjects.h"

// A loop that is known to be endless is not run to the limit.
enum { WATCHED_SLICE = 1 << 15 };

typedef struct {
    Stage stage;
    CaseResult *result;
    Machine *machine;
    Marks *marks; // the script's own, in place of the user's, once it needs any
    bool has_ended;
    int resume_at; // where the program stood before a call, or NOWHERE
    Activity resume_as;

    // Of the latest run or call.
    uint64_t first_cycle;
    uint64_t first_step;
    uint32_t before_call[REG_NONE];
    Waveform *waveforms; // for each step of the trial
    LIST(Waveform *) followed;
    Glance *glance;
} Player;

static void fail(Player *player, FailureKind kind, const TrialStep *step, Values found) {
    const Clause *clause = step && step->origin ? &step->clause : NULL;
    *APPEND(player->stage.arena, player->result->failures) =
        (Failure){kind, clause, clause ? step->origin : NULL, found};
}

static Values one_value(const Player *player, int64_t value) {
    Values values = {0};
    *APPEND(player->stage.arena, values) = value;
    return values;
}

static void fail_rule(Player *player, FailureKind kind, const Clause *rule, uint16_t address) {
    *APPEND(player->stage.arena, player->result->failures) =
        (Failure){kind, rule, rule, one_value(player, address)};
}

// ---- Watching

static void set_marks(Player *player, uint16_t address, uint8_t marks, bool on) {
    Replay *now = &player->stage.simulator->now;
    if (!player->marks) {
        player->marks = arena_allocate(player->stage.arena, sizeof *player->marks);
        replay_use_marks(now, player->marks);
    }
    uint8_t *own = &player->marks->at[address];
    uint8_t wanted = on ? *own | marks : *own & ~marks;
    player->marks->count += (wanted != 0) - (*own != 0);
    *own = wanted;
    memory_set_user_watches(&now->machine, address, wanted);
}

static bool watches_data(const Clause *rule) {
    return rule->role == ROLE_USES && rule->subject == SUBJECT_PLACE;
}

static void watch_data(Player *player) {
    for (const Clause *rule = NULL; next_clause(player->stage.which, &rule);) {
        int extent = watches_data(rule) ? rule_extent(rule, &player->stage.program->image) : 0;
        for (int i = 0; i < extent; i++)
            set_marks(player, rule->where + i, MARK_READ | MARK_WRITE, true);
    }
}

// Returns false if the latest step has reached some data in another way than its rule asks.
static bool note_access(Player *player) {
    const Machine *machine = player->machine;
    const Program *program = player->stage.program;
    for (const Clause *rule = NULL;
         machine->touched >= 0 && next_clause(player->stage.which, &rule);) {
        int extent = watches_data(rule) ? rule_extent(rule, &program->image) : 0;
        if ((uint16_t)(machine->touched - rule->where) >= extent &&
            (uint16_t)(machine->touched_first - rule->where) >= extent)
            continue;
        if (!rule_matches(rule, machine, machine->last_address)) {
            fail_rule(player, FAILURE_OTHER_WAY, rule, machine->last_address);
            return false;
        }
        player->stage.is_met[rule - program->clauses.items] = true;
    }
    return true;
}

// Sets up for what is expected between this run and the next.
static void look_ahead(Player *player, int index) {
    const Trial *trial = &player->result->played;
    Arena *arena = player->stage.arena;
    player->first_cycle = player->machine->cycles;
    player->first_step = player->machine->steps;
    player->followed.count = 0;
    player->glance = NULL;
    for (index++; index < trial->steps.count && !moves_on(&trial->steps.items[index].clause);
         index++) {
        const Clause *clause = &trial->steps.items[index].clause;
        if (clause->subject == SUBJECT_DIGITS && !player->glance)
            player->glance = arena_allocate(arena, sizeof *player->glance);
        if (!is_about_waveform(clause->subject)) continue;
        player->waveforms[index] = waveform_begin(player->machine, clause, arena);
        *APPEND(arena, player->followed) = &player->waveforms[index];
    }
    if (player->glance) glance_begin(player->glance, player->machine);
}

// ---- Running

// Up to a cycle or an instruction, whichever comes first. With `waits`, time goes on to that cycle
// even if the program does not.
static Stop run_to(Player *player, uint64_t end, int place, bool waits) {
    Simulator *simulator = player->stage.simulator;
    const Machine *machine = player->machine;
    Stop stop = player->has_ended ? player->result->stop : STOP_LIMIT;
    while (machine->cycles < end && (stop == STOP_LIMIT || (waits && stop != STOP_MISTAKE))) {
        uint64_t cycles = end - machine->cycles;
        if (player->followed.count > 0 && cycles > WAVEFORM_SLICE) cycles = WAVEFORM_SLICE;
        if (stop == STOP_LIMIT) {
            bool may_tell =
                !waits && !machine->clues.is_quick && machine->steps < CLOSELY_WATCHED_STEPS;
            stop = simulator_run(simulator,
                                 may_tell && cycles > WATCHED_SLICE ? WATCHED_SLICE : cycles);
            if (may_tell && stop == STOP_LIMIT && machine->clues.loop.is_endless) break;
            if (!note_access(player)) return STOP_BREAKPOINT;
        } else {
            simulator_wait(simulator, (uint32_t)cycles);
        }
        for (int i = 0; i < player->followed.count; i++)
            waveform_follow(player->followed.items[i], machine, player->stage.arena);
        bool is_there = machine->registers[REG_PC] == place &&
                        (machine->steps > player->first_step || stop == END_IDLE);
        if (is_there && stop != STOP_LIMIT && stop != STOP_MISTAKE) return STOP_BREAKPOINT;
        if (stop == STOP_BREAKPOINT) stop = STOP_LIMIT;
    }
    return stop;
}

static Stop run_for(Player *player, uint64_t cycles) {
    uint64_t end = player->machine->cycles + cycles;
    uint64_t glance = (uint64_t)GLANCE_MICROSECONDS * clock_megahertz(player->machine->chip);
    if (player->glance && cycles > glance) {
        Stop stop = run_to(player, end - glance, NOWHERE, true);
        if (stop == STOP_MISTAKE || stop == STOP_BREAKPOINT) return stop;
        glance_begin(player->glance, player->machine);
    }
    return run_to(player, end, NOWHERE, true);
}

static Stop run_until(Player *player, int place) {
    bool needs_mark = place != NOWHERE &&
                      !(has_conventions(player->machine) && place == player->machine->exit_address);
    if (needs_mark) set_marks(player, place, MARK_BREAK, true);
    Stop stop = run_to(player, player->machine->cycles + player->stage.limit, place, false);
    if (needs_mark) set_marks(player, place, MARK_BREAK, false);
    uint64_t longest_pass =
        (uint64_t)LONGEST_PASS_MICROSECONDS * clock_megahertz(player->machine->chip);
    if (stop != STOP_BREAKPOINT || player->machine->cycles - player->first_cycle > longest_pass)
        player->glance = NULL;
    if (player->glance) player->glance->is_one_pass = true;
    return stop;
}

static Stop call(Player *player, uint16_t routine) {
    const Machine *machine = player->machine;
    for (Register reg = 0; reg < REG_NONE; reg++)
        player->before_call[reg] =
            chip_has_register(machine->chip, reg) ? machine_register(machine, reg) : 0;
    if (player->resume_at == NOWHERE && !machine->ended) {
        player->resume_at = machine->registers[REG_PC];
        player->resume_as =
            machine->activity == ACTIVITY_MOVING ? ACTIVITY_RUNNING : machine->activity;
    }
    player->has_ended = false;
    simulator_change(player->stage.simulator, EVENT_CALL, routine, 0);
    return run_until(player, machine->exit_address);
}

static void move_on(Player *player, const TrialStep *step) {
    const Clause *clause = &step->clause;
    CaseResult *result = player->result;
    bool is_call = clause->role == ROLE_CALL;
    if (!is_call && player->resume_at != NOWHERE) {
        simulator_change(player->stage.simulator, EVENT_RESUME, player->resume_at,
                         player->resume_as);
        player->resume_at = NOWHERE;
    }
    bool is_timed = clause->subject == SUBJECT_TIME;
    Stop stop = is_call ? call(player, clause->where)
                : is_timed
                    ? run_for(player, clause->values.items[0])
                    : run_until(player, clause->subject == SUBJECT_PLACE ? clause->where : NOWHERE);
    bool has_arrived = is_timed                         ? stop != STOP_MISTAKE
                       : clause->subject == SUBJECT_END ? stop >= END_SWI
                                                        : stop == STOP_BREAKPOINT;
    // An interrupt that is given later may still wake a program that idles.
    player->has_ended = stop >= END_SWI && stop != END_IDLE && stop != END_STOP;
    result->stop = has_arrived && stop < END_SWI ? END_RETURN : stop;
    for (int i = 0; i < player->followed.count; i++)
        player->followed.items[i]->lasts = is_call || stop >= END_SWI;
    if (result->failures.count > 0) return;

    uint64_t cycles = player->machine->cycles - player->first_cycle;
    if (has_arrived && !is_timed && cycles > result->longest_run) result->longest_run = cycles;
    int16_t moved = (int16_t)(player->machine->registers[REG_S] - player->before_call[REG_S]);
    result->was_cut_short |= !has_arrived && stop == STOP_LIMIT;
    if (!has_arrived) fail(player, FAILURE_UNFINISHED, step, (Values){0});
    if (has_arrived && is_call && moved)
        fail(player, FAILURE_STACK_MOVED, step, one_value(player, moved));
}

// ---- Judging

static Values observe(Player *player, TrialStep *step, int index) {
    Clause *clause = &step->clause;
    const Machine *machine = player->machine;
    Arena *arena = player->stage.arena;
    if (is_about_waveform(clause->subject)) {
        if (player->waveforms[index].levels.count == 0)
            player->waveforms[index] = waveform_begin(machine, clause, arena);
        return waveform_observe(&player->waveforms[index], clause->subject, arena);
    }
    if (clause->subject == SUBJECT_CYCLES)
        return one_value(player, (int64_t)(machine->cycles - player->first_cycle));
    if (clause->subject == SUBJECT_STEPS)
        return one_value(player, (int64_t)(machine->steps - player->first_step));
    if (clause->subject == SUBJECT_DIGITS) return digits_text(machine, player->glance, arena);
    if (clause->subject == SUBJECT_KEEPS)
        clause->values = one_value(player, player->before_call[clause->where]);
    return clause_observe(clause, machine, arena);
}

static void judge(Player *player, TrialStep *step, int index) {
    Values found = observe(player, step, index);
    Values *answers = player->stage.answers;
    if (answers && clause_asks_model(step->origin)) {
        *APPEND(player->stage.arena, *answers) = found.count;
        values_append(player->stage.arena, answers, found);
    }
    if (clause_holds(&step->clause, found)) return;
    fail(player, FAILURE_MISMATCH, step, found);
    if (is_about_waveform(step->clause.subject))
        player->result->failures.items[player->result->failures.count - 1].waveform =
            &player->waveforms[index];
}

static void judge_rules(Player *player) {
    const Program *program = player->stage.program;
    for (const Clause *rule = NULL; next_clause(player->stage.which, &rule);) {
        bool *is_met = &player->stage.is_met[rule - program->clauses.items];
        if (rule->role != ROLE_NEVER && (rule->role != ROLE_USES || watches_data(rule) || *is_met))
            continue;
        int address = rule_find_run(rule, player->machine, &program->image, player->result->stop);
        *is_met = address != NOWHERE;
        if (rule->role == ROLE_NEVER && *is_met)
            fail_rule(player, FAILURE_FORBIDDEN, rule, address);
    }
}

// With too little room for its data, whatever the program makes of them proves nothing.
static void check_room(Player *player) {
    const Trial *trial = &player->result->played;
    for (int i = 0; i < trial->steps.count; i++) {
        const TrialStep *step = &trial->steps.items[i];
        if (!step->clause.overlaps &&
            !clause_overwrites_code(&step->clause, &player->stage.program->image))
            continue;
        player->result->failures.count = 0;
        fail(player, step->clause.overlaps ? FAILURE_OVERLAP : FAILURE_OVER_CODE, step,
             (Values){0});
        return;
    }
}

int script_begin(const Program *program, const Trial *trial, Simulator *simulator) {
    simulator_start(simulator, program->board < 0 ? simulator->board : (BoardKind)program->board,
                    &program->image);
    int index = 0;
    for (; index < trial->steps.count && trial->steps.items[index].clause.role == ROLE_GIVEN;
         index++) {
        clause_give(&trial->steps.items[index].clause, simulator);
    }
    simulator_clear_log(simulator);
    return index;
}

void script_play(const Stage *stage, int trial, CaseResult *result) {
    Simulator *simulator = stage->simulator;
    result->trial = trial;
    result->played = trial_of(stage->program, stage->which, trial, stage->arena);
    result->stop = END_RETURN;
    Player player = {*stage, result, &simulator->now.machine, .resume_at = NOWHERE};
    player.waveforms =
        arena_allocate(stage->arena, result->played.steps.count * sizeof *player.waveforms);
    int index = script_begin(stage->program, &result->played, simulator);
    player.machine->clues.is_quick = stage->is_quick;
    if (simulator->marks.count > 0) set_marks(&player, 0, 0, false);
    watch_data(&player);
    if (result->played.has_stale_answers) fail(&player, FAILURE_STALE_ANSWERS, NULL, (Values){0});

    for (; index < result->played.steps.count; index++) {
        TrialStep *step = &result->played.steps.items[index];
        bool has_mismatch =
            result->failures.count > 0 && result->failures.items->kind == FAILURE_MISMATCH;
        if (result->failures.count > 0 && !(has_mismatch && step->clause.role == ROLE_EXPECT))
            break;
        if (step->clause.role == ROLE_EXPECT) {
            judge(&player, step, index);
        } else if (step->clause.role == ROLE_GIVEN) {
            clause_give(&step->clause, simulator);
            if (step->clause.subject != SUBJECT_REGISTER || step->clause.where != REG_PC) continue;
            player.has_ended = false;
            player.resume_at = NOWHERE;
        } else {
            look_ahead(&player, index);
            move_on(&player, step);
        }
    }
    result->reached = index;
    result->work += player.machine->cycles;
    judge_rules(&player);
    check_room(&player);
    replay_use_marks(&simulator->now, &simulator->marks);
}

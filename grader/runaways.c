#include "grader/runaways.h"

#include <stdlib.h>

#include "core/boards/boards.h"
#include "core/devices/hc11/hc11.h"
#include "core/history/questions.h"
#include "core/isa/flow.h"
#include "core/machine/memory.h"
#include "core/machine/mistake_log.h"

enum { LEAST_STORES = 256, LONGEST_STRIDE = 16, MOST_STEPS = 600 * 1000 };

// The latest stores of one instruction, as far as each lay next to the one before.
typedef struct {
    uint16_t from;
    uint16_t latest;
    int count;
} Sweep;

static const char *victim_at(Chip chip, const Image *image, uint16_t address) {
    if (image->contents[address] == CONTENT_CODE) return "code";
    if (address >= first_vector(chip)) return "vectors";
    bool is_register =
        chip == CHIP_HC11 && (uint16_t)(address - HC11_REGISTERS) < HC11_REGISTER_COUNT;
    return is_register ? "registers" : NULL;
}

static int address_stored_at(const StepRecord *record) {
    for (int i = 0; i < record->bus_count && i < BUS_CYCLES_KEPT; i++) {
        if (record->bus[i].kind == BUS_WRITE && record->bus[i].purpose == FOR_DATA)
            return record->bus[i].address;
    }
    return NOWHERE;
}

static bool closes_loop_round(Chip chip, const StepRecord *record, uint16_t address) {
    if (!record->jumped || record->after[REG_PC] > address || record->address < address)
        return false;
    Decoded decoded = decode(chip, record->bytes, record->address);
    return decoded.row && decoded.row->operation != OP_CALL && !is_return(&decoded);
}

// Most failed runs are spared the replay.
static bool may_be_wrecked(const Machine *machine) {
    for (int i = 0; i < machine->mistake_count; i++) {
        MistakeCode code = machine->mistakes[i].code;
        if (code == MISTAKE_OVERWRITES_CODE || mistake_stops_a_run(code)) return true;
    }
    return false;
}

Runaway runaway_find(Simulator *simulator, const Image *image) {
    const Machine *now = &simulator->now.machine;
    Runaway found = {.branch = NOWHERE};
    if (now->steps < LEAST_STORES || !may_be_wrecked(now)) return found;
    Sweep *sweeps = calloc(MEMORY_SIZE, sizeof *sweeps);
    if (!sweeps) abort();
    Replay *spare = past_replay(simulator, simulator_earliest(simulator));
    StepRecord record;
    for (int left = MOST_STEPS; left > 0 && !found.victim && spare->machine.steps < now->steps;
         left--) {
        found.step = spare->machine.steps;
        // The store that wrecks the run may be the very step that stops it.
        if (replay_step(spare, &record) && spare->machine.steps == found.step) break;
        if (record.kind != STEP_INSTRUCTION) continue;
        if (closes_loop_round(now->chip, &record, found.store)) found.branch = record.address;
        int address = address_stored_at(&record);
        if (address == NOWHERE) continue;
        Sweep *sweep = &sweeps[record.address];
        int stride = abs((int16_t)(address - sweep->latest));
        if (sweep->count == 0 || stride == 0 || stride > LONGEST_STRIDE)
            *sweep = (Sweep){.from = address};
        sweep->latest = address;
        if (++sweep->count < LEAST_STORES / 2) continue; // early enough to see its branch
        found.store = record.address;
        found.from = sweep->from;
        if (sweep->count >= LEAST_STORES) found.victim = victim_at(now->chip, image, address);
    }
    free(sweeps);
    return found;
}

bool runaway_explains(const Runaway *runaway, const Mistake *mistake) {
    return runaway->victim &&
           (mistake->step >= runaway->step || mistake->address == runaway->store);
}

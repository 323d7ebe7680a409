#include "core/devices/ptm_counter.h"

static bool compares(const PtmCounter *counter) { return counter->control & PTM_COMPARES; }

bool counter_is_single_shot(const PtmCounter *counter) {
    return !compares(counter) && counter->control & PTM_SINGLE_SHOT;
}

// A single shot runs whatever the level of its gate.
bool counter_is_enabled(const PtmCounter *counter) {
    if (counter->is_held) return false;
    if (compares(counter)) return counter->is_measuring;
    return counter_is_single_shot(counter) || !counter->gate;
}

void counter_clear_flag(PtmCounter *counter) { counter->flag = counter->flag_seen = false; }

void counter_load(PtmCounter *counter) {
    counter->count = counter->latch;
    counter->output = counter->timed_out = false;
    counter_clear_flag(counter);
}

void counter_write_latch(PtmCounter *counter, uint16_t value) {
    counter->latch = value;
    counter->is_measuring = false;
    counter_clear_flag(counter);
    bool loads = !(counter->control & (PTM_COMPARES | PTM_KEEPS_COUNT));
    if (loads || counter->is_held) counter_load(counter);
}

// The count stays as it is, for the program to read.
static void end_measurement(PtmCounter *counter) {
    counter->flag = true;
    counter->is_measuring = false;
}

static void measure_gate(PtmCounter *counter, bool rises) {
    bool of_pulse = counter->control & PTM_PULSE_WIDTH;
    bool ends = counter->is_measuring && rises == of_pulse;
    if (ends && !counter->timed_out && !(counter->control & PTM_IF_LONGER)) {
        end_measurement(counter);
    } else if (ends && rises) {
        counter->is_measuring = false;
    } else if (!rises && !counter->flag) {
        counter_load(counter);
        counter->is_measuring = true;
    }
}

void counter_set_gate(PtmCounter *counter, bool level) {
    counter->gate = level;
    if (counter->is_held) return;
    if (compares(counter)) {
        measure_gate(counter, level);
    } else if (!level) {
        counter_load(counter);
    }
}

// As two bytes M and L, it is low for M(L+1)+1 counts and high for L. With L = 0 it toggles.
static bool makes_pulses(const PtmCounter *counter) {
    return !compares(counter) && counter->control & PTM_DUAL && counter->latch & 0xFF;
}

static void time_out(PtmCounter *counter) {
    bool toggles = !counter_is_single_shot(counter) && !makes_pulses(counter);
    counter->output = toggles && !counter->output;
    counter->count = counter->latch;
    if (!compares(counter)) {
        counter->flag = true;
    } else if (counter->control & PTM_IF_LONGER) {
        end_measurement(counter);
    }
    counter->timed_out = true;
}

// Whether a rise of the output is still to come before the time-out.
static bool will_rise(const PtmCounter *counter) {
    if (counter->output) return false;
    return counter_is_single_shot(counter) ? !counter->timed_out : makes_pulses(counter);
}

// How many counts will do nothing but count down.
static uint32_t quiet_counts(const PtmCounter *counter) {
    if (!(counter->control & PTM_DUAL)) return will_rise(counter) ? 0 : counter->count;
    uint32_t high = counter->count >> 8;
    uint32_t low = counter->count & 0xFF;
    uint32_t lap = (counter->latch & 0xFF) + 1;
    if (!makes_pulses(counter)) return will_rise(counter) ? 0 : low + high * lap;
    if (!will_rise(counter)) return low + high * lap;
    return high ? low + 1 + (high - 1) * lap : 0;
}

static void count_down(PtmCounter *counter, uint32_t counts) {
    uint32_t low = counter->count & 0xFF;
    if (!(counter->control & PTM_DUAL) || counts <= low) {
        counter->count -= counts;
        return;
    }
    uint32_t lap = (counter->latch & 0xFF) + 1;
    uint32_t rest = counts - low - 1;
    counter->count = ((counter->count >> 8) - 1 - rest / lap) << 8 | (lap - 1 - rest % lap);
}

void counter_clock(PtmCounter *counter, uint64_t clocks) {
    if (!counter_is_enabled(counter)) return;
    uint64_t counts = (counter->clocks + clocks) >> __builtin_ctz(counter->prescale);
    counter->clocks = (counter->clocks + clocks) & (counter->prescale - 1);
    while (counts > quiet_counts(counter) && counter_is_enabled(counter)) {
        uint32_t quiet = quiet_counts(counter);
        count_down(counter, quiet);
        counts -= quiet + 1;
        if (counter->count == 0) {
            time_out(counter);
        } else {
            count_down(counter, 1);
            counter->output = true;
        }
    }
    if (counter_is_enabled(counter)) count_down(counter, (uint32_t)counts);
}

uint32_t counter_clocks_to_event(const PtmCounter *counter) {
    return (quiet_counts(counter) + 1) * counter->prescale - counter->clocks;
}

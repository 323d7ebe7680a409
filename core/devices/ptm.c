// The MC6840 programmable timer module: its registers and pins. ptm_counter.c does the counting.
#include "core/devices/device.h"
#include "core/devices/ptm_counter.h"
#include "core/devices/wires.h"

enum { COUNTERS = 3, CONTROL_1_OR_3 = 0, CONTROL_2_AND_STATUS = 1 };

// Bit 0 of each control register in turn.
enum { HOLDS_ALL = 0x01, SELECTS_CR1 = 0x01, PRESCALES = 0x01 };

enum { OUTPUTS = 0x07, FIRST_GATE = 3 }; // in PORT_TIMER

static void count_to(Ptm *ptm, uint64_t now) {
    for (PtmCounter *counter = ptm->counters; counter < ptm->counters + COUNTERS; counter++) {
        if (counter->control & PTM_INTERNAL_CLOCK) counter_clock(counter, now - ptm->counted_to);
    }
    ptm->counted_to = now;
}

static uint8_t status(const Ptm *ptm) {
    uint8_t flags = 0;
    for (int i = 0; i < COUNTERS; i++) {
        if (!ptm->counters[i].flag) continue;
        flags |= 1U << i | (ptm->counters[i].control & PTM_INTERRUPT_ENABLE ? 0x80 : 0);
    }
    return flags;
}

// Shows the world what has changed, and names the next event.
static void update(Machine *machine, Device *device, uint64_t now) {
    const Ptm *ptm = &device->state.ptm;
    uint8_t outputs = 0;
    device->asking = 0;
    device->next_event = NEVER;
    for (int i = 0; i < COUNTERS; i++) {
        const PtmCounter *counter = &ptm->counters[i];
        if (counter->flag && counter->control & PTM_INTERRUPT_ENABLE) device->asking |= 1U << i;
        if (counter->output && counter->control & PTM_OUTPUT_ENABLE) outputs |= 1U << i;
        if (!counter_is_enabled(counter) || !(counter->control & PTM_INTERNAL_CLOCK)) continue;
        uint64_t event = now + counter_clocks_to_event(counter);
        if (event < device->next_event) device->next_event = event;
    }
    const Port *port = &machine->pins.ports[PORT_TIMER];
    if ((port->output & OUTPUTS) != outputs || ~port->driven & OUTPUTS)
        pins_drive(machine, PORT_TIMER, OUTPUTS, OUTPUTS, outputs, now);
}

static void event(Machine *machine, Device *device, uint64_t now) {
    count_to(&device->state.ptm, now);
    update(machine, device, now);
}

static void reset(Machine *machine, Device *device, uint64_t now) {
    Ptm *ptm = &device->state.ptm;
    *ptm = (Ptm){.counted_to = now};
    for (int i = 0; i < COUNTERS; i++) {
        ptm->counters[i] =
            (PtmCounter){.prescale = 1, .latch = 0xFFFF, .count = 0xFFFF, .is_held = true};
        ptm->counters[i].gate = pin_level(&machine->pins, pin_at(PORT_TIMER, FIRST_GATE + i));
    }
    ptm->counters[0].control = HOLDS_ALL;
    update(machine, device, now);
}

// After the two control addresses come a high and a low byte for each counter.
static uint8_t value_at(const Ptm *ptm, uint16_t offset) {
    if (offset == CONTROL_1_OR_3) return 0;
    if (offset == CONTROL_2_AND_STATUS) return status(ptm);
    return offset & 1 ? ptm->low_buffer : ptm->counters[offset / 2 - 1].count >> 8;
}

static Ptm as_of_now(const Machine *machine, const Device *device) {
    Ptm ptm = device->state.ptm;
    if (machine->cycles > ptm.counted_to) count_to(&ptm, machine->cycles);
    return ptm;
}

static uint8_t peek(const Machine *machine, const Device *device, uint16_t offset) {
    Ptm ptm = as_of_now(machine, device);
    return value_at(&ptm, offset);
}

// A flag is cleared by reading the status while it is set, and then its counter.
static uint8_t read(Machine *machine, Device *device, uint16_t offset, uint64_t now) {
    Ptm *ptm = &device->state.ptm;
    if (offset == CONTROL_2_AND_STATUS) {
        for (int i = 0; i < COUNTERS; i++) ptm->counters[i].flag_seen = ptm->counters[i].flag;
        device_note_steady(machine);
    } else if (offset > CONTROL_2_AND_STATUS && !(offset & 1)) {
        count_to(ptm, now); // only the counts change between events
        PtmCounter *counter = &ptm->counters[offset / 2 - 1];
        ptm->low_buffer = counter->count & 0xFF;
        if (counter->flag_seen) counter_clear_flag(counter);
        if (!counter->flag) device->asking &= ~(1U << (offset / 2 - 1));
    } else {
        device_note_steady(machine);
    }
    return value_at(ptm, offset);
}

static int control_at(const Ptm *ptm, uint16_t offset) {
    if (offset == CONTROL_2_AND_STATUS) return 1;
    return ptm->counters[1].control & SELECTS_CR1 ? 0 : 2;
}

static void write_control(Ptm *ptm, int index, uint8_t value) {
    ptm->counters[index].control = value;
    PtmCounter *third = &ptm->counters[2];
    third->prescale = third->control & PRESCALES ? 8 : 1;
    third->clocks %= third->prescale;
    for (PtmCounter *counter = ptm->counters; counter < ptm->counters + COUNTERS; counter++) {
        counter->is_held = ptm->counters[0].control & HOLDS_ALL;
        if (!counter->is_held) continue;
        counter_load(counter);
        counter->is_measuring = false;
        counter->clocks = 0;
    }
}

static void write(Machine *machine, Device *device, uint16_t offset, uint8_t value, uint64_t now) {
    Ptm *ptm = &device->state.ptm;
    count_to(ptm, now);
    if (offset <= CONTROL_2_AND_STATUS) {
        write_control(ptm, control_at(ptm, offset), value);
    } else if (offset & 1) {
        counter_write_latch(&ptm->counters[offset / 2 - 1], ptm->high_buffer << 8 | value);
    } else {
        ptm->high_buffer = value;
    }
    update(machine, device, now);
}

static void pins_changed(Machine *machine, Device *device, PinChange change) {
    bool gates_moved = change.port == PORT_TIMER && (change.before ^ change.after) >> FIRST_GATE;
    if (!gates_moved && change.port != PORT_CLOCKS) return;
    Ptm *ptm = &device->state.ptm;
    count_to(ptm, change.cycles);
    for (int i = 0; i < COUNTERS; i++) {
        PtmCounter *counter = &ptm->counters[i];
        if (pin_went(change, pin_at(PORT_TIMER, FIRST_GATE + i), !counter->gate)) {
            counter_set_gate(counter, !counter->gate);
        }
        bool is_external = !(counter->control & PTM_INTERNAL_CLOCK);
        if (is_external && pin_went(change, pin_at(PORT_CLOCKS, i), false))
            counter_clock(counter, 1);
    }
    update(machine, device, change.cycles);
}

static bool may_interrupt(const Machine *machine, const Device *device) {
    (void)machine;
    const PtmCounter *counters = device->state.ptm.counters;
    uint8_t controls = counters[0].control | counters[1].control | counters[2].control;
    return !counters[0].is_held && controls & PTM_INTERRUPT_ENABLE;
}

static bool is_busy(const Machine *machine, const Device *device) {
    (void)machine;
    for (int i = 0; i < COUNTERS; i++) {
        const PtmCounter *counter = &device->state.ptm.counters[i];
        bool is_spent = counter_is_single_shot(counter) && counter->timed_out;
        if (counter->control & PTM_OUTPUT_ENABLE && !counter->is_held && !is_spent) return true;
    }
    return false;
}

// The data sheet numbers the control bits; these names say what a 1 does.
static int registers(const Machine *machine, const Device *device, RegisterView *views) {
    static const char *const names[COUNTERS][3] = {
        {"CR1", "LATCH1", "COUNT1"}, {"CR2", "LATCH2", "COUNT2"}, {"CR3", "LATCH3", "COUNT3"}};
    static const char *const bits[COUNTERS] = {"OUT IE M2 M1 M0 DUAL ECLK HOLD",
                                               "OUT IE M2 M1 M0 DUAL ECLK CR1",
                                               "OUT IE M2 M1 M0 DUAL ECLK DIV8"};
    Ptm ptm = as_of_now(machine, device);
    *views++ = (RegisterView){
        "SR", "IRQ - - - - I3 I2 I1", CONTROL_2_AND_STATUS, 1, status(&ptm), true, false};
    for (int i = 0; i < COUNTERS; i++) {
        const PtmCounter *counter = &ptm.counters[i];
        uint16_t offset = i == 1 ? CONTROL_2_AND_STATUS : CONTROL_1_OR_3;
        *views++ = (RegisterView){names[i][0],
                                  bits[i],
                                  offset,
                                  1,
                                  counter->control,
                                  false,
                                  control_at(&ptm, offset) == i};
        *views++ = (RegisterView){names[i][1], NULL, 2 + 2 * i, 2, counter->latch, false, true};
        *views++ = (RegisterView){names[i][2], NULL, 2 + 2 * i, 2, counter->count, true, false};
    }
    return 1 + 3 * COUNTERS;
}

static int sources(const Machine *machine, const Device *device, SourceView *views) {
    (void)machine;
    static const char *const names[COUNTERS] = {"I1", "I2", "I3"};
    for (int i = 0; i < COUNTERS; i++) {
        const PtmCounter *counter = &device->state.ptm.counters[i];
        views[i] = (SourceView){names[i], "IE", counter->flag,
                                counter->control & PTM_INTERRUPT_ENABLE, .bit = 1U << i};
    }
    return COUNTERS;
}

const DeviceKind ptm_device = {
    "timer",
    .reset = reset,
    .read = read,
    .write = write,
    .peek = peek,
    .event = event,
    .pins_changed = pins_changed,
    .hears = (const uint8_t[PORT_COUNT]){[PORT_TIMER] = 7 << FIRST_GATE, [PORT_CLOCKS] = 7},
    .may_interrupt = may_interrupt,
    .is_busy = is_busy,
    .registers = registers,
    .sources = sources,
};

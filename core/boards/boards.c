#include "core/boards/boards.h"

#include <string.h>

#include "core/boards/monitor.h"
#include "core/devices/bus.h"
#include "core/devices/hc11/hc11.h"
#include "core/machine/memory.h"

// clang-format off
#define ON_WHOLE_PORT(type, port, is_active_low) \
    {type, NO_LINE, .groups = {{8, {8 * (port),     8 * (port) + 1, 8 * (port) + 2, 8 * (port) + 3, \
                                    8 * (port) + 4, 8 * (port) + 5, 8 * (port) + 6, 8 * (port) + 7}, \
                                is_active_low}}}
// clang-format on

static const struct {
    BoardKind board;
    DeviceSpec spec;
} BUILT_IN[] = {
    {BOARD_LAB, {DEVICE_CONSOLE, NO_LINE, 0xFF00, 3}},
    {BOARD_LAB, {DEVICE_RANDOM, NO_LINE, 0xFF03, 1}},
    {BOARD_LAB, {DEVICE_LED_PORT, NO_LINE, 0xFF04, 1}},
    {BOARD_LAB, {DEVICE_SWITCH_PORT, NO_LINE, 0xFF05, 1}},
    {BOARD_LAB, {DEVICE_KEYS, NO_LINE, 0xFF06, 2}},
    {BOARD_LAB, {DEVICE_ACIA, LINE_IRQ, 0xFF08, 2}},
    {BOARD_LAB, {DEVICE_PIA, LINE_IRQ, 0xFF0C, 4}},
    {BOARD_LAB, {DEVICE_PTM, LINE_IRQ, 0xFF10, 8}},
    {BOARD_LAB, ON_WHOLE_PORT(DEVICE_LEDS, PORT_LEDS, false)},
    {BOARD_LAB, ON_WHOLE_PORT(DEVICE_SWITCHES, PORT_SWITCHES, false)},
    {BOARD_EVB, {DEVICE_HC11, LINE_IRQ, HC11_REGISTERS, HC11_REGISTER_COUNT}}, // first: see hc11_of
    {BOARD_EVB, {DEVICE_HC11_XIRQ, LINE_XIRQ}},
    {BOARD_EVB, ON_WHOLE_PORT(DEVICE_LEDS, PORT_B, false)},
    {BOARD_EVB, ON_WHOLE_PORT(DEVICE_SWITCHES, PORT_C, false)},
    // Not PE0, which BUFFALO reads as it starts.
    {BOARD_EVB, {DEVICE_POT, NO_LINE, .groups = {{1, {8 * PORT_E + 1}}}, .settings = {2500}}},
};

// A program that places one of these gets the textbook's first circuits on it.
static const struct {
    BoardKind board;
    DeviceType placed;
    DeviceSpec spec;
} USUAL_PARTS[] = {
    {BOARD_LAB, DEVICE_PIA, ON_WHOLE_PORT(DEVICE_LEDS, PORT_B, false)},
    {BOARD_LAB, DEVICE_PIA, ON_WHOLE_PORT(DEVICE_SWITCHES, PORT_A, true)},
    {BOARD_EVB, DEVICE_PIA, ON_WHOLE_PORT(DEVICE_LEDS, PORT_PIA_B, false)},
    {BOARD_EVB, DEVICE_PIA, ON_WHOLE_PORT(DEVICE_SWITCHES, PORT_PIA_A, true)},
    {BOARD_EVB, DEVICE_LED_PORT, ON_WHOLE_PORT(DEVICE_LEDS, PORT_LEDS, false)},
    {BOARD_EVB, DEVICE_SWITCH_PORT, ON_WHOLE_PORT(DEVICE_SWITCHES, PORT_SWITCHES, false)},
};

static bool uses_pin(const DeviceSpec *spec, Pin pin) {
    for (const PinGroup *group = spec->groups; group < spec->groups + MOST_PIN_GROUPS; group++) {
        if (memchr(group->pins, pin, group->count)) return true;
    }
    return false;
}

// A line moves the built-in chip of its type, and takes pins away from a built-in part.
static bool gives_way(const DeviceSpec *built_in, const DeviceSpec *placed, int count) {
    const PinGroup *group = built_in->groups;
    for (int line = 0; line < count; line++) {
        const DeviceSpec *spec = &placed[line];
        if (built_in->size > 0 && spec->type == built_in->type) return true;
        for (int i = 0; i < group->count; i++) {
            if (uses_pin(spec, group->pins[i])) return true;
        }
    }
    return false;
}

void board_build(Machine *machine, const DeviceSpec *placed, int count) {
    bool is_placed[DEVICE_TYPE_COUNT] = {0};
    for (size_t i = 0; i < sizeof BUILT_IN / sizeof *BUILT_IN; i++) {
        const DeviceSpec *spec = &BUILT_IN[i].spec;
        if (BUILT_IN[i].board != machine->board || gives_way(spec, placed, count)) continue;
        bus_attach(machine, *spec);
    }
    // Chips come first, so that parts have the last word on the levels at which pins rest.
    for (int i = 0; i < count; i++) {
        if (placed[i].size > 0) bus_attach(machine, placed[i]);
        is_placed[placed[i].type] = true;
    }
    for (int i = 0; i < count; i++) {
        if (placed[i].size == 0) bus_attach(machine, placed[i]);
    }
    for (size_t i = 0; i < sizeof USUAL_PARTS / sizeof *USUAL_PARTS; i++) {
        const DeviceSpec *spec = &USUAL_PARTS[i].spec;
        bool suits = USUAL_PARTS[i].board == board_default(machine->chip) &&
                     is_placed[USUAL_PARTS[i].placed];
        if (suits && !gives_way(spec, placed, count)) bus_attach(machine, *spec);
    }

    // Plugging things in is not something that happened during the run.
    machine->pins.change_count = machine->pins.passed_on = 0;
    for (int i = 0; i < machine->device_count; i++) bus_reset_device(machine, i);
    if (machine->board == BOARD_EVB) monitor_install_vectors(machine);
}

bool board_has_pin(Chip chip, Pin pin) {
    if (!pin_name(pin)) return false;
    PortName port = pin / 8;
    if (chip != CHIP_HC11) return port != PORT_CONTROL && port < PORT_PIA_A;
    return port != PORT_D || pin % 8 < 6;
}

const char *board_name(BoardKind board) {
    static const char *const names[] = {"bare", "lab", "evb"};
    return names[board];
}

BoardKind board_default(Chip chip) { return chip == CHIP_HC11 ? BOARD_EVB : BOARD_LAB; }

bool board_takes(BoardKind board, Chip chip) {
    return board == BOARD_BARE || board == board_default(chip);
}

// These are BUFFALO's addresses: its cold start, its warm start and WARMST in its jump table.
bool board_is_monitor_entry(BoardKind board, uint16_t address) {
    return board == BOARD_EVB &&
           (address == 0xE000 || address == 0xE00A || address == MONITOR_WARM_START);
}

bool board_is_vector_slot(BoardKind board, uint16_t address) {
    return board == BOARD_EVB && address >= MONITOR_FIRST_SLOT && address <= 0xFF &&
           (address - MONITOR_FIRST_SLOT) % JMP_SIZE == 0;
}

bool vector_is_set(const Machine *machine, uint16_t vector) {
    return !has_conventions(machine) || content_is_set(memory_content(machine, vector)) ||
           monitor_slot_is_filled(machine, vector);
}

// On the 68HC11, the vectors of the on-chip sources lie below that of IRQ, and share its mask.
bool line_has_handler(const Machine *machine, const Interrupt *interrupt) {
    bool is_shared = hc11_is_fitted(machine) && interrupt->line == LINE_IRQ;
    int lowest = is_shared ? VECTOR_HC11_FIRST : interrupt->vector;
    for (int vector = interrupt->vector; vector >= lowest; vector -= 2) {
        if (vector_is_set(machine, vector)) return true;
    }
    return false;
}

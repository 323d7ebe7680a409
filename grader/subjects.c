#include "grader/subjects.h"

#include <string.h>

#include "core/boards/boards.h"
#include "core/devices/bus.h"
#include "core/devices/device.h"
#include "grader/displays.h"

// ---- Giving

static void give_memory(const Clause *clause, Simulator *simulator) {
    int address = clause->where;
    for (int i = 0; i < clause->values.count; i++) {
        for (int shift = clause->bits - 8; shift >= 0; shift -= 8) {
            simulator_change(simulator, EVENT_DATA, address++,
                             clause->values.items[i] >> shift & 0xFF);
        }
    }
}

static void give_pins(Pin first, int count, uint32_t levels, Simulator *simulator) {
    for (int bit = 0; bit < count; bit++) {
        if (!board_has_pin(simulator->chip, first + bit)) continue;
        simulator_change(simulator, EVENT_PIN, first + bit, levels >> bit & 1);
    }
}

static void turn_potentiometer(Pin pin, uint32_t millivolts, Simulator *simulator) {
    const Machine *machine = &simulator->now.machine;
    for (int i = 0; i < machine->device_count; i++) {
        const DeviceSpec *spec = &machine->devices[i].spec;
        if (spec->type != DEVICE_POT || spec->groups[0].pins[0] != pin) continue;
        simulator_change(simulator, EVENT_OPERATE, i, millivolts);
    }
}

static void give_keys(Values keys, Simulator *simulator) {
    Arena arena = {0};
    uint8_t *bytes = arena_allocate(&arena, keys.count);
    for (int i = 0; i < keys.count; i++) bytes[i] = keys.items[i];
    simulator_type(simulator, bytes, keys.count);
    arena_free(&arena);
}

static void push_values(const Clause *clause, Simulator *simulator) {
    for (int i = 0; i < clause->values.count; i++) {
        for (int shift = 0; shift < clause->bits; shift += 8)
            simulator_change(simulator, EVENT_PUSH, 0, clause->values.items[i] >> shift & 0xFF);
    }
}

// Buttons are counted through all the parts that have them.
static void press(DeviceType type, int number, bool is_closed, Simulator *simulator) {
    enum { KEYS_IN_A_ROW = 4 }; // as a keypad counts, however many it has
    const Machine *machine = &simulator->now.machine;
    for (int i = 0; i < machine->device_count; i++) {
        const PinGroup *groups = machine->devices[i].spec.groups;
        if (machine->devices[i].spec.type != type) continue;
        if (type == DEVICE_KEYPAD)
            number = number / groups[1].count * KEYS_IN_A_ROW + number % groups[1].count;
        if (type == DEVICE_KEYPAD || number < groups[0].count) {
            simulator_change(simulator, EVENT_OPERATE, i, (uint32_t)number << 24 | is_closed);
            return;
        }
        number -= groups[0].count;
    }
}

void clause_give(const Clause *clause, Simulator *simulator) {
    if (clause->values.count == 0) return;
    uint32_t value = clause->values.items[0];
    switch (clause->subject) {
    case SUBJECT_REGISTER: simulator_change(simulator, EVENT_REGISTER, clause->where, value); break;
    case SUBJECT_FLAG: simulator_change(simulator, EVENT_FLAGS, clause->where, value); break;
    case SUBJECT_MEMORY: give_memory(clause, simulator); break;
    case SUBJECT_PIN:
    case SUBJECT_PORT: give_pins(clause->where, clause->bits, value, simulator); break;
    case SUBJECT_MILLIVOLTS: turn_potentiometer(clause->where, value, simulator); break;
    case SUBJECT_INPUT: give_keys(clause->values, simulator); break;
    case SUBJECT_PUSH:
    case SUBJECT_PUSH_WORD: push_values(clause, simulator); break;
    case SUBJECT_INTERRUPT: simulator_change(simulator, EVENT_INTERRUPT, value, 0); break;
    case SUBJECT_KEY: press(DEVICE_KEYPAD, clause->where, value, simulator); break;
    case SUBJECT_BUTTON: press(DEVICE_BUTTONS, clause->where, value, simulator); break;
    default: break;
    }
}

bool clause_overwrites_code(const Clause *clause, const Image *image) {
    return clause->role == ROLE_GIVEN && clause->subject == SUBJECT_MEMORY &&
           memchr(image->contents + clause->where, CONTENT_CODE, clause_bytes(clause));
}

// ---- Judging

static int64_t memory_at(const Machine *machine, uint16_t address, int bits) {
    uint8_t first = bus_peek(machine, address);
    return bits == 8 ? first : first << 8 | bus_peek(machine, address + 1);
}

// One that a read would not reach just now, or ever.
static int64_t named_register(const Machine *machine, const Clause *clause) {
    const Device *device = bus_device_at(machine, clause->where);
    RegisterView views[MOST_VIEWS];
    int count = device && kind_of(device)->registers
                    ? kind_of(device)->registers(machine, device, views)
                    : 0;
    if (clause->view > count || (views[clause->view - 1].size == 1 && clause->bits == 16))
        return memory_at(machine, clause->where, clause->bits);
    return views[clause->view - 1].value >> (8 * views[clause->view - 1].size - clause->bits);
}

static int64_t levels_of(const Machine *machine, Pin first, int count) {
    int levels = 0;
    for (int bit = 0; bit < count; bit++) {
        levels |=
            (board_has_pin(machine->chip, first + bit) && pin_level(&machine->pins, first + bit))
            << bit;
    }
    return levels;
}

static int64_t code_size(const Machine *machine) {
    int size = 0;
    for (int address = 0; address < MEMORY_SIZE; address++) {
        size += memory_content(machine, address) == CONTENT_CODE;
    }
    return size;
}

static int64_t observe_one(const Clause *clause, const Machine *machine, int index) {
    switch (clause->subject) {
    case SUBJECT_KEEPS:
    case SUBJECT_REGISTER: return machine_register(machine, clause->where);
    case SUBJECT_FLAG: return (machine->registers[REG_CC] & clause->where) != 0;
    case SUBJECT_MEMORY:
        if (clause->view > 0 && index == 0) return named_register(machine, clause);
        return memory_at(machine, clause->where + index * clause->bits / 8, clause->bits);
    case SUBJECT_POINTED:
        return memory_at(machine, machine_register(machine, clause->where), clause->bits);
    case SUBJECT_PIN:
    case SUBJECT_PORT: return levels_of(machine, clause->where, clause->bits);
    case SUBJECT_OUTPUT: return console_character(&machine->console, index);
    case SUBJECT_CYCLES: return (int64_t)machine->cycles;
    case SUBJECT_STEPS: return (int64_t)machine->steps;
    case SUBJECT_BYTES: return code_size(machine);
    default: return 0;
    }
}

Values clause_observe(const Clause *clause, const Machine *machine, Arena *arena) {
    if (clause->subject == SUBJECT_LCD) return lcd_text(machine, arena);
    if (clause->subject == SUBJECT_DIGITS) return digits_text(machine, NULL, arena);
    int count = clause->subject == SUBJECT_OUTPUT ? (int)console_kept(&machine->console)
                                                  : clause->values.count;
    Values found = {arena_allocate(arena, count * sizeof *found.items), count, count};
    for (int i = 0; i < count; i++)
        found.items[i] = observe_one(clause, machine, i) & ~(int64_t)clause->ignored;
    return found;
}

// The console shows é alike whether it comes as Latin-1 or as UTF-8, so the two are one character.
static int64_t next_character(Values text, int *at) {
    int64_t first = text.items[(*at)++];
    bool starts_pair =
        (first == 0xC2 || first == 0xC3) && *at < text.count && text.items[*at] >> 6 == 2;
    return starts_pair ? (first & 3) << 6 | (text.items[(*at)++] & 0x3F) : first;
}

// Whether the clause's values stand in what was found, from here on. Sets *at behind them.
static bool stands_at(const Clause *clause, Values found, int *at) {
    for (int own = 0; own < clause->values.count;) {
        if (*at == found.count) return false;
        bool is_text = is_about_text(clause->subject);
        int64_t shown = is_text ? next_character(found, at) : found.items[(*at)++];
        int64_t wanted =
            is_text ? next_character(clause->values, &own) : clause->values.items[own++];
        if (clause->subject == SUBJECT_DIGITS ? !digits_read_alike(shown, wanted) : shown != wanted)
            return false;
    }
    return true;
}

static bool list_holds(const Clause *clause, Values found) {
    bool is_anywhere = clause->comparison == IS_CONTAINING || clause->subject == SUBJECT_SEQUENCE;
    for (int start = 0; start <= (is_anywhere ? found.count : 0); start++) {
        int at = start;
        if (stands_at(clause, found, &at) && (is_anywhere || at == found.count)) return true;
    }
    return false;
}

static bool compares(int64_t found, Comparison comparison, int64_t wanted) {
    switch (comparison) {
    case IS_UNEQUAL: return found != wanted;
    case IS_AT_MOST: return found <= wanted;
    case IS_AT_LEAST: return found >= wanted;
    case IS_LESS: return found < wanted;
    case IS_GREATER: return found > wanted;
    default: return found == wanted;
    }
}

static bool value_holds(const Clause *clause, int index, int64_t found) {
    int64_t low = clause->values.items[index];
    int64_t high = clause_high(clause, index);
    if (high == EXACTLY) return compares(found, clause->comparison, low);
    return high == AS_MODEL || (found < low ? found + clause_modulus(clause) : found) <= high;
}

int clause_first_miss(const Clause *clause, Values found) {
    int index = 0;
    while (index < clause->values.count && index < found.count &&
           value_holds(clause, index, found.items[index]))
        index++;
    return index;
}

bool clause_holds(const Clause *clause, Values found) {
    if (has_any_length(clause->subject))
        return clause_asks_model(clause) || list_holds(clause, found);
    return found.count == clause->values.count && clause_first_miss(clause, found) == found.count;
}

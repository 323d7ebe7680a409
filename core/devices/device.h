// What a board is made of: chips with registers at some address, and parts wired to pins.
//
// Devices are scheduled, not ticked. Each works out its state from the cycle count and names the
// cycle of its next event; bus.c calls them in order of time.
#pragma once

#include "core/machine/machine.h"

// A register as the Board panel shows it.
typedef struct {
    const char *name;
    const char *bits; // eight names from bit 7 down, apart by blanks, "-" for none; or NULL
    uint16_t offset;
    uint8_t size; // 1 or 2 bytes
    uint16_t value;
    bool answers_read;  // whether an access at the offset would reach this register now, and not
    bool answers_write; // another that shares its address
} RegisterView;

// The first links of the chain that leads from an event to its handler.
typedef struct {
    const char *flag_name;
    const char *enable_name;
    bool flag;
    bool enabled;
    uint16_t vector; // 0 for that of the device's line
    uint32_t bit;    // in the Device's `asking`
} SourceView;

enum { MOST_VIEWS = 64 };

// Any of these may be NULL. By the time one is called, every event up to `now` has happened.
typedef struct {
    const char *name;
    void (*reset)(Machine *machine, Device *device, uint64_t now);
    uint8_t (*read)(Machine *machine, Device *device, uint16_t offset, uint64_t now);
    void (*write)(Machine *machine, Device *device, uint16_t offset, uint8_t value, uint64_t now);
    // What a read would give, with none of its effects.
    uint8_t (*peek)(const Machine *machine, const Device *device, uint16_t offset);
    // Called at device->next_event.
    void (*event)(Machine *machine, Device *device, uint64_t now);
    void (*pins_changed)(Machine *machine, Device *device, PinChange change);
    // For each port, the pins that `pins_changed` cares about. NULL stands for all.
    const uint8_t *hears;
    // The user's hand on it: a key, a switch, a knob.
    void (*operate)(Machine *machine, Device *device, uint32_t value, uint64_t now);
    // These two keep an idle loop from counting as the end of the program.
    bool (*may_interrupt)(const Machine *machine, const Device *device);
    bool (*is_busy)(const Machine *machine, const Device *device);
    // Of one that may interrupt: only a key would make it.
    bool (*only_listens)(const Device *device);
    // Each fills in at most MOST_VIEWS, and returns how many. Sources come in order of priority.
    int (*registers)(const Machine *machine, const Device *device, RegisterView *views);
    int (*sources)(const Machine *machine, const Device *device, SourceView *views);
    // Called once, before `reset`: a reset of the chips does not touch the bench.
    void (*connect)(Machine *machine, Device *device);
    // A chip has begun or ceased to drive some pin, whether or not its level changed.
    void (*drivers_changed)(Machine *machine, Device *device, uint64_t now);
    // Between steps: the console has got a key, or lost one.
    void (*key_changed)(Machine *machine, Device *device);
    bool is_memory; // its addresses stay ordinary bytes, which the processor can run
} DeviceKind;

// A `read` may call this if reading again would give the same and do nothing more, until the next
// event or unsteady access. A `write` may if it changes no register but its own. Neither may have
// changed the device's request or next event, and both must call it before they drive any pin.
// It is never needed, but it lets a loop poll at full speed (cpu/held_reads.h).
static inline void device_note_steady(Machine *machine) { machine->access_was_steady = true; }

// What `operate` is given: which of a part's controls, and where it has been put.
static inline int operated_control(uint32_t value) { return (int)(value >> 24); }
static inline uint32_t operated_amount(uint32_t value) { return value & 0xFFFFFF; }

#define AS_DEVICE_DECLARATION(NAME, name) extern const DeviceKind name##_device;
DEVICE_TYPES(AS_DEVICE_DECLARATION)

extern const DeviceKind *const DEVICE_KINDS[DEVICE_TYPE_COUNT];

static inline const DeviceKind *kind_of(const Device *device) {
    return DEVICE_KINDS[device->spec.type];
}

// The 68HC11's XIRQ pin, and the wire from PA3 with which a monitor traces.
#include "core/devices/device.h"
#include "core/devices/hc11/registers.h"
#include "core/devices/wires.h"
#include "core/machine/interrupts.h"

// The processor has begun its next instruction by the time that a compare's edge gets round.
enum { WIRE_DELAY = 1 };

// Whether the program is a monitor itself, with a reset vector and a jump table like BUFFALO's.
static bool runs_own_monitor(const Machine *machine) {
    enum { JMP = 0x7E, UPCASE = 0xFFA0, VECINIT = 0xFFD0 };
    return machine->clues.own_reset_vector && machine->memory[UPCASE] == JMP &&
           machine->memory[VECINIT] == JMP;
}

static void pins_changed(Machine *machine, Device *device, PinChange change) {
    if (change.port == PORT_CONTROL) device->asking = !(change.after & XIRQ_PIN);
    if (change.port == PORT_A && (change.before ^ change.after) & PA3 &&
        runs_own_monitor(machine)) {
        device->next_event = change.cycles + WIRE_DELAY;
    }
}

// The wire only ever pulls low, so that a button on XIRQ still works.
static void event(Machine *machine, Device *device, uint64_t now) {
    (void)device;
    const Port *port = &machine->pins.ports[PORT_A];
    bool is_low = port->driven & ~port->level & PA3;
    pins_drive(machine, PORT_CONTROL, XIRQ_PIN, is_low ? XIRQ_PIN : 0, 0, now);
}

static int sources(const Machine *machine, const Device *device, SourceView *views) {
    (void)machine;
    views[0] = (SourceView){"XIRQ", NULL, device->asking, true, VECTOR_HC11_XIRQ, 1};
    return 1;
}

const DeviceKind hc11_xirq_device = {
    "xirq",
    .event = event,
    .pins_changed = pins_changed,
    .hears = (const uint8_t[PORT_COUNT]){[PORT_A] = PA3, [PORT_CONTROL] = XIRQ_PIN},
    .sources = sources,
};

#include "core/devices/bus.h"

#include "core/devices/device.h"
#include "core/devices/hc11/hc11.h"
#include "core/devices/wires.h"
#include "core/machine/memory.h"

// A burst is planned around the lines and the next event, so it must end if they get more urgent.
void bus_refresh(Machine *machine) {
    uint64_t next_event = NEVER;
    uint8_t lines = 0;
    machine->asking = 0;
    for (uint32_t left = machine->live_devices; left; left &= left - 1) {
        const Device *device = &machine->devices[__builtin_ctz(left)];
        if (device->next_event < next_event) next_event = device->next_event;
        if (!device->asking || device->spec.line == NO_LINE) continue;
        lines |= 1U << device->spec.line;
        machine->asking |= bus_source_bits(device, device->asking);
    }
    // NMI answers to an edge, so a device that holds it down asks only once.
    bool pulls_nmi = lines & line_bit(LINE_NMI);
    if (pulls_nmi && !machine->nmi_is_pulled && interrupt_request(machine, LINE_NMI)) {
        machine->attention = true;
    }
    machine->nmi_is_pulled = pulls_nmi;
    lines &= ~line_bit(LINE_NMI);
    if (next_event < machine->next_event || lines & ~machine->lines) machine->plans_changed = true;
    machine->next_event = next_event;
    machine->lines = lines;
}

static void end_pulse_by(Machine *machine, uint64_t now) {
    if (machine->quiet_pulse_ends <= now) hc11_end_quiet_pulse(machine);
}

OUT_OF_LINE static void take_next_event(Machine *machine) {
    end_pulse_by(machine, machine->next_event);
    uint32_t left = machine->live_devices;
    while (machine->devices[__builtin_ctz(left)].next_event != machine->next_event)
        left &= left - 1;
    Device *device = &machine->devices[__builtin_ctz(left)];
    device->next_event = NEVER;
    kind_of(device)->event(machine, device, machine->next_event);
    bus_refresh(machine);
}

void bus_catch_up(Machine *machine, uint64_t now) {
    while (machine->next_event <= now) take_next_event(machine);
    end_pulse_by(machine, now);
}

// The 68HC11's units have a whole word of sources, and no other chip more than four.
static int bits_taken(const Machine *machine, int device_count) {
    int bits = 0;
    for (int i = 0; i < device_count; i++) {
        const DeviceSpec *spec = &machine->devices[i].spec;
        if (spec->line != NO_LINE) bits += spec->type == DEVICE_HC11 ? 32 : 4;
    }
    return bits;
}

void bus_attach(Machine *machine, DeviceSpec spec) {
    if (machine->device_count == MOST_DEVICES) return;
    int index = machine->device_count++;
    Device *device = &machine->devices[index];
    *device = (Device){spec, NEVER, .first_bit = bits_taken(machine, index)};
    const DeviceKind *kind = kind_of(device);
    for (uint32_t offset = 0; offset < spec.size && !kind->is_memory; offset++) {
        memory_set_content(machine, spec.address + offset, CONTENT_DEVICE);
        machine->decoder[(spec.address + offset) & 0xFF] = index + 1;
    }
    if (kind->event || spec.line != NO_LINE) machine->live_devices |= 1U << index;
    for (PortName port = 0; port < PORT_COUNT && kind->pins_changed; port++)
        machine->pins.ports[port].heard |= kind->hears ? kind->hears[port] : 0xFF;
    if (kind->connect) kind->connect(machine, device);
    bus_reset_device(machine, index);
}

void bus_reset_device(Machine *machine, int index) {
    Device *device = &machine->devices[index];
    if (kind_of(device)->reset) kind_of(device)->reset(machine, device, machine->cycles);
    bus_refresh(machine);
}

// One that was attached later covers an earlier one.
const Device *bus_device_at(const Machine *machine, uint16_t address) {
    if (memory_content(machine, address) != CONTENT_DEVICE) return NULL;
    for (int i = machine->decoder[address & 0xFF] - 1; i >= 0; i--) {
        const Device *device = &machine->devices[i];
        if (device_covers(device, address) && !kind_of(device)->is_memory) return device;
    }
    return NULL;
}

static void begin_access(Machine *machine, uint64_t now) {
    bus_catch_up(machine, now);
    machine->key_polling.accesses++;
    machine->access_was_steady = false;
}

FLATTENED uint8_t device_read(Machine *machine, uint16_t address, uint64_t now) {
    Device *device = (Device *)bus_device_at(machine, address);
    const DeviceKind *kind = device ? kind_of(device) : NULL;
    if (!kind || !kind->read) return machine->memory[address];
    begin_access(machine, now);
    machine->value_read = kind->read(machine, device, address - device->spec.address, now);
    if (!machine->access_was_steady) bus_refresh(machine);
    return machine->value_read;
}

FLATTENED void device_write(Machine *machine, uint16_t address, uint8_t value, uint64_t now) {
    Device *device = (Device *)bus_device_at(machine, address);
    const DeviceKind *kind = device ? kind_of(device) : NULL;
    if (!kind || !kind->write) return;
    begin_access(machine, now);
    kind->write(machine, device, address - device->spec.address, value, now);
    if (!machine->access_was_steady) bus_refresh(machine);
}

uint8_t bus_peek(const Machine *machine, uint16_t address) {
    const Device *device = bus_device_at(machine, address);
    if (!device || !kind_of(device)->peek) return machine->memory[address];
    return kind_of(device)->peek(machine, device, address - device->spec.address);
}

void bus_announce_key(Machine *machine) {
    uint32_t key = machine->console.has_key ? machine->console.keys_handed_over : 0;
    if (key == machine->key_announced) return;
    machine->key_announced = key;
    for (int i = 0; i < machine->device_count; i++) {
        Device *device = &machine->devices[i];
        if (kind_of(device)->key_changed) kind_of(device)->key_changed(machine, device);
    }
    bus_refresh(machine);
}

void bus_set_pin(Machine *machine, Pin pin, bool level) {
    if (pin / 8 == PORT_E) machine->pins.millivolts[pin % 8] = level ? SUPPLY_MILLIVOLTS : 0;
    pin_apply(machine, pin, level, machine->cycles);
    bus_refresh(machine);
}

void bus_operate(Machine *machine, int device, uint32_t value) {
    if (device >= machine->device_count) return;
    Device *operated = &machine->devices[device];
    if (kind_of(operated)->operate)
        kind_of(operated)->operate(machine, operated, value, machine->cycles);
    bus_refresh(machine);
}

bool bus_may_interrupt(const Machine *machine, InterruptLine line) {
    for (int i = 0; i < machine->device_count; i++) {
        const Device *device = &machine->devices[i];
        const DeviceKind *kind = kind_of(device);
        if (device->spec.line == line && kind->may_interrupt &&
            kind->may_interrupt(machine, device)) {
            return true;
        }
    }
    return false;
}

bool bus_is_busy(const Machine *machine) {
    for (int i = 0; i < machine->device_count; i++) {
        const Device *device = &machine->devices[i];
        if (kind_of(device)->is_busy && kind_of(device)->is_busy(machine, device)) return true;
    }
    return false;
}

void bus_reset_chips(Machine *machine, uint64_t now) {
    bus_catch_up(machine, now);
    for (int i = 0; i < machine->device_count; i++) {
        Device *device = &machine->devices[i];
        const DeviceKind *kind = kind_of(device);
        if (kind->reset && kind->registers) kind->reset(machine, device, now);
    }
    bus_refresh(machine);
}

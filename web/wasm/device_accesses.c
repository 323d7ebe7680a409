#include "web/wasm/device_accesses.h"

#include <string.h>

#include "core/boards/boards.h"
#include "core/devices/bus.h"
#include "core/devices/device.h"
#include "core/machine/memory.h"
#include "web/wasm/json.h"

// A TFM can make thousands, and nobody would read about them all.
enum { MOST_ACCESSES = 8 };

static Machine copy;

// What an access can be seen to change.
typedef struct {
    int register_count;
    RegisterView registers[MOST_VIEWS];
    Port ports[PORT_COUNT];
    uint64_t printed;
    bool has_key;
    bool requesting;
} Outlook;

void accesses_prepare(const Machine *machine) {
    memcpy(&copy, machine, offsetof(Machine, console.output));
}

static void look_at(const Device *device, Outlook *outlook) {
    const DeviceKind *kind = kind_of(device);
    outlook->register_count =
        kind->registers ? kind->registers(&copy, device, outlook->registers) : 0;
    memcpy(outlook->ports, copy.pins.ports, sizeof outlook->ports);
    outlook->printed = copy.console.printed;
    outlook->has_key = copy.console.has_key;
    outlook->requesting = device->asking && device->spec.line != NO_LINE;
}

// The register that the access reached, and any others that it changed.
static void write_registers(const Outlook *before, const Outlook *after, int offset, bool writes) {
    json_open("registers", '[');
    for (int i = 0; i < before->register_count && i < after->register_count; i++) {
        const RegisterView *view = &before->registers[i];
        bool reached = offset >= view->offset && offset < view->offset + view->size &&
                       (writes ? view->answers_write : view->answers_read);
        if (!reached && view->value == after->registers[i].value) continue;
        json_open(NULL, '{');
        json_string("name", view->name);
        json_string("bits", after->registers[i].bits);
        json_number("size", view->size);
        json_number("before", view->value);
        json_number("after", after->registers[i].value);
        if (reached) json_number("byte", offset - view->offset);
        json_close('}');
    }
    json_close(']');
}

static void write_pins(const char *key, const Outlook *from, const Outlook *to) {
    json_open(key, '[');
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        uint8_t rising = ~from->ports[pin / 8].level & to->ports[pin / 8].level;
        if (rising >> pin % 8 & 1 && board_has_pin(copy.chip, pin))
            json_string(NULL, pin_name(pin));
    }
    json_close(']');
}

static void replay_access(const Device *device, const BusCycle *cycle) {
    static Outlook before;
    static Outlook after;
    bool writes = cycle->kind == BUS_WRITE;
    int offset = (uint16_t)(cycle->address - device->spec.address);
    bus_catch_up(&copy, copy.cycles);
    look_at(device, &before);
    if (writes) {
        device_write(&copy, cycle->address, cycle->value, copy.cycles);
    } else {
        device_read(&copy, cycle->address, copy.cycles);
    }
    look_at(device, &after);

    json_string("device", kind_of(device)->name);
    write_registers(&before, &after, offset, writes);
    write_pins("rose", &before, &after);
    write_pins("fell", &after, &before);
    json_bool("printed", after.printed != before.printed);
    json_bool("tookKey", before.has_key && !after.has_key);
    json_number("request", after.requesting - before.requesting);
}

// Devices see no fetches and no idle reads, but they do see the read that comes before CLR's write.
static bool reaches_devices(const StepRecord *record, int index) {
    const BusCycle *cycle = &record->bus[index];
    const BusCycle *last = &record->bus[record->bus_count - 1];
    if (cycle->purpose != FOR_DISCARDED)
        return cycle->purpose >= FOR_POINTER && cycle->purpose <= FOR_STACK;
    return last->kind == BUS_WRITE && last->purpose == FOR_DATA && last->address == cycle->address;
}

void json_accesses(const StepRecord *record) {
    uint64_t start = copy.cycles;
    json_open("accesses", '[');
    for (int i = 0, count = 0; i < record->bus_count && count < MOST_ACCESSES; i++) {
        const BusCycle *cycle = &record->bus[i];
        if (!reaches_devices(record, i)) continue;
        const Device *device = bus_device_at(&copy, cycle->address);
        bool is_ignored =
            !device && cycle->kind == BUS_WRITE && memory_is_rom(&copy, cycle->address);
        if (!device && !is_ignored) continue;
        count++;
        copy.cycles = start + i;
        json_open(NULL, '{');
        json_number("address", cycle->address);
        json_number("value", cycle->value);
        json_bool("writes", cycle->kind == BUS_WRITE);
        device ? replay_access(device, cycle) : json_string("device", "rom");
        json_close('}');
    }
    json_close(']');
}

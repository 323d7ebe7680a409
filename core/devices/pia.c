// The MC6821 peripheral interface adapter: two sides, each a port with two control lines.
// Setting 0 is 0 for the first PIA, on ports A and B, and 1 for the second, on C and D. Setting 1
// is 1 beside a 68HC11, where those names are taken and the ports are PIAA to PIAD.
#include "core/devices/device.h"
#include "core/devices/unseen_stores.h"
#include "core/devices/wires.h"

enum { SIDE_A, SIDE_B };

// The control register. Bits 3 and 4 mean other things once C2 is an output.
enum {
    C1_ENABLE = 0x01,
    C1_RISING = 0x02,
    SELECTS_DATA = 0x04,
    C2_ENABLE = 0x08,
    C2_RISING = 0x10,
    C2_OUTPUT = 0x20,
    C2_FLAG = 0x40,
    C1_FLAG = 0x80,
    FLAGS = C1_FLAG | C2_FLAG,
};

// Bits 5 to 3, when C2 is an output.
enum { C2_MODE = 0x38, C2_HANDSHAKE = 0x20, C2_PULSE = 0x28, C2_LOW = 0x30 };

static PortName port_of(const Device *device, int side) {
    return (device->spec.settings[1] ? PORT_PIA_A : PORT_A) + 2 * device->spec.settings[0] + side;
}

// C2 is the pin after it.
static Pin c1_of(const Device *device, int side) {
    return pin_at(PORT_HANDSHAKE, 2 * (2 * device->spec.settings[0] + side));
}

static bool is_enabled(uint8_t control, uint8_t flag) {
    return flag == C1_FLAG ? control & C1_ENABLE : (control & (C2_OUTPUT | C2_ENABLE)) == C2_ENABLE;
}

// Side A's two sources, and then side B's.
enum { SOURCE_COUNT = 4 };

static uint8_t flag_of(int source) { return source % 2 ? C2_FLAG : C1_FLAG; }

static void update_request(Device *device) {
    device->asking = 0;
    for (int i = 0; i < SOURCE_COUNT; i++) {
        uint8_t control = device->state.pia[i / 2].control;
        if (control & flag_of(i) && is_enabled(control, flag_of(i))) device->asking |= 1U << i;
    }
}

static void drive_port(Machine *machine, const Device *device, int side, uint64_t now) {
    const PiaSide *half = &device->state.pia[side];
    pins_drive(machine, port_of(device, side), 0xFF, half->direction, half->output, now);
}

OUT_OF_LINE static void drive_c2(Machine *machine, const Device *device, int side, bool level,
                                 uint64_t now) {
    uint8_t bit = 2U << c1_of(device, side) % 8;
    bool is_output = device->state.pia[side].control & C2_OUTPUT;
    pins_drive(machine, PORT_HANDSHAKE, bit, is_output ? bit : 0, level ? bit : 0, now);
}

static bool strobes(const PiaSide *half) {
    return (half->control & C2_MODE) == C2_PULSE || (half->control & C2_MODE) == C2_HANDSHAKE;
}

// Side A strobes when its data is read, and side B when its data is written.
static void strobe(Machine *machine, Device *device, int side, uint64_t now) {
    const PiaSide *half = &device->state.pia[side];
    if ((half->control & C2_MODE) == C2_PULSE) device->next_event = now + 1;
    if (strobes(half)) drive_c2(machine, device, side, false, now);
}

static void end_pulse(Machine *machine, Device *device, uint64_t now) {
    for (int side = SIDE_A; side <= SIDE_B; side++) {
        bool pulses = (device->state.pia[side].control & C2_MODE) == C2_PULSE;
        if (pulses) drive_c2(machine, device, side, true, now);
    }
}

// Side A has pull-up resistors. The control lines are given them too, as on most trainers.
static void connect(Machine *machine, Device *device) {
    for (int bit = 0; bit < 8; bit++)
        pin_apply(machine, pin_at(port_of(device, SIDE_A), bit), true, 0);
    for (int line = 0; line < 4; line++) pin_apply(machine, c1_of(device, SIDE_A) + line, true, 0);
}

static void reset(Machine *machine, Device *device, uint64_t now) {
    for (int side = SIDE_A; side <= SIDE_B; side++) {
        device->state.pia[side] = (PiaSide){0};
        drive_port(machine, device, side, now);
        drive_c2(machine, device, side, true, now);
        device->state.pia[side].control = 0; // letting go of a line may have made an edge
    }
    device->next_event = NEVER;
    device->asking = 0;
}

// Offsets 0 and 1 are side A's data and control, and 2 and 3 are side B's.
static uint8_t peek(const Machine *machine, const Device *device, uint16_t offset) {
    const PiaSide *half = &device->state.pia[offset / 2];
    if (offset & 1) return half->control;
    if (!(half->control & SELECTS_DATA)) return half->direction;
    return machine->pins.ports[port_of(device, offset / 2)].level;
}

static uint8_t read(Machine *machine, Device *device, uint16_t offset, uint64_t now) {
    PiaSide *half = &device->state.pia[offset / 2];
    uint8_t value = peek(machine, device, offset);
    if (offset & 1 || !(half->control & FLAGS || strobes(half))) device_note_steady(machine);
    if (offset & 1 || !(half->control & SELECTS_DATA)) return value;
    note_port_read(machine, port_of(device, offset / 2));
    half->control &= ~FLAGS;
    update_request(device);
    if (offset / 2 == SIDE_A) strobe(machine, device, SIDE_A, now);
    return value;
}

static void write_control(Machine *machine, Device *device, int side, uint8_t value, uint64_t now) {
    PiaSide *half = &device->state.pia[side];
    bool changes_mode = (half->control ^ value) & C2_MODE;
    half->control = (half->control & (value & C2_OUTPUT ? C1_FLAG : FLAGS)) | (value & ~FLAGS);
    update_request(device);
    if (changes_mode) drive_c2(machine, device, side, (value & C2_MODE) != C2_LOW, now);
}

static void write(Machine *machine, Device *device, uint16_t offset, uint8_t value, uint64_t now) {
    int side = offset / 2;
    PiaSide *half = &device->state.pia[side];
    if (offset & 1) {
        write_control(machine, device, side, value, now);
        return;
    }
    bool is_data = half->control & SELECTS_DATA;
    *(is_data ? &half->output : &half->direction) = value;
    is_data ? note_port_store(machine, port_of(device, side), half->direction)
            : note_direction_set(machine, port_of(device, side));
    if (!strobes(half)) device_note_steady(machine);
    drive_port(machine, device, side, now);
    if (is_data && side == SIDE_B) strobe(machine, device, SIDE_B, now);
}

static void pins_changed(Machine *machine, Device *device, PinChange change) {
    if (change.port != PORT_HANDSHAKE) return;
    for (int side = SIDE_A; side <= SIDE_B; side++) {
        PiaSide *half = &device->state.pia[side];
        uint8_t control = half->control;
        Pin c1 = c1_of(device, side);
        if (!(control & C2_OUTPUT) && pin_went(change, c1 + 1, control & C2_RISING)) {
            half->control |= C2_FLAG;
        }
        if (!pin_went(change, c1, control & C1_RISING)) continue;
        half->control |= C1_FLAG;
        // It is the setting of the flag that ends a handshake, so it must have been clear.
        if ((control & (C1_FLAG | C2_MODE)) == C2_HANDSHAKE) {
            drive_c2(machine, device, side, true, change.cycles);
        }
    }
    update_request(device);
}

static bool may_interrupt(const Machine *machine, const Device *device) {
    (void)machine;
    const PiaSide *sides = device->state.pia;
    return is_enabled(sides[SIDE_A].control, C1_FLAG) ||
           is_enabled(sides[SIDE_A].control, C2_FLAG) ||
           is_enabled(sides[SIDE_B].control, C1_FLAG) || is_enabled(sides[SIDE_B].control, C2_FLAG);
}

// The data sheet names only the flags; the other names say what a 1 does.
static int registers(const Machine *machine, const Device *device, RegisterView *views) {
    static const char *const names[2][3] = {{"PRA", "DDRA", "CRA"}, {"PRB", "DDRB", "CRB"}};
    static const char *const bits[2][3] = {
        {"IRQA1 IRQA2 OUT2 RISE2 IE2 DATA RISE1 IE1",
         "IRQA1 IRQA2 OUT2 MANUAL PULSE DATA RISE1 IE1",
         "IRQA1 IRQA2 OUT2 MANUAL HIGH DATA RISE1 IE1"},
        {"IRQB1 IRQB2 OUT2 RISE2 IE2 DATA RISE1 IE1",
         "IRQB1 IRQB2 OUT2 MANUAL PULSE DATA RISE1 IE1",
         "IRQB1 IRQB2 OUT2 MANUAL HIGH DATA RISE1 IE1"},
    };
    for (int side = SIDE_A; side <= SIDE_B; side++) {
        const PiaSide *half = &device->state.pia[side];
        bool data = half->control & SELECTS_DATA;
        uint8_t mode = half->control & C2_MODE;
        const char *control_bits = bits[side][(mode >= C2_HANDSHAKE) + (mode >= C2_LOW)];
        uint8_t level = machine->pins.ports[port_of(device, side)].level;
        *views++ = (RegisterView){names[side][0], NULL, 2 * side, 1, level, data, data};
        *views++ = (RegisterView){names[side][1], NULL, 2 * side, 1, half->direction, !data, !data};
        *views++ = (RegisterView){names[side][2], control_bits, 2 * side + 1, 1,
                                  half->control,  true,         true};
    }
    return 6;
}

static int sources(const Machine *machine, const Device *device, SourceView *views) {
    (void)machine;
    static const char *const names[] = {"IRQA1", "IRQA2", "IRQB1", "IRQB2"};
    for (int i = 0; i < SOURCE_COUNT; i++) {
        uint8_t control = device->state.pia[i / 2].control;
        uint8_t flag = flag_of(i);
        views[i] = (SourceView){names[i], i % 2 ? "IE2" : "IE1", control & flag,
                                is_enabled(control, flag), .bit = 1U << i};
    }
    return SOURCE_COUNT;
}

const DeviceKind pia_device = {
    "pia",
    .connect = connect,
    .reset = reset,
    .read = read,
    .write = write,
    .peek = peek,
    .event = end_pulse,
    .pins_changed = pins_changed,
    .hears = (const uint8_t[PORT_COUNT]){[PORT_HANDSHAKE] = 0xFF},
    .may_interrupt = may_interrupt,
    .registers = registers,
    .sources = sources,
};

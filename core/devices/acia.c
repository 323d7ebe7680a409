// The MC6850 serial interface, with the console at the other end of its line.
//
// A key stays with the console until the program reads it, so none is lost to a slow reader. A
// character is printed as soon as the chip has taken it, so none is lost when a program ends.
// Setting 0 is the baud rate at divide by 16, or 0 for a chip clocked by E.
#include "core/devices/device.h"
#include "core/devices/key_polling.h"
#include "core/machine/mistake_log.h"

enum { CONTROL_AND_STATUS, DATA };

enum {
    DIVIDER = 0x03,
    MASTER_RESET = 0x03,
    EIGHT_BITS = 0x10,
    TRANSMIT_MODE = 0x60,
    TRANSMIT_ENABLE = 0x20,
    RECEIVE_ENABLE = 0x80
};
enum { POLLS_OF_A_WAIT = 8 };
enum { RDRF = 0x01, TDRE = 0x02, IRQ = 0x80 };

static bool is_in_reset(const Acia *acia) { return (acia->control & DIVIDER) == MASTER_RESET; }

static bool transmit_enabled(const Acia *acia) {
    return (acia->control & TRANSMIT_MODE) == TRANSMIT_ENABLE;
}

static uint8_t data_bits(const Acia *acia, uint8_t character) {
    return acia->control & EIGHT_BITS ? character : character & 0x7F;
}

static uint64_t character_cycles(const Machine *machine, const Device *device) {
    static const uint8_t frame_bits[] = {11, 11, 10, 10,
                                         11, 10, 11, 11}; // start, data, parity, stop
    static const uint8_t dividers[] = {1, 16, 64, 0};
    uint8_t control = device->state.acia.control;
    uint64_t clocks = frame_bits[control >> 2 & 7] * dividers[control & DIVIDER];
    uint64_t clock_hz = 16ULL * (uint32_t)device->spec.settings[0];
    if (clock_hz == 0) return clocks;
    return (clocks * clock_megahertz(machine->chip) * 1000000 + clock_hz - 1) / clock_hz;
}

static uint8_t enabled_flags(const Acia *acia) {
    return (acia->control & RECEIVE_ENABLE ? RDRF : 0) | (transmit_enabled(acia) ? TDRE : 0);
}

static uint8_t status(const Machine *machine, const Acia *acia) {
    if (is_in_reset(acia)) return 0;
    bool full = machine->console.has_key && !acia->is_resting;
    bool empty = !acia->is_holding;
    uint8_t flags = (full ? RDRF : 0) | (empty ? TDRE : 0);
    return flags | (flags & enabled_flags(acia) ? IRQ : 0);
}

static void update(Machine *machine, Device *device) {
    const Acia *acia = &device->state.acia;
    device->asking = status(machine, acia) & enabled_flags(acia);
    device->next_event = acia->is_sending ? acia->sent_at : NEVER;
    if (acia->is_resting && acia->rested_at < device->next_event)
        device->next_event = acia->rested_at;
}

// The chip has no reset pin. Some firmware never gives it the master reset that the data sheet
// asks for, so it wakes up ready: divide by 16, eight bits, one stop bit.
static void connect(Machine *machine, Device *device) {
    (void)machine;
    device->state.acia.control = 0x15;
}

static void event(Machine *machine, Device *device, uint64_t now) {
    Acia *acia = &device->state.acia;
    if (acia->rested_at <= now) acia->is_resting = false;
    if (acia->is_sending && acia->sent_at <= now) {
        acia->is_sending = acia->is_holding;
        acia->is_holding = false;
        acia->sent_at = now + character_cycles(machine, device);
    }
    update(machine, device);
}

static uint8_t peek(const Machine *machine, const Device *device, uint16_t offset) {
    const Acia *acia = &device->state.acia;
    if (offset == CONTROL_AND_STATUS) return status(machine, acia);
    return status(machine, acia) & RDRF ? data_bits(acia, machine->console.key) : acia->received;
}

static uint8_t read(Machine *machine, Device *device, uint16_t offset, uint64_t now) {
    Acia *acia = &device->state.acia;
    uint8_t value = peek(machine, device, offset);
    if (offset == CONTROL_AND_STATUS) {
        bool is_idle = !machine->console.has_key && !acia->is_sending && !is_in_reset(acia);
        if (is_idle) key_polling_note(machine, now);
        if (!is_idle && !is_in_reset(acia)) device_note_steady(machine);
        acia->polls_in_reset = is_in_reset(acia) ? acia->polls_in_reset + 1 : 0;
        if (acia->polls_in_reset == POLLS_OF_A_WAIT)
            mistake_report(machine, MISTAKE_HELD_IN_RESET, CAUSE_NONE, 0);
    } else if (status(machine, acia) & RDRF) {
        console_take_key(&machine->console);
        machine->attention = true; // the next key is handed over between steps
        acia->received = value;
        acia->is_resting = true;
        acia->rested_at = now + character_cycles(machine, device);
        update(machine, device);
    }
    return value;
}

// A monitor has reset the chip already, but a program with its own reset vector has no monitor.
static void check_write(Machine *machine, Acia *acia, uint16_t offset, uint8_t value) {
    bool resets = offset == CONTROL_AND_STATUS && (value & DIVIDER) == MASTER_RESET;
    if (!resets && !acia->was_reset && machine->clues.own_reset_vector) {
        mistake_report(machine, MISTAKE_NO_MASTER_RESET, CAUSE_NONE, 0);
    }
    acia->was_reset = true; // or has been told
    if (offset == DATA && !(status(machine, acia) & TDRE)) {
        mistake_report(machine, MISTAKE_NOT_SENT, is_in_reset(acia) ? CAUSE_HELD : CAUSE_BUSY,
                       value);
    }
}

static void write(Machine *machine, Device *device, uint16_t offset, uint8_t value, uint64_t now) {
    Acia *acia = &device->state.acia;
    check_write(machine, acia, offset, value);
    if (offset == CONTROL_AND_STATUS) {
        acia->control = value;
        if (is_in_reset(acia)) acia->is_sending = acia->is_holding = false;
    } else if (status(machine, acia) & TDRE) {
        console_print(&machine->console, data_bits(acia, value));
        if (!acia->is_sending) acia->sent_at = now + character_cycles(machine, device);
        acia->written = value;
        acia->is_holding = acia->is_sending;
        acia->is_sending = true;
    }
    update(machine, device);
}

static bool may_interrupt(const Machine *machine, const Device *device) {
    (void)machine;
    const Acia *acia = &device->state.acia;
    return !is_in_reset(acia) && (acia->control & RECEIVE_ENABLE || transmit_enabled(acia));
}

static bool only_listens(const Device *device) { return !transmit_enabled(&device->state.acia); }

static bool is_busy(const Machine *machine, const Device *device) {
    (void)machine;
    return device->state.acia.is_sending;
}

static int registers(const Machine *machine, const Device *device, RegisterView *views) {
    const Acia *acia = &device->state.acia;
    views[0] = (RegisterView){
        "CR", "RIE TC2 TC1 WS3 WS2 WS1 CDS2 CDS1", CONTROL_AND_STATUS, 1, acia->control, false,
        true};
    views[1] = (RegisterView){"SR",
                              "IRQ PE OVRN FE CTS DCD TDRE RDRF",
                              CONTROL_AND_STATUS,
                              1,
                              status(machine, acia),
                              true,
                              false};
    views[2] = (RegisterView){"TDR", NULL, DATA, 1, acia->written, false, true};
    views[3] = (RegisterView){"RDR", NULL, DATA, 1, peek(machine, device, DATA), true, false};
    return 4;
}

static int sources(const Machine *machine, const Device *device, SourceView *views) {
    const Acia *acia = &device->state.acia;
    views[0] = (SourceView){"RDRF", "RIE", status(machine, acia) & RDRF, enabled_flags(acia) & RDRF,
                            .bit = RDRF};
    views[1] = (SourceView){"TDRE", "TC1", status(machine, acia) & TDRE, enabled_flags(acia) & TDRE,
                            .bit = TDRE};
    return 2;
}

const DeviceKind acia_device = {
    "acia",
    .connect = connect,
    .read = read,
    .write = write,
    .peek = peek,
    .event = event,
    .key_changed = update,
    .may_interrupt = may_interrupt,
    .is_busy = is_busy,
    .only_listens = only_listens,
    .registers = registers,
    .sources = sources,
};

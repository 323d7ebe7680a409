// The 68HC11's register block as a device: hands each access, event and edge to its unit.
#include "core/devices/bus.h"
#include "core/devices/hc11/hc11.h"
#include "core/devices/hc11/registers.h"
#include "core/devices/hc11/units.h"

static uint64_t clock_at(const Hc11 *chip, uint64_t now) {
    return chip->halted ? chip->clock : now - chip->cycles_lost;
}

static Hc11 *at_time(Device *device, uint64_t now) {
    Hc11 *chip = &device->state.hc11;
    chip->clock = clock_at(chip, now);
    return chip;
}

static uint64_t board_time_of(const Hc11 *chip, uint64_t due) {
    return due == NEVER || chip->halted ? NEVER : due + chip->cycles_lost;
}

static bool strobe_is_quiet(const Machine *machine) {
    return !(machine->pins.ports[PORT_CONTROL].heard & STRB);
}

// Tells the board what the units now want of it.
OUT_OF_LINE static void publish(Machine *machine, Device *device) {
    const Hc11 *chip = &device->state.hc11;
    uint64_t due = strobe_is_quiet(machine) ? NEVER : chip->due[UNIT_STROBE];
    if (strobe_is_quiet(machine))
        machine->quiet_pulse_ends = board_time_of(chip, chip->due[UNIT_STROBE]);
    for (int unit = 0; unit < UNIT_COUNT; unit++) {
        if (unit != UNIT_STROBE && chip->due[unit] < due) due = chip->due[unit];
    }
    device->next_event = board_time_of(chip, due);
    device->asking = hc11_asking(machine, chip);
}

Hc11 *hc11_enter(Machine *machine, uint64_t now) {
    bus_catch_up(machine, now);
    return at_time(machine->devices, now);
}

void hc11_leave(Machine *machine) {
    publish(machine, machine->devices);
    bus_refresh(machine);
}

static uint8_t value_at(const Machine *machine, const Hc11 *chip, uint8_t offset, uint64_t clock) {
    if (offset <= PORTE) return hc11_port_peek(machine, chip, offset);
    if (offset == TCNT) return hc11_timer_count(chip, clock) >> 8;
    if (offset == TCNT + 1) return hc11_timer_count(chip, clock) & 0xFF;
    if (offset >= ADR1 && offset <= ADR4)
        return hc11_converter_result(machine, chip, offset - ADR1);
    return chip->reg[offset];
}

uint8_t hc11_peek(const Machine *machine, const Device *device, uint16_t offset) {
    const Hc11 *chip = &device->state.hc11;
    return value_at(machine, chip, offset, clock_at(chip, machine->cycles));
}

// Reading a high byte holds the low one for a cycle, so that LDD gets two halves of one count.
static uint8_t read_timer_byte(const Machine *machine, Hc11 *chip, uint8_t offset) {
    if (offset == chip->held_offset && chip->clock == chip->held_at) return chip->held_value;
    if (offset % 2 == 0) {
        chip->held_offset = offset + 1;
        chip->held_value = value_at(machine, chip, offset + 1, chip->clock);
        chip->held_at = chip->clock + 1;
    }
    return value_at(machine, chip, offset, chip->clock);
}

static uint8_t read(Machine *machine, Device *device, uint16_t offset, uint64_t now) {
    Hc11 *chip = at_time(device, now);
    if (offset >= TOC1 && offset < TI4O5) {
        device_note_steady(machine);
        return chip->reg[offset];
    }
    if (offset >= TCNT && offset < TCTL1) return read_timer_byte(machine, chip, offset);
    uint8_t value = value_at(machine, chip, offset, chip->clock);
    chip->seen[offset % HC11_REGISTER_COUNT] = value; // GCC cannot tell that it is in range
    hc11_check_read(machine, chip, offset);
    switch (offset) {
    case SCSR:
        if (value) hc11_remark(chip, REMARK_STATUS_SEEN, SCSR, value);
        if (!hc11_sci_polled(machine, chip)) device_note_steady(machine);
        return value;
    case PORTA:
    case PIOC:
    case PORTC:
    case PORTD:
    case PORTE:
    case TFLG1:
    case TFLG2:
    case SPSR:
    case ADCTL: device_note_steady(machine); return value;
    case SCDR: hc11_sci_data_read(machine, chip); break;
    case SPDR: hc11_clear_seen(chip, SPSR, SPIF | WCOL); break;
    case PORTCL:
        hc11_port_latch_read(chip);
        hc11_drive_strobe(machine, chip);
        break;
    default: return value;
    }
    publish(machine, device);
    return value;
}

static bool is_read_only(uint8_t offset) {
    return offset == PORTE || (offset >= TCNT && offset < TOC1) || offset == SPSR ||
           offset == SCSR || (offset >= ADR1 && offset <= ADR4);
}

// Programs write ports and the timer all the time, so only pins that can have moved are driven.
static void drive_after_write(Machine *machine, Hc11 *chip, uint8_t offset) {
    if (offset == PORTC || offset == DDRC) {
        hc11_drive_port(machine, chip, PORT_C);
    } else if (offset == PIOC || offset == PORTCL) {
        hc11_drive_pins(machine, chip);
    } else if (offset == PORTA || offset == OC1M || offset == TCTL1 || offset == PACTL) {
        hc11_drive_port(machine, chip, PORT_A);
    } else if (offset == PORTD || offset == DDRD || (offset >= SPCR && offset <= SCDR)) {
        hc11_drive_port(machine, chip, PORT_D);
    }
}

OUT_OF_LINE static void write_register(Machine *machine, Hc11 *chip, uint8_t offset,
                                       uint8_t value) {
    // A loop that waits for a key may well service the watchdog, which is no work of its own.
    if (offset == COPRST) machine->key_polling.accesses--;
    hc11_check_write(machine, chip, offset, value);
    Hc11Remark earlier = chip->remark; // of the same instruction, or of one long past
    chip->remark.code = REMARK_NONE;
    if (is_read_only(offset)) {
        hc11_remark(chip, REMARK_READ_ONLY, offset, 0);
    } else if (offset < PORTE) {
        hc11_port_write(chip, offset, value);
    } else if (offset <= PACNT) {
        hc11_timer_write(chip, offset, value);
    } else if (offset <= SPDR) {
        hc11_spi_write(chip, offset, value);
    } else if (offset <= SCDR) {
        hc11_sci_write(machine, chip, offset, value);
    } else if (offset == ADCTL) {
        hc11_converter_start(machine, chip, value);
    } else {
        hc11_system_write(machine, chip, offset, value);
    }
    hc11_check_remark(machine, chip, value);
    if (!chip->remark.code) chip->remark = earlier;
    if (offset == SPCR || offset == DDRD) hc11_spi_check_select(machine, chip);
    drive_after_write(machine, chip, offset);
    if (offset == TFLG2 || offset == PACTL) hc11_pulses_schedule(machine, chip);
}

// Port B cannot be misused, and concerns no unit but the strobe.
FLATTENED static void write(Machine *machine, Device *device, uint16_t offset, uint8_t value,
                            uint64_t now) {
    Hc11 *chip = at_time(device, now);
    if (offset != PORTB) {
        if (hc11_timer_write_idle_compare(chip, offset, value)) {
            device_note_steady(machine);
            return;
        }
        write_register(machine, chip, offset, value);
        publish(machine, device);
        return;
    }
    if (strobe_is_quiet(machine)) device_note_steady(machine);
    hc11_write_port_b(machine, chip, value, now);
    if (machine->access_was_steady) {
        machine->quiet_pulse_ends = board_time_of(chip, chip->due[UNIT_STROBE]);
    } else {
        publish(machine, device);
    }
}

FLATTENED void hc11_end_quiet_pulse(Machine *machine) {
    Hc11 *chip = at_time(machine->devices, machine->quiet_pulse_ends);
    chip->due[UNIT_STROBE] = machine->quiet_pulse_ends = NEVER;
    hc11_strobe_event(machine, chip);
}

static void event(Machine *machine, Device *device, uint64_t now) {
    static void (*const handlers[UNIT_COUNT])(Machine *, Hc11 *) = {
        [UNIT_TIMER] = hc11_timer_event,
        [UNIT_REAL_TIME] = hc11_real_time_event,
        [UNIT_ACCUMULATOR] = hc11_accumulator_event,
        [UNIT_STROBE] = hc11_strobe_event,
        [UNIT_TRANSMITTER] = hc11_transmitter_event,
        [UNIT_RECEIVER] = hc11_receiver_event,
        [UNIT_IDLE_LINE] = hc11_idle_line_event,
        [UNIT_SPI] = hc11_spi_event,
        [UNIT_CONVERTER] = hc11_converter_event,
        [UNIT_WATCHDOG] = hc11_watchdog_event,
    };
    Hc11 *chip = at_time(device, now);
    for (int unit = 0; unit < UNIT_COUNT; unit++) {
        if (chip->due[unit] > chip->clock) continue;
        chip->due[unit] = NEVER;
        handlers[unit](machine, chip);
    }
    publish(machine, device);
}

static void pins_changed(Machine *machine, Device *device, PinChange change) {
    Hc11 *chip = at_time(device, change.cycles);
    uint8_t rose = change.after & ~change.before;
    uint8_t fell = change.before & ~change.after;
    uint8_t moved = rose | fell;
    if (change.port == PORT_A && !chip->halted) {
        hc11_timer_edges(chip, rose, fell);
        if (moved & PA7) hc11_accumulator_edge(machine, chip, rose & PA7);
    } else if (change.port == PORT_D && chip->reg[SPCR] & SPE) {
        hc11_spi_check_select(machine, chip);
        if (moved & SCK) hc11_spi_clock_changed(machine, chip);
        hc11_drive_port(machine, chip, PORT_D);
    } else if (change.port == PORT_CONTROL && moved & (IRQ_PIN | STRA)) {
        if (fell & IRQ_PIN && chip->reg[OPTION] & IRQE) chip->irq_edge = true;
        if (moved & STRA) hc11_strobe_edge(machine, chip, rose & STRA);
        hc11_drive_strobe(machine, chip);
    } else {
        return;
    }
    publish(machine, device);
}

static void reset(Machine *machine, Device *device, uint64_t now) {
    Hc11 *chip = &device->state.hc11;
    chip->clock = now;
    hc11_reset(machine, chip);
    publish(machine, device);
}

static void key_changed(Machine *machine, Device *device) {
    hc11_sci_key_changed(machine, at_time(device, machine->cycles));
    publish(machine, device);
}

static bool is_busy(const Machine *machine, const Device *device) {
    (void)machine;
    const Hc11 *chip = &device->state.hc11;
    return chip->due[UNIT_TRANSMITTER] != NEVER || chip->due[UNIT_SPI] != NEVER ||
           chip->due[UNIT_STROBE] != NEVER || chip->due[UNIT_WATCHDOG] != NEVER ||
           hc11_timer_is_busy(chip);
}

const DeviceKind hc11_device = {
    "hc11",
    .reset = reset,
    .read = read,
    .write = write,
    .peek = hc11_peek,
    .event = event,
    .pins_changed = pins_changed,
    .hears =
        (const uint8_t[PORT_COUNT]){
            [PORT_A] = CAPTURE_PINS | PA7, [PORT_D] = 0xFF, [PORT_CONTROL] = IRQ_PIN | STRA},
    .key_changed = key_changed,
    .may_interrupt = hc11_may_interrupt,
    .is_busy = is_busy,
    .only_listens = hc11_only_listens,
    .registers = hc11_registers,
    .sources = hc11_sources,
};

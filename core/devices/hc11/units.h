// How the 68HC11's on-chip units talk to chip.c, which hands them their accesses and events,
// and to each other. To all of them, the present is `chip->clock`.
#pragma once

#include "core/devices/device.h"

static inline uint16_t hc11_word(const Hc11 *chip, int offset) {
    return chip->reg[offset] << 8 | chip->reg[offset + 1];
}

static inline uint8_t with_bits(uint8_t byte, uint8_t mask, uint8_t bits) {
    return (byte & ~mask) | (bits & mask);
}

static inline void hc11_remark(Hc11 *chip, uint8_t code, uint8_t offset, uint8_t bits) {
    chip->remark = (Hc11Remark){code, offset, bits};
}

// The next tick of a divider that has been running freely since reset.
static inline uint64_t hc11_next_tick(const Hc11 *chip, uint32_t period) {
    return chip->clock + period - (chip->clock - chip->reset_at) % period;
}

// The second step of clearing: of these flags, clears and returns those that a read has seen.
static inline uint8_t hc11_clear_seen(Hc11 *chip, uint8_t offset, uint8_t flags) {
    uint8_t cleared = chip->seen[offset] & chip->reg[offset] & flags;
    chip->reg[offset] &= ~cleared;
    chip->seen[offset] &= ~flags;
    if (cleared) {
        hc11_remark(chip, REMARK_STATUS_CLEARED, offset, cleared);
    } else if (chip->reg[offset] & flags) {
        hc11_remark(chip, REMARK_STATUS_NOT_SEEN, offset, chip->reg[offset] & flags);
    }
    return cleared;
}

// chip.c. Work that does not come by way of the board goes between these two.
Hc11 *hc11_enter(Machine *machine, uint64_t now);
void hc11_leave(Machine *machine);
uint8_t hc11_peek(const Machine *machine, const Device *device, uint16_t offset);

// ports.c
void hc11_drive_port(Machine *machine, Hc11 *chip, PortName port);
void hc11_drive_strobe(Machine *machine, const Hc11 *chip);
void hc11_drive_pins(Machine *machine, Hc11 *chip);
uint8_t hc11_port_peek(const Machine *machine, const Hc11 *chip, uint8_t offset);
void hc11_write_port_b(Machine *machine, Hc11 *chip, uint8_t value, uint64_t now);
void hc11_port_write(Hc11 *chip, uint8_t offset, uint8_t value); // any but port B
void hc11_port_latch_read(Hc11 *chip);
void hc11_strobe_edge(const Machine *machine, Hc11 *chip, bool rising);
void hc11_strobe_event(Machine *machine, Hc11 *chip);

// timer.c
void hc11_timer_reset(Hc11 *chip);
uint16_t hc11_timer_count(const Hc11 *chip, uint64_t clock);
uint8_t hc11_timer_pins(const Hc11 *chip);
bool hc11_timer_is_busy(const Hc11 *chip);
void hc11_timer_write(Hc11 *chip, uint8_t offset, uint8_t value);
// Returns false, having done nothing, unless this is a compare whose match would change nothing.
bool hc11_timer_write_idle_compare(Hc11 *chip, uint8_t offset, uint8_t value);
void hc11_timer_edges(Hc11 *chip, uint8_t rose, uint8_t fell);
void hc11_timer_event(Machine *machine, Hc11 *chip);

// pulses.c
void hc11_pulses_schedule(const Machine *machine, Hc11 *chip);
void hc11_accumulator_edge(const Machine *machine, Hc11 *chip, bool rising);
void hc11_accumulator_event(Machine *machine, Hc11 *chip);
void hc11_real_time_event(Machine *machine, Hc11 *chip);

// sci.c
void hc11_sci_write(Machine *machine, Hc11 *chip, uint8_t offset, uint8_t value);
void hc11_sci_data_read(Machine *machine, Hc11 *chip);
void hc11_transmitter_event(Machine *machine, Hc11 *chip);
void hc11_receiver_event(Machine *machine, Hc11 *chip);
void hc11_idle_line_event(Machine *machine, Hc11 *chip);
void hc11_sci_listen(const Machine *machine, Hc11 *chip);
void hc11_sci_key_changed(const Machine *machine, Hc11 *chip);
// The program has read the status. Returns whether it may be doing nothing but wait for a key.
bool hc11_sci_polled(Machine *machine, const Hc11 *chip);
// For the monitor: the next key, wherever it has got to, or -1.
int hc11_sci_take_key(Machine *machine, Hc11 *chip);

// spi.c
void hc11_spi_write(Hc11 *chip, uint8_t offset, uint8_t value);
void hc11_spi_check_select(const Machine *machine, Hc11 *chip);
void hc11_spi_clock_changed(Machine *machine, Hc11 *chip);
void hc11_spi_event(Machine *machine, Hc11 *chip);

// converter.c
uint8_t hc11_converter_result(const Machine *machine, const Hc11 *chip, int index);
void hc11_converter_start(const Machine *machine, Hc11 *chip, uint8_t control);
void hc11_converter_event(Machine *machine, Hc11 *chip);

// eeprom.c
void hc11_eeprom_latch(Hc11 *chip, uint16_t address, uint8_t value);
void hc11_eeprom_control(Machine *machine, Hc11 *chip, uint8_t value);

// system.c
void hc11_reset(Machine *machine, Hc11 *chip);
uint8_t hc11_protect(Hc11 *chip, uint8_t offset, uint8_t bits, uint8_t value);
void hc11_system_write(Machine *machine, Hc11 *chip, uint8_t offset, uint8_t value);
void hc11_watchdog_restart(Hc11 *chip);
void hc11_watchdog_event(Machine *machine, Hc11 *chip);

// requests.c
uint32_t hc11_asking(const Machine *machine, const Hc11 *chip);
bool hc11_may_interrupt(const Machine *machine, const Device *device);
bool hc11_only_listens(const Device *device);
int hc11_sources(const Machine *machine, const Device *device, SourceView *views);

// register_names.c
int hc11_registers(const Machine *machine, const Device *device, RegisterView *views);

// ---- misuse.c

// Before an access; and after a write, for what the unit remarked on.
void hc11_check_read(Machine *machine, const Hc11 *chip, uint8_t offset);
void hc11_check_write(Machine *machine, const Hc11 *chip, uint8_t offset, uint8_t value);
void hc11_check_remark(Machine *machine, const Hc11 *chip, uint8_t value);

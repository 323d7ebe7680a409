// What the rooms below need from the 68HC11's on-chip units. Only the evb board has them; the
// functions for STOP do on any other what a bare chip would.
#pragma once

#include "core/devices/device.h"

enum { HC11_REGISTERS = 0x1000 };

static inline bool hc11_is_fitted(const Machine *machine) { return machine->board == BOARD_EVB; }

// The units are the board's first device.
static inline Hc11 *hc11_of(Machine *machine) { return &machine->devices[0].state.hc11; }

// Every write to port B pulses STRB, and as a rule nothing is wired to that. The end of such a
// pulse is no event, and so ends no burst: bus_catch_up calls this once machine->quiet_pulse_ends
// has passed. That is never more than a cycle after the instruction that began the pulse.
OUT_OF_LINE void hc11_end_quiet_pulse(Machine *machine);

// A store to the EEPROM, which only latches it.
void hc11_eeprom_store(Machine *machine, uint16_t address, uint8_t value);

// Once a program is in memory: sets the chip up as that program expects to find it.
void hc11_prepare_for_program(Machine *machine);

// The vector of the most urgent request that I can mask, which is now being served.
uint16_t hc11_take_request(Machine *machine, uint64_t now);

// For STOP. Starting returns how many cycles the clock takes to settle.
void hc11_stop_clock(Machine *machine, uint64_t now);
int hc11_start_clock(Machine *machine, uint64_t now);

// Whether the clock monitor is on, which answers STOP with a reset.
bool hc11_watches_clock(const Machine *machine);

// Prints the bytes that are still on their way out, so that nothing overtakes or loses them.
void hc11_flush_output(Machine *machine);

// The register with this offset, with no value; its name is NULL if there is none.
RegisterView hc11_register_at(uint8_t offset);

// The request that this flag of this register makes.
SourceView hc11_source_of(uint8_t offset, uint8_t flag);

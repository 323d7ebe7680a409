// Connects the devices to the address bus, the clock and the interrupt lines.
#pragma once

#include "core/machine/interrupts.h"

// Does nothing if every slot is taken.
void bus_attach(Machine *machine, DeviceSpec spec);

// Puts the device with this index into its state after a reset.
void bus_reset_device(Machine *machine, int index);

// The reset line goes to every chip with registers.
void bus_reset_chips(Machine *machine, uint64_t now);

// The device that answers at this address, or NULL.
const Device *bus_device_at(const Machine *machine, uint16_t address);

// `now` is the cycle count at the start of the access.
uint8_t device_read(Machine *machine, uint16_t address, uint64_t now);
void device_write(Machine *machine, uint16_t address, uint8_t value, uint64_t now);

// Any byte as a read would find it, without disturbing a device.
uint8_t bus_peek(const Machine *machine, uint16_t address);

// Lets every event up to `now` happen, in order.
void bus_catch_up(Machine *machine, uint64_t now);

// After a device has changed its request or its next event other than in a call from here.
OUT_OF_LINE void bus_refresh(Machine *machine);

// Where these bits of a device's `asking` lie in the Machine's.
static inline uint64_t bus_source_bits(const Device *device, uint32_t bits) {
    return device->first_bit < 64 ? (uint64_t)bits << device->first_bit : 0;
}

// Between steps: tells the devices if the console has got a key, or lost one.
void bus_announce_key(Machine *machine);

// The user's hand on the board.
void bus_set_pin(Machine *machine, Pin pin, bool level);
void bus_operate(Machine *machine, int device, uint32_t value);

// Whether a device is set up to pull this line, and whether any is still at work.
bool bus_may_interrupt(const Machine *machine, InterruptLine line);
bool bus_is_busy(const Machine *machine);

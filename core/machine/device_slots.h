// The machine's slots for devices: which kind sits in each, how it is wired, and what it remembers.
// They lie in the Machine so that they travel in time with it. core/devices says what they do.
#pragma once

#include "core/machine/device_state.h"
#include "core/machine/hc11_state.h"
#include "core/machine/pins.h"

#define NEVER UINT64_MAX

// Each has a DeviceKind called <name>_device, in core/devices.
// clang-format off
#define DEVICE_TYPES(X) \
    X(CONSOLE, console) \
    X(HC11, hc11) X(HC11_XIRQ, hc11_xirq) \
    X(LED_PORT, led_port) X(SWITCH_PORT, switch_port) X(KEYS, keys) X(RANDOM, random) \
    X(PIA, pia) X(ACIA, acia) X(PTM, ptm) X(TEXT, text) X(PIXELS, pixels) X(ROM, rom) \
    X(LEDS, leds) X(SWITCHES, switches) X(BUTTONS, buttons) X(DIGITS, digits) X(KEYPAD, keypad) \
    X(LCD, lcd) X(POT, pot) X(WAVE, wave) X(WIRE, wire)
// clang-format on

#define AS_DEVICE_TYPE(NAME, name) DEVICE_##NAME,
typedef enum { DEVICE_TYPES(AS_DEVICE_TYPE) DEVICE_TYPE_COUNT } DeviceType;

enum { MOST_DEVICES = 32, MOST_DEVICE_LINES = 16, MOST_PIN_GROUPS = 4, NO_LINE = 0xFF };

// Where a device is and how it is wired: a row of a board, or a `;! device` line.
typedef struct {
    uint8_t type; // a DeviceType
    uint8_t line; // the InterruptLine that it pulls, or NO_LINE
    uint16_t address;
    uint32_t size; // 0 for a part with no registers
    PinGroup groups[MOST_PIN_GROUPS];
    int32_t settings[4]; // each kind says what they mean, and what its groups are
    bool is_placed;      // by a line of the program's
} DeviceSpec;

typedef struct {
    DeviceSpec spec;
    uint64_t next_event; // the device keeps this up to date; NEVER if it has none
    uint32_t asking;     // likewise: a bit for each source that pulls its interrupt line
    uint8_t first_bit;   // where those lie in the Machine's `asking`
    union {
        uint8_t none;
        Hc11 hc11;
        uint16_t pressed; // a bit for each key
        uint32_t random;
        PiaSide pia[2];
        Acia acia;
        Ptm ptm;
        Digits digits;
        Lcd lcd;
        Wave wave;
    } state;
} Device;

static inline bool device_covers(const Device *device, uint16_t address) {
    return (uint16_t)(address - device->spec.address) < device->spec.size;
}

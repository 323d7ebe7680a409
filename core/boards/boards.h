// The boards on offer: which devices stand where, and the monitor's conventions.
#pragma once

#include "core/machine/interrupts.h"

const char *board_name(BoardKind board);
BoardKind board_default(Chip chip);
bool board_takes(BoardKind board, Chip chip);

// Whether the board that goes with this chip has this pin.
bool board_has_pin(Chip chip, Pin pin);

// Fits a fresh machine with its board's devices, and those of a program's `;! device` lines.
void board_build(Machine *machine, const DeviceSpec *placed, int count);

// Whether a jump to this address hands control back to the board's monitor.
bool board_is_monitor_entry(BoardKind board, uint16_t address);

// Whether this is one of the jumps in RAM through which a monitor passes on interrupts.
bool board_is_vector_slot(BoardKind board, uint16_t address);

// The lowest of the chip's vectors.
static inline uint16_t first_vector(Chip chip) {
    return chip == CHIP_HC11 ? VECTOR_HC11_FIRST : VECTOR_6309_TRAP;
}

// A monitor's vector counts as set once the program has filled its slot in RAM.
// On a bare board every vector counts as set: nothing there second-guesses the program.
bool vector_is_set(const Machine *machine, uint16_t vector);

// Whether any vector that this line leads to is set.
bool line_has_handler(const Machine *machine, const Interrupt *interrupt);

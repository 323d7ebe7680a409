#include "core/mistakes/interrupts.h"

#include "core/boards/boards.h"
#include "core/devices/bus.h"
#include "core/devices/device.h"
#include "core/isa/effects.h"
#include "core/machine/mistake_log.h"
#include "core/mistakes/code_reading.h"

// Of the `wanted` bits of the Machine's `asking`, those that lead to this handler. `name` gets the
// flag of the first. A source with no enable is a bare pin, which no program can clear.
OUT_OF_LINE static uint64_t find_sources(const Machine *machine, OpenHandler handler,
                                         uint64_t wanted, const char **name) {
    uint16_t line_vector = interrupt_on(machine->chip, handler.line)->vector;
    uint64_t found = 0;
    for (int index = 0; index < machine->device_count; index++) {
        const Device *device = &machine->devices[index];
        if (device->spec.line != handler.line || !kind_of(device)->sources) continue;
        SourceView views[MOST_VIEWS];
        int count = kind_of(device)->sources(machine, device, views);
        for (const SourceView *view = views; view < views + count; view++) {
            uint16_t vector = view->vector ? view->vector : line_vector;
            if (vector != handler.vector || !view->enable_name) continue;
            if (!found) *name = view->flag_name;
            found |= bus_source_bits(device, view->bit) & wanted;
        }
    }
    return found;
}

static uint64_t *sources_of(Machine *machine, uint16_t vector) {
    return &machine->clues.sources_by_vector[vector / 2 % VECTORS_KEPT];
}

// Handlers whose frames are no longer on the stack have left by some other way than RTI.
static void forget_frames_below(Clues *clues, uint32_t address) {
    while (clues->open_handler_count > 0 &&
           clues->open_handlers[clues->open_handler_count - 1].frame < address) {
        clues->open_handler_count--;
    }
}

void handlers_note_entry(Machine *machine, InterruptLine line, uint16_t vector) {
    Clues *clues = &machine->clues;
    OpenHandler handler = {.frame = machine->registers[REG_S], .vector = vector, .line = line};
    forget_frames_below(clues, handler.frame + 1U);
    if (!(machine->lines & line_bit(line)) || clues->open_handler_count == OPEN_HANDLERS_KEPT) {
        return;
    }
    uint64_t *sources = sources_of(machine, vector);
    const char *name = NULL;
    if (!*sources) *sources = find_sources(machine, handler, UINT64_MAX, &name);
    handler.requests = machine->asking & *sources;
    if (handler.requests) clues->open_handlers[clues->open_handler_count++] = handler;
}

// Where several requests share a handler, dealing with any one is enough, even a latecomer.
static bool has_done_nothing(Machine *machine, OpenHandler *handler) {
    uint64_t earlier = handler->requests;
    handler->requests = machine->asking & *sources_of(machine, handler->vector);
    return !(earlier & ~handler->requests);
}

// An idle ACIA takes a byte at once, so its TDRE is never seen to go down.
static bool feeds_transmitter(const Machine *machine, const OpenHandler *handler,
                              uint16_t address) {
    const Device *device = bus_device_at(machine, address);
    return device && device->spec.type == DEVICE_ACIA && device->spec.line == handler->line &&
           address == device->spec.address + 1;
}

// A flag that is cleared may be set again before the return, so it has to be caught now.
FLATTENED void handlers_note_access(Machine *machine, uint16_t address, bool is_write) {
    Clues *clues = &machine->clues;
    int kept = 0;
    for (int i = 0; i < clues->open_handler_count; i++) {
        OpenHandler *handler = &clues->open_handlers[i];
        if (!has_done_nothing(machine, handler) ||
            (is_write && feeds_transmitter(machine, handler, address)))
            continue;
        if (kept++ < i) clues->open_handlers[kept - 1] = *handler;
    }
    clues->open_handler_count = kept;
}

void handlers_note_return(Machine *machine, uint8_t stacked_flags) {
    Clues *clues = &machine->clues;
    forget_frames_below(clues, machine->registers[REG_S]);
    if (clues->open_handler_count == 0) return;
    OpenHandler *handler = &clues->open_handlers[clues->open_handler_count - 1];
    if (handler->frame != machine->registers[REG_S]) return;
    clues->open_handler_count--;

    // A handler may mask the interrupt in its frame, and leave the flag to the main program.
    if (stacked_flags & interrupt_on(machine->chip, handler->line)->masked_by) return;
    uint64_t entered_for = handler->requests;
    if (!has_done_nothing(machine, handler)) return;
    const char *name = NULL;
    find_sources(machine, *handler, entered_for, &name);
    Mistake *mistake =
        mistake_report(machine, MISTAKE_FLAG_NOT_CLEARED, CAUSE_NONE, handler->vector);
    mistake_name_part(mistake, name);
}

// ---- Masks

static bool may_unmask(const Decoded *decoded, uint8_t mask) {
    Operation operation = decoded->row->operation;
    if (operation == OP_SET_FLAGS || operation == OP_RESUME || operation == OP_SOFTWARE_INTERRUPT)
        return false;
    if (operation == OP_WAIT)
        return decoded->row->mode == MODE_IMMEDIATE8 && !(decoded->operand & mask);
    return operation == OP_SYNCHRONIZE || parts_written(decoded) & flag_parts(mask);
}

void check_unmasking(Machine *machine) {
    Clues *clues = &machine->clues;
    for (InterruptLine line = LINE_FIRQ; line <= LINE_IRQ && !clues->has_sought_unmasking; line++) {
        const Interrupt *interrupt = interrupt_on(machine->chip, line);
        if (!interrupt || !(machine->registers[REG_CC] & interrupt->masked_by) ||
            !bus_may_interrupt(machine, line))
            continue;
        if (clues->armed_by < 0) clues->armed_by = machine->last_address;
        if (!line_has_handler(machine, interrupt)) continue;
        clues->has_sought_unmasking = true;
        int other_mask = NOWHERE;
        for (Decoded each = {0}; next_code(machine, &each);) {
            if (may_unmask(&each, interrupt->masked_by)) return;
            if (may_unmask(&each, FLAG_I | FLAG_F) && machine->chip != CHIP_HC11)
                other_mask = each.address;
        }
        if (open_call(machine) != NOWHERE && machine->lines) return; // inside a handler already
        mistake_report_at(machine, other_mask == NOWHERE ? clues->armed_by : other_mask,
                          MISTAKE_NEVER_UNMASKED, CAUSE_NONE, interrupt->vector, 0);
    }
}

#include "core/machine/interrupts.h"

static const Interrupt LINES_6809[LINE_COUNT] = {
    [LINE_RESET] = {LINE_RESET, VECTOR_RESET, 0, FLAG_F | FLAG_I},
    [LINE_NMI] = {LINE_NMI, 0xFFFC, 0, FLAG_F | FLAG_I},
    [LINE_FIRQ] = {LINE_FIRQ, 0xFFF6, FLAG_F, FLAG_F | FLAG_I},
    [LINE_IRQ] = {LINE_IRQ, 0xFFF8, FLAG_I, FLAG_I},
};

static const Interrupt LINES_HC11[LINE_COUNT] = {
    [LINE_RESET] = {LINE_RESET, VECTOR_RESET, 0, FLAG_S | FLAG_X | FLAG_I},
    [LINE_XIRQ] = {LINE_XIRQ, VECTOR_HC11_XIRQ, FLAG_X, FLAG_X | FLAG_I},
    [LINE_IRQ] = {LINE_IRQ, VECTOR_HC11_IRQ, FLAG_I, FLAG_I},
};

const char *line_name(InterruptLine line) {
    static const char *const names[] = {"reset", "nmi", "xirq", "firq", "irq"};
    return names[line];
}

const Interrupt *interrupt_on(Chip chip, InterruptLine line) {
    const Interrupt *interrupt = chip == CHIP_HC11 ? &LINES_HC11[line] : &LINES_6809[line];
    return interrupt->vector ? interrupt : NULL;
}

bool interrupt_request(Machine *machine, InterruptLine line) {
    if (line == LINE_NMI && !machine->nmi_armed) return false;
    if (line == LINE_RESET) machine->ended = STOP_NONE;
    machine->requests |= line_bit(line);
    return true;
}

const Interrupt *interrupt_due(const Machine *machine) {
    uint8_t cc = machine->registers[REG_CC];
    // The 68HC11 always runs one more instruction after CLI.
    if (machine->unmasked_at == machine->cycles) cc |= FLAG_I;
    for (unsigned left = active_lines(machine); left; left &= left - 1) {
        const Interrupt *interrupt = interrupt_on(machine->chip, __builtin_ctz(left));
        if (interrupt && !(cc & interrupt->masked_by)) return interrupt;
    }
    return NULL;
}

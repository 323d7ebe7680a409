// The monitor's slots in page 0, where a program in RAM puts a JMP to each of its handlers.
#include "core/boards/monitor.h"
#include "core/devices/hc11/hc11.h"
#include "core/isa/decode.h"
#include "core/machine/interrupts.h"
#include "core/machine/memory.h"

static uint16_t slot_of(uint16_t vector) {
    return MONITOR_FIRST_SLOT + JMP_SIZE * (vector - VECTOR_HC11_FIRST) / 2;
}

static bool is_set(const Machine *machine, uint16_t address) {
    return content_is_set(memory_content(machine, address));
}

void monitor_install_vectors(Machine *machine) {
    for (int vector = VECTOR_HC11_FIRST; vector < VECTOR_RESET; vector += 2) {
        machine->memory[vector + 1] = slot_of(vector);
    }
}

// Variables, a stack or the program itself may lie here too, so not just any bytes will do.
bool monitor_slot_is_filled(const Machine *machine, uint16_t vector) {
    if (!hc11_is_fitted(machine) || vector < VECTOR_HC11_FIRST || vector >= VECTOR_RESET) {
        return false;
    }
    uint16_t slot = slot_of(vector);
    bool starts_code = memory_content(machine, slot) == CONTENT_CODE &&
                       memory_content(machine, slot - 1) != CONTENT_CODE;
    if (starts_code) return true;
    if (!is_set(machine, slot + 1) || !is_set(machine, slot + 2)) return false;
    uint16_t handler = word_in(machine->memory, slot + 1);
    if (is_set(machine, slot))
        return machine->memory[slot] == JMP_OPCODE && is_set(machine, handler);
    // BUFFALO leaves a JMP in every slot, so some programs store only the address. A stack that
    // has grown down to here has not done that.
    bool was_pushed = tag_kind(stack_tag_at(machine->stack_tags, slot + 1)) != PUSHED_BY_NOBODY;
    return !was_pushed && content_is_runnable(memory_content(machine, handler));
}

void monitor_open_slot(Machine *machine, uint16_t vector) {
    if (is_set(machine, vector) || !monitor_slot_is_filled(machine, vector)) return;
    uint16_t slot = slot_of(vector);
    if (content_is_runnable(memory_content(machine, slot))) return;
    machine->memory[slot] = JMP_OPCODE;
    memory_set_content(machine, slot, CONTENT_RUNNABLE);
}

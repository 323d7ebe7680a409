#include "core/mistakes/pointers.h"

#include "core/isa/effects.h"
#include "core/machine/memory.h"
#include "core/machine/mistake_log.h"
#include "core/mistakes/code_reading.h"

// LDX table for LDX #table: the table's first two bytes are taken as an address.
static bool check_first_use(Machine *machine, uint16_t loaded_by, const StepRecord *record,
                            const Instruction *row) {
    Decoded load = code_at(machine, loaded_by);
    int from = does(load.row, OP_LOAD) ? named_address(machine, &load) : NOWHERE;
    const Region *table = from == NOWHERE ? NULL : region_from(&machine->clues.regions, from);
    if (!table || memory_content(machine, from) != CONTENT_DATA) return false;
    bool holds_no_address = table->kind == REGION_BYTES && table->length != 2;
    bool finds_nothing =
        stores_data(row) ? record->addressing.base == 0 && table->length > 2
                         : !content_is_set(memory_content(machine, record->addressing.effective));
    if (!holds_no_address && !finds_nothing) return false;
    mistake_report_at(machine, loaded_by, MISTAKE_MISSING_HASH, CAUSE_POINTER, from,
                      record->address);
    return true;
}

// A table may go on under another label, and a loop may clear or copy several variables at once.
// But a lone variable that the program also uses by its name is no part of the table before it.
static bool is_overrun(const Machine *machine, const PointerClue *pointer, uint16_t address,
                       const Instruction *row) {
    const Region *table = region_from(&machine->clues.regions, pointer->table);
    const Region *victim = region_from(&machine->clues.regions, address);
    if (!table || table->length < 3 || address != region_end(table) || !victim ||
        victim->length > 2)
        return false;
    bool is_store = stores_data(row);
    bool clears = row->operation == OP_CLEAR || (is_store && machine->memory[address] == 0);
    if (victim->kind == REGION_CODE || clears || (!is_store && victim->kind == table->kind))
        return false;
    Uses uses = uses_of(machine, address);
    bool is_limit = uses.as_value || uses_of(machine, region_end(victim)).as_value;
    return !is_limit && (uses.as_byte || uses.as_word);
}

static void follow_pointer(Machine *machine, PointerClue *pointer, const StepRecord *record,
                           const Instruction *row) {
    uint16_t address = record->addressing.effective;
    if (pointer->state == POINTER_FRESH) {
        const Region *table = region_at(&machine->clues.regions, address);
        bool is_sound = !check_first_use(machine, pointer->loaded_by, record, row);
        pointer->state = is_sound && table ? POINTER_IN_TABLE : POINTER_UNKNOWN;
        pointer->table = table ? table->address : 0;
        pointer->table_length = table ? table->length : 0;
    } else if ((uint16_t)(address - pointer->table) >= pointer->table_length) {
        pointer->state = POINTER_UNKNOWN;
        // A fixed offset reaches a field of a record, and no element of a table.
        bool is_element = record->addressing.offset_register != REG_NONE ||
                          (record->addressing.offset >= -2 && record->addressing.offset <= 1);
        if (is_element && is_overrun(machine, pointer, address, row)) {
            mistake_report_at(machine, record->address, MISTAKE_LEAVES_TABLE, CAUSE_NONE, address,
                              pointer->table);
        }
    }
}

static void check_element(Machine *machine, const AddressFacts *facts, const Instruction *row) {
    const Regions *regions = &machine->clues.regions;
    if (facts->offset < 0 && (facts->offset_register == REG_A || facts->offset_register == REG_B)) {
        const Region *table = region_from(regions, facts->base);
        bool lands_in_data =
            region_from(regions, facts->base - 128) != NULL; // the lower half of a signed table
        if (table && table->kind != REGION_CODE && table->length > (facts->offset & 0xFF) &&
            !lands_in_data) {
            mistake_report(machine, MISTAKE_NEGATIVE_INDEX, CAUSE_NONE,
                           (facts->offset & 0xFF) << 16 | facts->base);
        }
    }
    if (row->operation == OP_STORE && data_size(row) == 2 && facts->change == 1) {
        mistake_report(machine, MISTAKE_BETWEEN_WORDS, CAUSE_STORE, facts->effective);
    }
    const Region *words = data_size(row) == 2 ? region_at(regions, facts->effective) : NULL;
    if (words && words->kind == REGION_WORDS && words->length > 4 &&
        (facts->effective - words->address) % 2) {
        mistake_report(machine, MISTAKE_BETWEEN_WORDS, CAUSE_NONE, facts->effective);
    }
}

void check_pointers(Machine *machine, const StepRecord *record, const Decoded *decoded) {
    const Instruction *row = decoded->row;
    const AddressFacts *facts = &record->addressing;
    PointerClue *pointers = machine->clues.pointers;
    Register base = facts->known ? facts->base_register : REG_NONE;
    if (base >= REG_X && base <= REG_U && !facts->indirect && data_size(row) > 0) {
        if (pointers[base].state != POINTER_UNKNOWN)
            follow_pointer(machine, &pointers[base], record, row);
        check_element(machine, facts, row);
    }
    Operation operation = row->operation;
    bool only_moves = operation == OP_COUNT_UP || operation == OP_COUNT_DOWN ||
                      operation == OP_ADD_UNSIGNED ||
                      (operation == OP_LOAD_ADDRESS && base == row->reg);
    if (only_moves || !(record->written & (1U << REG_X | 1U << REG_Y | 1U << REG_U))) return;
    Parts loaded = parts_written(decoded);
    for (Register reg = REG_X; reg <= REG_U; reg++) {
        if (loaded & register_parts(reg))
            pointers[reg] = (PointerClue){POINTER_FRESH, record->address};
    }
}

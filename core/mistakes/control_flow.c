#include "core/mistakes/control_flow.h"

#include "core/boards/boards.h"
#include "core/isa/effects.h"
#include "core/machine/memory.h"
#include "core/mistakes/code_reading.h"

// The vector that an interrupt has just followed to PC, or 0.
static uint16_t vector_followed(const Machine *machine) {
    uint16_t top = stack_top_address(machine);
    if (!tag_starts_frame(stack_tag_at(machine->stack_tags, top))) return 0;
    for (int vector = first_vector(machine->chip); vector < VECTOR_RESET; vector += 2) {
        int handler = word_in(machine->memory, vector);
        if (vector_is_set(machine, vector) && handler == machine->registers[REG_PC]) return vector;
    }
    return 0;
}

void report_gone_astray(Machine *machine, MistakeCode code, bool fell) {
    uint16_t vector = vector_followed(machine);
    MistakeCause cause = fell ? CAUSE_FELL_THROUGH : vector ? CAUSE_VECTOR : CAUSE_NONE;
    Mistake *mistake = mistake_report(machine, code, cause, machine->registers[REG_PC]);
    if (mistake) mistake->culprit = vector;
}

// A store that names an instruction by its label, to change its operand or to put another of one
// byte in its place. At the start of the code, that is more likely a variable at the same ORG.
static bool is_patch(const Machine *machine, uint16_t address, uint8_t value) {
    const Region *label = region_at(&machine->clues.regions, address);
    Decoded store = code_at(machine, machine->last_address);
    if (!label || !store.row || memory_content(machine, label->address - 1) != CONTENT_CODE)
        return false;
    Decoded patched = code_at(machine, label->address);
    int first = named_address(machine, &store);
    if (!patched.row || first < label->address ||
        first + data_size(store.row) > address_after(&patched))
        return false;
    Decoded other = decode(machine->chip, (uint8_t[LONGEST_INSTRUCTION]){value}, address);
    bool fills_gap = patched.row->operation == OP_NOTHING || does(other.row, OP_NOTHING);
    return first > label->address || (fills_gap && other.row && other.length == patched.length);
}

void check_store_into_code(Machine *machine, uint16_t address, uint8_t value, Purpose purpose) {
    if (memory_content(machine, address) != CONTENT_CODE || is_patch(machine, address, value))
        return;
    MistakeCause cause = purpose == FOR_STACK ? CAUSE_PUSH : CAUSE_NONE;
    mistake_report(machine, MISTAKE_OVERWRITES_CODE, cause, address);
}

// ---- Falling through

// The second replaces all that the first did.
static bool undoes(const Machine *machine, const Decoded *first, const Decoded *second) {
    if (!first->row || !second->row) return false;
    Operation operation = first->row->operation;
    if (operation == OP_STORE) {
        int address = named_address(machine, first);
        return first->row == second->row && address != NOWHERE &&
               address == named_address(machine, second) && !names_device(machine, first);
    }
    bool both_set = (operation == OP_LOAD || operation == OP_CLEAR) &&
                    (second->row->operation == OP_LOAD || second->row->operation == OP_CLEAR);
    return both_set && first->row->reg != REG_NONE && first->row->reg == second->row->reg &&
           data_size(first->row) == 0 && !(parts_read(second) & register_parts(first->row->reg));
}

void check_both_ways(Machine *machine, const Decoded *branch) {
    enum { FURTHEST = 32 }; // in bytes
    if (!is_conditional(branch->row) || branch->target > branch->address + FURTHEST) return;
    for (Decoded start = code_after(machine, branch); start.row && start.address < branch->target;
         start = code_after(machine, &start)) {
        Decoded first = start;
        for (Decoded second = code_at(machine, branch->target); undoes(machine, &first, &second);
             second = code_after(machine, &second)) {
            if (address_after(&first) == branch->target) {
                mistake_report_at(machine, first.address, MISTAKE_BOTH_WAYS, CAUSE_NONE,
                                  branch->target, branch->address);
                return;
            }
            first = code_after(machine, &first);
        }
        if (!is_conditional(start.row) && target_of(&start) != NOWHERE) return;
    }
}

static bool was_called(const Clues *clues, uint16_t address) {
    if (!(clues->called_sieve >> address % 64 & 1)) return false;
    for (int i = 0; i < clues->call_count && i < CALLS_KEPT; i++) {
        if (clues->called[i] == address) return true;
    }
    return false;
}

// A main program that was itself called may set up new data, and let the routine return for it.
static bool is_last_call(const Machine *machine, const Decoded *latest) {
    if (word_in(machine->memory, stack_top_address(machine)) != machine->exit_address) return false;
    for (Decoded each = *latest; each.row && each.row->operation != OP_CALL;
         each = code_before(machine, each.address)) {
        if (each.row->operation == OP_LOAD || each.row->operation == OP_CLEAR) return true;
    }
    return false;
}

// From a subroutine, falling into another is a usual way to save a call.
void check_falling_in(Machine *machine, const StepRecord *record, const Decoded *decoded) {
    Clues *clues = &machine->clues;
    uint16_t next = machine->registers[REG_PC];
    bool is_call = decoded->row->operation == OP_CALL && !record->routine;
    if (is_call && !was_called(clues, next)) {
        clues->called[clues->call_count++ % CALLS_KEPT] = next;
        clues->called_sieve |= (uint64_t)1 << next % 64;
    }
    if (is_call || record->jumped || !was_called(clues, next) || open_call(machine) != NOWHERE)
        return;
    if (!machine->ended && may_return(machine, next) && !is_last_call(machine, decoded))
        mistake_report_at(machine, next, MISTAKE_FALLS_IN, CAUSE_NONE, next, 0);
}

void check_open_call(Machine *machine) {
    int caller = open_call(machine);
    Decoded call = caller == NOWHERE ? (Decoded){0} : code_at(machine, caller);
    if (!does(call.row, OP_CALL)) return;
    Decoded after = code_after(machine, &call);
    if (!after.row) return;
    if (machine->ended == END_OF_CODE) {
        mistake_report_at(machine, machine->last_address, MISTAKE_ENDS_IN_CALL, CAUSE_NONE, 0,
                          caller);
        return;
    }
    uint16_t behind = machine->registers[REG_PC] + 1;
    bool calls_monitor = memory_content(machine, behind) == CONTENT_DATA &&
                         !region_from(&machine->clues.regions, behind);
    if (calls_monitor) return; // as ASSIST09 is called: the byte says what for
    // A routine may give up on an error, and a start-up may call a main program that never returns.
    bool expects_return = runs_on(&after) && !region_from(&machine->clues.regions, after.address);
    if (!expects_return || target_of(&call) == NOWHERE || may_return(machine, target_of(&call)))
        return;
    mistake_report_at(machine, machine->registers[REG_PC], MISTAKE_ENDS_IN_CALL, CAUSE_SWI, 0,
                      caller);
}

// ---- Instructions that were not assembled as such

typedef enum { LEADS_NOWHERE, LEADS_INTO_CODE, LEADS_AWAY } Lead;

// Reads bytes as instructions. `end` is set to the address after the last that is not code already.
static Lead where_bytes_lead(const Machine *machine, int address, int *end) {
    enum { MOST_INSTRUCTIONS = 100 };
    for (int i = 0; i < MOST_INSTRUCTIONS && address < MEMORY_SIZE - LONGEST_INSTRUCTION; i++) {
        Decoded decoded = decode_at(machine->chip, machine->memory, address);
        if (!decoded.row) break;
        for (*end = address; *end < address + decoded.length; ++*end) {
            Content content = memory_content(machine, *end);
            if (!content_is_set(content) || content == CONTENT_DEVICE) return LEADS_NOWHERE;
            if (content == CONTENT_CODE) return LEADS_INTO_CODE; // as FCB $8C swallows two bytes
        }
        if (!runs_on(&decoded)) return LEADS_AWAY;
        address = *end;
    }
    return LEADS_NOWHERE;
}

// Bytes with no label cannot be used as data. With one, they must not be named as data either.
static bool is_hand_coded(const Machine *machine, uint16_t address, bool fell, Lead lead) {
    const Regions *regions = &machine->clues.regions;
    const Region *region = region_at(regions, address);
    if (!region)
        return lead == LEADS_INTO_CODE ||
               (regions->count < MOST_REGIONS &&
                memory_content(machine, address - 1) == CONTENT_CODE) ||
               !fell;
    Uses uses = uses_of(machine, region->address);
    if (region->kind == REGION_RESERVED || uses.as_byte || uses.as_word) return false;
    return !fell || (lead == LEADS_INTO_CODE && !uses.as_value);
}

bool accept_as_code(Machine *machine, uint16_t address, bool fell) {
    int end = address;
    Lead lead = where_bytes_lead(machine, address, &end);
    if (lead == LEADS_NOWHERE) return false;
    if (memory_content(machine, address) == CONTENT_DATA
            ? !is_hand_coded(machine, address, fell, lead)
            : fell)
        return false;
    for (int at = address; at < end; at++) memory_set_content(machine, at, CONTENT_RUNNABLE);
    return true;
}

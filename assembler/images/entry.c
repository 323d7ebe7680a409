#include "assembler/images/entry.h"

#include "core/boards/boards.h"
#include "core/isa/flow.h"
#include "core/machine/memory.h"

typedef struct {
    const Program *program;
    Arena arena;
    bool *in_routine;
    LIST(int) to_visit;
} Search;

int vector_target(const Image *image, int vector) {
    bool set =
        content_is_set(image->contents[vector]) && content_is_set(image->contents[vector + 1]);
    return set ? word_in(image->bytes, vector) : NOWHERE;
}

static bool never_goes_on(const Program *program, const Decoded *decoded) {
    const Instruction *row = decoded->row;
    int swi_vector = program->chip == CHIP_HC11 ? VECTOR_HC11_SWI : VECTOR_6809_SWI;
    if (row->operation == OP_SOFTWARE_INTERRUPT)
        return vector_target(&program->image, swi_vector) == NOWHERE;
    return !may_go_to_next(decoded);
}

static void mark_routine(Search *search, int start) {
    const Image *image = &search->program->image;
    *APPEND(&search->arena, search->to_visit) = start;
    while (search->to_visit.count > 0) {
        int address = search->to_visit.items[--search->to_visit.count];
        if (address == NOWHERE || address >= MEMORY_SIZE) continue;
        if (image->contents[address] != CONTENT_CODE || search->in_routine[address]) continue;
        Decoded decoded = decode_at(search->program->chip, image->bytes, address);
        if (!decoded.row) continue;
        search->in_routine[address] = true;
        // A jump back to before the routine abandons it, as in "on an error, start again".
        bool leaves = always_jumps(decoded.row) && target_of(&decoded) < start;
        if (decoded.row->operation != OP_CALL && !leaves) {
            *APPEND(&search->arena, search->to_visit) = target_of(&decoded);
        }
        if (!never_goes_on(search->program, &decoded)) {
            *APPEND(&search->arena, search->to_visit) = address + decoded.length;
        }
    }
}

static void mark_what_is_called(Search *search, const Placement *code) {
    const Program *program = search->program;
    for (int address = code->address; address < code->address + code->length;) {
        Decoded decoded = decode_at(program->chip, program->image.bytes, address);
        bool is_slot = does(decoded.row, OP_JUMP) &&
                       board_is_vector_slot(board_default(program->chip), address);
        if (is_slot) search->in_routine[address] = true;
        if (is_slot || does(decoded.row, OP_CALL)) {
            mark_routine(search, target_of(&decoded));
        }
        address += decoded.length;
    }
}

static int first_outside_routines(const Program *program) {
    Search search = {.program = program};
    search.in_routine = arena_allocate(&search.arena, MEMORY_SIZE * sizeof(bool));
    const Placement *begin = program->placements.items;
    int count = program->placements.count;

    for (int vector = first_vector(program->chip); vector < VECTOR_RESET; vector += 2) {
        mark_routine(&search, vector_target(&program->image, vector));
    }
    for (int i = 0; i < count; i++) {
        if (begin[i].content == CONTENT_CODE) mark_what_is_called(&search, &begin[i]);
    }
    int first = NOWHERE;
    int outside = NOWHERE;
    for (int i = count - 1; i >= 0; i--) {
        if (begin[i].content != CONTENT_CODE) continue;
        first = begin[i].address;
        if (!search.in_routine[first]) outside = first;
    }
    arena_free(&search.arena);
    return outside != NOWHERE ? outside : first;
}

uint16_t default_entry(const Program *program) {
    int entry = vector_target(&program->image, VECTOR_RESET);
    if (entry == NOWHERE) entry = first_outside_routines(program);
    for (int address = 0; entry == NOWHERE && address < MEMORY_SIZE; address++) {
        if (content_is_set(program->image.contents[address])) entry = address;
    }
    return entry == NOWHERE ? 0 : entry;
}

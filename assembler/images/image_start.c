#include "assembler/images/image_start.h"

#include <string.h>

#include "core/boards/boards.h"
#include "core/isa/effects.h"
#include "core/isa/flow.h"
#include "core/machine/memory.h"

enum {
    MOST_INSTRUCTIONS = 2000,
    MOST_IN_ALL = 400000,
    FURTHEST_INTO_SEGMENT = 1024,
    OPENING_LENGTH = 24
};
enum { FAULT = 24, UNSET_INPUT = 4, NO_EFFECT = 1, LIKELY_PLACE = 8 }; // what each costs or earns

// Each mark holds the number of the walk that made it, so that none needs clearing.
typedef struct {
    const Image *image;
    Chip chip;
    int number;
    int in_all;
    int starts[MEMORY_SIZE]; // an instruction begins here
    int covered[MEMORY_SIZE];
    bool is_in_sound_code[MEMORY_SIZE];
    int count;
    Decoded found[MOST_INSTRUCTIONS];
} Walk;

static bool is_set(const Walk *walk, int address) {
    return address < MEMORY_SIZE && content_is_set(walk->image->contents[address]);
}

static bool begins_segment(const Walk *walk, int address) {
    return address != NOWHERE && is_set(walk, address) &&
           (address == 0 || !is_set(walk, address - 1));
}

// A monitor's slot for a vector, or where a vector leads.
static bool is_for_interrupt(const Walk *walk, int address) {
    enum { JMP = 0x7E };
    const uint8_t *bytes = walk->image->bytes;
    if (board_is_vector_slot(board_default(walk->chip), address) && bytes[address] == JMP)
        return true;
    int first = walk->chip == CHIP_HC11 ? VECTOR_HC11_FIRST : VECTOR_6309_TRAP;
    for (int vector = first; vector < VECTOR_RESET; vector += 2) {
        if (is_set(walk, vector) && (bytes[vector] << 8 | bytes[vector + 1]) == address)
            return true;
    }
    return false;
}

// Returns the number of faults: 0 or 1. Code may call a ROM, and may end with the image.
static int visit(Walk *walk, int address, bool must_be_inside) {
    if (address == NOWHERE || address >= MEMORY_SIZE || walk->starts[address] == walk->number)
        return 0;
    if (!is_set(walk, address)) return must_be_inside && !is_set(walk, (uint16_t)(address - 1));
    if (walk->count == MOST_INSTRUCTIONS) return 0;
    Decoded decoded = decode_at(walk->chip, walk->image->bytes, address);
    if (!decoded.row || !is_set(walk, address + decoded.length - 1) ||
        walk->covered[address] == walk->number)
        return 1;
    if (walk->chip == CHIP_HC11 && decoded.row->opcode == 0) return 1; // TEST
    walk->starts[address] = walk->number;
    for (int i = 0; i < decoded.length; i++) walk->covered[address + i] = walk->number;
    walk->found[walk->count++] = decoded;
    return 0;
}

// A program sets its registers before it uses them, and does not begin by doing nothing.
static int opening_cost(const Walk *walk, int address) {
    Parts set = register_parts(REG_S) | register_parts(REG_PC) | register_parts(REG_DP);
    Parts flags = flag_parts(0xFF);
    int cost = 0;
    for (int i = 0; i < OPENING_LENGTH && is_set(walk, address); i++) {
        Decoded decoded = decode_at(walk->chip, walk->image->bytes, address);
        if (!decoded.row || decoded.row->operation == OP_CALL) break;
        Operation operation = decoded.row->operation;
        bool changes_flags = operation == OP_SET_FLAGS || operation == OP_CLEAR_FLAGS;
        if (!changes_flags && parts_read(&decoded) & ~set) {
            cost += decoded.length + UNSET_INPUT;
        } else if (operation == OP_NOTHING ||
                   (changes_flags && !(parts_written(&decoded) & flags & flag_parts(FLAG_I)))) {
            cost += decoded.length + NO_EFFECT;
        } else {
            set |= parts_written(&decoded);
        }
        if (!runs_on(&decoded)) break;
        address = address_after(&decoded);
    }
    return cost;
}

static ImageStart judge(Walk *walk, int start) {
    walk->number++;
    walk->count = 0;
    int faults = visit(walk, start, true);
    int bytes = 0;
    bool calls_segment = false;
    for (const Decoded *each = walk->found; each < walk->found + walk->count; each++) {
        bytes += each->length;
        calls_segment |= each->row->operation == OP_CALL && begins_segment(walk, target_of(each));
        faults += visit(walk, target_of(each), mode_is_relative(each->row->mode));
        if (runs_on(each)) faults += visit(walk, each->address + each->length, true);
    }
    for (const Decoded *each = walk->found; each < walk->found + walk->count; each++) {
        Mode mode = each->row->mode;
        bool names_data =
            (mode == MODE_DIRECT || mode == MODE_EXTENDED) && data_size(each->row) > 0;
        bool may_point = mode == MODE_IMMEDIATE16 && each->row->operation == OP_LOAD &&
                         each->row->reg != REG_D && each->row->reg != REG_S && each->operand > 0;
        faults += (names_data && walk->covered[each->operand] == walk->number) ||
                  (may_point && (int)each->operand == start);
    }
    walk->in_all += walk->count + 1;
    int cost = opening_cost(walk, start);
    int merit = bytes - FAULT * faults - cost;
    // Data between instructions hides some of a program, so a likely place needs less to show.
    bool is_likely = cost == 0 && (begins_segment(walk, start) || calls_segment);
    return (ImageStart){start, is_likely ? merit + LIKELY_PLACE + bytes / 2 : merit, faults > 0};
}

static ImageStart better(ImageStart one, ImageStart other) {
    return other.merit > one.merit ? other : one;
}

ImageStart image_start(const Image *image, Chip chip, int only) {
    Arena arena = {0};
    Walk *walk = arena_allocate(&arena, sizeof *walk);
    walk->image = image;
    walk->chip = chip;
    ImageStart best = only < 0 ? (ImageStart){0, INT32_MIN} : judge(walk, only);
    // Sound code at the start of a segment is entered there, even if it uses what a case gives it.
    for (int address = 0; only < 0 && address < MEMORY_SIZE && walk->in_all < MOST_IN_ALL;
         address++) {
        if (!begins_segment(walk, address)) continue;
        ImageStart start = judge(walk, address);
        if (is_for_interrupt(walk, address)) start.merit -= MOST_IN_ALL;
        best = better(best, start);
        for (int i = 0; i < walk->count && !start.is_faulty; i++) {
            memset(walk->is_in_sound_code + walk->found[i].address, true, walk->found[i].length);
        }
    }
    for (int address = 0, depth = 0;
         only < 0 && address < MEMORY_SIZE && walk->in_all < MOST_IN_ALL; address++) {
        depth = is_set(walk, address) ? depth + 1 : 0;
        if (depth > 1 && depth <= FURTHEST_INTO_SEGMENT && !walk->is_in_sound_code[address] &&
            !is_for_interrupt(walk, address))
            best = better(best, judge(walk, address));
    }
    arena_free(&arena);
    return best;
}

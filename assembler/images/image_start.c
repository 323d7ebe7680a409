#include "assembler/images/image_start.h"

#include <string.h>

#include "assembler/images/entry.h"
#include "core/boards/boards.h"
#include "core/boards/monitor.h"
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

typedef struct {
    uint16_t address;
    int merit;      // about the number of bytes of sensible code that follow from there
    bool is_faulty; // that code has an undefined opcode, runs off the image, or is used as data
} ImageStart;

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
    for (int vector = first_vector(walk->chip); vector < VECTOR_RESET; vector += 2) {
        if (vector_target(walk->image, vector) == address) return true;
    }
    return board_is_vector_slot(board_default(walk->chip), address) &&
           walk->image->bytes[address] == JMP_OPCODE;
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

static ImageStart best_start(Walk *walk) {
    ImageStart best = {0, INT32_MIN};
    // Sound code at the start of a segment is entered there, even if it uses what a case gives it.
    for (int address = 0; address < MEMORY_SIZE && walk->in_all < MOST_IN_ALL; address++) {
        if (!begins_segment(walk, address)) continue;
        ImageStart start = judge(walk, address);
        if (is_for_interrupt(walk, address)) start.merit -= MOST_IN_ALL;
        best = better(best, start);
        for (int i = 0; i < walk->count && !start.is_faulty; i++) {
            memset(walk->is_in_sound_code + walk->found[i].address, true, walk->found[i].length);
        }
    }
    for (int address = 0, depth = 0; address < MEMORY_SIZE && walk->in_all < MOST_IN_ALL;
         address++) {
        depth = is_set(walk, address) ? depth + 1 : 0;
        if (depth > 1 && depth <= FURTHEST_INTO_SEGMENT && !walk->is_in_sound_code[address] &&
            !is_for_interrupt(walk, address))
            best = better(best, judge(walk, address));
    }
    return best;
}

// A start that is named is only judged.
static ImageStart image_start(const Image *image, Chip chip, int named) {
    Arena arena = {0};
    Walk *walk = arena_allocate(&arena, sizeof *walk);
    walk->image = image;
    walk->chip = chip;
    ImageStart start = named == NOWHERE ? best_start(walk) : judge(walk, named);
    arena_free(&arena);
    return start;
}

void image_choose_start(Program *program, int named, bool detects_chip) {
    enum { CLEARLY_MORE = 8 };
    if (named == NOWHERE) named = vector_target(&program->image, VECTOR_RESET);
    program->entry_is_guessed = named == NOWHERE;
    program->image.entry = named;
    if (named != NOWHERE && !detects_chip) return;
    ImageStart start = image_start(&program->image, program->chip, named);
    if (detects_chip) {
        Chip rival = program->chip == CHIP_HC11 ? CHIP_6809 : CHIP_HC11;
        ImageStart other = image_start(&program->image, rival, named);
        int own = rival == CHIP_HC11 ? image_start(&program->image, CHIP_6309, named).merit : 0;
        if (start.merit > own) own = start.merit;
        bool is_clear = !other.is_faulty && other.merit >= 2 * (own > 0 ? own : 0) + CLEARLY_MORE;
        if (is_clear) {
            program->chip_hint = (ChipHint){"image", rival, true, "", 0};
            program->chip = rival;
            start = other;
        }
    }
    program->image.entry = start.address;
}

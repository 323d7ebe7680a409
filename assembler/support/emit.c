#include "assembler/support/emit.h"

#include <stdlib.h>

#include "assembler/support/hc11_names.h"
#include "assembler/support/report.h"

// The latest placement is the one that runs over it.
static int line_that_set(const Program *program, int address) {
    for (int i = program->placements.count - 2; i >= 0; i--) {
        const Placement *each = &program->placements.items[i];
        if (each->content != CONTENT_RESERVED && address >= each->address &&
            address < each->address + each->length)
            return each->line;
    }
    return 0;
}

// Data over data is common in working programs, such as a table with too much padding, and so are
// vectors laid over the end of a ROM. Anything else that involves code, other than over a FILL,
// cannot be meant.
static void check_overlap(Assembly *as, int address, Content content) {
    enum { FIRST_VECTOR = 0xFFC0 };
    Content covered = as->program->image.contents[address];
    if (!content_is_set(covered) || as->pass.overlap_reported || as->needs_other_file) return;
    as->pass.overlap_reported = true;
    as->work += as->program->placements.count;
    bool is_padding = address >= as->pass.filled_from && address < as->pass.filled_to;
    bool harmless = is_padding || (content == CONTENT_DATA &&
                                   (covered == CONTENT_DATA || address >= FIRST_VECTOR));
    Diagnostic *diagnostic = (harmless ? warning : value_error)(as, whole_statement(as), "overlap");
    diagnostic->value = address;
    diagnostic->low = line_that_set(as->program, address);
}

static void check_listed_address(Assembly *as) {
    int listed = as->line->listed_address;
    if (listed < 0 || listed == as->pass.next || as->pass.listing_reported || as->macro) return;
    as->pass.listing_reported = true;
    Diagnostic *diagnostic = warning(as, whole_statement(as), "listing-differs");
    diagnostic->value = as->pass.next;
    diagnostic->low = listed;
}

static void note_placement(Assembly *as, Content content, int size) {
    Program *program = as->program;
    int count = program->placements.count;
    Placement *last = count ? &program->placements.items[count - 1] : NULL;
    if (last && last->line == as->line->number && last->content == (int)content &&
        last->address + last->length == as->pass.next) {
        last->length += size;
        return;
    }
    check_listed_address(as);
    int column = content == CONTENT_CODE && !as->macro ? line_column(as->line, as->operand) : 0;
    *APPEND(&program->arena, program->placements) =
        (Placement){as->line->number,
                    as->pass.next,
                    size,
                    content,
                    !as->areas.items[as->pass.area].is_fixed,
                    column};
}

static RegionKind kind_of_bytes(Content content, int size) {
    if (content != CONTENT_DATA) return content == CONTENT_CODE ? REGION_CODE : REGION_RESERVED;
    return size == 1 ? REGION_BYTES : size == 2 ? REGION_WORDS : REGION_MIXED;
}

static void note_region(Assembly *as, RegionKind kind, int size) {
    Regions *regions = &as->program->image.regions;
    Region *last = &regions->items[regions->count ? regions->count - 1 : 0];
    if (size > UINT16_MAX) return;
    if (as->pass.labelled == as->pass.next + 1) {
        if (regions->count < MOST_REGIONS)
            regions->items[regions->count++] = (Region){as->pass.next, size, kind};
    } else if (regions->count > 0 && region_end(last) == as->pass.next &&
               (last->kind == REGION_CODE) == (kind == REGION_CODE) &&
               last->length + size <= UINT16_MAX) {
        last->length += size;
        if (last->kind != kind) last->kind = REGION_MIXED;
    }
}

// Returns how many of the bytes lie inside memory.
static int claim(Assembly *as, Content content, int size) {
    int room = MEMORY_SIZE - as->pass.next;
    if (size > room) {
        if (!as->pass.past_end_reported) value_error(as, whole_statement(as), "past-end");
        as->pass.past_end_reported = true;
        size = room;
    }
    if (size > 0) {
        note_placement(as, content, size);
        note_region(as, kind_of_bytes(content, size), size);
    }
    as->work += size;
    return size;
}

void emit(Assembly *as, Content content, uint32_t value, int size) {
    Image *image = &as->program->image;
    if (as->pass.structure) {
        if (!as->statement_failed) error(as, whole_statement(as), "bytes-in-structure");
        return;
    }
    int inside = claim(as, content, size);
    as->work += WORK_PER_BYTE * inside;
    for (int i = 0; i < inside; i++) {
        int address = as->pass.next++;
        check_overlap(as, address, content);
        image->bytes[address] = value >> 8 * (size - 1 - i);
        image->contents[address] = content;
    }
}

void emit_opcode(Assembly *as, unsigned opcode) {
    emit(as, CONTENT_CODE, opcode, opcode > 0xFF ? 2 : 1);
}

void reserve(Assembly *as, int size) {
    if (as->pass.structure) {
        as->pass.next = size < MEMORY_SIZE - as->pass.next ? as->pass.next + size : MEMORY_SIZE;
        return;
    }
    uint8_t *contents = as->program->image.contents;
    for (int left = claim(as, CONTENT_RESERVED, size); left > 0; left--, as->pass.next++) {
        if (contents[as->pass.next] == CONTENT_EMPTY) contents[as->pass.next] = CONTENT_RESERVED;
    }
}

// A macro or a 6800 mnemonic puts several instructions on one line.
static Timing timing_of(const Program *program, const Placement *placement, bool native) {
    Timing total = {TIMING_EXACT, 0, 0};
    for (int offset = 0; offset < placement->length;) {
        Decoded decoded =
            decode_at(program->chip, program->image.bytes, placement->address + offset);
        if (!decoded.row) break;
        Timing timing = decoded_timing(&decoded, native);
        if (offset == 0 && decoded.length >= placement->length) return timing;
        if (timing.kind != TIMING_EXACT) total.kind = TIMING_AT_LEAST;
        total.cycles += timing.cycles;
        offset += decoded.length;
    }
    return total;
}

// Labels on the 68HC11's registers are variables, unless one shows that they only name the
// registers.
static bool labels_name_registers(const Program *program) {
    for (int i = 0; program->chip == CHIP_HC11 && i < program->symbols.count; i++) {
        const ProgramSymbol *symbol = &program->symbols.items[i];
        uint32_t offset = (uint32_t)symbol->value - HC11_REGISTERS;
        if (!symbol->is_label || offset >= HC11_REGISTER_COUNT) continue;
        Span name = span_of(symbol->name);
        if (names_hc11_register(name, offset) || span_starts(name, "REG") ||
            span_starts(name, "PORT"))
            return true;
    }
    return false;
}

static int by_address(const void *one, const void *other) {
    return ((const Region *)one)->address - ((const Region *)other)->address;
}

static void finish_regions(Program *program) {
    Regions *regions = &program->image.regions;
    bool drops_registers = labels_name_registers(program);
    int kept = 0;
    for (int i = 0; i < regions->count; i++) {
        bool is_on_registers =
            (uint16_t)(regions->items[i].address - HC11_REGISTERS) < HC11_REGISTER_COUNT;
        if (!drops_registers || !is_on_registers) regions->items[kept++] = regions->items[i];
    }
    regions->count = kept;
    qsort(regions->items, kept, sizeof *regions->items, by_address);
}

void emit_finish(Program *program) {
    finish_regions(program);
    for (int i = 0; i < program->placements.count; i++) {
        Placement *placement = &program->placements.items[i];
        if (placement->content != CONTENT_CODE) continue;
        placement->timing = timing_of(program, placement, false);
        placement->native_timing =
            program->chip == CHIP_6309 ? timing_of(program, placement, true) : placement->timing;
    }
}

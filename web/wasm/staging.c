#include "web/wasm/staging.h"

#include <string.h>

#include "grader/clause.h"
#include "web/wasm/json.h"

static Program staged;

Program *staged_program(void) { return &staged; }

uint8_t *EXPORT(staged_bytes)(void) { return staged.image.bytes; }

uint8_t *EXPORT(staged_contents)(void) { return staged.image.contents; }

// Leaves the image as it is: a condition or a lone clause needs none.
void EXPORT(stage_nothing)(Chip chip) {
    arena_free(&staged.arena);
    memset(&staged.symbols, 0, sizeof staged.symbols);
    memset(&staged.clauses, 0, sizeof staged.clauses);
    staged.chip = chip;
}

void EXPORT(stage_empty_image)(uint16_t entry, int board) {
    memset(&staged.image, 0, sizeof staged.image);
    staged.image.entry = entry;
    staged.board = board;
}

void EXPORT(stage_page_range)(uint16_t first, uint16_t last, uint8_t page) {
    Image *image = &staged.image;
    if (image->page_range_count == PAGE_RANGES_KEPT) return;
    image->page_ranges[image->page_range_count++] = (PageRange){first, last, page};
}

void EXPORT(stage_region)(uint16_t address, uint16_t length, RegionKind kind) {
    Regions *regions = &staged.image.regions;
    if (regions->count < MOST_REGIONS)
        regions->items[regions->count++] = (Region){address, length, kind};
}

DeviceSpec *EXPORT(stage_device)(DeviceType type, int line, uint16_t address, uint32_t size,
                                 int32_t first, int32_t second) {
    DeviceSpec *spec = &staged.image.devices[staged.image.device_count++];
    *spec = (DeviceSpec){type, line < 0 ? NO_LINE : line,   address,
                         size, .settings = {first, second}, .is_placed = true};
    return spec;
}

void EXPORT(stage_pin)(DeviceSpec *spec, int index, Pin pin, bool is_active_low) {
    PinGroup *group = &spec->groups[index];
    group->pins[group->count++] = pin;
    group->is_active_low = is_active_low;
}

// Each name ends in a NUL.
void EXPORT(stage_symbols)(const char *names, const int32_t *values, int count) {
    for (int i = 0; i < count; i++, names += strlen(names) + 1) {
        *APPEND(&staged.arena, staged.symbols) =
            (ProgramSymbol){JOIN(&staged.arena, names), values[i]};
    }
}

void EXPORT(stage_clause)(Role role, Subject subject, int where, int bits, Comparison comparison,
                          bool overlaps, uint32_t ignored, int extent, int view) {
    Clause clause = {role, 0, "", subject, where, bits, comparison};
    clause.ignored = ignored;
    clause.extent = extent;
    clause.view = view;
    clause.overlaps = overlaps ? "" : NULL;
    *APPEND(&staged.arena, staged.clauses) = clause;
}

// For the latest clause.
void EXPORT(stage_values)(const double *values, int count, bool are_highs) {
    Clause *clause = &staged.clauses.items[staged.clauses.count - 1];
    Values *list = are_highs ? &clause->highs : &clause->values;
    for (int i = 0; i < count; i++) *APPEND(&staged.arena, *list) = (int64_t)values[i];
}

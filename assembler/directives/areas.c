#include "assembler/directives/areas.h"

#include "assembler/source/files.h"
#include "assembler/support/report.h"
#include "core/devices/hc11/hc11.h"
#include "core/machine/memory.h"

enum { MOST_AREAS = 4 * MOST_FILES, FIRST_DEVICE = 0xFF00 };

static const char FIRST_AREA[] = "_CODE";

static Area *present(const Assembly *as) { return &as->areas.items[as->pass.area]; }

static void leave(Assembly *as) {
    Area *area = present(as);
    area->next = as->pass.next;
    if (!area->is_fixed) area->size = area->next - area->base;
}

static void enter(Assembly *as, Span name) {
    int module = as->pass.place.module;
    int index = 0;
    while (index < as->areas.count &&
           (as->areas.items[index].module != module || !span_is(name, as->areas.items[index].name)))
        index++;
    as->work += index;
    if (index == MOST_AREAS) {
        refuse(as, name, "too-many-areas")->high = MOST_AREAS;
        return;
    }
    if (index == as->areas.count)
        *APPEND(&as->arena, as->areas) = (Area){arena_copy(&as->arena, name), module};
    Area *area = &as->areas.items[index];
    if (area->pass != as->pass.number)
        *area = (Area){area->name, module, as->pass.number, area->base, false, area->base};
    as->pass.area = index;
    as->pass.next = as->pass.place.location = area->next;
    as->pass.overlap_reported = as->pass.past_end_reported = as->pass.page_range_is_open = false;
}

void area_fix(Assembly *as) {
    leave(as);
    present(as)->is_fixed = true;
    as->pass.origin_given_at = as->program->placements.count + 1;
}

void areas_begin_module(Assembly *as, bool is_first) {
    if (!is_first) leave(as);
    enter(as, span_of(FIRST_AREA));
    as->pass.origin_given_at = 0;
    if (!is_first || (as->style == STYLE_ASXXXX && as->origin == 0)) return;
    // A library that happens to be given first must not take the main module's page 0.
    if (as->has_origin && !module_has_origin(as, as->pass.place.module)) return;
    present(as)->is_fixed = true;
    as->pass.next = as->origin;
}

void assemble_area(Assembly *as, const Statement *statement) {
    (void)statement;
    if (word_at(as->at).length == 0) return;
    int before = as->pass.next;
    bool follows_origin = as->pass.origin_given_at == as->program->placements.count + 1 &&
                          span_is(span_of(present(as)->name), FIRST_AREA);
    leave(as);
    enter(as, word_at(as->at));
    // An ORG just above the first area is meant for it.
    if (!follows_origin || present(as)->is_fixed) return;
    area_fix(as);
    as->pass.next = before;
}

// The first run of free bytes from `from` on, going round to 0. If there is none, the overlap will
// tell.
static int free_room(const bool *is_taken, int from, int size) {
    for (int round = 0; round < 2; round++, from = 0) {
        for (int end = from, start = from; end < FIRST_DEVICE; end++) {
            if (is_taken[end]) start = end + 1;
            if (end + 1 - start >= size && end >= start) return start;
        }
    }
    return 0;
}

bool areas_place(Assembly *as) {
    const Program *program = as->program;
    leave(as);
    if (as->areas.count == 1) return true;
    bool *is_taken = arena_allocate(&as->pass.arena, MEMORY_SIZE);
    if (as->chip == CHIP_HC11) memset(is_taken + HC11_REGISTERS, true, HC11_REGISTER_COUNT);
    int from = as->style == STYLE_ASXXXX ? 0 : -1;
    for (int i = 0; i < program->placements.count; i++) {
        const Placement *each = &program->placements.items[i];
        if (each->is_unfixed) continue;
        memset(is_taken + each->address, true, each->length);
        if (from < 0 && each->content == CONTENT_CODE) from = each->address;
    }
    bool stays = true;
    for (Area *area = as->areas.items; area < as->areas.items + as->areas.count; area++) {
        if (area->pass != as->pass.number || area->size <= 0) continue;
        int base = free_room(is_taken, from < 0 ? as->origin : from, area->size);
        memset(is_taken + base, true, area->size);
        as->work += MEMORY_SIZE / 16;
        stays = stays && base == area->base;
        area->base = base;
    }
    return stays;
}

#include "assembler/support/program.h"

#include <stdlib.h>
#include <string.h>

#include "core/machine/memory.h"

Program *program_new(Chip chip) {
    Arena arena = {0};
    Program *program = arena_allocate(&arena, sizeof *program);
    program->arena = arena;
    program->ok = true;
    program->chip = chip;
    program->board = -1;
    return program;
}

void program_free(Program *program) {
    Arena arena = program->arena; // the program itself lies in it
    arena_free(&arena);
}

Diagnostic *program_refuse(Program *program, const char *code, int line, int column, int length) {
    Diagnostic *diagnostic = APPEND(&program->arena, program->diagnostics);
    *diagnostic = (Diagnostic){.code = code, .line = line, .column = column, .length = length};
    program->ok = false;
    return diagnostic;
}

Diagnostic *program_mark(Program *program, const char *code, const Line *line, Span where,
                         bool is_warning) {
    bool was_ok = program->ok;
    Diagnostic *diagnostic = program_refuse(
        program, code, line->number, line_column(line, where.start), line_width(line, where));
    diagnostic->warning = is_warning;
    program->ok = was_ok && is_warning;
    return diagnostic;
}

static int by_position(const void *left, const void *right) {
    const Diagnostic *one = left;
    const Diagnostic *other = right;
    if (one->is_in_exercise != other->is_in_exercise)
        return other->is_in_exercise - one->is_in_exercise;
    if (one->line != other->line) return one->line - other->line;
    if (one->column != other->column) return one->column - other->column;
    return one->warning - other->warning;
}

void program_conclude(Program *program) {
    Diagnostic *all = program->diagnostics.items;
    int count = program->diagnostics.count;
    if (count > 0) qsort(all, count, sizeof *all, by_position);
    program->ok = true;
    for (int i = 0; i < count; i++) program->ok = program->ok && all[i].warning;
}

bool program_has_bytes(const Program *program) {
    for (int i = 0; i < program->placements.count; i++) {
        if (program->placements.items[i].content != CONTENT_RESERVED) return true;
    }
    return memchr(program->image.contents, CONTENT_RUNNABLE, MEMORY_SIZE); // an image's
}

bool program_has_setting(const Program *program, const char *name) {
    for (int i = 0; i < program->settings.count; i++) {
        if (span_is(span_of(program->settings.items[i].name), name)) return true;
    }
    return false;
}

int program_line_at(const Program *program, uint16_t address) {
    int line = 0;
    for (int i = 0; i < program->placements.count; i++) {
        const Placement *each = &program->placements.items[i];
        bool covers = address >= each->address && address < each->address + each->length;
        if (covers && (each->content != CONTENT_RESERVED || !line)) line = each->line;
    }
    return line;
}

const char *style_name(Style style) {
    static const char *const names[] = {"modern", "motorola", "asxxxx", "moto6809"};
    return names[style];
}

// Prepares a source for the passes, and tries it in another style or for another chip if it suits
// that.
#include "assembler/assembler.h"

#include "assembler/corrections.h"
#include "assembler/directives/settings.h"
#include "assembler/directives/table.h"
#include "assembler/expressions/symbols.h"
#include "assembler/images/entry.h"
#include "assembler/passes.h"
#include "assembler/source/chip_signs.h"
#include "assembler/source/files.h"
#include "assembler/source/first_reading.h"
#include "assembler/source/lines.h"
#include "assembler/source/paste.h"
#include "assembler/support/emit.h"

static uint16_t entry_of(const Assembly *as) {
    if (as->pass.entry.known) return as->pass.entry.number;
    for (int i = 0; as->is_from_6809_uk && i < as->program->symbols.count; i++) {
        const ProgramSymbol *symbol = &as->program->symbols.items[i];
        if (symbol->is_label && span_is(span_of(symbol->name), "start")) return symbol->value;
    }
    return as->pass.start.known ? as->pass.start.number : default_entry(as->program);
}

static void assemble_lines(Assembly *as) {
    Program *program = as->program;
    settings_read_early(as);
    keywords_build(as, DIRECTIVES);
    program->layout = paste_strip(as);
    first_reading(as);
    settings_list(as);
    symbols_import_other(as);
    program->chip = as->chip;
    program->style = as->style;

    run_passes(as);
    program_conclude(program);
    if (!as->refused) symbols_export(as);
    emit_finish(program);
    program->chip_hint = chip_hint(as);
    program->image.entry = entry_of(as);
    program->has_entry_line = as->pass.entry.known;
}

static Program *assemble_once(const uint8_t *file, size_t size, AssemblyOptions options) {
    Program *program = program_new(options.chip);
    Assembly assembly = {program, options, options.chip, options.style};
    Assembly *as = &assembly;
    Text text;
    if (text_open(&text, &as->arena, file, size, program)) {
        as->guessed_code_page = text.guessed_code_page;
        names_salt(&as->names, (Span){text.utf8, (int)text.length});
        as->lines = lines_split(&as->arena, &text);
        if (files_find(as)) assemble_lines(as);
    }
    arena_free(&as->pass.arena);
    arena_free(&as->arena);
    return program;
}

static int count_of(const Program *program, const char *code) {
    int count = 0;
    for (int i = 0; i < program->diagnostics.count; i++) {
        count += strcmp(program->diagnostics.items[i].code, code) == 0;
    }
    return count;
}

static int misfits_in(const Program *program) {
    return count_of(program, "byte-too-large") + count_of(program, "word-too-large") +
           count_of(program, "address-as-byte");
}

// One misfit may be a slip that the other order happens to mend, but not where an address is
// divided.
static int misfits_needed(const Program *program) {
    int needed = INT32_MAX;
    for (int i = 0; i < program->diagnostics.count; i++) {
        const Diagnostic *each = &program->diagnostics.items[i];
        if (strcmp(each->code, "read-by-precedence") == 0 && needed > 1)
            needed = each->high ? 1 : 2;
    }
    return needed;
}

// Old 6809 source was written for Motorola's assembler, and bears no mark of it but one: its
// values only fit when its expressions are worked from left to right.
static Program *assemble_in_best_style(const uint8_t *file, size_t size, AssemblyOptions options) {
    Program *program = assemble_once(file, size, options);
    bool is_guess = options.style == STYLE_AUTO && !program->style_line;
    if (!is_guess || misfits_in(program) < misfits_needed(program)) return program;
    options.style = STYLE_MOTOROLA;
    Program *older = assemble_once(file, size, options);
    // Old code cuts some values down on purpose.
    bool is_older = misfits_in(older) <= misfits_in(program) / 4;
    program_free(is_older ? program : older);
    return is_older ? older : program;
}

Program *assemble(const uint8_t *file, size_t size, AssemblyOptions options) {
    Program *program = assemble_in_best_style(file, size, options);
    ChipHint hint = program->chip_hint;
    if (options.detects_chip && !program->chip_line && hint_is_against(hint, program->chip)) {
        options.chip = hint.chip;
        Program *other = assemble_in_best_style(file, size, options);
        hint.word = JOIN(&other->arena, hint.word);
        other->chip_hint = hint;
        program_free(program);
        program = other;
    }
    bool has_reader = !options.is_trial && options.settings != SETTINGS_FOR_OTHERS;
    options.style = program->style;
    if (program->diagnostics.count > 0 && has_reader && size <= MOST_INPUT_BYTES) {
        corrections_prove(program, text_lines(&program->arena, file, size), options, assemble_once);
    }
    return program;
}

// The public header's programs.
#include <string.h>

#include "assembler/images/images.h"
#include "core/isa/disassembler.h"
#include "core/machine/memory.h"
#include "grader/reading.h"
#include "library/options.h"

_Static_assert((int)S68_HC11 == CHIP_HC11 && (int)S68_6309 == CHIP_6309, "s68_cpu is a Chip");
_Static_assert(sizeof((Disassembly){0}).source == S68_TEXT_SIZE, "a line fits");

s68_program *s68_assemble(const void *file, size_t size, s68_cpu cpu) {
    if (is_image(file, size)) return image_read_with_settings(file, size, options_for(cpu), "");
    return source_read(file, size, options_for(cpu));
}

void s68_program_free(s68_program *program) {
    if (program) program_free(program);
}

bool s68_program_ok(const s68_program *program) { return program->ok; }

s68_cpu s68_program_cpu(const s68_program *program) { return (s68_cpu)program->chip; }

uint16_t s68_program_entry(const s68_program *program) { return program->image.entry; }

bool s68_diagnostic_at(const s68_program *program, int index, s68_diagnostic *diagnostic) {
    if (index < 0 || index >= program->diagnostics.count) return false;
    const Diagnostic *own = &program->diagnostics.items[index];
    *diagnostic = (s68_diagnostic){own->code,   own->warning, own->is_in_exercise,       own->line,
                                   own->column, own->length,  own->word ? own->word : ""};
    return true;
}

bool s68_symbol(const s68_program *program, const char *name, int32_t *value) {
    for (int i = 0; i < program->symbols.count; i++) {
        if (strcmp(program->symbols.items[i].name, name) != 0) continue;
        *value = program->symbols.items[i].value;
        return true;
    }
    return false;
}

int s68_program_byte(const s68_program *program, uint16_t address) {
    return content_is_set(program->image.contents[address]) ? program->image.bytes[address] : -1;
}

int s68_line_at(const s68_program *program, uint16_t address) {
    return program_line_at(program, address);
}

int s68_disassemble(s68_cpu cpu, const uint8_t *bytes, size_t size, uint16_t address,
                    char text[S68_TEXT_SIZE]) {
    // No source line can assemble to bytes on both sides of $FFFF.
    size_t to_end = MEMORY_SIZE - address;
    Disassembly line = {0};
    if (size > 0)
        line = disassemble(options_for(cpu).chip, bytes, size < to_end ? size : to_end, address);
    memcpy(text, line.source, S68_TEXT_SIZE);
    return line.length;
}

#include "tests/fuzz/support/programs.h"

#include <string.h>

#include "assembler/source/text.h"
#include "core/machine/memory.h"
#include "grader/reading.h"

// The width of each line in UTF-16 units, as an editor would show the file.
typedef LIST(int) Widths;

static Widths widths_of(Arena *arena, Input file) {
    Widths widths = {0};
    Text text = text_decode(arena, file.data, file.size);
    int *width = APPEND(arena, widths);
    for (size_t i = 0; i < text.length; i++) {
        uint8_t byte = text.utf8[i];
        if (byte == '\n') {
            width = APPEND(arena, widths);
        } else if ((byte & 0xC0) != 0x80) {
            *width += byte >= 0xF0 ? 2 : 1;
        }
    }
    return widths;
}

// A quotation must not begin or end inside a character.
static bool is_whole_text(const char *text) {
    int owed = 0;
    for (const uint8_t *at = (const uint8_t *)text; at && *at; at++) {
        bool continues = (*at & 0xC0) == 0x80;
        if (continues != (owed > 0)) return false;
        owed = continues ? owed - 1 : (*at >= 0xC0) + (*at >= 0xE0) + (*at >= 0xF0);
    }
    return owed == 0;
}

static bool lies_within(int width, int column, int length) {
    return column >= 1 && length >= 0 && column + length <= width + 1;
}

static void check_diagnostics(const Program *program, Widths widths) {
    bool has_error = false;
    int latest_line = 1;
    for (int i = 0; i < program->diagnostics.count; i++) {
        const Diagnostic *each = &program->diagnostics.items[i];
        has_error = has_error || !each->warning;
        REQUIRE(each->line >= latest_line && each->line <= widths.count);
        latest_line = each->line;
        int width = widths.items[each->line - 1];
        REQUIRE(lies_within(width, each->column, each->length));
        REQUIRE(is_whole_text(each->word) && is_whole_text(each->other));
        for (const Fix *fix = each->fixes; fix < each->fixes + each->fix_count; fix++) {
            REQUIRE(lies_within(width, fix->column, fix->length));
            REQUIRE(is_whole_text(fix->text));
        }
    }
    REQUIRE(program->ok == !has_error);
}

static void check_placements(const Program *program, int line_count) {
    for (int i = 0; i < program->placements.count; i++) {
        const Placement *each = &program->placements.items[i];
        REQUIRE(each->line >= 1 && each->line <= line_count);
        REQUIRE(each->address >= 0 && each->address + each->length <= MEMORY_SIZE);
    }
    for (int i = 0; i < program->symbols.count; i++) {
        const ProgramSymbol *each = &program->symbols.items[i];
        REQUIRE(each->line >= 1 && each->line <= line_count);
        REQUIRE(is_whole_text(each->name));
    }
}

__attribute__((no_sanitize("address", "undefined"))) static bool
have_same_bytes(const Image *one, const Image *other) {
    for (int address = 0; address < MEMORY_SIZE; address++) {
        bool is_set = one->contents[address] > CONTENT_RESERVED;
        if (is_set != (other->contents[address] > CONTENT_RESERVED)) return false;
        if (is_set && one->bytes[address] != other->bytes[address]) return false;
    }
    return true;
}

static void check_round_trip(const Program *program, ImageFormat format, Arena *arena) {
    const char *text = image_write(&program->image, format, arena);
    REQUIRE(is_image((const uint8_t *)text, strlen(text)));
    Program *again = image_read((const uint8_t *)text, strlen(text), program->chip, false);
    REQUIRE(again->diagnostics.count == 0);
    REQUIRE(have_same_bytes(&program->image, &again->image));
    // In an image file, a start of 0 means that none is given.
    REQUIRE(program->image.entry == 0 || again->image.entry == program->image.entry);
    program_free(again);
}

static void check_program(const Program *program, Input file) {
    Arena arena = {0};
    Widths widths = widths_of(&arena, file);
    check_diagnostics(program, widths);
    check_placements(program, widths.count);
    if (program->ok) check_round_trip(program, file.size % 2 ? FORMAT_HEX : FORMAT_SRECORD, &arena);
    arena_free(&arena);
}

Program *assemble_input(Input input) {
    int choice = take_byte(&input);
    Style style = STYLE_AUTO - choice / CHIP_COUNT % (STYLE_AUTO + 1);
    AssemblyOptions options = {choice % CHIP_COUNT, style, .detects_chip = choice & 0x80};
    Program *program = source_read(input.data, input.size, options);
    check_program(program, input);
    return program;
}

static void read_and_check(Input file) {
    is_image(file.data, file.size);
    Program *program = image_read(file.data, file.size, file.size % CHIP_COUNT, file.size % 2);
    check_program(program, file);
    program_free(program);
}

static void mend_checksum(char *digits, ImageFormat format) {
    size_t count = strspn(digits, "0123456789ABCDEFabcdef") / 2;
    if (count == 0) return;
    uint8_t sum = 0;
    for (; count > 1; count--, digits += 2) sum += digits_value((Span){digits, 2}, 16);
    uint8_t checksum = format == FORMAT_HEX ? -sum : ~sum;
    digits[0] = "0123456789ABCDEF"[checksum >> 4];
    digits[1] = "0123456789ABCDEF"[checksum & 0x0F];
}

void try_image_file(Input file, ImageFormat format) {
    read_and_check(file);

    Arena arena = {0};
    char *mended = arena_copy(&arena, (Span){(const char *)file.data, (int)file.size});
    for (char *at = mended; *at; at++) {
        if (format == FORMAT_HEX && *at == ':') mend_checksum(at + 1, format);
        if (format == FORMAT_SRECORD && *at == 'S' && at[1]) mend_checksum(at + 2, format);
    }
    if (memcmp(mended, file.data, file.size) != 0) {
        read_and_check((Input){(const uint8_t *)mended, file.size});
    }
    arena_free(&arena);
}

#include "assembler/images/image_start.h"
#include "assembler/images/images.h"
#include "assembler/source/lines.h"
#include "assembler/support/scan.h"
#include "core/isa/flow.h"
#include "core/machine/memory.h"

enum { LONGEST_RECORD = 255 + 5, MOST_BAD_RECORDS = 1000 };

typedef struct {
    Program *program;
    const Line *line;
    Span text;
    uint8_t bytes[LONGEST_RECORD];
    int count;
    uint32_t upper_address; // what a HEX file's segment records add
    int data_records;
    uint32_t start;
    bool ended;
    ImageFormat format;
} Reader;

static Diagnostic *bad_record(Reader *reader, Span where, const char *code) {
    return program_mark(reader->program, code, reader->line, where, false);
}

static Diagnostic *doubtful_record(Reader *reader, const char *code) {
    return program_mark(reader->program, code, reader->line, reader->text, true);
}

static bool read_pairs(Reader *reader, const char *at) {
    Span digits = span_between(at, span_end(reader->text));
    for (int i = 0; i < digits.length; i++) {
        if (digit_value(at[i]) < 16) continue;
        bad_record(reader, (Span){at + i, 1}, "record-digit");
        return false;
    }
    // The first byte counts the data in a HEX record, and all that follows it in an S-record.
    int declared = digits.length >= 2 ? digits_value((Span){at, 2}, 16) : 0;
    int expected = 2 * (declared + (reader->format == FORMAT_HEX ? 5 : 1));
    if (digits.length != expected) {
        Diagnostic *diagnostic = bad_record(reader, reader->text, "record-length");
        diagnostic->value = digits.length;
        diagnostic->high = expected;
        return false;
    }
    reader->count = digits.length / 2;
    for (int i = 0; i < reader->count; i++, at += 2)
        reader->bytes[i] = digits_value((Span){at, 2}, 16);
    return true;
}

static bool verify_checksum(Reader *reader) {
    uint8_t sum = 0;
    for (int i = 0; i < reader->count - 1; i++) sum += reader->bytes[i];
    uint8_t expected = reader->format == FORMAT_HEX ? -sum : ~sum;
    uint8_t found = reader->bytes[reader->count - 1];
    if (found == expected) return true;
    Diagnostic *diagnostic =
        bad_record(reader, (Span){span_end(reader->text) - 2, 2}, "record-checksum");
    diagnostic->value = found;
    diagnostic->high = expected;
    return false;
}

static uint32_t big_endian(const uint8_t *bytes, int size) {
    uint32_t value = 0;
    for (int i = 0; i < size; i++) value = value << 8 | bytes[i];
    return value;
}

// The data runs from byte `first` of the record up to its checksum.
static void store(Reader *reader, uint64_t address, int first) {
    Image *image = &reader->program->image;
    int length = reader->count - 1 - first;
    if (address + length > MEMORY_SIZE) {
        bad_record(reader, reader->text, "record-address");
        return;
    }
    bool has_told = reader->program->diagnostics.count >= MOST_BAD_RECORDS;
    for (int i = 0; i < length; i++, address++) {
        uint8_t byte = reader->bytes[first + i];
        if (!has_told && content_is_set(image->contents[address]) &&
            image->bytes[address] != byte) {
            // A board would take the later record, and patched firmware relies on that.
            doubtful_record(reader, "record-overlap")->value = (int32_t)address;
            has_told = true;
        }
        image->bytes[address] = byte;
        image->contents[address] = CONTENT_RUNNABLE;
    }
}

// S, a type, the count, an address of two to four bytes, data and a checksum.
static void read_srecord(Reader *reader) {
    static const int address_sizes[] = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};
    int type = reader->text.start[1] - '0';
    int size = address_sizes[type];
    if (size == 0 || reader->count < size + 2) {
        bad_record(reader, (Span){reader->text.start, 2}, "record-type");
        return;
    }
    uint32_t address = big_endian(reader->bytes + 1, size);
    if (type >= 1 && type <= 3) {
        reader->data_records++;
        store(reader, address, 1 + size);
    } else if ((type == 5 || type == 6) && reader->program->ok) {
        if ((int)address == reader->data_records) return;
        Diagnostic *diagnostic = bad_record(reader, reader->text, "record-count");
        diagnostic->value = reader->data_records;
        diagnostic->high = (int32_t)address;
    } else if (type >= 7) {
        reader->start = address ? address : reader->start;
        reader->ended = true;
    }
    if (type == 0 || type >= 7) reader->data_records = 0; // another file may be joined on
}

// A colon, the count, an address of two bytes, a type, data and a checksum.
static void read_hex_record(Reader *reader) {
    enum { DATA, END, SEGMENT, START_IN_SEGMENT, UPPER_ADDRESS, START };
    uint32_t address = big_endian(reader->bytes + 1, 2);
    int type = reader->bytes[3];
    int length = reader->bytes[0];
    const uint8_t *data = reader->bytes + 4;
    if (type == DATA) {
        store(reader, (uint64_t)reader->upper_address + address, 4);
    } else if (type == END) {
        reader->start = address ? address : reader->start;
        reader->ended = true;
    } else if ((type == SEGMENT || type == UPPER_ADDRESS) && length == 2) {
        reader->upper_address = big_endian(data, 2) << (type == SEGMENT ? 4 : 16);
    } else if (type == START_IN_SEGMENT && length == 4) {
        reader->start = (big_endian(data, 2) << 4) + big_endian(data + 2, 2);
    } else if (type == START && length == 4) {
        reader->start = big_endian(data, 4);
    } else {
        bad_record(reader, (Span){reader->text.start + 7, 2}, "record-type");
    }
}

static bool starts_srecord(const char *text) {
    return to_upper(text[0]) == 'S' && is_digit(text[1]);
}

static void read_line(Reader *reader) {
    const char *start = reader->text.start;
    bool is_hex = start[0] == ':';
    if (!is_hex && !starts_srecord(start)) {
        bad_record(reader, reader->text, "not-a-record");
        return;
    }
    reader->format = is_hex ? FORMAT_HEX : FORMAT_SRECORD;
    reader->ended = false;
    if (!read_pairs(reader, start + (is_hex ? 1 : 2)) || !verify_checksum(reader)) return;
    is_hex ? read_hex_record(reader) : read_srecord(reader);
    if (reader->start < MEMORY_SIZE) return;
    bad_record(reader, reader->text, "record-address");
    reader->start = 0;
}

// Empty for a blank line, a comment or a setting.
static Span record_on(const Line *line) {
    const char *start = skip_blanks(line->text);
    return at_comment(start) ? (Span){start, 0} : rest_at(start);
}

Program *image_read(const uint8_t *file, size_t size, Chip chip, bool detects_chip) {
    Program *program = program_new(chip);
    Arena arena = {0};
    Text text;
    Reader reader = {.program = program};
    if (text_open(&text, &arena, file, size, program)) {
        Lines lines = lines_split(&arena, &text);
        if (lines.count > MOST_LINES) {
            program_refuse(program, "too-many-lines", lines.count, 1, 0)->high = MOST_LINES;
        }
        for (int i = 0; i < lines.count; i++) {
            if (!program->ok && program->diagnostics.count >= MOST_BAD_RECORDS) break;
            Span record = record_on(&lines.items[i]);
            if (record.length == 0) continue;
            reader.line = &lines.items[i];
            reader.text = record;
            read_line(&reader);
        }
        if (!reader.line && program->ok) program_refuse(program, "no-records", 1, 1, 0);
        if (reader.line && program->ok && !reader.ended) doubtful_record(&reader, "no-end-record");
        image_choose_start(program, reader.start ? (int)reader.start : NOWHERE, detects_chip);
    }
    arena_free(&arena);
    return program;
}

const char *image_comments(Arena *arena, const uint8_t *file, size_t size, int *line_count) {
    Text text = text_decode(arena, file, size);
    char *comments = arena_allocate(arena, text.length + 2);
    Lines lines = lines_split(arena, &text);
    char *end = comments;
    for (int i = 0; i < lines.count; i++) {
        const char *kept = record_on(&lines.items[i]).length == 0 ? lines.items[i].text : "";
        while (*kept) *end++ = *kept++;
        *end++ = '\n';
    }
    *line_count = lines.count;
    return comments;
}

static bool looks_like_record(const char *text) {
    enum { SHORTEST_RECORD = 8 };
    int marker = text[0] == ':' ? 1 : starts_srecord(text) ? 2 : 0;
    return marker && strspn(text + marker, "0123456789ABCDEFabcdef") >= SHORTEST_RECORD;
}

// As source, S-records would pass for labels. So a file is an image even with a title above the
// records, and the title gets the error.
bool is_image(const uint8_t *file, size_t size) {
    enum { SAMPLE = 4096, MOST_TITLE_LINES = 2 };
    Arena arena = {0};
    Text text = text_decode(&arena, file, size < SAMPLE ? size : SAMPLE);
    Lines lines = lines_split(&arena, &text);
    int records = 0;
    int others = 0;
    for (int i = 0; i < lines.count && records <= others && others <= MOST_TITLE_LINES; i++) {
        Span line = record_on(&lines.items[i]);
        if (line.length > 0) looks_like_record(line.start) ? records++ : others++;
    }
    arena_free(&arena);
    return records > others;
}

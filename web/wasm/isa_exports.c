// The core's terms, the instruction tables and the disassembler, for JavaScript.
#include "assembler/directives/table.h"
#include "core/boards/boards.h"
#include "core/devices/device.h"
#include "grader/clause.h"
#include "grader/lines/case_lines.h"
#include "step68/step68.h"
#include "web/wasm/json.h"
#include "web/wasm/json_forms.h"

static const char *const MODE_NAMES[] = {MODES(AS_NAME)};

static void write_chip(Chip chip) {
    json_open(NULL, '{');
    json_string("name", chip_name(chip));
    json_number("defaultBoard", board_default(chip));
    json_open("lines", '[');
    for (InterruptLine line = 0; line < LINE_COUNT; line++) {
        const Interrupt *interrupt = interrupt_on(chip, line);
        if (!interrupt) continue;
        json_open(NULL, '{');
        json_string("name", line_name(line));
        json_number("code", line);
        json_number("vector", interrupt->vector);
        json_number("maskedBy", interrupt->masked_by);
        json_close('}');
    }
    json_close(']');
    json_open("pins", '['); // null where it lacks one
    for (int pin = 0; pin < PIN_COUNT; pin++)
        json_string(NULL, board_has_pin(chip, pin) ? pin_name(pin) : NULL);
    json_close(']');
    json_close('}');
}

static void write_machine_terms(void) {
    static const char *const contents[CONTENT_COUNT] = {CONTENTS(AS_SPELLING)};
    static const char *const events[] = {EVENT_KINDS(AS_NAME)};
    json_strings("contents", contents, CONTENT_COUNT);
    json_strings("events", events, EVENT_KIND_COUNT);
    json_open("stops", '[');
    for (Stop stop = 0; stop < STOP_COUNT; stop++) json_string(NULL, stop_name(stop));
    json_close(']');
    json_open("regions", '[');
    for (RegionKind kind = 0; kind < REGION_KIND_COUNT; kind++)
        json_string(NULL, region_kind_name(kind));
    json_close(']');
    json_number("firstEnding", END_SWI);
    json_open("marks", '{');
    json_number("break", MARK_BREAK);
    json_number("read", MARK_READ);
    json_number("write", MARK_WRITE);
    json_number("both", MARK_READ | MARK_WRITE);
    json_close('}');
    json_number("mostDeviceLines", MOST_DEVICE_LINES);
    json_open("deviceTypes", '[');
    for (int type = 0; type < DEVICE_TYPE_COUNT; type++)
        json_string(NULL, DEVICE_KINDS[type]->name);
    json_close(']');
}

static void write_grader_terms(void) {
    static const char *const subjects[] = {SUBJECTS(AS_SPELLING)};
    static const char *const comparisons[] = {COMPARISONS(AS_SPELLING)};
    static const char *const modes[] = {RULE_MODES(AS_RULE_NAME)};
    json_strings("ruleModes", modes, RULE_MODE_COUNT);
    json_strings("roles", CASE_LINE_NAMES, ROLE_COUNT);
    json_strings("subjects", subjects, SUBJECT_COUNT);
    json_strings("comparisons", comparisons, COMPARISON_COUNT);
}

// Every list is in the order of its enumeration, so an index is a value to pass back.
const char *EXPORT(describe_core)(void) {
    json_begin('{');
    json_number("mostInputBytes", MOST_INPUT_BYTES);
    json_open("chips", '[');
    for (Chip chip = 0; chip < CHIP_COUNT; chip++) write_chip(chip);
    json_close(']');
    json_open("boards", '[');
    for (BoardKind board = 0; board < BOARD_COUNT; board++) json_string(NULL, board_name(board));
    json_close(']');
    json_open("styles", '[');
    for (Style style = 0; style < STYLE_AUTO; style++) json_string(NULL, style_name(style));
    json_close(']');
    json_open("registers", '[');
    for (Register reg = 0; reg < REG_NONE; reg++) json_string(NULL, register_name(reg));
    json_close(']');
    json_strings("modes", MODE_NAMES, MODE_COUNT);
    json_open("directives", '[');
    for (const Directive *row = DIRECTIVES; row->names; row++) json_string(NULL, row->names);
    json_close(']');
    write_machine_terms();
    write_grader_terms();
    return json_finish('}');
}

// [least] if exact, [one, other] for one of two, [least, 0] if open-ended.
static void write_timing(const char *key, Timing timing) {
    json_open(key, '[');
    json_number(NULL, timing.cycles);
    if (timing.kind != TIMING_EXACT) json_number(NULL, timing.other_cycles);
    json_close(']');
}

const char *EXPORT(describe_instructions)(Chip chip) {
    static const char *const operations[] = {OPERATIONS(AS_NAME)};
    static const char *const extras[] = {NULL, "MASK_FIRST", "BIT_NUMBERS", "MASK_LAST",
                                         "MASK_AND_TARGET"};
    json_begin('[');
    for (int slot = 0; slot < ISA_SLOTS; slot++) {
        const Instruction *row = isa_at_slot(chip, slot);
        if (!row) continue;
        Decoded plainest = {.row = row, .postbyte = row->mode == MODE_INDEXED ? 0x84 : 0};
        json_open(NULL, '{');
        json_number("opcode", row->opcode);
        json_string("name", row->name);
        json_string("alias", isa_alias(row));
        json_string("mode", MODE_NAMES[row->mode]);
        json_string("extra", extras[isa_extra(row)]);
        json_string("operation", operations[row->operation]);
        json_string("register", register_name(row->reg));
        json_string("other", register_name(row->other));
        json_number("length", isa_length(row));
        write_timing("timing", decoded_timing(&plainest, false));
        write_timing("nativeTiming", decoded_timing(&plainest, true));
        json_string("flags", row->flags);
        json_string("firstCpu", chip_name(row->first_chip));
        json_close('}');
    }
    return json_finish(']');
}

static void write_index_form(IndexForm form, bool indirect) {
    uint8_t postbyte = postbyte_for(form, REG_X, indirect);
    if (postbyte_form(CHIP_6309, postbyte) != form) return;
    if (postbyte_is_indirect(postbyte) != indirect) return;
    json_open(NULL, '{');
    json_string("syntax", INDEX_FORMS[form].syntax);
    json_bool("indirect", indirect);
    json_number("postbyte", postbyte);
    json_number("bytes", INDEX_FORMS[form].bytes);
    json_number("cycles", postbyte_cycles(postbyte, false));
    json_number("nativeCycles", postbyte_cycles(postbyte, true));
    json_string("firstCpu",
                chip_name(postbyte_form(CHIP_6809, postbyte) == form ? CHIP_6809 : CHIP_6309));
    json_close('}');
}

const char *EXPORT(describe_index_forms)(void) {
    json_begin('[');
    for (IndexForm form = 0; form < FORM_ILLEGAL; form++) {
        write_index_form(form, false);
        write_index_form(form, true);
    }
    return json_finish(']');
}

const char *EXPORT(disassemble_bytes)(s68_cpu cpu, const uint8_t *bytes, int count, int address) {
    json_begin('[');
    for (int offset = 0; offset < count;) {
        char text[S68_TEXT_SIZE];
        int length = s68_disassemble(cpu, bytes + offset, count - offset, address + offset, text);
        json_open(NULL, '[');
        json_number(NULL, length);
        json_string(NULL, text);
        json_close(']');
        offset += length;
    }
    return json_finish(']');
}

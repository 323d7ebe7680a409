#include "grader/lines/subject_names.h"

#include "assembler/directives/device_lines.h"
#include "assembler/expressions/expression.h"
#include "assembler/expressions/symbols.h"
#include "assembler/operands/registers.h"
#include "assembler/support/report.h"
#include "core/devices/device.h"
#include "grader/lines/register_names.h"

// Takes "pin" and its dot off "pin.PA0".
static bool strip_prefix(Span *word, const char *prefix) {
    int length = (int)strlen(prefix);
    if (word->length <= length + 1 || word->start[length] != '.' || !span_starts(*word, prefix))
        return false;
    *word = span_from(*word, length + 1);
    return true;
}

static bool is_register(const Assembly *as, Register reg) {
    return reg != REG_NONE && reg != REG_ZERO && chip_has_register(as->chip, reg);
}

void read_address(Assembly *as, Clause *clause) {
    as->wants_address = true;
    Value address = expression(as);
    as->wants_address = false;
    clause->view = register_view_at(as, address);
    clause->is_placed = check_range(as, &address, 0, 0xFFFF, "address-out-of-range");
    clause->where = address.number;
    if (!address.address || !address.label) return;
    clause->label = arena_copy(&as->program->arena, address.label->name.text);
    clause->offset = address.number - address.label->value.number;
}

static Subject read_place(Assembly *as, Clause *clause, bool in_condition) {
    Span open = {as->at, 1};
    as->at = skip_blanks(as->at + 1);
    Span word = word_at(as->at);
    bool is_pointed =
        in_condition && is_register(as, register_named(as, word)) && *skip_past(word) == ']';
    if (is_pointed) {
        clause->where = register_named(as, word);
        as->at = span_end(word);
    } else {
        as->in_brackets = true;
        read_address(as, clause);
        as->in_brackets = false;
    }
    as->at = skip_blanks(as->at);
    if (*as->at == ']') {
        as->at++;
    } else {
        error(as, open, "unclosed-bracket")->other = "]";
    }
    return is_pointed ? SUBJECT_POINTED : SUBJECT_MEMORY;
}

// Its bit in CC, or 0.
static int flag_named(const Assembly *as, Span name) {
    const char *flags = flag_letters(as->chip);
    const char *letter = name.length == 1 ? strchr(flags, to_upper(*name.start)) : NULL;
    return letter ? 0x80 >> (letter - flags) : 0;
}

static Subject read_flag(Assembly *as, Clause *clause, Span name) {
    clause->where = flag_named(as, name);
    if (!clause->where) error(as, name, "unknown-flag")->other = flag_letters(as->chip);
    return SUBJECT_FLAG;
}

// How many of these the program's parts of this type have in all: of a keypad, only the first's.
static int controls_of(const Assembly *as, DeviceType type) {
    const Image *image = &as->program->image;
    int count = 0;
    for (const DeviceSpec *each = image->devices; each < image->devices + image->device_count;
         each++) {
        if (each->type != type) continue;
        if (type == DEVICE_KEYPAD) return each->groups[0].count * each->groups[1].count;
        count += each->groups[0].count;
    }
    return count;
}

static void require_part(Assembly *as, DeviceType type, Span word) {
    if (controls_of(as, type) == 0)
        error(as, word, "no-such-part")->other = DEVICE_KINDS[type]->name;
}

static Subject read_control(Assembly *as, Clause *clause, Subject subject, Span word, Span number) {
    DeviceType type = subject == SUBJECT_KEY ? DEVICE_KEYPAD : DEVICE_BUTTONS;
    require_part(as, type, word);
    clause->where = all_digits(number, 10) ? digits_value(number, 10) : INT32_MAX;
    if (clause->where >= controls_of(as, type))
        error(as, number, "no-such-control")->high = controls_of(as, type) - 1;
    return subject;
}

static Pin expect_port(Assembly *as, Span name) {
    return expect_pin(as, name, span_of(TEXT(as, keep(as, name), "0")));
}

static Subject read_waveform(Assembly *as, Clause *clause, Subject subject, Span name) {
    bool is_port =
        pin_named(name) == NO_PIN && (subject == SUBJECT_SEQUENCE || subject == SUBJECT_EDGES);
    clause->where = is_port ? expect_port(as, name) : expect_pin(as, name, name);
    clause->extent = is_port ? 8 : 1;
    if (subject == SUBJECT_SEQUENCE) clause->bits = clause->extent;
    return subject;
}

static bool has_potentiometer(const Assembly *as, Pin pin) {
    const Image *image = &as->program->image;
    for (int i = 0; i < image->device_count; i++) {
        const DeviceSpec *device = &image->devices[i];
        if (device->type == DEVICE_POT && device->groups[0].pins[0] == pin) return true;
    }
    return pin == pin_at(PORT_E, 1); // the board's usual one
}

Register expect_register(Assembly *as, Span name) {
    Register reg = register_named(as, name);
    if (!is_register(as, reg))
        error(as, name.length ? name : field_at(name.start), "unknown-subject");
    return reg;
}

static Subject read_register(Assembly *as, Clause *clause, Span name, bool in_condition) {
    Register reg = register_named(as, name);
    // On the 68HC11, S is a flag and SP the stack pointer.
    bool is_flag = !is_register(as, reg) || (as->chip == CHIP_HC11 && span_is(name, "S"));
    if (in_condition && is_flag && flag_named(as, name)) return read_flag(as, clause, name);
    clause->where = expect_register(as, name);
    clause->bits = 8 * register_size(reg);
    return SUBJECT_REGISTER;
}

Subject read_subject(Assembly *as, Clause *clause, bool in_condition) {
    static const char *const names[] = {SUBJECTS(AS_SPELLING)};
    Span word = word_at(as->at);
    as->at = span_end(word);
    if (*as->at == '[' && (word.length == 0 || span_is(word, "word"))) {
        clause->bits = word.length ? 16 : 8;
        return read_place(as, clause, in_condition);
    }
    Span whole = word;
    for (Subject subject = SUBJECT_INPUT; subject <= (in_condition ? SUBJECT_BYTES : SUBJECT_EDGES);
         subject++) {
        const char *name = names[subject];
        if (subject < SUBJECT_KEY ? !span_is(word, name) : !strip_prefix(&word, name)) continue;
        if (is_about_waveform(subject)) return read_waveform(as, clause, subject, word);
        if (subject >= SUBJECT_KEY) return read_control(as, clause, subject, whole, word);
        if (subject >= SUBJECT_LCD)
            require_part(as, subject == SUBJECT_LCD ? DEVICE_LCD : DEVICE_DIGITS, word);
        return subject;
    }
    if (strip_prefix(&word, "cc")) return read_flag(as, clause, word);
    if (strip_prefix(&word, "port")) {
        clause->where = expect_port(as, word);
        return SUBJECT_PORT;
    }
    bool is_pin = strip_prefix(&word, "pin");
    if (!is_pin && !strip_prefix(&word, "millivolts"))
        return read_register(as, clause, word, in_condition);
    clause->where = expect_pin(as, word, word);
    if (!is_pin && !has_potentiometer(as, clause->where)) error(as, word, "no-potentiometer");
    return is_pin ? SUBJECT_PIN : SUBJECT_MILLIVOLTS;
}

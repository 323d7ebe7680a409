#include "assembler/directives/device_lines.h"

#include "assembler/directives/device_forms.h"
#include "assembler/expressions/expression.h"
#include "assembler/support/report.h"
#include "assembler/support/spelling.h"
#include "core/boards/boards.h"

typedef struct {
    Assembly *as;
    const DeviceForm *form;
    Span name;
    DeviceSpec spec;
    bool pin_is_used[PIN_COUNT];
    int number_count;
    LedLook *looks;   // NULL until the line gives colours or names
    Setting *setting; // takes its fields; NULL in a macro, whose text is not the line's own
} Reader;

// What comes next on the line, which is empty at its end.
static Span next_field(Assembly *as) {
    as->at = skip_blanks(as->at);
    return field_at(as->at);
}

// The field ends at the cursor.
static void note_field(Reader *reader, const char *kind, const char *start) {
    Assembly *as = reader->as;
    if (!reader->setting) return;
    *APPEND(&as->program->arena, reader->setting->fields) =
        (SettingField){kind, arena_copy(&as->program->arena, span_between(start, as->at))};
}

static void report_with_example(Reader *reader, Span where, const char *code) {
    error(reader->as, where, code)->other =
        TEXT(reader->as, reader->form->name, " ", reader->form->example);
}

// ---- Pins

Pin pin_named(Span word) {
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        if (pin_name(pin) && span_is(word, pin_name(pin))) return pin;
    }
    return NO_PIN;
}

Pin expect_pin(Assembly *as, Span where, Span name) {
    int pin = pin_named(name);
    if (board_has_pin(as->chip, pin)) return pin;
    error(as, where, as->chip == CHIP_HC11 ? "unknown-evb-pin" : "unknown-lab-pin");
    return NO_PIN;
}

static int read_pin(Assembly *as) {
    Span word = word_at(as->at);
    Span field = field_at(as->at);
    if (field.length == 0) field = (Span){as->at - 1, 1}; // a comma or a dash with nothing after it
    Pin pin = expect_pin(as, word.length ? word : field, word);
    if (pin != NO_PIN) as->at = span_end(word);
    return pin;
}

// Returns how many pins the group has now, even if that is more than it can hold.
static int read_range(Reader *reader, PinGroup *group, int count) {
    Assembly *as = reader->as;
    const char *start = as->at;
    int first = read_pin(as);
    int last = first;
    if (*as->at == '-') {
        as->at++;
        last = read_pin(as);
    }
    Span range = span_between(start, as->at);
    if (first / 8 != last / 8) error(as, range, "pin-range");
    for (int pin = first; !as->statement_failed; pin += last > first ? 1 : -1) {
        if (reader->pin_is_used[pin]) error(as, range, "pin-used-twice")->other = pin_name(pin);
        reader->pin_is_used[pin] = true;
        if (count < (int)sizeof group->pins) group->pins[count] = pin;
        count++;
        if (pin == last) break;
    }
    return count;
}

static void read_polarity(Reader *reader, PinGroup *group) {
    Span word = next_field(reader->as);
    if (!span_is(word, "low") && !span_is(word, "high")) return;
    group->is_active_low = span_is(word, "low");
    reader->as->at = span_end(word);
    if (reader->spec.type != DEVICE_KEYPAD) return;
    // Its rows and columns touch, so they cannot differ.
    reader->spec.groups[0].is_active_low = reader->spec.groups[1].is_active_low =
        group->is_active_low;
}

static void read_group(Reader *reader, int index) {
    Assembly *as = reader->as;
    Bounds bounds = reader->form->groups[index];
    PinGroup *group = &reader->spec.groups[index];
    Span field = next_field(as);
    if (bounds.least == 0 && !is_letter(*field.start)) return;
    if (field.length == 0) {
        report_with_example(reader, reader->name, "device-incomplete");
        return;
    }
    int count = 0;
    do count = read_range(reader, group, count);
    while (accept_comma(as));
    if (!at_field_end(as->at)) report_with_example(reader, field_at(as->at), "device-unexpected");

    Span pins = span_between(field.start, as->at);
    if (reader->spec.type == DEVICE_LCD && index == 0 && count != 4 && count != 8) {
        error(as, pins, "lcd-data-pins");
    } else if (count < bounds.least || count > bounds.most) {
        describe_range(error(as, pins, bounds.most == 1 ? "one-pin" : "pin-count"), count,
                       bounds.least, bounds.most);
    } else if (reader->spec.type == DEVICE_POT && group->pins[0] / 8 != PORT_E) {
        error(as, pins, "not-an-analogue-pin");
    }
    group->count = count;
    note_field(reader, "pins", pins.start);
    if (reader->form->traits & FORM_HAS_POLARITY) read_polarity(reader, group);
    if (reader->setting) reader->setting->fields.items[index].is_active_low = group->is_active_low;
}

// ---- Addresses and options

static void read_address(Reader *reader) {
    Assembly *as = reader->as;
    if (next_field(as).length == 0) {
        report_with_example(reader, reader->name, "device-incomplete");
        return;
    }
    Value address = expression(as);
    if (!check_range(as, &address, 0, 0xFFFF, "address-out-of-range")) fail_silently(as);
    reader->spec.address = address.number;
    note_field(reader, "address", address.text.start);
}

static void take_number(Reader *reader, Span text, int32_t number) {
    Bounds bounds = reader->form->numbers[reader->number_count];
    if (reader->spec.type == DEVICE_ROM) bounds.least = reader->spec.address;
    if (reader->spec.type == DEVICE_WAVE && reader->number_count == 1) {
        bounds.most = reader->spec.settings[0] - 1;
    }
    if (number < bounds.least || number > bounds.most) {
        const char *code = reader->spec.type == DEVICE_ROM ? "rom-range" : "device-number";
        describe_range(error(reader->as, text, code), number, bounds.least, bounds.most);
    }
    reader->spec.settings[reader->number_count++] = number;
}

static bool read_size(Reader *reader, Span field) {
    Span columns = {field.start, (int)strspn(field.start, "0123456789")};
    if (columns.length == 0 || to_upper(*span_end(columns)) != 'X') return false;
    Span rows = span_between(span_end(columns) + 1, span_end(field));
    if (!all_digits(rows, 10)) return false;
    take_number(reader, columns, digits_value(columns, 10));
    take_number(reader, rows, digits_value(rows, 10));
    reader->as->at = span_end(field);
    note_field(reader, "size", field.start);
    return true;
}

static bool read_number(Reader *reader, Span field) {
    Assembly *as = reader->as;
    if (reader->number_count == 2 || !reader->form->numbers[reader->number_count].most)
        return false;
    if (reader->form->traits & FORM_HAS_SIZE) return read_size(reader, field);
    // Where an interrupt line could stand, an unknown name is more likely that than a symbol.
    if (reader->form->traits & FORM_INTERRUPTS && !expression_end(as, field.start)) return false;
    Value value = expression(as);
    if (!value.known) fail_silently(as);
    take_number(reader, value.text, value.number);
    note_field(reader, "number", field.start);
    return true;
}

static bool read_interrupt(Reader *reader, Span field) {
    Assembly *as = reader->as;
    int line = span_is(field, "none") ? NO_LINE : -1;
    for (int each = LINE_NMI; each < LINE_COUNT; each++) {
        if (span_is(field, line_name(each))) line = each;
    }
    if (line < 0 || !(reader->form->traits & FORM_INTERRUPTS)) return false;
    if (line != NO_LINE && !interrupt_on(as->chip, line)) error(as, field, "no-such-interrupt");
    reader->spec.line = line;
    as->at = span_end(field);
    note_field(reader, "line", field.start);
    return true;
}

static const char *read_colour(Assembly *as) {
    static const char *const colours[] = {"red",  "orange", "yellow", "green",
                                          "blue", "white",  NULL};
    Span word = {as->at, (int)strcspn(as->at, ", \t;")};
    as->at = span_end(word);
    for (const char *const *colour = colours; *colour; colour++) {
        if (span_is(word, *colour)) return *colour;
    }
    error(as, word.length ? word : field_at(word.start), "led-colour")->other =
        "red, orange, yellow, green, blue, white";
    return NULL;
}

static const char *read_led_name(Assembly *as) {
    const char *start = as->at;
    const char *end = *start == '"' ? strchr(start + 1, '"') : NULL;
    if (!end) {
        error(as, field_at(start), "led-name");
        return NULL;
    }
    as->at = end + 1;
    return keep(as, span_between(start + 1, end));
}

// red,yellow,green or "Stop","Wait","Go": one for each LED, though one colour may serve for all.
static bool read_looks(Reader *reader, Span field) {
    Assembly *as = reader->as;
    bool are_names = *field.start == '"';
    if (reader->spec.type != DEVICE_LEDS || (!are_names && !is_letter(*field.start))) return false;
    if (pin_named(word_at(field.start)) != NO_PIN) return false;
    if (span_is(field, "low") || span_is(field, "high")) return false;
    int leds = reader->spec.groups[0].count;
    if (!reader->looks) reader->looks = arena_allocate(&as->program->arena, leds * sizeof(LedLook));
    LedLook *looks = reader->looks;
    if (are_names ? looks->name : looks->colour) return false;

    int count = 0;
    do {
        if (at_line_end(as->at)) break;
        const char *text = are_names ? read_led_name(as) : read_colour(as);
        if (count < leds) *(are_names ? &looks[count].name : &looks[count].colour) = text;
        count++;
    } while (accept_comma(as));
    if (count == 1 && !are_names) {
        while (count < leds) looks[count++].colour = looks->colour;
    }
    if (count != leds)
        describe_range(error(as, span_between(field.start, as->at), "led-count"), count, leds, 0);
    note_field(reader, are_names ? "names" : "colours", field.start);
    return true;
}

static void read_options(Reader *reader) {
    Assembly *as = reader->as;
    while (!as->statement_failed) {
        accept_comma(as);
        Span field = next_field(as);
        if (field.length == 0) return;
        if (read_interrupt(reader, field) || read_number(reader, field)) continue;
        if (read_looks(reader, field)) continue;
        report_with_example(reader, field, "device-unexpected");
    }
}

// ---- The line as a whole

static uint32_t size_of(const Reader *reader) {
    const DeviceSpec *spec = &reader->spec;
    if (spec->type == DEVICE_ROM) return spec->settings[0] + 1 - spec->address;
    bool is_screen = reader->form->traits & FORM_AT_ADDRESS && reader->form->traits & FORM_HAS_SIZE;
    return is_screen ? spec->settings[0] * spec->settings[1] : reader->form->size;
}

// Registers may lie in the middle of a ROM.
static bool overlap(const DeviceSpec *one, const DeviceSpec *other) {
    return one->type != DEVICE_ROM && other->type != DEVICE_ROM &&
           one->address < other->address + other->size && other->address < one->address + one->size;
}

static void add_device(Reader *reader) {
    Assembly *as = reader->as;
    Image *image = &as->program->image;
    DeviceSpec *spec = &reader->spec;
    int same_type = 0;
    spec->size = size_of(reader);
    if (spec->address + spec->size > MEMORY_SIZE) {
        error(as, reader->name, "device-past-end")->value = (int32_t)spec->size;
    }
    for (const DeviceSpec *other = image->devices; other < image->devices + image->device_count;
         other++) {
        same_type += other->type == spec->type;
        if (!overlap(spec, other)) continue;
        describe_range(error(as, reader->name, "device-overlap"), 0, other->address,
                       (int32_t)(other->address + other->size - 1));
    }
    if (same_type > 0 && same_type == reader->form->most_lines) {
        error(as, reader->name, "device-repeated")->low = same_type;
    }
    if (image->device_count == MOST_DEVICE_LINES) {
        error(as, reader->name, "too-many-devices")->high = MOST_DEVICE_LINES;
    }
    if (spec->type == DEVICE_PIA) {
        spec->settings[0] = same_type;
        spec->settings[1] = as->chip == CHIP_HC11;
    }
    if (as->statement_failed) return;
    as->program->led_looks[image->device_count] = reader->looks;
    image->devices[image->device_count++] = *spec;
}

static void report_unknown(Assembly *as, Span word, Span name) {
    if (name.length == 0) {
        error(as, word, "device-unnamed");
        return;
    }
    Speller speller = {.word = name};
    for (const DeviceForm *form = DEVICE_FORMS; form->name; form++)
        speller_consider(&speller, form->name);
    offer_other(as, error(as, name, "unknown-device"), name, speller.best);
}

void device_line_assemble(Assembly *as, Span word) {
    as->at = span_end(word);
    Span name = next_field(as);
    as->at = span_end(name);
    Span first = next_field(as);
    bool at_address = first.length > 0 && pin_named(word_at(first.start)) == NO_PIN &&
                      expression_end(as, first.start);
    const DeviceForm *form = device_form_named(name, at_address);
    if (!form) {
        report_unknown(as, word, name);
        return;
    }

    Reader reader = {as, form, name, {form->type, .is_placed = true}};
    if (!as->macro) {
        reader.setting = &as->program->settings.items[as->line->setting - 1];
        reader.setting->fields.count = 0;
        reader.setting->device = NULL;
    }
    DeviceSpec *spec = &reader.spec;
    spec->line = form->traits & FORM_INTERRUPTS ? LINE_IRQ : NO_LINE;
    for (int i = 0; i < 2; i++) {
        spec->settings[i] = form->numbers[i].usual;
        spec->groups[i].is_active_low = form->traits & FORM_USUALLY_LOW && form->groups[i].most;
    }
    if (form->traits & FORM_AT_ADDRESS) read_address(&reader);
    for (int i = 0; i < MOST_PIN_GROUPS && form->groups[i].most && !as->statement_failed; i++) {
        read_group(&reader, i);
    }
    read_options(&reader);
    if (as->statement_failed) return;
    add_device(&reader);
    if (!reader.setting) return;
    reader.setting->device = form->name;
    reader.setting->comment = TEXT(as, as->at);
}

#include "web/wasm/json_forms.h"

#include "core/devices/device.h"
#include "core/machine/interrupts.h"
#include "web/wasm/json.h"

void json_writer(const char *key, Writer writer) {
    static const char *const kinds[] = {"nobody", "step", "user"};
    json_open(key, '{');
    json_string("kind", kinds[writer.kind]);
    json_number("step", (int64_t)writer.step);
    json_number("address", writer.address);
    json_close('}');
}

void json_wiring(const DeviceSpec *spec) {
    json_string("type", DEVICE_KINDS[spec->type]->name);
    json_string("line", spec->line == NO_LINE ? NULL : line_name(spec->line));
    json_number("address", spec->address);
    json_number("size", spec->size);
    json_open("groups", '[');
    for (int i = 0; i < MOST_PIN_GROUPS && spec->groups[i].count > 0; i++) {
        const PinGroup *group = &spec->groups[i];
        json_open(NULL, '{');
        json_bool("isActiveLow", group->is_active_low);
        json_open("pins", '[');
        for (int bit = 0; bit < group->count; bit++) json_string(NULL, pin_name(group->pins[bit]));
        json_close(']');
        json_close('}');
    }
    json_close(']');
    json_open("settings", '[');
    for (int i = 0; i < 2; i++) json_number(NULL, spec->settings[i]);
    json_close(']');
}

const char *register_name_on(Chip chip, Register reg) {
    return chip == CHIP_HC11 && reg == REG_S ? "SP" : register_name(reg);
}

const char *flag_name(Chip chip, uint8_t bit) {
    static char letter[2];
    letter[0] = flag_letters(chip)[__builtin_clz(bit) - 24];
    return letter;
}

const char *region_kind_name(RegionKind kind) {
    static const char *const names[] = {REGION_KINDS(AS_SPELLING)};
    return names[kind];
}

void json_chain(const ValueChain *chain) {
    json_bool("isCut", chain->is_cut);
    json_open("links", '[');
    for (const ChainLink *link = chain->links; link < chain->links + chain->count; link++) {
        json_open(NULL, '{');
        json_number("address", link->address);
        json_number("times", link->times);
        json_number("step", (int64_t)link->step);
        json_number("parts", link->parts);
        json_number("target", link->target);
        json_number("size", link->size);
        json_number("value", link->value);
        json_number("origin", link->origin);
        json_close('}');
    }
    json_close(']');
}

void json_values(const char *key, Values values) {
    json_open(key, '[');
    for (int i = 0; i < values.count; i++) json_number(NULL, values.items[i]);
    json_close(']');
}

#include "assembler/source/chip_signs.h"

#include "assembler/support/hc11_names.h"
#include "assembler/support/report.h"
#include "core/boards/monitor.h"
#include "core/machine/interrupts.h"
#include "core/machine/memory.h"

typedef enum {
    NOT_HC11,
    ONLY_6309,
    ONLY_HC11,
    NOT_6809,
    HC11_ADDRESS,
    LAB_ADDRESS,
    HC11_SPELLING,
    OWN_SPELLING,
    SIGN_KINDS
} SignKind;
_Static_assert((int)SIGN_KINDS == MOST_SIGN_KINDS, "a pass has room for each");

static void note(Assembly *as, SignKind kind, Span where) {
    Sign *sign = &as->pass.signs[kind];
    if (sign->count++ == 0) *sign = (Sign){1, keep(as, where), as->line->number};
}

void sign_of_word(Assembly *as, const Keyword *keyword, Span word) {
    if (!keyword || !keyword->chips) return;
    bool on_6809 = keyword->chips & 1 << CHIP_6809;
    bool on_6309 = keyword->chips & 1 << CHIP_6309;
    bool on_hc11 = keyword->chips & 1 << CHIP_HC11;
    if (on_6809 && on_hc11) return;
    if (keyword->is_borrowed) {
        note(as, on_hc11 ? HC11_SPELLING : OWN_SPELLING, word);
    } else {
        note(as, on_6809 ? NOT_HC11 : !on_hc11 ? ONLY_6309 : on_6309 ? NOT_6809 : ONLY_HC11, word);
    }
}

void sign_against_hc11(Assembly *as, Span where) { note(as, NOT_HC11, where); }

// By its address, or by its offset. Any PIA's first port may be called PORTA, and lie at offset 0.
void sign_of_constant(Assembly *as, Span name, Value value) {
    uint32_t offset =
        (uint32_t)value.number - (value.number >= HC11_REGISTERS ? HC11_REGISTERS : 0);
    if (value.number != 0 && names_hc11_register(name, offset)) note(as, HC11_ADDRESS, name);
}

void sign_of_origin(Assembly *as, Value address) {
    enum { LAST_OWN_VECTOR = 0xFFEE };
    bool is_vector = address.number >= VECTOR_HC11_FIRST && address.number <= LAST_OWN_VECTOR &&
                     address.number != 0xFFE0;
    if (is_vector || address.number == HC11_EEPROM) note(as, HC11_ADDRESS, address.text);
}

void sign_of_address(Assembly *as, const Instruction *row, Value address) {
    enum { LAB_DEVICES = 0xFF00, LAST_LAB_DEVICE = 0xFF17 };
    int number = address.number;
    if (row->operation != OP_CALL && row->operation != OP_JUMP) {
        if (number >= LAB_DEVICES && number <= LAST_LAB_DEVICE) note(as, LAB_ADDRESS, address.text);
    } else if (!address.address && number >= MONITOR_WARM_START && number <= MONITOR_LAST_ROUTINE &&
               (number - MONITOR_WARM_START) % JMP_SIZE == 0) {
        note(as, HC11_ADDRESS, address.text);
    }
}

// The 6309's registers and modes show only as errors of the 6809.
static void count_6309_errors(Assembly *as) {
    const Program *program = as->program;
    Sign *sign = &as->pass.signs[ONLY_6309];
    for (int i = 0; i < program->diagnostics.count && sign->count == 0; i++) {
        const Diagnostic *each = &program->diagnostics.items[i];
        bool is_other = span_starts(span_of(each->code), "other-chip-") && each->other;
        if (is_other && strcmp(each->other, chip_name(CHIP_6309)) == 0)
            *sign = (Sign){1, each->word, each->line};
    }
}

static int up_to_three(int count) { return count < -3 ? -3 : count > 3 ? 3 : count; }

static ChipHint hint_from(const Sign *sign, Chip chip, const char *reason, bool is_plain) {
    return (ChipHint){reason, chip, is_plain, sign->word, sign->line};
}

ChipHint chip_hint(Assembly *as) {
    count_6309_errors(as);
    const Sign *signs = as->pass.signs;
    int against = signs[NOT_HC11].count + signs[ONLY_6309].count;
    int own = signs[ONLY_HC11].count + (against ? 0 : signs[NOT_6809].count);
    int addresses =
        up_to_three(signs[HC11_ADDRESS].count) - up_to_three(2 * signs[LAB_ADDRESS].count);
    // Many who write for the 6809 use INX or CPX, but few who write for the 68HC11 use LDA.
    int spellings = up_to_three(signs[HC11_SPELLING].count - 2 * signs[OWN_SPELLING].count);
    int weight = 4 * (own - against) + 3 * addresses + spellings;

    if (weight > 0) {
        if (own)
            return hint_from(&signs[signs[ONLY_HC11].count ? ONLY_HC11 : NOT_6809], CHIP_HC11,
                             "instruction", true);
        if (addresses > 0)
            return hint_from(&signs[HC11_ADDRESS], CHIP_HC11, "address", weight >= 3);
        return hint_from(&signs[HC11_SPELLING], CHIP_HC11, "spelling",
                         weight >= 3 && !signs[OWN_SPELLING].count);
    }
    if (weight == 0) return (ChipHint){0};
    if (signs[ONLY_6309].count) return hint_from(&signs[ONLY_6309], CHIP_6309, "instruction", true);
    if (signs[NOT_6809].count) return hint_from(&signs[NOT_6809], CHIP_6309, "instruction", true);
    if (against) return hint_from(&signs[NOT_HC11], CHIP_6809, "instruction", true);
    if (addresses < 0) return hint_from(&signs[LAB_ADDRESS], CHIP_6809, "address", true);
    return hint_from(&signs[OWN_SPELLING], CHIP_6809, "spelling", false);
}

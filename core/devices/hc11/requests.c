// The 68HC11's maskable interrupt sources: which are asking, and which is served first.
#include "core/devices/hc11/hc11.h"
#include "core/devices/hc11/registers.h"
#include "core/devices/hc11/units.h"
#include "core/machine/interrupts.h"

typedef struct {
    const char *flag_name;
    const char *enable_name;
    uint16_t vector;
    uint8_t flags; // the register with the flag, and the flag's bit
    uint8_t flag;
    uint8_t enables;
    uint8_t enable; // all of these bits must be set
} Source;

// In the order of priority that reset gives them, which is that of falling vectors. The IRQ pin,
// which has no flag, comes before.
static const Source SOURCES[] = {
    {"STAF", "STAI", VECTOR_HC11_IRQ, PIOC, STAF, PIOC, STAI},
    {"RTIF", "RTII", 0xFFF0, TFLG2, RTIF, TMSK2, RTIF},
    {"IC1F", "IC1I", 0xFFEE, TFLG1, 0x04, TMSK1, 0x04},
    {"IC2F", "IC2I", 0xFFEC, TFLG1, 0x02, TMSK1, 0x02},
    {"IC3F", "IC3I", 0xFFEA, TFLG1, 0x01, TMSK1, 0x01},
    {"OC1F", "OC1I", 0xFFE8, TFLG1, 0x80, TMSK1, 0x80},
    {"OC2F", "OC2I", 0xFFE6, TFLG1, 0x40, TMSK1, 0x40},
    {"OC3F", "OC3I", 0xFFE4, TFLG1, 0x20, TMSK1, 0x20},
    {"OC4F", "OC4I", 0xFFE2, TFLG1, 0x10, TMSK1, 0x10},
    {"I4/O5F", "I4/O5I", 0xFFE0, TFLG1, 0x08, TMSK1, 0x08},
    {"TOF", "TOI", 0xFFDE, TFLG2, TOF, TMSK2, TOF},
    {"PAOVF", "PAOVI", 0xFFDC, TFLG2, PAOVF, TMSK2, PAOVF},
    {"PAIF", "PAII", 0xFFDA, TFLG2, PAIF, TMSK2, PAIF},
    {"SPIF", "SPIE", 0xFFD8, SPSR, SPIF, SPCR, SPIE},
    {"MODF", "SPIE", 0xFFD8, SPSR, MODF, SPCR, SPIE},
    {"RDRF", "RIE", 0xFFD6, SCSR, RDRF, SCCR2, RIE | RE},
    {"TDRE", "TIE", 0xFFD6, SCSR, TDRE, SCCR2, TIE | TE},
    {"TC", "TCIE", 0xFFD6, SCSR, TC, SCCR2, TCIE},
    {"IDLE", "ILIE", 0xFFD6, SCSR, IDLE, SCCR2, ILIE | RE},
};
enum { SOURCE_COUNT = sizeof SOURCES / sizeof *SOURCES };

static bool is_enabled(const Hc11 *chip, const Source *source) {
    return (chip->reg[source->enables] & source->enable) == source->enable;
}

static bool is_asking(const Hc11 *chip, const Source *source) {
    return chip->reg[source->flags] & source->flag && is_enabled(chip, source);
}

static bool pin_is_asking(const Machine *machine, const Hc11 *chip) {
    if (chip->reg[OPTION] & IRQE) return chip->irq_edge;
    return !(machine->pins.ports[PORT_CONTROL].level & IRQ_PIN);
}

// The enable bits that are set in registers other than the timer's two masks.
static bool others_are_enabled(const Hc11 *chip) {
    return chip->reg[PIOC] & STAI || chip->reg[SPCR] & SPIE ||
           chip->reg[SCCR2] & (TIE | TCIE | RIE | ILIE);
}

// In the Device's `asking`: TFLG1, the upper half of TFLG2, a bit for each other row, and the pin.
enum { TFLG2_SHIFT = 4, FIRST_ROW_BIT = 12, PIN_BIT = FIRST_ROW_BIT + SOURCE_COUNT };

static uint32_t bit_of(const Source *source) {
    if (source->flags == TFLG1) return source->flag;
    if (source->flags == TFLG2) return source->flag << TFLG2_SHIFT;
    return 1U << (FIRST_ROW_BIT + (source - SOURCES));
}

OUT_OF_LINE static uint32_t asking_by_rows(const Hc11 *chip) {
    uint32_t asking = 0;
    for (const Source *source = SOURCES; source < SOURCES + SOURCE_COUNT; source++) {
        if (is_asking(chip, source)) asking |= bit_of(source);
    }
    return asking;
}

// This follows nearly every access, so the timer's flags are tested a register at a time.
uint32_t hc11_asking(const Machine *machine, const Hc11 *chip) {
    const uint8_t *reg = chip->reg;
    uint32_t pin = (uint32_t)pin_is_asking(machine, chip) << PIN_BIT;
    if (others_are_enabled(chip)) return pin | asking_by_rows(chip);
    return pin | (reg[TFLG1] & reg[TMSK1]) | (reg[TFLG2] & reg[TMSK2]) << TFLG2_SHIFT;
}

bool hc11_may_interrupt(const Machine *machine, const Device *device) {
    (void)machine;
    const Hc11 *chip = &device->state.hc11;
    return chip->reg[TMSK1] || chip->reg[TMSK2] & ~PR || others_are_enabled(chip);
}

bool hc11_only_listens(const Device *device) {
    const Hc11 *chip = &device->state.hc11;
    bool has_others = chip->reg[TMSK1] || chip->reg[TMSK2] & ~PR || chip->reg[PIOC] & STAI ||
                      chip->reg[SPCR] & SPIE;
    return !has_others && (chip->reg[SCCR2] & (TIE | TCIE | RIE | ILIE | RE)) == (RIE | RE);
}

// The vector that HPRIO lifts above the others.
static uint16_t promoted_vector(const Hc11 *chip) {
    int choice = chip->reg[HPRIO] & PSEL;
    if (choice <= 4) return 0xFFDE - 2 * choice;
    return choice == 5 ? VECTOR_HC11_IRQ : VECTOR_HC11_IRQ - 2 * (choice - 6);
}

static const Source *most_urgent(const Hc11 *chip, uint32_t asking) {
    uint16_t promoted = promoted_vector(chip);
    const Source *first = NULL;
    for (const Source *source = SOURCES; source < SOURCES + SOURCE_COUNT; source++) {
        if (!(chip->reg[source->flags] & source->flag) || !(asking & bit_of(source))) continue;
        if (source->vector == promoted || asking == bit_of(source)) return source;
        if (!first) first = source;
    }
    return first;
}

// Whether the user, or a chip that was added to the board, is asking for IRQ.
static bool outsider_is_asking(const Machine *machine) {
    for (uint32_t left = machine->live_devices & ~1U; left; left &= left - 1) {
        const Device *device = &machine->devices[__builtin_ctz(left)];
        if (device->asking && device->spec.line == LINE_IRQ) return true;
    }
    return machine->requests & line_bit(LINE_IRQ);
}

uint16_t hc11_take_request(Machine *machine, uint64_t now) {
    Hc11 *chip = hc11_enter(machine, now);
    const Source *source = most_urgent(chip, machine->devices->asking);
    bool from_outside = pin_is_asking(machine, chip) || outsider_is_asking(machine);
    if (source && (!from_outside || source->vector == promoted_vector(chip))) {
        hc11_remark(chip, REMARK_SERVED, source->flags, source->flag);
        if (source->vector != VECTOR_HC11_IRQ) return source->vector;
    }
    chip->irq_edge = false;
    hc11_leave(machine);
    return VECTOR_HC11_IRQ;
}

SourceView hc11_source_of(uint8_t offset, uint8_t flag) {
    const Source *source = SOURCES;
    while (source->flags != offset || source->flag != flag) source++;
    return (SourceView){source->flag_name, source->enable_name, true, true,
                        source->vector,    bit_of(source)};
}

static SourceView view_of(const Hc11 *chip, const Source *source) {
    return (SourceView){
        source->flag_name,        source->enable_name, chip->reg[source->flags] & source->flag,
        is_enabled(chip, source), source->vector,      bit_of(source)};
}

// Adds the sources that have the promoted vector, or all the others.
static SourceView *add_views(const Machine *machine, const Hc11 *chip, bool lifted,
                             SourceView *views) {
    uint16_t promoted = promoted_vector(chip);
    if ((promoted == VECTOR_HC11_IRQ) == lifted) {
        *views++ = (SourceView){"IRQ",           NULL,         pin_is_asking(machine, chip), true,
                                VECTOR_HC11_IRQ, 1U << PIN_BIT};
    }
    for (const Source *source = SOURCES; source < SOURCES + SOURCE_COUNT; source++) {
        if ((source->vector == promoted) == lifted) *views++ = view_of(chip, source);
    }
    return views;
}

int hc11_sources(const Machine *machine, const Device *device, SourceView *views) {
    const Hc11 *chip = &device->state.hc11;
    return (int)(add_views(machine, chip, false, add_views(machine, chip, true, views)) - views);
}

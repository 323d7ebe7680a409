// The 68HC11's main timer: the counter, five output compares and four input captures.
//
// Channels are numbered from 0 for OC1. A channel's bit is the same in TFLG1, TMSK1 and CFORC,
// and is also that of its pin on port A.
#include "core/devices/hc11/registers.h"
#include "core/devices/hc11/units.h"

enum { OC1 = 0, OC5 = 4, COMPARE_BITS = 0xF8 };
typedef enum { PIN_UNTOUCHED, PIN_TOGGLES, PIN_GOES_LOW, PIN_GOES_HIGH } PinAction;

static uint8_t bit_of(int channel) { return 0x80 >> channel; }

static int prescale_shift(const Hc11 *chip) {
    static const uint8_t shifts[] = {0, 2, 3, 4};
    return shifts[chip->reg[TMSK2] & PR];
}

static uint64_t counts_until(const Hc11 *chip, uint64_t clock) {
    return (clock - chip->timer.counting_since) >> prescale_shift(chip);
}

uint16_t hc11_timer_count(const Hc11 *chip, uint64_t clock) {
    return chip->timer.first_count + counts_until(chip, clock);
}

static bool compares(const Hc11 *chip, int channel) {
    return channel != OC5 || !(chip->reg[PACTL] & I4O5);
}

// For OC2 to OC5; OC1 has OC1M and OC1D instead.
static PinAction action_of(const Hc11 *chip, int channel) {
    return compares(chip, channel) ? chip->reg[TCTL1] >> 2 * (OC5 - channel) & 3 : PIN_UNTOUCHED;
}

static uint8_t pins_of(const Hc11 *chip, int channel) {
    if (channel == OC1) return chip->reg[OC1M];
    return action_of(chip, channel) == PIN_UNTOUCHED ? 0 : bit_of(channel);
}

uint8_t hc11_timer_pins(const Hc11 *chip) {
    uint8_t pins = 0;
    for (int channel = OC1; channel <= OC5; channel++) pins |= pins_of(chip, channel);
    return pins;
}

static uint8_t levels_after(const Hc11 *chip, int channel, uint8_t levels) {
    if (channel == OC1) return with_bits(levels, chip->reg[OC1M], chip->reg[OC1D]);
    switch (action_of(chip, channel)) {
    case PIN_TOGGLES: return levels ^ bit_of(channel);
    case PIN_GOES_LOW: return levels & ~bit_of(channel);
    case PIN_GOES_HIGH: return levels | bit_of(channel);
    default: return levels;
    }
}

bool hc11_timer_is_busy(const Hc11 *chip) {
    for (int channel = OC1; channel <= OC5; channel++) {
        if (levels_after(chip, channel, chip->timer.levels) != chip->timer.levels) return true;
    }
    return false;
}

// A match that would only set a flag that is set already needs no event.
static bool match_matters(const Hc11 *chip, int channel) {
    return !(chip->reg[TFLG1] & bit_of(channel)) || pins_of(chip, channel);
}

static void schedule(Hc11 *chip) {
    enum { NO_MATCH = 0x10000 };
    uint16_t next_count = hc11_timer_count(chip, chip->clock) + 1;
    uint32_t wait = chip->reg[TFLG2] & TOF ? NO_MATCH : (uint16_t)-next_count;
    if (chip->timer.forced) wait = 0;
    for (int channel = OC1; channel <= OC5; channel++) {
        uint16_t distance = hc11_word(chip, TOC1 + 2 * channel) - next_count;
        if (distance < wait && match_matters(chip, channel) && compares(chip, channel))
            wait = distance;
    }
    uint64_t counts = counts_until(chip, chip->clock) + 1 + wait;
    chip->due[UNIT_TIMER] =
        wait == NO_MATCH ? NEVER : chip->timer.counting_since + (counts << prescale_shift(chip));
}

void hc11_timer_event(Machine *machine, Hc11 *chip) {
    Hc11Timer *timer = &chip->timer;
    uint16_t count = hc11_timer_count(chip, chip->clock);
    uint8_t before = timer->levels;
    if (count == 0) chip->reg[TFLG2] |= TOF;
    // OC1 comes last, so that it wins a pin that another channel acts on too.
    for (int channel = OC5; channel >= OC1; channel--) {
        bool matches = compares(chip, channel) && hc11_word(chip, TOC1 + 2 * channel) == count &&
                       timer->inhibited_at[channel] != chip->clock;
        if (matches) chip->reg[TFLG1] |= bit_of(channel);
        if (matches || timer->forced & bit_of(channel)) {
            timer->levels = levels_after(chip, channel, timer->levels);
        }
    }
    timer->forced = 0;
    schedule(chip);
    if (timer->levels != before) hc11_drive_port(machine, chip, PORT_A);
}

void hc11_timer_reset(Hc11 *chip) {
    // The counter has been running while the processor fetched the reset vector.
    chip->timer = (Hc11Timer){.counting_since = chip->clock, .first_count = 2};
    for (int offset = TOC1; offset < TCTL1; offset++) chip->reg[offset] = 0xFF;
    schedule(chip);
}

static void write_compare(Hc11 *chip, uint8_t offset, uint8_t value) {
    int channel = (offset - TOC1) / 2;
    if (!compares(chip, channel)) return;
    chip->reg[offset] = value;
    // Half of a new value must not match while STD writes the other half.
    if (offset % 2 == 0) chip->timer.inhibited_at[channel] = chip->clock + 1;
}

bool hc11_timer_write_idle_compare(Hc11 *chip, uint8_t offset, uint8_t value) {
    if (offset < TOC1 || offset >= TCTL1 || match_matters(chip, (offset - TOC1) / 2)) return false;
    write_compare(chip, offset, value);
    return true;
}

static void write_prescaler(Hc11 *chip, uint8_t value) {
    value = hc11_protect(chip, TMSK2, PR, value & 0xF3);
    if ((value ^ chip->reg[TMSK2]) & PR) {
        chip->timer.first_count = hc11_timer_count(chip, chip->clock);
        chip->timer.counting_since = chip->clock;
    }
    chip->reg[TMSK2] = value;
}

static void clear_flags(Hc11 *chip, uint8_t offset, uint8_t ones) {
    uint8_t flags = chip->reg[offset];
    chip->reg[offset] = flags & ~ones;
    chip->remark = (Hc11Remark){REMARK_FLAGS_WRITTEN, offset, flags & ones, flags & ~ones};
}

void hc11_timer_write(Hc11 *chip, uint8_t offset, uint8_t value) {
    switch (offset) {
    case CFORC: chip->timer.forced |= value & COMPARE_BITS; break;
    case OC1M:
    case OC1D: chip->reg[offset] = value & COMPARE_BITS; break;
    case TFLG1:
    case TFLG2: clear_flags(chip, offset, value); break;
    case TMSK2: write_prescaler(chip, value); break;
    case TCTL1:
    case TCTL2:
    case TMSK1:
    case PACTL:
    case PACNT: chip->reg[offset] = value; break;
    default: write_compare(chip, offset, value);
    }
    schedule(chip);
}

// PA0 to PA3 are IC3, IC2, IC1 and IC4, and their flags and TCTL2's fields lie in that order.
void hc11_timer_edges(Hc11 *chip, uint8_t rose, uint8_t fell) {
    enum { ON_RISING = 1, ON_FALLING = 2 };
    static const uint8_t captures[] = {TIC3, TIC2, TIC1, TI4O5};
    for (int pin = 0; pin < (compares(chip, OC5) ? 3 : 4); pin++) {
        int edge = (rose >> pin & 1 ? ON_RISING : 0) | (fell >> pin & 1 ? ON_FALLING : 0);
        if (!(chip->reg[TCTL2] >> 2 * pin & edge)) continue;
        uint16_t count = hc11_timer_count(chip, chip->clock);
        chip->reg[captures[pin]] = count >> 8;
        chip->reg[captures[pin] + 1] = count & 0xFF;
        chip->reg[TFLG1] |= 1U << pin;
    }
}

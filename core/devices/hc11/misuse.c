// Accesses that the 68HC11's units do not answer as their author must have meant.
#include "core/devices/hc11/hc11.h"
#include "core/devices/hc11/registers.h"
#include "core/devices/hc11/units.h"
#include "core/devices/unseen_stores.h"
#include "core/isa/decode.h"
#include "core/machine/mistake_log.h"

static void report(Machine *machine, MistakeCode code, MistakeCause cause, uint8_t offset,
                   uint32_t value) {
    mistake_name_part(mistake_report(machine, code, cause, value), hc11_register_at(offset).name);
}

void hc11_check_read(Machine *machine, const Hc11 *chip, uint8_t offset) {
    if (offset == PORTC || offset == PORTD)
        note_port_read(machine, offset == PORTC ? PORT_C : PORT_D);
    if (offset < ADR1 || offset > ADR4) return;
    if (chip->converted_while_off) {
        report(machine, MISTAKE_NO_CONVERSION, CAUSE_OFF, offset, 0);
    } else if (chip->due[UNIT_CONVERTER] != NEVER && offset - ADR1 >= chip->conversions) {
        report(machine, MISTAKE_NO_CONVERSION, CAUSE_BUSY, offset, 0);
    }
}

// Writing a 1 clears a flag, and BSET and BCLR write back the ones that they have read.
static void check_flag_write(Machine *machine, uint8_t offset) {
    if (machine->memory[machine->last_address] >> 4 != 1) return; // they and their prefix are $1x
    Decoded decoded = decode_at(machine->chip, machine->memory, machine->last_address);
    if (!decoded.row || isa_extra(decoded.row) != EXTRA_MASK_LAST) return;
    bool sets = decoded.row->operation == OP_SET_BITS;
    if (sets ? decoded.mask == 0xFF : __builtin_popcount(decoded.mask) != 1) return;
    report(machine, MISTAKE_CLEARS_OTHER_FLAGS, sets ? CAUSE_NONE : CAUSE_MASK, offset,
           decoded.mask);
}

static void check_sending(Machine *machine, const Hc11 *chip, uint8_t value) {
    MistakeCause cause = !(chip->reg[SCCR2] & TE)     ? CAUSE_OFF
                         : !(chip->reg[SCSR] & TDRE)  ? CAUSE_BUSY
                         : !(chip->seen[SCSR] & TDRE) ? CAUSE_UNSEEN
                                                      : CAUSE_NONE;
    if (cause) report(machine, MISTAKE_NOT_SENT, cause, SCDR, value);
}

void hc11_check_write(Machine *machine, const Hc11 *chip, uint8_t offset, uint8_t value) {
    switch (offset) {
    case PORTC: note_port_store(machine, PORT_C, chip->reg[DDRC]); break;
    case PORTD: note_port_store(machine, PORT_D, chip->reg[DDRD]); break;
    case DDRC: note_direction_set(machine, PORT_C); break;
    case DDRD: note_direction_set(machine, PORT_D); break;
    case TFLG1:
    case TFLG2: check_flag_write(machine, offset); break;
    case SCDR: check_sending(machine, chip, value); break;
    case PORTE: // clearing every port in turn is a harmless habit
        if (value) report(machine, MISTAKE_STORE_UNSEEN, CAUSE_READ_ONLY, offset, 0);
        break;
    case TCNT: report(machine, MISTAKE_STORE_UNSEEN, CAUSE_READ_ONLY, offset, 0); break;
    default: break;
    }
}

// Programs often store a whole register for the sake of one bit, and mean nothing by the others.
static bool was_wanted(Hc11Remark remark, uint8_t value) {
    return remark.offset == INIT || (remark.offset == TMSK2 && remark.bits & value) ||
           (remark.offset == OPTION && remark.bits & value & IRQE);
}

void hc11_check_remark(Machine *machine, const Hc11 *chip, uint8_t value) {
    Hc11Remark remark = chip->remark;
    switch (remark.code) {
    case REMARK_TOO_LATE:
    case REMARK_ONLY_ONCE:
        if (!was_wanted(remark, value)) break;
        report(machine, MISTAKE_PROTECTED,
               remark.code == REMARK_ONLY_ONCE ? CAUSE_AGAIN : CAUSE_NONE, remark.offset,
               remark.bits);
        break;
    case REMARK_EEPROM_IGNORED: mistake_report(machine, MISTAKE_EEPROM, CAUSE_NONE, 0); break;
    case REMARK_EEPROM_LOCKED: mistake_report(machine, MISTAKE_EEPROM, CAUSE_LOCKED, 0); break;
    case REMARK_EEPROM_HURRIED: mistake_report(machine, MISTAKE_EEPROM, CAUSE_HURRIED, 0); break;
    default: break;
    }
}

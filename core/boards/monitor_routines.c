// The routines of the monitor's jump table. Each changes the registers that BUFFALO's does.
#include "core/boards/monitor.h"
#include "core/devices/hc11/hc11.h"
#include "core/devices/hc11/registers.h"
#include "core/devices/hc11/units.h"
#include "core/isa/decode.h"
#include "core/machine/look_closer.h"
#include "core/machine/memory.h"

enum { END_OF_TEXT = 0x04 };

// The few routines whose arguments or results lie in page 0 have them where BUFFALO 3.4 does.
enum { SHFTREG = 0x96, COUNT = 0xA8, BUFFER_POINTER = 0xAE, TMP1 = 0xC0 };

// ---- Registers and memory

static uint8_t get_a(const Machine *machine) { return machine->registers[REG_A]; }

static void set(Machine *machine, Register reg, uint16_t value) {
    machine->registers[reg] = value;
    machine->written |= register_parts(reg);
}

static void set_zero_flag(Machine *machine, bool on) {
    machine->registers[REG_CC] = with_bits(machine->registers[REG_CC], FLAG_Z, on ? FLAG_Z : 0);
    machine->written |= flag_parts(FLAG_Z);
}

static uint8_t load(Machine *machine, uint16_t address) {
    return look_closer_read(machine, address, FOR_DATA, machine->cycles);
}

static void store(Machine *machine, uint16_t address, uint8_t value) {
    look_closer_write(machine, address, value, FOR_DATA, machine->cycles);
}

static uint16_t variable(const Machine *machine, uint8_t address) {
    return word_in(machine->memory, address);
}

static void set_variable(Machine *machine, uint8_t address, uint16_t value) {
    store(machine, address, value >> 8);
    store(machine, address + 1, value & 0xFF);
}

// ---- Characters

static bool is_blank(uint8_t character) {
    return character == ' ' || character == ',' || character == '\t';
}

static bool is_delimiter(uint8_t character) { return is_blank(character) || character == '\r'; }

static uint8_t upper(uint8_t letter) {
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
}

static uint8_t hex_digit(unsigned value) { return "0123456789ABCDEF"[value & 0x0F]; }

static void upcase(Machine *machine) { set(machine, REG_A, upper(get_a(machine))); }

static void wchek(Machine *machine) { set_zero_flag(machine, is_blank(get_a(machine))); }

static void dchek(Machine *machine) { set_zero_flag(machine, is_delimiter(get_a(machine))); }

// ---- Output

static void print(Machine *machine, uint8_t character) {
    machine->key_polling.accesses++; // a loop that prints is not just waiting
    hc11_flush_output(machine);
    character &= 0x7F;
    console_print(&machine->console, character);
    if (character == '\r') console_print(&machine->console, '\n');
    if (character == '\n') console_print(&machine->console, '\r');
}

static void print_hex(Machine *machine, unsigned value, int digits) {
    while (digits-- > 0) print(machine, hex_digit(value >> 4 * digits));
}

static void print_and_keep(Machine *machine, uint8_t character) {
    set(machine, REG_A, character);
    print(machine, character);
}

static void outa(Machine *machine) { print(machine, get_a(machine)); }

static void outlhlf(Machine *machine) { print_and_keep(machine, hex_digit(get_a(machine) >> 4)); }

static void outrhlf(Machine *machine) { print_and_keep(machine, hex_digit(get_a(machine))); }

static void out1byt(Machine *machine) {
    uint16_t address = machine->registers[REG_X];
    print_hex(machine, load(machine, address), 2);
    set(machine, REG_X, address + 1);
}

static void out1bsp(Machine *machine) {
    out1byt(machine);
    print_and_keep(machine, ' ');
}

static void out2bsp(Machine *machine) {
    out1byt(machine);
    out1bsp(machine);
}

static void outcrlf(Machine *machine) {
    print_and_keep(machine, '\r');
    print(machine, 0);
}

// A string that lacks its end mark stops at the first byte that nothing has set.
static void outstrg0(Machine *machine) {
    uint16_t address = machine->registers[REG_X];
    for (int count = 0; count < MEMORY_SIZE; count++, address++) {
        uint8_t character = load(machine, address);
        if (character == END_OF_TEXT || !content_is_set(memory_content(machine, address))) break;
        print(machine, character);
    }
    set(machine, REG_X, address);
}

static void outstrg(Machine *machine) {
    outcrlf(machine);
    outstrg0(machine);
}

static void rprint(Machine *machine) {
    static const Register shown[] = {REG_PC, REG_Y, REG_X, REG_A, REG_B, REG_CC, REG_S};
    for (size_t i = 0; i < sizeof shown / sizeof *shown; i++) {
        print(machine, "PYXABCS"[i]);
        print(machine, '-');
        print_hex(machine, machine->registers[shown[i]], 2 * register_size(shown[i]));
        print(machine, ' ');
    }
    set(machine, REG_A, 'S'); // the last register's letter, and its place in BUFFALO's list
    set(machine, REG_B, 9);
}

// ---- Input

static void init(Machine *machine) {
    Hc11 *chip = hc11_of(machine);
    hc11_sci_write(machine, chip, BAUD, 0x30);
    hc11_sci_write(machine, chip, SCCR1, 0);
    hc11_sci_write(machine, chip, SCCR2, TE | RE);
    hc11_drive_pins(machine, chip);
}

static void input(Machine *machine) {
    Hc11 *chip = hc11_of(machine);
    hc11_watchdog_restart(chip);
    machine->key_polling.accesses++; // as a read of SCSR would be
    hc11_sci_polled(machine, chip);
    int key = hc11_sci_take_key(machine, chip);
    set(machine, REG_A, key < 0 ? 0 : key & 0x7F);
    set_zero_flag(machine, get_a(machine) == 0);
}

// Returns false, and has the routine entered again, if the key that it took was a NUL.
static bool read_and_echo(Machine *machine) {
    int key = hc11_sci_take_key(machine, hc11_of(machine));
    hc11_watchdog_restart(hc11_of(machine));
    if (key < 0) machine_stop_before(machine, STOP_INPUT);
    if (key < 0 || (key & 0x7F) == 0) return false;
    print_and_keep(machine, key & 0x7F);
    set_zero_flag(machine, false);
    return true;
}

static bool aborts(uint8_t key) {
    enum { CONTROL_A = 0x01, CONTROL_X = 0x18, DELETE = 0x7F };
    return key == CONTROL_A || key == CONTROL_X || key == DELETE;
}

static bool chkabrt(Machine *machine) {
    input(machine);
    if (!aborts(get_a(machine))) return true;
    set(machine, REG_PC, MONITOR_WARM_START);
    return false;
}

// ---- Hex numbers and the line buffer

static bool shift_in_digit(Machine *machine, uint8_t character) {
    for (unsigned value = 0; value < 16; value++) {
        if (hex_digit(value) != upper(character)) continue;
        set_variable(machine, SHFTREG, variable(machine, SHFTREG) << 4 | value);
        return true;
    }
    return false;
}

static void hexbin(Machine *machine) {
    if (!shift_in_digit(machine, get_a(machine))) store(machine, TMP1, machine->memory[TMP1] + 1);
}

static void readbuff(Machine *machine) {
    set(machine, REG_A, load(machine, variable(machine, BUFFER_POINTER)));
}

static void incbuff(Machine *machine) {
    set_variable(machine, BUFFER_POINTER, variable(machine, BUFFER_POINTER) + 1);
}

static void decbuff(Machine *machine) {
    set_variable(machine, BUFFER_POINTER, variable(machine, BUFFER_POINTER) - 1);
}

static void wskip(Machine *machine) {
    readbuff(machine);
    for (int count = 0; count < MEMORY_SIZE && is_blank(get_a(machine)); count++) {
        incbuff(machine);
        readbuff(machine);
    }
    set_zero_flag(machine, get_a(machine) == '\r');
}

static void begin_number(Machine *machine) {
    set_variable(machine, SHFTREG, 0);
    store(machine, COUNT, 0);
}

static bool add_to_number(Machine *machine) {
    bool is_digit = shift_in_digit(machine, get_a(machine));
    store(machine, TMP1, !is_digit);
    if (is_digit) store(machine, COUNT, machine->memory[COUNT] + 1);
    return is_digit;
}

static void buffarg(Machine *machine) {
    begin_number(machine);
    wskip(machine);
    for (int count = 0; count < MEMORY_SIZE && add_to_number(machine); count++) {
        incbuff(machine);
        readbuff(machine);
    }
}

// Keys are handed over between steps, so each one takes a step, which ends at the entry again.
static bool termarg(Machine *machine) {
    if (machine->last_address != machine->registers[REG_PC]) begin_number(machine);
    return read_and_echo(machine) && !add_to_number(machine);
}

static void chgbyt(Machine *machine) {
    if (machine->memory[COUNT] == 0) return;
    uint16_t address = machine->registers[REG_X];
    set(machine, REG_A, machine->memory[SHFTREG + 1]);
    if (memory_is_eeprom(machine, address)) {
        machine->memory[address] = get_a(machine);
        memory_note_stored(machine, address);
    } else {
        store(machine, address, get_a(machine));
    }
}

// ---- The rest

// The simulator's breakpoints are the user's, so there are none here to clear.
static void bpclr(Machine *machine) {
    enum { END_OF_BREAKPOINT_TABLE = 0xA4 };
    set(machine, REG_B, 0);
    set(machine, REG_X, END_OF_BREAKPOINT_TABLE);
}

// Unused slots get a jump to where no program is, so they still count as empty.
static void vecinit(Machine *machine) {
    enum { END_OF_SLOTS = 0x100, NO_HANDLER = 0xFFD3 };
    for (int slot = MONITOR_FIRST_SLOT; slot < END_OF_SLOTS; slot += JMP_SIZE) {
        if (machine->memory[slot] == JMP_OPCODE) continue;
        store(machine, slot, JMP_OPCODE);
        set_variable(machine, slot + 1, NO_HANDLER);
    }
    set(machine, REG_A, JMP_OPCODE);
    set(machine, REG_B, JMP_SIZE);
    set(machine, REG_X, END_OF_SLOTS);
    set(machine, REG_Y, NO_HANDLER);
}

// A routine either always returns, or says whether it does.
static const struct {
    const char *name;
    void (*act)(Machine *machine);
    bool (*attempt)(Machine *machine);
} ROUTINES[] = {
    {"BPCLR", bpclr},
    {"RPRINT", rprint},
    {"HEXBIN", hexbin},
    {"BUFFARG", buffarg},
    {"TERMARG", .attempt = termarg},
    {"CHGBYT", chgbyt},
    {"READBUFF", readbuff},
    {"INCBUFF", incbuff},
    {"DECBUFF", decbuff},
    {"WSKIP", wskip},
    {"CHKABRT", .attempt = chkabrt},
    {"UPCASE", upcase},
    {"WCHEK", wchek},
    {"DCHEK", dchek},
    {"INIT", init},
    {"INPUT", input},
    {"OUTPUT", outa},
    {"OUTLHLF", outlhlf},
    {"OUTRHLF", outrhlf},
    {"OUTA", outa},
    {"OUT1BYT", out1byt},
    {"OUT1BSP", out1bsp},
    {"OUT2BSP", out2bsp},
    {"OUTCRLF", outcrlf},
    {"OUTSTRG", outstrg},
    {"OUTSTRG0", outstrg0},
    {"INCHAR", .attempt = read_and_echo},
    {"VECINIT", vecinit},
};

static int index_of(uint16_t address) { return (address - MONITOR_FIRST_ROUTINE) / JMP_SIZE; }

const char *monitor_routine_name(uint16_t address) { return ROUTINES[index_of(address)].name; }

const char *monitor_routine_at(const Machine *machine, uint16_t address) {
    if (address < MONITOR_FIRST_ROUTINE || address > MONITOR_LAST_ROUTINE) return NULL;
    if (!hc11_is_fitted(machine) || (address - MONITOR_FIRST_ROUTINE) % JMP_SIZE) return NULL;
    // A stack at the top of memory does not cover it: on the board, this is ROM.
    Content content = memory_content(machine, address);
    return content_is_set(content) && content != CONTENT_STORED ? NULL
                                                                : monitor_routine_name(address);
}

bool monitor_act(Machine *machine) {
    int index = index_of(machine->registers[REG_PC]);
    bool returns = true;
    hc11_enter(machine, machine->cycles);
    if (ROUTINES[index].act) {
        ROUTINES[index].act(machine);
    } else {
        returns = ROUTINES[index].attempt(machine);
    }
    hc11_leave(machine);
    return returns;
}

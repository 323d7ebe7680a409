// A whole simulated computer: processor, memory and devices.
//
// The struct holds no pointers, so a copy of it is a snapshot, and nothing that works on it
// allocates or does I/O. history/simulator.h is the way to run one.
#pragma once

#include "core/machine/clues.h"
#include "core/machine/console.h"
#include "core/machine/device_slots.h"
#include "core/machine/inlining.h"
#include "core/machine/stack_tags.h"

enum { MEMORY_SIZE = 0x10000, MISTAKES_KEPT = 128, ATTRIBUTES_BEYOND = 16 };

typedef enum { BOARD_BARE, BOARD_LAB, BOARD_EVB, BOARD_COUNT } BoardKind;

// Why a run or a step came to rest. Everything from END_SWI on is a normal finish.
typedef enum {
    STOP_NONE,
    STOP_LIMIT,
    STOP_BREAKPOINT,
    STOP_INPUT,
    STOP_MISTAKE,
    END_SWI,
    END_STOP,
    END_IDLE,
    END_RETURN,
    END_MONITOR,
    END_HALT,
    END_OF_CODE,
    STOP_COUNT,
} Stop;

// What the processor is doing between two steps.
typedef enum {
    ACTIVITY_RUNNING,
    ACTIVITY_STACKED, // after CWAI or WAI: registers saved, waiting for an unmasked interrupt
    ACTIVITY_SYNC,    // after SYNC: waiting for any interrupt line
    ACTIVITY_STOPPED, // after STOP: the clock is off
    ACTIVITY_MOVING,  // inside a TFM, between the read of a byte and its write
} Activity;

// While instructions run, the flags that most of them set are kept apart from CC, in a form that
// is quick to store.
typedef struct {
    int32_t result; // N is its top bit, and Z says that all its other bits are 0
    bool half_carry;
    bool overflow;
    bool carry;
} BusyFlags;

typedef struct {
    uint8_t code;     // a MistakeCode (mistake_log.h)
    uint8_t cause;    // a MistakeCause
    uint16_t address; // of the instruction that showed it
    uint8_t bytes[2]; // its first two at that moment, in case they are overwritten later
    uint32_t value;   // an address, a vector, an opcode or some Parts: the code says which
    uint16_t culprit; // an earlier instruction that is to blame, if the cause has one
    char flag[12];    // the name of a device's flag or register
    uint64_t step;    // how many steps came before it
} Mistake;

typedef struct {
    Chip chip;
    BoardKind board;
    uint16_t registers[REG_Q]; // by Register; D and W are kept in their halves
    BusyFlags busy_flags;      // only between cpu_begin and cpu_end
    uint64_t cycles;
    uint64_t steps;
    uint16_t last_address; // of the latest step

    Activity activity;
    uint8_t moving_opcode; // of the TFM under way
    uint8_t moving_postbyte;
    uint8_t moving_byte;   // what it has read and not yet written
    uint8_t requests;      // interrupt lines waiting to be served, a bit for each InterruptLine
    bool nmi_armed;        // the 6809 ignores NMI until the program has loaded S
    uint64_t unmasked_at;  // the cycle count after the 68HC11's latest CLI
    uint16_t exit_address; // the return address that the loader left on the stack
    Stop ended;            // a finish that lasts until the user moves PC

    // What a burst of steps has to tell the run loop.
    bool attention;       // it must end after this instruction
    bool plans_changed;   // so must it here, but only because an event or a request has come nearer
    bool take_back;       // the step that raised `stop` must not count as having happened
    bool is_about_to_end; // the next step looks as if it will end the program
    bool touched_to_write;
    Stop stop;
    int touched;       // the watched address that was read or written, or -1
    int touched_first; // of several in one step
    Parts written;

    // Of the latest access to a device: see device_note_steady.
    bool access_was_steady;
    uint8_t value_read;

    uint8_t lines; // the interrupt lines that devices are pulling, as in `requests`
    int device_count;
    uint64_t asking;           // the sources that pull `lines`, as far as there are bits for them
    uint64_t next_event;       // the earliest of the devices'
    uint64_t quiet_pulse_ends; // see hc11_end_quiet_pulse
    uint32_t live_devices;     // a bit for each that has events or an interrupt line
    uint8_t decoder[256]; // by an address's low byte: no device from this index on answers to it
    Device devices[MOST_DEVICES];
    Pins pins;
    bool has_rom;
    bool nmi_is_pulled;     // by a device
    uint32_t key_announced; // the console's key as the devices last heard of it, counted from 1
    KeyPolling key_polling;

    Clues clues;
    int mistake_count;
    Mistake mistakes[MISTAKES_KEPT];
    StackTag stack_tags[STACK_TAG_SLOTS];
    uint8_t has_run[MEMORY_SIZE / 8]; // a bit for each address at which an instruction has begun
    uint8_t memory[MEMORY_SIZE];
    uint8_t attributes[MEMORY_SIZE + ATTRIBUTES_BEYOND]; // see memory.h
    Console console;                                     // last: see machine_size
} Machine;

// How much of the struct a copy must take.
size_t machine_size(const Machine *machine);

uint32_t machine_register(const Machine *machine, Register reg);

// The user's own changes, which cost no cycles and disturb no device.
void machine_set_register(Machine *machine, Register reg, uint32_t value);
void machine_set_flags(Machine *machine, uint8_t flags, bool on);

// Ends the run after the instruction under way, as if that had never begun.
void machine_stop_before(Machine *machine, Stop reason);

static inline bool burst_must_end(const Machine *machine) {
    return machine->attention | machine->plans_changed;
}

// Every board but the bare one ends programs by convention and looks out for mistakes.
static inline bool has_conventions(const Machine *machine) { return machine->board != BOARD_BARE; }

static inline bool machine_has_run(const Machine *machine, uint16_t address) {
    return machine->has_run[address / 8] >> address % 8 & 1;
}

// The last byte pushed. The 68HC11's stack pointer stands on the next free one.
static inline uint16_t stack_top_address(const Machine *machine) {
    return machine->registers[REG_S] + (machine->chip == CHIP_HC11);
}

// The usual clock of a chip's board, for parts whose data sheets count in seconds.
static inline int clock_megahertz(Chip chip) { return chip == CHIP_HC11 ? 2 : 1; }

// "swi", "input" and so on; NULL for STOP_NONE.
const char *stop_name(Stop stop);

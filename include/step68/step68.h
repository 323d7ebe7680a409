// Step68: an assembler, a cycle-exact simulator and a grader for the MC6809, HD6309 and 68HC11.
//
//     const char *source = " LDA #2\n ADDA #3\n SWI\n";
//     s68_program *program = s68_assemble(source, strlen(source), S68_6809);
//     s68_machine *machine = s68_machine_new(S68_6809, S68_LAB);
//     s68_load(machine, program);
//     s68_run(machine, 1000);               // S68_END_SWI
//     s68_register(machine, S68_A);         // 5
//     s68_seek(machine, 1);                 // back to the state after one step
//     s68_register(machine, S68_A);         // 2
//     s68_machine_free(machine);
//     s68_program_free(program);
//
// Build with `cc host.c $(pkg-config --cflags --libs step68)`, or in CMake with
// `find_package(step68)` and the target `step68::step68`. The folder examples/ has three hosts.
//
// There are three kinds of object:
//
//   s68_program   bytes, symbols, diagnostics and cases, from source text or an image file
//   s68_machine   a processor, 64 KB of memory, a board's devices, and all of its own past
//   s68_exercise  a teacher's file, whose cases can be applied to any number of programs
//
// Each belongs to the caller, who frees it; freeing NULL does nothing. A string that comes from an
// object lives as long as that object. The library keeps no state of its own and does no I/O, so
// different threads may use different objects. It calls abort() only if malloc fails.
//
// No input is an accident: a file of any bytes gives a program, whose diagnostics say what is
// wrong. The library states facts and speaks no language. A diagnostic or a mistake has a code,
// such as "unknown-symbol", for which web/messages has sentences in English, French and Spanish.
//
// A machine is deterministic, and logs every change that is made to it from outside. So s68_seek
// can go to any step of its past, and a change that is made there starts a new future.
#ifndef STEP68_H
#define STEP68_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// S68_ANY_CPU is for reading a file: its text decides, and else it is taken for the 6809.
typedef enum { S68_6809, S68_6309, S68_HC11, S68_ANY_CPU } s68_cpu;

// ---- Programs

typedef struct s68_program s68_program;

// Reads source, S-records or Intel HEX, in UTF-8, UTF-16 or Windows-1252. A `;! cpu` line wins.
// Several files are one text, in which each follows a line such as `;! file "main.asm"`; lines are
// counted through all of it.
s68_program *s68_assemble(const void *file, size_t size, s68_cpu cpu);
void s68_program_free(s68_program *program);

// Whether it has no errors. It may still have warnings.
bool s68_program_ok(const s68_program *program);
s68_cpu s68_program_cpu(const s68_program *program);
uint16_t s68_program_entry(const s68_program *program);

typedef struct {
    const char *code;
    bool is_warning;
    bool is_in_exercise; // the line is one of the teacher's
    int line;            // from 1
    int column;          // from 1, in UTF-16 units
    int length;
    const char *word; // the text at fault, which may be empty
} s68_diagnostic;

// This and the like below give false past the last one, so that they can drive a loop.
bool s68_diagnostic_at(const s68_program *program, int index, s68_diagnostic *diagnostic);

// False if the program has no symbol of exactly this name.
bool s68_symbol(const s68_program *program, const char *name, int32_t *value);

// The byte that the program puts at this address, or -1; and the line that put it there, or 0.
int s68_program_byte(const s68_program *program, uint16_t address);
int s68_line_at(const s68_program *program, uint16_t address);

enum { S68_TEXT_SIZE = 40 };

// Writes source text that assembles to the first instruction of the bytes, or an FCB line if there
// is none. Returns how many bytes that covers: 0 only if `size` is.
int s68_disassemble(s68_cpu cpu, const uint8_t *bytes, size_t size, uint16_t address,
                    char text[S68_TEXT_SIZE]);

// ---- Machines

typedef struct s68_machine s68_machine;

// A bare board is 64 KB of RAM: it has no devices, never ends a program, and looks for no mistakes.
// The lab board is for the 6809 and 6309, the evb for the 68HC11 (docs/boards.md, docs/evb.md).
typedef enum { S68_BARE, S68_LAB, S68_EVB } s68_board;

// NULL if the board does not take this processor.
s68_machine *s68_machine_new(s68_cpu cpu, s68_board board);
void s68_machine_free(s68_machine *machine);

// Starts afresh with the program, its `;! board` and `;! device` lines, and the `;! given` lines
// above its first case. False if it has errors or is for the other family of processors.
// The machine keeps no hold on the program.
bool s68_load(s68_machine *machine, const s68_program *program);

// Why a machine came to rest. From S68_END_SWI on, its program has finished.
typedef enum {
    S68_RUNNING,
    S68_LIMIT,
    S68_BREAKPOINT,
    S68_WAITS_FOR_KEY,
    S68_MISTAKE,
    S68_END_SWI,
    S68_END_STOP,
    S68_END_IDLE,
    S68_END_RETURN,
    S68_END_MONITOR,
    S68_END_HALT,
    S68_END_OF_CODE,
} s68_stop;

typedef enum { S68_READ, S68_WRITE, S68_INTERNAL } s68_access;

typedef struct {
    uint16_t address;
    uint8_t value;
    s68_access access;
} s68_bus_cycle;

enum { S68_BUS_CYCLES_KEPT = 64 };

typedef struct {
    uint16_t address;
    char text[S68_TEXT_SIZE]; // the instruction; empty for an interrupt's entry or a wait
    uint32_t cycles;
    int bus_count; // as many as `cycles`, except in a long TFM and on waking from STOP
    s68_bus_cycle bus[S68_BUS_CYCLES_KEPT];
} s68_step_facts;

// One instruction, one entry to an interrupt, or one cycle of waiting. `facts` may be NULL.
// Anything but S68_RUNNING says why no step could be taken.
s68_stop s68_step(s68_machine *machine, s68_step_facts *facts);

// Runs until something stops it or `cycles` have passed. The last instruction may overshoot.
s68_stop s68_run(s68_machine *machine, uint64_t cycles);

// Goes to the state after this many steps, backward or forward, but not past the program's end.
void s68_seek(s68_machine *machine, uint64_t steps);

uint64_t s68_steps(const s68_machine *machine);
uint64_t s68_cycles(const s68_machine *machine);

// A run stops before the instruction at this address. Breakpoints stay when a program is loaded.
void s68_set_breakpoint(s68_machine *machine, uint16_t address, bool is_set);

// The codes of TFR and EXG, and then the 6309's MD and Q. The 68HC11's stack pointer is S68_S.
// clang-format off
typedef enum {
    S68_D, S68_X, S68_Y, S68_U, S68_S, S68_PC, S68_W, S68_V, S68_A, S68_B, S68_CC, S68_DP,
    S68_E = 14, S68_F, S68_MD, S68_Q,
} s68_register_name;
// clang-format on

// A register that the processor lacks reads as 0, and cannot be set.
uint32_t s68_register(const s68_machine *machine, s68_register_name name);
bool s68_set_register(s68_machine *machine, s68_register_name name, uint32_t value);

// Neither costs a cycle or disturbs a device. Addresses wrap round after $FFFF.
uint8_t s68_read(const s68_machine *machine, uint16_t address);
void s68_write(s68_machine *machine, uint16_t address, const uint8_t *bytes, size_t count);

// Queues keys for the console. False once a run has had 4 MB of them.
bool s68_type(s68_machine *machine, const void *keys, size_t count);

// Copies as much of the console's text as fits, with no NUL after it, and returns its whole length.
// The console keeps the last 256 KB.
size_t s68_output(const s68_machine *machine, void *text, size_t room);

typedef enum { S68_RESET, S68_NMI, S68_XIRQ, S68_FIRQ, S68_IRQ } s68_interrupt_line;

// The request stands until it is served. False if the processor has no such line, and for an NMI
// before the program has loaded S.
bool s68_interrupt(s68_machine *machine, s68_interrupt_line line);

// A pin goes by its name, such as "PA0". Where the board has none, they give -1 and false.
int s68_pin(const s68_machine *machine, const char *name);
bool s68_set_pin(s68_machine *machine, const char *name, bool level);

// Something that the program did, and its author cannot have meant.
typedef struct {
    const char *code;
    uint16_t address; // of the instruction that showed it
    uint64_t step;    // seek here to stand just before it
    bool stops;       // whether it stopped the run
} s68_mistake;

bool s68_mistake_at(const s68_machine *machine, int index, s68_mistake *mistake);

// ---- Grading (docs/checking.md)

typedef struct s68_exercise s68_exercise;

s68_exercise *s68_exercise_read(const void *file, size_t size, s68_cpu cpu);
void s68_exercise_free(s68_exercise *exercise);

// The teacher's file by itself, for s68_program_ok and s68_diagnostic_at. The exercise owns it.
const s68_program *s68_exercise_program(const s68_exercise *exercise);

// Assembles a student's file, with the exercise's `;!` lines in place of its own.
s68_program *s68_exercise_apply(const s68_exercise *exercise, const void *file, size_t size);

int s68_case_count(const s68_program *program);

typedef struct {
    const char *name; // empty if the case has none
    bool passed;
    s68_stop stop;
    // Of the first failure, if there is one.
    // "mismatch", "unfinished", "over-code", "overlap", "stack-moved" (by a `call`), "unused",
    // "other-way" or "needless" (a `uses`), "forbidden" (a `never`) or "stale-answers"; else NULL.
    const char *failure;
    // As the case writes it, such as "[sum]", a rule, or the label of a `call` or `run until`. NULL
    // if another run did not finish.
    const char *subject;
    // The first values that differ, or a range's lower end; -1 where there is none.
    int64_t expected;
    int64_t actual;
} s68_verdict;

// Loads the program, runs one of its cases, and leaves the machine where that stopped: for a
// random case that fails, in the trial that does. False if there is no such case, or s68_load
// would refuse.
bool s68_run_case(s68_machine *machine, const s68_program *program, int index,
                  s68_verdict *verdict);

#ifdef __cplusplus
}
#endif

#endif

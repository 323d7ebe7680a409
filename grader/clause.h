// What the `;!` lines of a case say, once they have been read.
#pragma once

#include "assembler/support/program.h"

// clang-format off
#define ROLES(X) \
    X(CASE, case) X(GIVEN, given) X(EXPECT, expect) X(RUN, run) X(CALL, call) \
    X(USES, uses) X(NEVER, never) X(ANSWERS, answers)

#define SUBJECTS(X) \
    X(REGISTER, register) X(FLAG, flag) X(MEMORY, memory) X(PIN, pin) X(PORT, port) \
    X(MILLIVOLTS, millivolts) X(INPUT, input) X(OUTPUT, output) \
    X(CYCLES, cycles) X(STEPS, steps) X(BYTES, bytes) \
    X(PUSH, push) X(PUSH_WORD, pushword) X(KEEPS, keeps) X(INTERRUPT, interrupt) \
    X(LCD, lcd) X(DIGITS, digits) X(KEY, key) X(BUTTON, button) \
    X(SEQUENCE, sequence) X(PERIOD, period) X(HIGH, high) X(EDGES, edges) \
    X(POINTED, pointed) /* in a condition: memory at the address that a register holds */ \
    X(END, end) X(TIME, time) X(PLACE, place) /* how far a run goes, and what a rule is about */ \
    X(NEED, need) /* a rule that a dummy use does not meet */

// Longer spellings come first.
#define COMPARISONS(X) \
    X(UNEQUAL, !=) X(AT_MOST, <=) X(AT_LEAST, >=) X(EQUAL, =) X(LESS, <) X(GREATER, >) X(CONTAINING, ~)

// The addressing modes as a rule names them.
#define RULE_MODES(X) \
    X(IMMEDIATE, "immediate") X(DIRECT, "direct") X(EXTENDED, "extended") X(INDEXED, "indexed") \
    X(CONSTANT_OFFSET, "constant-offset") X(ACCUMULATOR_OFFSET, "accumulator-offset") \
    X(POST_INCREMENT, "post-increment") X(PRE_DECREMENT, "pre-decrement") \
    X(PC_RELATIVE, "pc-relative") X(INDIRECT, "indirect") X(RELATIVE, "relative")
// clang-format on

#define AS_ROLE(NAME, name) ROLE_##NAME,
#define AS_SUBJECT(NAME, name) SUBJECT_##NAME,
#define AS_COMPARISON(NAME, sign) IS_##NAME,
#define AS_RULE_MODE(NAME, name) RULE_##NAME,
#define AS_SPELLING(NAME, spelling) #spelling,
#define AS_RULE_NAME(NAME, name) name,
typedef enum { ROLES(AS_ROLE) ROLE_COUNT } Role;
typedef enum { SUBJECTS(AS_SUBJECT) SUBJECT_COUNT } Subject;
typedef enum { COMPARISONS(AS_COMPARISON) COMPARISON_COUNT } Comparison;
typedef enum { RULE_MODES(AS_RULE_MODE) RULE_MODE_COUNT } RuleMode;

// For sets of roles.
enum { GIVEN = 1 << ROLE_GIVEN, EXPECTED = 1 << ROLE_EXPECT };

typedef LIST(int64_t) Values;

// Among `highs`: a value that is only itself, and one that is the model answer's.
enum { EXACTLY = -1, AS_MODEL = -2 };

// The start of a case, a line such as `run 5ms`, or one item of a line, such as [sum]=$13,0.
struct Clause {
    Role role;
    int line;
    const char *text; // the case's name, or the subject as it is written
    Subject subject;
    int where; // a Register, a flag's bit, a Pin, a port's first Pin, an address, a key or a case
    int bits;  // in each value
    Comparison comparison;
    // A rule's are opcodes, and ~mode for each RuleMode.
    Values values;
    // Empty, or for each value the upper end of its range. A range is drawn from where it is given.
    Values highs;
    uint32_t ignored; // the bits that a mask leaves out
    int extent; // the pins of a waveform; the bytes of a rule's data, or 0 for up to the next label
    int view;   // of a device's registers, counted from 1: it may share its address with another
    const char *written; // the whole of it

    // Of memory only.
    bool is_placed;       // false if the address needs a label that the source lacks
    const char *label;    // from which the address is counted, or NULL
    int offset;           // from that label
    const char *overlaps; // other data that lies here in a student's program, but should not
};

static inline int clause_bytes(const Clause *clause) {
    return clause->values.count * clause->bits / 8;
}

// One more than its largest value.
static inline int64_t clause_modulus(const Clause *clause) { return (int64_t)1 << clause->bits; }

static inline int64_t clause_high(const Clause *clause, int index) {
    return index < clause->highs.count ? clause->highs.items[index] : EXACTLY;
}

static inline bool clause_asks_model(const Clause *clause) {
    for (int i = 0; i < clause->highs.count; i++) {
        if (clause->highs.items[i] == AS_MODEL) return true;
    }
    return false;
}

static inline bool moves_on(const Clause *clause) {
    return clause->role == ROLE_RUN || clause->role == ROLE_CALL;
}

static inline bool is_about_waveform(Subject subject) {
    return subject >= SUBJECT_SEQUENCE && subject <= SUBJECT_EDGES;
}

static inline bool is_about_text(Subject subject) {
    return subject == SUBJECT_OUTPUT || subject == SUBJECT_LCD || subject == SUBJECT_DIGITS;
}

// What is found may have any length.
static inline bool has_any_length(Subject subject) {
    return is_about_text(subject) || subject == SUBJECT_SEQUENCE;
}

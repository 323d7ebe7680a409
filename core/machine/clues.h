// What core/mistakes remembers, in order to tell a mistake when it comes.
#pragma once

#include "core/isa/parts.h"
#include "core/machine/pins.h"
#include "core/machine/regions.h"

enum { VECTORS_KEPT = 32 };
enum { PAGE_RANGES_KEPT = 128, OPEN_HANDLERS_KEPT = 4, CALLS_KEPT = 16, LOOP_BYTES_KEPT = 24 };

// The direct-mode instructions in this range were assembled for this value of DP.
typedef struct {
    uint16_t first;
    uint16_t last;
    uint8_t page;
} PageRange;

// A handler that is running, and has not yet dealt with any request that it was entered for.
typedef struct {
    uint64_t requests; // as in the Machine's `asking`
    uint16_t frame;    // the stack pointer on entry
    uint16_t vector;
    uint8_t line;
} OpenHandler;

// X, Y or U, since it was last given a new address.
typedef struct {
    enum { POINTER_UNKNOWN, POINTER_FRESH, POINTER_IN_TABLE } state;
    uint16_t loaded_by;
    uint16_t table; // the region in which it was first used
    uint16_t table_length;
} PointerClue;

// The state at one turn of a loop, to compare the later turns with.
typedef struct {
    uint64_t next_sample; // the step at which to take another
    bool is_endless;      // it has come round again, and no interrupt can break it
    bool is_sampled;      // and nothing has come from outside the loop since
    uint16_t registers[REG_Q];
    int written_count; // the bytes that the loop writes, and what they held
    uint16_t written[LOOP_BYTES_KEPT];
    uint8_t held[LOOP_BYTES_KEPT];
    int depth;      // of calls, counted from the outermost level that has run since
    uint16_t first; // the lowest and highest instructions at that level
    uint16_t last;
} LoopClue;

// A store to a port that has no outputs yet.
typedef struct {
    bool is_waiting;
    bool is_excused; // it only cleared the port, or the program reads that as an input
    uint16_t by;
} UnseenStore;

typedef struct {
    Parts unset;
    bool own_reset_vector;
    bool is_quick;            // no step is watched closely (run.h)
    bool odd_return;          // the latest step was a return that found no call's tag on top
    uint16_t odd_return_from; // where on the stack it looked
    int entering_jump;        // the branch that seems to have led into the present code, or -1
    uint16_t entered_at;      // its target
    uint8_t checked_page;     // the DP for which the page ranges have been looked at
    int page_range_count;
    PageRange page_ranges[PAGE_RANGES_KEPT];
    uint64_t sources_by_vector[VECTORS_KEPT]; // those that lead to each handler, once it has run
    int open_handler_count;
    OpenHandler open_handlers[OPEN_HANDLERS_KEPT];
    UnseenStore unseen_stores[PORT_COUNT];
    int armed_by; // the instruction that enabled a masked interrupt, or -1
    bool has_sought_unmasking;
    Regions regions;

    // These are kept up only while steps are watched closely.
    uint16_t previous;    // the instruction before the latest
    uint16_t writers[32]; // the instruction that last wrote each flag, by its bit of Parts
    PointerClue pointers[REG_U + 1];
    int call_count;
    uint16_t called[CALLS_KEPT]; // a ring of the routines called last
    uint64_t called_sieve;       // a bit for the low six of each, for a quick no
    LoopClue loop;
} Clues;

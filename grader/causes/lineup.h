// The suspects for one source, and what the functions that suggest them share.
#pragma once

#include "grader/causes/edits.h"

typedef struct Slip Slip;

// An edit that would undo a slip, if that is what was made.
typedef struct {
    const Slip *slip;
    int line; // to blame
    int rarity;
    Edits edits;
    int number; // for sorting
} Suspect;

// One slip is being looked for at one statement.
typedef struct {
    Draft draft;
    const Slip *slip;
    const StatementFields *here;
    LIST(Suspect) suspects;
    const Program *model;          // see model_slips.h; or NULL
    LIST(StatementFields) lacking; // its statements that the source does not have
} Lineup;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows leave out the last member
struct Slip {
    const char *code; // its messages are those of this name in causes.json
    int rarity;       // ten more means about a third as likely
    void (*suggest)(Lineup *lineup);
    const char *forms; // what `suggest` matches, and puts in its place
    bool tests_cases;  // its edits also make the slip, and so can show that cases miss it
};

// `extra` is added to the slip's rarity.
void suspect(Lineup *lineup, int extra, Edits edits);

static inline Edits one_edit(Edit edit) { return (Edits){1, {edit}}; }

static inline Edits two_edits(Edit one, Edit other) {
    Edits edits = one_edit(one);
    edits_add(&edits, other);
    return edits;
}

// The next of the forms, which blanks set apart. Empty after the last.
Span next_form(const char **forms);

// The instruction that stands `by` instructions on or back, with no data in between; or NULL.
const StatementFields *code_near(const Lineup *lineup, const StatementFields *statement, int by);

bool names_code(const Program *program, const ProgramSymbol *symbol);

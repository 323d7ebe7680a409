// Reads what a clause is about: A, cc.C, [list], pin.PA0, period.PB3 and so on.
#pragma once

#include "assembler/support/assembly.h"
#include "grader/clause.h"

// At the cursor. Fills in `where`, and whatever else the subject has.
Subject read_subject(Assembly *as, Clause *clause, bool in_condition);

// An address, with the label that it is counted from.
void read_address(Assembly *as, Clause *clause);

// REG_NONE, and an error, unless the chip has it.
Register expect_register(Assembly *as, Span name);

// The lines that check a program (docs/checking.md).
//
//     ";! case" name
//     ";! given" {clause}
//     ";! expect" {clause}
//     ";! run" [time | "until" address]
//     ";! call" address
//     ";! uses" ways ["on" address ["," length]]
//     ";! never" ways
//     ";! answers" case number {"," number}
//     clause  = subject ["&" mask] comparison value {"," value}
//     subject = register | ["word"] "[" address "]" | word ["." name]
//     value   = "?" | ["?"] number ".." number | number | '"' text '"'
//     ways    = (mnemonic | mode) {"|" (mnemonic | mode)}
//
// The words and the modes are in clause.h.
#pragma once

#include "assembler/support/assembly.h"

// The words that start those lines, up to a NULL.
extern const char *const CASE_LINE_NAMES[];

// Each of these can serve as the assembler's `read_setting`, and adds to the program's clauses.
bool read_case_line(Assembly *as, Span word);

// A breakpoint's condition: clauses with one value each, which "," or "and" may set apart. A flag
// needs no "cc.", and [X] is the byte at which X points.
bool read_condition_line(Assembly *as, Span word);

// One expression, as a clause with no subject.
bool read_value_line(Assembly *as, Span word);

// Macros and repeats: bodies of lines that are gathered first and assembled later.
//
// In a macro's body, \1, &1, {1} and ~1~ stand for the first argument, \# for how many there are,
// and \@ for a number that differs in each expansion. Parameters can also be named.
#pragma once

#include "assembler/support/assembly.h"

void assemble_macro(Assembly *as, const Statement *statement);
void assemble_repeat(Assembly *as, const Statement *statement);
void assemble_stray_end(Assembly *as, const Statement *statement);
void assemble_exit_macro(Assembly *as, const Statement *statement);

// Takes the place of assembling a line while as->pass.collecting is set.
void macro_collect(Assembly *as, Line *line, LineAssembler assemble_line);

// Reports a body that the source never closed.
void macro_check_closed(Assembly *as);

// Only a macro that is defined above can be found.
const Macro *macro_find(const Assembly *as, Span name);
void macro_expand(Assembly *as, const Statement *call, LineAssembler assemble_line);

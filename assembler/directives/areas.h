// Areas, and where modules go: the part of a linker that a course needs.
//
// Each module has its own counter for each area. What comes before an ORG there is put in the first
// free room: from address 0 in the asxxxx style, as its linker does, and else behind the main code.
#pragma once

#include "assembler/support/assembly.h"

// `.area NAME (options)`
void assemble_area(Assembly *as, const Statement *statement);

void areas_begin_module(Assembly *as, bool is_first);

// Before an ORG moves the counter.
void area_fix(Assembly *as);

// After a pass. Returns whether every area may stay where it is.
bool areas_place(Assembly *as);

// lwasm's structures. Between `Point STRUCT` and `ENDSTRUCT`, a label `x` defines the offset
// Point.x, and sizeof{Point} is the total. `here Point` then reserves one and defines here.x.
#pragma once

#include "assembler/support/assembly.h"

void assemble_structure(Assembly *as, const Statement *statement);
void assemble_end_structure(Assembly *as, const Statement *statement);

void structure_define_field(Assembly *as, Span name, int offset);
void structure_check_closed(Assembly *as);

const Structure *structure_find(const Assembly *as, Span name);
void structure_reserve(Assembly *as, const Statement *statement);

// Directives that lay down data or set room aside for it.
#pragma once

#include "assembler/support/assembly.h"

// The variant of these three is the size of an item.
void assemble_values(Assembly *as, const Statement *statement);
void assemble_reserve(Assembly *as, const Statement *statement);
void assemble_zeros(Assembly *as, const Statement *statement);

typedef enum { TEXT_PLAIN, TEXT_ZERO_ENDED, TEXT_TOP_BIT_ENDED } TextEnding;
void assemble_text(Assembly *as, const Statement *statement);

void assemble_fill(Assembly *as, const Statement *statement);

// Its variant is the boundary, or 0 if the operand gives that.
void assemble_align(Assembly *as, const Statement *statement);

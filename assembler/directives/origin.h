// The location counter: ORG moves it, and a label takes its value.
#pragma once

#include "assembler/support/assembly.h"

void assemble_origin(Assembly *as, const Statement *statement);

// Gives a label the current address, or the current offset inside a structure. Returns its
// symbol, or NULL.
Symbol *define_label(Assembly *as, Span label);

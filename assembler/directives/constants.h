// EQU and SET, and the constants that depend on lines further down.
#pragma once

#include "assembler/support/assembly.h"

// Its variant is SYMBOL_CONSTANT or SYMBOL_VARIABLE.
void assemble_constant(Assembly *as, const Statement *statement);

// 6809.uk's `const name=value, name=value`
void assemble_constants(Assembly *as, const Statement *statement);

// After a pass: works out those that had to wait, in whatever order they need one another, and
// marks those that need themselves.
void constants_settle(Assembly *as);

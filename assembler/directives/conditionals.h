// IF, ELSE and ENDIF in their various spellings.
#pragma once

#include "assembler/support/assembly.h"

typedef enum {
    IF_NOT_ZERO,
    IF_ZERO,
    IF_POSITIVE,
    IF_NOT_NEGATIVE,
    IF_NEGATIVE,
    IF_NOT_POSITIVE,
    IF_DEFINED,
    IF_UNDEFINED,
    IF_SAME_TEXT,
    IF_OTHER_TEXT,
} Test;
void assemble_if(Assembly *as, const Statement *statement);
void assemble_else(Assembly *as, const Statement *statement);
void assemble_end_if(Assembly *as, const Statement *statement);
bool is_skipping(const Assembly *as);

// Reports and closes those opened since `level` conditionals were open.
void conditionals_close(Assembly *as, int level);

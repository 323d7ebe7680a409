// The words that can stand in the operation field: mnemonics in their various spellings, and
// directives.
#pragma once

#include "assembler/support/assembly.h"

enum { MODE_COUNT = MODE_BLOCK + 1 };

// How a directive differs from an ordinary statement.
enum {
    OWNS_LABEL = 1, // it gives the label its meaning, instead of the current address
    NEEDS_OPERAND = 2,
    CONDITIONAL = 4, // it counts even in lines that are being skipped
    OPENS_BODY = 8,
    CLOSES_BODY = 16,
    CONTINUES_BLOCK = 32, // it makes sense only after an IF
    OPENS_BLOCK = 64,
    CLOSES_BLOCK = 128,
    SETS_ORIGIN = 256,
    TAKES_TEXT = 512, // FCC ;text; is a string, whatever it looks like
    INCLUDES = 1024,
};

struct Directive {
    const char *names; // its spellings, each of which may also start with a dot
    void (*assemble)(Assembly *as, const Statement *statement);
    int variant; // for a function that serves several rows
    int traits;
};

// An instruction has rows. A shorthand is a 6800 mnemonic, which the 6809 does with others.
struct Keyword {
    Name name;
    const Instruction *rows[MODE_COUNT]; // by addressing mode
    const Instruction *any_row;
    const char *shorthand; // its bytes, in hex
    const Directive *directive;
    bool is_foreign;  // another chip's instruction
    int chips;        // a bit for each whose own word it is
    bool is_borrowed; // the other chips accept it too
};

// The directives end with an empty row.
void keywords_build(Assembly *as, const Directive *directives);

// NULL for an unknown word, and for another chip's instruction.
const Keyword *keyword_find(const Assembly *as, Span word);

// Also another chip's instruction.
const Keyword *keyword_of_any_chip(const Assembly *as, Span word);

// The row of another chip's instruction, or NULL.
const Instruction *keyword_foreign(const Assembly *as, Span word);

// The nearest known word, or NULL.
const char *keyword_nearest(const Assembly *as, Span word);

bool keyword_needs_operand(const Keyword *keyword);

static inline bool keyword_has_trait(const Keyword *keyword, int trait) {
    return keyword && keyword->directive && keyword->directive->traits & trait;
}

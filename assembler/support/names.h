// A hash table of names, which finds them without regard to case.
#pragma once

#include "assembler/support/arena.h"

// The first member of whatever is kept in a table. Names in different scopes are unrelated.
typedef struct Name {
    struct Name *other_case; // an earlier entry with the same letters, or NULL
    Span text;
    int scope;
} Name;

typedef struct NameSlot NameSlot;
typedef struct {
    NameSlot *slots;
    uint32_t slot_count;
    uint32_t count;
    uint32_t salt;
} NameTable;

// Makes an empty table's hashes depend on the whole source, so that its names cannot be chosen to
// collide.
void names_salt(NameTable *table, Span source);

// The latest entry spelt this way in any case, or NULL.
Name *names_find(const NameTable *table, Span text, int scope);

// Adds a zeroed entry of `size` bytes, with its own copy of the text.
void *names_add(NameTable *table, Arena *arena, Span text, int scope, size_t size);

// Finds the entry, or adds it.
void *names_intern(NameTable *table, Arena *arena, Span text, int scope, size_t size);

#include "assembler/support/names.h"

// With many names, time goes in fetching memory. A slot holds the hash, so that a search reads no
// entry but the one that it finds.
struct NameSlot {
    uint32_t hash;
    Name *name; // NULL if the slot is free
};

// FNV-1a. The scopes below 1 are few and are asked about in turn, so they share a neighbourhood.
static uint32_t hash_of(const NameTable *table, Span text, int scope) {
    uint32_t hash = 2166136261U ^ table->salt ^ (scope > 0 ? (uint32_t)scope * 2654435761U : 0);
    for (int i = 0; i < text.length; i++) {
        hash = (hash ^ (uint8_t)to_upper(text.start[i])) * 16777619U;
    }
    return (hash ^ hash >> 15) + (scope > 0 ? 0 : scope);
}

void names_salt(NameTable *table, Span source) { table->salt = hash_of(table, source, 0); }

// The slot that has this name, or else the free one where it belongs.
static NameSlot *slot_for(const NameTable *table, Span text, int scope, uint32_t hash) {
    for (uint32_t index = hash;; index++) {
        NameSlot *slot = &table->slots[index & (table->slot_count - 1)];
        const Name *name = slot->name;
        if (!name || (slot->hash == hash && name->scope == scope && same_letters(name->text, text)))
            return slot;
    }
}

Name *names_find(const NameTable *table, Span text, int scope) {
    if (table->count == 0) return NULL;
    return slot_for(table, text, scope, hash_of(table, text, scope))->name;
}

static void grow(NameTable *table, Arena *arena) {
    NameTable old = *table;
    table->slot_count = old.slot_count ? 2 * old.slot_count : 2048;
    table->slots = arena_allocate(arena, table->slot_count * sizeof *table->slots);
    uint32_t mask = table->slot_count - 1;
    for (uint32_t i = 0; i < old.slot_count; i++) {
        if (!old.slots[i].name) continue;
        uint32_t index = old.slots[i].hash & mask;
        while (table->slots[index].name) index = (index + 1) & mask;
        table->slots[index] = old.slots[i];
    }
}

void *names_add(NameTable *table, Arena *arena, Span text, int scope, size_t size) {
    if (2 * table->count++ == table->slot_count) grow(table, arena);
    uint32_t hash = hash_of(table, text, scope);
    NameSlot *slot = slot_for(table, text, scope, hash);
    Name *name = arena_allocate(arena, size);
    *name = (Name){slot->name, {arena_copy(arena, text), text.length}, scope};
    *slot = (NameSlot){hash, name};
    return name;
}

void *names_intern(NameTable *table, Arena *arena, Span text, int scope, size_t size) {
    Name *found = names_find(table, text, scope);
    return found ? found : names_add(table, arena, text, scope, size);
}

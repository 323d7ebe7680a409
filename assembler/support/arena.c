#include "assembler/support/arena.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

// To AddressSanitizer a block is one allocation, so it is told which parts are handed out, and
// each piece gets a gap behind it.
#ifndef __has_feature
#define __has_feature(name) 0 // NOLINT(bugprone-reserved-identifier): GCC lacks it
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
#include <sanitizer/asan_interface.h>
enum { GAP = 16 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
enum { GAP = 0 };
#endif

enum { BLOCK_SIZE = 32 * 1024, ALIGNMENT = 8 };

struct ArenaBlock {
    ArenaBlock *next;
    size_t used;
    size_t size;
    alignas(ALIGNMENT) char bytes[];
};

static ArenaBlock *add_block(ArenaBlock **place, size_t size) {
    ArenaBlock *block = calloc(1, sizeof *block + size);
    if (!block) abort();
    ASAN_POISON_MEMORY_REGION(block->bytes, size);
    block->size = size;
    block->next = *place;
    *place = block;
    return block;
}

void *arena_allocate(Arena *arena, size_t size) {
    size_t room = (size + GAP + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    ArenaBlock *block = arena->blocks;
    if (room > BLOCK_SIZE / 4) {
        // A large piece gets a block to itself, behind the one that small pieces come from.
        block = add_block(block ? &block->next : &arena->blocks, room);
    } else if (!block || block->size - block->used < room) {
        block = add_block(&arena->blocks, BLOCK_SIZE);
    }
    char *piece = block->bytes + block->used;
    block->used += room;
    ASAN_UNPOISON_MEMORY_REGION(piece, size);
    return piece;
}

char *arena_copy(Arena *arena, Span text) {
    return memcpy(arena_allocate(arena, text.length + 1), text.start, text.length);
}

char *arena_join(Arena *arena, const char *const parts[]) {
    size_t length = 0;
    for (int i = 0; parts[i]; i++) length += strlen(parts[i]);
    char *joined = arena_allocate(arena, length + 1);
    char *end = joined;
    for (int i = 0; parts[i]; i++) {
        for (const char *c = parts[i]; *c; c++) *end++ = *c;
    }
    return joined;
}

void *arena_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size) {
    if (count < *capacity) return items;
    *capacity = count ? 2 * count : 8;
    void *larger = arena_allocate(arena, *capacity * item_size);
    return count ? memcpy(larger, items, count * item_size) : larger;
}

void arena_adopt(Arena *arena, Arena *other) {
    ArenaBlock **end = &arena->blocks;
    while (*end) end = &(*end)->next;
    *end = other->blocks;
    other->blocks = NULL;
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
}

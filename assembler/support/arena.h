// Memory that is handed out in pieces and given back all at once.
#pragma once

#include "assembler/support/scan.h"

typedef struct ArenaBlock ArenaBlock;
typedef struct {
    ArenaBlock *blocks;
} Arena;

// The memory comes zeroed. The limits in program.h bound how much is ever asked for.
void *arena_allocate(Arena *arena, size_t size);
char *arena_copy(Arena *arena, Span text);

// Joins strings, up to a NULL.
char *arena_join(Arena *arena, const char *const parts[]);
#define JOIN(arena, ...) arena_join(arena, (const char *const[]){__VA_ARGS__, NULL})

// Moves all that `other` holds into `arena`.
void arena_adopt(Arena *arena, Arena *other);

void arena_free(Arena *arena);

// A growing array. APPEND gives a pointer to a new last item.
#define LIST(Type) \
    struct { \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type */ \
        int count; \
        int capacity; \
    }
#define APPEND(arena, list) \
    ((list).items = arena_grow(arena, (list).items, (list).count, &(list).capacity, \
                               sizeof((list).items[0])), /* NOLINT(bugprone-sizeof-expression) */ \
     &(list).items[(list).count++])

void *arena_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size);

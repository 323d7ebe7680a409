#include "grader/overlaps.h"

static bool share_a_byte(const Clause *one, const Clause *other) {
    return one->where < other->where + clause_bytes(other) &&
           other->where < one->where + clause_bytes(one);
}

static bool have_other_labels(const Clause *one, const Clause *other) {
    return one->label && other->label ? strcmp(one->label, other->label) != 0
                                      : one->label || other->label;
}

// The name that its address starts with, which may be an EQU for another label. Empty for a number.
static Span written_name(const Clause *clause) {
    const char *start = strchr(clause->text, '[');
    Span name = word_at(start ? start + strspn(start, "[( ") : "");
    return (Span){name.start, is_digit(*name.start) || *name.start == '$' ? 0 : name.length};
}

// Of a label that the teacher does not define, all that is known is that it is a place of its own.
static bool must_stay_apart(const Clause *clauses, const Clause *teachers, int i, int j) {
    const Clause *one = &clauses[i];
    const Clause *other = &clauses[j];
    if (!teachers) return !same_letters(written_name(one), written_name(other));
    if (!have_other_labels(one, other)) return false;
    if (teachers[i].is_placed && teachers[j].is_placed)
        return !share_a_byte(&teachers[i], &teachers[j]);
    return one->label && other->label && one->where - one->offset == other->where - other->offset;
}

// For each clause, one whose data lies in its room, or NULL. With no `teachers`, all labels stay
// apart.
static const Clause **find_intruders(const Program *program, const Clause *teachers, Arena *arena) {
    const Clause *clauses = program->clauses.items;
    const Clause **intruders =
        (const Clause **)arena_allocate(arena, (program->clauses.count + 1) * sizeof(void *));
    int *named_by = arena_allocate(arena, MEMORY_SIZE * sizeof *named_by); // a clause, from 1
    for (int i = 0; i < program->clauses.count; i++) {
        if (clauses[i].subject != SUBJECT_MEMORY) continue;
        for (int at = clauses[i].where; at < clauses[i].where + clause_bytes(&clauses[i]); at++) {
            int j = named_by[at] - 1;
            named_by[at] = i + 1;
            if (j < 0 || !must_stay_apart(clauses, teachers, i, j)) continue;
            // The one that starts lower lacks the room.
            int lower = clauses[j].where <= clauses[i].where ? j : i;
            intruders[lower] = &clauses[i + j - lower];
        }
    }
    return intruders;
}

void overlaps_mark(Program *program, const Program *teacher) {
    bool are_all_apart = program_has_setting(teacher, "apart");
    if (program == teacher && !are_all_apart) return;
    if (program->clauses.count != teacher->clauses.count) return; // a faulty exercise
    Arena arena = {0};
    const Clause **intruders =
        find_intruders(program, are_all_apart ? NULL : teacher->clauses.items, &arena);
    for (int i = 0; i < program->clauses.count; i++) {
        const Clause *other = intruders[i];
        if (other)
            program->clauses.items[i].overlaps =
                other->label && have_other_labels(&program->clauses.items[i], other) ? other->label
                                                                                     : other->text;
    }
    arena_free(&arena);
}

bool overlaps_need_line(const Program *teacher) {
    Arena arena = {0};
    const Clause **intruders = find_intruders(teacher, NULL, &arena);
    const Clause *first = NULL;
    bool has_several = false;
    bool is_true = true;
    for (int i = 0; i < teacher->clauses.count; i++) {
        const Clause *each = &teacher->clauses.items[i];
        if (each->subject != SUBJECT_MEMORY) continue;
        if (!first) first = each;
        has_several |= have_other_labels(first, each);
        is_true &= each->is_placed && !intruders[i];
    }
    arena_free(&arena);
    return has_several && is_true && !program_has_setting(teacher, "apart");
}

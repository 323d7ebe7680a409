#include "grader/causes/edits.h"

// At one line, what is inserted after it comes first, as it lies lower.
static bool comes_before(Edit one, Edit other) {
    return one.line != other.line ? one.line > other.line : one.kind == EDIT_INSERT;
}

bool edits_add(Edits *edits, Edit edit) {
    if (edits->count == MOST_EDITS) return false;
    for (int i = 0; i < edits->count; i++) {
        if (edits->items[i].line == edit.line && edit.kind != EDIT_INSERT &&
            edits->items[i].kind != EDIT_INSERT)
            return false;
    }
    int place = edits->count++;
    for (; place > 0 && comes_before(edit, edits->items[place - 1]); place--)
        edits->items[place] = edits->items[place - 1];
    edits->items[place] = edit;
    return true;
}

Span edits_applied(Arena *arena, TextLines lines, const Edits *edits) {
    const char **items = arena_allocate(arena, (lines.count + MOST_EDITS) * sizeof *items);
    memcpy(items, lines.items, lines.count * sizeof *items);
    int count = lines.count;
    for (const Edit *edit = edits->items; edit < edits->items + edits->count; edit++) {
        const char **below = items + edit->line;
        size_t size = (count - edit->line) * sizeof *items;
        if (edit->kind == EDIT_REPLACE) {
            below[-1] = edit->text;
        } else if (edit->kind == EDIT_REMOVE) {
            memmove(below - 1, below, size);
            count--;
        } else {
            memmove(below + 1, below, size);
            *below = edit->text;
            count++;
        }
    }
    return text_joined(arena, (TextLines){items, count});
}

const char *in_case_of(const Draft *draft, const StatementFields *statement, const char *text) {
    char *copy = JOIN(draft->arena, text);
    for (char *c = copy; *c; c++) {
        if (is_letter(*c)) *c = (char)(statement->word.text[0] >= 'a' ? *c | 0x20 : to_upper(*c));
    }
    return copy;
}

// Everything before the word, with this label in it. The word stays in its column if there is room.
static const char *margin_with(const Draft *draft, const StatementFields *statement,
                               const char *label) {
    const char *line = draft->lines.items[statement->line - 1];
    const char *start = at_column(line, statement->label.column);
    const char *word = at_column(line, statement->word.column);
    const char *columns = arena_copy(draft->arena, span_between(line, start)); // pasted ones
    int width = 0;
    for (const char *at = start; at < word; at++) width += *at == '\t' ? 8 - width % 8 : 1;
    int gap = width - (int)strlen(label);
    if (memchr(start, '\t', word - start))
        return JOIN(draft->arena, columns, label, gap > 8 ? "\t\t" : "\t");
    char *blanks = arena_allocate(draft->arena, (gap > 0 ? gap : 1) + 1);
    return JOIN(draft->arena, columns, label, memset(blanks, ' ', gap > 0 ? gap : 1));
}

// What stands between the word and the operand, if there is to be one.
static const char *gap_before(const Draft *draft, const StatementFields *statement,
                              const char *word, const char *operand) {
    const char *line = draft->lines.items[statement->line - 1];
    const char *start = at_column(line, statement->word.column + statement->word.length);
    int width = statement->operand.column - statement->word.column - statement->word.length;
    if (!*operand) return "";
    if (width > 0 && *start == '\t') return "\t";
    int gap = width > 1 ? width + statement->word.length - (int)strlen(word) : 1;
    return gap > 1 ? memset(arena_allocate(draft->arena, gap + 1), ' ', gap) : " ";
}

Edit changed(const Draft *draft, const StatementFields *statement, const char *label,
             const char *word, const char *operand) {
    const char *line = draft->lines.items[statement->line - 1];
    const char *margin =
        label
            ? margin_with(draft, statement, label)
            : arena_copy(draft->arena, span_between(line, at_column(line, statement->word.column)));
    word = word ? in_case_of(draft, statement, word) : statement->word.text;
    if (!operand) operand = statement->operand.text;
    const char *comment = at_column(line, statement->operand.column + statement->operand.length);
    return (Edit){EDIT_REPLACE, statement->line,
                  JOIN(draft->arena, margin, word, gap_before(draft, statement, word, operand),
                       operand, comment)};
}

const char *line_like(const Draft *draft, const StatementFields *statement, const char *word,
                      const char *operand) {
    return JOIN(draft->arena, margin_with(draft, statement, ""), in_case_of(draft, statement, word),
                gap_before(draft, statement, word, operand), operand);
}

Edit emptied(const Draft *draft, const StatementFields *statement) {
    if (statement->label.length == 0) return (Edit){EDIT_REMOVE, statement->line};
    const char *line = draft->lines.items[statement->line - 1];
    const char *end = at_column(line, statement->label.column + statement->label.length);
    return (Edit){EDIT_REPLACE, statement->line,
                  arena_copy(draft->arena, span_between(line, end + (*end == ':')))};
}

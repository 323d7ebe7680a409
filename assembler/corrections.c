#include "assembler/corrections.h"

// What was typed, and what was meant.
static const char *const TYPING_SLIPS[][2] = {
    {"$#", "#$"}, {"%#", "#%"}, {"'#", "#'"}, {"##", "#"},    {"$$", "$"},      {",,", ","},
    {"$ ", "$"},  {"% ", "%"},  {"$0x", "$"}, {" O,", " 0,"}, {"\tO,", "\t0,"},
};

static bool is_register_letter(char c) { return c && strchr("ABDXYUS", to_upper(c)); }

// 0.Y and TFR A B
static const char *lost_comma(Span code) {
    for (const char *at = span_end(code) - 2; at > code.start; at--) {
        if (!is_register_letter(at[1]) || is_letter(at[2]) || is_digit(at[2])) continue;
        if (*at == '.' || *at == ':') return at;
        if (*at == ' ' && at - code.start > 2 && is_register_letter(at[-1]) && is_blank(at[-2]))
            return at;
    }
    return NULL;
}

static void guess(Diagnostic *diagnostic, const char *line) {
    Span code = rest_at(line);
    for (int i = 0; i < code.length; i++) {
        if (!is_ascii(line[i])) return; // its columns are not its bytes
    }
    for (size_t i = 0; i < COUNT(TYPING_SLIPS); i++) {
        const char *found = strstr(line, TYPING_SLIPS[i][0]);
        if (!found || found >= span_end(code)) continue;
        diagnostic->fixes[diagnostic->fix_count++] =
            (Fix){(int)(found - line) + 1, (int)strlen(TYPING_SLIPS[i][0]), TYPING_SLIPS[i][1]};
        return;
    }
    const char *comma = code.length > 2 ? lost_comma(code) : NULL;
    if (comma) diagnostic->fixes[diagnostic->fix_count++] = (Fix){(int)(comma - line) + 1, 1, ","};
}

// A word such as " 0," is a poor title for a fix, so it takes in the whole of the word around it.
static void widen(Arena *arena, Fix *fix, const char *line) {
    const char *start = line + fix->column - 1;
    const char *end = start + fix->length;
    const char *text = fix->text;
    if (is_blank(*start) && *start == *text) start++, text++;
    const char *first = start;
    while (first > line && !is_blank(first[-1])) first--;
    Span after = field_at(end);
    fix->text =
        JOIN(arena, arena_copy(arena, span_between(first, start)), text, arena_copy(arena, after));
    fix->column = (int)(first - line) + 1;
    fix->length = (int)(span_end(after) - first);
}

// Diagnostics are in order of line, so one walk serves for all. `next` is where it stands.
static bool is_still_faulty(const Program *trial, const Diagnostic *mended, int *next) {
    const Diagnostic *all = trial->diagnostics.items;
    while (*next < trial->diagnostics.count && all[*next].line < mended->line) ++*next;
    for (int i = *next; i < trial->diagnostics.count && all[i].line == mended->line; i++) {
        if (!all[i].warning || strcmp(all[i].code, mended->code) == 0) return true;
    }
    return false;
}

// Tries one fix of every line at once.
static void prove_round(Program *program, int round, TextLines lines, AssemblyOptions options,
                        Assembler try_out) {
    Arena arena = {0};
    TextLines mended = {arena_allocate(&arena, lines.count * sizeof *lines.items), lines.count};
    memcpy(mended.items, lines.items, lines.count * sizeof *lines.items);
    Diagnostic *all = program->diagnostics.items;
    bool has_any = false;
    for (Diagnostic *each = all; each < all + program->diagnostics.count; each++) {
        if (round >= each->fix_count || mended.items[each->line - 1] != lines.items[each->line - 1])
            continue;
        Fix *fix = &each->fixes[round];
        fix->line = mended.items[each->line - 1] = with_replaced(
            &program->arena, lines.items[each->line - 1], fix->column, fix->length, fix->text);
        has_any = true;
    }
    if (has_any) {
        Span text = text_joined(&arena, mended);
        Program *trial = try_out((const uint8_t *)text.start, text.length, options);
        int next = 0;
        for (Diagnostic *each = all; each < all + program->diagnostics.count; each++) {
            if (round < each->fix_count && is_still_faulty(trial, each, &next))
                each->fixes[round].line = NULL;
        }
        program_free(trial);
    }
    arena_free(&arena);
}

void corrections_prove(Program *program, TextLines lines, AssemblyOptions options,
                       Assembler try_out) {
    Diagnostic *all = program->diagnostics.items;
    for (Diagnostic *each = all; each < all + program->diagnostics.count; each++) {
        if (each->warning || each->fix_count > 0 || each->macro || each->affects_settings) continue;
        guess(each, lines.items[each->line - 1]);
        if (each->fix_count > 0) widen(&program->arena, each->fixes, lines.items[each->line - 1]);
    }
    for (int round = 0; round < MOST_FIXES; round++)
        prove_round(program, round, lines, options, try_out);
    for (Diagnostic *each = all; each < all + program->diagnostics.count; each++) {
        int kept = 0;
        for (int i = 0; i < each->fix_count; i++) {
            if (each->fixes[i].line) each->fixes[kept++] = each->fixes[i];
        }
        each->fix_count = kept;
    }
}

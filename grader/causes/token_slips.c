#include "grader/causes/token_slips.h"

#include <stdlib.h>

static const char *copy_of(const Lineup *lineup, Span text) {
    return arena_copy(lineup->draft.arena, text);
}

static void suspect_operand(Lineup *lineup, int extra, const char *operand) {
    suspect(lineup, extra, one_edit(changed(&lineup->draft, lineup->here, NULL, NULL, operand)));
}

static const char *with_part(const Lineup *lineup, const char *whole, Span part, const char *text) {
    return JOIN(lineup->draft.arena, copy_of(lineup, span_between(whole, part.start)), text,
                span_end(part));
}

// ---- Patterns

typedef struct {
    Span rest;  // what the * matched
    char index; // and the ?
} Match;

static bool matches(Span pattern, Span text, Match *match) {
    const char *at = text.start;
    for (int i = 0; i < pattern.length; i++) {
        char wanted = pattern.start[i];
        if (wanted == '*') {
            match->rest = span_between(at, span_end(text) - (pattern.length - 1 - i));
            if (match->rest.length < 0) return false;
            at = span_end(match->rest);
            continue;
        }
        if (at == span_end(text) ||
            (wanted == '?' ? !strchr("XYUS", to_upper(*at)) : wanted != to_upper(*at)))
            return false;
        if (wanted == '?') match->index = *at;
        at++;
    }
    return at == span_end(text);
}

static const char *filled_in(const Lineup *lineup, Span pattern, const Match *match) {
    const char *text = "";
    for (const char *at = pattern.start; at < span_end(pattern); at++) {
        Span piece = *at == '*' ? match->rest : (Span){*at == '?' ? &match->index : at, 1};
        text = JOIN(lineup->draft.arena, text, copy_of(lineup, piece));
    }
    return text;
}

static Span member_at(const char *at, Span group) {
    const char *slash = memchr(at, '/', span_end(group) - at);
    return span_between(at, slash ? slash : span_end(group));
}

// A group that starts with > works only from its first member.
static void swap_in_groups(Lineup *lineup, Span text, bool is_word) {
    const char *forms = lineup->slip->forms;
    for (Span group; (group = next_form(&forms)).length > 0;) {
        bool is_one_way = *group.start == '>';
        const char *first = group.start + is_one_way;
        for (const char *own = first; own < span_end(group);
             own = span_end(member_at(own, group)) + 1) {
            Match match = {{own, 0}};
            if ((is_one_way && own > first) || !matches(member_at(own, group), text, &match))
                continue;
            for (const char *at = first; at < span_end(group);
                 at = span_end(member_at(at, group)) + 1) {
                if (at == own) continue;
                const char *other = filled_in(lineup, member_at(at, group), &match);
                suspect(lineup, 0,
                        one_edit(changed(&lineup->draft, lineup->here, NULL, is_word ? other : NULL,
                                         is_word ? NULL : other)));
            }
        }
    }
}

void other_word(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    Span word = span_of(here->word.text);
    swap_in_groups(lineup, word, true);
    // A long branch slips as the short one does, and stays long.
    if (!here->row || here->row->mode != MODE_RELATIVE16) return;
    int known = lineup->suspects.count;
    swap_in_groups(lineup, span_from(word, 1), true);
    for (int i = known; i < lineup->suspects.count; i++) {
        Suspect *each = &lineup->suspects.items[i];
        Edit *edit = each->edits.items;
        edit->text = with_replaced(lineup->draft.arena, edit->text, here->word.column, 0,
                                   in_case_of(&lineup->draft, here, "L"));
    }
}

void other_operand(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    if (here->row && here->row->mode != MODE_PAIR && here->row->mode != MODE_LIST &&
        !mode_is_relative(here->row->mode) && here->operand.length > 0) {
        swap_in_groups(lineup, span_of(here->operand.text), false);
    }
}

// ---- Numbers and names

static bool is_term_start(const char *operand, const char *at) {
    return (at == operand || !(continues_name(at[-1]) || at[-1] == '%' || at[-1] == '\'')) &&
           (continues_name(*at) || *at == '%' || *at == '\'');
}

// The next number, character or name in an operand, other than a register. Empty after the last.
static Span term_after(const StatementFields *statement, Span previous) {
    const char *operand = statement->operand.text;
    const char *at = span_end(previous);
    for (; *at && *at != '"'; at++) {
        if (!is_term_start(operand, at)) continue;
        Span term = span_between(at, *at == '\'' && at[1] ? at + 2 + (at[2] == '\'')
                                                          : span_end(word_at(at + 1)));
        bool is_register =
            statement->is_instruction &&
            (span_is(term, "PCR") || span_is(term, "PC") ||
             (term.length == 1 && strchr("ABDXYUS", to_upper(*at)) && strchr(operand, ',')));
        if (!is_register) return term;
        at = span_end(term) - 1;
    }
    return (Span){at, 0};
}

#define EACH_TERM(term, statement) \
    for (Span term = {(statement)->operand.text, 0}; \
         ((term) = term_after(statement, term)).length > 0;)

static int base_of(Span term) {
    return *term.start == '$' ? 16 : *term.start == '%' ? 2 : is_digit(*term.start) ? 10 : 0;
}

// -1 for a name, or for a way of writing that is not known here.
static int value_of(Span term) {
    if (*term.start == '\'') return term.start[1];
    int base = base_of(term);
    Span digits = span_from(term, base != 10);
    if (!base || !all_digits(digits, base) || digits.length > (base == 2 ? 16 : 5)) return -1;
    int value = 0;
    for (int i = 0; i < digits.length; i++) value = value * base + digit_value(digits.start[i]);
    return value;
}

// Written as the term is.
static const char *spelt_like(const Lineup *lineup, Span term, int value) {
    char text[20] = {0};
    if (*term.start == '\'' && value > ' ' && value < 0x7F) {
        char *character = arena_copy(lineup->draft.arena, term);
        character[1] = (char)value;
        return character;
    }
    int base = *term.start == '\'' ? 10 : base_of(term);
    char *at = text + sizeof text - 1;
    for (int width = base == 10 ? 1 : term.length - 1; value > 0 || width > 0;
         value /= base, width--)
        *--at = "0123456789ABCDEF"[value % base];
    if (base != 10) *--at = *term.start;
    return JOIN(lineup->draft.arena, at);
}

static void suspect_value(Lineup *lineup, int extra, Span term, int value) {
    if (value < 0 || value > 0xFFFF || value == value_of(term)) return;
    suspect_operand(
        lineup, extra,
        with_part(lineup, lineup->here->operand.text, term, spelt_like(lineup, term, value)));
}

// A table's contents are the student's own data. The cases set what matters of them.
static bool has_few_terms(const StatementFields *statement) {
    const char *word = statement->word.text + (statement->word.text[0] == '.');
    if (span_is(span_of(word), "ORG") || span_is(span_of(word), "END") ||
        span_is(span_of(word), "FCC"))
        return false;
    return statement->is_instruction
               ? statement->row && !mode_is_relative(statement->row->mode) &&
                     statement->row->mode != MODE_LIST && statement->row->mode != MODE_PAIR
               : statement->operand.length < 12;
}

void other_base(Lineup *lineup) {
    const char *operand = lineup->here->operand.text;
    if (!has_few_terms(lineup->here)) return;
    EACH_TERM(term, lineup->here) {
        char mark = (char)(strchr("$%'", *term.start) ? *term.start : '_');
        Span digits =
            mark == '_' ? term : (Span){term.start + 1, mark == '\'' ? 1 : term.length - 1};
        if (!all_digits(digits, 16) || (mark == '_' && !is_digit(*term.start))) continue;
        const char *forms = lineup->slip->forms;
        for (Span pair; (pair = next_form(&forms)).length > 0;) {
            const char to[] = {(char)(pair.start[1] == '_' ? '\0' : pair.start[1]), '\0'};
            Span kept = digits;
            while (*to == '\'' && kept.length > 1 && *kept.start == '0') kept = span_from(kept, 1);
            bool differs =
                *to == '\'' ? kept.length == 1 : mark == '\'' || value_of(term) > 9 || mark == '%';
            if (*pair.start == mark && differs)
                suspect_operand(lineup, 0,
                                with_part(lineup, operand, term,
                                          JOIN(lineup->draft.arena, to, copy_of(lineup, kept))));
        }
    }
}

static void suspect_offset(Lineup *lineup, Span term, int amount) {
    const char *operand = lineup->here->operand.text;
    const char *sign = term.start > operand ? term.start - 1 : "";
    int value = value_of(term);
    char digits[DECIMAL_ROOM];
    if (value >= 0 && value + amount == 0 && (*sign == '+' || *sign == '-') && sign > operand &&
        continues_name(sign[-1])) {
        suspect_operand(lineup, 0,
                        with_part(lineup, operand, span_between(sign, span_end(term)), ""));
    } else if (value >= 0) {
        suspect_value(lineup, 0, term, value + amount);
    } else if (*span_end(term) != '+' && *span_end(term) != '-' && lineup->here->is_instruction) {
        const char *added = JOIN(lineup->draft.arena, amount < 0 ? "-" : "+",
                                 decimal(amount < 0 ? -amount : amount, digits).start);
        suspect_operand(lineup, 2, with_part(lineup, operand, (Span){span_end(term), 0}, added));
    }
}

void nearby_value(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    if (!has_few_terms(here) || does(here->row, OP_CALL) || does(here->row, OP_JUMP)) return;
    const char *forms = lineup->slip->forms;
    for (Span form; (form = next_form(&forms)).length > 0;) {
        int amount = (*form.start == '-' ? -1 : 1) * digit_value(form.start[1]);
        EACH_TERM(term, here) suspect_offset(lineup, term, amount);
        if (here->operand.text[0] == ',' && here->operand.length == 2) {
            suspect_operand(lineup, 0,
                            JOIN(lineup->draft.arena, copy_of(lineup, span_from(form, amount > 0)),
                                 here->operand.text));
        }
    }
}

void other_mask(Lineup *lineup) {
    if (!has_few_terms(lineup->here)) return;
    EACH_TERM(term, lineup->here) {
        int value = value_of(term);
        if (value < 0 || value > 0xFF || base_of(term) == 0 ||
            (base_of(term) == 10 && value > 1 && value < 15))
            continue;
        suspect_value(lineup, 0, term, ~value & 0xFF);
        suspect_value(lineup, 0, term, (value << 4 | value >> 4) & 0xFF);
        suspect_value(lineup, 4, term, value << 1 & 0xFF);
        suspect_value(lineup, 4, term, value >> 1);
        for (int bit = 0; bit < 8 && base_of(term) != 10; bit++) {
            suspect_value(lineup, 12, term, value ^ 1 << bit);
            if (__builtin_popcount(value) == 1) suspect_value(lineup, 10, term, 1 << bit);
        }
    }
}

static void swap_names(Lineup *lineup, bool of_code) {
    enum { FURTHEST = 60 }; // in lines
    const Program *program = lineup->draft.program;
    const ProgramSymbol *symbols = program->symbols.items;
    const StatementFields *here = lineup->here;
    if (!here->is_instruction) return;
    EACH_TERM(term, here) {
        const ProgramSymbol *own = symbols;
        while (own < symbols + program->symbols.count && !span_is(term, own->name)) own++;
        if (own == symbols + program->symbols.count || names_code(program, own) != of_code)
            continue;
        for (const ProgramSymbol *other = symbols; other < symbols + program->symbols.count;
             other++) {
            bool is_alike =
                other->is_label == own->is_label && names_code(program, other) == of_code;
            if (!is_alike || other->value == own->value || abs(other->line - own->line) > FURTHEST)
                continue;
            suspect_operand(lineup, 0, with_part(lineup, here->operand.text, term, other->name));
        }
    }
}

void other_code_label(Lineup *lineup) { swap_names(lineup, true); }

void other_name(Lineup *lineup) { swap_names(lineup, false); }

// What the variable holds in the example has been written in its place.
void variable_for_value(Lineup *lineup) {
    enum { MOST_NAMES = 8 };
    const Program *program = lineup->draft.program;
    const StatementFields *here = lineup->here;
    if (!here->row || here->operand.text[0] != '#') return;
    for (int i = 0, count = 0; i < program->symbols.count && count < MOST_NAMES; i++) {
        const ProgramSymbol *symbol = &program->symbols.items[i];
        if (!symbol->is_label || names_code(program, symbol)) continue;
        suspect_operand(lineup, 0, symbol->name);
        count++;
    }
}

// ---- Registers

// A routine that forgets its return address has all its offsets wrong.
void both_stack_offsets(Lineup *lineup) {
    static const int amounts[] = {2, -2, 1, -1};
    for (size_t i = 0; i < COUNT(amounts); i++) {
        Edits edits = {0};
        const char *index = strchr(lineup->here->operand.text, ',');
        for (const StatementFields *each = lineup->here; each && index;
             each = code_near(lineup, each, 1)) {
            const char *own = strchr(each->operand.text, ',');
            Span offset = own ? span_between(each->operand.text, own) : span_of("?");
            int value = (offset.length ? value_of(offset) : 0) + amounts[i];
            bool is_access = each->row && each->row->operation != OP_LOAD_ADDRESS && own &&
                             strlen(own) == 2 && same_letters(span_of(own), span_of(index));
            if (is_access && (offset.length == 0 || all_digits(offset, 10)) && value >= 0) {
                edits_add(&edits, changed(&lineup->draft, each, NULL, NULL,
                                          JOIN(lineup->draft.arena,
                                               spelt_like(lineup, span_of("0"), value), own)));
            } else if (each == lineup->here || does(each->row, OP_RETURN)) {
                break;
            }
        }
        if (edits.count > 1) suspect(lineup, 2 * (int)i, edits);
    }
}

void other_index_register(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    const char *operand = here->operand.text;
    if (!here->row || here->row->mode == MODE_LIST || !strchr(operand, ',')) return;
    for (const char *at = operand; *at; at++) {
        const char *family = strchr("XYUS", to_upper(*at))  ? "XYU"
                             : strchr("ABD", to_upper(*at)) ? "ABD"
                                                            : "";
        if ((at > operand && continues_name(at[-1])) || continues_name(at[1])) continue;
        for (const char *other = family; *other; other++) {
            const char name[] = {(char)(*other | (*at & 0x20)), '\0'};
            if (*name != *at)
                suspect_operand(lineup, 0, with_part(lineup, operand, (Span){at, 1}, name));
        }
    }
}

void other_register_list(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    if (!here->row || here->row->mode != MODE_LIST) return;
    const char *operand = here->operand.text;
    const char *forms = "A B X Y U CC PC";
    for (Span form; (form = next_form(&forms)).length > 0;) {
        const char *name = in_case_of(&lineup->draft, here, copy_of(lineup, form));
        suspect_operand(lineup, 0, JOIN(lineup->draft.arena, operand, ",", name));
        for (const char *at = operand; *at; at += strspn(at, ", ")) {
            Span own = span_between(at, at + strcspn(at, ", "));
            at = span_end(own);
            if (!same_letters(own, form))
                suspect_operand(lineup, 4, with_part(lineup, operand, own, name));
            if (!same_letters(own, form) || !strchr(operand, ',')) continue;
            suspect_operand(lineup, 0,
                            with_part(lineup, operand,
                                      own.start > operand ? span_between(own.start - 1, at)
                                                          : span_between(own.start, at + 1),
                                      ""));
        }
    }
}

void swapped_registers(Lineup *lineup) {
    const StatementFields *here = lineup->here;
    const char *comma = strchr(here->operand.text, ',');
    if (!here->row || here->row->mode != MODE_PAIR || !comma) return;
    suspect_operand(lineup, 0,
                    JOIN(lineup->draft.arena, skip_blanks(comma + 1), ",",
                         copy_of(lineup, span_between(here->operand.text, comma))));
}

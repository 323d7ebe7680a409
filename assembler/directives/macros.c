#include "assembler/directives/macros.h"

#include <stdlib.h>

#include "assembler/directives/conditionals.h"
#include "assembler/expressions/expression.h"
#include "assembler/source/keywords.h"
#include "assembler/source/opening.h"
#include "assembler/support/report.h"

enum { MOST_ARGUMENTS = 32, LONGEST_EXPANDED_LINE = 64 * 1024 };

typedef struct {
    Span items[MOST_ARGUMENTS];
    int count;
} Arguments;

struct Macro {
    const char *name; // NULL for a repeat
    int repeats;
    LIST(Span) parameters;
    LIST(Line *) body;
    int depth; // of bodies inside this one, while it is gathered
    Line *line;
    Span word;
};

typedef struct {
    Name name;
    int pass;
    Macro *macro;
} MacroName;

const Macro *macro_find(const Assembly *as, Span name) {
    if (as->pass.macros == 0) return NULL;
    const MacroName *entry = (const MacroName *)names_find(
        &as->names, name, scope_in(as->pass.place.module, SCOPE_MACRO));
    return entry && entry->pass == as->pass.number ? entry->macro : NULL;
}

// ---- Gathering

static Macro *begin_body(Assembly *as, const Statement *statement) {
    Macro *macro = arena_allocate(&as->pass.arena, sizeof *macro);
    macro->line = as->line;
    macro->word = as->macro ? as->call : statement->word;
    as->pass.collecting = macro;
    return macro;
}

// A list of names that fills the rest of the line. Anything else there is a comment.
static void read_parameters(Assembly *as, Macro *macro) {
    const char *at = JOIN(&as->pass.arena, as->at);
    for (;;) {
        Span name = word_at(at + (*at == '&' || *at == '\\'));
        if (name.length == 0 || macro->parameters.count == MOST_ARGUMENTS) break;
        *APPEND(&as->pass.arena, macro->parameters) = name;
        at = skip_past(name);
        if (at_line_end(at)) return;
        if (*at != ',') break;
        at = skip_blanks(at + 1);
    }
    macro->parameters.count = 0;
}

// name MACRO [parameters], or MACRO name [parameters]
void assemble_macro(Assembly *as, const Statement *statement) {
    Macro *macro = begin_body(as, statement);
    Span name = statement->label;
    if (name.length == 0) {
        name = word_at(as->at);
        as->at = skip_past(name);
        accept_comma(as);
    }
    if (name.length == 0) {
        error(as, statement->word, "needs-label");
        return;
    }
    MacroName *entry = names_intern(&as->names, &as->arena, name,
                                    scope_in(as->pass.place.module, SCOPE_MACRO), sizeof *entry);
    if (entry->pass == as->pass.number) {
        error(as, name, "duplicate-label")->value = entry->macro->line->number;
    }
    macro->name = entry->name.text.start;
    read_parameters(as, macro);
    entry->pass = as->pass.number;
    entry->macro = macro;
    as->pass.macros++;
}

void assemble_repeat(Assembly *as, const Statement *statement) {
    Value count = expression(as);
    end_of_operand(as);
    check_range(as, &count, 0, INT32_MAX, "bad-count");
    begin_body(as, statement)->repeats = count.number;
}

void assemble_stray_end(Assembly *as, const Statement *statement) {
    report_without_opening(as, statement->word, "MACRO");
}

void assemble_exit_macro(Assembly *as, const Statement *statement) {
    as->pass.leaving_macro = as->pass.macro_level > 0;
    if (!as->pass.leaving_macro) assemble_stray_end(as, statement);
}

void macro_check_closed(Assembly *as) {
    const Macro *open = as->pass.collecting;
    if (!open) return;
    report_never_closed(as, open->line, open->word, open->name ? "ENDM" : "ENDR");
    as->pass.collecting = NULL;
    note_missing_text(as); // the labels that it swallowed are no second slip
}

static bool enter_level(Assembly *as, Span where) {
    if (as->pass.macro_level == MOST_MACRO_LEVELS) {
        refuse(as, where, "macros-too-deep")->high = MOST_MACRO_LEVELS;
        return false;
    }
    as->pass.macro_level++;
    return true;
}

static bool goes_on(const Assembly *as) { return !as->pass.finished && !as->pass.leaving_macro; }

static void run_repeat(Assembly *as, const Macro *repeat, LineAssembler assemble_line) {
    if (repeat->body.count == 0 || !enter_level(as, whole_statement(as))) return;
    for (int round = 0; round < repeat->repeats && goes_on(as); round++) {
        as->pass.place.block_scope = ++as->pass.scopes;
        for (int i = 0; i < repeat->body.count && goes_on(as); i++) {
            assemble_line(as, repeat->body.items[i]);
        }
    }
    if (--as->pass.macro_level == 0) as->pass.leaving_macro = false;
}

static Line *lasting_copy(Assembly *as, const Line *line) {
    Line *copy = arena_allocate(&as->pass.arena, sizeof *copy);
    copy->text = copy->whole = JOIN(&as->pass.arena, line->text);
    return copy;
}

void macro_collect(Assembly *as, Line *line, LineAssembler assemble_line) {
    Macro *macro = as->pass.collecting;
    Opening opening = opening_of(line->text);
    const Keyword *first = opening.has_colon ? NULL : keyword_find(as, opening.first);
    const Keyword *keyword = first && !opening.at_margin ? first : keyword_find(as, opening.second);
    if (!keyword) keyword = first;
    if (at_comment(skip_blanks(line->text))) keyword = NULL;

    macro->depth +=
        keyword_has_trait(keyword, OPENS_BODY) - keyword_has_trait(keyword, CLOSES_BODY);
    bool closes = macro->depth < 0;
    if (closes && keyword != first) { // a label on the closing line belongs to the body
        Line label = {.text = arena_copy(&as->pass.arena, opening.first)};
        if (macro->name) *APPEND(&as->pass.arena, macro->body) = lasting_copy(as, &label);
    }
    if (!closes) {
        *APPEND(&as->pass.arena, macro->body) = as->macro ? lasting_copy(as, line) : line;
        return;
    }
    as->pass.collecting = NULL;
    if (macro->repeats > 0) run_repeat(as, macro, assemble_line);
}

// ---- Expanding

// An argument runs to a comma or blank outside quotes and brackets. <a,b> and (a,b) are grouped.
static const char *argument_end(const char *at) {
    for (int depth = 0; !at_line_end(at) && (depth > 0 || (*at != ',' && !is_blank(*at))); at++) {
        const char *close = is_quote(*at) && at[1] ? strchr(at + 2, *at) : NULL;
        bool lone_character = *at == '\'' && at[1] && (at[2] == ',' || at_field_end(at + 2));
        if (lone_character) {
            at++;
        } else if (close) {
            at = close;
        } else if (*at == '\\' && at[1]) {
            at++;
        } else {
            depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        }
    }
    return at;
}

static Arguments read_arguments(Assembly *as) {
    Arguments arguments = {0};
    if (at_line_end(as->at)) return arguments;
    do {
        const char *close = *as->at == '<' ? strchr(as->at, '>') : NULL;
        bool grouped = close && (at_field_end(close + 1) || close[1] == ',');
        const char *end = grouped ? close + 1 : argument_end(as->at);
        if (arguments.count == MOST_ARGUMENTS) {
            error(as, span_between(as->at, end), "too-many-arguments")->high = MOST_ARGUMENTS;
            break;
        }
        arguments.items[arguments.count++] = span_between(as->at + grouped, end - grouped);
        as->at = end;
    } while (accept_comma(as));
    return arguments;
}

typedef struct {
    const Macro *macro;
    Arguments arguments;
    int number;
    char digits[DECIMAL_ROOM];
} Expansion;

static Span argument(const Expansion *expansion, int number) {
    if (number == 0) return span_of(expansion->macro->name);
    return number <= expansion->arguments.count ? expansion->arguments.items[number - 1]
                                                : span_of("");
}

static int parameter_number(const Macro *macro, Span name) {
    for (int i = 0; i < macro->parameters.count; i++) {
        if (same_letters(macro->parameters.items[i], name)) return i + 1;
    }
    return 0;
}

// What the text at *at becomes. Moves *at past it.
static Span substitute(Expansion *expansion, const char **at, bool after_value) {
    const char *start = *at;
    char first = start[0];
    Span name = word_at(start + (first == '\\' || first == '&'));
    int named = parameter_number(expansion->macro, name);
    if (named) {
        *at = span_end(name);
        return argument(expansion, named);
    }
    if (first == '\\' && (start[1] == '@' || start[1] == '#')) {
        *at += 2;
        return decimal(start[1] == '@' ? expansion->number : expansion->arguments.count,
                       expansion->digits);
    }
    Span digits = {start + 1, (int)strspn(start + 1, "0123456789")};
    // & is also "and", and the mark of a decimal number.
    bool ampersand = first == '&' && !after_value && digits.length == 1 && start[1] != '0' &&
                     start[1] - '0' <= expansion->arguments.count;
    if (digits.length > 0 && (first == '\\' || ampersand)) {
        *at += 2;
        return argument(expansion, start[1] - '0');
    }
    char close = *span_end(digits);
    if (digits.length > 0 && ((first == '{' && close == '}') || (first == '~' && close == '~'))) {
        *at = span_end(digits) + 1;
        return argument(expansion, digits_value(digits, 10));
    }
    *at = continues_name(first) ? span_end(name) : start + 1;
    return span_between(start, *at);
}

// Writes the line with its arguments filled in, unless `out` is NULL. Returns its length.
static size_t expand_line(Expansion *expansion, const char *text, char *out) {
    size_t length = 0;
    for (const char *at = text; *at && length <= LONGEST_EXPANDED_LINE;) {
        bool after_value = at > text && (continues_name(at[-1]) || at[-1] == ')');
        Span piece = substitute(expansion, &at, after_value);
        if (out && piece.start) memcpy(out + length, piece.start, piece.length);
        length += piece.length;
    }
    return length;
}

static void assemble_expanded(Assembly *as, Expansion *expansion, const char *text,
                              LineAssembler assemble_line) {
    size_t length = expand_line(expansion, text, NULL);
    as->work += (long)strlen(text) * (4 + expansion->macro->parameters.count / 2);
    if (length > LONGEST_EXPANDED_LINE) {
        refuse(as, as->call, "expands-too-far");
        return;
    }
    // The byte in front lets a parser look one character back from anywhere.
    char *buffer = calloc(length + 2, 1);
    if (!buffer) abort();
    expand_line(expansion, text, buffer + 1);
    assemble_line(as, &(Line){.text = buffer + 1, .whole = buffer + 1});
    free(buffer);
}

void macro_expand(Assembly *as, const Statement *call, LineAssembler assemble_line) {
    const Macro *macro = call->macro;
    Expansion expansion = {macro, read_arguments(as), ++as->pass.expansions, {0}};
    if (as->statement_failed || !enter_level(as, call->word)) return;

    const char *outer_macro = as->macro;
    int outer_scope = as->pass.place.block_scope;
    int outer_conditionals = as->pass.conditionals.count;
    if (!outer_macro) as->call = call->word;
    as->macro = macro->name;
    as->pass.place.block_scope = ++as->pass.scopes;
    for (int i = 0; i < macro->body.count && goes_on(as); i++) {
        assemble_expanded(as, &expansion, macro->body.items[i]->text, assemble_line);
    }
    macro_check_closed(as);
    conditionals_close(as, outer_conditionals);

    as->pass.leaving_macro = false;
    as->pass.place.block_scope = outer_scope;
    as->macro = outer_macro;
    as->pass.macro_level--;
}

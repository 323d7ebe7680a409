#include "assembler/support/report.h"

enum { LONGEST_QUOTE = 60, MOST_SUGGESTIONS = 50, MOST_DIAGNOSTICS = 20000 };

const char *keep_at_most(Assembly *as, Span text, int longest) {
    int length = text.length;
    if (length > longest) {
        length = longest;
        while ((text.start[length] & 0xC0) == 0x80) length--; // not inside a character
    }
    const char *copy = arena_copy(&as->program->arena, (Span){text.start, length});
    return length < text.length ? TEXT(as, copy, "…") : copy;
}

const char *keep(Assembly *as, Span text) { return keep_at_most(as, text, LONGEST_QUOTE); }

const char *keep_in_case(Assembly *as, const char *text) {
    char *copy = TEXT(as, text);
    for (char *c = copy; as->lower_case && *c; c++) {
        if (is_letter(*c)) *c |= 0x20;
    }
    return copy;
}

Span whole_statement(const Assembly *as) {
    return as->macro ? as->call : rest_at(skip_blanks(as->line->text));
}

// Text that a macro produced has no place in the source, so its call is marked instead.
static Diagnostic *add(Assembly *as, Span where, const char *code, bool is_warning) {
    Diagnostic *diagnostic =
        program_mark(as->program, code, as->line, as->macro ? as->call : where, is_warning);
    diagnostic->affects_settings = as->in_setting;
    diagnostic->word = keep(as, where);
    diagnostic->macro = as->macro ? TEXT(as, as->macro) : NULL;
    return diagnostic;
}

static Diagnostic *discarded(Assembly *as) {
    as->discarded = (Diagnostic){0};
    return &as->discarded;
}

// The first pass does not know the symbols yet, so it has nothing to say.
static bool is_reporting(Assembly *as, Span where) {
    if (as->quiet || as->refused || as->pass.number == 1) return false;
    if (as->program->diagnostics.count < MOST_DIAGNOSTICS) return true;
    refuse(as, where, "too-many-problems")->high = MOST_DIAGNOSTICS;
    return false;
}

Diagnostic *error(Assembly *as, Span where, const char *code) {
    bool first = !as->statement_failed && as->line->failed_in != as->pass.number;
    as->statement_failed = true;
    if (!first || !is_reporting(as, where)) return discarded(as);
    as->line->failed_in = as->pass.number;
    return add(as, where, code, false);
}

Diagnostic *value_error(Assembly *as, Span where, const char *code) {
    bool failed = as->statement_failed;
    Diagnostic *diagnostic = error(as, where, code);
    as->statement_failed = failed;
    return diagnostic;
}

Diagnostic *warning(Assembly *as, Span where, const char *code) {
    bool first = !as->statement_failed && as->line->warned_in != as->pass.number &&
                 as->line->failed_in != as->pass.number;
    if (!first || !is_reporting(as, where)) return discarded(as);
    as->line->warned_in = as->pass.number;
    return add(as, where, code, true);
}

Diagnostic *refuse(Assembly *as, Span where, const char *code) {
    if (as->refused) return discarded(as);
    as->refused = as->pass.finished = as->statement_failed = true;
    Diagnostic *diagnostic = add(as, where, code, false);
    diagnostic->affects_settings = true;
    return diagnostic;
}

typedef struct {
    Name name;
    int pass;
} Reported;

void excuse(Assembly *as, Span name) {
    if (as->quiet) return;
    Reported *seen = names_intern(&as->names, &as->arena, name, SCOPE_REPORTED, sizeof *seen);
    seen->pass = as->pass.number;
}

Diagnostic *error_once(Assembly *as, Span name, const char *code) {
    if (as->quiet || as->statement_failed || as->pass.number == 1) return error(as, name, code);
    Reported *seen = names_intern(&as->names, &as->arena, name, SCOPE_REPORTED, sizeof *seen);
    if (seen->pass == as->pass.number) fail_silently(as);
    seen->pass = as->pass.number;
    return error(as, name, code);
}

void fail_silently(Assembly *as) { as->statement_failed = true; }

void note_missing_text(Assembly *as) { as->needs_other_file = as->pass.lacks_text = true; }

void report_never_closed(Assembly *as, Line *line, Span word, const char *closing) {
    as->line = line;
    as->statement_failed = false;
    Diagnostic *diagnostic = error(as, word, "never-closed");
    diagnostic->other = closing;
    diagnostic->affects_settings = true;
}

void report_without_opening(Assembly *as, Span word, const char *opening) {
    if (!as->pass.unknown_operation) error(as, word, "without-opening")->other = opening;
}

bool wants_suggestion(const Assembly *as, const Diagnostic *diagnostic) {
    return diagnostic != &as->discarded && as->program->diagnostics.count <= MOST_SUGGESTIONS;
}

void offer_fix(Assembly *as, Diagnostic *diagnostic, Span replaced, const char *text) {
    if (diagnostic == &as->discarded || as->macro || diagnostic->fix_count == MOST_FIXES) return;
    if (strstr(text, "…")) return; // built from a quotation that was cut short
    if (*text && replaced.start == as->operand && continues_name(as->operand[-1])) {
        // Without its #, STA#total must not become one word.
        const char *word = as->operand;
        while (word > as->line->text && continues_name(word[-1])) word--;
        text = TEXT(as, keep(as, span_between(word, as->operand)), " ", text);
        replaced = span_between(word, span_end(replaced));
    }
    diagnostic->fixes[diagnostic->fix_count++] =
        (Fix){line_column(as->line, replaced.start), line_width(as->line, replaced), text};
}

void offer_other(Assembly *as, Diagnostic *diagnostic, Span replaced, const char *text) {
    diagnostic->other = text;
    if (text) offer_fix(as, diagnostic, replaced, text);
}

void describe_range(Diagnostic *diagnostic, int32_t value, int32_t low, int32_t high) {
    diagnostic->value = value;
    diagnostic->low = low;
    diagnostic->high = high;
}

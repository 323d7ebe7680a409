#include "assembler/line_walk.h"

#include "assembler/directives/conditionals.h"
#include "assembler/directives/macros.h"
#include "assembler/directives/origin.h"
#include "assembler/directives/settings.h"
#include "assembler/directives/structures.h"
#include "assembler/expressions/expression.h"
#include "assembler/expressions/literals.h"
#include "assembler/expressions/symbols.h"
#include "assembler/operands/instruction.h"
#include "assembler/source/chip_signs.h"
#include "assembler/source/marked_comments.h"
#include "assembler/statement.h"
#include "assembler/support/report.h"

static void assemble_line(Assembly *as, Line *line);

static void assemble_directive(Assembly *as, const Statement *statement) {
    const Directive *directive = statement->keyword->directive;
    bool takes_text = directive->traits & TAKES_TEXT;
    bool empty = takes_text ? !*as->at : at_line_end(as->at);
    as->in_setting = directive->traits & CONDITIONAL;
    if (directive->traits & NEEDS_OPERAND && empty && !is_skipping(as)) {
        error(as, statement->word, "missing-value");
        if (takes_text) return;
    }
    directive->assemble(as, statement);
}

static void assemble_statement(Assembly *as, const Statement *statement) {
    const Keyword *keyword = statement->keyword;
    bool known = keyword || statement->macro || statement->structure || statement->word.length == 0;
    sign_of_word(as, known ? keyword : keyword_of_any_chip(as, statement->word), statement->word);
    if (!known) {
        statement_report_unknown(as, statement);
        // It may be a misspelt EQU, so the label's value is anybody's guess.
        if (statement->label.length > 0)
            symbol_define(as, statement->label, SYMBOL_LABEL, (Value){0});
        return;
    }
    Symbol *label = NULL;
    if (statement->label.length > 0 && !keyword_has_trait(keyword, OWNS_LABEL)) {
        label = define_label(as, statement->label);
        as->statement_failed = as->refused; // a bad label leaves the rest of the line as it is
    }
    if (statement->macro) {
        macro_expand(as, statement, assemble_line);
    } else if (statement->structure) {
        structure_reserve(as, statement);
    } else if (keyword) {
        keyword->directive ? assemble_directive(as, statement)
                           : assemble_instruction(as, statement);
    }
    if (label)
        label->data_size = keyword && keyword->directive ? as->pass.next - label->value.number : 0;
}

// Some assemblers write ORG as `* = $1000`, which to these is a comment.
static void check_star_origin(Assembly *as, const char *star) {
    const char *sign = skip_blanks(star + (*star == '*'));
    if (*star != '*' || *sign != '=') return;
    const char *value = skip_blanks(sign + 1);
    const char *end = at_number(value) ? expression_end(as, value) : NULL;
    if (!end || !at_line_end(skip_blanks(end))) return;
    offer_fix(as, warning(as, span_between(star, end), "star-origin"), span_between(star, end),
              TEXT(as, " ORG ", keep(as, span_between(value, end))));
}

static void assemble_comment(Assembly *as, const char *text) {
    if (is_skipping(as)) return;
    if (settings_assemble(as, text)) {
        if (as->pass.macro_level > 0) as->work += WORK_PER_REPEATED_SETTING;
        return;
    }
    check_star_origin(as, skip_blanks(text));
    if (as->style == STYLE_MOTO6809 && is_preload(text)) preload_assemble(as, text);
    if (!*skip_blanks(text) && !as->macro) as->pass.place.block_scope = ++as->pass.scopes;
}

// Motorola's assemblers read on after END, and the others stop. Returns whether to read on.
static bool passes_end(Assembly *as, const char *text) {
    bool reads_on = as->style == STYLE_MOTOROLA;
    Span first = field_at(skip_blanks(text));
    if (!as->pass.after_end_reported && !span_is(first, "END")) {
        as->pass.after_end_reported = true;
        warning(as, first, reads_on ? "text-after-end" : "ignored-after-end")->value =
            as->pass.ended_at;
        if (!reads_on) as->end_line = as->pass.ended_at;
    }
    return reads_on;
}

static bool within_limits(Assembly *as, const char *text) {
    Span whole = span_of(text);
    as->work += whole.length + WORK_PER_LINE;
    if (++as->pass.lines > MOST_LINES) refuse(as, whole, "too-many-lines")->high = MOST_LINES;
    if (as->work > MOST_WORK) refuse(as, whole, "expands-too-far");
    return !as->refused;
}

void walk_file(Assembly *as, int index) {
    const Program *program = as->program;
    SourceFile file =
        program->files.count ? program->files.items[index] : (SourceFile){NULL, 1, as->lines.count};
    int outer_file = as->pass.file;
    Line *outer_line = as->line;
    const char *outer_macro = as->macro;
    as->macro = NULL;
    as->pass.file = index;
    as->pass.is_open[index] = true;
    for (int i = 0; i < file.line_count && !as->pass.finished; i++) {
        assemble_line(as, &as->lines.items[file.first_line - 1 + i]);
    }
    as->pass.is_open[index] = false;
    as->pass.file = outer_file;
    as->line = outer_line;
    as->macro = outer_macro;
}

// An END in it ends only that file.
static void assemble_included(Assembly *as) {
    int index = as->pass.to_include - 1;
    int ended_at = as->pass.ended_at;
    as->pass.to_include = 0;
    walk_file(as, index);
    as->pass.ended_at = ended_at;
}

static void assemble_line(Assembly *as, Line *line) {
    const char *text = line->text;
    if (!as->macro) as->line = line;
    as->statement_failed = as->in_setting = as->blanks_separate = false;
    as->pass.place.location = as->pass.next;
    if (!within_limits(as, text)) return;

    const char *first = skip_blanks(text);
    if (as->pass.collecting) {
        macro_collect(as, line, assemble_line);
    } else if (at_comment(first) || (*first == ':' && rest_at(first).length == 1)) {
        assemble_comment(as, text);
    } else if (!as->pass.ended_at || passes_end(as, text)) {
        bool skipping = is_skipping(as);
        as->quiet = skipping;
        Statement statement = statement_read(as, text);
        as->quiet = false;
        as->at = as->operand = statement.operand;
        if (!skipping) {
            assemble_statement(as, &statement);
            if (as->options.lists_statements && !as->pass.macro_level && !statement.macro)
                statement_list(as, &statement);
            if (as->pass.to_include) assemble_included(as);
        } else if (keyword_has_trait(statement.keyword, CONDITIONAL)) {
            assemble_directive(as, &statement);
        }
    }
}

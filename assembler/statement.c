#include "assembler/statement.h"

#include "assembler/directives/macros.h"
#include "assembler/directives/structures.h"
#include "assembler/expressions/symbols.h"
#include "assembler/operands/registers.h"
#include "assembler/source/first_reading.h"
#include "assembler/source/keywords.h"
#include "assembler/source/mnemonic_advice.h"
#include "assembler/source/opening.h"
#include "assembler/support/report.h"

enum { LONGEST_INHERENT = 5 }; // PSHSW

static bool is_operation(const Assembly *as, Span word) {
    return keyword_find(as, word) || macro_find(as, word) || structure_find(as, word);
}

// Old 6800 code writes the accumulator apart: LDA A #3. Returns the joined mnemonic, if any.
static const Keyword *with_accumulator(const Assembly *as, Span word) {
    if (word.length != 3) return NULL;
    Span letter = {skip_past(word), 1};
    if (!(span_is(letter, "A") || span_is(letter, "B")) || !at_field_end(span_end(letter))) {
        return NULL;
    }
    char joined[] = {word.start[0], word.start[1], word.start[2], letter.start[0], '\0'};
    const Keyword *keyword = keyword_find(as, span_of(joined));
    if (!keyword || keyword->directive || word_is_used_as(as, letter, WORD_LABELS)) return NULL;
    const char *operand = skip_past(letter);
    if (!keyword_needs_operand(keyword)) return keyword;
    bool is_offset = *operand == ',' && as->chip != CHIP_HC11; // LDA B ,X
    return at_line_end(operand) || is_offset ? NULL : keyword;
}

static bool is_label_somewhere(const Assembly *as, Span word) {
    return word_is_used_as(as, word, WORD_LABELS) ||
           (word_is_used_as(as, word, WORD_ALONE) && word_is_used_as(as, word, WORD_MENTIONED));
}

// The first word is an operation's name, and nothing follows it.
static bool lone_keyword_is_label(const Assembly *as, Opening opening, const Keyword *keyword) {
    Span word = opening.first;
    if (word_is_used_as(as, word, WORD_MENTIONED) && !word_is_used_as(as, word, WORD_LABELS)) {
        return opening.at_margin || (keyword && keyword_needs_operand(keyword));
    }
    if (!opening.at_margin || !keyword) return false;
    if (keyword_has_trait(keyword, CONTINUES_BLOCK)) return as->pass.conditionals.count == 0;
    return keyword_has_trait(keyword, NEEDS_OPERAND);
}

// "add b to a" and "end of loop" start like statements, but go on with a word that names nothing.
static bool reads_as_prose(const Assembly *as, Span word) {
    const Keyword *joined = with_accumulator(as, word);
    const Keyword *keyword = joined ? joined : keyword_find(as, word);
    Span next = word_at(skip_past(word));
    if (joined) next = word_at(skip_past(next));
    if (!is_letter(*next.start) || is_label_somewhere(as, next) ||
        word_is_used_as(as, next, WORD_ALONE) || register_named(as, next) != REG_NONE) {
        return false;
    }
    if (span_is(word, "END")) return true;
    bool takes_value = keyword && !keyword->directive && keyword_needs_operand(keyword);
    return takes_value && is_letter(*skip_past(next));
}

// Both words are operations' names: STOP BRA STOP, or BRA STOP.
static bool first_of_two_is_label(Assembly *as, Opening opening, const Keyword *first) {
    bool could_be_operand =
        (!first || keyword_needs_operand(first)) && is_label_somewhere(as, opening.second);
    bool mentioned = word_is_used_as(as, opening.first, WORD_MENTIONED);
    if (could_be_operand && !(mentioned && opening.at_margin)) return false;
    if (!opening.at_margin) {
        const Keyword *second = keyword_find(as, opening.second);
        bool is_equate = keyword_has_trait(second, OWNS_LABEL) && keyword_needs_operand(second);
        if (word_is_used_as(as, opening.first, WORD_LABELS)) return mentioned && is_equate;
        return mentioned;
    }
    // With the indentation gone, this could also be an instruction and a comment without its mark.
    bool inherent = first && !first->directive && !keyword_needs_operand(first);
    if (as->flat && inherent && !mentioned) {
        if (reads_as_prose(as, opening.second)) return false;
        warning(as, opening.first, "mnemonic-as-label")->other = keep(as, opening.second);
    }
    return true;
}

static void warn_if_inherent(Assembly *as, Span word, const char *mnemonic) {
    const Keyword *keyword = mnemonic ? keyword_find(as, span_of(mnemonic)) : NULL;
    if (!keyword || keyword->directive || keyword_needs_operand(keyword)) return;
    Diagnostic *diagnostic = warning(as, word, "label-like-mnemonic");
    diagnostic->other = TEXT(as, keyword->name.text.start);
    offer_fix(as, diagnostic, word, keep_in_case(as, diagnostic->other));
}

// RTSS and CLAR: a letter typed twice, or two in the wrong order. DATA and WAIT are as near to
// mnemonics, but they are good names.
static void check_mistyped_letters(Assembly *as, Span word) {
    for (int i = 0; i < word.length; i++) {
        if (!is_letter(word.start[i])) return;
    }
    for (int i = 1; i < word.length; i++) {
        char mended[LONGEST_INHERENT + 2] = {0};
        memcpy(mended, word.start, word.length);
        mended[i - 1] = word.start[i];
        mended[i] = word.start[i - 1];
        if (to_upper(mended[i]) == to_upper(mended[i - 1]))
            memmove(mended + i, mended + i + 1, word.length - i);
        warn_if_inherent(as, word, mended);
    }
}

// At the margin, a misspelt CLRA would be a harmless label. Where instructions are indented it is
// far more likely to be meant as one, so it takes more to suspect it.
static void check_lone_label(Assembly *as, Span word) {
    if (as->pass.number == 1 || word.length > LONGEST_INHERENT + 1) return;
    if (word_is_used_as(as, word, WORD_MENTIONED)) return;
    if (!as->flat && !as->code_at_margin) {
        check_mistyped_letters(as, word);
        return;
    }
    const Instruction *foreign = keyword_foreign(as, word);
    if (foreign && foreign->mode == MODE_INHERENT) {
        statement_report_unknown(as, &(Statement){.word = word});
        return;
    }
    if (as->pass.spelling_work > MOST_SPELLING_WORK) return;
    as->pass.spelling_work += 8 * ISA_SLOTS;
    warn_if_inherent(as, word, keyword_nearest(as, word));
}

// The first word is no operation's name. If it is no label either, it is a misspelt operation.
static bool unknown_word_is_label(Assembly *as, Opening opening) {
    if (!continues_name(opening.first.start[0]) || with_accumulator(as, opening.first))
        return false;
    if (opening.at_margin && !as->flat && starts_name(opening.second.start[0])) return true;
    bool mentioned = word_is_used_as(as, opening.first, WORD_MENTIONED);
    if (opening.second.length == 0) {
        if (opening.at_margin) check_lone_label(as, opening.first);
        return opening.at_margin || mentioned;
    }
    bool trusted = mentioned || (opening.at_margin && !as->flat);
    if (with_accumulator(as, opening.second)) return true;
    if (is_operation(as, opening.second)) return trusted || !is_label_somewhere(as, opening.second);
    if (!starts_name(opening.second.start[0])) return mentioned;
    if (trusted || !opening.at_margin) return trusted;
    // Both words are unknown: the second is the operation if an operand follows it.
    const char *third = skip_past(opening.second);
    return !keyword_foreign(as, opening.first) && !is_label_somewhere(as, opening.second) &&
           !at_comment(third) && *third != ',';
}

// `keyword` is that of the first word, if it has one.
static bool first_is_label(Assembly *as, Opening opening, const Keyword *keyword) {
    if (opening.has_colon) return true;
    if (!keyword && !macro_find(as, opening.first) && !structure_find(as, opening.first)) {
        return unknown_word_is_label(as, opening);
    }
    if (opening.second.length == 0) {
        // `BRA *` has an operand that looks like a comment.
        bool star = *opening.second.start == '*' && keyword && keyword_needs_operand(keyword);
        return !star && lone_keyword_is_label(as, opening, keyword);
    }
    if (is_operation(as, opening.second) || with_accumulator(as, opening.second)) {
        return first_of_two_is_label(as, opening, keyword);
    }
    return false;
}

Statement statement_read(Assembly *as, const char *text) {
    Opening opening = opening_of(text);
    as->lower_case = opening.first.start[0] >= 'a';
    const Keyword *first = keyword_find(as, opening.first);
    bool labelled = first_is_label(as, opening, first);
    Statement statement = {
        .label = labelled ? opening.first : (Span){text, 0},
        .word = labelled ? opening.second : opening.first,
    };
    Span word = statement.word;
    statement.operand = skip_past(word);
    if (word.length == 0) return statement;
    as->lower_case = word.start[word.length - 1] >= 'a';

    statement.macro = macro_find(as, word);
    if (statement.macro) return statement;
    statement.keyword = with_accumulator(as, word);
    if (statement.keyword) {
        statement.word = span_between(word.start, statement.operand + 1);
        statement.operand = skip_blanks(statement.operand + 1);
        return statement;
    }
    statement.keyword = labelled ? keyword_find(as, word) : first;
    if (!statement.keyword) {
        statement.structure = structure_find(as, word);
    } else if (statement.keyword->directive) {
        statement.variant = statement.keyword->directive->variant;
    }
    return statement;
}

// LDA$20 reads as one name.
static bool report_missing_blank(Assembly *as, Span word) {
    const char *dollar = memchr(word.start, '$', word.length);
    if (!dollar || !keyword_find(as, span_between(word.start, dollar))) return false;
    Diagnostic *diagnostic = error(as, word, "missing-blank");
    diagnostic->other = keep(as, span_between(word.start, dollar));
    offer_fix(as, diagnostic, word,
              TEXT(as, diagnostic->other, " ", keep(as, span_between(dollar, span_end(word)))));
    return true;
}

void statement_report_unknown(Assembly *as, const Statement *statement) {
    Span word = statement->word;
    if (!as->quiet) as->pass.unknown_operation = true;
    const Instruction *foreign = keyword_foreign(as, word);
    if (foreign) {
        Diagnostic *diagnostic = error_once(as, word, "other-chip");
        diagnostic->other = chip_name(foreign->first_chip);
        const char *advice = advice_for(as, word, skip_past(word));
        if (advice && strchr(advice, ' '))
            offer_fix(as, diagnostic, word, keep_in_case(as, advice));
    } else if (as->needs_other_file) {
        fail_silently(as); // it may well be a macro from that file
    } else if (statement->label.length > 0 && word.start == span_end(statement->label)) {
        error(as, span_between(statement->label.start, span_end(word)), "bad-label");
        excuse(as, word_at(word.start + 1)); // my-label reads as a subtraction where it is used
    } else if (!starts_name(word.start[0])) {
        error(as, word, "expected-operation");
    } else if (symbol_is_in_doubt(as, word)) {
        fail_silently(as); // its own line may have been meant to define a macro
    } else if (!report_missing_blank(as, word)) {
        Diagnostic *diagnostic = error_once(as, word, "unknown-mnemonic");
        const char *nearest =
            wants_suggestion(as, diagnostic) ? advice_for(as, word, skip_past(word)) : NULL;
        if (!nearest) return;
        diagnostic->other = TEXT(as, nearest);
        offer_fix(as, diagnostic, word, keep_in_case(as, nearest));
    }
}

static Field field_of(Assembly *as, Span span) {
    return (Field){arena_copy(&as->program->arena, span), line_column(as->line, span.start),
                   line_width(as->line, span)};
}

void statement_list(Assembly *as, const Statement *statement) {
    const Keyword *keyword = statement->keyword;
    Span operand = without_last_blanks(span_between(statement->operand, as->at));
    if (operand.length == 0) operand.start = span_end(statement->word);
    *APPEND(&as->program->arena, as->program->statements) = (StatementFields){
        as->line->number,
        as->pass.place.location,
        field_of(as, statement->label),
        field_of(as, statement->word),
        field_of(as, operand),
        keyword && !keyword->directive,
        keyword ? keyword->any_row : NULL,
    };
}

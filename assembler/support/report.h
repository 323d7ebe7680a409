// Diagnostics. A statement gets at most one error and one warning, so a slip does not cascade.
#pragma once

#include "assembler/support/assembly.h"

// Each returns a diagnostic to add values to, which is a dummy if it is not being reported.
Diagnostic *error(Assembly *as, Span where, const char *code);
Diagnostic *warning(Assembly *as, Span where, const char *code);

// For a value that is wrong in a statement that is well formed. The statement is read to its end
// and takes its room, so that the lines after it stay where they are.
Diagnostic *value_error(Assembly *as, Span where, const char *code);

// For a limit: an error that also ends the assembly.
Diagnostic *refuse(Assembly *as, Span where, const char *code);

// Like error, but only for the first use of a name: it is the same slip each time.
Diagnostic *error_once(Assembly *as, Span name, const char *code);

// Counts a name as reported, because the error just given accounts for it.
void excuse(Assembly *as, Span name);

// Fails the statement without a message, because its cause has had one already.
void fail_silently(Assembly *as);

// After an error that leaves part of the program unread: the names that it defines are no news.
void note_missing_text(Assembly *as);

// For an IF or the like, on an earlier line.
void report_never_closed(Assembly *as, Line *line, Span word, const char *closing);

// For an ENDIF or the like. It is no second slip if a misspelt word above may be its opening.
void report_without_opening(Assembly *as, Span word, const char *opening);

// Whether it is worth looking for a suggestion to go with this diagnostic.
bool wants_suggestion(const Assembly *as, const Diagnostic *diagnostic);

void offer_fix(Assembly *as, Diagnostic *diagnostic, Span replaced, const char *text);

// The same for a text that the message names too. Takes NULL, if there is none to offer.
void offer_other(Assembly *as, Diagnostic *diagnostic, Span replaced, const char *text);

// For a value that lies outside its range.
void describe_range(Diagnostic *diagnostic, int32_t value, int32_t low, int32_t high);

// Copies for a diagnostic to keep; the last is in the case that the statement is written in.
const char *keep_at_most(Assembly *as, Span text, int longest);
const char *keep(Assembly *as, Span text);
const char *keep_in_case(Assembly *as, const char *text);
#define TEXT(as, ...) JOIN(&(as)->program->arena, __VA_ARGS__)

// What to mark for a fault of the statement as a whole.
Span whole_statement(const Assembly *as);

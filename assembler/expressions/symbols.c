#include "assembler/expressions/symbols.h"

#include "assembler/source/first_reading.h"
#include "assembler/support/report.h"
#include "assembler/support/spelling.h"

enum { MOST_SPELLINGS = 16 };

// What is known of a local name over all its scopes.
typedef struct {
    Name name;
    Symbol *first;
    bool several;
    int pass;
    int count; // of a numeric label: its definitions so far in that pass
} LocalName;

static LocalName *local_name(const Assembly *as, Span name) {
    return (LocalName *)names_find(&as->names, name, SCOPE_ANY_LOCAL);
}

static int scope_of(const Assembly *as, Span name) {
    for (int i = 0; i < name.length; i++) {
        if (name.start[i] == '@' || name.start[i] == '?') return as->pass.place.block_scope;
    }
    return name.start[0] == '.' || is_digit(name.start[0])
               ? as->pass.place.label_scope
               : scope_in(as->pass.place.module, SCOPE_GLOBAL);
}

// One that a conditional has stopped defining no longer counts.
static bool is_current(const Assembly *as, const Symbol *symbol) {
    return symbol && symbol->pass >= as->pass.number - 1;
}

static bool is_spelt(const Symbol *symbol, Span name) {
    return memcmp(symbol->name.text.start, name.start, name.length) == 0;
}

static Symbol *find_exact(const Assembly *as, Span name, int scope) {
    Name *found = names_find(&as->names, name, scope);
    // Every lookup walks all the spellings of a name, so past a few they count as the same one.
    for (int count = 1; found && count < MOST_SPELLINGS; count++) {
        if (is_spelt((Symbol *)found, name)) break;
        found = found->other_case;
    }
    return (Symbol *)found;
}

// Sets *rival to a second symbol that differs only in case, if that makes the choice unclear.
static Symbol *find_in(const Assembly *as, Span name, int scope, const Symbol **rival) {
    Symbol *folded = NULL;
    *rival = NULL;
    for (Name *found = names_find(&as->names, name, scope); found; found = found->other_case) {
        Symbol *symbol = (Symbol *)found;
        if (!is_current(as, symbol)) continue;
        *rival = is_spelt(symbol, name) ? NULL : folded;
        if (is_spelt(symbol, name)) return symbol;
        folded = symbol;
    }
    return folded;
}

static bool is_local(int scope) { return scope > 0; }

// ---- Between modules

void symbol_export(Assembly *as, Span name) {
    int module = as->pass.place.module;
    names_intern(&as->names, &as->arena, name, scope_in(module, SCOPE_EXPORTS), sizeof(Name));
}

static bool is_exported(const Assembly *as, Span name, int module) {
    return names_find(&as->names, name, scope_in(module, SCOPE_EXPORTS));
}

// Only ASxxxx keeps the rest private, and even there a `;!` line sees all.
static bool is_visible(const Assembly *as, Span name, int module) {
    return as->style != STYLE_ASXXXX || as->in_setting || is_exported(as, name, module);
}

// One that is exported comes first. Sets *twin to a second that has as good a claim, and another
// value.
static Symbol *find_elsewhere(const Assembly *as, Span name, bool even_private,
                              const Symbol **twin) {
    Symbol *best = NULL;
    bool best_is_exported = false;
    *twin = NULL;
    for (int module = 0; module < as->program->files.count; module++) {
        const Symbol *rival = NULL;
        Symbol *symbol = module == as->pass.place.module
                             ? NULL
                             : find_in(as, name, scope_in(module, SCOPE_GLOBAL), &rival);
        if (!symbol || !(even_private || is_visible(as, name, module))) continue;
        if (!best || (!best_is_exported && is_exported(as, name, module))) {
            best = symbol;
            best_is_exported = is_exported(as, name, module);
            *twin = NULL;
        } else if (!best_is_exported && !as->in_setting &&
                   symbol->value.number != best->value.number) {
            *twin = symbol;
        }
    }
    return best;
}

static void check_single_global(Assembly *as, const Symbol *own, Span name) {
    int own_module = as->pass.place.module;
    for (int module = 0; module < own_module && is_exported(as, name, own_module); module++) {
        const Symbol *other = is_exported(as, name, module)
                                  ? find_exact(as, name, scope_in(module, SCOPE_GLOBAL))
                                  : NULL;
        if (!other || other->pass != as->pass.number) continue;
        if (own->kind == SYMBOL_LABEL || other->value.number != own->value.number)
            error(as, name, "repeated-global")->value = other->line->number;
    }
}

// ---- Finding and defining

static Symbol *find(const Assembly *as, Span name, const Symbol **rival) {
    int scope = scope_of(as, name);
    Symbol *symbol = find_in(as, name, scope, rival);
    if (symbol || !is_local(scope)) return symbol;
    // Assemblers disagree on where a local scope ends. A name that is used once is clear anyway.
    const LocalName *local = local_name(as, name);
    return local && !local->several && is_current(as, local->first) ? local->first : NULL;
}

static const Symbol *defined_so_far(const Assembly *as, Span name) {
    const Symbol *rival = NULL;
    const Symbol *symbol = name.length > 0 ? find(as, name, &rival) : NULL;
    return symbol && symbol->pass == as->pass.number ? symbol : NULL;
}

bool symbol_exists_so_far(const Assembly *as, Span name) { return defined_so_far(as, name); }

bool symbol_is_in_doubt(const Assembly *as, Span name) {
    const Symbol *symbol = defined_so_far(as, name);
    return symbol && symbol->line->failed_in == as->pass.number && symbol->line != as->line;
}

static bool is_valid_label(Span name) {
    if (starts_name(name.start[0])) return true;
    Span digits = {name.start, name.length - (name.start[name.length - 1] == '$')};
    return all_digits(digits, 10);
}

static Symbol *create(Assembly *as, Span name, int scope) {
    Symbol *symbol = names_add(&as->names, &as->arena, name, scope, sizeof *symbol);
    *APPEND(&as->arena, as->symbols) = symbol;
    if (is_local(scope)) {
        LocalName *local =
            names_intern(&as->names, &as->arena, name, SCOPE_ANY_LOCAL, sizeof *local);
        local->several = local->first != NULL;
        if (!local->first) local->first = symbol;
    }
    return symbol;
}

static int definitions_so_far(const Assembly *as, const LocalName *local) {
    return local && local->pass == as->pass.number ? local->count : 0;
}

// Each definition of a numeric label gets the next scope: 1, 2, 3...
static int next_numeric_scope(Assembly *as, Span name) {
    LocalName *local = names_intern(&as->names, &as->arena, name, SCOPE_ANY_LOCAL, sizeof *local);
    local->count = definitions_so_far(as, local) + 1;
    local->pass = as->pass.number;
    return local->count;
}

Symbol *symbol_define(Assembly *as, Span name, SymbolKind kind, Value value) {
    if (!is_valid_label(name)) {
        error_once(as, name, "bad-label");
        return NULL;
    }
    int scope = all_digits(name, 10) ? next_numeric_scope(as, name) : scope_of(as, name);
    Symbol *symbol = find_exact(as, name, scope);
    if (!symbol) symbol = create(as, name, scope);

    bool same = symbol->value.number == value.number && symbol->value.known == value.known;
    if (symbol->pass != as->pass.number) {
        bool is_new = symbol->pass != as->pass.number - 1 || symbol->pass == 0;
        if (is_new || (!same && kind != SYMBOL_VARIABLE)) as->pass.changed = symbol;
        as->pass.symbols++;
        symbol->line = as->line;
    } else if (kind != SYMBOL_VARIABLE || symbol->kind != SYMBOL_VARIABLE) {
        // Saying the same EQU twice does no harm, and files pasted together do it.
        if (kind != SYMBOL_CONSTANT || symbol->kind != SYMBOL_CONSTANT || !same) {
            error(as, name, "duplicate-label")->value = symbol->line->number;
        }
        return NULL;
    }
    symbol->pass = as->pass.number;
    symbol->kind = kind;
    symbol->value = value;
    if (is_local(scope)) return symbol;
    if (kind == SYMBOL_LABEL) as->pass.place.label_scope = ++as->pass.scopes;
    check_single_global(as, symbol, name);
    return symbol;
}

static Value value_of(Assembly *as, Symbol *symbol) {
    Value value = symbol->value;
    value.symbolic = true;
    if (value.address && !value.label) value.label = symbol;
    value.forward = value.forward || symbol->pass != as->pass.number;
    if (symbol->state != SETTLED) *APPEND(&as->pass.arena, as->pass.pending) = symbol;
    return value;
}

static bool is_register_name(const Assembly *as, Span name) {
    for (Register reg = 0; reg < REG_NONE; reg++) {
        if (chip_has_register(as->chip, reg) && span_is(name, register_name(reg))) return true;
    }
    return false;
}

static const char *nearest_symbol(Assembly *as, Span name) {
    Speller speller = {.word = name};
    int allowance = MOST_SPELLING_WORK - as->pass.spelling_work;
    for (int i = 0; i < as->symbols.count && i < 20000 && speller.work < allowance; i++) {
        const Symbol *symbol = as->symbols.items[i];
        if (is_current(as, symbol)) speller_consider(&speller, symbol->name.text.start);
    }
    as->pass.spelling_work += speller.work;
    return speller.best;
}

// FF, C000 or FFh: a hex number that starts with a letter needs its $.
static Span hex_digits_in(Span name) {
    Span digits = {name.start, name.length - (to_upper(span_end(name)[-1]) == 'H')};
    return digits.length <= 4 && all_digits(digits, 16) ? digits : (Span){name.start, 0};
}

static void report_undefined(Assembly *as, Span name) {
    const Symbol *twin = NULL;
    const Symbol *private = find_elsewhere(as, name, true, &twin);
    if (as->portable && as->options.setting_names) { // an exercise, and no mere condition
        error(as, name, "missing-label");
    } else if (as->needs_other_file ||
               (as->pass.skipped_in_doubt && word_is_used_as(as, name, WORD_LABELS))) {
        fail_silently(as);
    } else if (private) {
        error_once(as, name, "private-symbol")->value = private->line->number;
    } else if (is_exported(as, name, as->pass.place.module)) {
        error_once(as, name, "needs-linker");
    } else if (local_name(as, name)) {
        error(as, name, "local-out-of-reach");
    } else if (is_register_name(as, name)) {
        error(as, name, "register-as-value");
    } else if (as->pass.number > 1 && as->end_line && word_is_used_as(as, name, WORD_LABELS)) {
        error_once(as, name, "defined-after-end")->value = as->end_line;
    } else {
        Diagnostic *diagnostic = error_once(as, name, "unknown-symbol");
        const char *nearest = wants_suggestion(as, diagnostic) ? nearest_symbol(as, name) : NULL;
        Span digits = hex_digits_in(name);
        if (nearest) offer_other(as, diagnostic, name, TEXT(as, nearest));
        if (digits.length == 0 || diagnostic == &as->discarded) return;
        if (!nearest) diagnostic->code = "hex-without-dollar";
        (nearest ? offer_fix : offer_other)(as, diagnostic, name, TEXT(as, "$", keep(as, digits)));
    }
}

// ---- In `;!` lines that are meant for another program

void symbols_import_other(Assembly *as) {
    const Program *other = as->options.other;
    for (int i = 0; other && i < other->symbols.count; i++) {
        const ProgramSymbol *each = &other->symbols.items[i];
        Span name = span_of(each->name);
        if (find_exact(as, name, SCOPE_OTHER_PROGRAM)) continue; // an earlier module has one
        Symbol *symbol =
            names_add(&as->names, &as->arena, name, SCOPE_OTHER_PROGRAM, sizeof *symbol);
        symbol->pass = INT32_MAX; // it is current in every pass
        symbol->value =
            (Value){each->value, .known = true, .symbolic = true, .address = true, .label = symbol};
    }
}

// Puts `base` and `offset` in place of the name, in the line's portable text.
static void spell_out(Assembly *as, Span name, const char *base, int32_t offset) {
    if (as->quiet || name.start < as->portable_to) return;
    char digits[DECIMAL_ROOM];
    const char *sign = offset < 0 ? "-" : *base ? "+" : "";
    as->portable =
        JOIN(&as->pass.arena, as->portable,
             arena_copy(&as->pass.arena, span_between(as->portable_to, name.start)),
             *sign ? "(" : "", base, sign,
             decimal(offset < 0 ? 0U - offset : (uint32_t)offset, digits).start, *sign ? ")" : "");
    as->portable_to = span_end(name);
    as->work += (long)strlen(as->portable);
}

// A constant is this source's own. An address is the other program's: by the same name, or else
// counted from the same label. `own` is this source's symbol, if it has one.
static bool value_for_other(Assembly *as, Span name, Symbol *own, Value *result) {
    Value value = own ? value_of(as, own) : (Value){0};
    if (value.known && !value.address) {
        spell_out(as, name, "", value.number);
        *result = value;
        return true;
    }
    const Symbol *rival = NULL;
    const Symbol *theirs = find_in(as, name, SCOPE_OTHER_PROGRAM, &rival);
    int32_t offset = 0;
    if (!theirs && value.label && value.label != own) {
        offset = (int32_t)(0U + value.number - value.label->value.number);
        spell_out(as, name, value.label->name.text.start, offset);
        theirs = find_in(as, value.label->name.text, SCOPE_OTHER_PROGRAM, &rival);
    }
    if (!theirs || rival) return false;
    *result = theirs->value;
    result->number = (int32_t)(0U + result->number + offset);
    return true;
}

// ---- Any name

Value symbol_value(Assembly *as, Span name) {
    const Symbol *rival = NULL;
    Symbol *symbol = find(as, name, &rival);
    const Symbol *twin = NULL;
    if (!symbol && !is_local(scope_of(as, name))) symbol = find_elsewhere(as, name, false, &twin);
    if (twin) value_error(as, name, "ambiguous-global")->value = twin->line->number;
    Value value = {.forward = true, .symbolic = true};
    if (as->in_setting && as->blanks_separate && as->options.setting_value) {
        Value own = symbol ? symbol->value : value;
        if (as->options.setting_value(as, name, &own)) return own;
    }
    if (as->portable && as->options.other) {
        if (value_for_other(as, name, rival ? NULL : symbol, &value)) return value;
    } else if (symbol && !rival) {
        return value_of(as, symbol);
    }
    if (rival) {
        Diagnostic *diagnostic = error(as, name, "ambiguous-case");
        offer_fix(as, diagnostic, name, keep(as, symbol->name.text));
        offer_fix(as, diagnostic, name, keep(as, rival->name.text));
    } else if (as->pass.number > 1) {
        // The statement goes on, so that it takes the same room as in the first pass.
        bool failed = as->statement_failed;
        report_undefined(as, name);
        as->statement_failed = failed;
    }
    return value;
}

bool numeric_label_value(Assembly *as, Span reference, Value *value) {
    Span digits = {reference.start, reference.length - 1};
    char direction = to_upper(*span_end(digits));
    if (!all_digits(digits, 10) || (direction != 'B' && direction != 'F')) return false;
    if (!word_is_used_as(as, digits, WORD_LABELS)) return false;

    int scope = definitions_so_far(as, local_name(as, digits)) + (direction == 'F');
    Symbol *symbol = scope > 0 ? find_exact(as, digits, scope) : NULL;
    *value = (Value){.forward = true, .symbolic = true};
    if (is_current(as, symbol)) {
        *value = value_of(as, symbol);
    } else if (as->pass.number > 1) {
        error(as, reference, "local-out-of-reach");
    }
    return true;
}

void symbols_export(Assembly *as) {
    Program *program = as->program;
    for (int i = 0; i < as->symbols.count; i++) {
        const Symbol *symbol = as->symbols.items[i];
        if (symbol->pass != as->pass.number || !symbol->value.known) continue;
        Span name = symbol->name.text;
        bool reused = is_local(symbol->name.scope) && local_name(as, name)->several;
        if (reused || is_digit(name.start[0])) continue;
        *APPEND(&program->arena, program->symbols) = (ProgramSymbol){
            .name = TEXT(as, name.start),
            .value = symbol->value.number,
            .line = symbol->line->number,
            .is_label = symbol->kind == SYMBOL_LABEL,
        };
    }
}

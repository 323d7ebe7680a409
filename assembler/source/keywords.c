#include "assembler/source/keywords.h"

#include "assembler/support/spelling.h"

// Courses and textbooks mix the two families' names for the same instruction. Each chip has one
// of a pair, and accepts the other.
static const char *const SAME_INSTRUCTION[][2] = {
    {"LDA", "LDAA"}, {"LDB", "LDAB"}, {"STA", "STAA"}, {"STB", "STAB"},
    {"ORA", "ORAA"}, {"ORB", "ORAB"}, {"CMPX", "CPX"}, {"CMPY", "CPY"},
    {"CMPD", "CPD"}, {"LDD", "LDAD"}, {"STD", "STAD"},
};

static const char *const SHORTHANDS_6809[][2] = {
    {"ABA", "3404ABE0"},                                                       // PSHS B; ADDA ,S+
    {"SBA", "3404A0E0"},                                                       // PSHS B; SUBA ,S+
    {"CBA", "3404A1E0"},                                                       // PSHS B; CMPA ,S+
    {"TAB", "1F894D"},                                                         // TFR A,B; TSTA
    {"TBA", "1F984D"},                                                         // TFR B,A; TSTA
    {"TAP", "1F8A"},     {"TPA", "1FA8"},  {"TSX", "1F41"},  {"TXS", "1F14"},  // TFR
    {"INX", "3001"},     {"DEX", "301F"},  {"INY", "3121"},  {"DEY", "313F"},  // LEAX, LEAY
    {"INS", "3261"},     {"DES", "327F"},                                      // LEAS
    {"PSHA", "3402"},    {"PSHB", "3404"}, {"PSHX", "3410"}, {"PSHY", "3420"}, // PSHS
    {"PULA", "3502"},    {"PULB", "3504"}, {"PULX", "3510"}, {"PULY", "3520"}, // PULS
    {"SEC", "1A01"},     {"SEV", "1A02"},  {"SEI", "1A10"},  {"SEF", "1A40"},  // ORCC
    {"CLC", "1CFE"},     {"CLV", "1CFD"},  {"CLI", "1CEF"},  {"CLF", "1CBF"},  // ANDCC
    {"WAI", "3CFF"},                                                           // CWAI
};

static Keyword *find(const Assembly *as, Span word) {
    return (Keyword *)names_find(&as->keywords, word, SCOPE_GLOBAL);
}

static Keyword *add(Assembly *as, Span word) {
    return names_intern(&as->keywords, &as->arena, word, SCOPE_GLOBAL, sizeof(Keyword));
}

static Keyword *add_row(Assembly *as, const char *name, const Instruction *row, Chip chip) {
    Keyword *keyword = add(as, span_of(name));
    bool is_foreign = chip != as->chip;
    if (is_foreign && (keyword->any_row || keyword->shorthand || keyword->directive))
        return keyword;
    if (!keyword->rows[row->mode]) keyword->rows[row->mode] = row;
    keyword->any_row = row;
    keyword->is_foreign = is_foreign;
    return keyword;
}

static void add_chip(Assembly *as, Chip chip) {
    for (int slot = 0; slot < ISA_SLOTS; slot++) {
        const Instruction *row = isa_at_slot(chip, slot);
        if (!row) continue;
        int chips = 1 << row->first_chip | 1 << chip;
        add_row(as, row->name, row, chip)->chips |= chips;
        if (isa_alias(row)) add_row(as, isa_alias(row), row, chip)->chips |= chips;
    }
}

static void add_other_names(Assembly *as) {
    for (size_t i = 0; i < COUNT(SAME_INSTRUCTION); i++) {
        int own = find(as, span_of(SAME_INSTRUCTION[i][0])) ? 0 : 1;
        const Keyword *original = find(as, span_of(SAME_INSTRUCTION[i][own]));
        for (int mode = 0; mode < MODE_COUNT; mode++) {
            const Instruction *row = original->rows[mode];
            if (row) add_row(as, SAME_INSTRUCTION[i][!own], row, as->chip);
        }
        for (int each = 0; each < 2; each++)
            find(as, span_of(SAME_INSTRUCTION[i][each]))->is_borrowed = true;
    }
    for (size_t i = 0; i < COUNT(SHORTHANDS_6809); i++) {
        Span name = span_of(SHORTHANDS_6809[i][0]);
        Keyword *keyword = as->chip == CHIP_HC11 ? find(as, name) : add(as, name);
        if (as->chip != CHIP_HC11) keyword->shorthand = SHORTHANDS_6809[i][1];
        if (keyword) keyword->is_borrowed = true;
    }
}

void keywords_build(Assembly *as, const Directive *directives) {
    as->directives = directives;
    add_chip(as, as->chip);
    add_other_names(as);
    for (const Directive *directive = as->directives; directive->names; directive++) {
        for (const char *at = directive->names; *at; at = skip_past(field_at(at))) {
            add(as, field_at(at))->directive = directive;
        }
    }
    if (as->chip != CHIP_6309) add_chip(as, CHIP_6309);
    if (as->chip != CHIP_HC11) add_chip(as, CHIP_HC11);
}

const Keyword *keyword_find(const Assembly *as, Span word) {
    if (word.length == 0) return NULL;
    const Keyword *keyword = find(as, word);
    if (keyword) return keyword->is_foreign ? NULL : keyword;
    if (word.start[0] != '.' && word.start[0] != '#' && word.start[0] != '$') return NULL;
    keyword = find(as, span_from(word, 1));
    if (!keyword || !keyword->directive) return NULL;
    // Of the preprocessor's words only #INCLUDE is known: LDX #END must stay an operand.
    return word.start[0] == '.' || span_is(word, "#INCLUDE") || span_is(word, "$INCLUDE") ? keyword
                                                                                          : NULL;
}

const Keyword *keyword_of_any_chip(const Assembly *as, Span word) { return find(as, word); }

const Instruction *keyword_foreign(const Assembly *as, Span word) {
    const Keyword *keyword = find(as, word);
    return keyword && keyword->is_foreign ? keyword->any_row : NULL;
}

const char *keyword_nearest(const Assembly *as, Span word) {
    Speller speller = {.word = word};
    for (int slot = 0; slot < ISA_SLOTS; slot++) {
        const Instruction *row = isa_at_slot(as->chip, slot);
        if (row) speller_consider(&speller, row->name);
    }
    for (const Directive *directive = as->directives; directive->names; directive++) {
        speller_consider(&speller, find(as, field_at(directive->names))->name.text.start);
    }
    return speller.is_tied ? NULL : speller.best;
}

bool keyword_needs_operand(const Keyword *keyword) {
    if (keyword->any_row) return !keyword->rows[MODE_INHERENT];
    return keyword_has_trait(keyword, NEEDS_OPERAND);
}

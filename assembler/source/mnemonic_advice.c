#include "assembler/source/mnemonic_advice.h"

#include "assembler/source/keywords.h"

// Instructions that one would expect from the others, or from another processor: what the 6809
// and the 68HC11 have for them.
// clang-format off
static const char *const EXPECTED[][3] = {
    {"INCX", "LEAX 1,X", "INX"},     {"DECX", "LEAX -1,X", "DEX"},
    {"INCY", "LEAY 1,Y", "INY"},     {"DECY", "LEAY -1,Y", "DEY"},
    {"INCS", "LEAS 1,S", "INS"},     {"DECS", "LEAS -1,S", "DES"},
    {"INCU", "LEAU 1,U"},            {"DECU", "LEAU -1,U"},
    {"INU",  "LEAU 1,U"},            {"DEU",  "LEAU -1,U"},
    {"INCD", "ADDD #1", "ADDD #1"},  {"DECD", "SUBD #1", "SUBD #1"},
    {"INA",  "INCA", "INCA"},        {"DEA",  "DECA", "DECA"},
    {"INB",  "INCB", "INCB"},        {"DEB",  "DECB", "DECB"},
    {"CLRX", "LDX #0", "LDX #0"},    {"CLRY", "LDY #0", "LDY #0"},
    {"CLRD", "LDD #0", "LDD #0"},    {"CLRU", "LDU #0"},
    {"TSTX", "CMPX #0", "CPX #0"},   {"TSTY", "CMPY #0", "CPY #0"},
    {"TSTD", "CMPD #0", "CPD #0"},
    {"XORA", "EORA", "EORA"},        {"XORB", "EORB", "EORB"},
    {"NOTA", "COMA", "COMA"},        {"NOTB", "COMB", "COMB"},
    {"SHLA", "LSLA", "LSLA"},        {"SHLB", "LSLB", "LSLB"},
    {"SHRA", "LSRA", "LSRA"},        {"SHRB", "LSRB", "LSRB"},
    {"CPA",  "CMPA", "CMPA"},        {"CPB",  "CMPB", "CMPB"},
    {"PUSHA", "PSHS A", "PSHA"},     {"POPA", "PULS A", "PULA"},
    {"PUSHB", "PSHS B", "PSHB"},     {"POPB", "PULS B", "PULB"},
    {"PUSHX", "PSHS X", "PSHX"},     {"POPX", "PULS X", "PULX"},
    {"PUSH", "PSHS"}, {"POP", "PULS"}, {"PULL", "PULS"}, {"MOV"}, {"MOVE"}, {"DIV"},
    {"CALL", "JSR", "JSR"},          {"RET",  "RTS", "RTS"},
    {"JE",   "BEQ", "BEQ"},          {"JNE",  "BNE", "BNE"},
    {"JZ",   "BEQ", "BEQ"},          {"JNZ",  "BNE", "BNE"},
    {"BZ",   "BEQ", "BEQ"},          {"BNZ",  "BNE", "BNE"},
    {"JEQ",  "BEQ", "BEQ"},          {"BNEQ", "BNE", "BNE"},
    {"HLT",  "SWI", "SWI"},
};
// clang-format on

static bool ends_in_register(Span word) {
    return word.length > 2 && strchr("ABDXYUS", to_upper(span_end(word)[-1]));
}

// Whether a letter in this place names a register for some instruction, as the last of ADDA does.
static bool is_family(const Assembly *as, Span stem) {
    char name[8] = {0};
    int members = 0;
    memcpy(name, stem.start, stem.length < 6 ? stem.length : 6);
    for (const char *letter = "ABDXY"; *letter && stem.length < 6; letter++) {
        name[stem.length] = *letter;
        members += keyword_find(as, span_of(name)) != NULL;
    }
    return members > 1;
}

const char *advice_for(const Assembly *as, Span word, const char *operand) {
    for (size_t i = 0; i < COUNT(EXPECTED); i++) {
        if (!span_is(word, EXPECTED[i][0])) continue;
        const char *advice = EXPECTED[i][as->chip == CHIP_HC11 ? 2 : 1];
        return advice && strchr(advice, ' ') && !at_comment(operand) && !is_blank(operand[-2])
                   ? NULL
                   : advice;
    }
    // ADDX is well spelt, and ADDA or ADDD would work on another register.
    bool wants_other_register =
        ends_in_register(word) && is_family(as, (Span){word.start, word.length - 1});
    const char *nearest = keyword_nearest(as, word);
    if (!nearest || !wants_other_register) return nearest;
    return to_upper(span_end(word)[-1]) == nearest[strlen(nearest) - 1] &&
                   strlen(nearest) != (size_t)word.length
               ? nearest
               : NULL;
}

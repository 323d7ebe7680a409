#include "assembler/directives/table.h"

#include "assembler/directives/areas.h"
#include "assembler/directives/conditionals.h"
#include "assembler/directives/constants.h"
#include "assembler/directives/data.h"
#include "assembler/directives/macros.h"
#include "assembler/directives/origin.h"
#include "assembler/directives/settings.h"
#include "assembler/directives/structures.h"
#include "assembler/expressions/expression.h"
#include "assembler/expressions/symbols.h"
#include "assembler/source/chip_signs.h"
#include "assembler/source/files.h"
#include "assembler/support/report.h"

// lwasm takes the page, ASxxxx its address and then the name of an area.
static void assemble_direct_page(Assembly *as, const Statement *statement) {
    sign_against_hc11(as, statement->word);
    if (as->chip == CHIP_HC11) {
        error(as, statement->word, "other-chip")->other = chip_name(CHIP_6809);
        return;
    }
    Value page = data_value(as);
    if (as->style == STYLE_ASXXXX || (page.number > 0xFF && page.number % 0x100 == 0)) {
        page.number >>= 8;
    }
    if (as->style != STYLE_ASXXXX) end_of_operand(as);
    // SETDP -1 turns direct addressing off.
    if (check_range(as, &page, -1, 0xFF, "byte-too-large")) as->pass.direct_page = page.number;
}

// What follows END is the start address or a comment, and only the symbols can tell which.
static void assemble_end(Assembly *as, const Statement *statement) {
    (void)statement;
    as->pass.ended_at = as->line->number;
    if (at_comment(as->at)) return;
    bool is_prose = field_at(as->at).length < rest_at(as->at).length || as->style == STYLE_MOTOROLA;
    if (is_prose && !expression_end(as, as->at + (*as->at == '#'))) return;
    as->pass.start = data_value(as);
    check_range(as, &as->pass.start, 0, 0xFFFF, "address-out-of-range");
}

// Listing controls and the like, which change no bytes.
static void assemble_nothing(Assembly *as, const Statement *statement) {
    (void)as, (void)statement;
}

static void assemble_global(Assembly *as, const Statement *statement) {
    if (statement->label.length > 0) symbol_export(as, statement->label);
    do {
        Span name = word_at(as->at);
        symbol_export(as, name);
        as->at = span_end(name);
    } while (accept_comma(as));
}

static void assemble_include(Assembly *as, const Statement *statement) {
    bool wants_bytes = statement->variant;
    enum { LONGEST_PATH = 200 };
    Span name;
    int file = file_included(as, as->pass.file, as->at, &name);
    as->work += WORK_PER_REPEATED_SETTING;
    if (file != NO_FILE && wants_bytes && !file_holds_bytes(as, file)) file = NO_FILE;
    if (file != NO_FILE && !as->pass.is_open[file]) {
        as->pass.to_include = file + 1;
        return;
    }
    error(as, statement->word, file == NO_FILE ? "needs-include" : "include-cycle")->other =
        keep_at_most(as, name, LONGEST_PATH);
    if (file == NO_FILE) note_missing_text(as);
}

static void assemble_processor(Assembly *as, const Statement *statement) {
    (void)statement;
    Span name = field_at(as->at);
    if (chip_named(name) < 0 && as->options.settings != SETTINGS_IGNORED)
        error(as, name, "bad-setting")->other = "6809, 6309, 68HC11";
}

static void assemble_unsupported(Assembly *as, const Statement *statement) {
    if (!as->pass.lacks_text) error(as, statement->word, "needs-other-tools");
    note_missing_text(as);
}

static void assemble_message(Assembly *as, const Statement *statement) {
    bool is_error = statement->variant;
    Diagnostic *diagnostic = (is_error ? error : warning)(as, statement->word, "own-message");
    diagnostic->other = keep(as, span_of(as->at));
}

enum {
    EQUATE = OWNS_LABEL | NEEDS_OPERAND,
    STRING = TAKES_TEXT | NEEDS_OPERAND,
    TESTS = CONDITIONAL | NEEDS_OPERAND | OPENS_BLOCK,
    BRANCHES = CONDITIONAL | CONTINUES_BLOCK,
};

// Spellings that are common words are known only with their dot.
// clang-format off
const Directive DIRECTIVES[] = {
    {"ORG",                               assemble_origin,      0,                  EQUATE | SETS_ORIGIN},
    {"EQU = == .GBLEQU .LCLEQU",          assemble_constant,    SYMBOL_CONSTANT,    EQUATE},
    {"SET := DEFL",                       assemble_constant,    SYMBOL_VARIABLE,    EQUATE},
    {"CONST",                             assemble_constants,   0,                  NEEDS_OPERAND},
    {"SETDP",                             assemble_direct_page, 0,                  NEEDS_OPERAND},
    {"END",                               assemble_end,         0,                  0},

    {"FCB DB DC DC.B BYTE DEFB",          assemble_values,      1,                  NEEDS_OPERAND},
    {"FDB DW DC.W WORD DEFW FCW",         assemble_values,      2,                  NEEDS_OPERAND},
    {"FQB DC.L .LONG .QUAD",              assemble_values,      4,                  NEEDS_OPERAND},
    {"FCC ASCII .STR .STRING DEFM",       assemble_text,        TEXT_PLAIN,         STRING},
    {"FCN FCZ ASCIZ ASCIIZ .STRZ",        assemble_text,        TEXT_ZERO_ENDED,    STRING},
    {"FCS .ASCIS .STRS",                  assemble_text,        TEXT_TOP_BIT_ENDED, STRING},
    {"RMB DS DS.B BLKB DEFS .RS .RES .SPACE", assemble_reserve, 1,                  NEEDS_OPERAND},
    {"RMD RMW DS.W BLKW",                 assemble_reserve,     2,                  NEEDS_OPERAND},
    {"RMQ DS.L",                          assemble_reserve,     4,                  NEEDS_OPERAND},
    {"ZMB BSZ RZB",                       assemble_zeros,       1,                  NEEDS_OPERAND},
    {"ZMD",                               assemble_zeros,       2,                  NEEDS_OPERAND},
    {"ZMQ",                               assemble_zeros,       4,                  NEEDS_OPERAND},
    {"FILL",                              assemble_fill,        0,                  NEEDS_OPERAND},
    {"ALIGN .BNDRY",                      assemble_align,       0,                  NEEDS_OPERAND},
    {".EVEN",                             assemble_align,       2,                  0},

    {"IF IFNE IFN COND",                  assemble_if,          IF_NOT_ZERO,        TESTS},
    {"IFEQ",                              assemble_if,          IF_ZERO,            TESTS},
    {"IFGT",                              assemble_if,          IF_POSITIVE,        TESTS},
    {"IFGE",                              assemble_if,          IF_NOT_NEGATIVE,    TESTS},
    {"IFLT",                              assemble_if,          IF_NEGATIVE,        TESTS},
    {"IFLE",                              assemble_if,          IF_NOT_POSITIVE,    TESTS},
    {"IFDEF IFD",                         assemble_if,          IF_DEFINED,         TESTS},
    {"IFNDEF IFND",                       assemble_if,          IF_UNDEFINED,       TESTS},
    {"IFC",                               assemble_if,          IF_SAME_TEXT,       TESTS},
    {"IFNC",                              assemble_if,          IF_OTHER_TEXT,      TESTS},
    {"ELSEIF ELSIF ELIF",                 assemble_else,        true,               CONDITIONAL | NEEDS_OPERAND},
    {"ELSE",                              assemble_else,        false,              BRANCHES},
    {"ENDIF ENDC",                        assemble_end_if,      0,                  BRANCHES | CLOSES_BLOCK},

    {"MACRO MACR",                        assemble_macro,       0,         OWNS_LABEL | OPENS_BODY},
    {"REPT RPT",                          assemble_repeat,      0,         NEEDS_OPERAND | OPENS_BODY},
    {"ENDM ENDR",                         assemble_stray_end,   0,                  CLOSES_BODY},
    {"EXITM MEXIT",                       assemble_exit_macro,  0,                  0},
    {"STRUCT",                            assemble_structure,   0,                  OWNS_LABEL},
    {"ENDSTRUCT ENDS",                    assemble_end_structure, 0,                0},
    {"ERROR FAIL",                        assemble_message,     true,               NEEDS_OPERAND},
    {"WARNING",                           assemble_message,     false,              NEEDS_OPERAND},

    {"NAM TTL STTL TITLE .SBTTL OPT PRAGMA SPC PAGE PAG LIST NOLIST .NLIST .MODULE "
     ".TEXT .DATA",                       assemble_nothing,     0,                  0},
    {"CPU PROCESSOR",                     assemble_processor,   0,                  NEEDS_OPERAND},
    {".AREA",                             assemble_area,        0,                  0},
    {".GLOBL .GLOBAL XDEF EXPORT PUBLIC", assemble_global,      0,                  0},
    {"XREF EXTERN EXTERNAL IMPORT",       assemble_global,      0,                  OWNS_LABEL},
    {"INCLUDE INCL USE LIB",              assemble_include,     false,              NEEDS_OPERAND | INCLUDES},
    {"INCLUDEBIN INCBIN",                 assemble_include,     true,               NEEDS_OPERAND | INCLUDES},
    {"SECTION ENDSECTION OS9 EMOD",       assemble_unsupported, 0,                  0},
    {0},
};
// clang-format on

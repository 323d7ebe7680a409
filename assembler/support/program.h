// What an assembly gives: bytes, symbols and diagnostics.
#pragma once

#include "assembler/support/line.h"
#include "core/boards/loader.h"
#include "core/isa/decode.h"

enum {
    MOST_INPUT_BYTES = 2 * 1024 * 1024,
    MOST_BRACKET_LEVELS = 200,
    MOST_MACRO_LEVELS = 64,
    MOST_LINES = 500000,
    MOST_FIXES = 2,
    MOST_FILES = 100,
};

typedef enum { STYLE_MODERN, STYLE_MOTOROLA, STYLE_ASXXXX, STYLE_MOTO6809, STYLE_AUTO } Style;

// What stood to the left of the source.
typedef enum { LAYOUT_PLAIN, LAYOUT_NUMBERED, LAYOUT_LISTING } Layout;

// Text to put in place of part of the diagnostic's line.
typedef struct {
    int column;
    int length;
    const char *text;
    const char *line; // the whole of it afterwards
} Fix;

// Facts only: the catalogs in web/messages word them. Columns count UTF-16 units from 1.
typedef struct {
    const char *code;
    bool warning;
    bool affects_settings; // it is in a `;!` line, or leaves in doubt which of them count
    bool is_in_exercise;   // its line is one of a teacher's file
    int line;
    int column;
    int length;
    const char *word;  // the text that is marked
    const char *other; // a second name that the message needs, or NULL
    const char *macro; // the macro in whose expansion it arose, or NULL
    int32_t value;
    int32_t low;
    int32_t high;
    int fix_count;
    Fix fixes[MOST_FIXES];
} Diagnostic;

// Where one source line's bytes went.
typedef struct {
    int line;
    int address;
    int length;
    int content;        // CONTENT_CODE, CONTENT_DATA or CONTENT_RESERVED
    bool is_unfixed;    // the assembler has chosen its address
    int operand_column; // 0 in a macro
    Timing timing;
    Timing native_timing;
} Placement;

typedef struct {
    const char *name;
    int32_t value;
    int line;
    bool is_label; // an address in the program, not a constant
} ProgramSymbol;

// One of a statement's fields. An empty one has the column where it would stand.
typedef struct {
    const char *text;
    int column;
    int length;
} Field;

// A line that holds a statement, other than in a macro.
typedef struct {
    int line;
    int address;
    Field label;
    Field word;
    Field operand;
    bool is_instruction;
    const Instruction *row; // one of its rows; NULL too for a 6800 mnemonic on the 6809
} StatementFields;

// Part of a `;! device` line, for a form in which to edit it.
typedef struct {
    const char *kind; // "address", "pins", "number", "size", "line", "colours" or "names"
    const char *text;
    bool is_active_low;
} SettingField;

// How an LED is drawn. The machine has no use for it. Either may be NULL.
typedef struct {
    const char *colour;
    const char *name;
} LedLook;

// A line that starts with `;!`, whether or not a conditional lets it count.
typedef struct {
    const char *name; // the word after the mark
    int line;
    int column;         // of the `!`
    const char *device; // the kind that a sound device line names, or NULL
    LIST(SettingField) fields;
    const char *comment;
} Setting;

// One of the files that a source is made of (source/files.h).
typedef struct {
    const char *name;
    int first_line;
    int line_count;
    bool is_module; // no other includes it
} SourceFile;

typedef struct {
    int from; // the indexes of two files
    int to;
} Inclusion;

// What shows which processor a source was written for (source/chip_signs.h).
typedef struct {
    const char *reason; // "instruction", "address", "spelling" or "image"; NULL if nothing does
    Chip chip;
    bool is_plain; // enough to question the user's own choice
    const char *word;
    int line;
} ChipHint;

// The 6309 runs all that the 6809 does.
static inline bool hint_is_against(ChipHint hint, Chip chip) {
    return hint.reason && hint.chip != chip && !(hint.chip == CHIP_6809 && chip == CHIP_6309);
}

// The assembler only holds these. What they are is the grader's business.
typedef struct Clause Clause;

typedef struct s68_program {
    bool ok;
    Chip chip;
    ChipHint chip_hint;
    Style style;
    Layout layout;
    int board;      // a BoardKind that the source asks for, or -1
    int chip_line;  // the line that names the processor, or 0
    int style_line; // the line of a `;! style`, or 0
    bool has_entry_line;
    bool entry_is_guessed;  // it is an image that names no start
    LIST(SourceFile) files; // none if it is a single one
    LIST(Inclusion) inclusions;
    Image image;
    // For each of the image's devices: NULL, or a look for each of its LEDs.
    const LedLook *led_looks[MOST_DEVICE_LINES];
    LIST(Diagnostic) diagnostics; // in order of line
    LIST(Placement) placements;
    LIST(ProgramSymbol) symbols;
    LIST(StatementFields) statements; // only if the options ask for them
    LIST(Setting) settings;
    LIST(const char *) portable_settings; // see SETTINGS_FOR_OTHERS
    LIST(Clause) clauses;
    Arena arena; // owns all of the above
} Program;

Program *program_new(Chip chip);
void program_free(Program *program);

// Appends an error for the caller to fill in.
Diagnostic *program_refuse(Program *program, const char *code, int line, int column, int length);

// The same for an error or a warning about part of a line.
Diagnostic *program_mark(Program *program, const char *code, const Line *line, Span where,
                         bool is_warning);

// Puts the diagnostics in order of position, and decides whether the program is ok.
void program_conclude(Program *program);

bool program_has_bytes(const Program *program);

// Whether it has a `;!` line with this word.
bool program_has_setting(const Program *program, const char *name);

// Whether it has no errors, and is for this chip's family.
static inline bool program_runs_on(const Program *program, Chip chip) {
    return program->ok && (program->chip == CHIP_HC11) == (chip == CHIP_HC11);
}

// The line that placed the byte at this address, or 0.
int program_line_at(const Program *program, uint16_t address);

const char *style_name(Style style);

// The state of one assembly, which all parts of the assembler share.
//
// The source is read from the top again and again, until a pass leaves every symbol as the one
// before it did; that pass's bytes and diagnostics are the result. Two passes are nearly always
// enough, because an operand that refers forward takes its long form and keeps it.
#pragma once

#include "assembler/support/line.h"
#include "assembler/support/names.h"
#include "assembler/support/program.h"

// Bounds the time that any source can take: see `work` below.
enum { MOST_WORK = 48 * 1000 * 1000 };

// What costs more than reading one character.
enum {
    WORK_PER_LINE = 16,
    WORK_PER_TERM = 8,
    WORK_PER_BYTE = 8,
    WORK_PER_FIELD = 256,
    WORK_PER_REPEATED_SETTING = 1024,
};

// Past this many pairs of letters compared in a pass, misspelt names get no more suggestions.
enum { MOST_SPELLING_WORK = 4 * 1000 * 1000 };

typedef struct Assembly Assembly;
typedef struct Keyword Keyword;
typedef struct Directive Directive;
typedef struct Symbol Symbol;
typedef struct Macro Macro;
typedef struct Structure Structure;

// Whom a source's `;!` lines are meant for.
typedef enum {
    SETTINGS_OWN,
    SETTINGS_IGNORED, // a student's, where a teacher's take their place
    // A teacher's, for the program `other`: they see that one's labels, but this source's
    // constants. Each is also written out with those constants as numbers, to be added to any other
    // source.
    SETTINGS_FOR_OTHERS,
} SettingsUse;

typedef struct {
    int32_t number;
    bool known;        // false before its symbols are, and after an error in it
    bool forward;      // it depends on something defined further down
    bool symbolic;     // it names a symbol or the location counter
    bool address;      // it names a label
    bool complemented; // it used ~, so it may be negative without meaning to be
    Span text;
    const Symbol *label; // from which an address is counted, or NULL
} Value;

typedef struct {
    Chip chip; // a `;!` line wins over this and the next
    Style style;
    SettingsUse settings;
    const Program *other;
    // Reads a `;!` line that the assembler does not know, given the word after the mark. Returns
    // false if it does not know it either. Without one, such lines are comments.
    bool (*read_setting)(Assembly *as, Span name);
    const char *const *setting_names; // those that it knows, up to a NULL
    // Has the first say on each name in such a line. `value` holds the source's own, if it is
    // known.
    bool (*setting_value)(Assembly *as, Span name, Value *value);
    bool detects_chip; // `chip` counts only if the text points to none
    bool lists_statements;
    bool is_trial; // only its success and its bytes matter, so it offers no fixes
} AssemblyOptions;

// One line, cut into its fields.
typedef struct {
    Span label; // either may be empty
    Span word;  // the mnemonic, directive or macro name
    const Keyword *keyword;
    const Macro *macro;
    const Structure *structure;
    const char *operand;
    int variant; // that of its Directive
} Statement;

// Where in the program an expression stands.
typedef struct {
    int location;    // of the statement, which is what `*` means
    int block_scope; // for local labels with @ or ?: changes at blank lines and in macros
    int label_scope; // for local labels like 1$ and .loop: changes at each ordinary label
    int module;      // the index of its file
} Place;

typedef struct {
    Line *line;
    Span word;
    bool taken;  // one of its branches has been chosen
    bool active; // its lines are being assembled
    bool seen_else;
} Conditional;

// One module's part of an area (directives/areas.h).
typedef struct {
    const char *name;
    int module;
    int pass;      // the latest that entered it
    int next;      // its own counter, while another is in use
    bool is_fixed; // it has had an ORG
    int base;      // of what comes before any ORG
    int size;
} Area;

// What a kind of line says about the processor, and the first such line.
enum { MOST_SIGN_KINDS = 8 };
typedef struct {
    int count;
    const char *word;
    int line;
} Sign;

// Everything that starts afresh with each pass.
typedef struct {
    int number;
    Place place;
    int next;        // the address of the next byte
    int labelled;    // the address of the latest label, plus 1
    int direct_page; // what SETDP last said
    int scopes;      // handed out so far
    int lines;       // read so far, expansions included
    int symbols;     // defined so far
    int macros;      // likewise
    int expansions;
    int macro_level;
    int filled_from; // what the latest FILL covered
    int filled_to;
    int ended_at; // the line of END, or 0
    Value start;  // END's operand
    Value entry;  // that of `;! entry`

    Symbol *changed;       // one that differs from the pass before, or NULL
    bool overlap_reported; // since the latest ORG
    bool past_end_reported;
    bool listing_reported;
    bool after_end_reported;
    bool page_range_is_open; // the latest PageRange can still grow
    bool lacks_text;         // it has reported what needs_other_file stands for
    bool unknown_operation;  // it has met one, which may have been meant to open a block
    int spelling_work;
    bool has_structures;
    bool skipped_in_doubt; // an IF has had an error, so the labels that it skipped are no news
    bool leaving_macro;
    bool finished; // skip the remaining lines
    bool settled;  // it changed nothing, so it is the last

    Sign signs[MOST_SIGN_KINDS];
    int area;                 // the index of the one in use
    int origin_given_at;      // how many placements there were at the latest ORG, plus 1
    bool is_open[MOST_FILES]; // the files that are being read
    int file;                 // the innermost of them
    int to_include;           // the one that the latest statement asks for, plus 1
    LIST(Conditional) conditionals;
    Macro *collecting;    // the macro or repeat whose body is being gathered
    Structure *structure; // the structure being declared
    LIST(Symbol *) pending;
    Arena arena;
} Pass;

struct Assembly {
    Program *program;
    AssemblyOptions options;
    Chip chip;
    Style style;
    Arena arena; // for what is not needed afterwards
    Lines lines;
    bool guessed_code_page;
    bool has_unmarked_comments; // known from the first pass on
    const Directive *directives;
    NameTable keywords;
    NameTable names; // symbols, macros, and how each word is used
    LIST(Symbol *) symbols;
    LIST(Area) areas;

    // What the first reading found.
    bool flat;           // no line is indented
    bool code_at_margin; // some instruction is not
    bool has_origin;
    bool marks_comments; // with `;`
    bool is_from_6809_uk;
    int origin;
    // ",X" or ",Y", once an offset with a 68HC11 register's name has had one.
    const char *register_base;

    Pass pass;
    long work;             // characters read and bytes placed, over all passes
    int end_line;          // of an END that cut off other lines in the pass before, or 0
    bool needs_other_file; // or lost lines to an open block, so unknown names are no news
    bool refused;          // a limit was passed, so there are no more passes

    Line *line;            // the source line under way
    Span call;             // in a macro: its name in that line
    const char *macro;     // in a macro: the name of the innermost one
    const char *at;        // the cursor, in the line or its expansion
    bool statement_failed; // it has had its one error
    bool quiet;            // only trying something out: report nothing
    bool in_brackets;      // of an indirect operand, where blanks do not end it
    bool blanks_separate;  // the operands, as in BSET and in a `;!` line
    bool lower_case;       // the statement's word is, so fixes should be
    bool in_setting;       // the line is a `;!` one, or decides which lines count
    const char *portable;  // of a `;!` line for others: its new text up to `portable_to`
    const char *portable_to;
    bool wants_address;   // for `setting_value`: nothing but an address can stand here
    void *setting_notes;  // for `setting_value`, during this assembly
    const char *operand;  // of the statement under way
    Diagnostic discarded; // stands in for one that is not reported
};

// Scopes in `names` other than those of local labels, which count up from 1.
enum {
    SCOPE_GLOBAL = 0, // each module has its own of the first four
    SCOPE_EXPORTS = -1,
    SCOPE_MACRO = -2,
    SCOPE_STRUCTURE = -3,
    SCOPE_ANY_LOCAL = -4,
    SCOPE_WORD_USES = -5,
    SCOPE_REPORTED = -6,
    SCOPE_OTHER_PROGRAM = -7,
    SCOPE_KINDS = 8,
};

static inline int scope_in(int module, int scope) { return scope - SCOPE_KINDS * module; }

// How macros and repeats hand a line of their own back to the passes.
typedef void (*LineAssembler)(Assembly *as, Line *line);

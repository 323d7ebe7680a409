#include "assembler/directives/structures.h"

#include "assembler/expressions/symbols.h"
#include "assembler/support/emit.h"
#include "assembler/support/report.h"

typedef struct {
    const char *name;
    int offset;
} Member;

struct Structure {
    Name name;
    int pass; // the latest that completed it
    int size;
    LIST(Member) fields;
    int resume_at; // the location counter outside it
    Line *line;
    Span word;
};

static Value plain(int number) { return (Value){number, .known = true}; }

// The name is made up here and stands nowhere in the line, so a clash is not worth a message.
static void define(Assembly *as, const char *name, Value value) {
    bool quiet = as->quiet;
    as->quiet = true;
    as->work += 4 * (long)strlen(name) + WORK_PER_FIELD;
    symbol_define(as, span_of(name), SYMBOL_CONSTANT, value);
    as->quiet = quiet;
}

const Structure *structure_find(const Assembly *as, Span name) {
    if (!as->pass.has_structures) return NULL;
    const Structure *found = (const Structure *)names_find(
        &as->names, name, scope_in(as->pass.place.module, SCOPE_STRUCTURE));
    return found && found->pass == as->pass.number ? found : NULL;
}

void assemble_structure(Assembly *as, const Statement *statement) {
    structure_check_closed(as);
    Span name = statement->label;
    if (name.length == 0) {
        error(as, statement->word, "needs-label");
        return;
    }
    Structure *structure =
        names_intern(&as->names, &as->arena, name, scope_in(as->pass.place.module, SCOPE_STRUCTURE),
                     sizeof *structure);
    if (structure->pass == as->pass.number) {
        error(as, name, "duplicate-label")->value = structure->line->number;
    }
    *structure = (Structure){
        .name = structure->name,
        .resume_at = as->pass.next,
        .line = as->line,
        .word = as->macro ? as->call : statement->word,
    };
    as->pass.structure = structure;
    as->pass.has_structures = true;
    as->pass.next = 0;
}

void structure_define_field(Assembly *as, Span name, int offset) {
    Structure *structure = as->pass.structure;
    Member field = {arena_copy(&as->pass.arena, name), offset};
    const char *full_name = JOIN(&as->pass.arena, structure->name.text.start, ".", field.name);
    if (symbol_exists_so_far(as, span_of(full_name)) && !strchr(field.name, '.')) {
        error(as, name, "duplicate-label")->value = structure->line->number;
    }
    *APPEND(&as->pass.arena, structure->fields) = field;
    define(as, full_name, plain(offset));
}

static void close_structure(Assembly *as) {
    Structure *structure = as->pass.structure;
    structure->size = as->pass.next;
    structure->pass = as->pass.number;
    as->pass.next = structure->resume_at;
    as->pass.structure = NULL;
    define(as, JOIN(&as->pass.arena, "sizeof{", structure->name.text.start, "}"),
           plain(structure->size));
}

void assemble_end_structure(Assembly *as, const Statement *statement) {
    if (as->pass.structure) {
        close_structure(as);
    } else {
        report_without_opening(as, statement->word, "STRUCT");
    }
}

void structure_check_closed(Assembly *as) {
    const Structure *open = as->pass.structure;
    if (!open) return;
    Line *line = as->line;
    if (!as->macro) report_never_closed(as, open->line, open->word, "ENDSTRUCT");
    as->line = line;
    close_structure(as);
}

void structure_reserve(Assembly *as, const Statement *statement) {
    const Structure *structure = statement->structure;
    const char *label = arena_copy(&as->pass.arena, statement->label);
    for (int i = 0; *label && i < structure->fields.count && as->work < MOST_WORK; i++) {
        const char *name = JOIN(&as->pass.arena, label, ".", structure->fields.items[i].name);
        int address = as->pass.next + structure->fields.items[i].offset;
        if (as->pass.structure) {
            structure_define_field(as, span_of(name), address);
        } else {
            Value place = symbol_value(as, statement->label);
            place.number = address;
            define(as, name, place);
        }
    }
    if (*label && !as->pass.structure) {
        define(as, JOIN(&as->pass.arena, "sizeof{", label, "}"), plain(structure->size));
    }
    reserve(as, structure->size);
}

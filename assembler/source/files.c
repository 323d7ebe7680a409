#include "assembler/source/files.h"

#include "assembler/source/keywords.h"
#include "assembler/source/marked_comments.h"
#include "assembler/source/opening.h"

static const char MARK[] = ";! file \"";

static bool starts_file(const char *text) {
    size_t length = strlen(text);
    return length >= sizeof MARK && memcmp(text, MARK, sizeof MARK - 1) == 0 &&
           text[length - 1] == '"';
}

bool files_find(Assembly *as) {
    Program *program = as->program;
    if (as->lines.count == 0 || !starts_file(as->lines.items->text)) return true;
    for (Line *line = as->lines.items; line < as->lines.items + as->lines.count; line++) {
        if (!starts_file(line->text)) {
            program->files.items[program->files.count - 1].line_count++;
            continue;
        }
        if (program->files.count == MOST_FILES) {
            program_refuse(program, "too-many-files", line->number, 1, 0)->high = MOST_FILES;
            return false;
        }
        const char *name = arena_copy(
            &program->arena, span_between(line->text + strlen(MARK), strrchr(line->text, '"')));
        *APPEND(&program->arena, program->files) = (SourceFile){name, line->number + 1};
        line->text += strlen(line->text);
    }
    return true;
}

int file_of_line(const Program *program, int line) {
    int file = 0;
    while (file + 1 < program->files.count && program->files.items[file + 1].first_line <= line)
        file++;
    return file;
}

bool file_holds_bytes(const Assembly *as, int file) {
    const SourceFile *own = &as->program->files.items[file];
    return own->line_count > 0 &&
           span_is(setting_name(as->lines.items[own->first_line - 1].text), "bytes");
}

// ---- Names

enum { MOST_FOLDERS = 32 };

typedef struct {
    int count;
    Span parts[MOST_FOLDERS];
} Path;

static void path_follow(Path *path, Span text) {
    for (const char *at = text.start; at < span_end(text); at++) {
        const char *start = at;
        while (at < span_end(text) && !strchr("/\\:", *at)) at++;
        Span part = span_between(start, at);
        if (span_is(part, "..")) {
            path->count -= path->count > 0;
        } else if (part.length > 0 && !span_is(part, ".") && path->count < MOST_FOLDERS) {
            path->parts[path->count++] = part;
        }
    }
}

// Some assemblers add an ending of their own.
static bool is_with_ending(Span part, Span name) {
    return part.length > name.length && part.start[name.length] == '.' &&
           same_letters((Span){part.start, name.length}, name);
}

// Files are often handed over without their folders, so the last part of a name is enough. The more
// else the two paths share, the better. 0 if it is another file.
static int likeness(const Path *own, const Path *wanted) {
    if (own->count == 0 || wanted->count == 0) return 0;
    Span name = wanted->parts[wanted->count - 1];
    bool is_named = same_letters(own->parts[own->count - 1], name);
    if (!is_named && !is_with_ending(own->parts[own->count - 1], name)) return 0;
    int shorter = own->count < wanted->count ? own->count : wanted->count;
    int tail = 1;
    int head = 0;
    while (tail < shorter &&
           same_letters(own->parts[own->count - 1 - tail], wanted->parts[wanted->count - 1 - tail]))
        tail++;
    while (head < shorter && same_letters(own->parts[head], wanted->parts[head])) head++;
    return ((is_named * MOST_FOLDERS + tail) * MOST_FOLDERS + head) * MOST_FOLDERS - own->count;
}

// "name", 'name', <name>, ASxxxx's /name/, or the name alone.
static Span name_at(const char *at) {
    const char *close = *at == '<' ? strchr(at, '>') : is_quote(*at) ? strchr(at + 1, *at) : NULL;
    return close ? span_between(at + 1, close) : field_at(at);
}

int file_included(const Assembly *as, int from, const char *operand, Span *name) {
    const Program *program = as->program;
    *name = name_at(operand);
    if (program->files.count == 0) return NO_FILE;
    Path wanted = {0};
    path_follow(&wanted, span_of(program->files.items[from].name));
    path_follow(&wanted, span_of(".."));
    path_follow(&wanted, *name);
    int best = NO_FILE;
    for (int i = 0, best_likeness = 0; i < program->files.count; i++) {
        Path own = {0};
        path_follow(&own, span_of(program->files.items[i].name));
        int found = likeness(&own, &wanted);
        if (found <= best_likeness) continue;
        // lib/io.asm, named in io.asm, is no cycle but a file that is missing.
        if (i == from && (own.count != wanted.count ||
                          !same_letters(own.parts[own.count - 1], wanted.parts[own.count - 1])))
            continue;
        best = i;
        best_likeness = found;
    }
    return best;
}

// ---- Modules

static void reach(const Assembly *as, int file, bool *is_reached) {
    if (is_reached[file]) return;
    is_reached[file] = true;
    for (int i = 0; i < as->program->inclusions.count; i++) {
        if (as->program->inclusions.items[i].from == file)
            reach(as, as->program->inclusions.items[i].to, is_reached);
    }
}

void files_choose_modules(Assembly *as) {
    bool is_included[MOST_FILES] = {0};
    bool is_reached[MOST_FILES] = {0};
    for (int i = 0; i < as->program->inclusions.count; i++)
        is_included[as->program->inclusions.items[i].to] = true;
    // The second round is for files that only include each other, so that the cycle gets its error.
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < as->program->files.count; i++) {
            if (is_reached[i] || (round == 0 && is_included[i])) continue;
            as->program->files.items[i].is_module = true;
            reach(as, i, is_reached);
        }
    }
}

bool module_has_origin(const Assembly *as, int module) {
    if (as->program->files.count == 0) return as->has_origin;
    bool is_reached[MOST_FILES] = {0};
    reach(as, module, is_reached);
    for (int i = 0; i < as->program->files.count; i++) {
        const SourceFile *file = &as->program->files.items[i];
        for (int line = 0; is_reached[i] && line < file->line_count; line++) {
            Opening opening = opening_of(as->lines.items[file->first_line - 1 + line].text);
            if (keyword_has_trait(keyword_find(as, opening.first), SETS_ORIGIN) ||
                keyword_has_trait(keyword_find(as, opening.second), SETS_ORIGIN))
                return true;
        }
    }
    return false;
}

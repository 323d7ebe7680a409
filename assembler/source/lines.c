#include "assembler/source/lines.h"

#include "assembler/support/scan.h"

enum { LEFT_GUILLEMET = 0xAB, RIGHT_GUILLEMET = 0xBB };

static bool is_odd_space(uint32_t code) {
    return code == '\f' || code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F ||
           code == 0x205F || code == 0x3000;
}

// What was typed where this character now stands, or NULL if it is just itself.
static const char *typed_for(uint32_t code, char spare[2]) {
    static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl"};
    if (is_odd_space(code)) return " ";
    if ((code >= 0x200B && code <= 0x200F) || (code >= 0x202A && code <= 0x202E)) return "";
    if (code == 0xAD || code == 0x2060 || code == 0xFEFF) return "";
    if ((code >= 0x2018 && code <= 0x201B) || code == 0x2032 || code == 0xB4) return "'";
    if ((code >= 0x201C && code <= 0x201F) || code == 0x2033) return "\"";
    if (code == LEFT_GUILLEMET || code == RIGHT_GUILLEMET) return "\"";
    if ((code >= 0x2010 && code <= 0x2015) || code == 0x2212) return "-";
    if (code == 0x2217) return "*";
    if (code >= 0xFB00 && code <= 0xFB04) return ligatures[code - 0xFB00];
    if (code < 0xFF01 || code > 0xFF5E) return NULL;
    spare[0] = (char)(code - 0xFF01 + '!'); // full-width forms
    return spare;
}

// French word processors put a non-breaking space inside each guillemet.
static bool pads_guillemet(uint32_t previous, uint32_t code, const char *next) {
    return code != '\f' && is_odd_space(code) &&
           (previous == LEFT_GUILLEMET || utf8_next(&next) == RIGHT_GUILLEMET);
}

// The one character for a letter and a combining accent, or 0. Text copied from a PDF file or a
// Mac can have the two apart. These are the accents of Latin-1, whose capitals lie 32 lower.
static uint32_t accented(uint32_t letter, uint32_t accent) {
    static const struct {
        uint16_t accent;
        const char *letters;
        const char *small_forms;
    } accents[] = {
        {0x300, "aeiou", "\xE0\xE8\xEC\xF2\xF9"},
        {0x301, "aeiouy", "\xE1\xE9\xED\xF3\xFA\xFD"},
        {0x302, "aeiou", "\xE2\xEA\xEE\xF4\xFB"},
        {0x303, "ano", "\xE3\xF1\xF5"},
        {0x308, "aeiouy", "\xE4\xEB\xEF\xF6\xFC\xFF"},
        {0x30A, "a", "\xE5"},
        {0x327, "c", "\xE7"},
    };
    if (accent < 0x300 || letter > 'z' || !is_letter((char)letter)) return 0;
    if (letter == 'Y' && accent == 0x308) return 0x178; // the one capital that lies elsewhere
    for (size_t i = 0; i < COUNT(accents); i++) {
        const char *found = strchr(accents[i].letters, (int)letter | 0x20);
        if (accent != accents[i].accent || !found) continue;
        return (uint8_t)accents[i].small_forms[found - accents[i].letters] -
               (letter < 'a' ? 32 : 0);
    }
    return 0;
}

// No replacement is longer than its UTF-8, so this can work in place.
static Origin *clean(Arena *arena, char *line) {
    Origin *origins = arena_allocate(arena, (strlen(line) + 1) * sizeof *origins);
    int length = 0;
    int column = 1;
    uint32_t previous = 0;
    for (const char *at = line; *at;) {
        const char *start = at;
        char spare[2] = {0};
        uint32_t code = utf8_next(&at);
        const char *typed = pads_guillemet(previous, code, at) ? "" : typed_for(code, spare);
        Span kept = typed ? span_of(typed) : span_between(start, at);
        uint32_t joined = accented(previous, code);
        if (joined) { // in place of the letter, which has been copied already
            origins[length] = origins[length - 1];
            length = (int)(utf8_put(line + length - 1, joined) - line);
        }
        for (int i = 0; !joined && i < kept.length; i++) {
            origins[length] = (Origin){column, typed ? code : 0};
            line[length++] = kept.start[i];
        }
        column += code > 0xFFFF ? 2 : 1;
        previous = code;
    }
    origins[length].column = column;
    line[length] = '\0';
    return origins;
}

Lines lines_split(Arena *arena, Text *text) {
    Lines lines = {0};
    for (const char *at = text->utf8; *at && lines.capacity <= MOST_LINES; at++) {
        lines.capacity += *at == '\n' || at[1] == '\0';
    }
    lines.items = arena_allocate(arena, lines.capacity * sizeof *lines.items);

    for (char *at = text->utf8; lines.count < lines.capacity; at++) {
        char *start = at;
        bool plain = true;
        for (; *at && *at != '\n'; at++) plain = plain && is_ascii(*at) && *at != '\f';
        *at = '\0';
        lines.items[lines.count] = (Line){
            .text = start,
            .whole = start,
            .origins = plain ? NULL : clean(arena, start),
            .number = lines.count + 1,
            .listed_address = -1,
        };
        lines.count++;
    }
    return lines;
}

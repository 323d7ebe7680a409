#include "assembler/source/paste.h"

#include "assembler/source/keywords.h"
#include "assembler/source/opening.h"

static Span token_at(const char *at) { return field_at(skip_blanks(at)); }

// "1000:" and "12." count as numbers too.
static Span without_mark(Span token) {
    bool marked = token.length > 1 && strchr(":.)|", token.start[token.length - 1]);
    return (Span){token.start, token.length - marked};
}

// ---- Line numbers

static const char *after_line_number(const char *text) {
    Span first = token_at(text);
    bool numbered = all_digits(without_mark(first), 10);
    const char *source = numbered ? span_end(first) : text;
    if (numbered && *skip_blanks(source) == '|') source = skip_blanks(source) + 1;
    return source;
}

// Numeric local labels look the same, but they repeat and most lines have none.
static bool is_numbered(const Assembly *as) {
    int numbered = 0;
    int unnumbered = 0;
    int out_of_order = 0;
    int previous = -1;
    for (int i = 0; i < as->lines.count && 5 * unnumbered <= as->lines.count; i++) {
        const char *text = as->lines.items[i].text;
        Span first = without_mark(token_at(text));
        if (!all_digits(first, 10)) {
            unnumbered += !at_comment(skip_blanks(text));
            continue;
        }
        numbered++;
        out_of_order += digits_value(first, 10) <= previous;
        previous = digits_value(first, 10);
    }
    return numbered >= 2 && 5 * (unnumbered + out_of_order) <= numbered;
}

// ---- Listings

// What stands to the left of one line's source.
typedef struct {
    const char *source;
    int address;    // -1 if none
    bool has_bytes; // after the address
} Prefix;

// A cycle count such as [ 5], (4+1) or 5/6, or the "( file):00012" of lwasm. Returns its end.
static const char *after_annotation(Span token) {
    const char *at = token.start;
    if (*at == '(' || *at == '[') {
        const char *close = at;
        while (*close && *close != ')' && *close != ']' && close - at < 80) close++;
        if (*close == ')' && close[1] == ':') return span_end(word_at(close + 2));
        bool count = *close && at + 1 + strspn(at + 1, " 0123456789+/") == close;
        return count ? close + 1 : NULL;
    }
    bool count = token.length > 0 && (int)strspn(at, "0123456789+/") == token.length;
    return count ? span_end(token) : NULL;
}

// ADDA, FCB and DEC are hex numbers too. DB is more often a byte, unless it is the last chance.
static bool is_operation(const Assembly *as, Span token) {
    if (!keyword_find(as, token)) return false;
    Span next = field_after(token);
    if (token.length > 2) return true;
    for (int i = 0; i < 8 && next.length > 0; i++, next = field_after(next)) {
        if (keyword_find(as, next)) return false;
        if (!all_digits(next, 16) && !keyword_find(as, field_after(next))) break;
    }
    return true;
}

// A label such as FACE or A1 is told from a byte by the wider gap before it.
static bool is_hex_label(const Assembly *as, Span token, int gap, int previous_gap) {
    Span next = field_after(token);
    bool last = next.length == 0 || keyword_find(as, next);
    return is_letter(token.start[0]) && last && gap >= 2 && gap != previous_gap;
}

enum { TAB_GAP = 3, WIDE_GAP = 6 };

static Prefix listing_prefix(const Assembly *as, const char *text) {
    Prefix prefix = {text, -1, false};
    bool past_bytes = false; // a count of cycles or a line number has followed them
    for (int previous_gap = 0, count = 0;; count++) {
        Span token = token_at(prefix.source);
        Span digits = without_mark(token);
        if (digits.start[0] == '$') digits = span_from(digits, 1);
        int gap = *prefix.source == '\t' ? TAB_GAP : (int)(token.start - prefix.source);
        const char *annotation_end = after_annotation(token);

        if (!all_digits(digits, 16)) {
            if (!annotation_end) return prefix;
            prefix.source = annotation_end;
            past_bytes = prefix.has_bytes;
            if (token.start[0] == '(' && annotation_end[-1] != ')') return prefix;
            continue;
        }
        // With four digits and no bytes so far, an earlier "address" was really a line number.
        Span next = field_after(token);
        bool follows_number = count == 1 && all_digits(token_at(text), 10) && gap < WIDE_GAP &&
                              all_digits(next, 16) && next.length % 2 == 0;
        bool is_address =
            digits.length == 4 && !prefix.has_bytes && (prefix.address < 0 || follows_number);
        bool followed_by_bytes = next.length % 2 == 0 && all_digits(next, 16);
        if (is_operation(as, token) && !(is_address && followed_by_bytes)) return prefix;
        bool first_byte =
            prefix.address >= 0 && !prefix.has_bytes && digits.length % 2 == 0 && gap < WIDE_GAP;
        bool has_colon = span_end(token)[-1] == ':';
        bool odd = digits.length % 2 == 1;
        bool no_byte =
            has_colon || odd || past_bytes || (prefix.address < 0 && is_operation(as, next));
        if (no_byte && !is_address && is_letter(token.start[0])) return prefix;
        if (!is_address && !first_byte && is_hex_label(as, token, gap, previous_gap)) return prefix;

        past_bytes = past_bytes || (prefix.has_bytes && (odd || gap >= WIDE_GAP));
        if (is_address) prefix.address = digits_value(digits, 16);
        if (first_byte && !is_address) prefix.has_bytes = true;
        prefix.source = span_end(token);
        previous_gap = gap;
    }
}

static const Keyword *operation_in(const Assembly *as, const char *source) {
    Opening opening = opening_of(source);
    const Keyword *first = opening.has_colon ? NULL : keyword_find(as, opening.first);
    return first ? first : keyword_find(as, opening.second);
}

// 1 for a line that opens a macro, a repeat or a conditional, and -1 for one that closes it.
static int nesting_of(const Assembly *as, const Keyword *keyword, const char *source) {
    if (!keyword->directive) return 0;
    bool is_label = keyword_find(as, token_at(source)) && // IF LDAA count
                    keyword_find(as, field_after(token_at(source)));
    bool opens = keyword_has_trait(keyword, OPENS_BLOCK) && !is_label;
    if (opens || keyword_has_trait(keyword, OPENS_BODY)) return 1;
    return -keyword_has_trait(keyword, CLOSES_BLOCK | CLOSES_BODY);
}

// In a listing, the instructions have bytes beside them, unless they are in a macro or skipped.
static bool is_listing(const Assembly *as) {
    enum { SAMPLE = 200 };
    int listed = 0;
    int unlisted = 0;
    int depth = 0;
    bool has_macros = false;
    for (int i = 0; i < as->lines.count && listed + unlisted < SAMPLE; i++) {
        Prefix prefix = listing_prefix(as, as->lines.items[i].text);
        const Keyword *keyword = operation_in(as, prefix.source);
        if (at_comment(skip_blanks(prefix.source))) continue;
        listed += prefix.has_bytes && (keyword || has_macros);
        if (!keyword) continue;
        unlisted += !prefix.has_bytes && keyword->any_row && depth <= 0;
        depth += nesting_of(as, keyword, prefix.source);
        has_macros = has_macros || keyword_has_trait(keyword, OPENS_BODY);
    }
    return listed > 2 * unlisted;
}

static bool starts_symbol_table(const char *text) {
    Span first = token_at(text);
    Span second = field_after(first);
    if (span_is(first, "Symbol") || span_is(first, "Area")) {
        return span_is(without_mark(second), "Table");
    }
    return span_is(without_mark(first), "Symbols") && second.length == 0;
}

// Page headings, and the wrapped ends of long comments.
static bool is_page_furniture(const char *text) {
    if (text[0] == '.' && is_blank(text[1]) && *skip_blanks(text + 1) != '=') return true;
    if (strstr(text, "[16-Bits]")) return true;
    Span words[3] = {{text, 0}, {text, 0}, {text, 0}};
    for (Span token = token_at(text); token.length > 0; token = field_after(token)) {
        words[0] = words[1];
        words[1] = words[2];
        words[2] = token;
    }
    bool unnumbered = !all_digits(token_at(text), 16) && !at_comment(skip_blanks(text));
    return unnumbered && words[0].length > 0 && span_is(words[1], "page") &&
           all_digits(without_mark(words[2]), 10);
}

// ---- Both

static int column_of(const Line *line, const char *at) {
    int column = 0;
    for (const char *c = line->whole; c < at; c++) column += *c == '\t' ? 8 - column % 8 : 1;
    return column;
}

// A label such as 1 is stripped like a count of cycles, but it stands where the source starts.
static bool lost_numeric_label(const Line *line, int margin) {
    if (line->text - line->whole < 2 || !is_blank(line->text[-2]) || !is_digit(line->text[-1])) {
        return false;
    }
    int column = column_of(line, line->text - 1);
    return column == margin || column == margin - 1;
}

// The leftmost source is the margin, give or take the width of a line number.
static void restore_margin(Assembly *as) {
    enum { SLACK = 2 };
    int margin = MOST_INPUT_BYTES;
    for (int i = 0; i < as->lines.count; i++) {
        const Line *line = &as->lines.items[i];
        int column = column_of(line, skip_blanks(line->text));
        if (line->text != line->whole && *skip_blanks(line->text) && column < margin)
            margin = column;
    }
    for (int i = 0; i < as->lines.count; i++) {
        Line *line = &as->lines.items[i];
        const char *first = skip_blanks(line->text);
        if (lost_numeric_label(line, margin) && keyword_find(as, token_at(first))) {
            line->text--;
        } else if (column_of(line, first) <= margin + SLACK) {
            line->text = first;
        }
    }
}

// A page may indent a whole program. Its labels then share a column to the left of its code.
static void remove_indentation(Assembly *as) {
    int margin = MOST_INPUT_BYTES;
    int label_column = MOST_INPUT_BYTES;
    int code_column = MOST_INPUT_BYTES;
    for (int i = 0; i < as->lines.count && margin > 0; i++) {
        const Line *line = &as->lines.items[i];
        if (at_comment(skip_blanks(line->text))) continue;
        Opening opening = opening_of(line->text);
        int column = column_of(line, opening.first.start);
        const Keyword *first = opening.has_colon ? NULL : keyword_find(as, opening.first);
        bool labelled = opening.has_colon || keyword_find(as, opening.second);
        bool is_code = first && !(first->directive && (labelled || opening.second.length == 0));
        if (column < margin) margin = column;
        if (is_code && column < code_column) code_column = column;
        if (labelled && column < label_column) label_column = column;
    }
    if (margin == 0 || label_column > margin || code_column == margin) return;
    for (int i = 0; code_column < MOST_INPUT_BYTES && i < as->lines.count; i++) {
        Line *line = &as->lines.items[i];
        const char *first = skip_blanks(line->text);
        if (column_of(line, first) == margin) line->text = first;
    }
}

static void strip_listing(Assembly *as) {
    bool in_tables = false;
    for (int i = 0; i < as->lines.count; i++) {
        Line *line = &as->lines.items[i];
        in_tables = in_tables || starts_symbol_table(line->text);
        if (in_tables || is_page_furniture(line->text)) {
            line->text += strlen(line->text);
            continue;
        }
        Prefix prefix = listing_prefix(as, line->text);
        const Keyword *keyword = operation_in(as, prefix.source);
        line->text = prefix.source;
        bool places_bytes = keyword && !keyword_has_trait(keyword, OWNS_LABEL);
        if (prefix.has_bytes && places_bytes) line->listed_address = prefix.address;
    }
}

Layout paste_strip(Assembly *as) {
    Layout layout = LAYOUT_PLAIN;
    if (is_listing(as)) {
        layout = LAYOUT_LISTING;
        strip_listing(as);
    } else if (is_numbered(as)) {
        layout = LAYOUT_NUMBERED;
        for (int i = 0; i < as->lines.count; i++) {
            as->lines.items[i].text = after_line_number(as->lines.items[i].text);
        }
    }
    layout == LAYOUT_PLAIN ? remove_indentation(as) : restore_margin(as);
    return layout;
}

#include "grader/lines/values.h"

#include "assembler/expressions/expression.h"
#include "assembler/expressions/literals.h"
#include "assembler/support/report.h"

void add_value(Assembly *as, Clause *clause, int64_t value) {
    as->work += WORK_PER_BYTE;
    *APPEND(&as->program->arena, clause->values) = value;
}

static void add_range(Assembly *as, Clause *clause, int64_t low, int64_t high) {
    while (clause->highs.count < clause->values.count)
        *APPEND(&as->program->arena, clause->highs) = EXACTLY;
    *APPEND(&as->program->arena, clause->highs) = high;
    add_value(as, clause, low);
}

Value value_up_to(Assembly *as, const char *end) {
    char *stop = (char *)end; // the line is the assembly's own copy
    char kept = *stop;
    *stop = '\0';
    Value value = data_value(as);
    *stop = kept;
    return value;
}

// Where the value at the cursor ends, if that is at the dots of a range; else NULL.
static const char *dots_after(const Assembly *as) {
    for (const char *at = as->at; !at_field_end(at) && *at != ','; at++) {
        if (at[0] == '.' && at[1] == '.') return at;
        if (at[0] == '\'' && at[1]) at += at[2] == '\'' ? 2 : 1;
    }
    return NULL;
}

// Moves the cursor past a unit, and returns its cycles; or 0 if there is none.
static int read_unit(Assembly *as) {
    static const struct {
        const char *name;
        int microseconds;
    } units[] = {{"us", 1}, {"µs", 1}, {"μs", 1}, {"ms", 1000}, {"s", 1000000}};
    const char *unit = skip_blanks(as->at);
    for (size_t i = 0; i < COUNT(units); i++) {
        const char *end =
            span_starts(span_of(unit), units[i].name) ? unit + strlen(units[i].name) : NULL;
        if (!end || !(at_field_end(end) || *end == '.')) continue;
        as->at = end;
        return units[i].microseconds * clock_megahertz(as->chip);
    }
    return 0;
}

static double read_decimal(Assembly *as) {
    double amount = 0;
    for (; is_digit(*as->at); as->at++) amount = 10 * amount + digit_value(*as->at);
    if (*as->at != '.' || !is_digit(as->at[1])) return amount;
    double place = 1;
    for (as->at++; is_digit(*as->at); as->at++) amount += digit_value(*as->at) * (place /= 10);
    return amount;
}

// In 9..11ms the unit is that of both ends, but in 900..1ms it cannot be.
static int unit_of_upper_end(Assembly *as, double lower) {
    if (strncmp(as->at, "..", 2) != 0) return 0;
    const char *dots = as->at;
    as->at += 2;
    int unit = read_decimal(as) >= lower ? read_unit(as) : 0;
    as->at = dots;
    return unit;
}

static int64_t cycles_in(double amount, int unit) {
    double cycles = amount * unit + 0.5;
    return cycles < INT32_MAX ? (int64_t)cycles : INT32_MAX;
}

// False, with the cursor unmoved, unless there is a decimal number with a unit.
static bool read_time(Assembly *as, int64_t *cycles) {
    const char *start = as->at;
    if (!is_digit(*start)) return false;
    double amount = read_decimal(as);
    int unit = read_unit(as);
    if (!unit) unit = unit_of_upper_end(as, amount);
    if (!unit) as->at = start;
    *cycles = cycles_in(amount, unit);
    return unit != 0;
}

// Such as 5sec, 1ns or 1,5ms. Other letters may be those of a number, as in 10H.
static void check_unit(Assembly *as) {
    const char *dots = dots_after(as);
    Span time = dots ? span_between(as->at, dots) : field_at(as->at);
    size_t digits = strspn(time.start, "0123456789.,");
    const char *end = span_end(time);
    if (!is_digit(*time.start) || time.start + digits >= end) return;
    Span unit = span_between(time.start + digits, end);
    static const char *const others[] = {"ns",   "us",   "ms",  "s", "sec", "secs",
                                         "msec", "usec", "min", "m", "hz",  "khz"};
    for (size_t i = 0; i < COUNT(others); i++) {
        if (span_is(unit, others[i])) error(as, time, "unknown-unit");
    }
}

static bool counts_cycles(Subject subject) {
    return subject == SUBJECT_CYCLES || subject == SUBJECT_PERIOD || subject == SUBJECT_HIGH ||
           subject == SUBJECT_TIME;
}

static int64_t highest_of(const Clause *clause) {
    if (clause->subject == SUBJECT_MILLIVOLTS) return SUPPLY_MILLIVOLTS;
    return clause->bits == 32 && clause->subject != SUBJECT_REGISTER ? INT32_MAX
                                                                     : clause_modulus(clause) - 1;
}

// It may be negative.
static int64_t read_number(Assembly *as, const Clause *clause) {
    int64_t cycles = 0;
    if (counts_cycles(clause->subject) && read_time(as, &cycles)) return cycles;
    if (counts_cycles(clause->subject)) check_unit(as);
    const char *dots = dots_after(as);
    Value value = dots ? value_up_to(as, dots) : data_value(as);
    int64_t high = highest_of(clause);
    bool has_sign = high == 0xFF || high == 0xFFFF;
    if (high <= INT32_MAX)
        check_range(as, &value, has_sign ? (int32_t) ~(high / 2) : 0, (int32_t)high, "bad-amount");
    int unit =
        counts_cycles(clause->subject) && value.number >= 0 ? read_unit(as) : 0; // as in PAUSE ms
    return unit ? cycles_in(value.number, unit) : value.number;
}

int64_t read_cycles(Assembly *as) {
    return read_number(as, &(Clause){.subject = SUBJECT_TIME, .bits = 32});
}

// A range from a negative number is kept from its two's complement on, and so runs over the top.
static void read_value(Assembly *as, Clause *clause) {
    const char *start = as->at;
    bool is_given = clause->role == ROLE_GIVEN;
    bool is_open = *as->at == '?' && (at_field_end(as->at + 1) || as->at[1] == ',');
    bool is_random = is_open || (*as->at == '?' && dots_after(as));
    as->at += is_random;
    if (is_open) {
        add_range(as, clause, 0, is_given ? highest_of(clause) : AS_MODEL);
        return;
    }
    int64_t low = read_number(as, clause);
    int64_t kept = low & (clause_modulus(clause) - 1);
    if (strncmp(as->at, "..", 2) != 0 || as->statement_failed) {
        add_value(as, clause, kept);
        return;
    }
    as->at += 2;
    int64_t high = read_number(as, clause);
    Span range = span_between(start, as->at);
    if (high < low) error(as, range, "range-order");
    if (is_random != is_given) error(as, range, is_given ? "range-not-random" : "random-expected");
    if (!is_given && (clause->comparison != IS_EQUAL || clause->subject == SUBJECT_SEQUENCE))
        error(as, range, "only-equals");
    int64_t width = high - low < highest_of(clause) ? high - low : highest_of(clause);
    add_range(as, clause, kept, kept + width);
}

static void read_string(Assembly *as, Clause *clause) {
    Span opening = span_of(as->at++);
    while (*as->at && *as->at != '"') add_value(as, clause, escaped_byte(as));
    if (*as->at) {
        as->at++;
    } else {
        error(as, opening, "unclosed-string")->other = "\"";
    }
}

void read_values(Assembly *as, Clause *clause, bool takes_list) {
    do {
        bool is_text = takes_list && clause->bits == 8 && *as->at == '"';
        is_text ? read_string(as, clause) : read_value(as, clause);
    } while (takes_list && *as->at == ',' && accept_comma(as));
}

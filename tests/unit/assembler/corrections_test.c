// A correction is a whole line that assembles and does what was meant; or else none is offered.
#include "tests/unit/support/assembly_checks.h"

// Of a source with one diagnostic.
typedef struct {
    const char *source;
    Chip chip;
    const char *line; // after the first fix; NULL if there must be none
} Correction;

// clang-format off
static const Correction MNEMONICS[] = {
    {" INCX", CHIP_6809, " LEAX 1,X"},
    {" INCX", CHIP_HC11, " INX"},
    {"next DECY ; count down| BNE next", CHIP_6809, "next LEAY -1,Y ; count down"},
    {"next\tdecy| bne next", CHIP_HC11, "next\tdey"},
    {" INCD", CHIP_6809, " ADDD #1"},
    {" CLRX", CHIP_HC11, " LDX #0"},
    {" XORA #$0F", CHIP_6809, " EORA #$0F"},
    {" PUSH A,B", CHIP_6809, " PSHS A,B"},
    {" POPA", CHIP_HC11, " PULA"},
    {"sub CALL sub", CHIP_6809, "sub JSR sub"},
    {"top JNZ top", CHIP_HC11, "top BNE top"},

    {" INCU", CHIP_HC11},     // it has no U
    {" ADDX #2", CHIP_6809},  // ADDA and ADDD work on other registers
    {" MOV A,B", CHIP_6809},
    {" XORA", CHIP_6809},     // EORA would lack its operand
    {" INC #1", CHIP_6809},   // INC 1 would change a byte of memory
};

static const Correction TYPING[] = {
    {" LDAB 0.Y", CHIP_HC11, " LDAB 0,Y"},
    {" LDA O,X", CHIP_6809, " LDA 0,X"},
    {" TFR A B", CHIP_6809, " TFR A,B"},
    {"mask ANDA $#F0 ; high half", CHIP_6809, "mask ANDA #$F0 ; high half"},
    {" LDA %#101", CHIP_6809, " LDA #%101"},
    {" LDA ##5", CHIP_6809, " LDA #5"},
    {" LDX #$$2000", CHIP_6809, " LDX #$2000"},
    {" LDA 1,,X", CHIP_6809, " LDA 1,X"},
    {"top BRA #top", CHIP_6809, "top BRA top"},
    {" ORG $300|level FCB 1| LDB #level", CHIP_6809, " LDB level"},
    {" INC cuont ; déjà|count RMB 1", CHIP_6809, " INC count ; déjà"},
    {"STA#total|total RMB 1", CHIP_6809, "STA total"}, // STAtotal would be a label
    {" CLR#$40", CHIP_6809, " CLR $40"},
    {"top BRA#top", CHIP_6809, "top BRA top"},
    {" LDB#4,U", CHIP_6809, " LDB 4,U"},
    {" CLRA#7", CHIP_6809, " CLRA"},
    {"base=C000", CHIP_6809, "base=$C000"},

    {" STA $#F0", CHIP_6809},  // no store is immediate
    {" LDA $#1F0", CHIP_6809}, // nor does this fit in a byte
};

static const SourceSlip WARNINGS[] = {
    {" LDA #«00000101»", CHIP_6809, "binary-without-percent", WARNED, "%00000101"},
    {" FDB «0000000000010000»", CHIP_6809, "binary-without-percent", WARNED, "%0000000000010000"},
    {"PORTB EQU «1004»| STAA PORTB", CHIP_HC11, "register-in-decimal", WARNED, "$1004"},
    {"REGBASE EQU «1000»| LDX #REGBASE", CHIP_HC11, "register-in-decimal", WARNED, "$1000"},
    {" CMPA «'A'»", CHIP_6809, "character-as-address", WARNED, "#'A'"},
    {" LDAA «'0»", CHIP_HC11, "character-as-address", WARNED, "#'0"},
    {" ORG $40|count FCB 5| LDB #«count»", CHIP_6809, "address-of-variable", WARNED, "count"},
    {" PSHS A «B X»", CHIP_6809, "list-without-comma", WARNED, ",B,X"},
    {" PULS A «B,X»", CHIP_6809, "list-without-comma", WARNED, ",B,X"},
};

static const Correction SOUND[] = {
    {" LDA #%00000101| LDA #101| LDA #00000001| LDA #00000000| FQB 10000000", CHIP_6809},
    {"DELAY EQU 1000|YEAR EQU 1004|PORTB EQU $1004|PORTA EQU 4096| NOP", CHIP_HC11},
    {"PORTB EQU 1004| NOP", CHIP_6809},
    {" CMPA #'A| LDA 'A,X| STA 'A", CHIP_6809},
    {" ORG $40|table FCB 1,2|count FCB 5|size EQU 5| LDB #table| LDX #count| LDB #size| LDB #count-table", CHIP_6809},
    {" PSHS A A is saved| PSHS A,B B too| PULS X X", CHIP_6809},
};
// clang-format on

static void is_corrected(void **state) {
    const Correction *row = *state;
    const Program *program = read_source(row->chip, row->source);
    assert_int_equal(program->diagnostics.count, 1);
    const Diagnostic *found = program->diagnostics.items;
    assert_string_equal(found->fix_count ? found->fixes[0].line : "none",
                        row->line ? row->line : "none");
}

static void draws_no_word(void **state) {
    const Correction *row = *state;
    assert_string_equal(diagnostic_codes(read_source(row->chip, row->source)), "");
}

static void each_line_is_proved_by_itself(void **state) {
    (void)state;
    const Program *program = read_source(CHIP_6809, " LDA $#F0| STA $#F0| INCX");
    const Diagnostic *all = program->diagnostics.items;
    assert_int_equal(program->diagnostics.count, 3);
    assert_string_equal(all[0].fixes[0].line, " LDA #$F0");
    assert_int_equal(all[1].fix_count, 0);
    assert_string_equal(all[2].fixes[0].line, " LEAX 1,X");
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(each_line_is_proved_by_itself)};
    return RUN_TABLE(MNEMONICS, is_corrected) + RUN_TABLE(TYPING, is_corrected) +
           RUN_TABLE(WARNINGS, is_diagnosed) + RUN_TABLE(SOUND, draws_no_word) +
           cmocka_run_group_tests(tests, NULL, NULL);
}

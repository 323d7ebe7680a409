// The lines that check a program: `;! case`, `given` and `expect`.
#include "tests/unit/support/assembly_checks.h"

typedef struct {
    const char *name;
    const char *source;
    s68_stop stop;
    const char *subject; // of the first mismatch, if there is one
    int expected, actual;
} Check;

#define STORE_AND_PRINT "| LDA #$41| STA $40| STA $FF00| SWI"
#define CONVERT_PE1 \
    "| ORG $C000| LDAA #$80| STAA $1039| LDAB #50|w DECB| BNE w| LDAA #1| STAA $1030|p TST " \
    "$1030| BPL p| LDAA $1031| SWI"

// clang-format off
static const Check CHECKS[] = {
    {"a subroutine by itself", ";! given PC=twice A=4|;! expect A=8| SWI|twice ASLA| RTS", S68_END_RETURN},
    {"keys", ";! given input=\"7\\r\"|;! expect A='7 B=13| LDA $FF02| LDB $FF02| SWI", S68_END_SWI},
    {"switches", ";! given port.SW=$A5|;! expect port.LED=$A5 pin.LED1=0| LDA $FF05| STA $FF04| SWI", S68_END_SWI},
    {"one switch", ";! given port.SW=0 pin.SW2=1|;! expect A=4| LDA $FF05| SWI", S68_END_SWI},
    {"half the supply is half the range", ";! cpu hc11|;! given millivolts.PE1=2500|;! expect A=$80" CONVERT_PE1, S68_END_SWI},
    {"the asxxxx style, and a star", "*! given A=0x10 B=2|*! expect A=17 output=\"\\n\" ; both| .area X| inca| ldb #10| stb 0xFF00| swi", S68_END_SWI},
    {"all that holds", ";! expect B=0 A>=$41 A<$42 A<>0 A==65 cycles<=11 steps>2 bytes=8" STORE_AND_PRINT, S68_END_SWI},

    {"a register", ";! expect A=2" STORE_AND_PRINT, S68_END_SWI, "A", 2, 0x41},
    {"a flag", ";! expect cc.Z=1" STORE_AND_PRINT, S68_END_SWI, "cc.Z", 1, 0},
    {"the second of two bytes", ";! expect [$40]=$41,1" STORE_AND_PRINT, S68_END_SWI, "[$40]", 1, 0},
    {"a word", ";! expect word[$40]=0" STORE_AND_PRINT, S68_END_SWI, "word[$40]", 0, 0x4100},
    {"other text", ";! expect output=\"B\"" STORE_AND_PRINT, S68_END_SWI, "output", 'B', 'A'},
    {"too little text", ";! expect output=\"AB\"" STORE_AND_PRINT, S68_END_SWI, "output", 'B', -1},
    {"too much text", ";! expect output=\"\"" STORE_AND_PRINT, S68_END_SWI, "output", -1, 'A'},
    {"cycles", ";! expect cycles<=3" STORE_AND_PRINT, S68_END_SWI, "cycles", 3, 11},
    {"steps", ";! expect steps>3" STORE_AND_PRINT, S68_END_SWI, "steps", 3, 3},
    {"bytes", ";! expect bytes<7" STORE_AND_PRINT, S68_END_SWI, "bytes", 7, 8},
    {"a value to avoid", ";! expect X!=0" STORE_AND_PRINT, S68_END_SWI, "X", 0, 0},

    // A program that does not end fails, whatever it has computed.
    {"an endless loop", ";! expect A=0|l MUL| BRA l", S68_LIMIT},
    {"a key that is not given", ";! expect A=0| LDB $FF02", S68_WAITS_FOR_KEY},
    {"a wild jump", ";! expect A=0| JMP $5000", S68_MISTAKE},
    {"a long run that is expected", ";! expect cycles>11000000| LDU #12|o LDX #0|i MUL| LEAX -1,X| BNE i| LEAU -1,U| CMPU #0| BNE o| SWI", S68_END_SWI},
};

static const SourceSlip FAULTY[] = {
    {";! «given»| SWI", CHIP_6809, "missing-clause"},
    {";! given «sum»=5| SWI", CHIP_6809, "unknown-subject"},
    {";! given «W»=5| SWI", CHIP_6809, "unknown-subject"},
    {";! given cc.«X»=1| SWI", CHIP_6809, "unknown-flag"},
    {";! given «A»| SWI", CHIP_6809, "missing-comparison"},
    {";! given A=«256»| SWI", CHIP_6809, "bad-amount"},
    {";! given cc.C=«2»| SWI", CHIP_6809, "bad-amount"},
    {";! given «A<5»| SWI", CHIP_6809, "only-equals"},
    {";! given «cycles»=5| SWI", CHIP_6809, "cannot-give"},
    {";! given A=1«,2»| SWI", CHIP_6809, "text-after-clause"},
    {";! given pin.«PZ1»=1| SWI", CHIP_6809, "unknown-lab-pin"},
    {";! given «word[$FFFF]»=1| SWI", CHIP_6809, "values-past-end"},
    {";! expect «input»=\"a\"| SWI", CHIP_6809, "cannot-expect"},
    {";! expect output=«\"a»| SWI", CHIP_6809, "unclosed-string"},
    {";! expect «[0]<1,2»| SWI", CHIP_6809, "only-equals"},
    {";! expect «[»5| SWI", CHIP_6809, "unclosed-bracket"},
    {";! expect [«sum»]=1| SWI", CHIP_6809, "unknown-symbol"},
    {";! «expcet» A=1| SWI", CHIP_6809, "unknown-setting", WARNED, "expect"},
    {";! given millivolts.«PE2»=100| SWI", CHIP_HC11, "no-potentiometer"},
    {";! given millivolts.PE1=«5001»| SWI", CHIP_HC11, "bad-amount"},
};
// clang-format on

static void gets_its_verdict(void **state) {
    const Check *row = *state;
    const Program *program = assembled(CHIP_6809, row->source);
    s68_verdict verdict;
    assert_true(s68_run_case(started_with(program), program, 0, &verdict));
    assert_int_equal(verdict.stop, row->stop);
    assert_int_equal(verdict.passed, row->stop >= S68_END_SWI && !row->subject);
    if (!verdict.passed)
        assert_string_equal(verdict.failure, row->subject ? "mismatch" : "unfinished");
    if (row->subject) assert_string_equal(verdict.subject, row->subject);
    assert_int_equal(verdict.expected, row->subject ? row->expected : -1);
    assert_int_equal(verdict.actual, row->subject ? row->actual : -1);
}

static void a_given_above_the_first_case_applies_to_an_ordinary_run(void **state) {
    (void)state;
    const Program *program =
        assembled(CHIP_6809, ";! given A=-1 x=text+1 cc.C=1 [text]=\"a\\n\",0 word[$40]=$1234,5|;! "
                             "case|;! given B=9| ORG $1000| SWI|text RMB 3");
    Simulator *simulator = started_with(program);
    assert_state(simulator, "A=$FF B=0 X=$1002 CC=$51 [$1001]=$61 [$1002]=10 [$1003]=0");
    assert_state(simulator, "word[$40]=$1234 word[$42]=5");
    case_load(program, case_at(program, 0), simulator);
    assert_state(simulator, "A=$FF B=9");
}

static void a_given_counts_as_setting_and_is_still_there_after_going_back(void **state) {
    (void)state;
    Simulator *simulator = started(CHIP_6809, ";! given A=2 [n]=3| ADDA n| STA n| SWI|n RMB 1");
    s68_run(simulator, 100);
    assert_state(simulator, "A=5");
    assert_int_equal(simulator->now.machine.mistake_count, 0);
    s68_seek(simulator, 0);
    assert_state(simulator, "A=2");
}

static void a_given_knows_each_processor_and_its_bench(void **state) {
    (void)state;
    assert_state(started(CHIP_6309, ";! given Q=$FFFE0102| SWI"), "A=255 B=254 E=1 F=2");
    assert_state(started(CHIP_HC11, ";! given SP=$FF cc.X=0| SWI"), "SP=$FF CC=$90");
    const char *source = ";! device pot PE2|;! given millivolts.PE2=100| SWI";
    assert_string_equal(diagnostic_codes(read_source(CHIP_HC11, source)), "");
}

static void each_case_has_a_fresh_machine_and_the_common_expectation(void **state) {
    (void)state;
    const Program *program = assembled(
        CHIP_6809,
        ";! expect [n]=1|;! case|;! case|;! case wrong|;! given [n]=1| INC n| SWI|n FCB 0");
    Simulator *simulator = started_with(program);
    assert_int_equal(s68_case_count(program), 3);
    s68_verdict verdict;
    for (int i = 0; s68_run_case(simulator, program, i, &verdict); i++) {
        assert_string_equal(verdict.name, i < 2 ? "" : "wrong");
        assert_int_equal(verdict.passed, i < 2);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_given_above_the_first_case_applies_to_an_ordinary_run),
        TEST(a_given_counts_as_setting_and_is_still_there_after_going_back),
        TEST(a_given_knows_each_processor_and_its_bench),
        TEST(each_case_has_a_fresh_machine_and_the_common_expectation),
    };
    return RUN_TABLE(CHECKS, gets_its_verdict) + RUN_TABLE(FAULTY, is_diagnosed) +
           cmocka_run_group_tests(tests, NULL, NULL);
}

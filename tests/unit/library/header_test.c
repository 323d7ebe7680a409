// Each function of the public header does what the header says. This sees nothing but the header.
#include <string.h>

#include "step68/step68.h"
#include "tests/unit/support/testing.h"

static s68_program *program;
static s68_machine *machine;

static int clear(void **state) {
    (void)state;
    s68_program_free(program);
    s68_machine_free(machine);
    program = NULL;
    machine = NULL;
    return 0;
}

static void read_program(s68_cpu cpu, const char *source) {
    s68_program_free(program);
    program = s68_assemble(source, strlen(source), cpu);
}

static void start(s68_cpu cpu, const char *source) {
    clear(NULL);
    read_program(cpu, source);
    machine = s68_machine_new(cpu, cpu == S68_HC11 ? S68_EVB : S68_LAB);
    assert_true(s68_load(machine, program));
}

static void a_program_has_bytes_lines_and_symbols(void **state) {
    (void)state;
    read_program(S68_6809, ";! cpu hc11\nK EQU -5\n ORG $C000\nn RMB 1\ngo LDAA #7\n");
    assert_true(s68_program_ok(program));
    assert_int_equal(s68_program_cpu(program), S68_HC11);
    assert_int_equal(s68_program_entry(program), 0xC001);
    assert_int_equal(s68_program_byte(program, 0xC000), -1); // only reserved
    assert_int_equal(s68_program_byte(program, 0xC002), 7);
    assert_int_equal(s68_line_at(program, 0xC002), 5);
    assert_int_equal(s68_line_at(program, 0xC003), 0);
    int32_t value = 0;
    assert_true(s68_symbol(program, "K", &value) && value == -5);
    assert_true(s68_symbol(program, "go", &value) && value == 0xC001);
    assert_false(s68_symbol(program, "GO", &value));
}

static void columns_count_utf16_units(void **state) {
    (void)state;
    read_program(S68_6809, " NOP\n FCB \"é😀\",gone\n");
    s68_diagnostic found;
    assert_false(s68_program_ok(program));
    assert_true(s68_diagnostic_at(program, 0, &found));
    assert_string_equal(found.code, "unknown-symbol");
    assert_string_equal(found.word, "gone");
    assert_true(found.line == 2 && found.column == 12 && found.length == 4);
    assert_false(found.is_warning || found.is_in_exercise);
    assert_false(s68_diagnostic_at(program, 1, &found) || s68_diagnostic_at(program, -1, &found));
}

static void utf16_and_images_are_read_too(void **state) {
    (void)state;
    program = s68_assemble("\xFE\xFF\0 \0N\0O\0P", 10, S68_6809);
    assert_int_equal(s68_program_byte(program, s68_program_entry(program)), 0x12);
    read_program(S68_6809, ";! cpu 6309\nS104100012D9\nS9030000FC\n");
    assert_int_equal(s68_program_cpu(program), S68_6309);
    assert_int_equal(s68_program_byte(program, 0x1000), 0x12);
}

static void what_is_no_whole_instruction_is_disassembled_as_data(void **state) {
    (void)state;
    const uint8_t bytes[] = {0xB6, 0x20, 0x00};
    char text[S68_TEXT_SIZE];
    assert_int_equal(s68_disassemble(S68_HC11, bytes, 3, 0xFFFD, text), 3);
    assert_string_equal(text, "LDAA $2000");
    assert_int_equal(s68_disassemble(S68_HC11, bytes, 1, 0, text), 1);
    assert_string_equal(text, "FCB $B6");
    assert_int_equal(s68_disassemble(S68_HC11, bytes, 3, 0xFFFF, text), 1); // it would wrap round
    assert_string_equal(text, "FCB $B6");
    assert_int_equal(s68_disassemble(S68_HC11, NULL, 0, 0, text), 0);
    assert_string_equal(text, "");
}

static void any_processor_is_disassembled_as_the_6809(void **state) {
    (void)state;
    char text[S68_TEXT_SIZE];
    s68_disassemble(S68_ANY_CPU, (uint8_t[]){0x1F, 0x13}, 2, 0, text);
    assert_string_equal(text, "TFR X,U");
    s68_disassemble(S68_ANY_CPU, (uint8_t[]){0x14}, 1, 0, text); // the 6309's SEXW
    assert_string_equal(text, "FCB $14");
}

static void a_machine_takes_only_what_suits_it(void **state) {
    (void)state;
    assert_null(s68_machine_new(S68_HC11, S68_LAB));
    assert_null(s68_machine_new(S68_6309, S68_EVB));
    assert_null(s68_machine_new((s68_cpu)3, S68_BARE));
    assert_null(s68_machine_new(S68_6809, (s68_board)3));
    machine = s68_machine_new(S68_6309, S68_BARE);
    read_program(S68_HC11, " NOP");
    assert_false(s68_load(machine, program));
    read_program(S68_6309, " LDA gone");
    assert_false(s68_load(machine, program));
    read_program(S68_6809, " LDA #2\n SWI");
    assert_true(s68_load(machine, program));
    read_program(S68_6809, ""); // the machine keeps no hold on the program
    assert_int_equal(s68_step(machine, NULL), S68_RUNNING);
    assert_int_equal(s68_register(machine, S68_A), 2);
}

// The data sheet has an extended store fetch three bytes, idle for a cycle, and write.
static void a_step_tells_its_bus_cycles(void **state) {
    (void)state;
    start(S68_6809, ";! given A=9\n ORG $1000\n STA $2000\n SWI");
    s68_step_facts facts;
    assert_int_equal(s68_step(machine, &facts), S68_RUNNING);
    assert_string_equal(facts.text, "STA $2000");
    assert_true(facts.address == 0x1000 && facts.cycles == 5 && facts.bus_count == 5);
    const s68_bus_cycle *bus = facts.bus;
    assert_true(bus[0].access == S68_READ && bus[0].address == 0x1000 && bus[0].value == 0xB7);
    assert_int_equal(bus[3].access, S68_INTERNAL);
    assert_true(bus[4].access == S68_WRITE && bus[4].address == 0x2000 && bus[4].value == 9);
    assert_int_equal(s68_step(machine, &facts), S68_END_SWI);
    assert_true(s68_steps(machine) == 1 && s68_cycles(machine) == 5);

    start(S68_6309, ";! given X=$2000 Y=$3000 W=100\n TFM X+,Y+\n SWI");
    s68_step(machine, &facts);
    assert_true(facts.cycles == 6 + 3 * 100 && facts.bus_count == S68_BUS_CYCLES_KEPT);
}

static void a_breakpoint_stays_until_it_is_cleared(void **state) {
    (void)state;
    start(S68_6809, " ORG $1000\n LDA #2\n ADDA #3\n SWI");
    s68_set_breakpoint(machine, 0x1002, true);
    s68_load(machine, program);
    assert_int_equal(s68_run(machine, 100), S68_BREAKPOINT);
    assert_int_equal(s68_register(machine, S68_A), 2);
    s68_set_breakpoint(machine, 0x1002, false);
    s68_seek(machine, 0);
    assert_int_equal(s68_run(machine, 0), S68_LIMIT);
    assert_int_equal(s68_run(machine, UINT64_MAX), S68_END_SWI);
    assert_int_equal(s68_register(machine, S68_A), 5);
}

static void registers_are_those_of_the_processor(void **state) {
    (void)state;
    start(S68_6309, " NOP");
    assert_true(s68_set_register(machine, S68_Q, 0x12345678));
    assert_true(s68_set_register(machine, S68_B, 0x1FF)); // cut to its width
    assert_int_equal(s68_register(machine, S68_D), 0x12FF);
    assert_int_equal(s68_register(machine, S68_W), 0x5678);
    assert_false(s68_set_register(machine, (s68_register_name)12, 1)); // the zero of TFR
    assert_false(s68_set_register(machine, (s68_register_name)99, 1));
    start(S68_HC11, " NOP");
    assert_false(s68_set_register(machine, S68_U, 1));
    assert_int_equal(s68_register(machine, S68_U), 0);
}

static void memory_wraps_round_and_looking_disturbs_no_device(void **state) {
    (void)state;
    start(S68_6809, " LDA $FF02\n STA $FF00\n STA $FF00\n SWI");
    s68_write(machine, 0xFFFF, (uint8_t[]){1, 2}, 2);
    assert_true(s68_read(machine, 0xFFFF) == 1 && s68_read(machine, 0) == 2);
    assert_int_equal(s68_run(machine, 100), S68_WAITS_FOR_KEY);
    assert_true(s68_type(machine, "k", 1));
    s68_read(machine, 0xFF02);
    assert_int_equal(s68_run(machine, 100), S68_END_SWI);
    char text[] = "...";
    assert_int_equal(s68_output(machine, text, 1), 2);
    assert_string_equal(text, "k..");
    assert_int_equal(s68_output(machine, text, 3), 2);
    assert_string_equal(text, "kk.");
}

static void a_run_takes_4_mb_of_keys(void **state) {
    (void)state;
    static const char keys[4 * 1024 * 1024];
    start(S68_6809, " NOP");
    assert_true(s68_type(machine, keys, sizeof keys));
    assert_false(s68_type(machine, keys, 1));
}

static void an_nmi_waits_for_the_stack(void **state) {
    (void)state;
    start(S68_6809, " ORG $1000\n LDS #$4000\n NOP\nh RTI\n ORG $FFFC\n FDB h,$1000");
    assert_false(s68_interrupt(machine, S68_XIRQ) || s68_interrupt(machine, (s68_interrupt_line)9));
    assert_false(s68_interrupt(machine, S68_NMI));
    s68_step(machine, NULL);
    assert_true(s68_interrupt(machine, S68_NMI));
    s68_step_facts facts;
    s68_step(machine, &facts);
    assert_string_equal(facts.text, "");
    assert_int_equal(s68_register(machine, S68_PC), 0x1005);
    assert_int_equal(s68_register(machine, S68_S), 0x4000 - 12);
}

static void pins_go_by_name(void **state) {
    (void)state;
    start(S68_HC11, " ORG $C000\n LDAA $1000\n ANDA #3\n STAA $1004\n SWI"); // port A to port B
    assert_true(s68_set_pin(machine, "PA0", false) && s68_set_pin(machine, "PA1", true));
    s68_run(machine, 100);
    assert_true(s68_pin(machine, "PB0") == 0 && s68_pin(machine, "PB1") == 1);
    assert_true(s68_pin(machine, "PF0") == -1 && s68_pin(machine, "") == -1);
    assert_false(s68_set_pin(machine, "PD6", true));
}

static void mistakes_say_where_and_when(void **state) {
    (void)state;
    start(S68_6809, " ORG $1000\n LDA $40\n JMP $3000");
    assert_int_equal(s68_run(machine, 100), S68_MISTAKE);
    s68_mistake found;
    assert_true(s68_mistake_at(machine, 0, &found));
    assert_string_equal(found.code, "unset-memory");
    assert_true(found.address == 0x1000 && found.step == 0 && !found.stops);
    assert_true(s68_mistake_at(machine, 1, &found));
    assert_string_equal(found.code, "wild-jump");
    assert_true(found.address == 0x1002 && found.step == 1 && found.stops);
    assert_false(s68_mistake_at(machine, 2, &found) || s68_mistake_at(machine, -1, &found));
}

static void a_marked_program_outlives_its_exercise(void **state) {
    (void)state;
    const char *teacher = ";! case twice\n;! given [n]=4\n;! expect [n]=8";
    const char *student = " ORG $1000\n INC n\n SWI\nn RMB 1";
    s68_exercise *exercise = s68_exercise_read(teacher, strlen(teacher), S68_6809);
    assert_true(s68_program_ok(s68_exercise_program(exercise)));
    program = s68_exercise_apply(exercise, student, strlen(student));
    s68_exercise_free(exercise);
    s68_exercise_free(NULL);

    s68_verdict verdict;
    machine = s68_machine_new(S68_6809, S68_LAB);
    assert_int_equal(s68_case_count(program), 1);
    assert_true(s68_run_case(machine, program, 0, &verdict));
    assert_string_equal(verdict.name, "twice");
    assert_string_equal(verdict.subject, "[n]");
    assert_true(!verdict.passed && verdict.expected == 8 && verdict.actual == 5);
    assert_int_equal(s68_register(machine, S68_PC), 0x1003);
    assert_false(s68_run_case(machine, program, 1, &verdict));
    assert_false(s68_run_case(machine, program, -1, &verdict));
    read_program(S68_HC11, ";! expect A=0\n SWI");
    assert_false(s68_run_case(machine, program, 0, &verdict));
}

#define TEST(name) cmocka_unit_test_teardown(name, clear)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_program_has_bytes_lines_and_symbols),
        TEST(columns_count_utf16_units),
        TEST(utf16_and_images_are_read_too),
        TEST(what_is_no_whole_instruction_is_disassembled_as_data),
        TEST(any_processor_is_disassembled_as_the_6809),
        TEST(a_machine_takes_only_what_suits_it),
        TEST(a_step_tells_its_bus_cycles),
        TEST(a_breakpoint_stays_until_it_is_cleared),
        TEST(registers_are_those_of_the_processor),
        TEST(memory_wraps_round_and_looking_disturbs_no_device),
        TEST(a_run_takes_4_mb_of_keys),
        TEST(an_nmi_waits_for_the_stack),
        TEST(pins_go_by_name),
        TEST(mistakes_say_where_and_when),
        TEST(a_marked_program_outlives_its_exercise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

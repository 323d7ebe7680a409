// Each shortcut around a device or an interrupt gives just what single recorded steps give.
#include "core/devices/hc11/registers.h"
#include "core/history/questions.h"
#include "tests/unit/support/board.h"

typedef struct {
    const char *name;
    Simulator *(*on_board)(const char *source);
    const char *source;
} Loop;

#define LAB " ORG $2000| LDS #$7000| LDY #0| LDD #0|"
#define LAB_TIMER(period, control) \
    " LDD #" #period "| STD $FF12| LDA #1| STA $FF11| LDA #" #control "| STA $FF10|"
#define PIA_B_OUT(control) " LDA #$FF| STA $FF0E| LDA #" #control "| STA $FF0F| STA $FF0D|"
#define EVB " LDS #$7000| LDX #$1000| LDY #0| LDD #0|"
#define COUNT_TO_PORT_B EVB "loop INCA| STAA PORTB| BRA loop"

// Periods share no factor with the loops, so that an event meets every cycle of them in turn.
static const Loop LOOPS[] = {
    {"a held read of a timer's flag", on_lab,
     LAB LAB_TIMER(210, 2) "wait LEAY 1,Y| LDA $FF11| BEQ wait| LDD $FF12| STY $40| BRA wait"},
    {"a held read by a long instruction", on_lab,
     LAB LAB_TIMER(210, 2) "wait LEAY 1,Y| LDA $FF11| TST [at]| BEQ wait| LDD $FF12| BRA wait|"
                           "at FDB $FF11"},
    {"a held read that an interrupt's handler changes", on_lab,
     LAB LAB_TIMER(306,
                   $42) " ANDCC #$EF|wait ADDB $FF11| BRA wait|"
                        "tick LDA $FF11| LDX $FF12| ORA 2,S| STA 2,S| RTI| ORG $FFF8| FDB tick"},
    {"a held read of a pin that a wire follows", on_lab,
     ";! device wire LED6 SW0|" LAB "loop ADDB $FF05| INCA| STA $FF04| BRA loop"},
    {"a held read of the port that is written", on_lab,
     LAB PIA_B_OUT(4) "loop LDA $FF0E| ADDB $FF0E| INCA| STA $FF0E| BRA loop"},
    {"a held flag that another read clears", on_lab,
     ";! device wave CA1 409|" LAB PIA_B_OUT(4) "wait INCB| LDA $FF0D| BPL wait| ADDB $FF0C|"
                                                " ADDB $FF0D| BRA wait"},
    {"a held flag that the first byte of a word clears", on_lab,
     ";! device wave CA1 409|" LAB PIA_B_OUT(4) "loop LDA $FF0D| LDA $FF0D| LDA $FF0D| LDA $FF0D|"
                                                " LDD $FF0C| LEAY D,Y| BRA loop"},
    {"a PIA that strobes", on_lab, LAB PIA_B_OUT($2C) "loop ADDB $FF0C| INCA| STA $FF0E| BRA loop"},
    {"a wait for the ACIA", on_lab,
     LAB "wait LEAY 1,Y| LDA $FF08| BITA #2| BEQ wait| INCB| STB $FF09| BRA wait"},
    {"a frame whose tags do not lie together", on_lab,
     LAB LAB_TIMER(100,
                   $42) " LDS #$6C05| ANDCC #$EF|loop PSHS A,X,Y| BSR back| PULS A,X,Y| BRA loop|"
                        "back RTS|tick LDA $FF11| LDD $FF12| RTI| ORG $FFF8| FDB tick"},
    {"a handler that leaves its flag set", on_lab,
     LAB LAB_TIMER(900,
                   $42) " ANDCC #$EF|loop INCB| BRA loop|tick LDA $FF11| RTI| ORG $FFF8| FDB tick"},
    {"a branch on a flag, to itself", on_evb,
     EVB
     "again ADDD #311| STD TOC2| BCLR $23,X,$BF|wait BRCLR $23,X,$40,wait| LDY TCNT| BRA again"},
    {"a held compare register that is written, with its flag set and clear", on_evb,
     EVB "loop ADDB TOC2+1| ADDB TOC2+1| INCA| STAA TOC2+1| ADDB TFLG1| LDY TCNT| STY TOC3|"
         " BITA #7| BNE loop| BCLR $23,X,$9F| STY TOC2| BRA loop"},
    {"a held low byte of a timer, which a read of the high byte changes", on_lab,
     LAB LAB_TIMER(210, 2) "loop ADDB $FF13| ADDB $FF13| ADDB $FF13| ADDB $FF13| ADDB $FF13|"
                           " LDA $FF12| BRA loop"},
    {"a wait for the SCI", on_evb,
     EVB " STORE BAUD,0|wait INY| LDAA SCSR| BPL wait| INCB| STAB SCDR| BRA wait"},
    {"a held input beside a port that is written", on_evb,
     ";! device wave PC0 523|" EVB "loop LDAA PORTC| STAA PORTB| ABA| TAB| BRA loop"},
    {"pulses of STRB", on_evb, COUNT_TO_PORT_B},
    {"pulses of STRB among events", on_evb,
     ";! device wave PA0 23|" EVB
     "loop STAA PORTB| STD PORTB| STD PORTC| BSET 4,X,1| INCA| BRA loop"},
    {"an idle loop straight after a pulse", on_evb,
     EVB "loop INY| CPY #50| BEQ last| STAA PORTB| BRA loop|last STAA PORTB| BRA *"},
    {"timer interrupts", on_evb,
     EVB " STORE TMSK1,$60| CLI|loop INY| STAB PORTB| BRA loop|"
         "two LDD TOC2| ADDD #211| STD TOC2| STORE TFLG1,$40| RTI|"
         "three LDD TCNT| ADDD #97| STD TOC3| BCLR $23,X,$DF| RTI| ORG $FFE4| FDB three,two"},
};

static void assert_same(const Simulator *one, const Simulator *other) {
    const Machine *a = &one->now.machine;
    const Machine *b = &other->now.machine;
    assert_same_state(a, b);
    assert_memory_equal(a->attributes, b->attributes, sizeof a->attributes);
    assert_memory_equal(a->stack_tags, b->stack_tags, sizeof a->stack_tags);
    assert_int_equal(a->clues.unset, b->clues.unset);
    assert_int_equal(fingerprint(one), fingerprint(other));
}

// A quick machine goes at full speed from its first step.
static Simulator *start(const Loop *loop, bool is_quick) {
    Simulator *simulator = loop->on_board(loop->source);
    simulator->now.machine.clues.is_quick = is_quick;
    return simulator;
}

static void compare_with_steps(const Loop *loop, bool is_quick) {
    Simulator *slow = start(loop, is_quick), *fast = start(loop, is_quick);
    StepRecord record;
    for (int stretch = 0; stretch < 4; stretch++) {
        Stop stop = simulator_run(fast, 9001);
        while (s68_steps(slow) < s68_steps(fast)) assert_false(simulator_step(slow, &record));
        assert_same(fast, slow);
        if (stop == STOP_LIMIT || stop == STOP_MISTAKE) continue;
        assert_int_equal(simulator_step(slow, &record), END_IDLE);
        break;
    }
}

static void at_full_speed_and_watched(void **state) {
    compare_with_steps(*state, true);
    compare_with_steps(*state, false);
}

// A wire hears every pin, so beside one each pulse ends by an event.
static void a_quiet_pulse_equals_one_that_is_heard(void **state) {
    (void)state;
    Simulator *quiet = start(&(Loop){"", on_evb, COUNT_TO_PORT_B}, true);
    Simulator *heard = start(&(Loop){"", on_evb, ";! device wire PD2 PD3|" COUNT_TO_PORT_B}, true);
    const Pins *a = &quiet->now.machine.pins;
    const Pins *b = &heard->now.machine.pins;
    assert_true(~a->ports[PORT_CONTROL].heard & b->ports[PORT_CONTROL].heard & STRB);
    for (uint64_t cycles = 100; cycles < 110; cycles++) {
        s68_run(quiet, cycles);
        s68_run(heard, cycles);
        assert_int_equal(a->ports[PORT_CONTROL].level, b->ports[PORT_CONTROL].level);
        assert_int_equal(a->change_count, b->change_count);
        assert_memory_equal(a->timings, b->timings, sizeof a->timings);
    }
    // INCA, STAA and BRA take 2, 4 and 3 cycles, and the data sheet's pulse is two long.
    assert_int_equal(a->timings[pin_at(PORT_CONTROL, 1)].period, 9);
    assert_int_equal(a->timings[pin_at(PORT_CONTROL, 1)].pulse, 2);
}

static uint64_t steps_to_replay(const Simulator *simulator, uint64_t steps) {
    const Snapshots *snapshots = &simulator->snapshots;
    return steps - snapshots->items[snapshot_before_step(snapshots, steps)].machine->steps;
}

static void a_question_leaves_a_snapshot_near_its_neighbours(void **state) {
    (void)state;
    Simulator *asked = start(&LOOPS[0], true), *stepped = start(&LOOPS[0], true);
    s68_seek(asked, 9000);
    assert_int_equal(steps_to_replay(asked, 8000), 8000);
    past_replay(asked, 8000);
    assert_in_range(steps_to_replay(asked, 7900), 0, 1000);
    s68_seek(asked, 7900);
    assert_same(asked, take_steps(stepped, 7900));
}

static void the_end_of_a_program_replays_nothing(void **state) {
    (void)state;
    Simulator *machine = on_lab(" ORG $2000| LDX #1000|loop LEAX -1,X| BNE loop| SWI");
    assert_int_equal(simulator_run(machine, 100000), END_SWI);
    assert_int_equal(s68_steps(machine), 2001);
    assert_int_equal(steps_to_replay(machine, 2001), 0);
    s68_seek(machine, 1999);
    assert_state(machine, "X=1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_quiet_pulse_equals_one_that_is_heard),
        TEST(a_question_leaves_a_snapshot_near_its_neighbours),
        TEST(the_end_of_a_program_replays_nothing),
    };
    return RUN_TABLE(LOOPS, at_full_speed_and_watched) + cmocka_run_group_tests(tests, NULL, NULL);
}

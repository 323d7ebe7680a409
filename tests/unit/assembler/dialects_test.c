// The ways that real source is written, and the rule adopted where assemblers conflict.
#include <cjson/cJSON.h>
#include <stdlib.h>
#include <string.h>

#include "grader/reading.h"
#include "tests/unit/support/assembly_checks.h"
#include "tests/unit/support/data.h"

// Every source follows an ORG $2000. The style is left to be detected.
typedef struct {
    const char *source;
    enum { ON_6809 = CHIP_6809, ON_6309 = CHIP_6309, ON_HC11 = CHIP_HC11, ASXXXX } kind;
    const char *bytes; // NULL if it is refused
    const char *codes;
} Reading;

// clang-format off
static const Reading CONFLICTS[] = {
    // A page-zero address
    {" LDA $20", ON_6809, "9620"},
    {" lda 0x20| lda *0x20", ASXXXX, "B60020 9620"},
    // A forward reference to the direct page
    {" LDA v|v EQU $20| LDA v", ON_6809, "B60020 9620"},
    {" LDAA v|v EQU $20", ON_HC11, "B60020"},
    // A forward offset or PCR target
    {" LDA n,X| LEAX t,PCR|t NOP|n EQU 1", ON_6809, "A6890001 308D0000 12"},
    {" lda n,x| leax t,pcr|t: nop|n = 1", ASXXXX, "A601 308C00 12"},
    // A zero offset
    {"z EQU 0| LDA 0,X| LDA [0,X]| LDA z,X", ON_6809, "A600 A69800 A684"},
    {"z = 0| lda z,x", ASXXXX, "A600"},
    // The order of operators
    {" FCB 2+3*4", ON_6809, "0E", "read-by-precedence"},
    {" FCB 2+3*4", ON_HC11, "14", "read-left-to-right"},
    {" FCB 2*3+4,2+(3*4)", ON_HC11, "0A0E"},
    // A space after an operand
    {" LDA #5 *2", ON_6809, "8605", "expression-cut-short"},
    {" FCB 1 + 2", ON_6809, "01", "expression-cut-short"},
    {" LDA # (1 + 2)| LDA 1 , X", ON_6809, "8603 A601"},
    {" lda #5 *2", ASXXXX, "860A"},
    // A string in single quotes
    {" FCC 'TEXT'", ON_6809, "54455854"},
    // A leading zero
    {" FCB 010", ON_6809, "0A"},
    // An ampersand
    {" FCB &20,&20&6", ON_6809, "1404"},
    // A backslash
    {" FCC \"\\n\"", ON_6809, "5C6E"},
    {" .ascii \"\\n\"| .byte '\\t", ASXXXX, "0A09"},
    // Text after END
    {" NOP| END| CLRA", ON_6809, "12", "ignored-after-end"},
    {" NOP| END| CLRA", ON_HC11, "014F", "text-after-end"},
    // The case of symbols
    {"v EQU 1|V EQU 2|Max EQU 3| FCB v,V,MAX", ON_6809, "010203"},
    {"max EQU 1|Max EQU 2| FCB MAX", ON_6809, NULL, "ambiguous-case"},
    // A mnemonic in column 1
    {"CLRA|INCA", ON_6809, "4F4C"},
    {"CLRA:| NOP", ON_6809, "12"},
    {"CLRA NOP", ON_6809, "12"},
    {"CLRA| BRA CLRA", ON_6809, "20FE"},
    // An offset from PC
    {" LDA 5,PC", ON_6809, "A68C05"},
    // < and >
    {" lda #<0x1234| lda #>0x1234| lda <0x105,x", ASXXXX, "8634 8612 A605"},
    {" LDA <5,X", ON_6809, "A68805"},
    {" LDA #<$1234", ON_6809, NULL, "misplaced-size-mark"},
    // TBA on the 6809
    {" TBA", ON_6809, "1F984D"},
    {" tba", ASXXXX, "1F985D"},
    // A value that does not fit
    {" LDAA #$123", ON_HC11, "8623", "byte-too-large"},
    {" LDAA 256,X", ON_HC11, "A600", "unsigned-offset"},
    {" BSET $1020,#1", ON_HC11, "142001", "not-on-direct-page"},
    {" LDA #$123", ON_6809, NULL, "byte-too-large"},
};

static const Reading HABITS[] = {
    // Numbers
    {" FCB $1f,0x1F,1Fh,0FFH,%101,0b101,101B,@17,17Q,-1", ON_6809, "1F1F1FFF0505050F0FFF"},
    {" FCB 'A,'B',' ',';,','", ON_6809, "4142203B2C"},
    {" FDB 'AB',*,*+2", ON_6809, "4142 2000 2002"},
    {" FCB 7/2,7%4,1<<3,$80>>4,6&3,6\\|3,6^3,~1,-(2-5)", ON_6809, "03030808020705FE03"},
    {" FCB 1=1,1<>1,1<2,1>2,2<=2,1>=2,1&&0,1\\|\\|0", ON_6809, "01 00 01 00 01 00 00 01"},
    // What other assemblers misread
    {"a1 EQU 5| FCB (a1-1),0x10,'a',2", ON_HC11, "04106102"},
    {" LDAA 2, Y| BSET $20,$01", ON_HC11, "18A602 142001"},
    {" JMP *", ON_6809, "7E2000"},
    // Comments
    {"* one| * two|; three| LDAA #1 load it| INCA and add * one", ON_HC11, "86014C"},
    {" LDA ,X+ * next| RTS;done", ON_6809, "A68039"},
    {" PSHA a is saved| TAB b = a| ABA a + b", ON_HC11, "36161B"},
    // No space before the operand
    {" LDX#7|LDA,X+|go LDB[$20] a comment", ON_6809, "8E0007 A680 E69F0020"},
    // Spaces from a PDF
    {" LDD ,X+ +| STD , - -Y| LDA , X +", ON_6809, "EC81 EDA3 A680"},
    // Labels
    {"one| two: NOP|three:NOP| FDB one,two,three", ON_6809, "1212 2000 2000 2001"},
    {"IF BEQ ELSE| BRA END|ELSE NOP|END BRA IF", ON_HC11, "2702 2001 01 20F9"},
    {"A EQU 1|X EQU 2| LDAA A| LDAB X,X", ON_HC11, "9601 E602"},
    // Local labels
    {"l@ BRA l@||l@ NOP| BRA l@", ON_6809, "20FE 12 20FD"},
    {"one NOP|.l BRA .l|two BRA .l| NOP|.l NOP", ON_6809, "12 20FE 2001 12 12"},
    {"1 BRA 1F| BRA 1B|1 BRA 1B| NOP| NOP", ON_6809, "2002 20FC 20FE 1212"},
    {"one:|1$: bra 1$|two: nop|1$: bra 1$", ASXXXX, "20FE 12 20FE"},
    // Directives
    {" DB 1| DW 2| DC.B 3| DC.W 4| FQB 5", ON_6809, "01 0002 03 0004 00000005"},
    {" FCN \"a\"| FCS \"ab\"| FCC /;/| FCB \"a\",1", ON_6809, "6100 61E2 3B 6101"},
    {" FILL 7,2| ZMB 1| ALIGN 4| DS 2| RMB 2| FDB *", ON_6809, "0707 00 00 2008"},
    {"n SET 1| FCB n|n SET n+1| FCB n", ON_6809, "0102"},
    {"a1 EQU b1+1|b1 EQU c1+1|c1 EQU 1| FCB a1", ON_6809, "03"},
    {" NAM demo| OPT l| SPC 2| PAGE| NOP", ON_HC11, "01"},
    {" .globl f|f: .word f| .equ n,2| .asciz \"a\"| .byte n", ASXXXX, "2000 6100 02"},
    {" FCC 4,HI", ON_HC11, "48492020"}, // a count in place of delimiters
    // The other family's spellings
    {" LDA #1| CMPX #2| LDAD #3| STAD $10", ON_HC11, "8601 8C0002 CC0003 DD10"},
    {" LDAA #1| INX| PSHA| SEC| LDA B #2", ON_6809, "8601 3001 3402 1A01 C602"},
    // Bit instructions
    {" BSET 1,X $80| BCLR $10,#1| BRSET 1,Y,#2 *", ON_HC11, "1C0180 151001 181E0102FB"},
    {" AIM #1,$10| OIM #2;,X", ON_6309, "020110 610284"},
    // Macros
    {"m MACRO| FCB \\1,{2},\\#| ENDM| m 5,6", ON_6809, "050602"},
    {" MACRO m v,w| LDA #v| LDB #\\w| ENDM| m 1,2", ON_6809, "8601 C602"},
    {"m MACRO|l@ BRA l@|n\\@ NOP| ENDM| m| m", ON_6809, "20FE12 20FE12"},
    {"m MACRO| FCB \\1| ENDM| m <1,2>| m \"a, b\"", ON_6809, "0102 612C2062"},
    {"m MACRO| IFEQ \\1| EXITM| ENDC| FCB \\1| m \\1-1| ENDM| m 3", ON_6809, "030201"},
    {"m MACRO| NOP| ENDM|here m| FDB here", ON_6809, "12 2000"},
    {"n SET 0| REPT 2| REPT 2|n SET n+1| FCB n| ENDR| ENDR", ON_6809, "01020304"},
    // Conditionals
    {" IF 0| FCB 1| ELSEIF 2 > 1| FCB 2| ELSE| FCB 3| ENDIF", ON_6809, "02"},
    {" IFNE 0| IFEQ 0| nonsense here| ELSE| FCB 1| ENDC| ENDC| FCB 2", ON_6809, "02"},
    {" IFNDEF v|v EQU 1| ENDC| IFDEF v| FCB v| ENDC", ON_6809, "01"},
    {" IFGT 0| FCB 1| ENDC| IFGE 0| FCB 2| ENDC| IFLT -1| FCB 3| ENDC", ON_6809, "0203"},
    // Structures
    {"p STRUCT|px RMB 2|py RMB 1| ENDSTRUCT|v p| FDB p.py,v.py,sizeof{p},*", ON_6809, "0002 2002 0003 2003"},
};

// Faults that users have reported against other assemblers.
static const Reading PITFALLS[] = {
    {" CPY 0,X", ON_HC11, "1A AC 00"}, // indexed CPY has its own prefix
    {"v FCB 0| STX v,PCR| STY v,PCR", ON_6809, "00 AF8CFC 10AF8CF8"}, // a near PCR target
    {" LDB $2345,PC| LDB $2345,PCR", ON_6809, "E68D2345 E68D033D"}, // ,PC is not ,PCR
    {"v FCB 0| LDB <v,PCR| LDB >v,PCR", ON_6809, "00 E68CFC E68DFFF8"}, // < and > size a PCR offset
    {" LDY 15,U| LDY 16,U| LEAY -17,Y| LEAY 128,Y", ON_6809, "10AE4F 10AEC810 31A8EF 31A90080"}, // offsets at the edges of their sizes
    {" SETDP $20| LDB $2044| LDB $0044| STA <$3456", ON_6809, "D644 F60044 9756"}, // SETDP and <
    {" PSHS D,X| FDB 1,2 ; a, b,", ON_6809, "3416 00010002"}, // PSHS D, and commas in a comment
    {" FCC \"OK\",13,10", ON_6809, "4F4B0D0A"}, // bytes after a string
    {" FCC \"OK\", \"A\", 13", ON_6809, "4F4B410D"}, // a second string
    {"v FCB 0| RMB 123| LDY v,PCR", ON_6809, "00 10AE8C80"}, // the farthest near PCR target
    {"v FCB 0| RMB 124| LDY v,PCR", ON_6809, "00 10AE8DFF7E"}, // the nearest far one
    {" BNE t| RMB 127|t NOP", ON_6809, "267F 12"}, // the longest short branch
    {" LDX #msg|msg FCC \"x\"", ON_6809, "8E2003 78"}, // a label on a last line with no line end
};
// clang-format on

static void gives_its_bytes(void **state) {
    const Reading *row = *state;
    const Program *program =
        row->kind == ASXXXX
            ? read_source(CHIP_6809, formatted(" .area P (ABS)| ORG $2000|%s", row->source))
            : read_source((Chip)row->kind, formatted(" ORG $2000|%s", row->source));
    assert_string_equal(diagnostic_codes(program), row->codes ? row->codes : "");
    assert_int_equal(program->ok, row->bytes != NULL);
    if (row->bytes) assert_bytes(program, row->bytes);
}

// ---- The sample programs

static Program *read_base64(const char *text, Chip chip) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    uint8_t *file = arena_allocate(bench_arena(), strlen(text));
    size_t size = 0;
    for (uint32_t held = 0, bits = 0; *text && *text != '='; text++) {
        held = held << 6 | (uint32_t)(strchr(digits, *text) - digits);
        bits += 6;
        if (bits >= 8) file[size++] = held >> (bits - 8);
        bits %= 8;
    }
    return s68_assemble(file, size, (s68_cpu)chip);
}

static const char *text_in(const cJSON *sample, const char *name) {
    return cJSON_GetStringValue(cJSON_GetObjectItem(sample, name));
}

// Each is [address, hex], and the program must have no other bytes.
static bool has_segments(const Program *program, const cJSON *segments) {
    int others = 0;
    for (int at = 0; at < MEMORY_SIZE; at++) others += s68_program_byte(program, at) >= 0;
    for (const cJSON *segment = segments->child; segment; segment = segment->next) {
        int at = segment->child->valueint;
        for (const char *hex = segment->child->next->valuestring; *hex; hex += 2, others--) {
            if (s68_program_byte(program, at++) != strtol((char[]){hex[0], hex[1], 0}, NULL, 16))
                return false;
        }
    }
    return others == 0;
}

static void check_sample(char *line, void *context) {
    cJSON *sample = cJSON_Parse(line);
    Chip chip = 0;
    while (strcmp(chip_name(chip), text_in(sample, "cpu")) != 0) chip++;
    const char *source = text_in(sample, "source");
    const Program *program =
        bench_keep(source ? s68_assemble(source, strlen(source), (s68_cpu)chip)
                          : read_base64(text_in(sample, "source_base64"), chip));

    const cJSON *error_line = cJSON_GetObjectItem(sample, "error_line");
    const cJSON *segments = cJSON_GetObjectItem(sample, "segments");
    int errors = 0, last_line = 0;
    for (int i = 0; i < program->diagnostics.count; i++) {
        if (program->diagnostics.items[i].warning) continue;
        errors++;
        last_line = program->diagnostics.items[i].line;
    }
    bool is_right = error_line ? errors == 1 && last_line == error_line->valueint : errors == 0;
    if (!is_right || (segments && !has_segments(program, segments))) fail_msg("wrong: %s", line);
    cJSON_Delete(sample);
    bench_clear(context);
}

static void every_sample_program_gives_its_bytes_or_its_error(void **state) {
    each_line("assembler/dialects.jsonl", check_sample, state);
}

// ---- Styles

static void with_no_org_modern_6809_code_lies_at_fc00_if_it_fits(void **state) {
    (void)state;
    assert_int_equal(assembled(CHIP_6809, " NOP")->image.entry, 0xFC00);
    assert_int_equal(assembled(CHIP_6309, " NOP")->image.entry, 0xFC00);
    assert_int_equal(assembled(CHIP_6809, " NOP| RMB $300")->image.entry, 0);
    assert_int_equal(assembled(CHIP_6809, " NOP| ORG $100")->image.entry, 0);
    assert_int_equal(assembled(CHIP_HC11, " NOP")->image.entry, 0);
    assert_int_equal(assembled(CHIP_6809, " .module m| nop")->image.entry, 0);
}

static void a_listing_lies_where_its_first_instruction_does(void **state) {
    (void)state;
    const Program *program = assembled(CHIP_6809, "1000 8E0007 LDX#7|1003 8601 LDA#1|1005 3F SWI");
    assert_string_equal(diagnostic_codes(program), "");
    assert_int_equal(program->image.entry, 0x1000);
}

static void a_comment_that_fills_memory_selects_moto6809(void **state) {
    (void)state;
    const Program *program = assembled(CHIP_6809, ";$0200 db $01| LDA $0030| LDA $30");
    assert_string_equal(style_name(program->style), "moto6809");
    assert_bytes(program, "01 B60030 9630");
    assert_state(started_with(program), "[$0200]=1 word[$FC00]=$B600 word[$FC03]=$9630");
}

static Style style_of(const char *source, Chip chip, Style option) {
    AssemblyOptions options = {chip, option};
    return bench_keep(source_read((const uint8_t *)source, strlen(source), options))->style;
}

static void an_option_overrides_the_detected_style_and_a_line_overrides_both(void **state) {
    (void)state;
    assert_int_equal(style_of(" NOP", CHIP_6309, STYLE_AUTO), STYLE_MODERN);
    assert_int_equal(style_of(" NOP", CHIP_HC11, STYLE_AUTO), STYLE_MOTOROLA);
    assert_int_equal(style_of(" .globl f", CHIP_HC11, STYLE_AUTO), STYLE_ASXXXX);
    assert_int_equal(style_of(" .globl f", CHIP_6809, STYLE_MODERN), STYLE_MODERN);
    assert_int_equal(style_of("*! style motorola", CHIP_6809, STYLE_MODERN), STYLE_MOTOROLA);
    // These values fit a byte only when worked from left to right.
    assert_int_equal(assembled(CHIP_6809, " FCB $300+$100/8| FCB $400+$100/8")->style,
                     STYLE_MOTOROLA);
    assert_int_equal(assembled(CHIP_6809, ";! cpu hc11")->chip, CHIP_HC11);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_sample_program_gives_its_bytes_or_its_error),
        TEST(with_no_org_modern_6809_code_lies_at_fc00_if_it_fits),
        TEST(a_listing_lies_where_its_first_instruction_does),
        TEST(a_comment_that_fills_memory_selects_moto6809),
        TEST(an_option_overrides_the_detected_style_and_a_line_overrides_both),
    };
    return RUN_TABLE(CONFLICTS, gives_its_bytes) + RUN_TABLE(HABITS, gives_its_bytes) +
           RUN_TABLE(PITFALLS, gives_its_bytes) + cmocka_run_group_tests(tests, NULL, NULL);
}

#include "assembler/operands/instruction.h"

#include "assembler/expressions/expression.h"
#include "assembler/expressions/symbols.h"
#include "assembler/operands/doubts.h"
#include "assembler/operands/indexed.h"
#include "assembler/operands/registers.h"
#include "assembler/source/chip_signs.h"
#include "assembler/support/emit.h"
#include "assembler/support/report.h"

// `value` lists the modes that the instruction has, a bit for each.
static Diagnostic *mode_error(Assembly *as, const Keyword *keyword, Span where, const char *code) {
    Diagnostic *diagnostic = error(as, where, code);
    diagnostic->other = keyword->any_row->name;
    for (int mode = 0; mode < MODE_COUNT; mode++)
        diagnostic->value |= !!keyword->rows[mode] << mode;
    return diagnostic;
}

// Whatever follows is a comment, unless it cannot be anything but an operand.
static void check_no_operand(Assembly *as, const Statement *statement) {
    Span rest = rest_at(as->at);
    if (rest.length == 0 || at_comment(as->at)) return;
    const char *comma = memchr(rest.start, ',', rest.length);
    Register last = comma ? register_named(as, word_at(comma + 1)) : REG_NONE;
    bool indexed = last >= REG_X && last <= REG_S && field_at(as->at).length == rest.length;
    bool is_value = expression_end(as, as->at + (*as->at == '#')) == span_end(rest);
    bool certain = (indexed && !starts_name(*as->at)) || (is_value && strchr("#$", *as->at));
    bool likely =
        (indexed || is_value) && as->at - span_end(statement->word) == 1 && as->at[-1] == ' ';
    if (!certain && !likely) return;
    Diagnostic *diagnostic = (certain ? error : warning)(as, rest, "unwanted-operand");
    diagnostic->other = keep(as, statement->word);
    offer_fix(as, diagnostic, span_between(span_end(statement->word), span_end(rest)), "");
}

static void emit_shorthand(Assembly *as, const Keyword *keyword) {
    // ASxxxx ends TBA with TSTB; the flags come out the same.
    bool own_tba = as->style == STYLE_ASXXXX && span_is(keyword->name.text, "TBA");
    for (const char *hex = own_tba ? "1F985D" : keyword->shorthand; *hex; hex += 2) {
        emit(as, CONTENT_CODE, digits_value((Span){hex, 2}, 16), 1);
    }
}

static void report_too_far(Assembly *as, const Statement *statement, Value target, int32_t offset) {
    bool has_long = as->chip != CHIP_HC11;
    Diagnostic *diagnostic =
        error(as, target.text, has_long ? "branch-too-far" : "branch-too-far-hc11");
    diagnostic->value = offset;
    diagnostic->low = offset < 0 ? -128 - offset : offset - 127;
    const char *name = statement->keyword->name.text.start;
    if (has_long) {
        diagnostic->other = TEXT(as, "L", name);
    } else if (span_is(statement->word, "BRA") || span_is(statement->word, "BSR")) {
        diagnostic->other = span_is(statement->word, "BRA") ? "JMP" : "JSR";
    }
    if (diagnostic->other)
        offer_fix(as, diagnostic, statement->word, keep_in_case(as, diagnostic->other));
}

// Addresses wrap round, so a branch at $FFF0 can reach $0005.
static void emit_branch_offset(Assembly *as, const Statement *statement, int size) {
    if (*as->at == '#') {
        Span operand = field_at(as->at);
        Diagnostic *diagnostic = mode_error(as, statement->keyword, operand, "no-immediate-mode");
        if (starts_name(as->at[1]))
            offer_fix(as, diagnostic, operand, keep(as, span_from(operand, 1)));
        return;
    }
    if (*as->at == '<' || *as->at == '>') as->at += as->style != STYLE_ASXXXX;
    Value target = expression(as);
    check_size(as, target, 2);
    int32_t offset = as_signed(0U + target.number - (as->pass.next + size), 16);
    if (target.known && size == 1 && !fits_signed(offset, 8)) {
        report_too_far(as, statement, target, offset);
    }
    emit(as, CONTENT_CODE, offset, size);
    if (*as->at == ',') mode_error(as, statement->keyword, field_at(as->at), "no-indexed-mode");
}

static void assemble_immediate(Assembly *as, const Keyword *keyword) {
    const Instruction *row = NULL;
    for (Mode mode = MODE_IMMEDIATE8; mode <= MODE_IMMEDIATE32; mode++) {
        if (keyword->rows[mode]) row = keyword->rows[mode];
    }
    if (!row) {
        Span operand = field_at(as->at);
        bool is_store = keyword->any_row->operation == OP_STORE;
        Diagnostic *diagnostic =
            mode_error(as, keyword, operand, is_store ? "store-immediate" : "no-immediate-mode");
        if (keyword->rows[MODE_EXTENDED] && operand.length > 1 && !is_digit(operand.start[1])) {
            offer_fix(as, diagnostic, operand, keep(as, span_from(operand, 1)));
        }
        return;
    }
    const char *start = as->at;
    Value value = data_value(as);
    if (row->mode == MODE_IMMEDIATE8 && value.address && value.number > 0xFF) {
        Diagnostic *diagnostic = check_fits(as, value, -128, 255, "address-as-byte");
        if (keyword->rows[MODE_EXTENDED])
            offer_fix(as, diagnostic, span_between(start, as->at), keep(as, value.text));
    } else {
        check_size(as, value, mode_length(row->mode));
    }
    doubt_immediate(as, keyword, row, span_between(start, as->at), value);
    emit_opcode(as, row->opcode);
    emit(as, CONTENT_CODE, value.number, mode_length(row->mode));
    const char *comma = *as->at == ' ' ? as->at + 1 : as->at;
    if (*comma == ',' && register_named(as, word_at(skip_blanks(comma + 1))) != REG_NONE) {
        Span operand = span_between(start, span_end(word_at(skip_blanks(comma + 1))));
        offer_fix(as, error(as, operand, "immediate-with-index"), operand,
                  keep(as, span_from(operand, 1)));
    }
}

static bool is_on_direct_page(const Assembly *as, Value address) {
    return address.number >> 8 == as->pass.direct_page;
}

static bool prefers_direct(const Assembly *as, const Operand *operand) {
    Value address = operand->value;
    if (operand->mark != SIZE_ANY) return operand->mark != SIZE_WORD;
    if (as->style == STYLE_ASXXXX || address.forward || !address.known) return false;
    bool four_digits =
        address.text.length == 5 && address.text.start[0] == '$' && !address.symbolic;
    return is_on_direct_page(as, address) && !(as->style == STYLE_MOTO6809 && four_digits);
}

static Mode mode_for(const Assembly *as, const Keyword *keyword, const Operand *operand) {
    if (operand->base != REG_NONE || operand->indirect) {
        if (as->chip != CHIP_HC11) return MODE_INDEXED;
        return operand->base == REG_Y ? MODE_INDEXED_Y : MODE_INDEXED_X;
    }
    bool direct = !keyword->rows[MODE_EXTENDED] || prefers_direct(as, operand);
    return direct && keyword->rows[MODE_DIRECT] ? MODE_DIRECT : MODE_EXTENDED;
}

static void report_missing_mode(Assembly *as, const Keyword *keyword, const Operand *operand) {
    bool indexed = operand->base != REG_NONE || operand->indirect;
    Diagnostic *diagnostic =
        mode_error(as, keyword, operand->text, indexed ? "no-indexed-mode" : "no-address-mode");
    if (!indexed && keyword->rows[MODE_IMMEDIATE8]) {
        offer_fix(as, diagnostic, operand->text, TEXT(as, "#", keep(as, operand->text)));
    }
}

static void emit_hc11_offset(Assembly *as, const Operand *operand) {
    if (operand->indirect || operand->step || operand->accumulator != REG_NONE) {
        error(as, operand->text, "other-chip-mode")->other = chip_name(CHIP_6809);
    } else if (operand->base != REG_X && operand->base != REG_Y) {
        error(as, operand->step_text, "expected-index")->other = "X, Y";
    }
    check_fits(as, operand->value, 0, 255, "unsigned-offset");
    emit(as, CONTENT_CODE, operand->value.number, 1);
}

// A plain <$20 with no SETDP says nothing about DP: the programmer is managing it by hand.
static int assumed_page(const Assembly *as, const Operand *operand) {
    Value address = operand->value;
    if (operand->mark == SIZE_ANY) return as->pass.direct_page;
    if (address.number > 0xFF) return address.number >> 8 & 0xFF;
    return address.address ? 0 : as->pass.direct_page > 0 ? as->pass.direct_page : -1;
}

// Lets the machine notice when DP is not what the assembler assumed.
static void note_assumed_page(Assembly *as, int page) {
    Image *image = &as->program->image;
    uint16_t here = as->pass.place.location;
    PageRange *last =
        &image->page_ranges[image->page_range_count ? image->page_range_count - 1 : 0];
    bool continues = as->pass.page_range_is_open && last->page == page && last->last < here;
    as->pass.page_range_is_open = page >= 0;
    if (continues) {
        last->last = here;
    } else if (page >= 0 && image->page_range_count < PAGE_RANGES_KEPT) {
        image->page_ranges[image->page_range_count++] = (PageRange){here, here, page};
    } else {
        as->pass.page_range_is_open = false;
    }
}

static void emit_direct(Assembly *as, const Operand *operand) {
    if (as->chip != CHIP_HC11) note_assumed_page(as, assumed_page(as, operand));
    int32_t page = as->pass.direct_page << 8;
    // With < the programmer vouches for DP. The 68HC11 has none to vouch for.
    if (operand->mark == SIZE_ANY || as->chip == CHIP_HC11) {
        check_fits(as, operand->value, page, page + 0xFF, "not-on-direct-page");
    }
    check_size(as, operand->value, 2);
    emit(as, CONTENT_CODE, operand->value.number, 1);
}

// The fields of BSET and BRSET are set apart by commas, blanks or both.
static bool next_field(Assembly *as, const char *code) {
    if (as->statement_failed) return false;
    if (accept_comma(as)) return true;
    if (!is_blank(*as->at) || at_line_end(skip_blanks(as->at))) {
        error(as, (Span){as->at - 1, 1}, code);
        return false;
    }
    as->at = skip_blanks(as->at);
    return true;
}

static uint8_t mask_value(Assembly *as) {
    Value mask = data_value(as);
    check_size(as, mask, 1);
    return mask.number;
}

// lwasm also writes OIM #mask;address
static uint8_t leading_mask(Assembly *as) {
    uint8_t mask = mask_value(as);
    if (*as->at == ';' && !at_field_end(as->at + 1)) {
        as->at++;
    } else {
        expect_comma(as);
    }
    return mask;
}

static void assemble_memory(Assembly *as, const Statement *statement) {
    const Keyword *keyword = statement->keyword;
    Extra extra = isa_extra(keyword->any_row);
    uint8_t leading = 0;
    as->blanks_separate = extra != EXTRA_NONE;
    if (extra == EXTRA_MASK_FIRST) leading = leading_mask(as);
    if (extra == EXTRA_BIT_NUMBERS) leading = bit_numbers(as);
    if (as->statement_failed) return;

    Operand operand = memory_operand(as, keyword);
    bool is_plain = operand.base == REG_NONE || operand.base == REG_X || operand.base == REG_Y;
    if (!is_plain || operand.indirect || operand.step || operand.accumulator != REG_NONE)
        sign_against_hc11(as, operand.text);
    if (operand.base == REG_NONE) sign_of_address(as, keyword->any_row, operand.value);
    const Instruction *row = keyword->rows[mode_for(as, keyword, &operand)];
    if (!row) report_missing_mode(as, keyword, &operand);
    if (!row || as->statement_failed) return;
    doubt_address(as, keyword, row, &operand);

    emit_opcode(as, row->opcode);
    if (extra == EXTRA_MASK_FIRST || extra == EXTRA_BIT_NUMBERS) emit(as, CONTENT_CODE, leading, 1);
    switch (row->mode) {
    case MODE_INDEXED: emit_indexed(as, &operand, row); break;
    case MODE_DIRECT: emit_direct(as, &operand); break;
    case MODE_EXTENDED:
        check_size(as, operand.value, 2);
        emit(as, CONTENT_CODE, operand.value.number, 2);
        break;
    default: emit_hc11_offset(as, &operand);
    }
    if (extra >= EXTRA_MASK_LAST && next_field(as, "missing-mask")) {
        emit(as, CONTENT_CODE, mask_value(as), 1);
    }
    if (extra == EXTRA_MASK_AND_TARGET && next_field(as, "missing-target")) {
        emit_branch_offset(as, statement, 1);
    }
}

// `LDAA   * the count` has lost its operand; it does not load from its own address.
static bool lacks_operand(const Assembly *as, const Instruction *row) {
    if (at_line_end(as->at)) return true;
    if (*as->at != '*' || !is_blank(as->at[1]) || at_line_end(skip_blanks(as->at + 1)))
        return false;
    return !mode_is_relative(row->mode) && row->operation != OP_JUMP && as->style != STYLE_ASXXXX;
}

void assemble_instruction(Assembly *as, const Statement *statement) {
    const Keyword *keyword = statement->keyword;
    const Instruction *row = keyword->any_row;
    if (!keyword_needs_operand(keyword)) {
        keyword->shorthand ? emit_shorthand(as, keyword) : emit_opcode(as, row->opcode);
        check_no_operand(as, statement);
        return;
    }
    if (lacks_operand(as, row)) {
        mode_error(as, keyword, statement->word, "missing-operand");
    } else if (row->mode == MODE_PAIR) {
        assemble_register_pair(as, row);
    } else if (row->mode == MODE_LIST) {
        assemble_register_list(as, row);
    } else if (row->mode == MODE_BLOCK) {
        assemble_block_move(as);
    } else if (mode_is_relative(row->mode)) {
        emit_opcode(as, row->opcode);
        emit_branch_offset(as, statement, mode_length(row->mode));
    } else if (*as->at == '#' && isa_extra(row) != EXTRA_MASK_FIRST) {
        assemble_immediate(as, keyword);
    } else {
        assemble_memory(as, statement);
    }
    end_of_operand(as);
}

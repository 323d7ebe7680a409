// The facts of single steps: taken now, taken earlier, or about to be taken.
#include "core/boards/monitor.h"
#include "core/devices/hc11/hc11.h"
#include "core/history/questions.h"
#include "core/isa/disassembler.h"
#include "core/machine/interrupts.h"
#include "web/wasm/device_accesses.h"
#include "web/wasm/json.h"
#include "web/wasm/json_forms.h"

static StepRecord record;

static void write_bus(void) {
    static const char *const kinds[] = {"read", "write", "internal"};
    static const char *const purposes[] = {PURPOSES(AS_NAME)};
    json_open("bus", '[');
    for (int i = 0; i < record.bus_count; i++) {
        const BusCycle *cycle = &record.bus[i];
        json_open(NULL, '{');
        json_number("address", cycle->address);
        json_number("value", cycle->value);
        json_string("kind", kinds[cycle->kind]);
        json_string("purpose", purposes[cycle->purpose]);
        if (cycle->reg != REG_NONE) json_string("register", register_name(cycle->reg));
        json_close('}');
    }
    json_close(']');
}

static void write_registers(const char *key, const uint16_t registers[REG_Q]) {
    json_open(key, '[');
    for (int i = 0; i < REG_Q; i++) json_number(NULL, registers[i]);
    json_close(']');
}

static void write_addressing(const AddressFacts *facts) {
    json_open("addressing", '{');
    json_string("baseRegister", register_name(facts->base_register));
    json_number("base", facts->base);
    json_string("offsetRegister", register_name(facts->offset_register));
    json_number("offset", facts->offset);
    json_number("change", facts->change);
    if (facts->indirect) json_number("pointer", facts->pointer);
    json_number("effective", facts->effective);
    json_close('}');
}

static void write_calculation(const CalculationFacts *facts) {
    json_open("calculation", '{');
    json_number("bits", 8LL * facts->size);
    json_number("left", facts->left);
    json_number("right", facts->right);
    json_number("result", facts->result);
    json_close('}');
}

static void write_evb_facts(void) {
    static const char *const codes[] = {HC11_REMARKS(AS_NAME)};
    if (record.routine) json_string("routine", monitor_routine_name(record.routine));
    Hc11Remark remark = record.remark;
    if (remark.code == REMARK_NONE) return;
    RegisterView view = hc11_register_at(remark.offset);
    json_open("chipRemark", '{');
    json_string("code", codes[remark.code]);
    json_string("register", view.name);
    json_string("bitNames", view.bits);
    json_number("bits", remark.bits);
    json_number("kept", remark.kept);
    if (remark.code == REMARK_SERVED) {
        json_string("enable", hc11_source_of(remark.offset, remark.bits).enable_name);
    }
    json_close('}');
}

// What a step's facts and a row of the trace both have.
static void write_summary(Chip chip) {
    json_number("number", (int64_t)record.number);
    json_number("address", record.address);
    json_bytes("bytes", record.bytes, record.length);
    if (record.kind == STEP_INTERRUPT) json_string("line", line_name(record.line));
    if (record.length > 0)
        json_string("text", disassemble(chip, record.bytes, record.length, record.address).meaning);
    json_number("cycles", record.cycles);
    write_registers("after", record.after);
}

static void write_encoding(const Decoded *decoded) {
    bool native = record.before[REG_MD] & MD_NATIVE;
    json_number("opcode", decoded->row->opcode);
    json_number("postbyte", decoded->postbyte);
    json_number("target", decoded->target);
    json_number("baseCycles", native ? decoded->row->native_cycles : decoded->row->cycles);
    if (decoded->row->mode == MODE_INDEXED) {
        json_string("form", INDEX_FORMS[decoded->form].syntax);
        json_number("formCycles", postbyte_cycles(decoded->postbyte, native));
    }
}

static void write_branch(Simulator *simulator, const Instruction *row) {
    unsigned condition = branch_condition(row->opcode);
    json_open("branch", '{');
    json_number("condition", condition);
    json_number("flags", branch_flags(row->opcode));
    json_number("twin", twin_condition(condition));
    json_bool("twinWouldJump", record.twin_would_jump);
    // A branch sets no flags, so the moment after it will do, and may be the easier one to ask.
    uint64_t now = simulator->now.machine.steps;
    Parts tested = flag_parts(branch_flags(row->opcode));
    bool is_latest = record.number == now && !simulator->now.edited;
    if (tested)
        json_writer("setBy",
                    who_wrote_parts(simulator, tested, is_latest ? now : record.number - 1));
    json_close('}');
}

static const char *facts_of_step(Simulator *simulator, Stop stop) {
    static const char *const kinds[] = {"instruction", "interrupt", "wait"};
    Chip chip = simulator->now.machine.chip;
    json_begin('{');
    json_number("stop", stop);
    if (stop) return json_finish('}');
    json_string("kind", kinds[record.kind]);
    write_summary(chip);
    json_number("written", record.written);
    json_bool("jumped", record.jumped);
    json_bool("busOrderKnown", record.bus_order_known);
    write_registers("before", record.before);
    write_bus();
    json_accesses(&record);
    write_evb_facts();
    if (record.addressing.known) write_addressing(&record.addressing);
    if (record.calculation.known) write_calculation(&record.calculation);
    if (record.length == 0) return json_finish('}');

    Decoded decoded = decode(chip, record.bytes, record.address);
    const Instruction *row = decoded.row;
    if (row && decoded.length <= record.length) write_encoding(&decoded);
    if (does(row, OP_BRANCH)) write_branch(simulator, row);
    if (does(row, OP_DECIMAL_ADJUST)) {
        json_writer("carrySetBy",
                    who_wrote_parts(simulator, flag_parts(FLAG_C), record.number - 1));
        json_writer("halfCarrySetBy",
                    who_wrote_parts(simulator, flag_parts(FLAG_H), record.number - 1));
    }
    return json_finish('}');
}

const char *EXPORT(step)(Simulator *simulator) {
    accesses_prepare(&simulator->now.machine);
    return facts_of_step(simulator, simulator_step(simulator, &record));
}

const char *EXPORT(next_step)(Simulator *simulator) {
    accesses_prepare(&simulator->now.machine);
    return facts_of_step(simulator, preview_step(simulator, &record));
}

Stop EXPORT(outlook)(Simulator *simulator) { return preview_step(simulator, &record); }

// `number` counts from 1.
const char *EXPORT(past_step)(Simulator *simulator, double number) {
    Replay *spare = past_replay(simulator, (uint64_t)number - 1);
    accesses_prepare(&spare->machine);
    return facts_of_step(simulator, replay_step(spare, &record));
}

// A row of the trace table for each of `count` steps after the first `skipped`.
const char *EXPORT(trace)(Simulator *simulator, double skipped, int count) {
    Replay *spare = past_replay(simulator, (uint64_t)skipped);
    json_begin('[');
    for (int i = 0; i < count && !replay_step(spare, &record); i++) {
        json_open(NULL, '{');
        write_summary(spare->machine.chip);
        json_number("totalCycles", (int64_t)spare->machine.cycles);
        json_close('}');
    }
    return json_finish(']');
}

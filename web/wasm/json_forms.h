// How the core's enumerations and small structs are spelt for JavaScript.
#pragma once

#include "core/history/value_chain.h"
#include "grader/clause.h"

#define AS_NAME(name) #name,

void json_writer(const char *key, Writer writer);

// These two write fields of an object that is open.
void json_chain(const ValueChain *chain);
void json_wiring(const DeviceSpec *spec);

// The core calls every chip's stack pointer S.
const char *register_name_on(Chip chip, Register reg);
const char *flag_name(Chip chip, uint8_t bit);
const char *region_kind_name(RegionKind kind);

void json_values(const char *key, Values values);

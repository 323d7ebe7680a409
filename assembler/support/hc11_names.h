// Tells a program's name for one of the 68HC11's registers from any other name.
#pragma once

#include "assembler/support/scan.h"
#include "core/devices/hc11/hc11.h"

// Whether the data sheet has this name for the register at this offset, if there is one.
static inline bool names_hc11_register(Span name, uint32_t offset) {
    const char *own = offset < HC11_REGISTER_COUNT ? hc11_register_at(offset).name : NULL;
    return own && span_is(name, own);
}

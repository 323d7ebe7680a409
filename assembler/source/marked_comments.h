// Tells the comments that mean something from all the others.
#pragma once

#include "assembler/support/scan.h"

// The word after `;!` or `*!`, or an empty span if this is no setting.
Span setting_name(const char *text);

// In the moto6809 style, a comment such as `;$0200 db $01` fills memory.
bool is_preload(const char *text);
Span preload_address(const char *text);

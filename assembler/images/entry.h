// Where a program starts when it does not say.
#pragma once

#include "assembler/support/program.h"

// Its reset vector; else its first instruction that is not in a subroutine that it calls, an
// interrupt handler or a RAM vector slot; else its lowest address.
uint16_t default_entry(const Program *program);

// Where a vector leads, or NOWHERE if the image does not set it.
int vector_target(const Image *image, int vector);

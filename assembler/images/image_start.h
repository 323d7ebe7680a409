// Finds the first instruction of an image that does not name it. Its bytes do not say which are
// code.
#pragma once

#include "assembler/support/program.h"

// `named` is the address in its start record, or NOWHERE. It may change the chip, if asked to.
void image_choose_start(Program *program, int named, bool detects_chip);

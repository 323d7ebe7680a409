// What the public header's choice of processor asks of the assembler.
#pragma once

#include "assembler/support/assembly.h"
#include "step68/step68.h"

static inline AssemblyOptions options_for(s68_cpu cpu) {
    return (AssemblyOptions){cpu == S68_ANY_CPU ? CHIP_6809 : (Chip)cpu, STYLE_AUTO,
                             .detects_chip = cpu == S68_ANY_CPU};
}

# A bare module with no generated JavaScript: web/lib/binding/wasm.js is its binding.
file(GLOB EXPORT_SOURCES CONFIGURE_DEPENDS web/wasm/*.c)
add_executable(module ${EXPORT_SOURCES})
target_link_libraries(module PRIVATE step68 step68_inside)
set_target_properties(module PROPERTIES OUTPUT_NAME step68 SUFFIX .wasm)
# Told that nothing lies below 1024, the linker folds small offsets into loads and stores.
target_link_options(module PRIVATE -Os --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
                    -sTOTAL_STACK=2MB -sINITIAL_MEMORY=8MB -sGLOBAL_BASE=1024)

# emcc is a Python script that takes longer to start than most files take to compile. So it is asked
# once how it would call clang. If its answer is not understood, it is used as it is.
execute_process(COMMAND ${CMAKE_C_COMPILER} -v -fsyntax-only -c ${PROJECT_SOURCE_DIR}/core/devices/device.c
                        -I${PROJECT_SOURCE_DIR}
                OUTPUT_QUIET ERROR_VARIABLE SAID)
if(SAID MATCHES "([^\n]*clang[^\n]* -target wasm32[^\n]*) -v ")
  set(CMAKE_C_COMPILE_OBJECT "${CMAKE_MATCH_1} <DEFINES> <INCLUDES> <FLAGS> -o <OBJECT> -c <SOURCE>")
endif()

# scripts/bundle/module-parts.js cuts the module up for the site. For that, each function keeps a
# name that no other has, a large one is not merged into its only caller, and the table may grow.
# The names are not shipped.
target_compile_options(step68_inside INTERFACE -funique-internal-linkage-names)
target_link_options(module PRIVATE --profiling-funcs -Wl,--no-demangle -sALLOW_TABLE_GROWTH
                    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40)

# Emscripten turns inlining off unless asked, and the fast interpreters depend on it.
target_compile_options(step68_inside INTERFACE -Os -finline-functions -mbulk-memory -msign-ext)

# The fast forms must keep the shape that core/cpu/fast.h gives them: one test at the head of the
# loop, and no jumps from one case into a tail that it shares with another.
set(FAST_OPTIONS -O2 -mllvm -rotation-max-header-size=0 -mllvm -simplifycfg-sink-common=false
                 -mllvm -enable-tail-merge=false)
set_source_files_properties(core/cpu/fast_6809.c core/cpu/fast_6309.c core/cpu/fast_hc11.c
                            PROPERTIES COMPILE_OPTIONS "${FAST_OPTIONS}")

# What every watched step and every interrupt goes through is built for speed, and as one whole.
file(GLOB WARM_SOURCES CONFIGURE_DEPENDS
     core/isa/isa.c core/isa/decode.c core/isa/effects.c core/isa/flow.c core/machine/regions.c
     core/machine/interrupts.c core/machine/memory.c
     core/cpu/interpreter.c core/cpu/fast_burst.c core/devices/bus.c core/devices/device.c core/devices/key_polling.c
     core/devices/wires.c core/devices/simple_ports.c core/devices/pia.c
     core/devices/hc11/ports.c core/devices/hc11/misuse.c core/devices/ptm*.c core/devices/hc11/chip.c core/devices/hc11/requests.c
     core/devices/hc11/timer.c core/boards/monitor_routines.c core/mistakes/unset.c
     core/mistakes/interrupts.c core/mistakes/pointers.c core/mistakes/flags.c
     core/mistakes/loops.c core/mistakes/stack.c core/mistakes/control_flow.c core/run/*.c
     core/history/replay.c)
set_source_files_properties(${WARM_SOURCES} PROPERTIES COMPILE_OPTIONS "-O2;-flto")

# What only describes things to the page is built for size alone.
file(GLOB COLD_SOURCES CONFIGURE_DEPENDS web/wasm/*.c library/*.c core/isa/disassembler.c)
set_source_files_properties(${COLD_SOURCES} PROPERTIES COMPILE_OPTIONS -Oz)

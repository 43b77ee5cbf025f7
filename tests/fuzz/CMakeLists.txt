# Any build compiles the readers' entry points and runs them on their seeds. With ZONDA_SANITIZE=fuzzer,... and Clang,
# zonda-fuzz is a libFuzzer program as well.
add_library(fuzz_targets STATIC targets.cpp targets.h)
target_link_libraries(fuzz_targets PUBLIC zonda_run)
target_compile_definitions(fuzz_targets PRIVATE ZONDA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
zonda_tests(LIBRARIES fuzz_targets)

add_library(fuzz_entry OBJECT entry.cpp)
target_link_libraries(fuzz_entry PUBLIC fuzz_targets)
if(ZONDA_SANITIZE MATCHES fuzzer)
    # No reader reaches the solvers, and instrumenting them would take most of the build's time.
    foreach(library zonda_linear zonda_fem zonda_physics)
        target_compile_options(${library} PRIVATE -O0 -fno-sanitize=all)
    endforeach()
    add_executable(zonda-fuzz)
    target_link_libraries(zonda-fuzz PRIVATE fuzz_entry)
    target_link_options(zonda-fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(zonda-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
endif()

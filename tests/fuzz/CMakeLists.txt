# Any build compiles the readers' entry points and runs them on their seeds. With ZONDA_SANITIZE=fuzzer,... and Clang,
# zonda-fuzz is a libFuzzer program as well.
add_library(fuzz_targets STATIC targets.cpp targets.h)
target_link_libraries(fuzz_targets PUBLIC zonda_run)
target_compile_definitions(fuzz_targets PRIVATE ZONDA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
zonda_tests(LIBRARIES fuzz_targets)

add_library(fuzz_entry OBJECT entry.cpp)
target_link_libraries(fuzz_entry PUBLIC fuzz_targets)
if(ZONDA_SANITIZE MATCHES fuzzer)
    add_executable(zonda-fuzz)
    target_link_libraries(zonda-fuzz PRIVATE fuzz_entry)
    target_link_options(zonda-fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(zonda-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
endif()

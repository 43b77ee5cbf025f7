add_executable(wizard-benchmark wizard_benchmark.cpp)
set_target_properties(wizard-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_compile_options(wizard-benchmark PRIVATE -O1)
target_link_libraries(wizard-benchmark PRIVATE zonda_gui zonda_program)

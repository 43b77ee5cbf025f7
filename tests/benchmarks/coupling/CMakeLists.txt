add_executable(coupling-benchmark coupling_benchmark.cpp)
set_target_properties(coupling-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_link_libraries(coupling-benchmark PRIVATE zonda_run)

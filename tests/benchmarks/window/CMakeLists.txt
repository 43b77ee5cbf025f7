add_executable(window-benchmark window_benchmark.cpp)
set_target_properties(window-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_compile_options(window-benchmark PRIVATE -O1)
target_link_libraries(window-benchmark PRIVATE window_driver)

add_library(zonda_program STATIC program.cpp program.h)
target_include_directories(zonda_program PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(zonda_program PRIVATE ZONDA_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
target_compile_options(zonda_program PRIVATE -O1)
target_link_libraries(zonda_program PUBLIC Qt6::Core)
add_dependencies(zonda_program zonda-cli)

zonda_tests(LIBRARIES zonda_program)
target_link_libraries(kill_test PRIVATE zonda_run)
# The longest must not be left to the end.
set_tests_properties(command_line_test PROPERTIES COST 500)

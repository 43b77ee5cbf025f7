add_executable(zonda-validate validate_main.cpp known_answers.cpp known_answers.h)
set_target_properties(zonda-validate PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
find_package(Eigen3 REQUIRED NO_MODULE)
target_compile_options(zonda-validate PRIVATE -O1)
target_link_libraries(zonda-validate PRIVATE zonda_program zonda_case Eigen3::Eigen)

zonda_tests(LIBRARIES zonda_program NEEDS zonda-validate)

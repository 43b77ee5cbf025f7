find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
add_compile_definitions(ZONDA_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
zonda_tests(LIBRARIES zonda_translations)

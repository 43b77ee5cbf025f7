find_package(tomlplusplus REQUIRED)

zonda_library(case zonda_formats)
target_link_libraries(zonda_case PRIVATE tomlplusplus::tomlplusplus)
target_compile_options(zonda_case PRIVATE ${ZONDA_LIGHT_OPTIONS})

find_package(CLI11 REQUIRED)

add_executable(zonda-cli cli_main.cpp arguments.cpp arguments.h console.cpp console.h facts_text.cpp facts_text.h
                         study_text.cpp study_text.h)
target_link_libraries(zonda-cli PRIVATE zonda_run zonda_translations CLI11::CLI11)
target_compile_definitions(zonda-cli PRIVATE ZONDA_VERSION="${PROJECT_VERSION}")
target_compile_options(zonda-cli PRIVATE ${ZONDA_LIGHT_OPTIONS})
zonda_join_sources(zonda-cli)
# CLI11 is all templates, and optimising them triples the time to compile for no gain.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0)

if(TARGET zonda_gui)
    add_executable(zonda window_main.cpp report_main.cpp report_main.h)
    target_link_libraries(zonda PRIVATE zonda_gui zonda_run zonda_translations)
    target_compile_options(zonda PRIVATE ${ZONDA_LIGHT_OPTIONS})
    zonda_join_sources(zonda)
    target_compile_definitions(zonda PRIVATE ZONDA_VERSION="${PROJECT_VERSION}")
endif()

if(TARGET zonda-cluster)
    add_dependencies(zonda-cli zonda-cluster)
endif()

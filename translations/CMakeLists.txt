find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

zonda_library(translations zonda_base Qt6::Core)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_lrelease(zonda_translations TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(zonda_translations catalogues PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# Collects new strings into the catalogues. Without line numbers, they change only when a string does.
add_custom_target(update_catalogues
    COMMAND Qt6::lupdate -locations none -no-obsolete -I . core gui app -ts ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

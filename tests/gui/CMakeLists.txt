# The OpenGL widget crashes on Qt's offscreen platform, so these run on a virtual X server. It is looked for only when
# they run: a plain ./start configures this folder too, and installs no tools for tests.

add_library(window_driver STATIC driver.cpp driver.h)
target_link_libraries(window_driver PUBLIC zonda_gui Qt6::Test)
target_compile_options(window_driver PRIVATE -O1)
target_compile_definitions(window_driver PRIVATE ZONDA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

zonda_tests(LIBRARIES window_driver NEEDS zonda zonda-cli LOCK window HEADERS <tests/gui/driver.h>
            LAUNCHER ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=xcb XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config
                     xvfb-run --auto-servernum "--server-args=-screen 0 1366x768x24")
find_package(Qt6 REQUIRED COMPONENTS Charts)
target_link_libraries(layout_test PRIVATE Qt6::Charts)

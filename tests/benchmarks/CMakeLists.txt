# Built with the tests but not run by them: their figures depend on the machine. See docs/performance.md.
add_subdirectory(coupling)
add_subdirectory(flow)
add_subdirectory(layers)
add_subdirectory(meshing)
if(ZONDA_WINDOW)
    add_subdirectory(window)
    add_subdirectory(wizards)
endif()

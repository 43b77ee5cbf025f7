# Built with the tests but not run by them: their figures depend on the machine. See docs/performance.md.
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/meshing)
    add_subdirectory(meshing)
endif()
if(ZONDA_WINDOW)
    add_subdirectory(window)
endif()

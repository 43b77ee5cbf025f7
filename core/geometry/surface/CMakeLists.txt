# CGAL is all headers. Its own package file would change the compiler's flags for the whole project.
find_path(CGAL_INCLUDE_DIR CGAL/version.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)

# Only the mesher's process links this: none of it can be interrupted.
zonda_library(surface zonda_geometry)
target_include_directories(zonda_surface SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
target_link_libraries(zonda_surface PRIVATE ${MPFR_LIBRARY} ${GMP_LIBRARY})
# Interval arithmetic changes the rounding mode. More optimisation would only lengthen the slowest compilation.
set_source_files_properties(exact_overlay.cpp PROPERTIES COMPILE_OPTIONS "-O1;-frounding-math"
                                                         COMPILE_DEFINITIONS CGAL_DO_NOT_USE_BOOST_MP)

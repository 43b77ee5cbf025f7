find_package(muparser REQUIRED)

zonda_library(base fmt::fmt Threads::Threads)
find_library(XXHASH_LIBRARY xxhash REQUIRED)
target_link_libraries(zonda_base PRIVATE muparser::muparser ${XXHASH_LIBRARY})
set_source_files_properties(column_program.cpp PROPERTIES COMPILE_OPTIONS "-fopenmp-simd;-funroll-loops")

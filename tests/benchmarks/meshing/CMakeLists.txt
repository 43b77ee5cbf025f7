add_executable(meshing-benchmark meshing_benchmark.cpp)
set_target_properties(meshing-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_include_directories(meshing-benchmark SYSTEM PRIVATE ${GMSH_INCLUDE_DIR})
target_link_libraries(meshing-benchmark PRIVATE zonda_meshing ${GMSH_LIBRARY})

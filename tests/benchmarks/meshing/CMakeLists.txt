add_executable(meshing_benchmark meshing_benchmark.cpp)
set_target_properties(meshing_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_include_directories(meshing_benchmark SYSTEM PRIVATE ${GMSH_INCLUDE_DIR})
target_link_libraries(meshing_benchmark PRIVATE zonda_meshing ${GMSH_LIBRARY})

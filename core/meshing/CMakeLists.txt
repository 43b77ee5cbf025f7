# What both processes use, and then the side that starts the mesher.
add_library(zonda_meshing_shared STATIC cell_budget.cpp channel.cpp face_distance.cpp size_field.cpp)
target_link_libraries(zonda_meshing_shared PUBLIC zonda_geometry)

add_library(zonda_meshing STATIC mesher_process.cpp meshing.cpp)
target_link_libraries(zonda_meshing PUBLIC zonda_meshing_shared)

find_path(GMSH_INCLUDE_DIR gmsh.h REQUIRED)
find_library(GMSH_LIBRARY gmsh REQUIRED)
add_executable(zonda-mesher mesher/gmsh_mesher.cpp mesher/main.cpp)
target_include_directories(zonda-mesher SYSTEM PRIVATE ${GMSH_INCLUDE_DIR})
target_link_libraries(zonda-mesher PRIVATE zonda_cad zonda_meshing_shared ${GMSH_LIBRARY})
add_dependencies(zonda_meshing zonda-mesher)

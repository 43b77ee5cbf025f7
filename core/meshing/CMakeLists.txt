# What both processes use, and then the side that starts the mesher.
file(GLOB shared CONFIGURE_DEPENDS *.cpp layers/*.cpp)
list(FILTER shared EXCLUDE REGEX "/(mesher_process|meshing)\\.cpp$")
add_library(zonda_meshing_shared STATIC ${shared})
target_link_libraries(zonda_meshing_shared PUBLIC zonda_geometry)
zonda_join_sources(zonda_meshing_shared)

add_library(zonda_meshing STATIC mesher_process.cpp meshing.cpp)
zonda_join_sources(zonda_meshing)
target_link_libraries(zonda_meshing PUBLIC zonda_meshing_shared)

find_path(GMSH_INCLUDE_DIR gmsh.h REQUIRED)
find_library(GMSH_LIBRARY gmsh REQUIRED)
file(GLOB mesher CONFIGURE_DEPENDS mesher/*.cpp)
add_executable(zonda-mesher ${mesher})
target_include_directories(zonda-mesher SYSTEM PRIVATE ${GMSH_INCLUDE_DIR})
target_link_libraries(zonda-mesher PRIVATE zonda_cad zonda_surface zonda_meshing_shared ${GMSH_LIBRARY})
zonda_join_sources(zonda-mesher)
add_dependencies(zonda_meshing zonda-mesher)

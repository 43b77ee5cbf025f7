zonda_library(geometry zonda_mesh)
add_subdirectory(cad)
add_subdirectory(surface)

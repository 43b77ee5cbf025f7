zonda_library(mesh zonda_case)

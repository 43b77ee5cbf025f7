zonda_library(fem zonda_linear)

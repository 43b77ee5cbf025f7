zonda_library(formats zonda_base)

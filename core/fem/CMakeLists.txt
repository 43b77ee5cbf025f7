zonda_library(fem zonda_linear)
target_compile_options(zonda_fem PRIVATE ${ZONDA_KERNEL_OPTIONS})

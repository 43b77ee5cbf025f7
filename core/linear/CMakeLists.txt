find_package(Eigen3 REQUIRED NO_MODULE)
zonda_library(linear zonda_base OpenMP::OpenMP_CXX)
target_link_libraries(zonda_linear PRIVATE Eigen3::Eigen)
# Wide vectors never cross a call between instruction sets, so GCC's note about their ABI does not apply.
target_compile_options(zonda_linear PUBLIC -Wno-psabi)
# Without errno, square roots vectorise. Contraction lets the wider instruction sets fuse multiplications and additions.
set(ZONDA_KERNEL_OPTIONS $<$<CONFIG:Release>:-O3> -fno-math-errno -ffp-contract=fast CACHE INTERNAL "")
target_compile_options(zonda_linear PRIVATE ${ZONDA_KERNEL_OPTIONS})

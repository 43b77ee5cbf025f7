find_package(Eigen3 REQUIRED NO_MODULE)
zonda_library(linear zonda_base OpenMP::OpenMP_CXX)
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymGEigsShiftSolver.h REQUIRED)
target_include_directories(zonda_linear SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR})
target_link_libraries(zonda_linear PRIVATE Eigen3::Eigen ${CHOLMOD_LIBRARY})
# Wide vectors never cross a call between instruction sets, so GCC's note about their ABI does not apply.
target_compile_options(zonda_linear PUBLIC -Wno-psabi)
# Without errno, square roots vectorise, and without signed zeros a sum starts with its first term.
# Contraction lets the wider instruction sets fuse multiplications and additions.
# With traps to heed, GCC 12 turns "if (flag) vector *= other" in a loop into an AVX-512 operation on the first lane only.
set(ZONDA_KERNEL_OPTIONS ${ZONDA_FULL_OPTIONS} -fno-math-errno -fno-signed-zeros -ffp-contract=fast
                         -fno-trapping-math CACHE INTERNAL "")
target_compile_options(zonda_linear PRIVATE ${ZONDA_KERNEL_OPTIONS})
set_source_files_properties(eigenpairs.cpp PROPERTIES COMPILE_OPTIONS "${ZONDA_LIGHT_OPTIONS}")
if(ZONDA_CLUSTER)
    add_subdirectory(cluster)
endif()

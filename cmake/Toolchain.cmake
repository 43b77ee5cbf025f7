set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
# For the numerical kernels; elsewhere it only lengthens the build.
set(ZONDA_FULL_OPTIONS $<$<CONFIG:Release>:-O3>)
# For code whose time goes to the libraries that it calls.
set(ZONDA_LIGHT_OPTIONS $<$<CONFIG:Release>:-O1>)

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers $<$<BOOL:${ZONDA_WERROR}>:-Werror>)

if(ZONDA_SANITIZE)
    string(REPLACE fuzzer fuzzer-no-link sanitizers ${ZONDA_SANITIZE})
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
    set(ZONDA_FULL_OPTIONS "")
    add_compile_options(-fsanitize=${sanitizers} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${sanitizers})
    # A test crashes the mesher on purpose, and expects the signal.
    set(ZONDA_SANITIZER_ENVIRONMENT ASAN_OPTIONS=handle_segv=0
        LSAN_OPTIONS=suppressions=${PROJECT_SOURCE_DIR}/tests/sanitizers/leaks.txt)
    # The threads of OpenMP, VTK and Mesa meet where the sanitizer cannot see it.
    if(ZONDA_SANITIZE MATCHES thread)
        set(ZONDA_SANITIZER_ENVIRONMENT OMP_NUM_THREADS=1 OMP_THREAD_LIMIT=1 VTK_SMP_MAX_THREADS=1 LP_NUM_THREADS=0
            TSAN_OPTIONS=suppressions=${PROJECT_SOURCE_DIR}/tests/sanitizers/threads.txt)
    endif()
endif()

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

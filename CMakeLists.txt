cmake_minimum_required(VERSION 3.25)
# C is listed because VTK's package looks for MPI::MPI_C.
project(Zonda VERSION 0.1.0 DESCRIPTION "Finite-element fluid dynamics workbench" LANGUAGES C CXX)

option(ZONDA_WINDOW "Build the window as well as the command line" ON)
option(ZONDA_CLUSTER "Build the module for runs on MPI and PETSc, if both are installed" ON)
set(ZONDA_SANITIZE "" CACHE STRING "Sanitizers, as in address,undefined or thread; with Clang also fuzzer")
set(ZONDA_UNIT_SIZE 20 CACHE STRING "How many sources of a folder are compiled as one; 1 rebuilds soonest after an edit")
option(ZONDA_WERROR "Treat warnings as errors" OFF)

include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)
include(CTest)

find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test)

zonda_add_folders(core/base core/formats core/case core/mesh core/linear core/fem core/geometry core/meshing
                  core/physics core/run)
if(ZONDA_WINDOW)
    zonda_add_folders(gui)
endif()
zonda_add_folders(translations app packaging)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()

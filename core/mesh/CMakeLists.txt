find_package(VTK REQUIRED COMPONENTS CommonDataModel IOXML)
zonda_library(mesh zonda_case)
target_link_libraries(zonda_mesh PRIVATE VTK::CommonDataModel VTK::IOXML)

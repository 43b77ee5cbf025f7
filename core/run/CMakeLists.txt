find_package(nlohmann_json REQUIRED)
zonda_library(run zonda_case zonda_fem zonda_mesh zonda_meshing zonda_physics)
target_link_libraries(zonda_run PRIVATE nlohmann_json::nlohmann_json)
set_source_files_properties(run.cpp PROPERTIES COMPILE_DEFINITIONS ZONDA_VERSION="${PROJECT_VERSION}")

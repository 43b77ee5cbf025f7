find_package(Qt6 REQUIRED COMPONENTS Widgets OpenGLWidgets Charts Svg)
# Without a list of components, VTK's package asks for Qt 5.
set(vtk_modules CommonCore CommonDataModel FiltersCore FiltersFlowPaths RenderingCore RenderingOpenGL2)
find_package(VTK REQUIRED COMPONENTS ${vtk_modules})
list(TRANSFORM vtk_modules PREPEND VTK::)
find_package(OpenGL REQUIRED COMPONENTS EGL)

zonda_library(gui zonda_run zonda_meshing zonda_case zonda_translations Qt6::Widgets ${vtk_modules})
file(GLOB sources CONFIGURE_DEPENDS */*.cpp */*.h)
target_sources(zonda_gui PRIVATE ${sources})
zonda_join_sources(zonda_gui)
target_link_libraries(zonda_gui PRIVATE Qt6::OpenGLWidgets Qt6::Charts Qt6::Svg OpenGL::EGL VTK::glew)
set_target_properties(zonda_gui PROPERTIES AUTOMOC ON)
target_compile_options(zonda_gui PRIVATE ${ZONDA_LIGHT_OPTIONS})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(zonda_gui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

# The start page looks for the examples where an installation has them.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/zonda)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/resources/examples ${PROJECT_BINARY_DIR}/share/zonda/examples SYMBOLIC)

# OpenCASCADE's own package file demands Tcl, Tk and the libraries of its viewer, none of which is used here.
find_path(OCCT_INCLUDE_DIR TopoDS_Shape.hxx PATH_SUFFIXES opencascade REQUIRED)

# Only the mesher's process links this: OpenCASCADE cannot be interrupted, and may crash on a damaged file.
zonda_library(cad zonda_geometry)
target_include_directories(zonda_cad SYSTEM PUBLIC ${OCCT_INCLUDE_DIR})
foreach(toolkit TKernel TKMath TKG2d TKG3d TKGeomBase TKGeomAlgo TKBRep TKTopAlgo TKPrim TKBO TKOffset TKMesh TKShHealing
                TKXSBase TKSTEPBase TKSTEP TKIGES)
    find_library(OCCT_${toolkit} ${toolkit} REQUIRED)
    target_link_libraries(zonda_cad PUBLIC ${OCCT_${toolkit}})
endforeach()
target_compile_options(zonda_cad PRIVATE ${ZONDA_LIGHT_OPTIONS})

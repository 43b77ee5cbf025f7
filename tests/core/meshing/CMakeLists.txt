zonda_tests(LIBRARIES zonda_meshing HEADERS <tests/core/meshing/models.h>)
# These write their own CAD files.
target_link_libraries(passage_test PRIVATE zonda_cad)
target_link_libraries(import_test PRIVATE zonda_cad)

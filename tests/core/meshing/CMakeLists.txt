zonda_tests(LIBRARIES zonda_meshing)
# It writes its own CAD files.
target_link_libraries(import_test PRIVATE zonda_cad)

zonda_tests(LIBRARIES zonda_mesh)

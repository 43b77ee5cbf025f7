zonda_tests(LIBRARIES zonda_fem zonda_mesh)

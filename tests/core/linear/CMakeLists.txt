zonda_tests(LIBRARIES zonda_linear)

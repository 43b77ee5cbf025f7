zonda_tests(LIBRARIES zonda_base)

zonda_tests(LIBRARIES zonda_case)

zonda_tests(LIBRARIES zonda_physics)

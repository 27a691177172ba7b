nms_tests(solver_tests descent_test.cpp first_direction_test.cpp)

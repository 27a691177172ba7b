nms_tests(solver_tests linear_solver_test.cpp)

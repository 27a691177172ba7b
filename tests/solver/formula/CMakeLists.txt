nms_tests(solver_tests evaluation.cpp)

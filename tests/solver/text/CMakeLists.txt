nms_tests(solver_tests numbers_test.cpp suggestion_test.cpp)

nms_tests(solver_tests golden_traces_test.cpp runs.cpp)

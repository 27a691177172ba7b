nms_tests(solver_tests catalogue_test.cpp suites_test.cpp)

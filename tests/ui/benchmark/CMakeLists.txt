nms_tests(ui_tests
    benchmark_workspace_test.cpp)

nms_tests(ui_tests run_panels_test.cpp)

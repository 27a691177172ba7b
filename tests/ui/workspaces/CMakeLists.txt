nms_tests(ui_tests main_window_test.cpp stress_test.cpp)

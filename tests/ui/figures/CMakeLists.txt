nms_tests(ui_tests figures_test.cpp)

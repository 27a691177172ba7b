nms_tests(ui_tests number_entry_test.cpp)

nms_tests(ui_tests problem_editor_test.cpp text_parts_test.cpp)

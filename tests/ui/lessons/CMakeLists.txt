nms_tests(ui_tests lesson_claims_test.cpp lessons_test.cpp)

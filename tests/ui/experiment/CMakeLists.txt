nms_tests(ui_tests document_test.cpp playback_test.cpp runner_test.cpp setup_names_test.cpp)

nms_tests(ui_tests
    experiment_file_test.cpp
    file_bytes_test.cpp
    option_values_test.cpp)

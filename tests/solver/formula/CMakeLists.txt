nms_tests(solver_tests
    decoding_test.cpp
    evaluation.cpp
    highlighting_test.cpp
    typesetting_test.cpp
    vector_text_test.cpp)

nms_tests(ui_tests
    search_panel_test.cpp
    sweep_view_test.cpp)

nms_sources(ui_tests driving.cpp)

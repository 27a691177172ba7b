nms_sources(nms_ui lesson_bar.cpp lesson_file.cpp lesson_menu.cpp run_facts.cpp)

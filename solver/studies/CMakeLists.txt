nms_sources(nms_solver report_figures.cpp report_tables.cpp)

nms_sources(nms_solver report_figures.cpp report_tables.cpp)
nms_sources(nms_solver basins.cpp basins_atlas.cpp basins_map.cpp)

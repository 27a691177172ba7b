nms_tests(ui_tests basins_plot_test.cpp landscape_plot_test.cpp map_geometry_test.cpp)

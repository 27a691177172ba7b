nms_tests(ui_tests convergence_plot_test.cpp)

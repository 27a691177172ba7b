nms_tests(solver_tests
    basins_test.cpp
    profiles_test.cpp
    report_tables_test.cpp
    start_set_test.cpp
    sweep_axis_test.cpp
    sweep_test.cpp
    tuning_test.cpp)

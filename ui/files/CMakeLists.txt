nms_sources(nms_experiment
    command_text.cpp
    experiment_file.cpp
    file_bytes.cpp
    latex.cpp
    option_values.cpp
    problem_file.cpp
    report_tables_export.cpp)

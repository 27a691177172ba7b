nms_sources(nms_experiment
    command_text.cpp
    experiment_file.cpp
    file_bytes.cpp
    option_values.cpp
    problem_file.cpp)

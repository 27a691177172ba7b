nms_sources(nms_ui
    autosave.cpp
    file_drops.cpp
    prompts.cpp
    recent_files.cpp
    session.cpp
    snapshot.cpp
    work_file.cpp)

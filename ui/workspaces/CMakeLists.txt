nms_sources(nms_ui
    explore_workspace.cpp
    help_menu.cpp
    main_window.cpp
    remembered_splitter.cpp
    run_menu.cpp
    top_bar.cpp
    view_menu.cpp)

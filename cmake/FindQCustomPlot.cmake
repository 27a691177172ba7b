# Defines QCustomPlot::QCustomPlot, built for Qt 6. It comes from the first of these that exists:
#   1. the two source files in QCUSTOMPLOT_SOURCE_DIR,
#   2. Debian's CMake package QCustomPlotQt6 (plain QCustomPlot is its Qt 5 build),
#   3. pkg-config's qcustomplot-qt6.

set(QCUSTOMPLOT_SOURCE_DIR "" CACHE PATH "Folder with qcustomplot.h and qcustomplot.cpp")

if(QCUSTOMPLOT_SOURCE_DIR)
    add_library(qcustomplot STATIC
        "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.h" "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.cpp")
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON)
    target_include_directories(qcustomplot SYSTEM PUBLIC "${QCUSTOMPLOT_SOURCE_DIR}")
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    set(QCustomPlot_TARGET qcustomplot)
else()
    find_package(QCustomPlotQt6 CONFIG QUIET)
    if(QCustomPlotQt6_FOUND)
        set(QCustomPlot_TARGET QCustomPlotQt6::QCustomPlotQt6)
    else()
        find_package(PkgConfig QUIET)
        if(PKG_CONFIG_FOUND)
            pkg_check_modules(qcustomplot_qt6 QUIET IMPORTED_TARGET qcustomplot-qt6)
        endif()
        if(qcustomplot_qt6_FOUND)
            set(QCustomPlot_TARGET PkgConfig::qcustomplot_qt6)
        endif()
    endif()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QCustomPlot
    REQUIRED_VARS QCustomPlot_TARGET
    REASON_FAILURE_MESSAGE "Install QCustomPlot 2.1 for Qt 6, or set QCUSTOMPLOT_SOURCE_DIR.")

if(QCustomPlot_FOUND AND NOT TARGET QCustomPlot::QCustomPlot)
    add_library(QCustomPlot::QCustomPlot INTERFACE IMPORTED)
    target_link_libraries(QCustomPlot::QCustomPlot
        INTERFACE ${QCustomPlot_TARGET} Qt6::Widgets Qt6::PrintSupport)
endif()

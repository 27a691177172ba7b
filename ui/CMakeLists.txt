# What the user has set up, its files and the jobs that run it. No widgets.
add_library(nms_experiment STATIC)
nms_qt_conventions(nms_experiment)
nms_precompile(nms_experiment <QtCore> <algorithm> <stop_token>)
target_link_libraries(nms_experiment PUBLIC nms_solver Qt6::Gui)

# The window.
add_library(nms_ui STATIC)
nms_qt_conventions(nms_ui)
nms_precompile(nms_ui <QtWidgets> <qcustomplot.h> <algorithm> <stop_token>)
target_link_libraries(nms_ui PUBLIC nms_experiment Qt6::Widgets QCustomPlot::QCustomPlot)
target_link_libraries(nms_ui PRIVATE NmsLab::gif)

nms_unit(experiment jobs experiment files)
nms_unit(frame theme controls editor setup panels lessons workspaces session)
nms_unit(run plots convergence inspector solution figures)
nms_unit(studies landscape tune benchmark)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB texts CONFIGURE_DEPENDS "${resources}/help/*" "${resources}/lessons/*")
qt_add_resources(nms_ui texts PREFIX / BASE "${resources}" FILES ${texts})

# The solver: C++20 and Eigen. No Qt, no global state, no printing.
add_library(nms_solver STATIC)
nms_conventions(nms_solver)
target_include_directories(nms_solver PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(nms_solver PUBLIC Threads::Threads PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)

add_subdirectory(text)
add_subdirectory(model)
add_subdirectory(formula)
add_subdirectory(catalogue)
add_subdirectory(linear)
add_subdirectory(directions)
add_subdirectory(nms)
add_subdirectory(studies)

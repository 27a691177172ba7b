# The solver: C++20 with Eigen, KLU and MPFI. No Qt, no global state, no printing.
add_library(nms_solver STATIC)
nms_conventions(nms_solver)
# linear/two_doubles.h gives the reason.
target_compile_options(nms_solver PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-tree-slp-vectorize>)
target_include_directories(nms_solver PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(nms_solver PUBLIC Threads::Threads
    PRIVATE NmsLab::libraries $<BUILD_INTERFACE:Eigen3::Eigen>)

nms_unit(formula formula)
nms_unit(import import)
nms_unit(linear linear)
nms_unit(steps text model structure directions nms options accuracy automatic)
nms_unit(findings catalogue faults verdicts studies)
nms_unit(roots roots)
nms_sources(nms_solver solver.cpp)

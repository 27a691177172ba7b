nms_sources(nms_solver dense_solver.cpp linear_solver.cpp scaled_least_squares.cpp
    small_solver.cpp sparse_solver.cpp)

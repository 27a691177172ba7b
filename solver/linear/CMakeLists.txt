nms_sources(nms_solver dense_solver.cpp linear_solver.cpp small_solver.cpp sparse_solver.cpp)

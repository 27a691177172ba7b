nms_sources(nms_solver matrix.cpp problem.cpp reformulation.cpp system.cpp vectors.cpp)

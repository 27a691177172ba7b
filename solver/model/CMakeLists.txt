nms_sources(nms_solver problem.cpp)

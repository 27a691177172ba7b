nms_sources(nms_solver input_error.h numbers.cpp suggestion.cpp)

include(EmbedProblems)
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/embedded_problems.cpp")
nms_embed_problems("${PROJECT_SOURCE_DIR}/resources/problems" "${embedded}")
target_sources(nms_solver PRIVATE "${embedded}")

nms_sources(nms_solver catalogue.cpp suites.cpp)

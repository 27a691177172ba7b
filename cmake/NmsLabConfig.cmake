# Read by find_package(NmsLab). It defines NmsLab::solver.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/NmsLabTargets.cmake")

cmake_minimum_required(VERSION 3.23)
project(NmsExample LANGUAGES CXX)

find_package(NmsLab 0.1 REQUIRED)

add_executable(example example.cpp)
target_link_libraries(example PRIVATE NmsLab::solver)

# Test classes are linked into a few programs, and ctest runs each class by itself.
# The class in line_search_test.cpp is LineSearchTest; `solver_tests LineSearchTest` runs it.
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

function(nms_test_program program)
    add_executable(${program})
    nms_qt_conventions(${program})
    nms_precompile(${program} <QtCore> <QTest>)
    target_link_libraries(${program} PRIVATE test_support ${ARGN})
endfunction()

# Adds files of the current folder to a test program, and a ctest for each *_test.cpp.
function(nms_tests program)
    nms_sources(${program} ${ARGN})
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}/tests" "${CMAKE_CURRENT_SOURCE_DIR}")
    foreach(file IN LISTS ARGN)
        if(file MATCHES "^(.*)_test\\.cpp$")
            add_test(NAME ${folder}/${CMAKE_MATCH_1} COMMAND ${program} ${CMAKE_MATCH_1}_test)
        endif()
    endforeach()
endfunction()

add_subdirectory(support)
nms_unit(solver solver)
nms_unit(ui ui)
nms_unit(app app)
add_subdirectory(pyomo)
add_subdirectory(tree)
add_subdirectory(packages)
add_subdirectory(benchmarks)
add_subdirectory(fuzz)

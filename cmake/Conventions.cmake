# How every target of the project is compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(NMS_SANITIZERS)
    add_compile_options(-fsanitize=${NMS_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${NMS_SANITIZERS})
    # With a sanitizer's checks in the code, GCC takes empty optionals for uninitialized.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()

# Applies the project's warnings and floating-point rules to a target.
function(nms_conventions target)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
            -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
            -Wno-missing-field-initializers # designated initializers leave fields out on purpose
            -fno-math-errno                 # nobody reads it, and a square root is then one instruction
            -ffp-contract=off)              # a run takes the same steps with or without FMA
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        target_compile_options(${target} PRIVATE -Wno-restrict) # GCC bug 105329, in std::string
    endif()
    set_target_properties(${target} PROPERTIES
        COMPILE_WARNING_AS_ERROR ${NMS_WARNINGS_AS_ERRORS}
        UNITY_BUILD_MODE GROUP)
endfunction()

# Adds files of the current folder to a target. A unity build compiles them as one unit, which
# parses Qt and Eigen once a folder; so a file-local name must be unique in its folder. A test
# program is one unit, since those headers take nearly all the time of its build and its lint.
function(nms_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}")
    string(REGEX REPLACE "^(tests/[^/]+)/.*" "\\1" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
endfunction()

# Precompiles heavy headers, unless a unity build already shares them.
function(nms_precompile target)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

# Builds what sources include but the repository does not hold, so that the lint can read them.
add_custom_target(generated_sources)

# Applies the conventions to a target that uses Qt.
function(nms_qt_conventions target)
    nms_conventions(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    # Such code spends its time inside Qt, and -O2 would only lengthen the first build.
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    target_compile_definitions(${target} PRIVATE QT_DISABLE_DEPRECATED_BEFORE=0x060400)
    set_target_properties(${target} PROPERTIES AUTOGEN_ORIGIN_DEPENDS OFF)
    add_dependencies(generated_sources ${target}_autogen)
endfunction()

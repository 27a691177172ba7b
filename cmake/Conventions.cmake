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

# Adds folders that a unity build compiles as one unit, each with the folders below it. Most of the
# time of a build, and of the lint, goes to the headers of Qt and the standard library, which are
# then read once a unit. A file-local name must therefore be unique in its unit.
function(nms_unit name)
    set(nms_current_unit ${name})
    foreach(folder IN LISTS ARGN)
        add_subdirectory(${folder})
    endforeach()
endfunction()

# Adds files of the current folder to a target, in the current unit or else in one of their own.
function(nms_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    if(NOT DEFINED nms_current_unit)
        cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME nms_current_unit)
    endif()
    set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target}
        PROPERTIES UNITY_GROUP ${nms_current_unit})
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

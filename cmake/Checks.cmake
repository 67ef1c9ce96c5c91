# Warnings and clang-tidy for the project's own targets.

find_program(PARETOSCOPE_CLANG_TIDY clang-tidy)
if(PARETOSCOPE_CLANG_TIDY)
    add_custom_target(tidy)
endif()

function(paretoscope_check target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic $<$<BOOL:${PARETOSCOPE_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12.3)
        # GCC bug 105329: a false alarm inside the standard library on every "text" + std::string.
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
    if(NOT TARGET tidy)
        return()
    endif()
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "^[^/].*\\.cpp$")
    set(stamps)
    foreach(source IN LISTS sources)
        # The object file is rebuilt whenever the source or one of its headers changes, so lint is as incremental.
        set(object ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/${source}${CMAKE_CXX_OUTPUT_EXTENSION})
        add_custom_command(
            OUTPUT ${object}.tidy
            COMMAND ${PARETOSCOPE_CLANG_TIDY} --quiet -p ${PROJECT_BINARY_DIR} --extra-arg=-fno-caret-diagnostics
                    --extra-arg=-Wno-unknown-warning-option
                    ${CMAKE_CURRENT_SOURCE_DIR}/${source}
            COMMAND ${CMAKE_COMMAND} -E touch ${object}.tidy
            DEPENDS ${object} ${PROJECT_SOURCE_DIR}/.clang-tidy
            COMMENT "clang-tidy ${source}"
            VERBATIM)
        list(APPEND stamps ${object}.tidy)
    endforeach()
    add_custom_target(tidy_${target} DEPENDS ${stamps})
    add_dependencies(tidy_${target} ${target})
    add_dependencies(tidy tidy_${target})
endfunction()

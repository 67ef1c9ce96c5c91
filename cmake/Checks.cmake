# Warnings and lint for the project's own targets. Lint needs nothing built.
#
#   tidy       runs clang-tidy on everything, and tidy_core_io_text, say, on one folder
#   includes   parses each file alone, which shows an include that only its neighbours or a precompiled header supply

find_program(PARETOSCOPE_CLANG_TIDY clang-tidy)
if(PARETOSCOPE_CLANG_TIDY)
    add_custom_target(tidy)
endif()
add_custom_target(includes)

function(paretoscope_warn target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic $<$<BOOL:${PARETOSCOPE_WERROR}>:-Werror>)
    # A kind that some switch leaves out must not compile, in CI or outside it.
    target_compile_options(${target} PRIVATE -Werror=switch)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12.3)
        # GCC bug 105329: a false alarm inside the standard library on every "text" + std::string.
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
endfunction()

# Sets `flags` to a file of what the target is compiled with, one argument to a line.
function(paretoscope_write_flags target)
    set(ours "^${PROJECT_SOURCE_DIR}")
    string(REGEX REPLACE "([][+.*()?$|])" "\\\\\\1" ours "${ours}")
    set(folders "$<REMOVE_DUPLICATES:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>>")
    get_target_property(standard ${target} CXX_STANDARD)
    string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
    string(REGEX MATCH -DNDEBUG assertions "${CMAKE_CXX_FLAGS_${build_type}}")
    set(flags ${PROJECT_BINARY_DIR}/lint/${target}.$<CONFIG>.flags)
    file(GENERATE OUTPUT ${flags} CONTENT "-std=gnu++${standard}
-fPIC
${assertions}
-I$<JOIN:$<FILTER:${folders},INCLUDE,${ours}>,\n-I>
-idirafter$<JOIN:$<FILTER:${folders},EXCLUDE,${ours}>,\n-idirafter>
-D$<JOIN:$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>,\n-D>
$<JOIN:$<TARGET_PROPERTY:${target},COMPILE_OPTIONS>,\n>
")
    set(flags ${flags} PARENT_SCOPE)
endfunction()

# Lints the sources, as one file, with the given flags. `name` is a path from the root, which names the target.
function(paretoscope_lint name flags)
    set(script ${PROJECT_SOURCE_DIR}/cmake/lint.sh)
    list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE sources)
    string(REPLACE / _ suffix ${name})
    set(stamps)
    foreach(source IN LISTS sources)
        file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
        set(stamp ${PROJECT_BINARY_DIR}/lint/${path}.alone)
        add_custom_command(OUTPUT ${stamp} COMMAND bash ${script} alone ${CMAKE_CXX_COMPILER} ${flags} ${stamp} ${source}
                           DEPENDS ${source} ${flags} DEPFILE ${stamp}.d COMMENT "Parsing ${path} alone" VERBATIM)
        list(APPEND stamps ${stamp})
    endforeach()
    add_custom_target(includes_${suffix} DEPENDS ${stamps})
    add_dependencies(includes includes_${suffix})
    if(NOT TARGET tidy)
        return()
    endif()
    set(stamp ${PROJECT_BINARY_DIR}/lint/${suffix}.tidy)
    add_custom_command(OUTPUT ${stamp} COMMAND bash ${script} tidy ${PARETOSCOPE_CLANG_TIDY} ${flags} ${stamp} ${sources}
                       DEPENDS ${sources} ${flags} ${script} ${PROJECT_SOURCE_DIR}/.clang-tidy DEPFILE ${stamp}.d
                       COMMENT "clang-tidy ${name}" VERBATIM)
    add_custom_target(tidy_${suffix} DEPENDS ${stamp})
    add_dependencies(tidy tidy_${suffix})
endfunction()

# Turns on the warnings, and lints the target a folder at a time.
function(paretoscope_check target)
    paretoscope_warn(${target})
    paretoscope_write_flags(${target})
    file(RELATIVE_PATH base ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    get_target_property(sources ${target} SOURCES)
    paretoscope_sort_by_folder(${sources})
    list(LENGTH folders count)
    foreach(folder IN LISTS folders)
        set(name ${base}/${folder})
        if(count EQUAL 1)
            set(name ${target})
        endif()
        paretoscope_lint(${name} ${flags} ${files_in_${folder}})
    endforeach()
endfunction()

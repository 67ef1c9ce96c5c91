# Most of a file's compile time goes into the headers that it shares with its neighbours, so they are compiled together.

if(PARETOSCOPE_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC otherwise spends a tenth of its time on collecting garbage, which saves little memory.
    string(APPEND CMAKE_CXX_FLAGS " --param=ggc-min-heapsize=393216")
endif()

# Sets `folders` to those of the .cpp files among the arguments, and `files_in_FOLDER` to the files of each.
function(paretoscope_sort_by_folder)
    set(sources ${ARGN})
    list(FILTER sources INCLUDE REGEX "^[^/].*\\.cpp$")
    set(folders)
    foreach(source IN LISTS sources)
        get_filename_component(folder ${source} DIRECTORY)
        if(NOT folder)
            set(folder top)
        endif()
        if(NOT folder IN_LIST folders)
            list(APPEND folders ${folder})
            set(files_in_${folder})
        endif()
        list(APPEND files_in_${folder} ${source})
        set(files_in_${folder} ${files_in_${folder}} PARENT_SCOPE)
    endforeach()
    set(folders ${folders} PARENT_SCOPE)
endfunction()

# Compiles each folder of the target as one file, or as few of at most ten sources each. Folders that match the pattern
# after COLD are optimised less, which CMake's own unity build cannot do. The HEADERS are precompiled.
function(paretoscope_unite target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" COLD HEADERS)
    get_target_property(sources ${target} SOURCES)
    paretoscope_sort_by_folder(${sources})
    foreach(folder IN LISTS folders)
        set(compiled ${files_in_${folder}})
        if(PARETOSCOPE_UNITY)
            set_source_files_properties(${compiled} PROPERTIES HEADER_FILE_ONLY ON)
            paretoscope_write_groups(${folder} ${compiled})
            target_sources(${target} PRIVATE ${groups})
            set(compiled ${groups})
        endif()
        if(arg_COLD AND folder MATCHES "${arg_COLD}")
            set_property(SOURCE ${compiled} APPEND PROPERTY COMPILE_OPTIONS ${paretoscope_cold_options})
        endif()
    endforeach()
    if(PARETOSCOPE_UNITY)
        if(arg_HEADERS)
            target_precompile_headers(${target} PRIVATE ${arg_HEADERS})
        endif()
        # GCC takes every included file for a header, in which a member of a file-local type would be a fault.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endif()
endfunction()

# Sets `groups` to the files that it writes. They name sources from the root, so ccache serves every checkout.
function(paretoscope_write_groups folder)
    file(RELATIVE_PATH base ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    list(LENGTH ARGN count)
    math(EXPR group_count "(${count} + 9) / 10")
    math(EXPR size "(${count} + ${group_count} - 1) / ${group_count}")
    string(REPLACE / _ stem ${folder})
    set(groups)
    foreach(group RANGE 1 ${group_count})
        math(EXPR first "(${group} - 1) * ${size}")
        list(SUBLIST ARGN ${first} ${size} lines)
        list(TRANSFORM lines REPLACE "^.+$" "#include \"${base}/\\0\"\n")
        string(JOIN "" text ${lines})
        set(path ${CMAKE_CURRENT_BINARY_DIR}/unity/${target}/${stem}_${group}.cpp)
        file(CONFIGURE OUTPUT ${path} CONTENT "${text}" @ONLY)
        list(APPEND groups ${path})
    endforeach()
    set(groups ${groups} PARENT_SCOPE)
endfunction()

# None of our own, whose every change would then rebuild everything.
set(paretoscope_common_headers <algorithm> <array> <chrono> <cmath> <deque> <filesystem> <functional> <limits> <map>
    <memory> <numeric> <optional> <set> <span> <stop_token> <string> <variant> <vector> <gmpxx.h>)

# Not -O0: the linker keeps one copy of each template, and hot code may be handed the cold one.
set(paretoscope_cold_options $<$<CONFIG:Release,RelWithDebInfo>:-O1>)

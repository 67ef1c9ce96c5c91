# HiGHS is optional. The library is compiled with its header, and loads it by name when it is first needed. So whoever
# links our library need not have it, and a program that never uses it starts no slower.
#
# It is the system's, or else the copy that ./dev has put into the build folder, which is then installed with us.

option(PARETOSCOPE_HIGHS "Use HiGHS, if it is there" ON)
set(PARETOSCOPE_HIGHS_FOLDER ${PROJECT_BINARY_DIR}/highs CACHE PATH "A copy of HiGHS that is to be installed with us")
set(highs_install_folder lib/paretoscope)
if(NOT PARETOSCOPE_HIGHS)
    return()
endif()

set(shared_highs ${CMAKE_SHARED_LIBRARY_PREFIX}highs${CMAKE_SHARED_LIBRARY_SUFFIX})
find_path(HIGHS_INCLUDE_DIR interfaces/highs_c_api.h PATHS ${PARETOSCOPE_HIGHS_FOLDER}/include PATH_SUFFIXES highs)
find_library(HIGHS_LIBRARY ${shared_highs} PATHS ${PARETOSCOPE_HIGHS_FOLDER}/lib)
if(HIGHS_INCLUDE_DIR AND HIGHS_LIBRARY)
    file(STRINGS ${HIGHS_INCLUDE_DIR}/HConfig.h lines REGEX "define HIGHS_VERSION_(MAJOR|MINOR) ")
    string(REGEX MATCHALL "[0-9]+" highs_version "${lines}")
    list(JOIN highs_version . highs_version)
endif()
# Earlier versions lack the callbacks through which it is stopped.
if(NOT highs_version OR highs_version VERSION_LESS 1.7)
    message(NOTICE "HiGHS 1.7 or later was not found, so GLPK stands in. The frontiers are the same, but large linear "
                   "programs and hard integer ones take many times longer, and some do not finish.")
    return()
endif()

get_filename_component(highs_folder ${HIGHS_LIBRARY} DIRECTORY)
if(APPLE)
    set(highs_file libhighs.1.dylib)
else()
    set(highs_file libhighs.so.1)
endif()
if(highs_folder STREQUAL "${PARETOSCOPE_HIGHS_FOLDER}/lib")
    set(carries_highs ON)
    list(APPEND CMAKE_INSTALL_RPATH "$ORIGIN/../${highs_install_folder}")
elseif(NOT highs_folder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
    list(APPEND CMAKE_INSTALL_RPATH ${highs_folder})
endif()
list(APPEND CMAKE_BUILD_RPATH ${highs_folder})

if(carries_highs AND PARETOSCOPE_INSTALL)
    include(GNUInstallDirs)
    install(FILES ${highs_folder}/${highs_file} DESTINATION ${highs_install_folder} COMPONENT programs)
    install(FILES ${PARETOSCOPE_HIGHS_FOLDER}/LICENSE.txt DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/paretoscope
            RENAME LICENSE.HiGHS COMPONENT programs)
endif()

# What find_package(Paretoscope) reads. The library is static, so whoever links it links its dependencies too.

include(CMakeFindDependencyMacro)
find_dependency(fmt 9)
find_dependency(pugixml)
find_dependency(Threads)
find_dependency(ZLIB)

include("${CMAKE_CURRENT_LIST_DIR}/ParetoscopeLibraries.cmake")
if(Paretoscope_MISSING_LIBRARIES)
    set(Paretoscope_FOUND FALSE)
    set(Paretoscope_NOT_FOUND_MESSAGE "It needs the development files of: ${Paretoscope_MISSING_LIBRARIES}")
    return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/ParetoscopeTargets.cmake")

# The library loads HiGHS by name. If the programs have brought a copy, a client finds that too.
get_target_property(paretoscope_headers Paretoscope::core INTERFACE_INCLUDE_DIRECTORIES)
get_filename_component(paretoscope_highs "${paretoscope_headers}/../lib/paretoscope" ABSOLUTE)
if(EXISTS "${paretoscope_highs}")
    set_property(TARGET Paretoscope::core APPEND PROPERTY INTERFACE_LINK_OPTIONS "LINKER:-rpath,${paretoscope_highs}")
endif()
unset(paretoscope_headers)
unset(paretoscope_highs)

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

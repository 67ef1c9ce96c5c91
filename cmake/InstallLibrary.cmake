# Installs Paretoscope::core, with its one public header and its CMake package, as the component `library`.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Paretoscope)
install(TARGETS paretoscope_core EXPORT ParetoscopeTargets ARCHIVE COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/paretoscope TYPE INCLUDE COMPONENT library)
install(EXPORT ParetoscopeTargets NAMESPACE Paretoscope:: DESTINATION ${package_folder} COMPONENT library)
# The header only ever grows, so any later version will do.
write_basic_package_version_file(ParetoscopeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/ParetoscopeConfig.cmake cmake/ParetoscopeLibraries.cmake
              ${PROJECT_BINARY_DIR}/ParetoscopeConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT library)
install(FILES docs/library.md resources/desktop/copyright
        DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/libparetoscope-dev COMPONENT library)

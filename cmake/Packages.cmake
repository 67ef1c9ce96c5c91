# The Debian packages that CPack makes: the programs, the library and the Python module.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME paretoscope)
# The field is required. The project has no address, so this one is in the reserved domain.
set(CPACK_PACKAGE_CONTACT "The Paretoscope project <maintainers@paretoscope.invalid>")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianLayout.cmake)
# Else folders would take their modes from the umask.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
# Each description brings its own first line.
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME paretoscope)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# What Qt loads at run time, which dpkg-shlibdeps cannot see. The plugins for X11, for exporting without a display and
# for SVG come with libqt6gui6 and libqt6svg6, which it does see.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "qt6-wayland, qt6-gtk-platformtheme, hicolor-icon-theme")
if(highs_file AND NOT carries_highs)
    string(APPEND CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS ", libhighs1")
endif()
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION [[
exact efficient frontiers of networks and linear programs
Paretoscope shows what one goal costs in terms of another. Draw or open a
network or a linear program, and it finds the exact efficient frontier of two
or more objectives, the route, flow or plan behind each point, and the pivots
that led there.

This package has the window, the command line and the manual.]])

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libparetoscope-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
# The archive calls fmt by names that carry its major version.
find_package(fmt 9 REQUIRED)
math(EXPR next_fmt "${fmt_VERSION_MAJOR} + 1")
string(JOIN ", " CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
       "libfmt-dev (>= ${fmt_VERSION_MAJOR})" "libfmt-dev (<< ${next_fmt})"
       libglpk-dev libgmp-dev libpugixml-dev libutf8proc-dev libzip-dev zlib1g-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SUGGESTS "cmake, paretoscope")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION [[
C++ library for exact efficient frontiers
Paretoscope finds the exact efficient frontier of a network or a linear program
with two or more objectives, and the route, flow or plan behind each point.

This package has the static library, its header and its CMake package. It
needs no Qt.]])

if(PARETOSCOPE_PYTHON)
    find_package(Python REQUIRED COMPONENTS Interpreter)
    math(EXPR next_python "${Python_VERSION_MINOR} + 1")
    set(CPACK_DEBIAN_PYTHON_PACKAGE_NAME python3-paretoscope)
    set(CPACK_DEBIAN_PYTHON_PACKAGE_SECTION python)
    set(CPACK_DEBIAN_PYTHON_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PYTHON_PACKAGE_DEPENDS
        "python3 (>= 3.${Python_VERSION_MINOR}~), python3 (<< 3.${next_python}), python3-numpy")
    if(highs_file AND NOT carries_highs)
        string(APPEND CPACK_DEBIAN_PYTHON_PACKAGE_DEPENDS ", libhighs1")
    endif()
    set(CPACK_DEBIAN_PYTHON_PACKAGE_RECOMMENDS "python3-pandas, python3-matplotlib")
    set(CPACK_DEBIAN_PYTHON_PACKAGE_SUGGESTS "python3-networkx, python3-scipy, paretoscope")
    set(CPACK_DEBIAN_PYTHON_DESCRIPTION [[
Python module for exact efficient frontiers
Paretoscope finds the exact efficient frontier of a network or a linear program
with two or more objectives, and the route, flow or plan behind each point.

This package has the Python module, which takes files, matrices, graphs and
data frames. It needs no Qt.]])
endif()

include(CPack)

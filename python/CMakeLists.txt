# The Python package: the bindings over the installed header, and the Python around them. In the build folder it lies in
# python/, ready to import.

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 REQUIRED CONFIG)
set(PARETOSCOPE_PYTHON_FOLDER lib/python3/dist-packages CACHE STRING "Where in the prefix the Python package goes")

set(package ${CMAKE_CURRENT_BINARY_DIR}/paretoscope)
Python_add_library(paretoscope_python MODULE WITH_SOABI bindings/module.cpp bindings/building.cpp)
target_include_directories(paretoscope_python PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(paretoscope_python PRIVATE Paretoscope::core pybind11::headers)
target_compile_options(paretoscope_python PRIVATE ${paretoscope_cold_options})
if(LINUX)
    # The library's symbols must not meet those of other modules.
    target_link_options(paretoscope_python PRIVATE -Wl,--exclude-libs,ALL)
endif()
set_target_properties(paretoscope_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
                      CXX_VISIBILITY_PRESET hidden)
paretoscope_unite(paretoscope_python)
paretoscope_check(paretoscope_python)

file(GLOB scripts CONFIGURE_DEPENDS paretoscope/*.py paretoscope/*.pyi paretoscope/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME)
    file(CREATE_LINK ${script} ${package}/${name} SYMBOLIC)
endforeach()

if(PARETOSCOPE_INSTALL)
    set(destination ${PARETOSCOPE_PYTHON_FOLDER}/paretoscope)
    install(TARGETS paretoscope_python LIBRARY DESTINATION ${destination} COMPONENT python)
    install(FILES ${scripts} DESTINATION ${destination} COMPONENT python)
    install(FILES ${PROJECT_SOURCE_DIR}/docs/python.md ${PROJECT_SOURCE_DIR}/resources/desktop/copyright
            DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/python3-paretoscope COMPONENT python)
    # A copy of its own, since the package that has the other needs Qt.
    if(carries_highs)
        set_property(TARGET paretoscope_python APPEND PROPERTY INSTALL_RPATH "$ORIGIN")
        install(FILES ${highs_folder}/${highs_file} DESTINATION ${destination} COMPONENT python)
        install(FILES ${PARETOSCOPE_HIGHS_FOLDER}/LICENSE.txt DESTINATION ${destination} RENAME LICENSE.HiGHS
                COMPONENT python)
    endif()
endif()

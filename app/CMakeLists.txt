find_package(CLI11 2.1 REQUIRED)
find_package(fmt 9 REQUIRED)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_options(${paretoscope_cold_options})

add_library(paretoscope_options STATIC cli_options.cpp reporting.cpp shared_options.cpp window_options.cpp)
target_link_libraries(paretoscope_options PUBLIC Paretoscope::core fmt::fmt PRIVATE CLI11::CLI11)
target_compile_definitions(paretoscope_options PUBLIC PARETOSCOPE_VERSION="${PROJECT_VERSION}")
paretoscope_unite(paretoscope_options)
paretoscope_check(paretoscope_options)

add_executable(paretoscope-cli cli_main.cpp)
target_link_libraries(paretoscope-cli PRIVATE paretoscope_options)
paretoscope_check(paretoscope-cli)

if(PARETOSCOPE_WINDOW)
    add_executable(paretoscope window_figure.cpp window_main.cpp)
    target_link_libraries(paretoscope PRIVATE paretoscope_options paretoscope_ui)
    paretoscope_check(paretoscope)
endif()

if(PARETOSCOPE_INSTALL)
    include(${PROJECT_SOURCE_DIR}/cmake/InstallPrograms.cmake)
endif()

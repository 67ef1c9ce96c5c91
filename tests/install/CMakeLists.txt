# The project as others meet it: the public header, the installed tree, and a parent project's build.

find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
add_compile_options(-O0)
include_directories(${PROJECT_SOURCE_DIR}/include)

paretoscope_run_moc(api_test.cpp api_test.moc -i)
add_executable(api_test api_test.cpp ${moc})
target_include_directories(api_test PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(api_test PRIVATE test_support Qt6::Test)
target_compile_definitions(api_test PRIVATE VERSION="${PROJECT_VERSION}")
paretoscope_check(api_test)
add_test(NAME api_test COMMAND api_test)
set_tests_properties(api_test PROPERTIES TIMEOUT 600 ENVIRONMENT LC_ALL=C.UTF-8)

# Compiled here only so that the warnings and clang-tidy see it.
add_library(outside_source OBJECT outside/routes.cpp)
paretoscope_check(outside_source)

set(scripts fetch_content_test library_page_test)
if(PARETOSCOPE_INSTALL)
    list(APPEND scripts find_package_test)
    if(PARETOSCOPE_WINDOW AND LINUX)
        list(APPEND scripts completion_test installed_files_test)
    endif()
endif()
if(PARETOSCOPE_PYTHON)
    find_package(Python REQUIRED COMPONENTS Interpreter)
    list(APPEND scripts pip_test)
endif()
# A library built for a sanitizer links only with the same flags.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
set(environment SOURCE=${PROJECT_SOURCE_DIR} BUILD=${PROJECT_BINARY_DIR} CMAKE=${CMAKE_COMMAND} LC_ALL=C.UTF-8
    PYTHON=${Python_EXECUTABLE} CMAKE_GENERATOR=${CMAKE_GENERATOR} CXX=${CMAKE_CXX_COMPILER}
    "CXXFLAGS=${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}")
foreach(name IN LISTS scripts)
    add_test(NAME ${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh)
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
endforeach()
# The first time, it compiles the whole library again.
set_tests_properties(fetch_content_test PROPERTIES TIMEOUT 3000 COST 1000)

if(PARETOSCOPE_PYTHON)
    set_tests_properties(pip_test PROPERTIES TIMEOUT 3000 COST 1000)
    list(APPEND environment PYTHONPATH=${PROJECT_BINARY_DIR}/python PYTHONDONTWRITEBYTECODE=1 MPLBACKEND=Agg)
    set(suites python)
    if(PARETOSCOPE_WINDOW)
        list(APPEND suites manual)
    endif()
    foreach(suite IN LISTS suites)
        add_test(NAME ${suite}_test
                 COMMAND Python::Interpreter -m pytest -q -p no:cacheprovider ${PROJECT_SOURCE_DIR}/tests/${suite})
        set_tests_properties(${suite}_test PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
    endforeach()
endif()

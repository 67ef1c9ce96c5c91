find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(ZLIB REQUIRED)
# The time goes into compiling the tests, not running them.
add_compile_options(-O0)

file(GLOB support RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS support/*.cpp)
set(for_the_window "^support/(random_user|window_).*")
set(sources ${support})
list(FILTER sources EXCLUDE REGEX ${for_the_window})
add_library(test_support STATIC ${sources})
# GLPK's own readers judge the files that we write.
target_link_libraries(test_support PUBLIC Paretoscope::core Qt6::Test ZLIB::ZLIB ${GLPK_LIBRARY})
target_include_directories(test_support SYSTEM PUBLIC ${GLPK_INCLUDE_DIR})
target_compile_definitions(test_support PUBLIC
    SOURCES="${PROJECT_SOURCE_DIR}" EXAMPLES="${PROJECT_SOURCE_DIR}/resources/examples"
    CATALOGUES="${PROJECT_SOURCE_DIR}/translations" RELEASED="${CMAKE_CURRENT_SOURCE_DIR}/released"
    SEEDS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/seeds" PROGRAMS="${PROJECT_BINARY_DIR}/bin"
    WANTED="${PROJECT_BINARY_DIR}/translations/wanted.ts")
paretoscope_unite(test_support)
paretoscope_check(test_support)

# Compiled here only so that the warnings and clang-tidy see it.
add_library(fuzzer_source OBJECT fuzz/reader_fuzzer.cpp)
target_link_libraries(fuzzer_source PRIVATE Paretoscope::core)
target_compile_definitions(fuzzer_source PRIVATE EXTENSION="csv")
paretoscope_check(fuzzer_source)

# Makes a program and a test of each *_test.cpp under the folder. They share their flags, and so a precompiled header.
function(paretoscope_add_suites folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" LIBRARY "HEADERS;NEEDS")
    file(GLOB_RECURSE suites RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    set(headers ${folder}_test_headers)
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    add_library(${headers} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
    target_link_libraries(${headers} PRIVATE ${arg_LIBRARY})
    paretoscope_warn(${headers})
    paretoscope_write_flags(${headers})
    paretoscope_lint(tests/${folder} "${flags}" ${suites})
    if(PARETOSCOPE_UNITY AND arg_HEADERS)
        target_precompile_headers(${headers} PRIVATE ${arg_HEADERS})
    endif()

    foreach(source IN LISTS suites)
        get_filename_component(name ${source} NAME_WE)
        paretoscope_run_moc(${source} ${name}.moc -i)
        add_executable(${name} ${source} ${moc})
        target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${name} PRIVATE ${arg_LIBRARY})
        paretoscope_warn(${name})
        if(PARETOSCOPE_UNITY AND arg_HEADERS)
            target_precompile_headers(${name} REUSE_FROM ${headers})
        endif()
        if(arg_NEEDS)
            add_dependencies(${name} ${arg_NEEDS})
        endif()
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT
                             "QT_QPA_PLATFORM=offscreen;QT_LOGGING_RULES=default.warning=false;LC_ALL=C.UTF-8")
    endforeach()
endfunction()

paretoscope_add_suites(core LIBRARY test_support HEADERS <QTest> <tests/support/problems.h>)
if(PARETOSCOPE_WINDOW)
    list(FILTER support INCLUDE REGEX ${for_the_window})
    add_library(window_support STATIC ${support})
    target_link_libraries(window_support PUBLIC test_support paretoscope_ui)
    paretoscope_unite(window_support)
    paretoscope_check(window_support)

    paretoscope_add_suites(app LIBRARY test_support NEEDS paretoscope paretoscope-cli)
    paretoscope_add_suites(ui LIBRARY window_support NEEDS paretoscope paretoscope-cli
                           HEADERS <tests/support/window_driver.h>)
    add_dependencies(languages_test wanted_strings)
endif()

# Each release's client sees only the public header, and is held to none of our warnings or lint.
file(GLOB clients RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/released CONFIGURE_DEPENDS released/*/client.cpp)
foreach(client IN LISTS clients)
    get_filename_component(release ${client} DIRECTORY)
    set(name released_client_${release})
    add_executable(${name} released/${client})
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/include)
    target_link_libraries(${name} PRIVATE $<LINK_ONLY:Paretoscope::core>)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 PASS_REGULAR_EXPRESSION "^ok\n$")
endforeach()

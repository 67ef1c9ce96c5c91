find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(ZLIB REQUIRED)
set(CMAKE_AUTOMOC ON)
# The time goes into compiling the tests, not running them.
add_compile_options(-O0)

add_library(test_support STATIC support/enumeration.cpp support/hard_numbers.cpp support/problems.cpp
                                 support/random_problems.cpp)
target_link_libraries(test_support PUBLIC Paretoscope::core Qt6::Test ZLIB::ZLIB)
target_compile_definitions(test_support PUBLIC EXAMPLES="${PROJECT_SOURCE_DIR}/resources/examples"
                                               SEEDS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/seeds")
paretoscope_check(test_support)

# Compiled here only so that the warnings and clang-tidy see it.
add_library(fuzzer_source OBJECT fuzz/reader_fuzzer.cpp)
target_link_libraries(fuzzer_source PRIVATE Paretoscope::core)
target_compile_definitions(fuzzer_source PRIVATE EXTENSION="csv")
paretoscope_check(fuzzer_source)

file(GLOB_RECURSE tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS core/*_test.cpp)
if(PARETOSCOPE_WINDOW)
    add_library(window_support STATIC support/random_user.cpp support/window_driver.cpp)
    target_link_libraries(window_support PUBLIC test_support paretoscope_ui)
    paretoscope_check(window_support)
    file(GLOB_RECURSE more RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS app/*_test.cpp ui/*_test.cpp)
    list(APPEND tests ${more})
endif()

foreach(source IN LISTS tests)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE test_support)
    if(source MATCHES "^ui/")
        target_link_libraries(${name} PRIVATE window_support)
    endif()
    if(NOT source MATCHES "^core/")
        add_dependencies(${name} paretoscope paretoscope-cli)
        target_compile_definitions(${name} PRIVATE PROGRAMS="${PROJECT_BINARY_DIR}/bin")
    endif()
    if(name MATCHES "^released_")
        target_compile_definitions(${name} PRIVATE RELEASED="${CMAKE_CURRENT_SOURCE_DIR}/released")
    endif()
    paretoscope_check(${name})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_LOGGING_RULES=default.warning=false;LC_ALL=C.UTF-8")
endforeach()

# Each release's client sees only the public header, and is held to none of our warnings or lint.
file(GLOB clients RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/released CONFIGURE_DEPENDS released/*/client.cpp)
foreach(client IN LISTS clients)
    get_filename_component(release ${client} DIRECTORY)
    set(name released_client_${release})
    add_executable(${name} released/${client})
    set_target_properties(${name} PROPERTIES AUTOMOC OFF)
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/include)
    target_link_libraries(${name} PRIVATE $<LINK_ONLY:Paretoscope::core>)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 PASS_REGULAR_EXPRESSION "^ok\n$")
endforeach()

# GLPK's own readers judge the files that we write.
foreach(name written_networks_test written_programs_test)
    target_include_directories(${name} SYSTEM PRIVATE ${GLPK_INCLUDE_DIR})
    target_link_libraries(${name} PRIVATE ${GLPK_LIBRARY})
endforeach()

if(PARETOSCOPE_WINDOW)
    add_dependencies(languages_test wanted_strings)
    target_compile_definitions(languages_test PRIVATE CATALOGUES="${PROJECT_SOURCE_DIR}/translations"
                                                      WANTED="${PROJECT_BINARY_DIR}/translations/wanted.ts")
endif()

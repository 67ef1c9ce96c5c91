find_package(Boost 1.74 REQUIRED)
find_package(fmt 9 REQUIRED)

add_library(bench_problems STATIC families.cpp plain_network.cpp)
target_link_libraries(bench_problems PUBLIC Paretoscope::core fmt::fmt)

add_executable(window_bench window_bench.cpp timed_window.cpp)
target_link_libraries(window_bench PRIVATE bench_problems paretoscope_options paretoscope_ui)

add_executable(methods_bench methods_bench.cpp)
target_link_libraries(methods_bench PRIVATE bench_problems)

add_executable(parts_bench parts_bench.cpp)
target_link_libraries(parts_bench PRIVATE bench_problems)

add_executable(peers_bench peers_bench.cpp contest.cpp process.cpp)
target_link_libraries(peers_bench PRIVATE bench_problems)
target_compile_definitions(peers_bench PRIVATE COMMAND_LINE="$<TARGET_FILE:paretoscope-cli>"
                           PEERS="${CMAKE_CURRENT_BINARY_DIR}" WORK_FOLDER="${CMAKE_CURRENT_BINARY_DIR}/work")

add_executable(boost_routes peers/boost_routes.cpp)
target_include_directories(boost_routes PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(boost_routes PRIVATE Boost::headers)

add_executable(glpk_epsilon peers/glpk_epsilon.cpp)
target_link_libraries(glpk_epsilon PRIVATE Paretoscope::core fmt::fmt ${GLPK_LIBRARY})

set(peers boost_routes glpk_epsilon)
find_path(LEMON_INCLUDE_DIR lemon/network_simplex.h)
if(LEMON_INCLUDE_DIR)
    find_library(LEMON_LIBRARY lemon REQUIRED)
    add_executable(lemon_flow peers/lemon_flow.cpp)
    target_include_directories(lemon_flow PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(lemon_flow PRIVATE ${LEMON_LIBRARY})
    # LEMON uses parts of std::allocator that C++20 removed.
    set_target_properties(lemon_flow PROPERTIES CXX_STANDARD 17)
    # GCC finds fault with LEMON's own code once it is inlined.
    set_source_files_properties(peers/lemon_flow.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    list(APPEND peers lemon_flow)
endif()
if(highs_file)
    add_executable(highs_peer peers/highs_peer.cpp)
    target_include_directories(highs_peer SYSTEM PRIVATE ${HIGHS_INCLUDE_DIR})
    target_link_libraries(highs_peer PRIVATE Paretoscope::core fmt::fmt ${HIGHS_LIBRARY})
    list(APPEND peers highs_peer)
endif()
add_dependencies(peers_bench paretoscope-cli ${peers})

foreach(target bench_problems window_bench methods_bench parts_bench peers_bench ${peers})
    paretoscope_check(${target})
endforeach()

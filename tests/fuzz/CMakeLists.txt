# One libFuzzer target for each reader. They need Clang, and only the library's readers and writers.
file(GLOB readers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/io/*.cpp ${PROJECT_SOURCE_DIR}/core/model/*.cpp)
list(FILTER readers EXCLUDE REGEX "/(saving|trace|result_text)\\.cpp$")
add_library(fuzzed STATIC ${readers} ${PROJECT_SOURCE_DIR}/core/frontier/frontier.cpp
                          ${PROJECT_SOURCE_DIR}/core/frontier/solution_store.cpp)
target_include_directories(fuzzed PUBLIC ${PROJECT_SOURCE_DIR})
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzzed PUBLIC ${sanitizers} -fsanitize=fuzzer-no-link -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS)
target_link_libraries(fuzzed PUBLIC fmt pugixml z ${UTF8PROC_LIBRARY} ${ZIP_LIBRARY})

file(GLOB seeds RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds CONFIGURE_DEPENDS seeds/*)
add_custom_target(fuzzers)
foreach(extension IN LISTS seeds)
    add_executable(fuzz_${extension} reader_fuzzer.cpp)
    target_compile_definitions(fuzz_${extension} PRIVATE EXTENSION="${extension}")
    target_link_libraries(fuzz_${extension} PRIVATE fuzzed)
    target_link_options(fuzz_${extension} PRIVATE ${sanitizers} -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${extension})
endforeach()

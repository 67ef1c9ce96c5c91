# One libFuzzer target for each reader. They need Clang, and a library that is built for them.
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(paretoscope_core PUBLIC ${sanitizers} -fsanitize=fuzzer-no-link -O1 -gline-tables-only
                       -D_GLIBCXX_ASSERTIONS -fsanitize-ignorelist=${CMAKE_CURRENT_SOURCE_DIR}/ignored.txt)
target_link_options(paretoscope_core PUBLIC ${sanitizers})

file(GLOB seeds RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds CONFIGURE_DEPENDS seeds/*)
add_custom_target(fuzzers)
foreach(extension IN LISTS seeds)
    add_executable(fuzz_${extension} reader_fuzzer.cpp)
    target_compile_definitions(fuzz_${extension} PRIVATE EXTENSION="${extension}")
    target_link_libraries(fuzz_${extension} PRIVATE Paretoscope::core)
    target_link_options(fuzz_${extension} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${extension})
endforeach()

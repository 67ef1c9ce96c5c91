# Collects the strings to translate, and builds translations/*.ts into the window.

find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
set(folder ${PROJECT_BINARY_DIR}/translations)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.pscope)
file(GLOB_RECURSE speakers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*.cpp ${PROJECT_SOURCE_DIR}/core/*.h
     ${PROJECT_SOURCE_DIR}/ui/*.cpp ${PROJECT_SOURCE_DIR}/ui/*.h)

# lupdate reads no JSON, so it is given the examples' words as C++.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${examples})
set(notes "")
foreach(example IN LISTS examples)
    file(READ ${example} project)
    foreach(field title description)
        string(JSON words GET "${project}" ${field})
        string(APPEND notes "QT_TRANSLATE_NOOP(\"Examples\", \"${words}\");\n")
    endforeach()
endforeach()
file(CONFIGURE OUTPUT ${folder}/examples.cpp CONTENT "${notes}" @ONLY)

# It is shown the window's headers alone. With the library's too, it files Core::tr under two contexts.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/ui ${folder}/ui SYMBOLIC)
set(lupdate Qt6::lupdate -silent -locations none -no-obsolete -disable-heuristic number
    -extensions cpp,h -I ${folder}
    ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui ${folder}/examples.cpp -ts)
set(quietly 2> ${folder}/lupdate.log)
add_custom_target(update_translations COMMAND ${lupdate} ${catalogues} ${quietly} VERBATIM)
# What the test of the translations holds them against.
add_custom_command(
    OUTPUT ${folder}/wanted.ts
    COMMAND ${CMAKE_COMMAND} -E rm -f ${folder}/wanted.ts
    COMMAND ${lupdate} ${folder}/wanted.ts ${quietly}
    DEPENDS ${speakers} ${folder}/examples.cpp
    COMMENT "Collecting the strings to translate"
    VERBATIM)
add_custom_target(wanted_strings ALL DEPENDS ${folder}/wanted.ts)

set_source_files_properties(${catalogues} PROPERTIES OUTPUT_LOCATION ${folder})
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
qt_add_resources(paretoscope_ui translations PREFIX /translations BASE ${folder} FILES ${compiled})

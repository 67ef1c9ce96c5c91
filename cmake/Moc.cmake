# Runs moc without include paths. AUTOMOC has it read all of Qt's headers again for each of ours, which takes ten times
# as long and tells it nothing that it needs.

# Sets `moc` to what moc writes for the source, which is empty if that has no Q_OBJECT. Further arguments go to moc.
function(paretoscope_run_moc source output)
    set(moc ${CMAKE_CURRENT_BINARY_DIR}/${output})
    add_custom_command(OUTPUT ${moc} COMMAND Qt6::moc --no-notes ${ARGN} ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${moc}
                       DEPENDS ${source} COMMENT "moc ${source}" VERBATIM)
    set(moc ${moc} PARENT_SCOPE)
endfunction()

# Compiles what moc writes for the target's headers as one file.
function(paretoscope_moc_headers target)
    get_target_property(headers ${target} SOURCES)
    list(FILTER headers INCLUDE REGEX "^[^/].*\\.h$")
    file(RELATIVE_PATH base ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    set(text "")
    foreach(header IN LISTS headers)
        string(REPLACE / _ name ${header}.moc)
        paretoscope_run_moc(${header} ${name} -f ${base}/${header})
        target_sources(${target} PRIVATE ${moc})
        string(APPEND text "#include \"${name}\"\n")
    endforeach()
    set(joined ${CMAKE_CURRENT_BINARY_DIR}/${target}_moc.cpp)
    file(CONFIGURE OUTPUT ${joined} CONTENT "${text}" @ONLY)
    target_sources(${target} PRIVATE ${joined})
    set_source_files_properties(${joined} PROPERTIES COMPILE_OPTIONS "${paretoscope_cold_options}")
endfunction()

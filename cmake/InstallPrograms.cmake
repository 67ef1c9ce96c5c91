# Installs the programs, and what the desktop, `man` and the shells know of them, as the component `programs`.
# It is read in the folder that defines the programs, since only there can steps be added to their build.

include(GNUInstallDirs)
set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)

function(paretoscope_install_data file destination)
    install(FILES ${file} DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/${destination} COMPONENT programs ${ARGN})
endfunction()

function(paretoscope_install_program program)
    install(TARGETS ${program} RUNTIME COMPONENT programs)
    # The scripts run the program, and need GNU's tools.
    if(CMAKE_CROSSCOMPILING OR NOT LINUX)
        return()
    endif()
    # A step of the program's own build, so that whoever has built it can install it.
    set(folder ${PROJECT_BINARY_DIR}/from_help)
    add_custom_command(TARGET ${program} POST_BUILD
                       COMMAND bash ${desktop}/from_help/generate.sh $<TARGET_FILE:${program}> ${folder} VERBATIM)
    file(GLOB scripts CONFIGURE_DEPENDS ${desktop}/from_help/*.sh)
    set_property(TARGET ${program} APPEND PROPERTY LINK_DEPENDS ${scripts} ${desktop}/${program}.roff)

    install(FILES ${folder}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT programs)
    paretoscope_install_data(${folder}/${program}.bash bash-completion/completions RENAME ${program})
    paretoscope_install_data(${folder}/_${program} zsh/site-functions)
    paretoscope_install_data(${folder}/${program}.fish fish/vendor_completions.d)
endfunction()

paretoscope_install_program(paretoscope-cli)
if(PARETOSCOPE_WINDOW)
    paretoscope_install_program(paretoscope)
    paretoscope_install_data(${desktop}/paretoscope.desktop applications)
    paretoscope_install_data(${desktop}/paretoscope.mime.xml mime/packages RENAME paretoscope.xml)
    paretoscope_install_data(${desktop}/invalid.paretoscope.paretoscope.metainfo.xml metainfo)
    paretoscope_install_data(${PROJECT_SOURCE_DIR}/resources/icons/paretoscope.svg icons/hicolor/scalable/apps)
endif()

# Laid out as in the sources, so that the manual's links hold.
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md
              ${PROJECT_SOURCE_DIR}/LICENSE ${desktop}/copyright
        DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/paretoscope COMPONENT programs)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/paretoscope COMPONENT programs)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples ${PROJECT_SOURCE_DIR}/resources/samples
        DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/paretoscope COMPONENT programs)

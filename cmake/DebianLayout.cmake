# CPack runs this on the files that it is about to pack. It adds what only Debian asks for.

set(programs ${CPACK_TEMPORARY_DIRECTORY}/programs/usr/share)
file(GLOB documents LIST_DIRECTORIES true ${CPACK_TEMPORARY_DIRECTORY}/*/usr/share/doc/*)

# Debian's zsh looks for a package's completions in a folder of its own.
file(RENAME ${programs}/zsh/site-functions ${programs}/zsh/vendor-completions)

string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
foreach(folder IN LISTS documents)
    file(WRITE ${folder}/changelog "paretoscope (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
         "  * Built from the sources of version ${CPACK_PACKAGE_VERSION}, whose commits tell what changed.\n\n"
         " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
    file(CHMOD ${folder}/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
    execute_process(COMMAND gzip -9n ${folder}/changelog COMMAND_ERROR_IS_FATAL ANY)
endforeach()

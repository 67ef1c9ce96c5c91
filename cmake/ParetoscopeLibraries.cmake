# Makes a target Paretoscope::NAME of each library that has no working CMake package, and lists those not found in
# Paretoscope_MISSING_LIBRARIES. The build and the installed package both read this file.

set(Paretoscope_MISSING_LIBRARIES "")
foreach(paretoscope_library IN ITEMS GLPK GMP UTF8PROC ZIP)
    string(TOLOWER ${paretoscope_library} paretoscope_name)
    find_library(${paretoscope_library}_LIBRARY ${paretoscope_name})
    if(NOT ${paretoscope_library}_LIBRARY)
        list(APPEND Paretoscope_MISSING_LIBRARIES lib${paretoscope_name})
    elseif(NOT TARGET Paretoscope::${paretoscope_name})
        add_library(Paretoscope::${paretoscope_name} UNKNOWN IMPORTED)
        set_target_properties(Paretoscope::${paretoscope_name} PROPERTIES
                              IMPORTED_LOCATION "${${paretoscope_library}_LIBRARY}")
    endif()
endforeach()
unset(paretoscope_name)

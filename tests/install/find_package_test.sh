#!/usr/bin/env bash
# Builds the outside program against the installed library.
# shellcheck source=tests/install/common.sh
source "$SOURCE/tests/install/common.sh"

install_component library
headers=$(find "$prefix" -name '*.h' -printf '%P\n')
[[ $headers == include/paretoscope/paretoscope.h ]] || fail "whatever is installed has to stay; the headers are $headers"
! grep -rF -e "$SOURCE" -e "$BUILD" --include='*.cmake' "$prefix" || fail "the package refers to where it was built"

configure() {
    "$CMAKE" -S "$SOURCE/tests/install/outside/installed" --no-warn-unused-cli -DCMAKE_PREFIX_PATH="$prefix" \
        -DCMAKE_DISABLE_FIND_PACKAGE_{Qt6,Boost,Eigen3,nlohmann_json}=ON "$@"
}
configure -B "$scratch/build"
grep -qF "Paretoscope_DIR:PATH=$prefix/" "$scratch/build/CMakeCache.txt" || fail "another installation was found"
"$CMAKE" --build "$scratch/build"
check_routes_program "$scratch/build/routes"

! complaint=$(configure -B "$scratch/build" -DGLPK_LIBRARY=OFF 2>&1) || fail "it was configured without GLPK"
[[ $complaint == *"development files of: libglpk"* ]] || fail "the missing library is not named in: $complaint"

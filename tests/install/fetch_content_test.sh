#!/usr/bin/env bash
# Builds the outside program by FetchContent, without Qt. Its folder is kept, so that a second run is quick.
# shellcheck source=tests/install/common.sh
source "$SOURCE/tests/install/common.sh"

work=$BUILD/tests/install/fetched
repository=$work/paretoscope.git
outside=$work/build

take_snapshot "$repository"
if command -v ccache >/dev/null; then
    export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$work CCACHE_DEPEND=1 CCACHE_SLOPPINESS=pch_defines,time_macros
fi
# Without flags nothing is optimised, which compiles fastest. A stale cache could hide a change of defaults.
unset CXXFLAGS CMAKE_BUILD_TYPE CMAKE_EXPORT_COMPILE_COMMANDS
rm -f "$outside"/{CMakeCache.txt,compile_commands.json,CPackConfig.cmake}
"$CMAKE" -S "$SOURCE/tests/install/outside/fetched" -B "$outside" --no-warn-unused-cli \
    -DPARETOSCOPE_URL="file://$repository" -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON
[[ $(git -C "$outside/_deps/paretoscope-src" rev-parse HEAD) == $(git --git-dir="$repository" rev-parse HEAD) ]] ||
    fail "an older snapshot was fetched"
"$CMAKE" --build "$outside" --parallel "$(nproc)"
check_routes_program "$outside/routes"

grep -qx 'CMAKE_BUILD_TYPE:STRING=' "$outside/CMakeCache.txt" || fail "the parent's build type was changed"
for unasked in compile_commands.json CPackConfig.cmake _deps/paretoscope-build/{CTestTestfile.cmake,bin}; do
    [[ ! -e $outside/$unasked ]] || fail "the parent got $unasked"
done
"$CMAKE" --install "$outside" --prefix "$work/prefix"
[[ ! -s $outside/install_manifest.txt ]] || fail "the parent installs $(<"$outside/install_manifest.txt")"

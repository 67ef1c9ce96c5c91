# shellcheck shell=bash
# What the test scripts share. CTest sets SOURCE, BUILD, CMAKE and the variables that CMake itself reads.
set -euo pipefail

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# Sets `scratch` to a folder that goes when the test ends, and installs the component $1 into `prefix` within it.
install_component() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    # Installing elsewhere first shows that nothing depends on where it was put.
    "$CMAKE" --install "$BUILD" --component "$1" --prefix "$scratch/first" >/dev/null
    prefix="$scratch/moved prefix"
    mv "$scratch/first" "$prefix"
}

check_routes_program() {
    "$1" "$SOURCE/resources/examples/01-five-towns.pscope" | diff "$SOURCE/tests/install/outside/routes.txt" -
    local complaint status=0
    complaint=$("$1" absent.csv 2>&1) || status=$?
    [[ $status == 2 && $complaint == "absent.csv: "* ]] || fail "a missing file gave status $status and: $complaint"
}

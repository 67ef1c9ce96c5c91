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

# Commits the files as they are now to the bare repository $1, whatever the user's own repository and settings hold.
take_snapshot() {
    unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
    export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
    local git=(git -C "$SOURCE" --git-dir="$1" --work-tree=. -c user.name=test -c user.email=test@paretoscope.invalid)
    [[ -d $1 ]] || git init --quiet --bare --initial-branch=main "$1"
    "${git[@]}" add --all CMakeLists.txt LICENSE app bench cmake core docs include pyproject.toml python resources tests \
        translations ui
    "${git[@]}" commit --quiet --allow-empty --message=Snapshot
}

check_routes_program() {
    "$1" "$SOURCE/resources/examples/01-five-towns.pscope" | diff "$SOURCE/tests/install/outside/routes.txt" -
    local complaint status=0
    complaint=$("$1" absent.csv 2>&1) || status=$?
    [[ $status == 2 && $complaint == "absent.csv: "* ]] || fail "a missing file gave status $status and: $complaint"
}

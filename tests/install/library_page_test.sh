#!/usr/bin/env bash
# The manual shows the very program that the other tests build, and its output.
# shellcheck source=tests/install/common.sh
source "$SOURCE/tests/install/common.sh"

page=$(<"$SOURCE/docs/library.md")
for file in routes.cpp routes.txt installed/CMakeLists.txt; do
    [[ $page == *"$(<"$SOURCE/tests/install/outside/$file")"* ]] || fail "docs/library.md differs from $file"
done
[[ $page == *"$(grep FetchContent "$SOURCE/tests/install/outside/fetched/CMakeLists.txt")"* ]] ||
    fail "docs/library.md differs from fetched/CMakeLists.txt"

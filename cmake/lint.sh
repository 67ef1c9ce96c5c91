#!/usr/bin/env bash
# usage: lint.sh tidy CLANG_TIDY FLAGS STAMP SOURCE...   runs clang-tidy on the sources as one file
#        lint.sh alone COMPILER FLAGS STAMP SOURCE       parses one source by itself
# FLAGS is a file with one argument to a line. Success leaves STAMP, and in STAMP.d the headers that were read.
set -euo pipefail

mode=$1 tool=$2 stamp=$4 sources=("${@:5}")
mapfile -t flags < <(grep -vxE '|-I|-D|-idirafter' "$3")
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
joined=$stamp.cpp

# The text is copied, not included, because some checks look only at the main file. Suites share no names, so each gets
# a namespace, with its includes before it. What moc writes is not ours to lint.
append() {
    if [[ $1 == *_test.cpp ]]; then
        grep '^#include' "$1" | grep -v '\.moc"'
        echo "namespace suite_$(basename "$1" .cpp) {"
    fi
    echo "// lint.sh: $1"
    sed '/^#include ".*\.moc"/s/.*//' "$1"
    echo
    [[ $1 != *_test.cpp ]] || echo "}"
}

# Turns places in the joined file back into places in the sources.
restore_places() {
    joined=$joined awk '
        BEGIN {
            prefix = ENVIRON["joined"] ":"
            while ((getline text < ENVIRON["joined"]) > 0) {
                ++line
                if (sub(/^\/\/ lint\.sh: /, "", text)) { source = text; start = line }
                place[line] = source ":" (line - start)
            }
        }
        index($0, prefix) == 1 {
            rest = substr($0, length(prefix) + 1)
            $0 = place[rest + 0] substr(rest, index(rest, ":"))
        }
        { print }'
}

# A template is parsed only where it is used, which spares the checks most of the standard library and of Qt.
tidy() {
    "$tool" --quiet --config-file="$root/.clang-tidy" "$@" "${flags[@]}" -fdelayed-template-parsing \
        -fno-caret-diagnostics -Wno-unknown-warning-option
}

mkdir -p "$(dirname "$stamp")"
rm -f "$stamp"
if [[ $mode == alone ]]; then
    append "${sources[0]}" >"$joined"
    "$tool" "${flags[@]}" -fsyntax-only -w -MD -MF "$stamp.d" -MQ "$stamp" "$joined" 2>&1 | restore_places
else
    # In the opposite order to the build's, so that a file cannot lean on the one before it in both.
    for ((i = ${#sources[@]} - 1; i >= 0; --i)); do
        append "${sources[i]}"
    done >"$joined"
    # clang-tidy drops -MD and its like, unless they are handed straight to the preprocessor.
    tidy "$joined" -- "-Wp,-dependency-file,$stamp.d,-MT,${stamp// /\\ },-sys-header-deps" | restore_places
    # A use in any other file would count for a using-declaration.
    for source in "${sources[@]}"; do
        if ((${#sources[@]} > 1)) && grep -qE '^using [[:alnum:]_:]+::[^ ]+;' "$source"; then
            append "$source" >"$joined"
            tidy '--checks=-*,misc-unused-using-decls' "$joined" -- | restore_places
        fi
    done
fi
touch "$stamp"

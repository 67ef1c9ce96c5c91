#!/usr/bin/env bash
# usage: generate.sh PROGRAM FOLDER
# Writes a program's manual page and its completions into FOLDER, from what its --help says.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C # the help in English, and its columns in bytes

program=$1 folder=$2
name=${program##*/}
here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source-path=SCRIPTDIR
{
    source "$here/help.sh"
    source "$here/manual.sh"
    source "$here/completions.sh"
}

read_program "$program"
mkdir -p "$folder"
manual_page "$name" "$("$program" --version)" "$here/../$name.roff" | gzip -9n >"$folder/$name.1.gz"
bash_completion "$name" >"$folder/$name.bash"
zsh_completion "$name" >"$folder/_$name"
fish_completion "$name" >"$folder/$name.fish"

# shellcheck shell=bash
# Reads the --help of a program, as CLI11 lays it out.

# The subcommands, after `main`, which stands for the program itself; and the records of each.
commands=(main)
declare -A records

# Prints one record a line. Its fields are kind, term, value, choices and text, and `each_record` takes them apart.
record() {
    printf '%s\x1f%s\x1f%s\x1f%s\x1f%s\n' "$1" "${2:-}" "${3:-}" "${4:-}" "${5:-}"
}

# Calls the function $2 with the five fields of each record of the command $1.
each_record() {
    local kind term value choices text
    while IFS=$'\x1f' read -r kind term value choices text; do
        "$2" "$kind" "$term" "$value" "$choices" "$text"
    done <<<"${records[$1]}"
}

# The words that may follow a flag, or FILE. Uses `call` of read_help, and `all_help` of read_program.
choices_of() {
    local flag=$1 value=$2 refusal
    if [[ $value == FILE || $value == *\]FILE ]]; then
        echo FILE
    elif [[ $flag == --method ]]; then
        echo "auto $(sed -n '/^Methods:/,/^$/s/^  \([^ ]\{1,\}\).*/\1/p' <<<"$all_help" | paste -sd ' ' -)"
    elif [[ $value =~ ^[a-z]+(,[a-z]+)+$ ]]; then
        echo "${value//,/ } $value"
    elif [[ $value =~ ^[[:alnum:]_-]+(\|[[:alnum:]_-]+)+$ ]]; then
        tr '|' '\n' <<<"$value" | sed '/^[A-Z]*$/d' | paste -sd ' ' -
    elif [[ -n $value ]]; then
        # A list too long for the help shows when a wrong word is refused. With --help nothing else can happen.
        refusal=$("${call[@]}" "$flag" '?' --help 2>&1) || true
        [[ ! $refusal =~ not\ in\ \{([[:alnum:]_,-]+)\} ]] || echo "${BASH_REMATCH[1]//,/ }"
    fi
}

table_row() {
    local heading=$1 term=$2 text=$3 flags value
    if [[ $heading == Subcommands ]]; then
        record command "$term" '' '' "$text"
    elif [[ $term != -* ]]; then
        record entry "$term" '' '' "$text"
    else
        if [[ $term =~ ^(.*)\ (Needs|Excludes):\ (.*)$ ]]; then
            term=${BASH_REMATCH[1]} text+=" (${BASH_REMATCH[2],} ${BASH_REMATCH[3]})"
        fi
        read -r flags value <<<"${term//\{false\}/}"
        record flag "${flags//,/ }" "$value" "$(choices_of "${flags##*,}" "$value")" "$text"
    fi
}

# Arguments are the program and perhaps a subcommand. Prints the records of its help.
read_help() {
    local call=("$@") help line heading='' term='' text='' kind=summary
    help=$("${call[@]}" --help)
    while IFS= read -r line; do
        if [[ -n $term && $line =~ ^\ {3,}(.*)$ ]]; then
            text+=${text:+ }${BASH_REMATCH[1]}
            continue
        fi
        [[ -z $term ]] || table_row "$heading" "$term" "$text"
        term='' text=''
        if [[ $line == Usage:* ]]; then
            record usage '' '' '' "${line#Usage: }"
            kind=prose
        elif [[ -z $line ]]; then
            record gap
        elif [[ $line == [!\ ]*: ]]; then
            heading=${line%:}
            record heading "$heading"
        elif [[ $line != \ * ]]; then
            record $kind '' '' '' "$line"
        elif [[ $heading == Example* ]]; then
            record example '' '' '' "${line#  }"
        else
            line=${line#  }
            # Two blanks end the term. One that all but fills its column has only one before the text's capital.
            if [[ $line != *\ \ * && ${line:27:3} == \ [A-Z][a-z\ ] && ! ${line:28} =~ ^(Needs|Excludes): ]]; then
                line="${line:0:27} ${line:27}"
            fi
            term=${line%%  *}
            read -r text <<<"${line#"$term"}"
        fi
    done <<<"$help"$'\n'
}

note_command() {
    [[ $1 != command ]] || commands+=("$2")
}

read_program() {
    local command all_help
    all_help=$("$1" --help)
    records[main]=$(read_help "$1")
    each_record main note_command
    # One subcommand lists the methods for all of them.
    for command in "${commands[@]:1}"; do
        all_help+=$'\n\n'$("$1" "$command" --help)
    done
    for command in "${commands[@]:1}"; do
        records[$command]=$(read_help "$1" "$command")
    done
}

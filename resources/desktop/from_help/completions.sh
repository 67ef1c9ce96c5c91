# shellcheck shell=bash disable=SC2154,SC2016
# Writes the records of help.sh, whose variables it uses, as completions. What is in single quotes is for those shells.

takes_files() {
    [[ $1 != main ]] || ((${#commands[@]} == 1))
}

bash_value_case() {
    local kind=$1 flags=$2 value=$3 choices=$4 flag
    [[ $kind == flag && -n $value ]] || return 0
    for flag in $flags; do
        printf "    '%s %s') words='%s' ;;\n" "$command" "$flag" "$choices"
    done
}

bash_flag_names() {
    [[ $1 != flag ]] || printf ' %s' "$2"
}

bash_completion() {
    local name=$1 command function=_${1//-/_} others
    cat <<END
# bash completion for $name, made from its --help
$function() {
    local current=\$2 previous=\$3 command=main words
    # Bash splits --flag=value in three.
    [[ \$previous != = ]] || previous=\${COMP_WORDS[COMP_CWORD - 2]}
END
    takes_files main || echo '    ((COMP_CWORD == 1)) || command=${COMP_WORDS[1]}'
    echo '    case "$command $previous" in'
    for command in "${commands[@]}"; do
        each_record "$command" bash_value_case
        others=FILE
        takes_files "$command" || others=${commands[*]:1}
        printf "    '%s '*) [[ \$current == -* ]] && words='%s' || words='%s' ;;\n" "$command" \
            "$(each_record "$command" bash_flag_names)" "$others"
    done
    cat <<END
    esac
    if [[ \${words:-} == FILE ]]; then
        compopt -o default
    else
        mapfile -t COMPREPLY < <(compgen -W "\${words:-}" -- "\$current")
    fi
}
complete -F $function $name
END
}

zsh_quoted() {
    printf "'%s'" "${1//\'/\'\\\'\'}"
}

zsh_flag() {
    local kind=$1 flags=$2 value=$3 choices=$4 text=$5 flag action=''
    [[ $kind == flag ]] || return 0
    text=${text//\[/\\[}
    text=${text//\]/\\]}
    case $choices in
    FILE) action=_files ;;
    ?*) action="($choices)" ;;
    esac
    for flag in $flags; do
        printf ' \\\n        %s' "$(zsh_quoted "$flag${value:+=}[${text//:/\\:}]${value:+:${value//:/\\:}:$action}")"
    done
}

zsh_command() {
    [[ $1 != command ]] || printf ' %s' "$(zsh_quoted "$2:$5")"
}

zsh_completion() {
    local name=$1 command
    printf '#compdef %s\n# Made from its --help.\n\nlocal command=main\n' "$name"
    if ! takes_files main; then
        echo "local -a subcommands=($(each_record main zsh_command) )"
        echo 'if ((CURRENT > 2)); then command=$words[2]; shift words; ((CURRENT--)); fi'
    fi
    echo 'case $command in'
    for command in "${commands[@]}"; do
        printf '%s)\n    _arguments' "$command"
        each_record "$command" zsh_flag
        if takes_files "$command"; then
            echo " '*:file:_files' ;;"
        else
            echo " '1:command:{_describe command subcommands}' ;;"
        fi
    done
    echo 'esac'
}

fish_quoted() {
    local text=${1//\\/\\\\}
    printf "'%s'" "${text//\'/\\\'}"
}

# Uses `start` of fish_completion.
fish_line() {
    local kind=$1 term=$2 value=$3 choices=$4 text=$5 flag line=$start
    if [[ $kind == command ]]; then
        line+=" -f -a $term"
    elif [[ $kind == flag ]]; then
        for flag in $term; do
            [[ $flag == --* ]] && line+=" -l ${flag#--}" || line+=" -s ${flag#-}"
        done
        if [[ $choices == FILE ]]; then
            line+=' -r -F'
        elif [[ -n $value ]]; then
            line+=" -x${choices:+ -a $(fish_quoted "$choices")}"
        fi
    else
        return 0
    fi
    echo "$line -d $(fish_quoted "$text")"
}

fish_completion() {
    local name=$1 command start
    echo "# fish completion for $name, made from its --help"
    for command in "${commands[@]}"; do
        start="complete -c $name"
        if [[ $command != main ]]; then
            start+=" -n '__fish_seen_subcommand_from $command'"
        elif ! takes_files main; then
            start+=' -n __fish_use_subcommand'
        fi
        each_record "$command" fish_line
    done
}

# shellcheck shell=bash disable=SC2154
# Writes the records of help.sh, whose variables it uses, as a manual page.

# Text as roff, with minus signs and apostrophes that can be copied into a shell.
roff() {
    local text=${1//\\/\\e}
    text=${text//-/\\-}
    printf '%s' "\\&${text//\'/\\(aq}"
}

print_summary() {
    [[ $1 != summary ]] || printf '%s\n' "$(roff "${5%.}.")"
}

print_usage() {
    [[ $1 != usage ]] || printf '%s\n.br\n' "$(roff "$5")"
}

# A group of flags that an earlier command has too is only referred to. Uses the variables of manual_page.
end_group() {
    [[ -n $group ]] || return 0
    [[ -z $title ]] || printf '.SS "%s"\n' "$(roff "$title")"
    if [[ -n $title && -n ${first_with[$group]:-} ]]; then
        printf 'As for \\fB%s\\fR.\n' "$(roff "${first_with[$group]}")"
    else
        printf '%s' "$group"
        first_with[$group]=$command
    fi
    title='' group=''
}

print_record() {
    local kind=$1 term=$2 value=$3 text=$5
    case $kind in
    gap) end_group ;;
    heading) title=${term/#Positionals/Arguments} ;;
    flag) group+=$'.TP\n'"\\fB$(roff "${term// /, }")\\fR${value:+ \\fI$(roff "$value")\\fR}"$'\n'$(roff "$text")$'\n' ;;
    command | entry) group+=$'.TP\n'"\\fB$(roff "$term")\\fR"$'\n'$(roff "$text")$'\n' ;;
    example) group+=$(roff "$text")$'\n.br\n' ;;
    prose)
        [[ -n $group ]] || group=$'.PP\n'
        group+=$(roff "$text")$'\n'
        ;;
    esac
}

# The file $3 has the sections that the help does not give, and the line @FROM_HELP@ where the flags go.
manual_page() {
    local name=$1 version=$2 sections=$3 command title='' group='' summary
    local -A first_with
    summary=$(each_record main print_summary)
    printf '.\\" -*- coding: UTF-8 -*-\n.TH %s 1 %s "%s" "User Commands"\n.ad l\n.nh\n' "${name^^}" \
        "$(date -u -d "@${SOURCE_DATE_EPOCH:-$EPOCHSECONDS}" +%F)" "$version"
    summary=${summary#\\&}
    summary=${summary,}
    printf '.SH NAME\n%s \\- %s\n.SH SYNOPSIS\n' "${name//-/\\-}" "${summary%.}"
    for command in "${commands[@]}"; do
        each_record "$command" print_usage
    done
    sed '/^@FROM_HELP@$/,$d' "$sections"
    for command in "${commands[@]}"; do
        if [[ $command == main ]]; then
            echo '.SH OPTIONS'
        else
            printf '.SH "THE COMMAND %s"\n' "$(roff "${command^^}")"
            each_record "$command" print_summary
        fi
        each_record "$command" print_record
        end_group
    done
    sed '1,/^@FROM_HELP@$/d' "$sections"
}

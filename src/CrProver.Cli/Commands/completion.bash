# Completion of crprove for bash. Where it offers nothing, bash completes a file's name.
_crprove() {
    local word=$2 line=${COMP_LINE:0:COMP_POINT} offer
    line=${line#*"$1"}
    COMPREPLY=()
    while IFS= read -r offer; do
        # Options are offered once a dash is typed.
        [[ $offer == "$word"* && $offer != /* && ($offer != -* || $word == -*) ]] && COMPREPLY+=("$offer")
    done < <("${1/#\~/$HOME}" "[suggest:${#line}]" "$line" 2>/dev/null)
    if ((COMP_CWORD == 1)); then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
}
complete -o default -F _crprove crprove

# Completion of crprove for zsh.
_crprove() {
    local line="${words[2,CURRENT]}"
    local -a offers=(${(f)"$(${~words[1]} "[suggest:${#line}]" "$line" 2>/dev/null)"})
    offers=(${offers:#/*})
    # Options are offered once a dash is typed.
    [[ $PREFIX == -* ]] || offers=(${offers:#-*})
    compadd -a offers && ((CURRENT > 2)) || _files
}
compdef _crprove crprove

# Completion for worldsheet-cli. Flags and their choices come from the program's own help.

_worldsheet_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words help

    if ((COMP_CWORD == 1)); then
        words=$(LC_ALL=C "$1" --help | sed -n 's/^  \([a-z-]*\) .*/\1/p')" --help"
    else
        help=$(LC_ALL=C "$1" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $before == --example ]]; then
            words=$("$1" examples | cut -d ' ' -f 1)
        elif [[ $before == --potential ]]; then
            words="polynomial sine-gordon double-well"
        elif [[ $word == -* ]]; then
            words=$(grep -oE -- '^ +(-h, )?--[a-z-]+' <<<"$help" | grep -oE -- '--[a-z-]+')
        elif [[ $before =~ ^--[a-z-]+$ ]]; then
            words=$(sed -n "s/^ *$before=.*(one of \(.*\);.*/\1/p" <<<"$help" | tr -d ,)
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _worldsheet_cli worldsheet-cli

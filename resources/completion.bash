#!/usr/bin/env bash
# Completes commands, flags and their choices from the programs' own help; anything else is a file name.
_nipwave() {
  local word=$2 previous=$3 help words
  COMPREPLY=()
  if [[ $1 == *-cli && $COMP_CWORD -gt 1 ]]; then
    help=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null)
  else
    help=$("$1" --help 2>/dev/null)
  fi
  if [[ $word == -* ]]; then
    words=$(grep -oE -- '--[a-z][a-z0-9-]*' <<<"$help" | sort -u)
  elif [[ $1 == *-cli && $COMP_CWORD -eq 1 ]]; then
    words=$(grep -oE '^  [a-z][a-z-]*' <<<"$help")
  elif [[ $previous == --* && $help =~ $previous\ ([a-z0-9-]+(\|[a-z0-9-]+)+) ]]; then
    words=${BASH_REMATCH[1]//|/ }
  fi
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$word")
}
complete -o default -F _nipwave nipwave nipwave-cli

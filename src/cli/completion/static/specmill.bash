# Completion for specmill in Bash 4 or later. It asks the command, so it needs no update when Specmill changes.
_specmill() {
  # Bash splits words at = and :, and the command wants them whole.
  local words=() word joins=
  for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
    if [[ ($word == [=:] || ($joins && $word)) && ${#words[@]} -gt 0 ]]; then
      words[${#words[@]}-1]+=$word
    else
      words+=("$word")
    fi
    if [[ $word == [=:] ]]; then joins=1; else joins=; fi
  done
  word=${words[${#words[@]}-1]}
  local kept=${word%"${word##*[=:]}"} value rest

  COMPREPLY=()
  while IFS=$'\t' read -r value rest; do
    case $value in
      :files) compopt -o default ;;
      :folders) compopt -o dirnames ;;
      *) COMPREPLY+=("${value#"$kept"}") ;;
    esac
  done < <("${1/#\~/$HOME}" __complete "${words[@]}" 2>/dev/null)
}
complete -F _specmill specmill

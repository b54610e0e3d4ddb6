#compdef specmill
# Completion for specmill in Zsh. It asks the command, so it needs no update when Specmill changes.
_specmill() {
  local line
  local -a described
  for line in ${(f)"$(${~words[1]} __complete "${(@Q)words[2,CURRENT]}" 2>/dev/null)"}; do
    case $line in
      :files) compset -P 1 '--[^=]#='; _files; return ;;
      :folders) compset -P 1 '--[^=]#='; _files -/; return ;;
      *) described+=("${${line//:/\\:}/$'\t'/:}") ;;
    esac
  done
  _describe specmill described
}

# The file may be sourced, or found in $fpath.
if [[ $funcstack[1] == _specmill ]]; then _specmill; else compdef _specmill specmill; fi

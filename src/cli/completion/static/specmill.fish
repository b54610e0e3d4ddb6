# Completion for specmill in fish. It asks the command, so it needs no update when Specmill changes.
function __specmill_complete
    set -l words (commandline -opc)
    set -l word (commandline -ct)
    set -l flag (string match -r -- '^--[^=]*=' "$word")
    set -l path (string replace -r -- '^--[^=]*=' '' "$word")
    for line in ($words[1] __complete $words[2..] "$word" 2>/dev/null)
        switch "$line"
            case :files
                string replace -r -- '^' "$flag" (__fish_complete_path "$path")
            case :folders
                string replace -r -- '^' "$flag" (__fish_complete_directories "$path")
            case '*'
                printf '%s\n' $line
        end
    end
end
complete -c specmill -f -a '(__specmill_complete)'

"""Usage: the-package FILE             prints the parse tree
       the-package --check FILE...  prints a line for each file

A FILE of "-" is standard input.
Exit status: 0 accepted, 1 not accepted, 2 wrong usage or an unreadable file.
"""

import signal
import sys
from pathlib import Path

from . import ParseError, decode, format_tree, parse


def main() -> int:
    # A reader such as `head` may close the pipe early.
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    sys.stdout.reconfigure(errors="backslashreplace")

    arguments = sys.argv[1:]
    if arguments in (["-h"], ["--help"]):
        print(__doc__, end="")
        return 0
    check = arguments[:1] == ["--check"]
    files = arguments[1:] if check else arguments
    if not files or (len(files) > 1 and not check):
        print(__doc__, end="", file=sys.stderr)
        return 2
    return max(_run(file, check) for file in files)


def _run(file: str, check: bool) -> int:
    try:
        data = sys.stdin.buffer.read() if file == "-" else Path(file).read_bytes()
    except OSError as error:
        print(f"{file}: {error.strerror}", file=sys.stderr)
        return 2
    try:
        tree = parse(decode(data))
    except ParseError as error:
        print(f"{file}:{error}", file=sys.stdout if check else sys.stderr, flush=True)
        return 1
    print(f"{file}: ok" if check else format_tree(tree), flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())

"""Prints parse trees."""

from antlr4 import ParserRuleContext, TerminalNode, Token

from .generated._rule_names import RULE_NAMES

_DEEPEST_INDENT = 60
_ESCAPES = {"\n": "\\n", "\r": "\\r", "\t": "\\t"}


def format_tree(tree: ParserRuleContext) -> str:
    """The tree as indented lines. A rule that holds only tokens takes one line."""
    lines = []
    # No recursion: a left-recursive rule nests once for each item.
    pending = [(tree, 0)]
    while pending:
        node, level = pending.pop()
        indent = "  " * min(level, _DEEPEST_INDENT) + (f"[{level}] " if level > _DEEPEST_INDENT else "")
        if isinstance(node, TerminalNode):
            lines.append(indent + _quote(node))
            continue
        name = indent + RULE_NAMES[node.getRuleIndex()]
        children = [child for child in node.getChildren() if not _is_end(child)]
        if all(isinstance(child, TerminalNode) for child in children):
            lines.append(" ".join([name, *map(_quote, children)]))
        else:
            lines.append(name)
            pending.extend((child, level + 1) for child in reversed(children))
    return "\n".join(lines)


def printable(text: str) -> str:
    """Escapes whatever is invisible or could drive a terminal."""
    return "".join(c if c.isprintable() else _ESCAPES.get(c) or _escape(ord(c)) for c in text)


def _escape(code: int) -> str:
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def _quote(leaf: TerminalNode) -> str:
    return '"' + printable(leaf.getText().replace("\\", "\\\\").replace('"', '\\"')) + '"'


def _is_end(node) -> bool:
    return isinstance(node, TerminalNode) and node.symbol.type == Token.EOF

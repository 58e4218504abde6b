"""New values as YAML, in the style of the examples: a row to a line."""

import json
import re

from shaftwise.workbench.document.keys import Data

_NEEDS_QUOTES = re.compile(r"""^[\s?:,\[\]{}#&*!|>'"%@`]|^-(\s|$|--)|^(~|null|Null|NULL|<<|)$|[\s:]$|: | #""")
_ENDS_FLOW = re.compile(r"[,\[\]{}:?]")


def scalar(text: str, in_flow: bool, quote: str = "") -> str:
    """With the `quote` that the value had, or with none where that is safe."""
    if quote == "'" and text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    is_plain = text.isprintable() and not _NEEDS_QUOTES.search(text)
    if is_plain and quote != '"' and not (in_flow and _ENDS_FLOW.search(text)):
        return text
    return json.dumps(text, ensure_ascii=False)


def inline(value: Data, in_flow: bool) -> str:
    if isinstance(value, dict):
        pairs = (f"{scalar(name, True)}: {inline(held, True)}" for name, held in value.items())
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(inline(item, True) for item in value) + "]"
    return "null" if value is None else scalar(value, in_flow)


def after_key(value: Data, indent: int, comment: str = "") -> str:
    """What follows the colon of a key that stands at `indent` in a block."""
    if not _takes_lines(value):
        return f" {inline(value, False)}{comment}"
    margin = "\n" + " " * (indent + 2)
    if isinstance(value, list):
        return comment + "".join(f"{margin}- {inline(item, False)}" for item in value)
    return comment + "".join(
        f"{margin}{scalar(name, False)}:{after_key(held, indent + 2)}" for name, held in value.items()
    )


def _takes_lines(value: Data) -> bool:
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return any(isinstance(part, dict | list) or len(part or "") > 40 for part in parts)

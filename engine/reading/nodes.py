"""What a file holds before a schema gives it meaning: texts, lists and mappings, each with its line."""

from __future__ import annotations

from typing import NamedTuple


class Node(NamedTuple):
    value: str | list[Node] | dict[str, Node] | None
    file: str
    line: int
    quoted: bool = False
    decimal_mark: str | None = None
    cell: str = ""  # its address, if it comes from a table

"""Two people's changes to one text, put together where they do not touch the same lines."""

from difflib import SequenceMatcher, unified_diff
from itertools import islice, pairwise


def merged(base: str, mine: str, theirs: str) -> str | None:
    """None if both changed the same line, or both added something at the same place."""
    lines = base.split("\n")
    changes = sorted({*_changes(lines, mine), *_changes(lines, theirs)})
    if any(second[0] < first[1] or second[0] == first[0] for first, second in pairwise(changes)):
        return None
    for start, end, new in reversed(changes):
        lines[start:end] = new
    return "\n".join(lines)


def _changes(base: list[str], text: str) -> list[tuple[int, int, tuple[str, ...]]]:
    lines = text.split("\n")
    return [
        (start, end, tuple(lines[first:last]))
        for kind, start, end, first, last in SequenceMatcher(None, base, lines).get_opcodes()
        if kind != "equal"
    ]


def changed_lines(old: str, new: str) -> list[str]:
    """Each starts with `-` or `+`."""
    lines = islice(unified_diff(old.split("\n"), new.split("\n"), n=0), 2, None)
    return [line for line in lines if not line.startswith("@@")]

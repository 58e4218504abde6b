"""The least change of text that sets, inserts or removes one value. All else stays, to the character.

Every edit is read back, and is refused unless the text then means what was asked for.
"""

import re
from contextlib import suppress
from typing import NamedTuple

from shaftwise.engine.errors import InputError
from shaftwise.workbench.document.keys import Data, Steps, differences, listed, parsed, value_at
from shaftwise.workbench.document.notation import after_key, inline, scalar
from shaftwise.workbench.document.spans import Entry, Span, spans

_COMMENT = re.compile(r"[ \t]+#.*")
_COMMA = re.compile(r"\s*,[ \t]*")


class Edited(NamedTuple):
    """`followers` are the other values that changed with it, because they are aliases of it."""

    text: str
    followers: tuple[Steps, ...] = ()


def edited(text: str, steps: Steps, value: Data, *, insert: bool = False) -> Edited:
    """None removes the value. With `insert`, a list item goes before the one that `steps` name."""
    before = parsed(text)
    if value is None and not _is_written(before, steps):
        return Edited(text)
    wanted = _changed(before, steps, value, insert)
    if wanted == before:
        return Edited(text)
    with suppress(InputError):
        result = _Editor(text, wanted).edit(steps, insert, is_removal=value is None)
        after = parsed(result)
        others = tuple(found for found, _, _ in differences(wanted, after))
        is_as_asked = all(found[: len(steps)] != steps[: len(found)] for found in others)
        if not others or (is_as_asked and "&" in text):
            return Edited(result, others)
    raise InputError("this part of the file is written in a way that a form cannot change; edit the YAML")


def _is_written(data: Data, steps: Steps) -> bool:
    holder, last = value_at(data, steps[:-1]), steps[-1]
    return (
        last < len(listed(holder)) if isinstance(last, int) else isinstance(holder, dict) and last in holder
    )


def _changed(data: Data, steps: Steps, value: Data, insert: bool) -> Data:
    step, rest = steps[0], steps[1:]
    new = _changed(value_at(data, (step,)), rest, value, insert) if rest else value
    if isinstance(step, int):
        items = listed(data)
        following = items[step if insert and not rest else step + 1 :]
        return [*items[:step], *([] if new is None else [new]), *following]
    if data is not None and not isinstance(data, dict):
        raise InputError("the file has another kind of value where this group belongs; correct the YAML")
    entries = {**(data or {}), step: new}
    return {name: held for name, held in entries.items() if name != step or new is not None}


class _Editor:
    def __init__(self, text: str, wanted: Data) -> None:
        self.text, self.wanted = text, wanted

    def edit(self, steps: Steps, insert: bool, is_removal: bool) -> str:
        """Goes down as far as the text does. An alias is written out, so that its anchor stays as it is."""
        holder, depth = spans(self.text), 0
        outer: tuple[Span, Entry] | None = None
        while True:
            entry, is_last = holder.entry(steps[depth]), depth == len(steps) - 1
            new = value_at(self.wanted, steps[: depth + 1])
            if is_last and is_removal:
                is_inherited = holder.entry("<<") is not None and entry is None
                if outer and (is_inherited or len(holder.entries) == 1):
                    return self.replace(*outer, value_at(self.wanted, steps[:depth]))
                return self.remove(holder, entry) if entry else self.text
            if entry is None:
                return self.append(holder, steps[depth], new)
            if is_last and insert:
                return self.insert(holder, entry, new)
            if is_last or entry.value.kind != ("list" if isinstance(steps[depth + 1], int) else "mapping"):
                return self.replace(holder, entry, new)
            if new and entry.value.kind == "list" and not entry.value.entries:
                return self.replace(holder, entry, new)
            outer, holder, depth = (holder, entry), entry.value, depth + 1

    def spliced(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]

    def line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def line_end(self, position: int) -> int:
        return found if (found := self.text.find("\n", position)) >= 0 else len(self.text)

    def column(self, position: int) -> int:
        return position - self.line_start(position)

    def replace(self, holder: Span, entry: Entry, value: Data) -> str:
        old = entry.value
        if isinstance(value, str) and old.kind in ("scalar", "alias"):
            lead = "" if old.start < old.end else " " if self.text[old.start - 1] in ":-" else ": "
            header = self.text[old.start : self.line_end(old.start)] if old.style in ("|", ">") else ""
            comment = found[0] if (found := _COMMENT.search(header)) else ""
            return self.spliced(old.start, old.end, lead + scalar(value, holder.is_flow, old.style) + comment)
        if holder.is_flow or holder.kind == "list":
            return self.spliced(
                old.start, old.end, " " * (old.start == old.end) + inline(value, holder.is_flow)
            )
        is_below = "\n" in self.text[entry.key_end : old.start]
        remark = _COMMENT.match(self.text, entry.key_end if is_below else old.end)
        new = after_key(value, self.column(entry.start), remark[0] if remark else "")
        return self.spliced(entry.key_end, self.line_end(old.end), new)

    def append(self, holder: Span, name: str | int, value: Data) -> str:
        if holder.is_flow:
            new = ("" if isinstance(name, int) else f"{scalar(name, True)}: ") + inline(value, True)
            if not holder.entries:
                return self.spliced(holder.start + 1, holder.start + 1, new)
            end = holder.entries[-1].value.end
            return self.spliced(end, end, f", {new}")
        indent, end = self.column(holder.entries[0].start), self.line_end(holder.end)
        if isinstance(name, int):
            new = f"- {inline(value, False)}"
        else:
            new = f"{scalar(name, False)}:{after_key(value, indent)}"
        return self.spliced(end, end, f"\n{' ' * indent}{new}")

    def insert(self, holder: Span, following: Entry, value: Data) -> str:
        at = following.start
        if holder.is_flow:
            return self.spliced(at, at, f"{inline(value, True)}, ")
        return self.spliced(at, at, f"- {inline(value, False)}\n{' ' * self.column(at)}")

    def remove(self, holder: Span, entry: Entry) -> str:
        index, end = holder.entries.index(entry), entry.value.end
        if holder.is_flow:
            if comma := _COMMA.match(self.text, end):
                return self.spliced(entry.start, comma.end(), "")
            previous = holder.entries[index - 1].value.end
            return self.spliced(
                entry.start if "#" in self.text[previous : entry.start] else previous, end, ""
            )
        start = self.line_start(entry.start)
        if self.text[start : entry.start].strip():  # it shares its line with a dash, which must stay
            following = holder.entries[index + 1].start
            has_comment = "#" in self.text[self.line_end(end) : following]
            return self.spliced(entry.start, self.line_end(end) if has_comment else following, "")
        return self.spliced(start, self.line_end(end) + 1, "")

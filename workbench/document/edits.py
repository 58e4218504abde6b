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


class _Splice(NamedTuple):
    start: int
    end: int
    new: str


def edited(text: str, steps: Steps, value: Data, *, insert: bool = False) -> Edited:
    """None removes the value. With `insert`, a list item goes before the one that `steps` name."""
    before = parsed(text)
    if value is None and not _is_written(before, steps):
        return Edited(text)
    wanted = _changed(before, steps, value, insert)
    if wanted == before:
        return Edited(text)
    with suppress(InputError):
        result = _spliced(text, [_Editor(text, wanted).edit(steps, insert, is_removal=value is None)])
        after = parsed(result)
        others = tuple(found for found, _, _ in differences(wanted, after))
        is_as_asked = all(found[: len(steps)] != steps[: len(found)] for found in others)
        if not others or (is_as_asked and "&" in text):
            return Edited(result, others)
    raise InputError("this part of the file is written in a way that a form cannot change; edit the YAML")


def rewritten(text: str, steps: Steps, value: Data) -> str:
    """A whole list or group, in which only what differs is changed."""
    before = parsed(text)
    if not (old := value_at(before, steps)):
        return edited(text, steps, value).text
    changes, wanted = list(differences(old, value, steps)), _changed(before, steps, value, False)
    # All at once is quick, and right unless two of the changes meet.
    with suppress(InputError):
        editor = _Editor(text, wanted)
        result = _spliced(text, [editor.edit(where, False, new is None) for where, _, new in changes])
        if parsed(result) == wanted:
            return result
    for where, _, new in changes:
        earlier = parsed(text)
        text, followers = edited(text, where, new)
        for alias in followers:
            text = edited(text, alias, value_at(earlier, alias)).text
    return text


def _spliced(text: str, splices: list[_Splice]) -> str:
    for start, end, new in sorted(splices, key=lambda splice: splice.start)[::-1]:
        text = text[:start] + new + text[end:]
    return text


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
        self.text, self.wanted, self.root = text, wanted, spans(text)

    def edit(self, steps: Steps, insert: bool, is_removal: bool) -> _Splice:
        """Goes down as far as the text does. An alias is written out, so that its anchor stays as it is."""
        holder, depth = self.root, 0
        outer: tuple[Span, Entry] | None = None
        while True:
            entry, is_last = holder.entry(steps[depth]), depth == len(steps) - 1
            new = value_at(self.wanted, steps[: depth + 1])
            if is_last and is_removal:
                is_inherited = holder.entry("<<") is not None and entry is None
                if outer and (is_inherited or len(holder.entries) == 1):
                    return self.replace(*outer, value_at(self.wanted, steps[:depth]))
                return self.remove(holder, entry) if entry else _Splice(0, 0, "")
            if entry is None:
                return self.append(holder, steps[depth], new)
            if is_last and insert:
                return self.insert(holder, entry, new)
            if is_last or entry.value.kind != ("list" if isinstance(steps[depth + 1], int) else "mapping"):
                return self.replace(holder, entry, new)
            if new and entry.value.kind == "list" and not entry.value.entries:
                return self.replace(holder, entry, new)
            outer, holder, depth = (holder, entry), entry.value, depth + 1

    def line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def line_end(self, position: int) -> int:
        return found if (found := self.text.find("\n", position)) >= 0 else len(self.text)

    def column(self, position: int) -> int:
        return position - self.line_start(position)

    def replace(self, holder: Span, entry: Entry, value: Data) -> _Splice:
        old = entry.value
        if isinstance(value, str) and old.kind in ("scalar", "alias"):
            lead = "" if old.start < old.end else " " if self.text[old.start - 1] in ":-" else ": "
            header = self.text[old.start : self.line_end(old.start)] if old.style in ("|", ">") else ""
            comment = found[0] if (found := _COMMENT.search(header)) else ""
            return _Splice(old.start, old.end, lead + scalar(value, holder.is_flow, old.style) + comment)
        if holder.is_flow or holder.kind == "list":
            return _Splice(old.start, old.end, " " * (old.start == old.end) + inline(value, holder.is_flow))
        is_below = "\n" in self.text[entry.key_end : old.start]
        remark = _COMMENT.match(self.text, entry.key_end if is_below else old.end)
        new = after_key(value, self.column(entry.start), remark[0] if remark else "")
        return _Splice(entry.key_end, self.line_end(old.end), new)

    def append(self, holder: Span, name: str | int, value: Data) -> _Splice:
        if holder.is_flow:
            new = ("" if isinstance(name, int) else f"{scalar(name, True)}: ") + inline(value, True)
            if not holder.entries:
                return _Splice(holder.start + 1, holder.start + 1, new)
            end = holder.entries[-1].value.end
            return _Splice(end, end, f", {new}")
        indent, end = self.column(holder.entries[0].start), self.line_end(holder.end)
        if isinstance(name, int):
            new = f"- {inline(value, False)}"
        else:
            new = f"{scalar(name, False)}:{after_key(value, indent)}"
        return _Splice(end, end, f"\n{' ' * indent}{new}")

    def insert(self, holder: Span, following: Entry, value: Data) -> _Splice:
        at = following.start
        if holder.is_flow:
            return _Splice(at, at, f"{inline(value, True)}, ")
        return _Splice(at, at, f"- {inline(value, False)}\n{' ' * self.column(at)}")

    def remove(self, holder: Span, entry: Entry) -> _Splice:
        index, end = holder.entries.index(entry), entry.value.end
        if holder.is_flow:
            if comma := _COMMA.match(self.text, end):
                return _Splice(entry.start, comma.end(), "")
            previous = holder.entries[index - 1].value.end
            return _Splice(entry.start if "#" in self.text[previous : entry.start] else previous, end, "")
        start = self.line_start(entry.start)
        if self.text[start : entry.start].strip():  # it shares its line with a dash, which must stay
            following = holder.entries[index + 1].start
            has_comment = "#" in self.text[self.line_end(end) : following]
            return _Splice(entry.start, self.line_end(end) if has_comment else following, "")
        return _Splice(start, self.line_end(end) + 1, "")

"""Where each value stands in a YAML text that the engine has already parsed."""

import re
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, Literal, NamedTuple

import yaml

from shaftwise.engine.reading.yaml_nodes import with_plain_spaces

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_GAP = re.compile(r"(?:\s+|#.*)*")


class Entry(NamedTuple):
    """`start` is that of its key or its dash, and `key_end` is past the colon where there is one."""

    name: str | int
    start: int
    key_end: int
    value: "Span"


@dataclass
class Span:
    """From `start` to `end` in the text, without its anchor. `style` is a scalar's quote, if it has one."""

    kind: Literal["scalar", "alias", "list", "mapping"]
    start: int
    end: int
    is_flow: bool = False
    style: str = ""
    entries: list[Entry] = field(default_factory=list)

    def entry(self, name: str | int) -> Entry | None:
        return next((entry for entry in self.entries if entry.name == name), None)


def spans(text: str) -> Span:
    return _Scanner(with_plain_spaces(text)).document()


class _Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.loader: Any = _Loader(text)
        self.line_starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]

    def offset(self, mark: Any) -> int:
        return min(int(self.line_starts[mark.line] + mark.column), len(self.text))

    def past_gap(self, position: int) -> int:
        gap = _GAP.match(self.text, position)
        return gap.end() if gap else position

    def document(self) -> Span:
        self.loader.get_event()
        self.loader.get_event()
        return self.span(self.loader.get_event())

    def span(self, event: Any) -> Span:
        start, end = self.offset(event.start_mark), self.offset(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            return Span("alias", start, end)
        if event.anchor:
            start = self.past_gap(start + 1 + len(event.anchor))
        if isinstance(event, yaml.ScalarEvent):
            start = min(start, end)
            return Span("scalar", start, start + len(self.text[start:end].rstrip()), style=event.style or "")
        is_list = isinstance(event, yaml.SequenceStartEvent)
        span = Span("list" if is_list else "mapping", start, start, bool(event.flow_style))
        while not isinstance(inner := self.loader.get_event(), yaml.CollectionEndEvent):
            (self.add_item if is_list else self.add_pair)(span, inner)
        span.end = self.offset(inner.end_mark) if span.is_flow else span.entries[-1].value.end
        return span

    def add_item(self, span: Span, event: Any) -> None:
        if span.is_flow:
            start = after = self.offset(event.start_mark)
        else:
            start = self.past_gap(span.entries[-1].value.end if span.entries else span.start)
            after = start + 1
        span.entries.append(Entry(len(span.entries), start, after, self.span(event)))

    def add_pair(self, span: Span, key: Any) -> None:
        start, end = self.offset(key.start_mark), self.offset(key.end_mark)
        colon = self.past_gap(end)
        after = colon + 1 if self.text[colon : colon + 1] == ":" else end
        event = self.loader.get_event()
        value, name = self.span(event), key.value.strip()
        if value.start == value.end and not event.anchor:
            value.start = value.end = after
            # Inside { }, YAML cuts `0,2 mm` at its comma, and the engine joins it again.
            if span.entries and name[:1].isdigit() and span.entries[-1].value.end + 1 == start:
                span.entries[-1].value.end = end
                return
        span.entries.append(Entry(name, start, after, value))

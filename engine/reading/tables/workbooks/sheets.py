"""What the formats of workbook share: a sheet, and how its cells are gathered into rows."""

import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, quoted
from shaftwise.engine.reading.tables.grids import STRUCK, Dash, Grid, Row, cleaned, refuse_past

DATE = "a date or time"  # a spreadsheet turns `1-2` or `1/2` into one
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, SyntaxError, LookupError, ValueError, RuntimeError)
_MOST_WORK = 4 * limits.TABLE_CELLS
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")


class Dated(str):
    """The text `DATE`, which no table can take for a number, with the day for a reader that wants one."""

    day = ""  # as year-month-day, unless it is only a time


def dated(day: str) -> Dated:
    text = Dated(DATE)
    text.day = day[:10]
    return text


class Seen(NamedTuple):
    """A cell's text, and what is doubtful in it."""

    text: str
    mark: str = ""


class Run(NamedTuple):
    """A piece of a cell's text in one font."""

    text: str
    struck: bool = False
    raised: bool = False


def seen_text(runs: Iterable[Run]) -> Seen:
    """Superscripts stay raised. Words that are struck out beside others have been replaced by those."""
    runs = list(runs)
    kept, struck = (_joined(run for run in runs if run.struck is wanted) for wanted in (False, True))
    if struck and (kept or isinstance(kept, Dash)):
        return Seen(kept, f"was read without {quoted(struck)}, which is struck out; delete that part")
    return Seen(struck, STRUCK) if struck else Seen(kept)


def _joined(runs: Iterable[Run]) -> str:
    """Enough of a text to refuse it if it is read; on another sheet it may be as long as it likes."""
    text = "".join(run.text.translate(_RAISED) if run.raised else run.text for run in runs)
    return cleaned(text.strip()[: limits.TEXT_LENGTH + 1])


@contextmanager
def refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        message = "not a readable .xlsx or .ods workbook; open it and save it again, or as CSV"
        raise InputError(Fault(message, Place(file))) from None


class Work:
    """Counts the cells of all the sheets of a workbook, since a few bytes can repeat or merge very many."""

    def __init__(self, file: str) -> None:
        self.file, self.done = file, 0

    def add(self, cells: int = 1) -> None:
        self.done += cells
        if self.done > _MOST_WORK:
            refuse_past(_MOST_WORK, self.done, "cells in all its sheets", self.file)


class Cells:
    """One sheet as it is being read. Lines count from 1, and columns from 0."""

    def __init__(self, work: Work) -> None:
        self.work, self.count = work, 0
        self.texts: dict[int, dict[int, str]] = defaultdict(dict)
        self.marks: dict[int, dict[int, str]] = defaultdict(dict)
        self.spans: dict[int, dict[int, int]] = defaultdict(dict)
        self.merged: dict[int, set[int]] = defaultdict(set)
        self.hidden_lines: set[int] = set()
        self.hidden_columns: set[int] = set()

    def put(self, line: int, column: int, seen: Seen) -> None:
        if not (seen.text or seen.mark or isinstance(seen.text, Dash)):
            return
        self.count += 1
        self.work.add()
        refuse_past(limits.TABLE_CELLS, self.count, "cells", self.work.file)
        refuse_past(limits.TABLE_ROWS, line, "rows", self.work.file)
        refuse_past(limits.TABLE_COLUMNS, column + 1, "columns", self.work.file)
        self.texts[line][column] = seen.text
        if seen.mark:
            self.marks[line][column] = seen.mark

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, limits.TABLE_COLUMNS)))

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """Repeats the first cell downward. What the other cells still hold cannot be seen."""
        text, right = self.texts.get(top, {}).get(left, ""), min(right, limits.TABLE_COLUMNS - 1)
        for line in range(top, min(bottom, limits.TABLE_ROWS + 1) + 1):
            held = self.texts.get(line, {})
            self.work.add(1 + len(held) // 20)
            for column in [c for c in held if left <= c <= right and (line, c) != (top, left)]:
                if (covered := held.pop(column)) and covered != text:
                    self.marks[line][column] = (
                        f"holds {quoted(covered)} under a merged cell, which was not read; unmerge the cells"
                    )
            if line > top and (text or isinstance(text, Dash)):
                self.put(line, left, Seen(text))
                self.merged[line].add(left)
            if text and right > left:
                self.spans[line][left] = right

    def rows(self) -> list[Row]:
        return [
            Row(
                line,
                [held.get(column, "") for column in range(max(held, default=0) + 1)],
                frozenset(self.merged.get(line, ())),
                line in self.hidden_lines,
                self.spans.get(line, {}),
                self.marks.get(line, {}),
            )
            for line, held in sorted(self.texts.items())
        ]


@dataclass
class Sheet:
    """`fill` reads its cells. A sheet that is past a limit does no harm until it is used."""

    name: str
    hidden: bool
    work: Work
    fill: Callable[[Cells], None]

    @cached_property
    def grid(self) -> Grid:
        cells, fault = Cells(self.work), None
        try:
            with refusing_damage(self.work.file):
                self.fill(cells)
        except InputError as error:
            fault = Fault(error.faults[0].message, Place(f"{self.work.file} [{self.name}]"))
        return Grid(cells.rows(), self.name, "", self.hidden, frozenset(cells.hidden_columns), fault)

"""Tells a table's rows of data from its totals and remarks. Whatever is left out is noted."""

import math
import re
from collections import defaultdict

from shaftwise.engine.errors import Fault, Notice, Place
from shaftwise.engine.reading.tables.grids import STRUCK, Row, number_in, starts_with_number
from shaftwise.engine.reading.tables.naming.header_units import FRAME
from shaftwise.engine.reading.tables.naming.headings import Heading
from shaftwise.engine.reading.tables.naming.vocabulary import SHAFT_COLUMNS

_TOTAL = re.compile(
    r"(?<![\w-])((grand |sub-? ?)?total[est]?|tot|sum|(zwischen)?summ[ae]|suma|gesamt\w*|somm?[ae]"
    r"|totaal|overall|razem|toplam|σ|σύνολο|итого|всего|합계|계|合计|合計|总计|小計|計)(?![\w-])|∑",
    re.IGNORECASE,
)
_SENTENCE = re.compile(
    r"\b(is|are|all|see|note|multiply|divide|values|dimensions|positions|offsets|inertias|stiffnesses)\b",
    re.IGNORECASE,
)
_LONGEST_LABEL = 60
_IS_TOTAL = "it is a total"


def data_rows(
    rows: list[Row], headings: list[Heading], file: str, notes: list[Fault], passed: list[Row] | None = None
) -> list[Row]:
    """What is in doubt goes to `notes`. Remarks, and totals that add up, go to `passed` if that is given."""

    def note(row: Row, message: str) -> None:
        notes.append(Fault(message, Place(file, row.line)))

    def leave_out(row: Row, reason: str, is_sure: bool) -> None:
        if is_sure and passed is not None:
            passed.append(row)
            notes.extend(
                [Notice(f"this row was left out: {reason}", Place(file, row.line))] * (reason == _IS_TOTAL)
            )
        elif reason:
            note(row, f"this row was left out: {reason}")

    reasons = [_why_no_data(row, headings) for row in rows]
    for index in reversed(range(1, len(rows))):
        if any(map(starts_with_number, rows[index].cells)):
            break
        if reasons[index] is None and _is_sentence(rows[index]):
            reasons[index] = "it is a remark"
    candidates = [row for row, reason in zip(rows, reasons, strict=True) if reason is None]
    for row, reason in zip(rows, reasons, strict=True):
        if reason is not None:
            is_below = bool(candidates) and row.line > candidates[-1].line
            leave_out(row, reason, not reason or _is_harmless(row, is_below))
    kept: list[Row] = []
    totals = _Totals(headings)
    for row in candidates:
        numbers, is_last = totals.numbers(row), row is candidates[-1]
        if reason := totals.why_total(row, numbers, is_last):
            is_labelled = reason == _IS_TOTAL
            if is_labelled and (odd := totals.disagreeing(numbers)):
                sums = f"its {numbers[odd[0]]:.10g} is not the {totals.whole.by_column[odd[0]]:.10g}"
                reason, is_labelled = (
                    f"{reason}, but {sums} of the rows above; see if a row is missing",
                    False,
                )
            leave_out(row, reason, is_labelled)
            totals.group = _Sum()
            continue
        if totals.may_be_total(row, numbers, is_last):
            note(
                row, "this row was read as data, but adds up the rows above; if it is a total, call it Total"
            )
        if row.hidden:
            note(row, "this row is hidden, and was read all the same; delete it if it does not count")
        kept.append(row)
        totals.add(row, numbers)
    return kept


def is_struck_out(row: Row, headings: list[Heading]) -> bool:
    """Whether all its numbers are."""
    numeric = [column for column in row.own_cells() if column < len(headings) and headings[column].is_numeric]
    return bool(numeric) and all(row.marks.get(column) == STRUCK for column in numeric)


def _is_sentence(row: Row) -> bool:
    """Under the last numbers, even a short one is a remark and no name."""
    cells = list(row.own_cells().values())
    return len(cells) == 1 and len(cells[0].split()) > 2 and bool(_SENTENCE.search(cells[0]))


def _is_harmless(row: Row, is_below: bool) -> bool:
    """A total of other columns, or words under the table. Between the rows, words may be an item."""
    cells = list(row.own_cells().values())
    if any(_TOTAL.search(cell[:_LONGEST_LABEL]) for cell in cells):
        return True
    return (
        is_below
        and not any(map(starts_with_number, cells))
        and not re.search(r"\d[,;\t|] ?\d+[,;\t|]", cells[0])
        and not row.cell(0).startswith("#")
    )


def _makes_an_item(heading: Heading) -> bool:
    """The name of a shaft or a material does not."""
    return bool(heading.steps) and not (
        "x-worked" in heading.schema and heading.name in ("shaft", *SHAFT_COLUMNS)
    )


def _why_no_data(row: Row, headings: list[Heading]) -> str | None:
    """None for a row of values; empty for one that is not worth a note."""
    cells = row.own_cells()
    keyed = [column for column in cells if column < len(headings) and _makes_an_item(headings[column])]
    if not keyed:
        is_blank = len(cells) <= 1 and all(map(str.isdigit, cells.values()))
        return "" if is_blank or row.merged or row.cell(0).startswith("# ") else "it has none of the values"
    if row.cell(0).startswith("# "):
        return "it starts with #" if len(cells) > 1 else ""
    text = cells[keyed[0]]
    if len(cells) > 1 or number_in(text) is not None or headings[keyed[0]].unit == FRAME:
        return None
    # Under a name, a few words are a name whose values are missing.
    is_sentence = len(text.split()) > (2 if headings[keyed[0]].is_numeric else 5) or ": " in text
    return "it is a remark" if is_sentence else None


class _Sum:
    def __init__(self) -> None:
        self.rows = 0
        self.counts: dict[int, int] = defaultdict(int)
        self.by_column: dict[int, float] = defaultdict(float)


class _Totals:
    """Knows a totals row by its label, and by the sums of the rows so far and since the last subtotal."""

    def __init__(self, headings: list[Heading]) -> None:
        self.numeric = {column for column, heading in enumerate(headings) if heading.is_numeric}
        self.keyed = {column for column, heading in enumerate(headings) if _makes_an_item(heading)}
        self.amounts = {column for column, heading in enumerate(headings) if heading.is_amount}
        self.worded: set[int] = set()  # the columns in which a row of data has words
        self.whole, self.group = _Sum(), _Sum()

    def numbers(self, row: Row) -> dict[int, float]:
        return {c: number for c in self.numeric if (number := number_in(row.cell(c))) is not None}

    def add(self, row: Row, numbers: dict[int, float]) -> None:
        self.worded |= _labels(row, numbers).keys()
        for running in (self.whole, self.group):
            running.rows += 1
            for column, number in numbers.items():
                running.counts[column] += 1
                running.by_column[column] += number

    def summed(self, numbers: dict[int, float]) -> set[int]:
        """The columns in which these numbers are the sum of two rows or more."""
        return {
            column
            for running in (self.whole, self.group)
            for column, number in numbers.items()
            if running.counts[column] > 1
            and number
            and math.isclose(running.by_column[column], number, rel_tol=1e-4)
        }

    def disagreeing(self, numbers: dict[int, float]) -> list[int]:
        """The columns of amounts in which a total is, beyond rounding, neither of the sums."""
        return [
            column
            for column in sorted(self.amounts & numbers.keys())
            if not any(
                math.isclose(running.by_column[column], numbers[column], rel_tol=1e-3)
                for running in (self.whole, self.group)
            )
        ]

    def has_odd_label(self, row: Row, labels: dict[int, str]) -> bool:
        """Whether a row starts with words where the rows above have none."""
        first = min(row.own_cells())
        return first in labels and first not in self.worded | self.keyed

    def why_total(self, row: Row, numbers: dict[int, float], is_last: bool) -> str | None:
        labels, summed = _labels(row, numbers), self.summed(numbers)
        adds_up, only_amounts = bool(summed & self.amounts), numbers.keys() <= self.amounts
        first = min(row.own_cells())
        for column, label in labels.items():
            if word := _TOTAL.search(label):
                is_plain = word[0] == label and (is_last or column == first or column in self.keyed)
                leads_last_row = is_last and column == first and word.start() == 0
                if is_plain or leads_last_row or only_amounts or (adds_up and (is_last or column == first)):
                    return _IS_TOTAL
        only_sums = numbers.keys() == summed and not (row.own_cells().keys() - numbers.keys()) & self.keyed
        if adds_up and (is_last or only_amounts) and (only_sums or self.has_odd_label(row, labels)):
            return "it holds the sums of the rows above"
        return None

    def may_be_total(self, row: Row, numbers: dict[int, float], is_last: bool) -> bool:
        """Two rows often add up to a third by chance, so there must be more rows or a label."""
        if not self.summed(numbers) & self.amounts:
            return False
        labels = _labels(row, numbers)
        has_word = any(map(_TOTAL.search, labels.values()))
        return (
            has_word or self.has_odd_label(row, labels) or (is_last and (self.whole.rows > 2 or bool(labels)))
        )


def _labels(row: Row, numbers: dict[int, float]) -> dict[int, str]:
    return {
        column: cell[:_LONGEST_LABEL].strip("*=:. ")
        for column, cell in row.own_cells().items()
        if column not in numbers and not cell.rstrip(".").isdigit()
    }

"""Settles what each column of a table holds, once the rows under its header can be seen."""

import math
import re

from shaftwise.engine.errors import Fault, InputError, Place, near_names, suggestion
from shaftwise.engine.reading.numbers import plain_text, split_number
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.reading.tables.grids import Row, number_in
from shaftwise.engine.reading.tables.headers import Heading, Known, bare_unit, heading_of, in_unit, spelling
from shaftwise.engine.units import dimensions_of

_NUMBERING = ("id", "pos")  # these may also be a bore and a position
_NAME = re.compile(r"[A-Za-z]+[ -]?\d{1,2}|[A-Za-z][A-Za-z _-]*")


def repeats_header(row: Row, headings: list[Heading], known: Known) -> bool:
    """Whether a row holds only the columns' symbols, as `L` under `Length`."""
    pairs = [(h, cell) for h, cell in zip(headings, row.cells, strict=False) if h.is_numeric and cell]
    symbols = [(heading, heading_of(plain_text(cell), known)) for heading, cell in pairs]
    return len(pairs) > 1 and all(own.steps == symbol.steps and not symbol.unit for own, symbol in symbols)


def with_units(headings: list[Heading], row: Row, known: Known, file: str) -> list[Heading] | None:
    """The headings with the units that this row gives them; None if it is no row of units."""
    units = [bare_unit(plain_text(row.cell(column))) for column in range(len(headings))]
    of_numbers = [row.cell(column) for column, heading in enumerate(headings) if heading.is_numeric]
    is_data = any(number_in(cell) is not None and not dimensions_of(cell) for cell in of_numbers)
    if is_data or not any(
        u and dimensions_of(u) for u, h in zip(units, headings, strict=True) if h.is_numeric
    ):
        return None
    result = []
    for column, (heading, unit) in enumerate(zip(headings, units, strict=True)):
        if not heading.steps or not unit or column in row.merged:
            result.append(heading)
        elif not heading.is_numeric:
            result.append(in_unit(known.get(spelling(heading.text), [heading]), heading.text, unit))
        elif heading.unit in ("", unit):
            result.append(heading._replace(unit=unit))
        else:
            message = f"the header says {heading.unit} and this row says {unit}; keep one"
            raise InputError(Fault(message, Place(file, row.line, heading.text)))
    return result


def without_numbering(headings: list[Heading], rows: list[Row]) -> list[Heading]:
    """Puts aside an `ID` that counts the segments, and a `No.` that stands beside a name."""
    result = list(headings)
    for column, heading in enumerate(headings):
        leads = not any(earlier.is_numeric for earlier in headings[:column])
        if leads and spelling(heading.text) in _NUMBERING and not heading.unit and heading.steps != ("id",):
            is_spare = _only_names([row.cell(column) for row in rows if row.cell(column)])
        else:
            rivals = [other for other in result if other.steps == heading.steps == ("id",)]
            is_spare = len(rivals) > 1 and heading is min(rivals, key=_rank_as_id) and heading.is_label
        if is_spare:
            result[column] = Heading("#")
    return result


def _only_names(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if not _NAME.fullmatch(cell)]
    return numbers == [str(count) for count in range(1, len(numbers) + 1)] and len(set(cells)) == len(cells)


def _rank_as_id(heading: Heading) -> tuple[bool, bool]:
    return not heading.is_label, spelling(heading.text) == "name"


def unit_after_number(heading: Heading) -> str:
    """What to write after a bare number of this column: `1/100 mm` becomes `×10^-2 mm`."""
    if dimensions_of(heading.unit):
        return heading.unit
    written = heading.unit.lstrip("x×*· ")
    try:
        factor, unit = split_number(f"1×{written}" if re.match("10[⁻¹²³⁴-⁹^]", written) else written, "?")
    except InputError:
        return heading.unit
    exponent = round(math.log10(factor)) if 1e-30 < factor < 1e30 else 0
    return f"×10^{exponent} {unit if math.isclose(factor, 10.0**exponent) else heading.unit}"


def column_faults(
    headings: list[Heading], rows: list[Row], known: Known, at: Place, notes: list[Fault]
) -> list[Fault]:
    """`at` is the header's place. An unknown column of text is only noted."""
    keys = list(dict.fromkeys(".".join(meanings[0].steps) for meanings in known.values()))
    faults = []
    for column, heading in enumerate(headings):
        place = at._replace(key=heading.text or f"column {column + 1}")
        cells = [cell for row in rows if (cell := row.cell(column))]
        if heading.steps:
            if heading.steps in [earlier.steps for earlier in headings[:column]]:
                faults.append(Fault(f"a second column for {heading.steps[-1]}; keep one", place))
            elif message := _unit_fault(heading):
                faults.append(Fault(message, place))
        elif not cells or (heading.is_label and (heading.text or column == 0)):
            continue
        elif any(number_in(cell) is not None for cell in cells) or near_names(heading.text, keys):
            remedy = "to leave it out, start its header with # or list it under `ignore`"
            faults.append(Fault(f"unknown column; {suggestion(heading.text, keys)} ({remedy})", place))
        else:
            notes.append(Fault("this column of text is not known, and was left out", place))
    return faults


def _unit_fault(heading: Heading) -> str | None:
    try:
        if heading.unit and heading.is_numeric:
            parse_quantity(f"1 {unit_after_number(heading)}", heading.schema.get("x-dimension", "ratio"))
    except InputError as error:
        return str(error)
    return None

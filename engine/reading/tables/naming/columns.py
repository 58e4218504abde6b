"""Settles what each column of a table holds, once the rows under its header can be seen."""

import re
from collections import Counter
from itertools import pairwise

from shaftwise.engine.errors import Fault, InputError, Place, near_names, quoted
from shaftwise.engine.reading.numbers import plain_text
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.reading.reader import choice_spelling
from shaftwise.engine.reading.tables.grids import Row, is_bare_number, number_in
from shaftwise.engine.reading.tables.naming.header_units import (
    FRAME,
    SURE_FACTOR,
    ScaledUnit,
    bare_unit,
    inertia_of_weight_unit,
    joined_units,
    scaled_unit,
)
from shaftwise.engine.reading.tables.naming.headings import (
    Heading,
    Known,
    by_name,
    heading_of,
    in_frames,
    spelling,
)
from shaftwise.engine.units import usual_unit

_NUMBERING = ("id", "pos", "position", "station")  # these may also be a bore and a position
_NAME = re.compile(r"[A-Za-z]+[ -]?\d{1,2}|[A-Za-z][A-Za-z _-]*")
#: The sign of the powers of ten that these are given in. The other sign means "multiplied by".
USUAL_SIGN = {"torsional_stiffness": 1, "force_per_length": 1, "torsional_flexibility": -1}


def repeats_header(row: Row, headings: list[Heading], known: Known) -> bool:
    """Whether a row holds only the columns' symbols, as `L` under `Length`."""
    pairs = [(h, cell) for h, cell in zip(headings, row.cells, strict=False) if h.is_numeric and cell]
    symbols = [(heading, heading_of(plain_text(cell), known)) for heading, cell in pairs]
    return len(pairs) > 1 and all(own.steps == symbol.steps and not symbol.unit for own, symbol in symbols)


def with_units(
    headings: list[Heading], row: Row, known: Known, file: str, below: Row | None = None
) -> list[Heading] | None:
    """The headings with the units that this row gives them; None if it is no row of units."""
    texts = {column: plain_text(cell) for column, cell in row.own_cells().items() if column < len(headings)}
    numeric = {column: text for column, text in texts.items() if headings[column].is_numeric}
    units = {c for c, text in numeric.items() if _is_unit(text, headings[c], below.cell(c) if below else "")}
    if not units or any(number_in(text) is not None for c, text in numeric.items() if c not in units):
        return None
    result = list(headings)
    for column, text in texts.items():
        heading, unit = headings[column], bare_unit(text)
        is_overruled = heading.found_by == "option" and ("10" in heading.unit or "10" not in unit)
        if not unit or heading.text == "#" or is_overruled:
            continue
        if not heading.is_numeric or (heading.unit and not scaled_unit(heading.unit)):
            again = heading_of(f"{heading.text} [{unit}]", known)  # `Id` in kg·m², or `Length (cumulative)`
            if heading.steps and scaled_unit(unit) and (again.steps or not heading.is_numeric):
                result[column] = again._replace(text=heading.text, parts=heading.parts)
        elif heading.unit and not scaled_unit(unit):
            is_count = heading.unit == FRAME and Heading(unit).is_label
            result[column] = heading if is_count else heading._replace(unread=(*heading.unread, text))
        elif (joined := joined_units(heading.unit, unit)) is not None:
            result[column] = in_frames(heading._replace(unit=joined))
        elif len(heading.unit) == 1 and heading.unit != "m":
            result[column] = heading._replace(unit=unit)  # it was a symbol: `Length (L)`
        else:
            message = f"the header says {heading.unit} and this row says {unit}; keep one"
            raise InputError(Fault(message, Place(file, row.line, heading.text)))
    return result


def _is_unit(text: str, heading: Heading, below: str) -> bool:
    """`1000 kg` is a value, unless the numbers under it would have no unit without it."""
    scaled = scaled_unit(bare_unit(text))
    if not scaled or not scaled.factor or SURE_FACTOR.match(text) or text[0] in "[({eE":
        return bool(scaled)
    is_power = "/" in scaled.factor or "e" in scaled.factor.lower()
    return (
        is_power
        and "x-dimension" in heading.schema
        and not heading.unit
        and is_bare_number(below)
        and bool(number_in(below))
    )


def without_numbering(headings: list[Heading], rows: list[Row]) -> list[Heading]:
    """Puts aside an `ID` that counts the segments, and a `No.` that stands beside a name."""
    result = list(headings)
    has_length = any(heading.steps == ("length",) for heading in headings)
    for column, heading in enumerate(headings):
        cells = [row.cell(column) for row in rows if row.cell(column)] if heading.text[:1] != "#" else []
        leads = not any(earlier.is_numeric for earlier in result[:column])
        is_name = heading.steps in (("id",), ("number",)) or bool(heading.unit)
        if (
            leads
            and spelling(heading.understood_text) in _NUMBERING[: 4 if has_length else 2]
            and not is_name
        ):
            is_spare = _only_names(cells) and (
                heading.steps != ("at",) or spelling(heading.understood_text) == "pos"
            )
        elif has_length and heading.name in ("from", "to", "station") and not heading.unit:
            counts = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 6]
            is_spare = len(counts) == len(cells) > 1 and all(b - a == 1 for a, b in pairwise(counts))
        else:
            rivals = [o for o in result if o.steps == heading.steps == ("id",) and o.found_by != "words"]
            is_spare = len(rivals) > 1 and heading is min(rivals, key=_rank_as_id) and heading.is_label
        if is_spare:
            result[column] = Heading("#")
    return result


def _only_names(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if not _NAME.fullmatch(cell)]
    return numbers == [str(count) for count in range(1, len(numbers) + 1)] and len(set(cells)) == len(cells)


def _rank_as_id(heading: Heading) -> tuple[bool, bool]:
    return not heading.is_label, spelling(heading.understood_text) == "name"


def with_small_d_as_bore(headings: list[Heading], known: Known) -> list[Heading]:
    """Beside a `D`, a `d` is the bore."""
    meanings, result = by_name(known), list(headings)
    for outer, inner in (("diameter", "bore"), ("end_diameter", "end_bore")):
        texts = {c: h.text.replace("_", " ") for c, h in enumerate(headings) if h.name == outer}
        small = [c for c, text in texts.items() if re.search(r"(?<![A-Za-z.])d(?![A-Za-z])", text)]
        large = [c for c, text in texts.items() if re.search(r"(?<![A-Za-z])O?D[ao]?(?![A-Za-z])", text)]
        if len(texts) == 2 and len(small) == len(large) == 1 and small != large and inner in meanings:
            result[small[0]] = headings[small[0]].meaning(meanings[inner])
    return result


def borne_out(headings: list[Heading], rows: list[Row], has_frames: bool) -> list[Heading]:
    """Takes back a meaning that rests on words alone, where the cells or another column speak against it."""
    result = list(headings)
    for column, heading in enumerate(headings):
        if _is_place_in_words(headings, column, rows):
            result[column] = Heading("#")
        if not result[column].steps or heading.found_by != "words":
            continue
        cells = [cell for row in rows if (cell := row.cell(column))]
        rivals = [other for index, other in enumerate(result) if index != column and other.key == heading.key]
        if heading.is_numeric:
            is_needed = not any(other.name in ("length", "at") and other is not heading for other in headings)
            are_frames = all(re.match(r"(?i)fr|#", cell) for cell in cells) and (has_frames or is_needed)
            is_wrong = not are_frames and all(number_in(cell) is None for cell in cells)
            is_wrong = is_wrong or not cells or (heading.is_label and not heading.unit)  # `Segment ID`
        else:
            choices = {choice_spelling(option) for option in heading.schema.get("enum", ())}
            is_outdone = any(other.found_by != "words" or other in result[:column] for other in rivals)
            is_wrong = is_outdone or bool(choices and not {choice_spelling(c) for c in cells} <= choices)
        if is_wrong:
            result[column] = heading.meaning(Heading(""))
    keys = Counter(heading.key for heading in result)
    return [h.meaning(Heading("")) if h.unread and keys[h.key] > 1 else h for h in result]


def _is_place_in_words(headings: list[Heading], column: int, rows: list[Row]) -> bool:
    """`Location` holds `stern tube`, and another column the position."""
    heading = headings[column]
    return (
        heading.name == "at"
        and not heading.unit
        and any(other.name == "at" and other.unit for other in headings)
        and not any(re.search(r"\d", row.cell(column)) for row in rows)
    )


def unit_after_number(heading: Heading) -> str:
    """What to write after a bare number of this column: `1/100 mm` becomes `×10^-2 mm`."""
    scaled = scaled_unit(heading.unit) or ScaledUnit("", heading.unit)
    return f"×10^{scaled.exponent} {scaled.unit}".strip() if scaled.factor else heading.unit


def column_faults(
    headings: list[Heading], rows: list[Row], known: Known, at: Place, notes: list[Fault]
) -> list[Fault]:
    """`at` is the header's place. An unknown column of text is only noted."""
    faults = []
    for column, heading in enumerate(headings):
        place = at._replace(key=heading.text or f"column {column + 1}")
        if message := column_fault(headings, column):
            faults.append(Fault(message, place))
        elif is_unknown(heading, column, rows):
            is_needed = may_be_needed(heading, column, rows, known)
            (faults if is_needed else notes).append(Fault("unknown column; name its key in `columns`", place))
    return faults


def is_unknown(heading: Heading, column: int, rows: list[Row]) -> bool:
    is_empty = not any(row.cell(column) for row in rows)
    return not (heading.steps or is_empty or (heading.is_label and (heading.text or column == 0)))


def may_be_needed(heading: Heading, column: int, rows: list[Row], known: Known) -> bool:
    """Whether an unknown column holds numbers, or may be a misspelt key."""
    keys = [name for name, meaning in by_name(known).items() if "x-worked" not in meaning.schema]
    return any(number_in(row.cell(column)) is not None for row in rows) or bool(
        near_names(heading.text, keys)
    )


def column_fault(headings: list[Heading], column: int) -> str | None:
    heading = headings[column]
    if heading.steps and (first := next(h for h in headings if h.key == heading.key)) is not heading:
        remedy = "give one of them its own key in `columns` or, if it only repeats the other, `ignore` it"
        return f"a second column for {heading.key}, beside {quoted(first.text)}; {remedy}"
    try:
        if heading.unit and heading.is_numeric:
            _check_unit(heading)
    except InputError as error:
        return str(error)
    return None


def _check_unit(heading: Heading) -> None:
    scaled, dimension = scaled_unit(heading.unit), heading.schema.get("x-dimension", "ratio")
    if not scaled and (flat := re.match(r"[x×]? ?10 ?(-?[1-9]\d?)\b", heading.unit)):
        raise InputError(f"{quoted(heading.unit)} is not a known unit; for a power of ten write 10^{flat[1]}")
    if not scaled:
        example = usual_unit(dimension) or "%"
        raise InputError(f"{quoted(heading.unit)} is not a known unit; write one such as {example}")
    if scaled.factor:
        is_against = scaled.exponent * USUAL_SIGN.get(dimension, 0) < 0
        if is_against and not heading.unit.startswith(scaled.factor):
            both = f"10^{scaled.exponent} {scaled.unit} or 10^{-scaled.exponent} {scaled.unit}"
            raise InputError(f"the numbers may count {both}; write one of these as the unit, in brackets")
    unit = scaled.unit
    if heading.name in ("gd2", "wr2"):
        if unit and inertia_of_weight_unit(unit) is None:
            raise InputError(f"{quoted(unit)} is no weight times an area; use kgf*m2, kg*m2 or lb*in2")
    elif (
        dimension == "inertia" and inertia_of_weight_unit(unit) and not re.match("(?i)(kg|g|t|lb)[^f]", unit)
    ):
        raise InputError(
            f"{quoted(unit)} is a unit of GD² or WR², which differ by 4; head the column with one"
        )
    elif not unit and dimension != "ratio":
        raise InputError(f"{quoted(heading.unit)} has no unit; add it to the header")
    elif not (unit == FRAME and heading.is_position):
        parse_quantity(f"1 {unit_after_number(heading)}", dimension)

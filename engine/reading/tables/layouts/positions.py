"""Positions that are measured from a datum, towards the stern, or in frames."""

import math
import re
from collections.abc import Callable
from itertools import pairwise

from shaftwise.engine.errors import InputError, quoted
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import plain_text, split_number
from shaftwise.engine.reading.tables.naming.header_units import FRAME
from shaftwise.engine.reading.tables.naming.headings import ORIGIN
from shaftwise.engine.reading.tables.options import ENGINE_FIRST, FORWARD_END
from shaftwise.engine.reading.tables.table import Item, Table, millimetres, with_length

_IN_FRAMES = re.compile(
    r"(?:fr(?:ame)?\.?|#)? ?(-?\d{1,4}(?:[.,]\d+| \d/\d)?)(?: ?([+-]) ?(\d.*))?", re.IGNORECASE
)
_AFT_END = re.compile(
    r"\b(from|of|to) (the )?((aft|tail|shaft|propeller)( shaft)?[ -]end|end of (the )?(propeller )?shaft)",
    re.IGNORECASE,
)
_FORWARD_PLACES = (
    r"F\.? ?P\b|engine(?! maker| builder| manu)|flywheel|crank|gear|motor|(fwd|fore|forward) (end|perp)"
    r"|M/E\b|G/B\b|thrust"
)
_FROM_FORWARD = re.compile(rf"\baft of\b|\b({_FORWARD_PLACES})", re.IGNORECASE)
_FROM_AFT = re.compile(r"\b(A\.? ?P\b|aft|fr(ame|\.| ?\d)|transom|rudder|stern|prop|tail)", re.IGNORECASE)
_SPACING = re.compile(r"\b(spans?|spacing|between|previous|preceding|prev|next)\b", re.IGNORECASE)
_AFT_PLACES = (
    r"A\.? ?P\b|aft perp|fr(ame|\.)? ?\d|transom|bulkhead|midship|rudder|stern ?(frame|post|tube|boss)|"
    r"propeller (plane|cent|hub)"
)
_STATED_ORIGIN = re.compile(
    r"\b(from|(fwd|forward|aft) of|(relative|refer|refers|respect) to|"
    r"(datum|origin|reference|zero|x ?= ?0)( point| line)?(:| is| at| is at| ?=)?) (the )?(main )?"
    rf"({_AFT_PLACES}|{_FORWARD_PLACES})|\b(A\.? ?P\.?|fr(ame|\.)? ?0) ?= ?0\b|\bship('s)? co-?ordinates",
    re.IGNORECASE,
)
_USUAL_SPACINGS = (0.2, 3.0)


def measured(table: Table, item: Item, key: str) -> float:
    """A position in metres from the table's own zero."""
    node, column = item.values[key], table.column(key) or 0
    text, cell = plain_text(str(node.value)), item.row.cell(column)
    is_frame = (
        re.match(r"(?i)fr|# ?\d", getattr(cell, "beside", "") or cell) or getattr(cell, "beside", "") == "#"
    )
    if not is_frame and table.headings[column].unit != FRAME:
        if "from_frame" in item.values:
            table.refuse(item, "from_frame", "this needs a column of frames; head that one `Frame`")
        return table.amount(node)
    if not table.options.frame_spacing:
        remedy = "add `frame_spacing`, and as `datum` the distance of frame 0 forward of the line's aft end"
        table.refuse(item, key, f"{quoted(cell)} is a frame, whose place is not known; {remedy}")
    found = _IN_FRAMES.fullmatch(plain_text(cell) if is_frame else text)
    if not found:
        table.refuse(item, key, f"{quoted(text)} is not a frame; write it like 12, or 12 + 150 mm")
    position = _frame_position(table, split_number(found[1].replace(",", "."), ".")[0])
    if found[3]:
        beyond = found[3] + " mm" * bool(re.fullmatch(r"\d{2,4}", found[3]))
        position += table.amount(node._replace(value=found[2] + beyond))
    return position + (
        table.amount(item.values["from_frame"]) if "from_frame" in item.values and key == "at" else 0
    )


def _frame_position(table: Table, frame: float) -> float:
    """The first spacing also holds aft of its frame, and the last forward of it."""
    spacings = table.options.frame_spacing
    edges = [-math.inf, *list(spacings)[1:], math.inf]
    return sum(
        spacing * (min(max(frame, start), end) - min(max(0.0, start), end))
        for (start, end), spacing in zip(pairwise(edges), spacings.values(), strict=True)
    )


def in_frames(table: Table) -> bool:
    return any(
        heading.unit == FRAME
        or any(re.match(r"(?i)fr|#", getattr(c, "beside", "") or c) for c in table.cells(column))
        for column, heading in enumerate(table.headings)
        if heading.is_position
    )


def check_frames(table: Table) -> None:
    spacings = table.options.frame_spacing
    if spacings and not in_frames(table):
        raise InputError(
            table.about_option("frame_spacing", "no column holds frames; head one `Frame`, or remove this")
        )
    if spacings:
        listed = ", ".join(
            f"{millimetres(spacing)} from frame {frame:g}" for frame, spacing in spacings.items()
        )
        table.notes.append(f"Frames are spaced {listed}.")
    if any(not _USUAL_SPACINGS[0] <= spacing <= _USUAL_SPACINGS[1] for spacing in spacings.values()):
        table.doubt(table.about_option("frame_spacing", "this is no usual frame spacing; check its unit"))


def stated_origin(table: Table) -> str | None:
    """The words that say that the positions are not measured from the aft end, and where they stand."""
    for column, heading in enumerate(table.headings):
        if heading.is_position and ORIGIN.search(heading.text) and not _AFT_END.search(heading.text):
            return table.titled(column)
    for text, cell in () if is_from_aft_end(table) else table.statements():
        if _STATED_ORIGIN.search(text):
            return f"{quoted(text)} (cell {cell})"
    return None


def is_from_aft_end(table: Table) -> bool:
    texts = [h.text for h in table.headings if h.is_position] + [caption.text for caption in table.captions]
    return any(map(_AFT_END.search, texts))


def is_from_forward(origin: str | None) -> bool:
    return bool(origin and _FROM_FORWARD.search(origin))


def is_from_aft(origin: str) -> bool:
    return bool(_FROM_AFT.search(origin))


def refuse_spacings(table: Table) -> None:
    for column, heading in enumerate(table.headings):
        if heading.is_position and _SPACING.search(heading.text):
            message = (
                f"{table.titled(column)} gives distances between neighbours, not positions; head it Length "
                "if they are those of segments, and else add them up from one zero"
            )
            raise InputError(table.about_column(column, message))


def datum_of(table: Table, line_length: Callable[[], float]) -> float | None:
    datum = table.options.datum
    return line_length() if datum == FORWARD_END else None if datum is None else float(datum)


def place_on_line(table: Table, items: list[Item], datum: float, sign: int) -> None:
    """Replaces each position by its distance forward of the aft end."""
    keys = [
        heading.key for heading in table.headings if heading.is_position and "x-worked" not in heading.schema
    ]
    for item in items:
        placed: dict[str, Node] = {
            key: with_length(item.values[key], datum + sign * measured(table, item, key))
            for key in keys
            if key in item.values
        }
        item.values.pop("from_frame", None)
        for key in placed:
            del item.values[key]
        item.values.update({_mirrored(key) if sign < 0 else key: node for key, node in placed.items()})
    if keys:
        table.notes.append(
            f"A position on the line is {millimetres(datum)} {'plus' if sign > 0 else 'less'} that in the "
            "table."
        )


def _mirrored(key: str) -> str:
    return re.sub(r"(?<![a-z])(from|to)$", lambda end: "to" if end[0] == "from" else "from", key)


def with_positions(table: Table, items: list[Item], line_length: Callable[[], float]) -> None:
    """For a table of things that stand on the line, such as bearings."""
    options, origin, has_frames = table.options, stated_origin(table), in_frames(table)
    column = next(column for column, heading in enumerate(table.headings) if heading.is_position)
    key, datum = table.headings[column].key, datum_of(table, line_length)
    check_frames(table)
    refuse_spacings(table)
    is_plain = datum is None and options.direction != ENGINE_FIRST
    if is_plain and not (origin or has_frames or table.has("from_frame")):
        return
    places = [measured(table, item, key) for item in items if key in item.values]
    sign = -1 if options.direction == ENGINE_FIRST and not has_frames else 1
    if datum is None and sign < 0:
        is_listed_backwards = len(places) > 1 and all(a > b for a, b in pairwise(places))
        datum, sign = (0.0, 1) if is_listed_backwards else (line_length(), -1)
        if is_listed_backwards:
            message = (
                f"{table.titled(column)} falls from row to row, so it was read as measured from the aft end"
            )
            remedy = "remove `direction` or, if it is measured from the engine, add `datum: forward_end`"
            table.doubt(table.about_column(column, f"{message}; {remedy}"))
        elif origin and "end" not in origin.lower():
            message = f"{origin} was read as measured from the forward end of the line; say so with `datum`"
            table.doubt(table.about_column(column, message))
    elif datum is None and (origin or has_frames):
        remedy = "add `datum` with the distance of that zero forward of the line's aft end"
        remedy += f", and `direction: {ENGINE_FIRST}` if they run aft from it" * is_from_forward(origin)
        what = origin or table.titled(column)
        if has_frames or min(places, default=0) < 0:
            raise InputError(table.about_column(column, f"{what} is not measured from the aft end; {remedy}"))
        table.doubt(table.about_column(column, f"{what} was read as from the line's aft end; {remedy}"))
        return
    elif (
        not options.direction
        and (is_from_forward(origin) or options.datum == FORWARD_END)
        and max(places, default=0) > 0
    ):
        message = (
            f"{origin or table.titled(column)} was read as running forward from the datum; say which way "
            "with `direction`"
        )
        table.doubt(table.about_column(column, message))
    place_on_line(table, items, datum or 0.0, sign)
    slope = table.column("slope")
    if sign < 0 and slope is not None and any(re.search("[1-9]", cell) for cell in table.cells(slope)):
        message = (
            f"{table.titled(slope)} was read as rising forward, although the positions run aft; check its "
            "sign"
        )
        table.doubt(table.about_column(slope, message))

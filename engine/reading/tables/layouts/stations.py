"""Where each segment starts and ends, in a table that gives positions in place of lengths or beside them."""

import math
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine.errors import InputError
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.engine.reading.tables.layouts.positions import measured
from shaftwise.engine.reading.tables.table import Item, Table, millimetres

POSITION_COLUMNS = ("from", "to", "outline", "cumulative", "station")
ROUNDING = 1.001e-3  # drawings give whole millimetres
_SIZES = ("diameter", "aft_diameter", "bore", "layup.angles")


class Piece(NamedTuple):
    """`start` is the end that has the row's first diameter. Both are in metres from the table's zero."""

    item: Item
    start: float
    end: float


class Pieces(NamedTuple):
    """`is_open` says that the table does not tell where its first segment starts."""

    pieces: list[Piece]
    is_open: bool = False


def pieces_of(table: Table, items: list[Item], line_start: float) -> Pieces:
    """In the order of the rows. `line_start` is where an open table is taken to start."""
    keys = [key for key in POSITION_COLUMNS if table.has(key)]
    used = keys[:2] if keys[:2] == ["from", "to"] else keys[:1]
    for key in keys[len(used) :]:
        table.notes.append(
            f"{table.titled(table.column(key) or 0)} is not needed beside {' and '.join(used)}."
        )
    if len(used) == 2:
        return Pieces(_from_and_to(table, items))
    for item in items:
        if used[0] not in item.values:
            table.refuse(item, used[0], "this position is missing; fill it in")
    places = [measured(table, item, used[0]) for item in items]
    _refuse_disorder(table, items, places, used[0])
    if table.has("length"):
        return Pieces(_beside_lengths(table, items, places, used[0]))
    return _between_stations(table, items, places, used[0], line_start)


def _from_and_to(table: Table, items: list[Item]) -> list[Piece]:
    pieces: list[Piece] = []
    for item in items:
        if "to" not in item.values or not (pieces or "from" in item.values):
            table.refuse(
                item, "from" if "to" in item.values else "to", "this position is missing; fill it in"
            )
        start = measured(table, item, "from") if "from" in item.values else pieces[-1].end
        pieces.append(Piece(item, start, measured(table, item, "to")))
        span = abs(pieces[-1].end - start)
        if "length" in item.values and abs(table.amount(item.values["length"]) - span) > ROUNDING:
            table.refuse(
                item, "length", f"its positions are {millimetres(span)} apart; correct one or the other"
            )
    return pieces


def _refuse_disorder(table: Table, items: list[Item], places: list[float], key: str) -> None:
    sense = 1 if places[-1] >= places[0] else -1
    for item, (before, after) in zip(items[1:], pairwise(places), strict=True):
        if sense * (after - before) < -SAME_POSITION:
            remedy = "put the rows in order, and measure all from one zero"
            table.refuse(item, key, f"this position turns back from {millimetres(before)}; {remedy}")


def _beside_lengths(table: Table, items: list[Item], places: list[float], key: str) -> list[Piece]:
    """The positions may be those of the segments' starts, ends or middles. The lengths tell which."""
    rows = [
        (item, place)
        for item, place in zip(items, places, strict=True)
        if _is_sized(item) or ("length" in item.values and table.amount(item.values["length"]))
    ]
    for item, _ in rows or [(items[0], 0.0)]:
        if "length" not in item.values or not rows:
            table.refuse(item, "length", "this length is missing; fill it in")
    sense = 1 if places[-1] >= places[0] else -1
    lengths = [sense * table.amount(item.values["length"]) for item, _ in rows]
    readings = []
    for share in (0.0, 1.0, 0.5) if key == "from" else (1.0, 0.0, 0.5):
        pieces = [
            Piece(item, place - share * length, place + (1 - share) * length)
            for (item, place), length in zip(rows, lengths, strict=True)
        ]
        gaps = (n for n, (a, b) in enumerate(pairwise(pieces), 1) if abs(b.start - a.end) > ROUNDING)
        starts_at_zero = min(abs(pieces[0].start), abs(pieces[-1].end)) <= ROUNDING
        readings.append((next(gaps, len(pieces)), starts_at_zero, pieces))
    agreeing, _, pieces = max(readings, key=lambda reading: reading[:2])
    if agreeing < len(pieces):
        table.refuse(
            pieces[agreeing].item,
            key,
            "this position does not follow from the lengths; correct one or the other",
        )
    return pieces


def _is_sized(item: Item) -> bool:
    return any(key in item.values for key in _SIZES)


def _between_stations(
    table: Table, items: list[Item], places: list[float], key: str, line_start: float
) -> Pieces:
    spans = list(pairwise(places))
    starting = [Piece(item, *span) for item, span in zip(items, spans, strict=False)]
    ending = [Piece(item, *span) for item, span in zip(items[1:], spans, strict=True)]
    column, is_rising = table.column(key) or 0, places[-1] >= places[0]
    if spans and not _is_sized(items[-1]):
        return Pieces(starting)
    if spans and not _is_sized(items[0]):
        return Pieces(ending)
    if key == "outline" or any(math.isclose(*span, abs_tol=SAME_POSITION) for span in spans):
        return Pieces(_outline(table, items, spans, key))
    if key == "from" and spans:
        _doubt_spare_row(table, items[-1], items[-2])
        return Pieces(starting)
    if key != "from" and min(places) > line_start + SAME_POSITION:
        if key == "station":
            message = (
                f"{table.titled(column)} was read as the forward end of each segment, the first of which "
                "starts at the aft end"
            )
            table.doubt(
                table.about_column(
                    column, f"{message}; say so with `columns: {{to: {table.region.label(column)}}}`"
                )
            )
        if key == "to" and not is_rising:
            table.refuse(items[0], key, "where this segment starts is not given; add a column `From`")
        first, last = Piece(items[0], line_start, places[0]), Piece(items[-1], places[-1], line_start)
        return Pieces([first, *ending] if is_rising else [*starting, last], is_open=True)
    if key in ("to", "cumulative") and spans and is_rising and abs(places[0] - line_start) <= SAME_POSITION:
        _doubt_spare_row(table, items[0], items[1])
        return Pieces(ending)
    if spans and key == "station" and all(_same_sizes(items[0], item) for item in items):
        return Pieces(starting)
    label = table.region.label(column)
    message = (
        f"{table.titled(column)} does not tell where each diameter holds; add `columns: {{from: {label}}}` "
        "if it "
        f"is from its row's position to the next, `{{to: {label}}}` if up to it (with `datum`, if the line "
        "does not "
        f"start at 0), or `{{outline: {label}}}` if the outline runs straight between them"
    )
    raise InputError(table.about_column(column, message))


def _same_sizes(one: Item, other: Item) -> bool:
    return all(
        (key in one.values and one.values[key].value) == (key in other.values and other.values[key].value)
        for key in _SIZES
    )


def _doubt_spare_row(table: Table, spare: Item, neighbour: Item) -> None:
    if not _same_sizes(spare, neighbour):
        message = (
            "this row only marks an end of the table, so its diameter was not read; clear it, or add the "
            "missing position"
        )
        table.doubt(table.about_cell(spare.row, table.column("diameter") or 0, message))


def _outline(table: Table, items: list[Item], spans: list[tuple[float, float]], key: str) -> list[Piece]:
    """Two rows at one position are a step, and two at different ones a cylinder or a cone."""
    if not spans or table.has("end_diameter", "forward_diameter"):
        repeated = next((b for b, span in zip(items[1:], spans, strict=True) if span[0] == span[1]), items[0])
        table.refuse(repeated, key, "this segment has no length; correct its position")
    pieces = []
    for (item, following), (start, end) in zip(pairwise(items), spans, strict=True):
        if abs(end - start) > SAME_POSITION:
            for own, at_end in (("diameter", "end_diameter"), ("bore", "end_bore")):
                item.values.update({at_end: following.values[own]} if own in following.values else {})
            pieces.append(Piece(item, start, end))
    if (
        key != "outline"
        and (
            cones := [
                p.item
                for p in pieces
                if "end_diameter" in p.item.values
                and "diameter" in p.item.values
                and table.amount(p.item.values["diameter"]) != table.amount(p.item.values["end_diameter"])
            ]
        )
        and len(cones) * 2 > len(pieces)
    ):
        label = table.region.label(table.column(key) or 0)
        message = (
            "a position is repeated, so the rows were read as points of the outline, with cones between; "
            f"say so with `columns: {{outline: {label}}}`"
        )
        table.doubt(table.about_cell(cones[0].row, table.column(key) or 0, message))
    if not pieces:
        table.refuse(items[-1], key, "all the positions are the same; correct them")
    return pieces

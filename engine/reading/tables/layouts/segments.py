"""A table of segments, however it is kept, as segments from aft to forward."""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine.errors import InputError
from shaftwise.engine.reading.tables.layouts import order, positions
from shaftwise.engine.reading.tables.layouts.shafts import carry_names_down
from shaftwise.engine.reading.tables.layouts.stations import POSITION_COLUMNS, ROUNDING, Piece, pieces_of
from shaftwise.engine.reading.tables.options import AFT_FIRST, ENGINE_FIRST, FORWARD_END
from shaftwise.engine.reading.tables.table import Item, Table, millimetres, with_length


class Segments(NamedTuple):
    """`aft_ends` are in the table's own measure, and empty if it has no positions.

    `sign` is -1 if that measure runs aft, and `is_open` says that its first position was assumed.
    """

    items: list[Item]
    aft_ends: list[float]
    sign: int = 1
    is_open: bool = False


def segments_of(table: Table, items: list[Item], line_length: Callable[[], float]) -> Segments:
    positions.check_frames(table)
    positions.refuse_spacings(table)
    carry_names_down(items)
    for item in items:
        _settle_bore(table, item)
    _doubt_second_diameter(table, items)
    if table.has(*POSITION_COLUMNS):
        segments = _by_positions(table, items)
    else:
        is_reversed = order.runs_aft(table, items)
        for item in items:
            _settle_diameters(table, item, starts_aft=not is_reversed)
        segments = Segments(items[::-1] if is_reversed else items, [], -1 if is_reversed else 1)
    if segments.items[0] is not items[0] and segments.items[0].row.line > segments.items[-1].row.line:
        table.notes.append("The rows run from the engine, and were read from the last to the first.")
    _doubt_order(table, segments, items)
    if any(heading.is_position and "x-worked" not in heading.schema for heading in table.headings):
        datum = positions.datum_of(table, line_length)
        if datum is None and segments.sign < 0 and table.options.direction:
            raise InputError(
                table.about_option("datum", "say where the positions of liners and immersion count from")
            )
        if datum is not None or positions.in_frames(table):
            positions.place_on_line(table, segments.items, datum or 0.0, segments.sign)
    for item in segments.items:
        for key in POSITION_COLUMNS:
            item.values.pop(key, None)
    return segments


def _by_positions(table: Table, items: list[Item]) -> Segments:
    options = table.options
    has_offset = options.datum not in (None, FORWARD_END) and options.direction != ENGINE_FIRST
    pieces, is_open = pieces_of(table, items, -float(options.datum or 0) if has_offset else 0.0)
    middles = [piece.start + piece.end for piece in pieces]
    steps = [b - a for a, b in pairwise(middles)] or [pieces[0].end - pieces[0].start]
    sense = 1 if min(steps) > 0 else -1 if max(steps) < 0 else 0
    sign = 1 if not options.direction else (sense or 1) * (1 if options.direction == AFT_FIRST else -1)
    ordered = sorted(pieces, key=lambda piece: sign * (piece.start + piece.end))
    ends = [sorted((piece.start, piece.end), reverse=sign < 0) for piece in ordered]
    key = next(key for key in POSITION_COLUMNS if table.has(key))
    for piece, (before, after) in zip(ordered[1:], pairwise(ends), strict=True):
        if abs(gap := sign * (after[0] - before[1])) > ROUNDING:
            what = "a gap" if gap > 0 else "an overlap"
            table.refuse(
                piece.item,
                key,
                f"there is {what} of {millimetres(abs(gap))} aft of this segment; correct the positions",
            )
    for piece, (aft, _), (beyond, _) in zip(ordered, ends, [*ends[1:], ends[-1][::-1]], strict=True):
        values = piece.item.values
        if "length" not in values:
            given = next(values[key] for key in POSITION_COLUMNS if key in values)
            piece.item.values["length"] = with_length(given, abs(beyond - aft))
            for name in [name for name in values if name != "length"]:
                values[name] = values.pop(name)
        _settle_bore(table, piece.item)
        _settle_piece(table, piece, sign, sense)
    origin = positions.stated_origin(table)
    says_aft = (
        re.search(r"(?i)\baft\b(?! end| perp)", table.headings[table.column(key) or 0].text) and key == "from"
    )
    is_unplaced = origin and not positions.is_from_aft(origin) and order.order_by_names(table, items) == 0
    is_unsure = positions.is_from_forward(origin) or (is_unplaced and options.datum is None)
    if not options.direction and (is_unsure or (says_aft and sense < 0)):
        message = (
            f"{origin or table.titled(table.column(key) or 0)} was read as growing forward; say which way "
            "the rows run with `direction`"
        )
        table.doubt(table.about_option("direction", message))
    elif is_open and options.datum is None and sign > 0 and (origin or positions.in_frames(table)):
        message = (
            f"{origin or 'the frames'} gives no start for the first segment, which was taken as 0; add "
            "`datum`, the distance of that zero forward of the aft end"
        )
        table.doubt(table.about_option("datum", message))
    if (
        options.direction == AFT_FIRST
        and sign < 0
        and not options.datum
        and order.order_by_names(table, items) <= 0
    ):
        message = (
            "the positions fall, but the first row was read as the aftmost, as `direction` says; remove "
            "that if the engine comes first"
        )
        table.doubt(table.about_option("direction", message))
    return Segments([piece.item for piece in ordered], [aft for aft, _ in ends], sign, is_open)


def _settle_piece(table: Table, piece: Piece, sign: int, sense: int) -> None:
    is_against_rows = sense * (piece.end - piece.start) < 0
    is_cone = _settle_diameters(table, piece.item, starts_aft=sign * (piece.end - piece.start) > 0)
    if is_cone and is_against_rows and not table.has("aft_diameter"):
        message = (
            "this cone's first diameter was read as that at `From`, which lies towards the next row; head "
            "the diameters Aft and Forward"
        )
        table.doubt(table.about_cell(piece.item.row, table.column("diameter") or 0, message))


def _settle_diameters(table: Table, item: Item, starts_aft: bool) -> bool:
    """Leaves `diameter` at the aft end and, on a cone, `end_diameter` at the forward one."""
    values = item.values
    if not starts_aft and "end_diameter" in values and "diameter" in values:
        values["diameter"], values["end_diameter"] = values["end_diameter"], values["diameter"]
    for side, key in (("aft_diameter", "diameter"), ("forward_diameter", "end_diameter")):
        if side in values and key in values:
            table.refuse(item, side, f"this row gives {key} twice; keep one")
        values.update({key: values.pop(side)} if side in values else {})
    if "diameter" not in values or "end_diameter" not in values:
        return False
    is_cone = table.amount(values["diameter"]) != table.amount(values["end_diameter"])
    if not is_cone and (table.has("aft_diameter", "outline", "station") or _has_other_name(table)):
        del values["end_diameter"]
    return is_cone


def _has_other_name(table: Table) -> bool:
    return any(
        h.key in ("diameter", "end_diameter") and h.found_by == "words" and not h.unread
        for h in table.headings
    )


def _settle_bore(table: Table, item: Item) -> None:
    values = item.values
    if (end := values.pop("end_bore", None)) and table.amount(end) != (
        table.amount(values["bore"]) if "bore" in values else 0
    ):
        table.refuse(item, "end_bore", "a tapered bore cannot be described; cut the segment into steps")
    if wall := values.pop("wall", None):
        if "diameter" not in values or table.amount(
            values.get("end_diameter", values["diameter"])
        ) != table.amount(values["diameter"]):
            table.refuse(item, "wall", "a wall thickness needs one outside diameter; give the bore instead")
        bore = table.amount(values["diameter"]) - 2 * table.amount(wall)
        if "bore" in values and abs(table.amount(values["bore"]) - bore) > ROUNDING:
            table.refuse(item, "wall", f"this leaves a bore of {millimetres(bore)}; correct one or the other")
        values.setdefault("bore", with_length(wall, bore))


def _doubt_second_diameter(table: Table, items: list[Item]) -> None:
    """Some offices head the outside and the bore D1 and D2."""
    column = table.column("end_diameter")
    if column is None or table.has("bore") or not re.search(r"[2₂]", table.headings[column].text):
        return
    pairs = [
        [table.amount(item.values[key]) for key in ("diameter", "end_diameter")]
        for item in items
        if {"diameter", "end_diameter"} <= item.values.keys()
    ]
    if (
        len(pairs) == len(items)
        and all(second < 0.8 * first for first, second in pairs)
        and "end_diameter" not in table.options.columns
    ):
        label = table.region.label(column)
        message = (
            f"{table.titled(column)} was read as the end of a cone, in every row; say which it is with "
            f"`columns: {{end_diameter: {label}}}` or `{{bore: {label}}}`"
        )
        table.doubt(table.about_column(column, message))


def _doubt_order(table: Table, segments: Segments, items: list[Item]) -> None:
    direction = table.options.direction
    is_doubted = segments.aft_ends and positions.is_from_forward(positions.stated_origin(table))
    if not direction and not is_doubted and segments.items[0].row is items[0].row:
        order.doubt_captions(table)
    if direction != AFT_FIRST or segments.aft_ends:
        order.doubt_names(table, segments.items)

"""Applies the options `columns` and `ignore`, and writes them out for a user to paste."""

import json
import re

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.reading.numbers import plain_text
from shaftwise.engine.reading.tables.grids import column_number
from shaftwise.engine.reading.tables.naming.header_units import name_and_unit, scaled_unit
from shaftwise.engine.reading.tables.naming.headers import Header, header_text, is_value, whole_header
from shaftwise.engine.reading.tables.naming.headings import (
    Heading,
    Known,
    by_name,
    heading_of,
    in_frames,
    spelling,
)
from shaftwise.engine.reading.tables.options import Options
from shaftwise.engine.reading.tables.regions import Region
from shaftwise.engine.reading.tables.table import Table

IGNORED = "Listed under ignore."
_POWER = re.compile(r"10|1[,. ]000|\b1?e[+-]?\d|mega|kilo", re.IGNORECASE)
_LETTER = re.compile(r"(?P<word>(?:column|col\.?|row) )?(?P<name>[A-Z]{1,2}|\d{1,5})", re.IGNORECASE)


def with_own_names(known: Known, options: Options) -> Known:
    """Lets the headers that `columns` names count in the search for the table."""
    meanings = by_name(known)
    if unknown := [key for key in options.columns if key not in meanings]:
        raise InputError(f"columns: {quoted(unknown[0])} is no key here; {suggestion(unknown[0], meanings)}")
    own = {
        spelling(name_and_unit(plain_text(header))[0]): [meanings[key]._replace(found_by="option")]
        for key, header in options.columns.items()
        if not (_LETTER.fullmatch(header) and (header.isupper() or " " in header or header.isdigit()))
    }
    return {spelt: meaning for spelt, meaning in own.items() if spelt} | known


def header_by_shape(region: Region, known: Known) -> Header:
    """For a table of which no name is known: the last row of words above the first row of values."""
    rows = region.rows
    counts = [sum(map(is_value, row.cells)) for row in rows[:50]]
    first = next((index for index, count in enumerate(counts) if count >= min(max(counts), 2) > 0), 0)
    for index in reversed(range(first)):
        texts = [header_text(cell) for cell in rows[index].cells]
        names = [text for text in texts if text and not scaled_unit(text.strip("[]()"))]
        if len(names) >= min(counts[first], 2):
            return whole_header(Header(index, index + 1, [heading_of(t, known) for t in texts]), rows, known)
    return Header(first, first, [])


def _lettered(table: Table, text: str) -> int | None:
    found = _LETTER.fullmatch(text)
    if not found or found["name"].isdigit() != table.region.turned:
        return None
    name = found["name"]
    column = (int(name) if name.isdigit() else column_number(name)) - table.region.first
    return column if column in table.region.filled_columns else None


def _headed(headings: list[Heading], text: str) -> list[int]:
    """The columns with this header: as written, or else in any case, or else without the unit."""
    text = plain_text(text)
    name = name_and_unit(text)[0]
    own = [(h.text, " ".join(reversed(h.parts)), *h.parts) for h in headings]
    bare = [[name_and_unit(each)[0] for each in texts] for texts in own]
    for wanted, offered, spelt in (
        (text, own, str),
        (name, bare, str),
        (text, own, spelling),
        (name, bare, spelling),
    ):
        if wanted != text and any(text == each for texts in own for each in texts):
            continue
        found = [
            c for c, texts in enumerate(offered) if spelt(wanted) in {spelt(t) for t in texts if t} - {""}
        ]
        if found:
            return found
    return []


def _named_column(table: Table, key: str, text: str) -> tuple[int, str]:
    """The column, and the unit that the user gives it."""
    name, unit = name_and_unit(plain_text(text))
    headed, lettered = _headed(table.headings, text), _lettered(table, name if unit else text)
    if len(headed) > 1:
        headed = [column for column in headed if table.headings[column].unit == unit] or headed
    if headed and lettered not in (None, *headed) and table.headings[headed[0]].key != key:
        both = (
            f"{table.region.label(headed[0])}, which has that header, or {table.region.label(lettered or 0)}"
        )
        raise InputError(f"columns: {quoted(text)} may mean {both}; write one of these")
    if len(headed) > 1:
        both = " or ".join(map(table.region.label, headed))
        raise InputError(f"columns: {quoted(text)} may mean {both}; write one of these")
    if not headed and lettered is None:
        remedy = suggestion(text, [heading.text for heading in table.headings if heading.text])
        raise InputError(f"columns: the table has no column {quoted(text)}; {remedy}")
    column = headed[0] if headed else lettered or 0
    own = table.headings[column]
    return column, "" if unit == own.unit or plain_text(text) in (own.text, *own.parts) else unit


def apply_options(table: Table) -> None:
    meanings, chosen = by_name(table.known), {}
    for key, text in table.options.columns.items():
        column, unit = _named_column(table, key, text)
        if column in chosen:
            raise InputError(f"columns: {table.titled(column)} is given to two keys; keep one")
        own = table.headings[column]
        heading = own if key in (own.key, own.name) else own.meaning(meanings[key])
        if (
            own.steps
            and heading is not own
            and ("x-gives" in own.schema or (own.is_position and key == "length"))
        ):
            message = f"{table.titled(column)} is read as {key}, but its header says {own.name}"
            table.doubt(table.about_column(column, f"{message}; give it to that key, or correct it"))
        if unit:
            table.notes.append(f"The unit of {table.titled(column)} is {unit}, as `columns` says.")
        if unit and "10" in own.unit and "10" not in unit:
            message = (
                f"{table.titled(column)} was read in {unit}, without its power of ten; add that in `columns`"
            )
            table.doubt(table.about_column(column, message))
        # Naming the key settles what the header's words mean, but not what its units do.
        unread = tuple(text for text in own.unread if not unit and (scaled_unit(text) or _POWER.search(text)))
        chosen[column] = in_frames(
            heading._replace(unit=unit or own.unit, found_by="option" if unit else "name", unread=unread)
        )
    for text in table.options.ignore:
        lettered = _lettered(table, text) if " " in text or text.isupper() or text.isdigit() else None
        columns = _headed(table.headings, text) or ([] if lettered is None else [lettered])
        for column in (column for column in columns if column not in chosen):
            table.put_aside(column, IGNORED)
    keys = {heading.key for heading in chosen.values()}
    for column, heading in enumerate(table.headings):
        if column in chosen:
            table.headings[column] = chosen[column]
        elif heading.steps and heading.key in keys:
            table.put_aside(column, f"Another column is {heading.key}, as `columns` says.")


def _is_sure(heading: Heading) -> bool:
    """Naming a column in `columns` settles the doubts on it, so one that may have any is not offered."""
    return bool(heading.steps) and not heading.unread and heading.name != "end_diameter"


def mapping_to_paste(table: Table, unknown: list[int]) -> str:
    """The option `columns` as the table was understood, with a blank key for each of these columns."""
    texts = [heading.text for heading in table.headings]

    def named(column: int) -> str:
        is_plain = texts[column] and texts.count(texts[column]) == 1 and not _LETTER.fullmatch(texts[column])
        return json.dumps(texts[column] if is_plain else table.region.label(column), ensure_ascii=False)

    read = [
        (h.name, column) for column, h in enumerate(table.headings) if _is_sure(h) and column not in unknown
    ]
    pairs = [*read, *((f"KEY{count}", column) for count, column in enumerate(unknown, 1))]
    return f"columns: {{{', '.join(f'{key}: {named(column)}' for key, column in pairs)}}}"

"""What the names and remarks in a row say that its numbers do not."""

import re

from shaftwise.engine.errors import quoted
from shaftwise.engine.reading.tables.grids import Row, number_in
from shaftwise.engine.reading.tables.table import Table

_WITHDRAWN = re.compile(r"\W*(deleted|superseded|obsolete|cancell?ed|void|not used|removed)\b", re.IGNORECASE)
_SEVERAL = re.compile(
    r"(^|\()([2-9]|1\d) ?[x×]( ?[^\W\d]{3}|\))|(?<!\d)[ (][x×] ?([2-9]|1\d)\)?$|\b([2-9]|1\d) (off|pcs)\b|"
    r"\beach\W*$|\bper cyl",
    re.IGNORECASE,
)
_CYLINDERS = re.compile(r"\bcyl\w*\.? ?(\d\d?) ?(?:-|–|to|\.{2,3}) ?(\d\d?)\b", re.IGNORECASE)
_COUNT = re.compile(r"(qty|quantity|count|pcs|pieces|no\.? off|anzahl|aantal)\W*", re.IGNORECASE)
_HOLLOW = re.compile(r"\bhollow\b|^bored?\b.*\d", re.IGNORECASE)


def doubt_row_labels(table: Table) -> None:
    labels = [c for c, heading in enumerate(table.headings) if not heading.steps or heading.name == "id"]
    for row in table.rows:
        for column in labels:
            if row.cell(column) and (problem := _problem(table, row, column)):
                message = f"this row says {quoted(row.cell(column))}, {problem}"
                table.doubt(table.about_cell(row, column, message))


def _problem(table: Table, row: Row, column: int) -> str | None:
    def is_filled(*keys: str) -> bool:
        return any(heading.key in keys and row.cell(at) for at, heading in enumerate(table.headings))

    text, heading = row.cell(column)[:200], table.set_aside.get(column, (table.headings[column],))[0]
    if not table.headings[column].steps and _WITHDRAWN.match(text):
        return "and was read all the same; delete it or the word"
    cylinders = _CYLINDERS.search(text)
    is_several = (
        _SEVERAL.search(text)
        or (cylinders and int(cylinders[2]) - int(cylinders[1]) > 1)
        or (_COUNT.fullmatch(heading.text) and (number_in(text) or 0) > 1)
    )
    if is_several and is_filled("inertia", "length", "mass", "weight"):
        return "and was counted once; give each its own row or, if the row holds their sum, reword it"
    if _HOLLOW.search(text) and is_filled("diameter", "aft_diameter") and not is_filled("bore", "wall"):
        return "and was read as solid; give its bore in a column"
    return None

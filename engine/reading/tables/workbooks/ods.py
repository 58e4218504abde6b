"""The cells of an OpenDocument spreadsheet (ODF 1.3, part 3, chapter 9).

It is read from the same bounded XML as XLSX. python-calamine turns error cells into blanks and shows no
fonts, formats or hidden rows, and the libraries that do show them put no bound on repeated cells.
"""

import re
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element

from shaftwise.engine import limits
from shaftwise.engine.reading.tables.grids import STRUCK, UNCALCULATED, Dash
from shaftwise.engine.reading.tables.workbooks.number_formats import stored_number
from shaftwise.engine.reading.tables.workbooks.packages import Package, tag_of
from shaftwise.engine.reading.tables.workbooks.sheets import Cells, Run, Seen, Sheet, Work, dated, seen_text

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_SHOWN_NUMBER = re.compile(r"[.,]?\d(?:[\d.,'’/]|\s(?=\d))*(?:E[+-]?\d+)?")
_LONGEST_INHERITANCE = 10


def ods_sheets(package: Package) -> list[Sheet]:
    content, work = package.part("content.xml"), Work(package.file)
    styles = _Styles([package.part("styles.xml"), content] if package.has("styles.xml") else [content])
    tables = content.findall(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    if not tables:
        raise ValueError("a document of another kind")
    return [
        Sheet(
            table.get(f"{_TABLE}name", ""),
            styles.setting(table.get(f"{_TABLE}style-name"), "display") == "false",
            work,
            partial(_fill, table, styles),
        )
        for table in tables
    ]


class _Styles:
    def __init__(self, parts: list[Element]) -> None:
        self.by_name = {
            style.get(f"{_STYLE}name"): {
                name.rpartition("}")[2]: value for holder in (style, *style) for name, value in holder.items()
            }
            for part in parts
            for style in part.iter(f"{_STYLE}style")
        }

    def setting(self, style: str | None, name: str) -> str | None:
        for _ in range(_LONGEST_INHERITANCE):
            settings = self.by_name.get(style, {})
            if name in settings or not settings:
                return settings.get(name)
            style = settings.get("parent-style-name")
        return None

    def font(self, style: str | None, outer: Run) -> Run:
        """An empty run in this style's font; what the style does not say is as in `outer`."""
        line, height = (self.setting(style, name) for name in ("text-line-through-style", "text-position"))
        raised = outer.raised if height is None else bool(re.match(r"super|[1-9]", height))
        return Run("", outer.struck if line is None else line != "none", raised)


def _count(element: Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)


def _is_hidden(row_or_column: Element) -> bool:
    return row_or_column.get(f"{_TABLE}visibility", "visible") != "visible"


def _fill(table: Element, styles: _Styles, cells: Cells) -> None:
    column_styles: list[str | None] = []
    for columns in table.iter(f"{_TABLE}table-column"):
        count = min(_count(columns, "columns-repeated"), limits.TABLE_COLUMNS - len(column_styles))
        if _is_hidden(columns):
            cells.hide_columns(len(column_styles), len(column_styles) + count - 1)
        column_styles += [columns.get(f"{_TABLE}default-cell-style-name")] * count
    line, areas = 1, []
    for row in table.iter(f"{_TABLE}table-row"):
        filled, count = list(_filled(row, column_styles, styles)), _count(row, "rows-repeated")
        for own_line in range(line, line + count) if filled else ():
            cells.work.add(len(filled))
            if _is_hidden(row):
                cells.hidden_lines.add(own_line)
            for column, cell, seen in filled:
                cells.put(own_line, column, seen)
                height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if height * width > 1:
                    areas.append((own_line, column, own_line + height - 1, column + width - 1))
        line += count
    for area in areas:
        cells.merge(*area)


def _filled(
    row: Element, column_styles: list[str | None], styles: _Styles
) -> Iterator[tuple[int, Element, Seen]]:
    start = 0
    for cell in row:
        count = _count(cell, "columns-repeated")
        usual = column_styles[start] if start < len(column_styles) else None
        style = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name") or usual
        seen = _seen(cell, style, styles)
        is_merged = _count(cell, "rows-spanned") * _count(cell, "columns-spanned") > 1
        if seen.text or isinstance(seen.text, Dash) or is_merged:
            for column in range(start, start + count):
                yield column, cell, seen
                if column >= limits.TABLE_COLUMNS:
                    return
        start += count


def _seen(cell: Element, style: str | None, styles: _Styles) -> Seen:
    font, kind = styles.font(style, Run("")), cell.get(f"{_OFFICE}value-type")
    paragraphs = cell.findall(f"{_TEXT}p")
    shown = seen_text(run for part in paragraphs for run in (Run("\n"), *_runs(part, font, styles)))
    is_error = any(name.endswith("}value-type") and value == "error" for name, value in cell.items())
    if is_error or (f"{_TABLE}formula" in cell.attrib and re.match("#[A-Z#]|Err:", shown.text)):
        return Seen(shown.text or "#N/A")
    value = cell.get(f"{_OFFICE}value")
    if f"{_TABLE}formula" in cell.attrib and not paragraphs and kind != "string" and value in (None, "0"):
        return Seen(UNCALCULATED)
    if kind in ("date", "time"):
        return Seen(dated(cell.get(f"{_OFFICE}date-value", "")))
    if kind == "boolean":
        return Seen(str(cell.get(f"{_OFFICE}boolean-value") == "true"))
    if kind not in ("float", "percentage", "currency") or value is None:
        return (
            shown if paragraphs else seen_text([font._replace(text=cell.get(f"{_OFFICE}string-value", ""))])
        )
    return _number(float(value), kind == "percentage", shown.text if paragraphs else value, font.struck)


def _number(value: float, is_percentage: bool, shown: str, struck: bool) -> Seen:
    """`shown` is the cell's text, which has what its number format writes beside the number."""
    digits = _SHOWN_NUMBER.search(shown)
    words = f"{shown[: digits.start()]} {shown[digits.end() :]}" if digits and not is_percentage else ""
    mark = ""
    if value and not digits and not shown.startswith("#"):
        mark = f"holds {value:.15g}, which was read although its format hides it; give it a plain one"
    elif digits and not is_percentage and _is_scaled(value, digits[0]):
        mark = f"holds {value:.15g}, which was read, but shows {shown}; give it a plain number format"
    return Seen(stored_number(value, is_percentage, words), STRUCK if struck else mark)


def _is_scaled(value: float, digits: str) -> bool:
    """Whether a format shows it in thousands or millions, whichever mark is the decimal one."""
    whole = re.sub(r"\D", "", re.sub(r"[.,](\d\d?|\d{4,})$", "", digits))
    return "E" not in digits and abs(value) > 100 * (float(whole[:30] or 0) + 1)


def _runs(element: Element, font: Run, styles: _Styles) -> Iterator[Run]:
    yield font._replace(text=element.text or "")
    for part in element:
        if tag_of(part) in ("s", "tab", "line-break"):
            yield font._replace(text=" ")
        else:
            yield from _runs(part, styles.font(part.get(f"{_TEXT}style-name"), font), styles)
        yield font._replace(text=part.tail or "")

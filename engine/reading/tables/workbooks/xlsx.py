"""The cells of an XLSX workbook (ECMA-376).

openpyxl is not used to load it: it gives a formula or its result but never both, and its work on styles and
blank cells has no bound.
"""

import posixpath
import re
from functools import partial
from typing import NamedTuple
from xml.etree.ElementTree import Element

from shaftwise.engine.reading.tables.grids import UNCALCULATED, column_number
from shaftwise.engine.reading.tables.workbooks.number_formats import BUILT_IN_FORMATS, seen_number
from shaftwise.engine.reading.tables.workbooks.packages import Package, tag_of
from shaftwise.engine.reading.tables.workbooks.sheets import Cells, Run, Seen, Sheet, Work, dated, seen_text

_ADDRESS = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_TRUE = ("1", "true")


class _Style(NamedTuple):
    code: str = ""
    struck: bool = False


def xlsx_sheets(package: Package) -> list[Sheet]:
    workbook, work = _Workbook(package), Work(package.file)
    return [
        Sheet(
            sheet.attrib["name"],
            sheet.get("state", "visible") != "visible",
            work,
            partial(workbook.fill, sheet),
        )
        for sheet in workbook.book.iterfind("{*}sheets/{*}sheet")
    ]


class _Workbook:
    def __init__(self, package: Package) -> None:
        self.package = package
        name = _links(package, "")["officeDocument"]
        self.book, self.links = package.part(name), _links(package, name)
        self.strings = list(self.linked("sharedStrings"))
        self.texts: dict[tuple[int, bool], Seen] = {}
        self.styles = _styles(self.linked("styles"))
        self.from_1904 = any(each.get("date1904") in _TRUE for each in self.book.iterfind("{*}workbookPr"))
        # A program that writes formulas without running them asks for this, and stores 0 as their results.
        asks = [settings.get("fullCalcOnLoad") for settings in self.book.iterfind("{*}calcPr")]
        self.placeholders = ("", "0") if set(_TRUE) & set(asks) else ("",)

    def linked(self, link: str) -> Element:
        """Some programs point to a part that they had no need to write."""
        name = self.links.get(link, "")
        return self.package.part(name) if self.package.has(name) else Element("none")

    def fill(self, listed: Element, cells: Cells) -> None:
        link = next((value for name, value in listed.items() if name.endswith("}id")), "")
        sheet, line = self.package.part(self.links[link]), 0
        for columns in sheet.iterfind("{*}cols/{*}col"):
            if _is_hidden(columns, "width"):
                cells.hide_columns(int(columns.attrib["min"]) - 1, int(columns.attrib["max"]) - 1)
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            line, column = int(row.get("r", line + 1)), -1
            if _is_hidden(row, "ht"):
                cells.hidden_lines.add(line)
            for cell in row:
                column = _address(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                if len(cell):
                    cells.put(line, column, self.seen(cell))
        for area in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
            first, _, last = area.attrib["ref"].partition(":")
            cells.merge(*_address(first), *_address(last or first))

    def seen(self, cell: Element) -> Seen:
        parts = {tag_of(part): part for part in cell}
        kind, value = cell.get("t", "n"), parts["v"].text or "" if "v" in parts else ""
        style = self.styles.get(cell.get("s", "0"), _Style())
        if "is" in parts:
            return _text(parts["is"], style.struck)
        is_empty_text = kind == "str" and "v" in parts and "0" not in self.placeholders
        if "f" in parts and (value in self.placeholders if kind == "n" else not value and not is_empty_text):
            return Seen(UNCALCULATED)
        if not value:
            return Seen("")
        if kind == "s":
            key = int(value), style.struck
            if key not in self.texts:
                self.texts[key] = _text(self.strings[key[0]], style.struck)
            return self.texts[key]
        if kind == "n":
            return seen_number(float(value), style.code, style.struck, self.from_1904)
        if kind == "d":
            return Seen(dated(value))
        return seen_text([Run(str(value == "1") if kind == "b" else value, style.struck)])


def _links(package: Package, name: str) -> dict[str, str]:
    """The parts that a part points to, each under its id and under its kind, such as `styles`."""
    folder, base = posixpath.split(name)
    found = {}
    for link in package.part(posixpath.join(folder, "_rels", f"{base}.rels")):
        path = posixpath.join("/", folder, link.attrib["Target"].replace("\\", "/"))
        target = posixpath.normpath(path).lstrip("/")
        found[link.attrib["Id"]] = found[link.attrib["Type"].rpartition("/")[2]] = target
    return found


def _is_hidden(row_or_column: Element, size: str) -> bool:
    return row_or_column.get("hidden") in _TRUE or float(row_or_column.get(size) or 1) == 0


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))


def _styles(styles: Element) -> dict[str, _Style]:
    codes = {str(number): code for number, code in BUILT_IN_FORMATS.items()}
    codes |= {
        own.attrib["numFmtId"]: own.attrib["formatCode"] for own in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {
        str(number) for number, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)
    }
    return {
        str(number): _Style(codes.get(style.get("numFmtId", ""), ""), style.get("fontId", "0") in struck)
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    }


def _text(item: Element, struck: bool) -> Seen:
    """A text, which may come in runs with fonts of their own. Its phonetic guide is left out."""
    runs = []
    for part in (part for part in item if tag_of(part) in ("t", "r")):
        text = (part.findtext("{*}t") or part.text or "").replace("_x000D_", "")
        font = part.find("{*}rPr")
        if font is None:
            runs.append(Run(text, struck))
        else:
            runs.append(
                Run(text, _is_struck(font), font.find("{*}vertAlign[@val='superscript']") is not None)
            )
    return seen_text(runs)


def _address(name: str) -> tuple[int, int]:
    """`B7` as line 7 and column 1."""
    if not (address := _ADDRESS.fullmatch(name)):
        raise ValueError(f"{name} is no address")
    return int(address[2]), column_number(address[1])

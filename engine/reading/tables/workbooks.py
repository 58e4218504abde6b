"""The cells of an XLSX workbook (ECMA-376). Formulas are never run.

openpyxl is not used to load it: it gives a formula or its result but never both, and its work on styles and
blank cells has no bound.
"""

import io
import posixpath
import re
import zipfile
import zlib
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.tables.grids import Grid, Row, Stored, cleaned, refuse_past

UNCALCULATED = "=?"
_MOST_TAGS = 6 * limits.TABLE_CELLS
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, SyntaxError, LookupError, ValueError, RuntimeError)
_BUILT_IN_FORMATS = {"9": "%", "10": "%"} | {str(number): "d" for number in (*range(14, 23), 45, 46, 47)}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_ADDRESS = re.compile(r"([A-Z]{1,3})(\d{1,7})")

Cells = dict[int, dict[int, str]]  # by line from 1, then by column from 0


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    """Each sheet's stored values. A cell that is merged downward is repeated in each of its rows."""
    try:
        return _Workbook(_Package(content, file), file).grids()
    except _DAMAGE as error:
        message = f"not a readable .xlsx workbook ({type(error).__name__}); save it again, or as CSV"
        raise InputError(Fault(message, Place(file))) from None


class _Package:
    """The XML parts of the zip file, which together must stay within the limits."""

    def __init__(self, content: bytes, file: str) -> None:
        self.archive, self.file = zipfile.ZipFile(io.BytesIO(content)), file
        self.size = self.tags = 0
        self.refuse_size(sum(member.file_size for member in self.archive.infolist()))

    def refuse_size(self, size: int) -> None:
        refuse_past(limits.WORKBOOK_EXPANDED_BYTES, size, "bytes in the unpacked workbook", self.file)

    def part(self, name: str) -> Element:
        member = self.archive.getinfo(name)
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("only these two can be unpacked a piece at a time")
        xml = self.archive.open(member).read(limits.WORKBOOK_EXPANDED_BYTES)
        self.size += max(len(xml), 2_000)
        self.tags += xml.count(b"<") - xml.count(b"</") + xml.count(b"=") // 4
        self.refuse_size(self.size)
        refuse_past(_MOST_TAGS, self.tags, "XML tags", self.file)
        if b"<!DOCTYPE" in xml.replace(b"\0", b""):
            raise ValueError("entities could expand without a limit")
        return ElementTree.fromstring(xml)

    def links(self, name: str) -> dict[str, str]:
        """The parts that a part points to, each under its id and under its kind, such as `styles`."""
        folder, base = posixpath.split(name)
        found = {}
        for link in self.part(posixpath.join(folder, "_rels", f"{base}.rels")):
            target = posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/")
            found[link.attrib["Id"]] = found[link.attrib["Type"].rpartition("/")[2]] = target
        return found


class _Workbook:
    def __init__(self, package: _Package, file: str) -> None:
        self.package, self.file, self.count = package, file, 0
        name = package.links("")["officeDocument"]
        self.book, self.links = package.part(name), package.links(name)
        self.strings = [_text(item) for item in self.linked("sharedStrings")]
        self.formats = _formats(self.linked("styles"))
        # A program that writes formulas without running them asks for this, and stores 0 as their results.
        asks = [settings.get("fullCalcOnLoad") for settings in self.book.iterfind("{*}calcPr")]
        self.placeholders = ("", "0") if {"1", "true"} & set(asks) else ("",)

    def linked(self, link: str) -> Element:
        """Some programs point to a part that they had no need to write."""
        name = self.links.get(link, "")
        return self.package.part(name) if name in self.package.archive.namelist() else Element("none")

    def grids(self) -> list[Grid]:
        grids = []
        for sheet in self.book.iterfind("{*}sheets/{*}sheet"):
            link = next((value for name, value in sheet.items() if name.endswith("}id")), "")
            rows = self.rows(self.package.part(self.links[link]))
            grids.append(Grid(rows, sheet.attrib["name"], hidden=sheet.get("state", "visible") != "visible"))
        return grids

    def rows(self, sheet: Element) -> list[Row]:
        cells: Cells = {}
        hidden, line = set(), 0
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            line, column = int(row.get("r", line + 1)), -1
            if row.get("hidden") in ("1", "true"):
                hidden.add(line)
            for cell in row:
                column = _address(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                if len(cell) and (text := self.text(cell)):
                    self.put(cells, line, column, text)
        merged = self.fill_merged(sheet, cells)
        return [
            Row(line, _listed(cells[line]), frozenset(merged.get(line, ())), line in hidden)
            for line in sorted(cells)
        ]

    def put(self, cells: Cells, line: int, column: int, text: str) -> None:
        self.count += 1
        refuse_past(limits.TABLE_CELLS, self.count, "cells", self.file)
        refuse_past(limits.TABLE_ROWS, line, "rows", self.file)
        refuse_past(limits.TABLE_COLUMNS, column + 1, "columns", self.file)
        cells.setdefault(line, {})[column] = text

    def fill_merged(self, sheet: Element, cells: Cells) -> dict[int, set[int]]:
        """Repeats merged cells downward, and gives the columns so filled in each line."""
        merged: dict[int, set[int]] = {}
        for area in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
            first, _, last = area.attrib["ref"].partition(":")
            (top, column), (bottom, _) = _address(first), _address(last or first)
            if text := cells.get(top, {}).get(column):
                for line in range(top + 1, bottom + 1):
                    self.put(cells, line, column, text)
                    merged.setdefault(line, set()).add(column)
        return merged

    def text(self, cell: Element) -> str:
        parts = {_tag(part): part for part in cell}
        kind, value = cell.get("t", "n"), parts["v"].text or "" if "v" in parts else ""
        if "f" in parts and kind == "n" and value in self.placeholders:
            return UNCALCULATED
        if "is" in parts or not value:
            return _text(parts["is"]) if "is" in parts else ""
        if kind == "s":
            return self.strings[int(value)]
        if kind == "b":
            return str(value == "1")
        shown_as = self.formats.get(cell.get("s", "0"), "")
        if kind == "d" or (kind == "n" and shown_as == "date"):
            return "a date or time"  # Excel turns `1-2` or `1/2` into one
        if kind != "n":
            return _shortened(value)
        return Stored(f"{float(value) * 100:.15g} %" if shown_as == "percentage" else f"{float(value):.15g}")


def _formats(styles: Element) -> dict[str, str]:
    """The styles, by number, that show a number as a `date` or a `percentage`."""
    codes = _BUILT_IN_FORMATS | {
        own.attrib["numFmtId"]: _LITERALS.sub("", own.attrib["formatCode"][:255])
        for own in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    kinds = {number: "percentage" for number, code in codes.items() if "%" in code}
    kinds |= {number: "date" for number, code in codes.items() if set(code.lower()) & set("dmyhs")}
    used = (style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): kinds[number] for index, number in enumerate(used) if number in kinds}


def _text(item: Element) -> str:
    """A text, which may come in runs of several fonts. Its phonetic guide is left out."""
    runs = (run for part in item for run in (part if _tag(part) == "r" else [part]))
    return _shortened("".join(run.text or "" for run in runs if _tag(run) == "t").replace("_x000D_", ""))


def _shortened(text: str) -> str:
    """Enough of a text to refuse it if it is read; on another sheet it may be as long as it likes."""
    return cleaned(text.strip()[: limits.TEXT_LENGTH + 1])


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _address(name: str) -> tuple[int, int]:
    """`B7` as line 7 and column 1."""
    if not (address := _ADDRESS.fullmatch(name)):
        raise ValueError(f"{name} is no address")
    column = 0
    for letter in address[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(address[2]), column - 1


def _listed(cells: dict[int, str]) -> list[str]:
    listed = [""] * (max(cells) + 1)
    for column, text in cells.items():
        listed[column] = text
    return listed

"""The XML parts of a zipped workbook, which together must stay within the limits."""

import io
import zipfile
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from shaftwise.engine import limits
from shaftwise.engine.reading.tables.grids import refuse_past

_MOST_TAGS = 6 * limits.TABLE_CELLS


class Package:
    def __init__(self, content: bytes, file: str) -> None:
        self.archive, self.file = zipfile.ZipFile(io.BytesIO(content)), file
        self.members = {_part_name(member.filename): member for member in self.archive.infolist()}
        self.size = self.tags = 0
        self.refuse_size(sum(member.file_size for member in self.archive.infolist()))

    def refuse_size(self, size: int) -> None:
        refuse_past(limits.WORKBOOK_EXPANDED_BYTES, size, "bytes in the unpacked workbook", self.file)

    def has(self, name: str) -> bool:
        return _part_name(name) in self.members

    def part(self, name: str) -> Element:
        member = self.members[_part_name(name)]
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("only these two can be unpacked a piece at a time")
        self.refuse_size(self.size)
        xml = self.archive.open(member).read(limits.WORKBOOK_EXPANDED_BYTES)
        self.size += max(len(xml), 2_000)
        self.refuse_size(self.size)
        tags = self.tags + xml.count(b"<") - xml.count(b"</") + xml.count(b"=") // 4
        refuse_past(_MOST_TAGS, tags, "XML tags", self.file)
        self.tags = tags
        if b"<!DOCTYPE" in xml.replace(b"\0", b""):
            raise ValueError("entities could expand without a limit")
        return ElementTree.fromstring(xml)


def _part_name(name: str) -> str:
    """Letter case is free in these names, and some programs write backslashes."""
    return name.replace("\\", "/").lstrip("/").casefold()


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]

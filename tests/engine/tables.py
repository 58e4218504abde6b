"""What the tests of text tables and of workbooks share."""

import io
import zipfile

import openpyxl
import pytest

from shaftwise.engine.errors import Notice

EXPECTED = [(1.3, 0.6, 0.115), (1.7, 0.3605, 0.0)]


def sizes(project):
    return [pytest.approx((s.length, s.diameter, s.bore)) for s in project.shafts[0].segments]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def said(project):
    return "\n".join(map(str, project.source.warnings))


def doubted(project):
    return "\n".join(str(each) for each in project.source.warnings if not isinstance(each, Notice))


def rewritten(book, changes):
    """A workbook's bytes with pieces of its XML replaced, as other programs write them."""
    saved, result = io.BytesIO(), io.BytesIO()
    book.save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as new:
        parts = {name: old.read(name).decode() for name in old.namelist()}
        for before, after in changes.items():
            assert any(before in xml for xml in parts.values()), before
            parts = {name: xml.replace(before, after) for name, xml in parts.items()}
        for name, xml in parts.items():
            new.writestr(name, xml)
    return result.getvalue()


def outline(project):
    """The length and the two outside diameters of each segment of the line."""
    segments = [segment for shaft in project.shafts for segment in shaft.segments]
    return [pytest.approx((segment.length, *segment.outer_diameters)) for segment in segments]

"""The cells of a workbook as a person sees them, whatever its format. Formulas are never run."""

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.tables.grids import UNCALCULATED, Grid
from shaftwise.engine.reading.tables.workbooks.sheets import Sheet, refusing_damage

__all__ = ["UNCALCULATED", "Sheet", "is_workbook", "workbook_grids", "workbook_sheets"]

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def workbook_sheets(content: bytes, file: str) -> list[Sheet]:
    """The sheets of an .xlsx, .xls or .ods file. The cells of each are read when they are first asked for."""
    if content.startswith(_COMPOUND_FILE):
        from shaftwise.engine.reading.tables.workbooks.xls import xls_sheets

        return xls_sheets(content, file)
    from shaftwise.engine.reading.tables.workbooks.ods import ods_sheets
    from shaftwise.engine.reading.tables.workbooks.packages import Package
    from shaftwise.engine.reading.tables.workbooks.xlsx import xlsx_sheets

    with refusing_damage(file):
        package = Package(content, file)
        if package.has("xl/workbook.bin"):
            raise InputError(Fault("a binary .xlsb workbook is not read; save it as .xlsx", Place(file)))
        return ods_sheets(package) if package.has("content.xml") else xlsx_sheets(package)


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    """Each sheet's stored values. A cell that is merged downward is repeated in each of its rows."""
    return [sheet.grid for sheet in workbook_sheets(content, file)]

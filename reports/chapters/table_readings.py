"""For each table of a project, which column became which key in which unit."""

from shaftwise.engine import Project
from shaftwise.engine.model.project import TableReading
from shaftwise.engine.presentation import Column, Table
from shaftwise.engine.units import pretty_unit


def reading_tables(project: Project) -> list[Table]:
    """A table that several shafts share is shown once."""
    keys: dict[TableReading, list[str]] = {}
    for reading in project.source.tables:
        keys.setdefault(reading._replace(key=""), []).append(reading.key)
    return [_table(reading, ", ".join(users)) for reading, users in keys.items()]


def _table(reading: TableReading, keys: str) -> Table:
    name = reading.file.replace("\\", "/").rpartition("/")[2]
    sheet = f", sheet {reading.sheet}" if reading.sheet else ""
    rows = [
        [each.column, each.header, each.key or "not read", pretty_unit(each.unit), each.note]
        for each in reading.columns
    ]
    headings = ("Row" if reading.turned else "Column", "Header", "Read as", "Unit", "Remark")
    title = f"How {name}{sheet}, cells {reading.range}, was read as {keys}"
    return Table(title, [Column(heading) for heading in headings], rows, " ".join(reading.notes))

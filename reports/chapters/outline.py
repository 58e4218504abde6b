"""The line as it was understood, before anything is calculated: its lengths, diameters and masses."""

from collections.abc import Iterable, Sequence
from typing import Any

from shaftwise.engine import MissingInput, Project
from shaftwise.engine.errors import Notice
from shaftwise.engine.model import Record
from shaftwise.engine.model.layout import Stretch, layout, mass_of
from shaftwise.engine.presentation import Block, Chart, Column, Mark, Paragraph, Section, Series, Table
from shaftwise.reports.chapters.table_readings import reading_tables

Data = dict[str, Any]
_NAME, _AT, _MASS = Column("Name"), Column("At", "mm"), Column("Mass", "kg", 1)
_RATIO, _FROM, _TO = Column("Speed ratio"), Column("From", "mm"), Column("To", "mm")
#: For each list of `outline_data`: its title, and the column of each of its fields.
_TABLES = {
    "segments": (
        "Segments, from aft to forward",
        {"id": Column("Segment"), "from": _FROM, "to": _TO, "length": Column("Length", "mm")}
        | {"diameter": Column("Ø aft", "mm"), "end_diameter": Column("Ø forward", "mm")}
        | {"bore": Column("Bore", "mm"), "mass": _MASS},
    ),
    "shafts": (
        "Shafts, with their liners",
        {"id": _NAME, "role": Column("Role"), "material": Column("Material"), "from": _FROM, "to": _TO}
        | {"length": Column("Length", "mm"), "mass": _MASS},
    ),
    "masses": ("Propeller, couplings and other masses", {"id": _NAME, "at": _AT, "mass": _MASS}),
    "bearings": (
        "Bearings",
        {"id": _NAME, "at": _AT, "length": Column("Length", "mm"), "offset": Column("Offset", "mm")}
        | {"stiffness": Column("Stiffness", "MN/m")},
    ),
    "torsional_masses": (
        "Torsional masses, as built",
        {"id": _NAME, "inertia": Column("Inertia", "kg*m2"), "speed_ratio": _RATIO},
    ),
    "torsional_springs": (
        "Torsional springs, as built",
        {"from": Column("From"), "to": Column("To"), "stiffness": Column("Stiffness", "MN*m/rad")}
        | {"flexibility": Column("Flexibility", "nrad/(N*m)"), "speed_ratio": _RATIO},
    ),
}


def outline_data(project: Project) -> Data:
    """In SI. What cannot be worked out is None, and `missing` names the keys that it needs."""
    missing: list[str] = []

    def mass(stretches: Sequence[Stretch]) -> float | None:
        try:
            return mass_of(project, stretches)
        except MissingInput as error:
            missing.extend(error.keys)
            return None

    try:
        line = layout(project)
    except MissingInput as error:
        line, missing = [], list(error.keys)
    shafts = [
        {"id": shaft.id, "role": shaft.role, "material": shaft.material} | _extent(own) | {"mass": mass(own)}
        for shaft in project.shafts
        if (own := [stretch for stretch in line if stretch.shaft is shaft])
    ]
    carried = [*([project.propeller] if project.propeller else []), *project.couplings, *project.masses]
    masses = [
        row | {"id": row["id"] or part.path}
        for part, row in zip(carried, _fields(carried, "masses"), strict=True)
    ]
    parts = [shaft["mass"] for shaft in shafts]
    torsion = project.extra("torsion", Record) or Record()
    return {
        "length": line[-1].end if line else None,
        "mass": sum(row["mass"] or 0.0 for row in (*shafts, *masses))
        if parts and None not in parts
        else None,
        "segments": [
            {"id": each.id} | _extent([each]) | _sizes(each) | {"mass": mass([each])} for each in line
        ],
        "shafts": shafts,
        "masses": masses,
        "bearings": _fields(project.bearings, "bearings"),
        "torsional_masses": _fields(torsion.get("masses") or (), "torsional_masses"),
        "torsional_springs": _fields(torsion.get("springs") or (), "torsional_springs"),
        "tables": [
            reading._asdict() | {"columns": [column._asdict() for column in reading.columns]}
            for reading in project.source.tables
        ],
        "missing": list(dict.fromkeys(missing)),
        "doubts": [str(doubt) for doubt in project.source.warnings if not isinstance(doubt, Notice)],
    }


def _extent(stretches: Sequence[Stretch]) -> Data:
    start, end = stretches[0].start, stretches[-1].end
    return {"from": start, "to": end, "length": end - start}


def _sizes(stretch: Stretch) -> Data:
    aft, forward = stretch.segment.outer_diameters or (None, None)
    return {"diameter": aft, "end_diameter": forward, "bore": stretch.segment.bore}


def _fields(records: Iterable[Record], table: str) -> list[Data]:
    return [{name: record.get(name) for name in _TABLES[table][1]} for record in records]


def outline_sections(project: Project) -> list[Section]:
    data = outline_data(project)
    blocks: list[Block] = [
        Table(title, list(columns.values()), [[row[field] for field in columns] for row in data[name]])
        for name, (title, columns) in _TABLES.items()
        if data[name]
    ]
    if data["length"] is not None:
        columns = [Column("Length", "mm"), Column("Mass in air", "kg", 1)]
        blocks.append(Table("The whole line", columns, [[data["length"], data["mass"]]]))
    if data["missing"]:
        lacking = ", ".join(data["missing"][:10])
        blocks.append(Paragraph(f"Some lengths or masses are not known: missing {lacking}.", warning=True))
    readings = reading_tables(project)
    return [Section("The line", blocks), *([Section("Tables", readings)] if readings else [])]


def outline_chart(project: Project) -> Chart:
    """The section through the axis. Raises `MissingInput` unless all lengths and diameters are there."""
    line = layout(project)
    x = [position for stretch in line for position in (stretch.start, stretch.end)]
    outer = [
        stretch.diameter_at(position) / 2 for stretch in line for position in (stretch.start, stretch.end)
    ]
    inner = [stretch.segment.bore / 2 for stretch in line for _ in range(2)]
    series = [
        Series(label, [*x, *reversed(x), x[0]], [*radii, *(-radius for radius in reversed(radii)), radii[0]])
        for label, radii in (("Outside", outer), ("Bore", inner))
        if any(radii)
    ]
    marks = [Mark(row["id"], row["at"]) for row in outline_data(project)["masses"] if row["at"] is not None]
    reach = 1.5 * max(outer)
    axes = Column("From the aft end", "m"), Column("Radius", "mm")
    return Chart("The line, aft to the left", *axes, series, marks, along_line=True, y_range=(-reach, reach))

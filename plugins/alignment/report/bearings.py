"""Tables of the bearings: loads by condition, how they move, and the influence matrix."""

from collections.abc import Sequence
from math import ceil

from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Table
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.results.bearings import BearingResult
from shaftwise.plugins.mechanics.internal_forces import Array

Results = Sequence[Sequence[BearingResult]]
BEARING = Column("Bearing")
_FULL_TABLES = 3
_MOST_COLUMNS = 8
_MOST_WARNINGS = 8


def kilonewtons(title: str) -> Column:
    return Column(title, "kN", 3)


def bearing_blocks(line: Line, results: Results) -> list[Block]:
    shown = results if len(results) <= _FULL_TABLES else results[:1]
    blocks: list[Block] = [_condition_table(line, case, rows) for case, rows in enumerate(shown)]
    if len(shown) < len(results):
        blocks += _by_condition(line, "Reactions [kN]", line.reactions / 1e3, 2)
        blocks += _by_condition(line, "Offsets [mm]", line.model.offsets * 1e3, 3)
        blocks.append(_extremes(line, results))
    if line.horizontal:
        blocks += _by_condition(line, "Horizontal reactions [kN]", line.horizontal_reactions / 1e3, 2)
    return [*blocks, *_unseated(line, results), *_movements(line)]


def _condition_table(line: Line, case: int, results: Sequence[BearingResult]) -> Table:
    columns = [
        BEARING,
        Column("At", "mm", 0),
        Column("Offset", "mm", 3),
        kilonewtons("Reaction"),
        Column("Pressure", "MPa", 4),
        Column("Moment", "kN*m", 3),
        Column("Slope", "mrad", 4),
        Column("Relative slope", "mrad", 4),
    ]
    rows = [
        [r.id, r.support_point, r.offset, r.reaction, r.pressure, r.moment, r.slope, r.relative_slope]
        for r in results
    ]
    note = f"The reactions add up to {sum(result.reaction for result in results) / 1e3:.3f} kN."
    if buoyancy := line.model.buoyancy[case]:
        note += f" Buoyancy carries {buoyancy / 1e3:.3f} kN."
    if along := line.model.axial_weight[case]:
        note += f" With the rake, {abs(along) / 1e3:.3f} kN of the weight acts along the shaft."
    return Table(f"Bearings, {line.project.conditions[case].id}", columns, rows, note)


def _split(
    line: Line, title: str, headings: Sequence[str], values: Array, decimals: int, note: str = ""
) -> list[Table]:
    """A table with a row for each bearing, in as many equal parts as a page's width needs."""
    parts = ceil(len(headings) / _MOST_COLUMNS)
    width, tables = ceil(len(headings) / parts), []
    for number in range(parts):
        own = slice(number * width, (number + 1) * width)
        columns = [BEARING, *(Column(heading, decimals=decimals) for heading in headings[own])]
        rows = [[name, *values[index, own].tolist()] for name, index in line.bearings.items()]
        part = f", part {number + 1} of {parts}" if parts > 1 else ""
        tables.append(Table(title + part, columns, rows, note if number == parts - 1 else ""))
    return tables


def _by_condition(line: Line, title: str, values: Array, decimals: int) -> list[Table]:
    return _split(line, title, list(line.cases), values.T, decimals)


def influence_tables(line: Line) -> list[Table]:
    note = (
        "The change of the row's reaction when the column's bearing is raised, with no bearing lifting off."
    )
    values = line.influence / 1e6
    decimals = 1 if abs(values).max() >= 1000 else 2 if abs(values).max() >= 10 else 4
    return _split(line, "Influence matrix [kN/mm]", list(line.bearings), values, decimals, note)


def _extremes(line: Line, results: Results) -> Table:
    names, rows = list(line.cases), []
    for own in zip(*results, strict=True):
        cases = range(len(own))
        least, most = (pick(cases, key=[r.reaction for r in own].__getitem__) for pick in (min, max))
        steepest = max(cases, key=[abs(r.relative_slope) for r in own].__getitem__)
        pressure = max((r.pressure for r in own if r.pressure is not None), default=None)
        row: list[Cell] = [own[0].id, own[least].reaction, names[least], own[most].reaction, names[most]]
        rows.append([*row, pressure, own[steepest].relative_slope, names[steepest]])
    within = Column("In")
    columns = [BEARING, kilonewtons("Least"), within, kilonewtons("Most"), within]
    columns += [Column("Most pressure", "MPa", 4), Column("Most relative slope", "mrad", 4), within]
    return Table("Governing conditions", columns, rows)


def _unseated(line: Line, results: Results) -> list[Paragraph]:
    found = [
        f"{result.id} ({condition}) {_seating(result)}"
        for condition, row in zip(line.cases, results, strict=True)
        for result in row
        if result.reaction < 0 or result.lift > 0
    ]
    more = f"; and {len(found) - _MOST_WARNINGS} more" if len(found) > _MOST_WARNINGS else ""
    text = f"The shaft is not seated everywhere: {'; '.join(found[:_MOST_WARNINGS])}{more}."
    return [Paragraph(text, warning=True)] if found else []


def _seating(result: BearingResult) -> str:
    if result.reaction >= 0:
        return f"is clear by {result.lift * 1e3:.3f} mm"
    return "has the shaft in its top shell" if result.lift else "would have to pull the shaft down"


def _movements(line: Line) -> list[Table]:
    """Only what is worked out; the offsets and wear that a condition gives are input."""
    movements = line.model.movements
    worked_out = {"Thermal rise [mm]": movements.thermal, "Hull deflection [mm]": movements.hull}
    return [
        table
        for title, values in worked_out.items()
        if values.any()
        for table in _by_condition(line, title, values * 1e3, 3)
    ]

"""The oil film's text and tables."""

from collections.abc import Iterator

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Table
from shaftwise.plugins.film.bores import without_film
from shaftwise.plugins.film.provider import bearing_rows, known, lowest_speed
from shaftwise.plugins.film.running import RunningLine

SPEED = Column("Speed", "rpm", 1)
_NAMES = [Column("Condition"), Column("Bearing")]
_OIL = Column("Oil", "degC", 0)
_UNSTATED = "not stated"


def introduction(line: RunningLine) -> Iterator[Paragraph]:
    sense = "clockwise" if line.is_clockwise else "anticlockwise"
    yield Paragraph(f"The shaft turns {sense}, seen from astern.")
    for bearing in line.project.bearings:
        cause = without_film(line.project, bearing)
        may_have_one = bearing.role in ("stern", "intermediate", None) and bearing.lining != "rolling"
        if cause is not None and may_have_one and bearing.lubricant in ("oil", None):
            why = f"it lacks {', '.join(cause.keys)}" if isinstance(cause, MissingInput) else cause.review[0]
            effect = "It stands as it does at rest, which can make the other films read too thick."
            yield Paragraph(f"No film is solved in {bearing.id}: {why}. {effect}", warning=True)
    for name in line.conditions:
        if touching := line.running(name).touching:
            text = f"In the condition {name}, the journal touches the bore of {' and '.join(touching)}."
            yield Paragraph(text, warning=True)


def films(line: RunningLine) -> list[Block]:
    if not line.bearings:
        return []
    columns = [*_NAMES, SPEED, _OIL, Column("Least film", "um", 1), Column("At", "mm", 0)]
    columns += [Column("Peak", "MPa", 2), Column("Support point", "mm", 0), Column("Friction", "kW", 2)]
    rows = [
        [
            name,
            row["bearing"],
            line.running(name).speed,
            oils[row["bearing"]].temperature or _UNSTATED,
            "contact" if row["contact"] else row["least_film"],
            *(
                known(row[key])
                for key in ("least_film_at", "peak_pressure", "support_point", "friction_loss")
            ),
        ]
        for name, oils in line.oils.items()
        for row in bearing_rows(line, name)
        if row["has_film"]
    ]
    return [_bores(line), _oils(line), Table("Oil films", columns, rows), _lowest_speeds(line)]


def _bores(line: RunningLine) -> Table:
    columns = [Column("Bearing"), *(Column(title, "mm") for title in ("Diameter", "Length", "Clearance"))]
    columns += [Column("Grooves", "deg", 0), Column("Slope", "mrad", 2)]
    columns += [Column("Knee", "mm", 0), Column("Aft slope", "mrad", 2)]
    rows = []
    for each in line.bearings:
        bearing, second = each.bearing, each.bearing.get("double_slope")
        aft = (second.get("knee"), second.get("aft_slope")) if second else (None, None)
        rows.append(
            [bearing.id, each.diameter, bearing.length, bearing.clearance, each.grooves, bearing.slope, *aft]
        )
    return Table("Bores with a film", columns, rows, "The clearance is diametral.")


def _oils(line: RunningLine) -> Table:
    users: dict[tuple[Cell, ...], dict[str, None]] = {}
    for oils in line.oils.values():
        for name, oil in oils.items():
            users.setdefault((oil.temperature or _UNSTATED, oil.viscosity, oil.origin), {})[name] = None
    columns = [Column("Bearings"), _OIL, Column("Viscosity", "mPa*s", 1), Column("From")]
    return Table("Oil in the films", columns, [[", ".join(names), *oil] for oil, names in users.items()])


def _lowest_speeds(line: RunningLine) -> Table:
    rows = []
    for name, oils in line.oils.items():
        row = lowest_speed(line, name)
        oil = oils[row["bearing"] or line.bearings[0].bearing.id]
        speed = known(row["speed"]) or "not reached"
        rows.append([name, row["bearing"], oil.temperature or _UNSTATED, row["film"], speed])
    columns = [*_NAMES, _OIL, Column("Film", "um", 0), Column("Lowest speed", "rpm", 1)]
    note = "The loads of each condition are held at every speed, although a propeller's fall with it."
    return Table("Lowest speed for the stated film", columns, rows, note)


def reactions(line: RunningLine) -> Table:
    columns = [*_NAMES, Column("Upward", "kN", 1), Column("To starboard", "kN", 1), Column("Carried by")]
    rows = [
        [name, row["bearing"], row["reaction"], row["horizontal_reaction"], _carrier(row)]
        for name in line.conditions
        for row in bearing_rows(line, name)
    ]
    note = "A negative reaction is carried by the top shell."
    return Table("Reactions while running", columns, rows, note)


def _carrier(row: dict[str, object]) -> str:
    return "its support" if not row["has_film"] else "contact" if row["contact"] else "oil film"


def coefficients(line: RunningLine) -> list[Table]:
    rows: list[list[Cell]] = []
    for name in line.conditions:
        for bearing, film in line.running(name).films.items():
            stiffness, damping = (
                matrix[::2, ::2].ravel().tolist() for matrix in line.rigid_coefficients(film)
            )
            rows.append([name, bearing, *stiffness, damping[0], damping[1], damping[3]])
    columns = [*_NAMES, *(Column(f"K {pair}", "MN/m", 0) for pair in ("vv", "vw", "wv", "ww"))]
    columns += [Column(f"C {pair}", "MN*s/m", 1) for pair in ("vv", "vw", "ww")]
    note = (
        "For a straight journal that moves parallel to itself; v is up and w to starboard, and the first "
        "letter is the force's. At blade rate the damping outweighs the stiffness."
    )
    return [Table("Stiffness and damping of the films", columns, rows, note)] if rows else []

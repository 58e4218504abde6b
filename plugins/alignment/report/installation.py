"""The fitter's page, and the jack-up curves that go with it."""

from collections import Counter
from collections.abc import Callable

from shaftwise.engine import Assessment, Verdict
from shaftwise.engine.model import Bearing, Load
from shaftwise.engine.presentation import (
    Block,
    Chart,
    Column,
    Instructions,
    OpenFlange,
    OpenFlanges,
    Paragraph,
    Section,
    Series,
    Table,
)
from shaftwise.plugins.alignment.inputs import DoubleSlope, installation_of
from shaftwise.plugins.alignment.installation.gap_sag import Opening, OpenLine, hanging_flanges, open_line
from shaftwise.plugins.alignment.installation.jacks import JackUp, freed_first, jack_curve, jack_ups
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.report.bearings import BEARING
from shaftwise.plugins.alignment.report.curves import MOST_CURVES
from shaftwise.plugins.alignment.supports import bore_drops
from shaftwise.plugins.mechanics.service_loads import PRACTICE

_AT = Column("At", "mm", 0)
_METHOD = (
    "With couplings open, each part rests on its own bearings and temporary supports, and each flange "
    "carries half the coupling's mass. Sag is the height of the aft flange's centre less that of the "
    "forward one. Gap is the flange's diameter × (aft slope − forward slope), positive when open at the "
    "top."
)
_TOO_SMALL_TO_READ = 5e-7  # m


def jack_blocks(line: Line) -> list[Block]:
    curves = [(jack, *jack_curve(line, jack)) for jack in installation_of(line.project).jacks]
    series = [Series(jack.bearing, load.tolist(), lift.tolist()) for jack, lift, load in curves if lift.size]
    note = "A knee is where the shaft leaves the bearing or another one, or meets a top shell."
    axes = Column("Jack load", "kN"), Column("Lift at the jack", "mm")
    groups = [series[start : start + MOST_CURVES] for start in range(0, len(series), MOST_CURVES)]
    columns = [BEARING, Column("Jack at", "mm", 0), Column("Correction factor", decimals=4)]
    columns += [Column("Bearing load", "kN", 3), Column("Jack load", "kN", 3), Column("Lift", "mm", 4)]
    rows = [jack[: len(columns)] for jack in jack_ups(line)]
    table = (
        [Table("Jacks, as the shaft leaves the bearing", columns, rows, _pairs_note(line))] if curves else []
    )
    return [*table, *(Chart("Jack-up curves", *axes, group, note=note) for group in groups)]


def _pairs_note(line: Line) -> str:
    jacks = jack_ups(line)
    counts = Counter(jack.bearing for jack in jacks)
    together = dict.fromkeys(jack.bearing for jack in jacks if jack.jacks > 1)
    apart = [name for name, count in counts.items() if count > 1 and name not in together]
    notes = {
        "The jacks of {} lift together: the load is that of each, and the factor is for their sum.": together,
        "The jacks of {} are alternatives; if they lift as a pair, say so in the project.": apart,
    }
    return " ".join(note.format(", ".join(names)) for note, names in notes.items() if names)


def installation_page(assessment: Assessment, line: Line) -> Section:
    def tolerance(name: str) -> float:
        return assessment.results.parameter(f"{name}_tolerance", PRACTICE)

    opened, jacks = open_line(line), jack_ups(line)
    steps = [*_setting_steps(line, tolerance), *_opening_steps(line, opened, tolerance)]
    steps.append(_weighing_step(jacks, tolerance("measured_load")))
    steps.append("Record every reading with the date, draught and temperatures, and have it witnessed.")
    blocks: list[Block] = [*_cautions(assessment, line, opened), Instructions("Steps", steps)]
    blocks.append(_settings(line, opened, tolerance("measured_load")))
    if opened.openings:
        blocks += [_openings(opened.openings), _sketches(opened.openings)]
    if jacks:
        blocks.append(_readings(line, jacks, tolerance("measured_load")))
    methods = [_METHOD] if opened.openings else []
    return Section("Installation instructions", blocks, methods, own_page=bool(opened.openings or jacks))


def _cautions(assessment: Assessment, line: Line, opened: OpenLine) -> list[Paragraph]:
    texts = []
    if assessment.results.result("alignment").lacking:
        texts.append("Do not work to these figures: some of their input is missing, as the warnings say.")
    failing = [check for check in assessment.checks if check.verdict in (Verdict.FAIL, Verdict.ERROR)]
    if rules := dict.fromkeys(c.rule for c in failing if "alignment" in c.definition.calculations):
        texts.append(f"This alignment does not pass {', '.join(rules)}. Settle that before work goes on.")
    if pulled := ", ".join(support.id for support in opened.supports if support.reaction < 0):
        texts.append(
            f"With the couplings open the shaft does not rest on {pulled}. Gap and sag hold only if it is "
            "kept there; hold it down with an installation load, or move a temporary support."
        )
    if hanging := ", ".join(hanging_flanges(line)):
        texts.append(
            f"The loads of the coupled line are calculated with the flange of {hanging} hanging free. Add "
            "the gear shaft and its bearings or, in their place, a gear bearing at the flange."
        )
    if bare := ", ".join(opening.coupling for opening in opened.openings if opening.gap is None):
        texts.append(f"The gap of {bare} is not given: its flange’s diameter is missing.")
    for jack in installation_of(line.project).jacks:
        if freed := ", ".join(freed_first(line, jack)):
            texts.append(
                f"The jack of {jack.bearing} lifts the shaft off {freed} first, so its factor and jack "
                "load do not hold. Put it nearer to its bearing."
            )
    return [Paragraph(text, warning=True) for text in texts]


def _setting_steps(line: Line, tolerance: Callable[[str], float]) -> list[str]:
    first = line.project.conditions[0]
    state = [f"the draught at {first.need('draught'):g} m"] if first.get("draught") is not None else []
    share = first.propeller_immersion
    if line.project.propeller:
        state.append(
            f"the propeller fitted and {f'{share * 100:g} % immersed' if share else 'out of the water'}"
        )
    steps = [f"Work in the condition {first.id}{', with ' if state else ''}{' and '.join(state)}."]
    for bearing in line.project.bearings:
        if bearing.slope or bearing.get("double_slope"):
            steps.append(f"{_boring(bearing)}, within ±{tolerance('slope_boring') * 1e3:g} mm/m.")
    on_bores = line.project.analysis.get("offsets_at") == "bore"
    centre = "its bore" if on_bores else "the shaft, lying in it without load,"
    steps.append(
        f"Set each bearing so that the centre of {centre} is at its offset from the reference line. "
        "Positive is up; positions run forward from the aft end of the line."
    )
    if aside := [
        (b.id, b.need("horizontal_offset")) for b in line.project.bearings if b.get("horizontal_offset")
    ]:
        moves = (f"{name} {abs(y) * 1e3:.3f} mm to {'starboard' if y > 0 else 'port'}" for name, y in aside)
        steps.append(f"Set {', '.join(moves)}.")
    return steps


def _boring(bearing: Bearing) -> str:
    def slope(value: float) -> str:
        sense = "rising" if value > 0 else "falling"
        return f"{abs(value) * 1e3:.3f} mm/m {sense} forward" if value else "level"

    text = f"Bore or tilt {bearing.id} to {slope(bearing.slope)}"
    if second := bearing.extra("double_slope", DoubleSlope):
        text += (
            f", and its part aft of {second.need('knee') * 1e3:.0f} mm to {slope(second.need('aft_slope'))}"
        )
    return text


def _opening_steps(line: Line, opened: OpenLine, tolerance: Callable[[str], float]) -> list[str]:
    if not opened.openings:
        return []
    installation = installation_of(line.project)
    steps = [f"Leave {', '.join(installation.open_couplings)} open, with the flanges clear of each other."]
    if props := ", ".join(support.id for support in installation.temporary_supports):
        steps.append(f"Put the temporary supports at their positions and offsets: {props}.")
    steps += [_applying(load) for load in installation.loads]
    if any(opening.lifting_force is None for opening in opened.openings):
        steps.append(
            "Measure gap and sag at each open coupling, from aft. Adjust the supports forward of it until "
            f"both are within ±{tolerance('gap_sag') * 1e3:g} mm of the table."
        )
    steps += [
        f"The free flange of {opening.coupling} hangs {abs(opening.sag) * 1e3:.2f} mm off its place. Hold it "
        f"there with {abs(force):.0f} N {_sense(force)}, read on a spring balance, and set its mate to it."
        for opening in opened.openings
        if (force := opening.lifting_force) is not None
    ]
    return [*steps, "Bolt up the couplings. Remove all temporary supports and forces."]


def _applying(load: Load) -> str:
    if load.distributed is not None:
        extent = f"from {load.need('from') * 1e3:.0f} to {load.need('to') * 1e3:.0f} mm"
        return f"Apply {abs(load.distributed) / 1e3:g} kN/m {_sense(load.distributed)} {extent}."
    parts = [f"{abs(load.force) / 1e3:g} kN {_sense(load.force)}"] if load.force else []
    parts += [f"{load.moment / 1e3:g} kN·m (positive lifts the forward side)"] if load.moment else []
    return f"Apply {' and '.join(parts) or 'no load'} at {load.need('at') * 1e3:.0f} mm."


def _sense(force: float) -> str:
    return "upward" if force > 0 else "downward"


def _weighing_step(jacks: list[JackUp], tolerance: float) -> str:
    if not jacks:
        return (
            f"Check the bearing loads on the coupled line: each within ±{tolerance * 100:g} % of the table."
        )
    return (
        "Weigh the bearings one at a time, with the jack at its position and a dial gauge above it. Plot "
        "lift against load, raising and lowering, and read the mean curve at the knee. That jack load × the "
        f"factor is the bearing load; it must be within ±{tolerance * 100:g} % of the calculated one."
    )


def _range(load: float | None, tolerance: float) -> list[float | None]:
    """A load, and the least and most that may be measured."""
    if load is None or load <= 0:
        return [load, None, None]
    return [load, load * (1 - tolerance), load * (1 + tolerance)]


def _range_columns(title: str) -> list[Column]:
    return [Column(heading, "kN", 2) for heading in (title, "Least", "Most")]


def _settings(line: Line, opened: OpenLine, tolerance: float) -> Table:
    columns = [Column("Support"), _AT, Column("Offset", "mm", 3), *_range_columns("Load, coupled")]
    coupled = dict(zip(line.bearings, line.reactions[0].tolist(), strict=True))
    sighted = (line.model.offsets[0] + bore_drops(line.project)).tolist()
    if not opened.supports:
        offsets = zip(line.project.bearings, sighted, strict=True)
        rows = [[b.id, b.need("at"), offset, *_range(coupled[b.id], tolerance)] for b, offset in offsets]
        return Table("Offsets and loads", columns, rows)
    rows = [
        [s.id, s.at, s.offset, None, None, None, s.reaction]
        if s.temporary
        else [s.id, s.at, sighted[line.bearings[s.id]], *_range(coupled[s.id], tolerance), s.reaction]
        for s in opened.supports
    ]
    return Table("Offsets and loads", [*columns, Column("Load, open", "kN", 2)], rows)


def _openings(openings: list[Opening]) -> Table:
    def words(value: float | None, positive: str, negative: str) -> str:
        return "–" if abs(value or 0.0) < _TOO_SMALL_TO_READ else positive if (value or 0) > 0 else negative

    columns = [Column("Coupling"), Column("At diameter", "mm", 0), Column("Gap", "mm", 3), Column("Wider at")]
    rows = [
        [o.coupling, o.diameter, o.gap, words(o.gap, "top", "bottom"), o.sag, words(o.sag, "aft", "forward")]
        for o in openings
    ]
    note = "Gap is the opening at the top less that at the bottom. Sag is between the flanges' centres."
    return Table("Gap and sag", [*columns, Column("Sag", "mm", 3), Column("Higher flange")], rows, note)


def _sketches(openings: list[Opening]) -> OpenFlanges:
    flanges = [OpenFlange(opening.coupling, opening.gap, opening.sag) for opening in openings]
    note = "Seen from starboard. Gap and sag are drawn far larger than they are."
    return OpenFlanges("The open couplings", flanges, Column("Gap and sag", "mm", 3), note)


def _readings(line: Line, jacks: list[JackUp], tolerance: float) -> Table:
    columns = [
        BEARING,
        Column("Jack at", "mm", 0),
        Column("Factor", decimals=3),
        *_range_columns("Jack load"),
    ]
    rows = [[j.bearing, j.at, j.correction_factor, *_range(j.jack_load, tolerance)] for j in jacks]
    areas = [jack.piston_area for jack in installation_of(line.project).jacks]
    if any(areas):
        columns.append(Column("Pressure", "bar", 1))
        for row, jack, area in zip(rows, jacks, areas, strict=True):
            row.append(jack.jack_load / area if jack.jack_load and area else None)
    columns.append(Column("As read", "bar" if all(areas) else "kN"))
    return Table("Jack readings", columns, [[*row, ""] for row in rows], _pairs_note(line))

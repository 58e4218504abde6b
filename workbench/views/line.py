"""The line: its elevation, a curve and the bearing loads on one scale of length, and the chosen part."""

from typing import Any, NamedTuple

from shaftwise.engine import Assessment, MissingInput, ShaftwiseError
from shaftwise.engine.display import converted
from shaftwise.engine.presentation import Chart, Column
from shaftwise.engine.units import find_unit, to_si
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.report.curves import POSITION, curves_along
from shaftwise.workbench.document.entering import table_holding, unit_at
from shaftwise.workbench.document.keys import Steps
from shaftwise.workbench.figures import charts
from shaftwise.workbench.figures.elevation import Elevation
from shaftwise.workbench.figures.parts import Part, parts_of
from shaftwise.workbench.figures.scales import Scale, extent, in_shown_units
from shaftwise.workbench.views.checks import check_list
from shaftwise.workbench.views.inputs import chosen_steps, form_variables
from shaftwise.workbench.views.screen import Screen

_INSPECTOR_WIDTH, _LOADS_HEIGHT = 340, 62
_LOAD, _OFFSET = Column("Bearing load", "kN"), Column("Offsets", "mm", 2)
#: The finest step of a drag or a key, in metres: for a file in metric units, and for one in inches.
_STEPS = {"offset": (1e-5, to_si(0.5, "thou")), "at": (0.01, to_si(0.25, "in"))}


class Handle(NamedTuple):
    """A bearing under the curve. `load` is the text beside its bar, which ends at `load_y`."""

    part: Part
    x: float
    offset: str
    offset_y: float
    load: str
    load_y: float
    steps: dict[str, float]
    is_locked: bool


def line_view(screen: Screen) -> dict[str, Any]:
    assessment, steps = screen.assessment, chosen_steps(screen)
    parts = parts_of(assessment) if assessment else {}
    chosen = next((parts[steps[:depth]] for depth in (4, 2, 1) if steps[:depth] in parts), None)
    variables: dict[str, Any] = {
        "part": chosen,
        "parts": parts,
        "form": None,
        "elevation": None,
        "missing": (),
    }
    variables |= form_variables(screen, steps) if steps else {}
    if assessment is None:
        return variables | {"checks": None}
    variables["checks"] = check_list(
        screen, chosen.checks if chosen and screen.view.get("only") else None, moved_first=True
    )
    width = (screen.number("width", 1366, 900, 4000) - _INSPECTOR_WIDTH - 2) * screen.number("zoom", 1, 1, 16)
    try:
        elevation = Elevation(assessment.project, parts, width)
    except MissingInput as missing:
        return variables | {"missing": missing.keys}
    return variables | {"elevation": elevation} | _plots(screen, assessment, elevation)


def _plots(screen: Screen, assessment: Assessment, elevation: Elevation) -> dict[str, Any]:
    conditions = [condition.id for condition in assessment.project.conditions]
    condition = screen.view["condition"] if screen.view.get("condition") in conditions else conditions[0]
    along: list[Chart] = []
    loads: dict[str, float] = {}
    failure = None
    try:
        result = assessment.results.result("alignment")
        rows = [row for row in result.outputs["bearings"] if row["condition"] == condition]
        loads = {row["bearing"]: in_shown_units(_LOAD).convert(row["reaction"]) for row in rows}
        along = curves_along(result.detail, condition) if isinstance(result.detail, Line) else []
    except ShaftwiseError as error:
        failure = error
    curve = screen.number("curve", 0, 0, max(len(along) - 1, 0))
    chart = converted(along[curve]) if along else None
    shows_offsets = curve == 0
    top = elevation.bottom + 22
    bottom = top + max(screen.number("height", 768, 400, 2000) * 0.3 - 120, 80)
    y = Scale(*_heights(screen, assessment, chart, shows_offsets), bottom, top)
    low, high = extent([0.0, *loads.values()])
    load_scale = Scale(low, high, bottom + 30 + _LOADS_HEIGHT - 16 * (low < 0), bottom + 44)
    position = in_shown_units(POSITION)
    x = elevation.x._replace(high=position.convert(elevation.x.high))
    return {
        "conditions": conditions,
        "condition": condition,
        "is_running": bool(assessment.project.conditions[conditions.index(condition)].get("speed")),
        "along": along,
        "chart": chart,
        "curves": charts.curves(chart, x, y) if chart else [],
        "readings": charts.readings(chart, x, y) if chart else "",
        "failure": failure,
        "x": x,
        "y": y,
        "axes": {"position": position, "offset": in_shown_units(_OFFSET), "load": in_shown_units(_LOAD)},
        "shows_offsets": shows_offsets,
        "load_scale": load_scale,
        "foot": bottom + 36 + _LOADS_HEIGHT,
        "handles": {
            shape.part.steps: _handle(screen, assessment, shape.part, shape.x, y, loads, load_scale)
            for shape in elevation.shapes
            if shape.kind == "bearing"
        },
    }


def _heights(
    screen: Screen, assessment: Assessment, chart: Chart | None, with_offsets: bool
) -> tuple[float, float]:
    """While a bearing is dragged the page holds the range, or the bearing would run from the pointer."""
    if held := screen.view.get("held_range"):
        return extent(map(float, held.split()))
    values = (
        [up for series in chart.series for _, up in charts.converted(chart, series)] if chart else [-1, 1]
    )
    offsets = [in_shown_units(_OFFSET).convert(bearing.offset) for bearing in assessment.project.bearings]
    return extent([0.0, *values, *(offsets if with_offsets else ())], 0.2)


def _handle(
    screen: Screen,
    assessment: Assessment,
    part: Part,
    x: float,
    y: Scale,
    loads: dict[str, float],
    bars: Scale,
) -> Handle:
    bearing = assessment.project.bearings[int(part.steps[1])]
    load = loads.get(bearing.id)
    largest = max(map(abs, loads.values()), default=0.0)
    return Handle(
        part,
        x,
        in_shown_units(_OFFSET).text(bearing.offset).replace("-", "−"),
        min(max(y.pixel(in_shown_units(_OFFSET).convert(bearing.offset)), y.end), y.start),
        ""
        if load is None
        else f"{load:z.{0 if largest >= 2000 else 1 if largest >= 20 else 3}f}".replace("-", "−"),
        bars.pixel(load or 0.0),
        {key: sizes[_is_imperial(screen, (*part.steps, key))] for key, sizes in _STEPS.items()},
        table_holding(screen.data, screen.outcome.schema, part.steps) is not None,
    )


def _is_imperial(screen: Screen, steps: Steps) -> bool:
    return find_unit(unit_at(screen.data, screen.outcome.schema, steps), "length") in ("in", "ft", "thou")

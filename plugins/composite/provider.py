"""The calculation `composite`: its outputs for the rules, and its JSON."""

from collections.abc import Iterator
from dataclasses import asdict
from functools import partial
from operator import attrgetter

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.model import Project
from shaftwise.engine.model.layup_notation import degrees, layup_text
from shaftwise.plugins.composite import service
from shaftwise.plugins.composite.alternatives import compared
from shaftwise.plugins.composite.gaps import Gaps
from shaftwise.plugins.composite.inputs import Comparison
from shaftwise.plugins.composite.tube import CRITERIA, DIRECTIONS, Loads, Tube, laminated_stretches, tube_of
from shaftwise.plugins.mechanics.partial import Row, attempt, lacking, plain
from shaftwise.plugins.mechanics.service_loads import PRACTICE, design_torque

_NOTABLE_COUPLING = 0.05  # A₁₆ ÷ √(A₁₁·A₆₆)


def run(context: Context) -> Result:
    project = context.project
    tubes = _tubes(project)
    outputs = {
        "segments": lambda: [_segment_row(project, tube) for tube in tubes],
        "service": lambda: [{"segment": tube.stretch.id} | _service(context, tube) for tube in tubes],
        "on_bearings": bool(project.bearings),
        "line_frequency": partial(service.line_frequency, context),
    }
    doubts = [
        (tube.stretch.segment.path_to("layup"), doubt) for tube in tubes for doubt in _doubts(context, tube)
    ]
    return Result(outputs, data=partial(_data, context, tubes), detail=tubes, doubts=doubts)


def _doubts(context: Context, tube: Tube) -> Iterator[str]:
    if abs(tube.abd[0, 2]) > _NOTABLE_COUPLING * (tube.abd[0, 0] * tube.abd[2, 2]) ** 0.5:
        yield (
            f"the laminate of {tube.stretch.id} is not balanced: it twists when it is stretched or bent,"
            " which the calculations of the line leave out"
        )
    thickest = context.parameter("laminate_wall_ratio", PRACTICE)
    if round(tube.wall_ratio, 9) > thickest:
        yield (
            f"the wall of {tube.stretch.id} is {tube.wall_ratio:.3g} of its mean radius, and laminate and"
            f" shell theory hold up to {thickest:g}: its failure and buckling torques may be too high"
        )


def _tubes(project: Project) -> list[Tube]:
    found = [attempt(tube_of, project, stretch) for stretch in laminated_stretches(project)]
    if missing := lacking(*found):
        raise missing
    return [tube for tube in found if isinstance(tube, Tube)]


def _segment_row(project: Project, tube: Tube) -> Row:
    """A cell that lacks an input holds the `MissingInput`."""
    return {
        "segment": tube.stretch.id,
        "axial_modulus": tube.moduli.axial,
        "hoop_modulus": tube.moduli.hoop,
        "shear_modulus": tube.moduli.shear,
        "failure_torque": attempt(lambda: tube.failure_torque),
        "buckling_torque": tube.buckling.torque,
        "wall_ratio": tube.wall_ratio,
        "span_frequency": attempt(service.span_frequency, project, tube),
    }


def _service(context: Context, tube: Tube) -> Row:
    loads = service.design_loads(context, tube.stretch, tube.mass_per_length)
    span = service.span_of(context.project, tube.stretch)
    return loads._asdict() | {
        "strength_factor": attempt(tube.strength_factor, loads),
        "shell_buckling_factor": tube.shell_buckling_factor(loads),
        "column_buckling_factor": tube.column_buckling_factor(loads, span),
    }


def _data(context: Context, tubes: list[Tube]) -> Row:
    project, gaps = context.project, Gaps()
    comparison = project.extra("composite", Comparison)
    on_bearings = bool(tubes and project.bearings)
    return {
        "segments": [_segment_data(context, tube, gaps) for tube in tubes],
        "line_frequency": gaps.figure("Line frequency", service.line_frequency, context)
        if on_bearings
        else None,
        "alternatives": [asdict(design) for design in compared(context, comparison, gaps)]
        if comparison
        else [],
        "not_calculated": gaps.reasons,
    }


def _segment_data(context: Context, tube: Tube, gaps: Gaps) -> Row:
    project, stretch = context.project, tube.stretch
    loaded = gaps.figure("Design loads", _service, context, tube)
    return {
        "shaft": stretch.shaft.id,
        **plain(_segment_row(project, tube)),
        "layup": layup_text(tube.angles),
        "bore": tube.bore,
        "diameter": tube.diameter,
        "poisson_ratio": tube.moduli.poisson,
        "mass": gaps.figure("Mass", attrgetter("mass"), tube),
        "span": gaps.figure("Span", service.span_of, project, stretch),
        "abd": tube.abd.tolist(),
        "first_ply_failure": gaps.figure("First-ply failure", _first_plies, tube),
        "shell_buckling": tube.buckling._asdict(),
        "service": plain(loaded),
        "plies": _plies(tube, gaps.figure("Design loads", design_torque, context), loaded),
    }


def _first_plies(tube: Tube) -> Row:
    return {name: {way: tube.first_ply(name, way)._asdict() for way in DIRECTIONS} for name in CRITERIA}


def _plies(tube: Tube, torque: float | None, loaded: Row | None) -> list[Row]:
    """Stresses are for the positive design torque alone; `usage` is all design loads ÷ those at failure."""
    columns = {"angle_degrees": [degrees(angle) for angle in tube.angles], "radius": tube.ply_radii.tolist()}
    stresses = ("longitudinal_stress", "transverse_stress", "shear_stress")
    if torque is not None:
        columns |= dict(zip(stresses, tube.torsion_stresses(torque).T.tolist(), strict=True))
    if loaded and plain(loaded["strength_factor"]):
        columns["usage"] = tube.ply_usages(Loads(*(loaded[name] for name in Loads._fields))).tolist()
    rows = (dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True))
    return [dict.fromkeys([*columns, *stresses, "usage"]) | row for row in rows]

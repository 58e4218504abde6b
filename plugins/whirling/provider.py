"""The calculation `whirling`: its outputs for the rules, its JSON and its warnings."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from shaftwise.engine.calculation import Context, Result, for_review
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.service_loads import is_drive_shaft
from shaftwise.plugins.mechanics.vibration.resonance import mesh_warnings
from shaftwise.plugins.whirling.bands import with_bands
from shaftwise.plugins.whirling.campbell import Band, Campbell, campbell
from shaftwise.plugins.whirling.damped.films import running_films, support_doubts
from shaftwise.plugins.whirling.inputs import settings_of
from shaftwise.plugins.whirling.spectrum import Critical, Whirl

_MOST_OVERSTATED = 1.7


def run(context: Context) -> Result:
    project = context.project
    films = running_films(context)
    diagram = with_bands(context, campbell(project, films), films)
    rows, lacking = [_row(critical) for critical in diagram.criticals], diagram.rotor.lacking
    if diagram.bands:
        unknown, lacking = dict.fromkeys(("speed", "frequency"), MissingInput(*lacking)), []
        rows = [
            _row(band.critical) | unknown | {"lowest": band.lowest, "highest": band.highest}
            for band in diagram.bands
        ]
    # Without its propeller the blade order is unknown, and the list is not all that a rule asks about.
    outputs: dict[str, Any] = {
        "criticals": rows if project.propeller or is_drive_shaft(project) else MissingInput("propeller"),
        "converged": diagram.model.converged,
    }
    if unsure := list(support_doubts(project, films, diagram.unstable_from)):
        outputs["criticals"] = for_review("; ".join(unsure))
    listed = max(len(whirls) for whirls in diagram.whirls)
    warnings = unsure + mesh_warnings("whirling", diagram.model, settings_of(project).modes, listed)
    if diagram.bands:
        absent = ", ".join(diagram.rotor.lacking)
        warnings.append(f"whirling gives bands without {absent}; its single figures take these as zero")
    stiffer = list(_taken_too_stiff(project, diagram))
    doubts = [entry for entry in stiffer if entry[0] != "couplings" and _may_come_near(project, diagram)]
    warnings += [message for key, message in stiffer if (key, message) not in doubts]
    return Result(outputs, partial(_data, diagram), diagram, warnings, lacking, doubts)


def _row(critical: Critical) -> dict[str, Any]:
    return {
        "id": f"{critical.order}, {critical.whirl.direction}, branch {critical.whirl.branch}",
        "speed": critical.speed,
        "order": critical.order.number,
        "excitation": critical.order.source,
        **_mode(critical.whirl),
    }


def _mode(whirl: Whirl) -> dict[str, Any]:
    return {
        "frequency": whirl.frequency / math.tau,
        "whirl": whirl.direction,
        "branch": whirl.branch,
        "damping_ratio": whirl.damping_ratio,
    }


def _data(diagram: Campbell) -> dict[str, Any]:
    return {
        "speeds": [
            {"rpm": round(from_si(speed, "rpm"), 9), "modes": [_mode(whirl) for whirl in whirls]}
            for speed, whirls in zip(diagram.speeds, diagram.whirls, strict=True)
        ],
        "criticals": [
            {"rpm": from_si(speed, "rpm"), "order": order.number, "excitation": order.source, **_mode(whirl)}
            for speed, order, whirl in diagram.criticals
        ],
    } | ({"bands": list(map(_band, diagram.bands))} if diagram.bands else {})


def _band(band: Band) -> dict[str, Any]:
    _, order, whirl = band.critical
    return {
        "lowest_rpm": from_si(band.lowest, "rpm"),
        "highest_rpm": None if band.is_open else from_si(band.highest, "rpm"),
        "order": order.number,
        "excitation": order.source,
        "whirl": whirl.direction,
        "branch": whirl.branch,
    }


def _may_come_near(project: Project, diagram: Campbell) -> bool:
    """Whether softer bearings or more water could bring a critical down to the rated speed."""
    rated = project.drive.speed or 0.0
    return any(
        rated < critical.speed < _MOST_OVERSTATED * rated and critical.order.source != "other"
        for critical in (*diagram.criticals, *(band.critical for band in diagram.bands))
    )


def _taken_too_stiff(project: Project, diagram: Campbell) -> Iterator[tuple[str, str]]:
    turning = {disc.name for disc in diagram.rotor.discs if disc.diametral_inertia or not disc.mass}
    points = [c.id for c in project.couplings if c.id not in turning and c.diametral_inertia is None]
    dry = [
        shaft.id
        for shaft in project.shafts
        if any(
            segment.immersed_in in ("sea_water", "fresh_water") and segment.get("entrained_water") is None
            for segment in shaft.segments
        )
    ]
    rigid = (
        [each.name for each in diagram.rotor.supports if math.isinf(each.vertical)]
        if project.propeller
        else []
    )
    mounted = ["the drive's"] if project.drive.get("mounts") else []
    for key, names, taken in (
        ("bearings", rigid, "bearings without `stiffness` as rigid"),
        ("couplings", points, "couplings without inertias or a flange diameter as point masses"),
        ("shafts", dry, "immersed segments without `entrained_water` as if in air"),
        ("drive.mounts", mounted, "resilient mounts as rigid"),
    ):
        if names:
            yield key, f"whirling takes {taken}, which overstates the frequencies: {', '.join(names)}"

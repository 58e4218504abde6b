"""Small figures for the screening book: joints, couplings, the peak torque, named alloys and loads."""

from collections.abc import Sequence
from itertools import pairwise

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling, Load, Project
from shaftwise.engine.model.derived.catalogues import alloy_entry
from shaftwise.engine.model.layout import (
    SAME_POSITION,
    Stretch,
    couplings_at_joints,
    joint_near,
    layout,
    mass_of,
    stretch_at,
)
from shaftwise.engine.units import GRAVITY
from shaftwise.plugins.mechanics.partial import Row


def joint_rows(project: Project) -> list[Row]:
    if len(project.shafts) < 2:
        return []
    return [
        {
            "id": f"{aft.id}/{forward.id}",
            "name": f"{aft.id} and {forward.id}",
            "at": at,
            "couplings": len(own),
        }
        for (aft, forward), (at, own) in zip(
            pairwise(project.shafts), couplings_at_joints(project), strict=True
        )
    ]


def coupling_rows(project: Project) -> list[Row]:
    stretches = layout(project)
    return [
        {"coupling": coupling.id} | _shafts_at(stretches, coupling) | _envelope(coupling)
        for coupling in project.couplings
    ]


def _shafts_at(stretches: Sequence[Stretch], coupling: Coupling) -> Row:
    """A flange may be modelled as a thick segment, so each shaft is taken a little behind the joint."""
    if coupling.at is None:
        return dict.fromkeys(("shaft_diameter", "least_diameter"), MissingInput(coupling.path_to("at")))
    at, bodies = joint_near(stretches, coupling.at), []
    for here, way in ((stretch_at(stretches, at, "aft"), -1), (stretch_at(stretches, at, "forward"), 1)):
        low, high = sorted((at, at + way * here.diameter_at(at) / 2))
        near = [
            each
            for each in stretches
            if each.shaft is here.shaft
            and each.end > low + SAME_POSITION
            and each.start < high - SAME_POSITION
        ]
        body = min(each.diameter_at(x) for each in near or [here] for x in (low, high))
        # A machine's shaft is often an equivalent one, and a laminate ends in a fitting of its own size.
        bodies.append((body, here.shaft.role != "machinery" and not here.segment.layup))
    real = [body for body, is_real in bodies if is_real]
    least = min(body for body, _ in bodies)
    return {
        "shaft_diameter": max(real) if real else MissingInput("a metal line shaft"),
        "least_diameter": least,
    }


def _envelope(coupling: Coupling) -> Row:
    corners, absent = coupling.get("envelope") or (), MissingInput(coupling.path_to("envelope"))
    return {
        f"envelope_{name}": max(abs(corner.get(name)) for corner in corners) if corners else absent
        for name in ("moment", "shear")
    }


def peak_torque(project: Project) -> float:
    """The greatest of `drive.peak_torque` and the points of the limit curve."""
    points = project.drive.get("torque_limit") or ()
    torques = [point.torque if point.power is None else point.power / point.speed for point in points]
    if not torques or project.drive.get("peak_torque"):
        torques.append(project.drive.need("peak_torque"))
    return float(max(torques))


def alloy_rows(project: Project) -> list[Row]:
    rows = []
    for name, material in project.materials.items():
        listed = (
            {key: value for key, (value, _) in alloy_entry(material.alloy).values.items()}
            if material.alloy
            else {}
        )
        ratios = [
            material.need(key) / float(value) for key, value in listed.items() if key.endswith("_strength")
        ]
        if listed:
            rows.append(
                {"material": name, "kind": listed["kind"], "strength_ratio": max(ratios, default=1.0)}
            )
    return rows


def load_rows(project: Project) -> list[Row]:
    installation = project.get("installation")
    loads: list[Load] = [*project.loads, *(load for each in project.own_conditions for load in each.loads)]
    loads += installation.get("loads") if installation else ()
    if not loads:
        return []
    stretches = layout(project)
    weight, length = mass_of(project, stretches) * GRAVITY, stretches[-1].end
    return [
        {"id": load.path, "key": load.path, "share": size / weight}
        for load in loads
        if weight and (size := _size(load, length))
    ]


def _size(load: Load, length: float) -> float:
    spread = abs((load.distributed or 0.0) * ((load.to or 0.0) - (load.from_ or 0.0)))
    return max(abs(load.force or 0.0), abs(load.moment or 0.0) / length, spread)

"""The couplings' flanges, bolts and sleeves."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from shaftwise.engine.calculation import Context
from shaftwise.engine.model import Bolts, Coupling, Flange, Project, Record
from shaftwise.plugins.mechanics.clearances import gap_at
from shaftwise.plugins.mechanics.machine_design import bolt_force, usual_flange
from shaftwise.plugins.mechanics.partial import attempt
from shaftwise.plugins.mechanics.seats import SIDES, Seat, Side, coupled_seat, part
from shaftwise.plugins.mechanics.sections import area, material_of
from shaftwise.plugins.mechanics.service_loads import design_torque
from shaftwise.plugins.sizing.dimension import Dimension, Estimate, figure
from shaftwise.plugins.sizing.shafts import is_sized
from shaftwise.plugins.sizing.standard_sizes import BOLTS, DIAMETERS, THICKNESSES


def coupling_dimensions(project: Project, seeded: Project) -> Iterator[Dimension]:
    """`seeded` is the project with a diameter in every segment."""
    for coupling in project.couplings:
        if not (sides := sized_sides(seeded, coupling)):
            continue
        if coupling.kind == "flange" and coupling.flange and coupling.bolts:
            yield from _flange(coupling, coupling.flange, sides)
            yield from _bolts(coupling, coupling.bolts, sides)
        sleeve = coupling.get("sleeve")
        shaft = attempt(_greatest_diameter, project, coupling, SIDES)
        if sleeve and sleeve.get("diameter") and isinstance(shaft, float):
            keys, given = {sleeve.path_to("diameter"): 0.0}, sleeve.need("diameter")
            estimate = partial(_sleeve, coupling, given / shaft)
            yield Dimension(coupling.id, "sleeve diameter", given, DIAMETERS, keys, estimate=estimate)


def sized_sides(seeded: Project, coupling: Coupling) -> dict[Side, Seat]:
    if coupling.at is None:
        return {}
    seats = {side: coupled_seat(seeded, coupling, side) for side in SIDES}
    return {side: seat for side, seat in seats.items() if is_sized(seeded, seat.shaft)}


def _greatest_diameter(project: Project, coupling: Coupling, sides: Sequence[Side]) -> float:
    return max(coupled_seat(project, coupling, side).diameter for side in sides)


def _sleeve(coupling: Coupling, ratio: float, trial: Project, context: Context) -> Estimate:
    return ratio * _greatest_diameter(trial, coupling, SIDES), "the given proportion to the shaft"


def _usual(
    coupling: Coupling, name: str, sides: Sequence[Side], trial: Project, context: Context
) -> Estimate:
    return usual_flange(context, _greatest_diameter(trial, coupling, sides))[name], "usual proportion"


def _mating(
    coupling: Coupling,
    name: str,
    given: float | None,
    sized: Sequence[Side],
    trial: Project,
    context: Context,
) -> Estimate:
    """Both halves share a bolt circle. One that must fit a maker's flange is never made smaller."""
    if len(sized) == len(SIDES) or given is None:
        return _usual(coupling, name, SIDES, trial, context)
    return max((given, "as given, to fit the other half"), _usual(coupling, name, sized, trial, context))


def _flange(coupling: Coupling, flange: Flange, sized: dict[Side, Seat]) -> Iterator[Dimension]:
    for name in ("diameter", "thickness", "fillet_radius"):
        own = [side for side in SIDES if flange.get(side) and flange.get(side).get(name) is not None]
        holders = [(f"{coupling.id}/{side}", flange.get(side), [side]) for side in own]
        holders.append((coupling.id, flange, [side for side in SIDES if side not in own]))
        for label, holder, sides in holders:
            mine, given = [side for side in sides if side in sized], holder.get(name)
            if not mine and not (sides and name == "diameter"):
                continue
            subjects = {("flange", f"{coupling.id}/{side}") for side in mine}
            subjects |= {("coupling", coupling.id)} if holder is flange else set()
            estimates = {
                "diameter": partial(_mating, coupling, name, given, list(sized)),
                "thickness": partial(_usual, coupling, name, mine),
            }
            sizes, title = (
                DIAMETERS if name == "diameter" else THICKNESSES,
                f"flange {name.replace('_', ' ')}",
            )
            keys = {holder.path_to(name): 0.0}
            yield Dimension(
                *(label, title, given, sizes, keys, frozenset(subjects), estimates.get(name)),
                fit=partial(_least_flange, coupling.id) if name == "diameter" else None,
                room=partial(room_beside, coupling, mine) if name == "thickness" else None,
            )


def room_beside(coupling: Coupling, sides: Sequence[Side], trial: Project) -> Estimate:
    """From the joint to the nearest bearing or other coupling."""
    at = coupling.need("at")
    gap = gap_at(trial, at, ("bearings", "couplings", "propeller"))
    rooms = {"aft": (at - gap.start, gap.aft), "forward": (gap.end - at, gap.forward)}
    return min(rooms[side] for side in sides)


def _in_trial(name: str, trial: Project, context: Context) -> tuple[Coupling, Record, float]:
    """The coupling, its bolts, and the diameter that each nut takes up."""
    coupling = next(item for item in trial.couplings if item.id == name)
    bolts = part(coupling, "bolts")
    return coupling, bolts, figure(context, "nut_diameter_ratio") * bolts.need("diameter")


def _least_flange(name: str, trial: Project, context: Context) -> float:
    _, bolts, nut = _in_trial(name, trial, context)
    return bolts.need("pitch_circle") + nut


def _least_circle(name: str, sides: Sequence[Side], trial: Project, context: Context) -> float:
    """The nuts clear each other, the sized shafts, and fillets that are not recessed."""
    coupling, bolts, nut = _in_trial(name, trial, context)
    circles = [nut / math.sin(math.pi / max(bolts.need("count"), 2))]
    for side in sides:
        half = (coupling.flange or Flange()).half(side)
        fillet = 0.0 if half.recessed else half.fillet_radius or 0.0
        circles.append(coupled_seat(trial, coupling, side).diameter + 2 * fillet + nut)
    return max(circles)


def _bolts(coupling: Coupling, bolts: Bolts, sized: dict[Side, Seat]) -> Iterator[Dimension]:
    subjects = frozenset({("coupling", coupling.id)})
    circle = partial(_mating, coupling, "pitch_circle", bolts.pitch_circle, list(sized))
    keys = {bolts.path_to("pitch_circle"): 0.0}
    fit = partial(_least_circle, coupling.id, list(sized))
    yield Dimension(
        coupling.id, "pitch circle", bolts.pitch_circle, DIAMETERS, keys, subjects, circle, fit=fit
    )
    if bolts.fitted:
        keys = {bolts.path_to("diameter"): 0.0}
        yield Dimension(
            coupling.id, "bolt diameter", bolts.diameter, BOLTS, keys, subjects, partial(_bolt, coupling.id)
        )


def named_bolts(project: Project) -> dict[str, str]:
    """For the bolts that are given by their size, the key of the size by that of the diameter."""
    named = [coupling.bolts for coupling in project.couplings if coupling.bolts and coupling.bolts.size]
    return {bolts.path_to("diameter"): bolts.path_to("size") for bolts in named}


def with_unnamed_bolts(project: Project) -> Project:
    """With what each bolt's size stands for in place of it, so that a trial may have another diameter."""
    changes = {
        bolts.path_to(name): None if name == "size" else bolts.get(name)
        for bolts in (coupling.bolts for coupling in project.couplings)
        if bolts and bolts.size
        for name in ("size", "diameter", "proof_load")
    }
    return project.vary(changes) if changes else project


def _bolt(name: str, trial: Project, context: Context) -> Estimate:
    bolts = next(item.bolts for item in trial.couplings if item.id == name and item.bolts)
    allowable = bolts.need("tensile_strength") * figure(context, "bolt_shear_ratio")
    allowable /= figure(context, "ultimate_safety_factor")
    force = bolt_force(design_torque(context), bolts.need("count"), bolts.need("pitch_circle"))
    return math.sqrt(
        4 * force / (math.pi * allowable)
    ), f"shear in {bolts.count} bolts at {allowable / 1e6:.4g} MPa"


def flange_masses(trial: Project) -> dict[str, float]:
    """For each flange coupling whose mass is left out, that of both halves beyond the shafts, by key."""
    masses = {
        coupling.path_to("mass"): attempt(_mass, trial, coupling, coupling.flange)
        for coupling in trial.couplings
        if coupling.mass is None and coupling.kind == "flange" and coupling.flange
    }
    return {key: float(f"{mass:.4g}") for key, mass in masses.items() if isinstance(mass, float)}


def _mass(trial: Project, coupling: Coupling, flange: Flange) -> float:
    total = 0.0
    for side in SIDES:
        half, seat = flange.half(side), coupled_seat(trial, coupling, side)
        volume = half.need("thickness") * max(area(half.need("diameter"), seat.diameter), 0.0)
        total += volume * material_of(trial, seat.shaft).need("density")
    return total

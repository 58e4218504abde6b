"""The keys of the propeller, of keyways and of couplings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from shaftwise.engine.calculation import Context
from shaftwise.engine.model import Coupling, Feature, Project, Propeller, Record
from shaftwise.engine.model.derived.notches import implied_notches
from shaftwise.engine.model.layout import feature_id, layout
from shaftwise.plugins.mechanics.clearances import gap_at
from shaftwise.plugins.mechanics.machine_design import key_crushing_stress, key_shear_stress
from shaftwise.plugins.mechanics.seats import SIDES, Seat, coupled_seat, part, seat_at
from shaftwise.plugins.mechanics.sections import material_of
from shaftwise.plugins.mechanics.service_loads import design_torque
from shaftwise.plugins.sizing.couplings import room_beside
from shaftwise.plugins.sizing.dimension import Dimension, Estimate, figure, strength
from shaftwise.plugins.sizing.shafts import is_sized
from shaftwise.plugins.sizing.standard_sizes import KEYS, LENGTHS, THICKNESSES


@dataclass(frozen=True)
class Keyed:
    """A place with a key. `holder` and `seat` find it in any trial of the project."""

    name: str
    holder: Callable[[Project], Record]
    seat: Callable[[Project], Seat]
    subjects: frozenset[tuple[str, str]]


def keyed_places(seeded: Project) -> list[Keyed]:
    places = []
    implied = [(notch.owner.path, ("feature", notch.id)) for notch in implied_notches(seeded)]

    def keyways(holder: Record) -> set[tuple[str, str]]:
        return {subject for path, subject in implied if path == holder.path}

    if seeded.propeller and seeded.propeller.fitting == "keyed" and seeded.propeller.at is not None:
        subjects = frozenset({("", ""), ("fittings.keys", "propeller"), *keyways(seeded.propeller)})
        places.append(Keyed("propeller", lambda trial: part(trial, "propeller"), _propeller_seat, subjects))
    for index, shaft in enumerate(seeded.shafts):
        for number, feature in enumerate(shaft.features):
            if (feature.kind or "").startswith("keyway") and feature.at is not None:
                name, holder = feature_id(shaft, number + 1), partial(_feature, index, number)
                subjects = frozenset({("feature", name), ("fittings.keys", name)})
                places.append(Keyed(name, holder, partial(_feature_seat, index, feature.at), subjects))
    for index, coupling in enumerate(seeded.couplings):
        if (coupling.kind == "muff" or coupling.get("key")) and coupling.at is not None:
            subjects = frozenset(("fittings.keys", f"{coupling.id}/{side}") for side in SIDES)
            subjects |= keyways(coupling)
            places.append(
                Keyed(coupling.id, partial(_coupling, index), partial(_coupling_seat, index), subjects)
            )
    return [place for place in places if is_sized(seeded, place.seat(seeded).shaft)]


def _feature(shaft: int, number: int, trial: Project) -> Record:
    return trial.shafts[shaft].features[number]


def _feature_seat(shaft: int, at: float, trial: Project) -> Seat:
    return seat_at(trial, at, trial.shafts[shaft])


def _coupling(index: int, trial: Project) -> Coupling:
    return trial.couplings[index]


def _coupling_seat(index: int, trial: Project) -> Seat:
    return min(
        (coupled_seat(trial, trial.couplings[index], side) for side in SIDES), key=lambda seat: seat.diameter
    )


def _propeller_seat(trial: Project) -> Seat:
    propeller = part(trial, "propeller")
    seat = seat_at(trial, propeller.need("at"))
    return seat._replace(diameter=part(propeller, "taper").get("large_end_diameter") or seat.diameter)


def key_dimensions(project: Project, places: Sequence[Keyed]) -> Iterator[Dimension]:
    for place in places:
        holder = place.holder(project)
        key = part(holder, "key")
        notch = holder if isinstance(holder, Feature) else key
        for name in ("root_radius", "set_back"):
            if hasattr(notch, name):
                keys, title = {notch.path_to(name): 0.0}, f"keyway {name.replace('_', ' ')}"
                yield Dimension(place.name, title, notch.get(name), THICKNESSES, keys, place.subjects)
        for name in ("width", "height", "length"):
            keys, given = {key.path_to(name): 0.0}, key.get(name) or holder.get(name)
            if hasattr(holder, name):  # a keyway, which stays as much larger than its key as it was
                keys[holder.path_to(name)] = max(holder.get(name) - given, 0.0) if holder.get(name) else 0.0
            sizes, estimate = (
                (LENGTHS, partial(_length, place))
                if name == "length"
                else (KEYS, partial(_section, place, name))
            )
            yield Dimension(
                *(place.name, f"key {name}", given, sizes, keys, place.subjects, estimate),
                room=partial(_room, place, max(keys.values())) if name == "length" else None,
                following=partial(_depth, place) if name == "height" else None,
            )


def _room(place: Keyed, spare: float, trial: Project) -> Estimate:
    """For the key's length. Its keyway is longer by `spare`."""
    holder = place.holder(trial)
    if isinstance(holder, Coupling):
        return room_beside(holder, SIDES, trial)
    at = holder.need("at")
    gap = gap_at(trial, at, ("bearings",))
    if isinstance(holder, Propeller):
        seat = part(holder, "taper").get("length") or holder.hub_face
        length, obstacle = (seat, "the cone") if seat else (gap.end, gap.forward)
        return length - (part(holder, "key").get("set_back") or 0.0), obstacle
    own = [stretch for stretch in layout(trial) if stretch.shaft is place.seat(trial).shaft]
    halves = [(at - gap.start, gap.aft), (gap.end - at, gap.forward)]
    half, obstacle = min(*halves, (min(at - own[0].start, own[-1].end - at), "the end of its shaft"))
    return 2 * half - spare, obstacle


def _depth(place: Keyed, trial: Project) -> dict[str, float]:
    """Half of the key lies in the shaft."""
    holder = place.holder(trial)
    depth, height = holder.get("depth"), part(holder, "key").need("height")
    return {holder.path_to("depth"): height / 2} if depth and not height / 2 <= depth < height else {}


def _section(place: Keyed, name: str, trial: Project, context: Context) -> Estimate:
    return figure(context, f"usual_key_{name}") * place.seat(trial).diameter, "usual proportion"


def _length(place: Keyed, trial: Project, context: Context) -> Estimate:
    """On a cone the force acts at the middle of the key, which moves as the key grows."""
    holder, seat, torque = place.holder(trial), place.seat(trial), design_torque(context)
    key, safety = part(holder, "key"), figure(context, "yield_safety_factor")
    hubs = [hub for hub in (holder, part(holder, "sleeve")) if hub.get("material")]
    materials = [material_of(trial, item) for item in (key, seat.shaft, *hubs)]
    known = [item for item in materials[2:] if item.yield_strength or item.tensile_strength]
    strengths = [strength(context, material, "yield") for material in materials[:2] + known]
    taper, length = part(holder, "taper").get("ratio") or 0.0, 0.0
    for _ in range(20):
        diameter = max(seat.diameter - taper * ((key.get("set_back") or 0.0) + length / 2), seat.diameter / 2)
        shear = key_shear_stress(torque, diameter, 1.0, key.need("width")) * 2 * safety / strengths[0][0]
        crushing = key_crushing_stress(torque, diameter, 1.0, key.need("height")) * safety / min(strengths)[0]
        length = max(shear, crushing)
    return length, "shear" + strengths[0][1] if shear > crushing else "crushing" + min(strengths)[1]

"""Keys and splines in shear and crushing, after Samad's lecture."""

import math
from collections.abc import Iterator, Sequence

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling, Feature, Needs, Project, Propeller, Record, Shaft
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import SAME_POSITION, feature_id
from shaftwise.plugins.fittings.outputs import OUTPUTS
from shaftwise.plugins.mechanics.machine_design import key_crushing_stress, key_shear_stress, polar_modulus
from shaftwise.plugins.mechanics.partial import Row, attempt, derived
from shaftwise.plugins.mechanics.seats import SIDES, Seat, coupled_seat, part, refuse, seat_at, yield_strength
from shaftwise.plugins.mechanics.service_loads import PRACTICE, has_propeller

Number = float | MissingInput


def key_rows(context: Context, torque: float) -> Iterator[Row]:
    project, propeller = context.project, context.project.propeller
    if has_propeller(project) and (propeller is None or propeller.fitting is None):
        yield _unknown("propeller", MissingInput("propeller.fitting"))
    elif propeller is not None and propeller.fitting == "keyed":
        cone = attempt(_taper_seat, project, propeller)
        yield _key(project, "propeller", propeller, cone, torque, [propeller])
    for shaft in project.shafts:
        own = torque / turning_ratio(project, shaft)
        for number, feature in enumerate(shaft.features, 1):
            name, seat = (
                feature_id(shaft, number),
                derived(seat_at, project, attempt(feature.need, "at"), shaft),
            )
            if feature.kind is None:
                yield _unknown(name, MissingInput(feature.path_to("kind")))
            elif feature.kind == "spline":
                yield _spline(context, name, shaft, feature, seat, own)
            elif feature.kind.startswith("keyway"):
                yield _key(project, name, feature, seat, own)
    for coupling in project.couplings:
        yield from _coupling_keys(project, coupling, torque / turning_ratio(project, coupling))


def _unknown(name: str, gap: MissingInput) -> Row:
    return {"id": name} | dict.fromkeys(OUTPUTS["keys"]["items"]["properties"], gap)


def _coupling_keys(project: Project, coupling: Coupling, torque: float) -> Iterator[Row]:
    if coupling.kind == "muff" or coupling.get("key"):
        hubs = [part(coupling, "sleeve")] if coupling.kind == "muff" else []
        for side in SIDES:
            seat = attempt(coupled_seat, project, coupling, side)
            yield _key(project, f"{coupling.id}/{side}", coupling, seat, torque, hubs)


def _taper_seat(project: Project, propeller: Propeller) -> Seat:
    """The cone at the middle of the key, whether or not the segments model it."""
    taper, key = part(propeller, "taper"), part(propeller, "key")
    with Needs() as needs:
        travel = needs.number(key, "set_back") + needs.number(key, "length") / 2
        diameter = needs.number(taper, "large_end_diameter") - needs.number(taper, "ratio") * travel
        seat = seat_at(project, propeller.need("at"))
    if diameter <= seat.bore:
        refuse(taper, "ratio", "this taper leaves no shaft at the middle of the key; correct it")
    return seat._replace(diameter=diameter)


def _key(
    project: Project,
    name: str,
    holder: Record,
    seat: Seat | MissingInput,
    torque: float,
    hubs: Sequence[Record] = (),
) -> Row:
    key = part(holder, "key")
    length, width, height = (attempt(key.need, size) for size in ("length", "width", "height"))
    diameter = seat if isinstance(seat, MissingInput) else seat.diameter
    for size in ("width", "height"):
        if isinstance(diameter, float) and (key.get(size) or 0.0) >= diameter:
            refuse(key, size, "this is not less than the shaft's diameter; correct it")
    shear = derived(key_shear_stress, torque, diameter, length, width)
    crushing = derived(key_crushing_stress, torque, diameter, length, height)
    row = {"id": name, "kind": "key", "fits": _fits(key, holder), "diameter": diameter}
    return row | _strengths(project, seat, [key, *hubs], torque, shear, crushing)


def _fits(key: Record, holder: Record) -> bool:
    if isinstance(holder, Propeller):
        reach = (key.get("set_back") or 0.0) + (key.get("length") or 0.0)
        sizes = [(reach, part(holder, "taper").get("length"))]
    else:
        sizes = [(key.get(name) or 0.0, holder.get(name)) for name in ("length", "width")]
    return all(room is None or size <= room + SAME_POSITION for size, room in sizes)


def _spline(
    context: Context, name: str, shaft: Shaft, spline: Feature, seat: Seat | MissingInput, torque: float
) -> Row:
    """Straight teeth cut into the shaft's diameter, of which only a share bears."""
    count, length, width, depth = (
        attempt(spline.need, size) for size in ("count", "length", "width", "depth")
    )
    share = context.parameter("spline_load_share", PRACTICE)
    core = derived(_spline_core, spline, seat, depth)
    mean = derived(lambda root, height: root.diameter + height, core, depth)
    bearing = derived(lambda teeth, long: share * teeth * long, count, length)
    shear = derived(
        lambda root, *sizes: key_shear_stress(torque, root.diameter, *sizes), core, bearing, width
    )
    crushing = derived(
        lambda d, long, height: key_crushing_stress(torque, d, long, 2 * height), mean, bearing, depth
    )
    row = {"id": name, "kind": "spline", "fits": True, "diameter": mean}
    return row | _strengths(context.project, core, [shaft], torque, shear, crushing)


def _spline_core(spline: Feature, seat: Seat, depth: float) -> Seat:
    root = seat.diameter - 2 * depth
    if root <= seat.bore:
        refuse(spline, "depth", "teeth this deep leave no shaft; correct it")
    if (spline.count or 0) * (spline.width or 0.0) >= math.pi * root:
        refuse(spline, "width", "teeth this many and this wide do not fit around the shaft; correct it")
    return seat._replace(diameter=root)


def _strengths(
    project: Project,
    seat: Seat | MissingInput,
    parts: Sequence[Record],
    torque: float,
    shear: Number,
    crushing: Number,
) -> Row:
    """The first of `parts` is the one in shear, which yields at half its yield strength (Tresca)."""
    strengths = [attempt(yield_strength, project, holder) for holder in parts]
    shaft = derived(lambda here: yield_strength(project, here.shaft), seat)
    return {
        "is_laminated": derived(lambda here: here.is_laminated, seat),
        "shear_stress": shear,
        "crushing_stress": crushing,
        "shear_yield_strength": strengths[0],
        "flank_yield_strength": derived(min, shaft, *strengths),
        "yield_torque": derived(
            lambda r, tau, p: torque * r / max(2 * tau, p), strengths[0], shear, crushing
        ),
        "shaft_yield_torque": derived(
            lambda r, here: r / 2 * polar_modulus(here.diameter, here.bore), shaft, seat
        ),
    }

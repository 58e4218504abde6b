"""Values that can be calculated with but are probably mistyped. Screening makes a check of each."""

from itertools import islice

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model.checking.consistency import KeyedMessages, millimetres, short_segments
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout
from shaftwise.engine.model.materials import STEELS
from shaftwise.engine.model.project import Project
from shaftwise.engine.model.walking import Visit
from shaftwise.engine.units import from_si, pretty_unit, usual_unit

_STEEL = {
    "youngs_modulus": ("GPa", 170e9, 230e9),
    "shear_modulus": ("GPa", 65e9, 90e9),
    "density": ("kg/m3", 7500.0, 8200.0),
    "tensile_strength": ("MPa", 250e6, 2200e6),
    "yield_strength": ("MPa", 120e6, 2000e6),
    "poisson_ratio": ("", 0.24, 0.34),
}
_SHORT_SEGMENTS_SAID = 10
_STEP_RATIO = 8.0
_JOINT_GAP = 1e-3  # m


def plausibility_warnings(project: Project, visits: list[Visit]) -> KeyedMessages:
    """Each doubt, as its key and a message."""
    steel = dict(_steels(project))
    yield from steel.items()
    for path, value, schema in visits:
        if "x-plausible" in schema and value and path not in steel:
            low, high = schema["x-plausible"]
            if not low <= value <= high:
                yield path, _outside(value, usual_unit(schema.get("x-dimension", "ratio")), low, high, "")
    try:
        stretches = layout(project)
    except MissingInput:
        return
    yield from _segments(project, stretches)
    joints = [0.0, *(stretch.end for stretch in stretches if stretch.segment is stretch.shaft.segments[-1])]
    for coupling in project.couplings:
        at = coupling.at
        if at is not None and len(joints) > 2 and min(abs(at - joint) for joint in joints) > _JOINT_GAP:
            yield coupling.path_to("at"), f"no shaft ends at {millimetres(at)}; check it and the lengths"


def _outside(value: float, unit: str, low: float, high: float, of_what: str) -> str:
    def shown(number: float) -> str:
        return f"{from_si(number, unit):.6g} {pretty_unit(unit)}".strip()

    expected = f"expected {shown(low)} to {shown(high)}"
    return f"{shown(value)} is implausible{of_what} ({expected}); check it and its unit"


def _steels(project: Project) -> KeyedMessages:
    """A material without a kind is taken for steel if it is as stiff."""
    _, least, most = _STEEL["youngs_modulus"]
    for material in project.materials.values():
        is_as_stiff = material.kind is None and least <= (material.youngs_modulus or 0) <= most
        for name, (unit, low, high) in _STEEL.items() if material.kind in STEELS or is_as_stiff else ():
            value = material.get(name)
            if value is not None and not low <= value <= high:
                yield material.path_to(name), _outside(value, unit, low, high, " for steel")


def _segments(project: Project, stretches: list[Stretch]) -> KeyedMessages:
    """Where a coupling stands just at a shaft's end, that shaft's lengths add up, so a short one is meant."""
    joints = [coupling.at for coupling in project.couplings if coupling.at is not None]
    ends = {stretch.shaft.id: stretch.end for stretch in stretches}
    meant = {
        stretch.segment.path_to("length")
        for stretch in stretches
        if any(abs(at - ends[stretch.shaft.id]) <= SAME_POSITION for at in joints)
    }
    doubted = (found for found in short_segments(stretches) if found[0] not in meant)
    yield from islice(doubted, _SHORT_SEGMENTS_SAID)
    diameters = [pair[0] for stretch in stretches if (pair := stretch.segment.outer_diameters)]
    usual = sorted(diameters)[len(diameters) // 2] if diameters else 0.0
    for stretch in stretches:
        segment, length = stretch.segment, stretch.end - stretch.start
        if length > 100 or (length > 1000 * usual > 0):
            yield segment.path_to("length"), f"{length:.6g} m is implausibly long; check it and its unit"
        if segment.diameter and not usual / _STEP_RATIO < segment.diameter < usual * _STEP_RATIO:
            among = f"{millimetres(segment.diameter)} is implausible on a line of about {millimetres(usual)}"
            yield segment.path_to("diameter"), f"{among}; check it and its unit"

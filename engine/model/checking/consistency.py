"""Faults between keys, and values that no solver may see. Projects varied in Python pass here too."""

import math
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache, partial
from itertools import islice, pairwise

from shaftwise.engine import limits
from shaftwise.engine.errors import MissingInput, quoted, suggestion
from shaftwise.engine.model.checking.plant import plant_faults
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout
from shaftwise.engine.model.loading import Load
from shaftwise.engine.model.project import Project
from shaftwise.engine.model.record import Record
from shaftwise.engine.model.shafts import Segment, Shaft
from shaftwise.engine.model.walking import Visit
from shaftwise.engine.schema import Schema

KeyedMessages = Iterator[tuple[str, str]]
_NAMES_COMPARED = 50
_THINNEST_COLLAR, _SHORT_SEGMENT = 0.01, 0.02  # m


def millimetres(length: float) -> str:
    return f"{length * 1e3:.8g} mm"


def consistency_faults(project: Project, visits: list[Visit]) -> KeyedMessages:
    """Each fault, as its key and a message, up to one more than are shown."""
    return islice(_all_faults(project, visits), limits.FAULTS_SHOWN + 1)


def _all_faults(project: Project, visits: list[Visit]) -> KeyedMessages:
    bad_values = list(islice(_values(project, visits), limits.FAULTS_SHOWN + 1))
    yield from bad_values
    for shaft in project.shafts:
        for segment in shaft.segments:
            yield from _segment(project, shaft, segment)
    for path, value, _ in visits:
        if isinstance(value, Load):
            yield from _load(path, value)
    yield from _bearings(project)
    yield from _couplings(project)
    yield from _materials(project)
    yield from plant_faults(project)
    if project.drive.power is not None and project.drive.torque is not None:
        yield "drive.torque", "both power and torque are given; keep one"
    if sum(len(shaft.segments) for shaft in project.shafts) > limits.SEGMENTS:
        yield "shafts", f"more segments than the limit of {limits.SEGMENTS:,}; join some"
    if not any(".segments[" in path and path.endswith(".length") for path, _ in bad_values):
        try:
            stretches = layout(project)
        except MissingInput:
            return
        for number, fault in enumerate(_positions(stretches, visits)):
            if number == 0:
                yield from short_segments(stretches)  # the likely cause, which no warning would get to say
            yield fault


def short_segments(stretches: list[Stretch]) -> KeyedMessages:
    """`5.250 mm` where 5250 mm was meant. A collar of a whole 10 mm or more is taken as it is written."""
    longest = max(stretch.end - stretch.start for stretch in stretches)
    for stretch in stretches:
        length = stretch.segment.need("length")
        is_collar = length >= _THINNEST_COLLAR and math.isclose(length, round(length, 3))
        if length < min(_SHORT_SEGMENT, longest / 50) and not is_collar:
            among = (
                f"{millimetres(length)} is implausibly short among segments of up to {millimetres(longest)}"
            )
            yield stretch.segment.path_to("length"), f"{among}; was {length * 1e6:.6g} mm meant?"


def _values(project: Project, visits: list[Visit]) -> KeyedMessages:
    known_ids = cache(partial(_ids, project))
    for path, value, schema in visits:
        if isinstance(value, int | float):
            if not math.isfinite(value):
                yield path, "this is not a finite number; correct it"
            elif not _is_within_bounds(value, schema):
                yield path, "this is below its least value or above its greatest; correct it"
        elif isinstance(value, tuple):
            ids = Counter(item.get("id") for item in value if isinstance(item, Record))
            for name in (name for name, count in ids.items() if name and count > 1):
                yield f"{path}[{name}].id", f"the id {quoted(name)} is used twice; rename one"
        elif isinstance(value, str) and value not in schema.get("enum", (value,)):
            yield path, f"{quoted(value)} is not a choice here; {suggestion(value, schema['enum'])}"
        if target := schema.get("x-refers-to"):
            yield from _reference(known_ids(target), target, path, value)
        for name in value if (target := schema.get("x-keys-refer-to")) else ():
            yield from _reference(known_ids(target), str(target), f"{path}[{name}]", name)


def _is_within_bounds(value: float, schema: Schema) -> bool:
    least, most = schema.get("minimum", -math.inf), schema.get("maximum", math.inf)
    return bool(least <= value <= most and value > schema.get("exclusiveMinimum", -math.inf))


def _ids(project: Project, target: str) -> Collection[str]:
    holder = project.get(target)
    return dict.fromkeys((item.id for item in holder) if isinstance(holder, tuple) else holder)


def _reference(known: Collection[str], target: str, path: str, name: str) -> KeyedMessages:
    if name not in known:
        yield (
            path,
            f"{quoted(name)} is not among the {target}; {suggestion(name, islice(known, _NAMES_COMPARED))}",
        )


def _segment(project: Project, shaft: Shaft, segment: Segment) -> KeyedMessages:
    diameters = segment.outer_diameters
    if diameters and segment.bore >= min(diameters) > 0:
        sizes = f"{millimetres(segment.bore)} is not less than the diameter of {millimetres(min(diameters))}"
        yield segment.path_to("bore"), f"the bore of {sizes}; correct one of them"
    if segment.layup is None:
        return
    material = project.materials.get(shaft.material or "")
    if material and material.kind not in ("lamina", None):
        yield (
            segment.path_to("layup"),
            f"a layup needs a material of kind lamina, and {shaft.material} is not",
        )
    if not segment.bore:
        yield segment.path_to("bore"), "a layup is laid on a bore; give the tube's inside diameter"
    if segment.end_diameter is not None:
        yield segment.path_to("end_diameter"), "a laminated segment cannot be a cone; remove this key"
    if (
        diameters
        and segment.diameter is not None
        and not math.isclose(segment.diameter, diameters[0], rel_tol=1e-3)
    ):
        yield segment.path_to("diameter"), f"bore and plies give {millimetres(diameters[0])}; remove this key"


def _load(path: str, load: Load) -> KeyedMessages:
    at_a_point = any(value is not None for value in (load.at, load.force, load.moment))
    spread = any(value is not None for value in (load.from_, load.to, load.distributed))
    if at_a_point and spread:
        yield (
            path,
            "a load has `at` with force or moment, or `from` and `to` with distributed; split it in two",
        )
    elif load.from_ is not None and load.to is not None and load.from_ >= load.to:
        yield f"{path}.to", "`to` must lie forward of `from`; correct one of them"


def _bearings(project: Project) -> KeyedMessages:
    placed = sorted(((b.at, b) for b in project.bearings if b.at is not None), key=lambda pair: pair[0])
    for (aft_at, aft), (forward_at, forward) in pairwise(placed):
        if forward_at - aft_at <= SAME_POSITION:
            both = f"the bearings {aft.id} and {forward.id} are both at {millimetres(aft_at)}"
            yield forward.path_to("at"), f"{both}; move or remove one"
    for at, bearing in placed:
        edge, length = bearing.aft_edge, bearing.length or math.inf
        if edge is not None and not edge - SAME_POSITION <= at <= edge + length + SAME_POSITION:
            yield bearing.path_to("aft_edge"), "the support point `at` lies outside the bearing; correct one"


def _couplings(project: Project) -> KeyedMessages:
    for coupling in project.couplings:
        if coupling.kind in ("shrink_fit", "muff") and coupling.flange:
            yield (
                coupling.path_to("flange"),
                f"no rule checks the flange of a {coupling.kind}; use kind: flange",
            )
        circle = coupling.bolts.pitch_circle if coupling.bolts else None
        halves = [coupling.flange.half(side) for side in ("aft", "forward")] if coupling.flange else []
        if circle and any(half.diameter and circle >= half.diameter for half in halves):
            yield (
                coupling.path_to("bolts.pitch_circle"),
                "this is not inside the flange's diameter; correct it",
            )


def _materials(project: Project) -> KeyedMessages:
    for material in project.materials.values():
        tensile, proof = material.tensile_strength, material.yield_strength
        if tensile and proof and proof > tensile:
            yield (
                material.path_to("yield_strength"),
                "this is above the tensile strength; correct one of them",
            )
        along, across = material.longitudinal_modulus, material.transverse_modulus
        if along and across and (material.poisson_ratio or 0) ** 2 * across >= along:
            yield material.path_to("poisson_ratio"), "no ply has this with these moduli; are they swapped?"


def _positions(stretches: list[Stretch], visits: list[Visit]) -> KeyedMessages:
    spans: dict[str, tuple[str, float, float]] = {}
    for stretch in stretches:
        shaft_start = spans.get(stretch.shaft.path, ("", stretch.start))[1]
        spans[stretch.shaft.path] = (f"shaft {stretch.shaft.id}", shaft_start, stretch.end)
        spans[stretch.segment.path] = ("segment", stretch.start, stretch.end)
    whole_line = ("shaft line", 0.0, stretches[-1].end)
    for path, x, schema in visits:
        if schema.get("x-on-line") and not path.endswith(".aft_edge"):
            owner = path[: path.rfind("]") + 1].partition(".features[")[0]
            on_own_span = owner and not path.endswith(".forward_seal")
            name, start, end = spans.get(owner, whole_line) if on_own_span else whole_line
            if not start - SAME_POSITION <= x <= end + SAME_POSITION:
                extent = f"which runs from {millimetres(start)} to {millimetres(end)}"
                remedy = "measure from the line's aft end"
                if path == "propeller.at" and x < start:
                    remedy += ", and let a first segment stand for a hub that lies aft of the shaft"
                yield path, f"{millimetres(x)} is off the {name}, {extent}; {remedy}"

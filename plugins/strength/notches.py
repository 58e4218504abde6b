"""Where the shaft is notched, and by what factors."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling, Feature, Key, Propeller, Record
from shaftwise.engine.model.derived.notches import implied_notches
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.mechanics.partial import attempt
from shaftwise.plugins.mechanics.sections import Bar
from shaftwise.plugins.mechanics.service_loads import PRACTICE, has_propeller

#: How far a notch without a length of its own reaches to either side, in metres.
POINT = 1e-5


class Notch(NamedTuple):
    """`factors` are for bending and torsion. A notch whose place is not known covers all that it might."""

    label: str
    start: float
    end: float
    factors: tuple[float, float] | MissingInput
    is_given: bool = False


def notches(context: Context, bars: Sequence[Bar]) -> list[Notch]:
    project = context.project
    found = [*_shoulders(context, bars), *(_coupling(context, item, bars) for item in project.couplings)]
    if project.propeller is not None:
        found.append(_seat(context, project.propeller, bars))
    elif has_propeller(project):
        found.append(Notch("propeller seat", 0.0, bars[0].end, MissingInput("propeller")))
    for shaft in project.shafts:
        own = [bar for bar in bars if bar.stretch.shaft is shaft]
        found += [_feature(context, feature, own[0].start, own[-1].end) for feature in shaft.features]
    return [*found, *_thrust_bearings(context)]


def _thrust_bearings(context: Context) -> Iterator[Notch]:
    for notch in implied_notches(context.project):
        if notch.kind == "thrust_collar" and isinstance(notch.at, float):
            # The rulebook that a format-1 dossier carries has no such factor, and keeps its results.
            with suppress(KeyError):
                yield _notch(context, notch.owner, "thrust_bearing", notch.at - POINT, notch.at + POINT)


def _notch(context: Context, holder: Record, kind: str | None, start: float, end: float) -> Notch:
    given = holder.extra("notch_factor", float)
    label = (kind or "feature").replace("_", " ")
    if given is None and kind in (None, "spline"):
        return Notch(label, start, end, MissingInput(holder.path_to("notch_factor" if kind else "kind")))
    bending = given or context.parameter(f"notch_factor_{kind}", PRACTICE)
    torsion = holder.extra("torsion_notch_factor", float) or bending
    return Notch(label, start, end, (bending, torsion), given is not None)


def _shoulders(context: Context, bars: Sequence[Bar]) -> Iterator[Notch]:
    """A change of diameter notches its thinner side. Where two shafts meet, a coupling may stand for it."""
    joints = [coupling.at for coupling in context.project.couplings if coupling.at is not None]
    for aft, forward in pairwise(bars):
        step, x, segment = forward.aft_diameter - aft.forward_diameter, forward.start, forward.stretch.segment
        coupled = any(abs(x - joint) <= SAME_POSITION for joint in joints)
        if segment.get("notch_factor") or (abs(step) > SAME_POSITION and not coupled):
            start = x - POINT if step >= -SAME_POSITION else x
            yield _notch(context, segment, "shoulder", start, x + POINT if step <= SAME_POSITION else x)


def _coupling(context: Context, coupling: Coupling, bars: Sequence[Bar]) -> Notch:
    key = coupling.extra("key", Key)
    keyed = key is not None or coupling.kind == "muff"
    at = attempt(coupling.need, "at")
    reach = attempt((key or Key(path=coupling.path_to("key"))).need, "length") if keyed else POINT
    if isinstance(at, MissingInput):
        return Notch("coupling", 0.0, bars[-1].end, at)
    if isinstance(reach, MissingInput):
        return Notch("coupling", at - POINT, at + POINT, reach)
    return _notch(context, coupling, "keyway_cylindrical" if keyed else "coupling", at - reach, at + reach)


def _seat(context: Context, propeller: Propeller, bars: Sequence[Bar]) -> Notch:
    """To the hub's forward face or, if that is not given, as far as it could be: to the aftmost bearing."""
    places = [bearing.at for bearing in context.project.bearings if bearing.at is not None]
    face = min(places, default=bars[-1].end) if propeller.hub_face is None else propeller.hub_face
    return _notch(context, propeller, "propeller_seat", 0.0, max(face, propeller.at or 0.0) + POINT)


def _feature(context: Context, feature: Feature, shaft_start: float, shaft_end: float) -> Notch:
    length = feature.length or (feature.key.length if feature.key else None)
    if feature.kind in ("radial_hole", "thrust_collar", None):
        length = feature.diameter or length or 2 * POINT
    if feature.at is None or length is None:
        keys = [
            feature.path_to(name) for name, value in (("at", feature.at), ("length", length)) if value is None
        ]
        return Notch("feature", shaft_start, shaft_end, MissingInput(*keys))
    start, end = max(feature.at - length / 2, shaft_start), min(feature.at + length / 2, shaft_end)
    return _notch(context, feature, feature.kind, start, end)

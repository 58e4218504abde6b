"""What takes up room along the shaft, so that the design aids keep parts from running into each other."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.engine.model import Coupling, Project
from shaftwise.engine.model.layout import SAME_POSITION, layout
from shaftwise.plugins.mechanics.seats import SIDES, part


class Span(NamedTuple):
    """`path` is that of the part in the project, and `name` is for messages."""

    path: str
    name: str
    start: float
    end: float

    def meets(self, other: "Span") -> bool:
        return self.start <= other.end and other.start <= self.end


class Gap(NamedTuple):
    """A free length of shaft, with the names of what ends it."""

    start: float
    end: float
    aft: str
    forward: str


def occupied(project: Project) -> Iterator[Span]:
    """The boss, couplings, bearings, seals and features, as far as their places are given."""
    if (propeller := project.propeller) and propeller.at is not None:
        half = (part(propeller, "taper").get("length") or 0.0) / 2
        start, end = propeller.at - half, propeller.hub_face or propeller.at + half
        yield Span("propeller", "the propeller's boss", min(start, end), end)
    for coupling in project.couplings:
        if coupling.at is not None:
            aft, forward = (_reach(coupling, side) for side in SIDES)
            yield Span(coupling.path, f"the coupling {coupling.id}", coupling.at - aft, coupling.at + forward)
    for bearing in project.bearings:
        if bearing.at is not None:
            yield Span(bearing.path, f"the bearing {bearing.id}", *bearing.extent())
    for shaft in project.shafts:
        if (seal := shaft.forward_seal) is not None:
            yield Span(shaft.path_to("forward_seal"), f"the seal of {shaft.id}", seal, seal)
        for feature in shaft.features:
            if feature.at is not None and feature.kind != "thrust_collar":
                half = (feature.length or part(feature, "key").get("length") or feature.diameter or 0.0) / 2
                yield Span(feature.path, f"a feature of {shaft.id}", feature.at - half, feature.at + half)


def _reach(coupling: Coupling, side: str) -> float:
    flange = coupling.flange.half(side).thickness if coupling.flange else None
    key, grip = part(coupling, "key").get("length"), part(coupling, "sleeve").get("grip_length")
    return float(max(flange or 0.0, key or 0.0, grip or 0.0))


def gap_at(project: Project, x: float, among: tuple[str, ...] = ("",)) -> Gap:
    """Between the nearest parts whose paths start with one of `among`. What lies at `x` itself is let be."""
    length = layout(project)[-1].end
    ends = [Span("", "the end of the line", end, end) for end in (0.0, length)]
    spans = [*ends, *(span for span in occupied(project) if span.path.startswith(among))]
    aft = max(((s.end, s.name) for s in spans if s.end < x - SAME_POSITION), default=(-math.inf, ""))
    forward = min(((s.start, s.name) for s in spans if s.start > x + SAME_POSITION), default=(math.inf, ""))
    return Gap(aft[0], forward[0], aft[1], forward[1])

"""Flexibility and polar inertia along the appended line, and the elements that are cut from it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Needs, Project
from shaftwise.plugins.mechanics.sections import Bar, material_of
from shaftwise.plugins.torsion.model.network import Link, Reals

_CONE_STEPS = 200


class Profile(NamedTuple):
    """Flexibility and inertia summed from the aft end to each of `positions`, and linear in between."""

    positions: Reals
    flexibility: Reals
    inertia: Reals

    def transit_time(self, start: float, end: float) -> float:
        """√(flexibility × inertia): for a uniform shaft, the time that a torsional wave takes."""
        sums = (
            np.interp([start, end], self.positions, summed) for summed in (self.flexibility, self.inertia)
        )
        return math.sqrt(math.prod(float(forward - aft) for aft, forward in sums))

    def element(self, start: float, end: float, first: int, second: int) -> Link:
        """Its shape function is its own static twist, so steps and cones inside it are exact at rest."""
        inside = slice(*np.searchsorted(self.positions, [start, end]))
        cuts = np.concatenate([[start], self.positions[inside], [end]])
        twist = np.interp(cuts, self.positions, self.flexibility)
        inertias = np.diff(np.interp(cuts, self.positions, self.inertia))
        shape = (twist - twist[0]) / (twist[-1] - twist[0])
        aft, forward = shape[:-1], shape[1:]
        mean = float(inertias @ (aft + forward)) / 2
        mean_square = float(inertias @ (aft**2 + aft * forward + forward**2)) / 3
        return Link(
            first,
            second,
            float(1 / (twist[-1] - twist[0])),
            end_inertias=(float(inertias.sum()) - mean, mean),
            shared_inertia=mean - mean_square,
        )


def profile_of(project: Project, bars: Sequence[Bar]) -> Profile:
    slices = np.hstack([_slices(project, bar) for bar in bars])
    ends, flexibilities, inertias = np.hstack([np.zeros((3, 1)), slices])
    return Profile(ends, np.cumsum(flexibilities), np.cumsum(inertias))


def _slices(project: Project, bar: Bar) -> Reals:
    """Rows of forward end, flexibility and inertia. A liner adds inertia alone."""
    cuts = np.linspace(bar.start, bar.end, _CONE_STEPS + 1 if bar.is_cone else 2)
    liner = bar.stretch.segment.liner
    lined = (bar.start, bar.end)
    if liner:
        lined = bar.stretch.span_of(liner)
        cuts = np.union1d(cuts, np.clip(lined, bar.start, bar.end))
    lengths, middles = np.diff(cuts), (cuts[1:] + cuts[:-1]) / 2
    diameters = np.interp(middles, [bar.start, bar.end], [bar.aft_diameter, bar.forward_diameter])
    polar = np.pi / 32 * (diameters**4 - bar.bore**4)
    inertias = bar.density * polar
    if liner:
        with Needs() as needs:
            thickness = needs.number(liner, "thickness")
            density = needs.number(material_of(project, liner), "density")
        sleeve = np.pi / 32 * ((diameters + 2 * thickness) ** 4 - diameters**4)
        inertias = inertias + density * sleeve * ((lined[0] < middles) & (middles < lined[1]))
    return np.array([cuts[1:], lengths / (bar.shear_modulus * polar), lengths * inertias])

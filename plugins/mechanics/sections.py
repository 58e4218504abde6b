"""The shaft line as elastic bars: each segment with its place, section and moduli, in SI."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Material, Needs, Project, Record, Shaft
from shaftwise.engine.model.layout import Stretch, layout
from shaftwise.plugins.mechanics.laminate import tube_moduli

_CONE_SLICES = 50


class Bar(NamedTuple):
    """One segment. A laminate has its equivalent moduli. The shear modulus may be asked for only if known."""

    stretch: Stretch
    material: Material
    aft_diameter: float
    forward_diameter: float
    bore: float
    youngs_modulus: float
    density: float
    known_shear_modulus: float | None
    known_poisson_ratio: float | None

    @property
    def start(self) -> float:
        return self.stretch.start

    @property
    def end(self) -> float:
        return self.stretch.end

    @property
    def is_cone(self) -> bool:
        return self.aft_diameter != self.forward_diameter

    @property
    def mean_area(self) -> float:
        """Volume ÷ length."""
        aft, forward = self.aft_diameter, self.forward_diameter
        return area(math.sqrt((aft**2 + aft * forward + forward**2) / 3), self.bore)

    @property
    def mass(self) -> float:
        """Without a liner."""
        return self.density * self.mean_area * (self.end - self.start)

    @property
    def shear_modulus(self) -> float:
        if self.known_shear_modulus is None:
            raise MissingInput(self.material.path_to("poisson_ratio"))
        return self.known_shear_modulus

    def diameter_at(self, x: float) -> float:
        return self.stretch.diameter_at(x)

    def shear_factor(self, diameter: float) -> float:
        """Shear area ÷ area of a tube: Cowper's factor, with E/G apart from ν to serve a laminate too."""
        squared = (self.bore / diameter) ** 2
        stiffness_ratio = self.youngs_modulus / self.shear_modulus
        poisson = max(stiffness_ratio / 2 - 1, 0.0)
        if self.known_poisson_ratio is not None:
            # An angle-ply laminate's large ν would drive the formula past its range.
            poisson = min(poisson, self.known_poisson_ratio)
        tube = (1 + squared) ** 2
        below = stiffness_ratio * (7 * tube + 20 * squared) - 2 * poisson * (tube + 8 * squared)
        return 6 * stiffness_ratio * tube / below


def area(diameter: float, bore: float = 0.0) -> float:
    return math.pi / 4 * (diameter**2 - bore**2)


def second_moment(diameter: float, bore: float = 0.0) -> float:
    """About a diameter; the polar moment is twice this."""
    return math.pi / 64 * (diameter**4 - bore**4)


def material_of(project: Project, holder: Record) -> Material:
    """The material that a shaft, liner, key or propeller names."""
    name = holder.get("material")
    if name is None:
        raise MissingInput(holder.path_to("material"))
    return project.materials[name]


def bars(project: Project) -> list[Bar]:
    """Every segment, aft to forward. Raises `MissingInput` with all the keys that are lacking."""
    found = []
    with Needs() as needs:
        for _, stretches in groupby(layout(project), key=attrgetter("shaft.id")):
            try:
                found += _bars_of_shaft(project, list(stretches), needs)
            except MissingInput as missing:
                needs.lacks(*missing.keys)
    return found


def _bars_of_shaft(project: Project, stretches: list[Stretch], needs: Needs) -> list[Bar]:
    diameters = [
        stretch.segment.outer_diameters or _unknown_diameters(stretch, needs) for stretch in stretches
    ]
    material = material_of(project, stretches[0].shaft)
    density = needs.number(material, "density")
    isotropic = None if material.kind == "lamina" else _isotropic_moduli(material)
    found = []
    for stretch, (aft, forward) in zip(stretches, diameters, strict=True):
        segment = stretch.segment
        shear: float | None
        poisson: float | None
        if segment.layup:
            youngs, _, shear, poisson = tube_moduli(material, segment.layup)
        elif isotropic:
            youngs, shear, poisson = isotropic
        else:
            needs.lacks(
                segment.path_to("layup") if material.kind == "lamina" else material.path_to("youngs_modulus")
            )
            continue
        found.append(Bar(stretch, material, aft, forward, segment.bore, youngs, density, shear, poisson))
    return found


def _unknown_diameters(stretch: Stretch, needs: Needs) -> tuple[float, float]:
    needs.lacks(*stretch.segment.diameter_keys_missing)
    return math.nan, math.nan


def _isotropic_moduli(material: Material) -> tuple[float, float | None, float | None] | None:
    """E, G and ν, if the material gives E."""
    youngs, shear, poisson = material.youngs_modulus, material.shear_modulus, material.poisson_ratio
    if youngs is None:
        return None
    return youngs, youngs / (2 * (1 + poisson)) if shear is None and poisson is not None else shear, poisson


def twist_per_torque(stretches: Iterable[Stretch], shear_modulus: Callable[[Stretch], float]) -> float:
    """The torsional flexibility of these segments in a row, in rad/(N·m). Cones are integrated in slices."""
    total = 0.0
    for stretch in stretches:
        slices = 1 if stretch.segment.end_diameter is None else _CONE_SLICES
        step = (stretch.end - stretch.start) / slices
        for number in range(slices):
            diameter = stretch.diameter_at(stretch.start + (number + 0.5) * step)
            total += step / (shear_modulus(stretch) * 2 * second_moment(diameter, stretch.segment.bore))
    return total


def shaft_flexibility(project: Project, shaft: Shaft) -> float:
    """Of one whole shaft in torsion, in rad/(N·m)."""
    own = bars(replace(project, shafts=(shaft,)))
    moduli = {bar.stretch.id: bar.shear_modulus for bar in own}
    return twist_per_torque((bar.stretch for bar in own), lambda stretch: moduli[stretch.id])

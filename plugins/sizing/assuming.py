"""What must be assumed before a project can be sized, as changes to its file and in words."""

import math
from dataclasses import dataclass, field
from typing import Any

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import InputError, MissingInput
from shaftwise.engine.model import Project, Propeller, Record
from shaftwise.engine.model.materials import STEELS
from shaftwise.engine.writing.editing import written
from shaftwise.plugins.mechanics.seats import part
from shaftwise.plugins.mechanics.sections import material_of
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.sizing.couplings import sized_sides
from shaftwise.plugins.sizing.dimension import figure
from shaftwise.plugins.sizing.keys import keyed_places
from shaftwise.plugins.sizing.shafts import first_diameter
from shaftwise.plugins.sizing.standard_sizes import LENGTHS

_SEA_WATER = 1025.0
_STEEL = {"youngs_modulus": "207 GPa", "poisson_ratio": 0.3, "density": "7850 kg/m3"}


@dataclass
class Assumed:
    changes: dict[str, Any] = field(default_factory=dict)
    words: list[str] = field(default_factory=list)

    def fill(self, holder: Record, name: str, value: Any, why: str = "") -> None:
        """Sets a key that the project leaves out, and says so."""
        if holder.get(name) is None:
            self.changes[holder.path_to(name)] = value
            self.words.append(f"{holder.path_to(name)} is {value}{why and ', '}{why}.")


def assumed_line(context: Context) -> Assumed:
    """A whole line for a project that has no shafts."""
    project, assumed = context.project, Assumed()
    if project.bearings or project.couplings:
        raise MissingInput("shafts")
    name = _shaft_material(project)
    material = project.materials[name]
    unit = LENGTHS.round_up(first_diameter(context, material, "propeller")[0])

    def at(diameters: float) -> str:
        return written(diameters * unit, "mm")

    assumed.fill(project.drive, "kind", "diesel_direct", "the most demanding kind")
    assumed.fill(material, "kind", "carbon_steel")
    for key, value in _STEEL.items() if material.kind in (*STEELS, None) else ():
        assumed.fill(material, key, value, "as for steel")
    _propeller(context, assumed, at(0.8))
    oil = {"lining": "white_metal", "lubricant": "oil"}
    assumed.changes |= {
        "shafts": [
            {"id": "propeller-shaft", "role": "propeller", "material": name, "sea_water_protection": True}
            | {"segments": [{"length": at(20)}]},
            {
                "id": "intermediate-shaft",
                "role": "intermediate",
                "material": name,
                "segments": [{"length": at(24)}],
            },
        ],
        "couplings": [
            {"id": coupling, "kind": "flange", "at": at(place)}
            for coupling, place in (("aft-flange", 20), ("forward-flange", 44))
        ],
        "bearings": [
            {"id": "aft-stern", "role": "stern", "at": at(2.2), "aft_edge": at(1.7)} | oil,
            {"id": "forward-stern", "role": "stern", "at": at(17)} | oil,
            {"id": "aft-plummer", "role": "intermediate", "at": at(29)} | oil,
            {"id": "forward-plummer", "role": "intermediate", "at": at(41)} | oil,
        ],
    }
    assumed.words += [
        f"The layout is made up: a propeller shaft {at(20)} and an intermediate shaft {at(24)} long, "
        f"solid, of {name}, with integral flanges and fitted bolts. Put in the real lengths and positions.",
        "The propeller shaft is protected from sea water, and all four bearings are white metal in oil.",
    ]
    return assumed


def _shaft_material(project: Project) -> str:
    hub = project.propeller.material if project.propeller else None
    metals = [name for name, material in project.materials.items() if material.kind != "lamina"]
    if not project.materials:
        raise MissingInput("materials")
    if not metals:
        raise InputError("`size` is for metal shafts; add a metal to `materials`, or use `optimise layup`")
    return min(metals, key=lambda name: (project.materials[name].tensile_strength is None, name == hub))


def _propeller(context: Context, assumed: Assumed, place: str) -> None:
    project = context.project
    propeller = project.propeller or Propeller(path="propeller")
    turns = project.drive.need("speed") / math.tau
    estimate = (
        rated_torque(project) / (_SEA_WATER * turns**2 * figure(context, "usual_torque_coefficient"))
    ) ** 0.2
    diameter = propeller.diameter or LENGTHS.round_up(estimate)
    mass = float(f"{figure(context, 'usual_propeller_mass') * diameter**3:.2g}")
    assumed.fill(propeller, "fitting", "keyless")
    assumed.fill(propeller, "at", place)
    assumed.fill(propeller, "diameter", written(diameter, "mm"), "a rough estimate from torque and speed")
    assumed.fill(propeller, "mass", written(mass, "kg"), "a rough estimate from its diameter")


def assumed_fittings(seeded: Project, context: Context) -> Assumed:
    """What sizes alone do not settle. `seeded` has first-principles diameters in its shafts."""
    assumed = Assumed()
    for coupling in seeded.couplings:
        seats = sized_sides(seeded, coupling).values()
        if coupling.kind != "flange" or not seats:
            continue
        if coupling.flange is None:
            assumed.changes[coupling.path_to("flange")] = {}
        bolts, diameter = part(coupling, "bolts"), max(seat.diameter for seat in seats)
        count = figure(context, "least_bolt_count") + diameter / figure(context, "diameter_per_bolt")
        assumed.fill(bolts, "count", 2 * round(count / 2))
        if bolts.get("tensile_strength") is None:
            strongest = max(material_of(seeded, seat.shaft).need("tensile_strength") for seat in seats)
            assumed.fill(bolts, "tensile_strength", written(strongest, "MPa"), "as the shaft's")
    for place in keyed_places(seeded):
        holder = place.holder(seeded)
        assumed.fill(part(holder, "key"), "material", place.seat(seeded).shaft.material, "as the shaft's")
        if isinstance(holder, Propeller):
            assumed.fill(part(holder, "taper"), "ratio", "1:12")
    return assumed

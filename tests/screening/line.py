"""A sound, invented electric line, and the means to spoil it."""

import copy

import yaml

from shaftwise.engine import Verdict, assess
from shaftwise.engine.rules.judging.working import cause

SOUND = yaml.safe_load("""
rules: [lr-ships/2022]
materials:
  steel: {kind: carbon_steel, youngs_modulus: 207 GPa, poisson_ratio: 0.3, density: 7850 kg/m3,
          tensile_strength: 600 MPa}
  bronze: {kind: bronze, density: 8700 kg/m3}
drive: {kind: electric, power: 1800 kW, speed: 240 rpm}
propeller: {at: 260 mm, hub_face: 520 mm, mass: 1700 kg, fitting: keyless}
shafts:
  - {id: tail, role: propeller, material: steel, sea_water_protection: true,
     segments: [{length: 5400 mm, diameter: 250 mm}]}
  - {id: inter, role: intermediate, material: steel, segments: [{length: 5600 mm, diameter: 200 mm}]}
couplings:
  - id: flange
    kind: flange
    at: 5400 mm
    mass: 140 kg
    flange: {diameter: 480 mm, thickness: 55 mm, fillet_radius: 25 mm}
    bolts: {count: 10, diameter: 32 mm, pitch_circle: 380 mm, tensile_strength: 700 MPa}
bearings:
  - {id: aft, role: stern, at: 820 mm, length: 520 mm, lining: white_metal, lubricant: oil}
  - {id: fwd, role: stern, at: 4600 mm, length: 250 mm, lining: white_metal, lubricant: oil}
  - {id: plummer, role: intermediate, at: 8000 mm, length: 200 mm, max_load: 30 kN}
  - {id: motor, role: engine, at: 11000 mm}
""")


def changed(changes, base=SOUND):
    """`{"bearings.aft.length": "1 m"}`: an item goes by its id or its index, and None takes it out."""
    data = copy.deepcopy(base)
    for path, value in changes.items():
        holder, (*steps, last) = data, path.split(".")
        for step in steps:
            holder = (
                holder[index_in(holder, step)] if isinstance(holder, list) else holder.setdefault(step, {})
            )
        key = index_in(holder, last) if isinstance(holder, list) else last
        if value is None:
            del holder[key]
        elif isinstance(holder, list) and key == len(holder):
            holder.append(copy.deepcopy(value))
        else:
            holder[key] = copy.deepcopy(value)
    return data


def index_in(items, name):
    ids = [item.get("id") for item in items]
    return int(name) if name.isdigit() else ids.index(name) if name in ids else len(items)


def screened(project_from, changes, base=SOUND):
    return assess(project_from(changed(changes, base)))


def objections(assessment):
    """By rule, what screening has to say."""
    found = {}
    for check in assessment.governing():
        if check.rulebook == "screening/1" and check.verdict is not Verdict.PASS:
            found[check.rule] = (
                f"{found.get(check.rule, '')}{check.verdict} {check.subject}: {cause(check)}\n"
            )
    return found

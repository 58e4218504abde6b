"""Small torsional projects, as plain data."""

import copy
import math

import yaml

from shaftwise.engine import assess
from tests.data import ROOT

RPM = math.pi / 30
STEEL = {"kind": "carbon_steel", "youngs_modulus": "208 GPa", "poisson_ratio": 0.3, "density": "7850 kg/m3"}
SHEAR_MODULUS, DENSITY = 80e9, 7850.0


def mass(name, inertia, damping=0, **more):
    return {"id": name, "inertia": f"{inertia} kg*m2", "damping": f"{damping} N*m*s/rad", **more}


def spring(first, second, stiffness, damping=0, **more):
    link = {"flexibility": 0} if stiffness is None else {"stiffness": f"{stiffness} N*m/rad"}
    return {"from": first, "to": second, **link, "damping": f"{damping} N*m*s/rad", **more}


def harmonic(order, torque, phase=0, **more):
    return {"order": order, "torque": f"{torque} N*m", "phase": f"{phase} deg", **more}


def engine(cylinders, harmonics, **more):
    firing = {"firing_order": list(range(1, len(cylinders) + 1)), "reciprocating_mass": 0}
    return (
        {"id": "engine", "cycle": "two_stroke", "cylinders": cylinders, "harmonics": harmonics}
        | firing
        | more
    )


def segment(length, diameter, **more):
    return {"length": f"{length} m", "diameter": f"{diameter} m", **more}


def line(segments, engine_inertia=3000, propeller_inertia=1000, **more):
    """One shaft between two discs."""
    propeller = {"at": 0, "polar_inertia": f"{propeller_inertia} kg*m2", "entrained_polar_inertia": 0}
    return {
        "materials": {"steel": dict(STEEL)},
        "propeller": propeller,
        "shafts": [{"id": "shaft", "role": "intermediate", "material": "steel", "segments": segments}],
        "torsion": {"masses": [mass("engine", engine_inertia)], "shaft_line_at": "engine"},
        **more,
    }


def three_masses(**torsion):
    """An invented two-stroke plant whose first mode lies at 6.855 Hz."""
    return {
        "drive": {"kind": "diesel_direct", "power": "9000 kW", "speed": "127 rpm"},
        "propeller": {"blades": 4, "entrained_polar_inertia": 0},
        "torsion": {
            "masses": [mass("engine", 30000), mass("flywheel", 8000), mass("propeller", 18000)],
            "springs": [
                spring("engine", "flywheel", 2e8, 15e4),
                spring("flywheel", "propeller", 24.5e6, 2e4),
            ],
            "propeller": {"at": "propeller"},
            **torsion,
        },
    }


_EXAMPLES = {}


def example(name):
    if name not in _EXAMPLES:
        _EXAMPLES[name] = yaml.safe_load((ROOT / "examples" / f"{name}.yaml").read_text(encoding="utf-8"))
    return copy.deepcopy(_EXAMPLES[name])


def result_of(project):
    return assess(project, []).results.result("torsion")


def frequencies_of(project):
    """In rad/s."""
    return result_of(project).detail.free.frequencies

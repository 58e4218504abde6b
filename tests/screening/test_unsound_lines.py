"""Each unsound or self-contradicting line is stopped for its real cause, and its sound twin passes."""

import pytest

from shaftwise.engine import Verdict
from tests.screening.line import objections, screened

KEY = {"length": "300 mm", "width": "56 mm", "height": "32 mm", "root_radius": "4 mm"}
CONE = {"ratio": "1:15", "large_end_diameter": "250 mm", "length": "500 mm"}
WATER = {"lining": "synthetic", "lubricant": "water", "max_pressure": "0.6 MPa"}
IN_WATER = {f"bearings.{name}.{key}": value for name in ("aft", "fwd") for key, value in WATER.items()}
IN_WATER |= {"bearings.aft.length": "900 mm"}
LINER = {"shafts.tail.segments.0.liner": {"thickness": "14 mm", "material": "bronze"}}
HULL = [
    {"draught": draught, "offsets": {"aft": 0, "fwd": 0, "plummer": 0, "motor": motor}}
    for draught, motor in (("3 m", 0), ("6 m", "-0.2 mm"))
]
PRACTICE = {"rules": ["practice/1"], "declared_weight": "5.3 t"}
FLEXIBLE = PRACTICE | {
    "couplings.flange": {"id": "flange", "kind": "elastic", "at": "5400 mm", "mass": "140 kg"},
    "bearings.plummer.at": "6200 mm",
    "bearings.fwd.at": "4300 mm",
}
MOTOR_SHAFT = {
    "shafts.inter.segments.0.length": "4600 mm",
    "shafts.rotor": {"id": "rotor", "role": "machinery", "material": "steel"},
    "shafts.rotor.segments": [{"length": "1000 mm", "diameter": "220 mm"}],
    "couplings.second": {"id": "second", "kind": "shrink_fit", "at": "10000 mm", "mass": "90 kg"},
}
OPEN = {"installation.open_couplings": ["flange"]}
JACK = {"installation.jacks": [{"bearing": "plummer", "at": "8300 mm"}]}

# name: (what both have, what spoils it, what the twin has in its place, the rule, words of its message)
CASES = {
    "no coupling": ({}, {"couplings": None}, {}, "joint-has-coupling", "incomplete tail/inter"),
    "whirls": (
        {"bearings.plummer": None, "bearings.aft.slope": "0.3 mrad"},
        {"shafts.inter.segments.0.length": "11600 mm", "bearings.motor.at": "17000 mm"},
        {},
        "first-critical-speed",
        "shaft-order critical",
    ),
    "overhang": (
        {},
        {"bearings.aft.at": "3500 mm", "propeller.mass": "2500 kg"},
        {},
        "bending-stress",
        "bending stress",
    ),
    "nearly unloaded": ({}, {"bearings.motor.offset": "-2.1 mm"}, {}, "bearing-unloaded", "motor"),
    "under its least load": (
        {},
        {"bearings.motor.min_load": "5 kN"},
        {"bearings.motor.min_load": "1 kN"},
        "given-least-load",
        "fail motor",
    ),
    "askew athwartships": (
        {},
        {"bearings.aft.horizontal_offset": "4 mm"},
        {"bearings.aft.horizontal_offset": "0.1 mm"},
        "aft-bearing-slope",
        "askew",
    ),
    "bolts in the shaft": (
        {},
        {"couplings.flange.bolts.pitch_circle": "200 mm", "couplings.flange.bolts.diameter": "48 mm"},
        {},
        "bolts-fit",
        "pitch circle of 200 mm",
    ),
    "bolts through the rim": ({}, {"couplings.flange.bolts.pitch_circle": "470 mm"}, {}, "bolts-fit", "rim"),
    "cone too large": (
        {"propeller.taper": CONE},
        {"propeller.taper.large_end_diameter": "310 mm"},
        {},
        "cone-fits",
        "cone of 310 mm",
    ),
    "cone too long": (
        {"propeller.taper": CONE},
        {"propeller.taper.length": "900 mm"},
        {},
        "cone-fits",
        "900",
    ),
    "boss in the bearing": (
        {},
        {"propeller.hub_face": "790 mm"},
        {},
        "parts-overlap",
        "boss and the bearing aft",
    ),
    "flange in a bearing": ({}, {"bearings.fwd.at": "5300 mm"}, {}, "parts-overlap", "coupling flange"),
    "jack in a bearing": (
        JACK,
        {"installation.jacks.0.at": "8030 mm"},
        {},
        "parts-overlap",
        "jack of plummer",
    ),
    "key longer than its cone": (
        {"propeller.fitting": "keyed", "propeller.taper": CONE, "propeller.key": KEY},
        {"propeller.key.length": "600 mm"},
        {},
        "propeller-key-fits",
        "600 mm of a cone of 500 mm",
    ),
    "hull deflections unused": (
        {"hull_deflections": HULL},
        {},
        {"conditions": [{"id": "laden", "draught": "6 m"}]},
        "data-unused",
        "incomplete hull_deflections",
    ),
    "line shaft in the sea": (
        {},
        {"shafts.inter.segments.0.immersed_in": "sea_water"},
        {},
        "inboard-shaft-in-sea",
        "stern_tube",
    ),
    "line shaft called machinery": (
        {},
        {"shafts.inter.role": "machinery"},
        MOTOR_SHAFT,
        "machinery-in-line",
        "inter",
    ),
    "thin machine shaft": (
        MOTOR_SHAFT,
        {"shafts.rotor.segments.0.diameter": "110 mm"},
        {},
        "shaft-plain-strength",
        "rotor",
    ),
    "thin in the boss": (
        PRACTICE,
        {
            "shafts.tail.segments": [
                {"length": "520 mm", "diameter": "120 mm"},
                {"length": "4880 mm", "diameter": "250 mm"},
            ]
        },
        {},
        "shaft-plain-strength",
        "too thin at 520 mm",
    ),
    "spline's core": (
        PRACTICE | {"shafts.inter.features": [{"kind": "spline", "at": "10500 mm", "length": "300 mm"}]},
        {"shafts.inter.features.0.depth": "42 mm"},
        {"shafts.inter.features.0.depth": "8 mm"},
        "shaft-plain-strength",
        "spline's core",
    ),
    "protected but bare": (IN_WATER, {}, LINER, "protection-is-shown", "no liner"),
    "engine rpm for the shaft's": (
        {"propeller.diameter": "2.5 m", "drive.gear_ratio": 4},
        {"drive.speed": "960 rpm"},
        {},
        "propeller-tip-speed",
        "not of the engine",
    ),
    "the same with no diameter": (
        {},
        {"drive.speed": "960 rpm"},
        {},
        "propeller-mass-and-rating",
        "engine's",
    ),
    "power in watts": ({}, {"drive.power": "1800 W"}, {}, "rating-and-shaft", "drive.power"),
    "inertia in tonnes": (
        {},
        {"propeller.polar_inertia": "0.5 kg*m2"},
        {"propeller.polar_inertia": "0.5 t*m2"},
        "propeller-inertia",
        "radius of gyration",
    ),
    "a ship called a boat": (
        {},
        {"vessel.length": "12 m"},
        {"vessel.length": "70 m"},
        "vessel-length",
        "12 m",
    ),
    "white metal in water": (
        {},
        {"bearings.fwd.lubricant": "water"},
        {},
        "bearing-lining-and-lubricant",
        "fwd",
    ),
    "aft bearing mislabelled": ({}, {"bearings.aft.role": "engine"}, {}, "stern-bearing-role", "aft"),
    "rating not asked for": (
        FLEXIBLE,
        {"couplings.flange.rating": {"torque": "10 kN*m"}},
        {"couplings.flange.rating": {"torque": "100 kN*m"}},
        "given-coupling-torque",
        "fail flange",
    ),
    "bolts of a flexible coupling": (
        FLEXIBLE | {"couplings.flange.bolts": {"count": 8, "diameter": "30 mm", "pitch_circle": "500 mm"}},
        {"couplings.flange.bolts.diameter": "10 mm"},
        {},
        "bolt-plain-strength",
        "shears the bolts",
    ),
    "twist not asked for": (
        {},
        {"strength.max_twist": "0.1 deg/m"},
        {"strength.max_twist": "1 deg/m"},
        "given-twist",
        "fail inter",
    ),
    "limit that no book reads": (
        {},
        {"bearings.motor.max_load": "2 kN"},
        {"bearings.motor.max_load": "20 kN"},
        "given-bearing-load",
        "fail motor",
    ),
    "limit far above any load": (
        {},
        {"bearings.plummer.max_load": "30 MN"},
        {},
        "bearing-limit-size",
        "30000 kN",
    ),
    "limit on a gear that is not there": (
        {},
        {"drive.max_gear_bearing_difference": "5 kN"},
        {},
        "limit-unjudged",
        "incomplete drive.max_gear_bearing_difference",
    ),
    "thrust through a sliding joint": (
        FLEXIBLE,
        {"couplings.flange.axial_stiffness": 0},
        {"couplings.flange.axial_stiffness": 0, "bearings.fwd.axial_stiffness": "1e9 N/m"},
        "thrust-reaches-bearing",
        "parts the propeller from the thrust bearing",
    ),
    "weight list disagrees": (
        {},
        {"declared_weight": "7 t"},
        {"declared_weight": "5.3 t"},
        "declared-weight",
        "a mass is missing",
    ),
    "support would pull": (
        OPEN,
        {"installation.temporary_supports": [{"id": "prop", "at": "6000 mm", "offset": "-9 mm"}]},
        {"installation.temporary_supports": [{"id": "prop", "at": "6000 mm"}]},
        "open-support-pulls",
        "prop",
    ),
    "jack reading": (
        JACK,
        {"measurements.jacks": [{"bearing": "plummer", "load": "25 kN"}]},
        {"measurements.jacks": [{"bearing": "plummer", "load": "9 kN"}]},
        "jack-reading",
        "not as designed",
    ),
    "as built, a bearing is unloaded": (
        {"measurements.datum": ["aft", "fwd", "plummer"]},
        {"measurements.gauges": [{"at": "8500 mm", "moment": "-12 kN*m"}]},
        {"measurements.gauges": [{"at": "8500 mm", "moment": "0 kN*m"}]},
        "as-built-contact",
        "motor",
    ),
    "a value out of its range": (
        {},
        {"materials.steel.density": "8740 kg/m3"},
        {},
        "doubtful-input",
        "materials[steel].density: 8740 kg/m³ is implausible",
    ),
    "another edition's date": (
        {},
        {"vessel.contract_date": "2019-03-01"},
        {"vessel.contract_date": "2024-03-01"},
        "doubtful-input",
        "lr-ships/2016 fits",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_an_unsound_line_is_stopped_and_its_twin_passes(project_from, name):
    both, spoilt, sound, rule, words = CASES[name]
    twin = screened(project_from, both | sound)
    assert (objections(twin), twin.verdict) == ({}, Verdict.PASS)
    unsound = screened(project_from, both | spoilt)
    assert unsound.verdict is not Verdict.PASS
    assert words in objections(unsound).get(rule, ""), objections(unsound)

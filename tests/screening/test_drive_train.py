"""The path of the torque, the gas torques and the speeds: each slip beside the sound plant nearest to it."""

from functools import cache

import pytest

from shaftwise.engine import Verdict
from shaftwise.engine.engine import default_engine
from tests.plugins.torsion.systems import example
from tests.screening.torsional_plants import changed, direct, geared, typed

ENGINE, SPRINGS = "torsion.engines.0", "torsion.springs"
COUPLING, TABLE, CURVE = f"{SPRINGS}.elastic-coupling", f"{ENGINE}.harmonics", f"{ENGINE}.pressure_curve"
NO_LIMITS = {f"{COUPLING}.max_vibratory_torque": None, f"{COUPLING}.max_transient_torque": None}
NO_EXCITATION = {TABLE: None, "torsion.propeller": None}


@cache
def in_ice():
    return example("ice-class")


def rows(scale=1.0, where=lambda row: True, **new):
    def altered(row):
        number, unit = row["pressure"].split()
        return row | {"pressure": f"{float(number) * scale} {unit}"} | new

    return lambda table: [altered(row) if where(row) else row for row in table]


def is_unfired(row):
    return row["load"] == "0 %"


def spring(first, second, stiffness, **more):
    new = {"from": first, "to": second, "stiffness": stiffness} | more
    return {SPRINGS: lambda present: [*present, new]}


def take_off(root="pinion", **more):
    rubber = {"kind": "elastic_coupling", "speed_ratio": 4.5, "max_vibratory_torque": "5 kN*m"}
    generator = {"id": "generator", "inertia": "120 kg*m2", "speed_ratio": 4.5}
    masses = {"torsion.masses": lambda present: [*present, generator]}
    return masses | spring(root, "generator", "110 kN*m/rad", **rubber) | more


def fluid(damping, **more):
    viscous = {"kind": None, "loss_factor": None, "stiffness": 0, "damping": f"{damping} kN*m*s/rad"}
    return NO_LIMITS | {f"{COUPLING}.{name}": value for name, value in viscous.items()} | more


def limit(torque, **more):
    points = [(30, 200), (63, torque), (124, 730)]
    curve = [{"speed": f"{speed} rpm", "torque": f"{most} kN*m"} for speed, most in points]
    return {"drive.torque_limit": curve, "drive.torque_rise_time": "2 s"} | more


def motor(inertia):
    """The direct plant's line, whose blade rate meets the rated speed with a light rotor."""
    torsion = {"masses": [{"id": "rotor", "inertia": f"{inertia} kg*m2"}], "shaft_line_at": "rotor"}
    return {"drive.kind": "electric", "torsion": torsion | {"shaft_line_end": "intermediate-shaft"}}


def constant_damping(kilo):
    return {"torsion.propeller.archer_factor": None, "torsion.propeller.damping": f"{kilo} kN*m*s/rad"}


def running_at(speed):
    return {"conditions": [{"id": "slow", "speed": f"{speed} rpm"}]}


def ballast(immersion):
    return {"ice.ballast_depth": "4 m", "conditions": [{"id": "ballast", "propeller_immersion": immersion}]}


#: The rule, the plant, the slip, and the sound twin.
PAIRS = [
    ("shaft-on-torque-path", typed, {f"{SPRINGS}.-1.to": "screw"}, {}),
    (
        "shaft-on-torque-path",
        typed,
        {f"{SPRINGS}.-1.shaft": "propeller-shaft", f"{SPRINGS}.-2.shaft": "intermediate-shaft"},
        {"torsion.engines": None, "drive.kind": "electric"},
    ),
    ("throws-in-a-row", direct, {"torsion.shaft_line_at": "throw-4"}, {}),
    (
        "spring-ring",
        typed,
        spring("thrust-collar", "flange", "300 MN*m/rad"),
        spring("flywheel", "flange", 0, damping="1 kN*m*s/rad"),
    ),
    (
        "spring-ring",
        geared,
        spring("flywheel", "pinion", "9 MN*m/rad", speed_ratio=4.5),
        spring("flywheel", "coupling-hub", "200 kN*m/rad", speed_ratio=4.5, kind="elastic_coupling"),
    ),
    (
        "coupling-on-torque-path",
        geared,
        {f"{SPRINGS}.-2.from": "throw-6"} | {f"{COUPLING}.from": "throw-6"},
        {f"{COUPLING}.kind": "shaft"} | take_off(),
    ),
    ("driving-spring", geared, {f"{COUPLING}.kind": "damper"}, {}),
    ("driving-spring", geared, fluid(2), fluid(15)),
    ("driving-spring", geared, fluid(1), fluid(1, **{"drive.kind": "diesel_slip_coupled"})),
    ("elastic-is-not-rigid", geared, {f"{COUPLING}.stiffness": None, f"{COUPLING}.flexibility": 0}, {}),
    (
        "steel-spring",
        geared,
        {"couplings.aft-flange.torsional_stiffness": "4 MN*m/rad"},
        {"couplings.aft-flange.torsional_stiffness": "400 MN*m/rad"},
    ),
    ("steel-spring", geared, NO_LIMITS | {f"{COUPLING}.kind": None, f"{COUPLING}.loss_factor": 0.02}, {}),
    ("gear-inputs", geared, {"drive.gear_inputs": 2}, take_off(**{"drive.gear_inputs": 2})),
    ("pressure-curve", geared, {"drive.power": "1700 kW"}, take_off(**{"drive.power": "1700 kW"})),
    (
        "pressure-curve",
        geared,
        {"drive.power": "4000 kW"},
        take_off(**{"drive.power": "4000 kW", "drive.gear_inputs": 2}),
    ),
    ("compression-pressure", geared, {CURVE: rows(0.001, is_unfired)}, {}),
    ("gas-harmonics-and-rating", direct, {TABLE: rows(0.6)}, {TABLE: rows(0.85)}),
    ("gas-harmonics-fall-gently", direct, {TABLE: rows(0.4, lambda row: row["order"] > 4)}, {}),
    (
        "gas-harmonics-fall-gently",
        direct,
        {TABLE: rows(0, lambda row: row["order"] > 8)},
        {TABLE: rows(0, lambda row: row["order"] > 11)},
    ),
    ("gas-torque-by-load", direct, {TABLE: rows(0, is_unfired)}, {TABLE: rows(0.7, is_unfired)}),
    ("gas-torque-by-load", geared, {CURVE: rows(1, is_unfired, pressure="3 bar")}, {}),
    ("gas-phase-by-load", direct, {TABLE: rows(1, is_unfired, phase="180 deg")}, {}),
    ("gas-torque-held", geared, {CURVE: lambda table: [row for row in table if not is_unfired(row)]}, {}),
    ("vee-angle", direct, {f"{ENGINE}.vee_angle": "45 deg"}, {}),
    ("blade-critical-is-excited", direct, motor(15000), motor(90000)),
    ("damping-at-critical", direct, constant_damping(160), constant_damping(80)),
    ("steel-damping-relied-on", direct, {"torsion.modal_damping_ratio": "2.5 %"}, {}),
    ("no-entrained-water", direct, {"propeller.entrained_polar_inertia": 0}, {}),
    (
        "barred-range-is-judged",
        direct,
        NO_EXCITATION | {"torsion.barred_ranges": [{"from": "76 rpm", "to": "92 rpm"}]},
        NO_EXCITATION,
    ),
    (
        "barred-range-is-passed",
        direct,
        limit(220, **{"propeller.bollard_torque_ratio": 1.5}),
        limit(500, **{"propeller.bollard_torque_ratio": 1.5}),
    ),
    ("drive-torque-limit", direct, limit(175), limit(260)),
    ("drive-torque-limit", direct, limit(120), limit(120, **{"propeller.controllable": True})),
    ("condition-is-passed-through", direct, running_at(55), running_at(62)),
    ("condition-is-passed-through", direct, running_at(22), running_at(2)),
    ("bollard-speed-and-torque", in_ice, {"ice.bollard_speed": "78 rpm"}, {"ice.bollard_speed": "96 rpm"}),
    ("ice-immersion", in_ice, ballast("60 %"), ballast("100 %")),
]


def checks_of(project, *rules):
    assessment = default_engine().assess(project, [], only=lambda each: each.id in rules)
    return [*assessment.checks, *assessment.findings]


def objects(check):
    assert check.verdict is not Verdict.ERROR
    return check.holds if check.definition.is_finding else check.verdict.severity > Verdict.PASS.severity


@pytest.mark.parametrize(("rule", "plant", "slip", "twin"), PAIRS, ids=[pair[0] for pair in PAIRS])
def test_a_slip_is_named_and_its_twin_is_not(project_from, rule, plant, slip, twin):
    found = [any(map(objects, checks_of(project_from(changed(plant(), c)), rule))) for c in (slip, twin)]
    assert found == [True, False]


@pytest.mark.parametrize(("archer_factor", "verdict"), [(30, Verdict.PASS), (3, Verdict.REVIEW)])
def test_a_stress_that_the_shaft_cannot_bear_is_past_confirming(project_from, archer_factor, verdict):
    entry = {"rule": "vibratory-stress", "subject": "intermediate-shaft", "reason": "Tested for fatigue."}
    changes = {"torsion.barred_ranges": None, "torsion.propeller.archer_factor": archer_factor}
    checks = checks_of(project_from(changed(direct(), changes | {"confirmed": [entry]})), "vibratory-stress")
    (check,) = (check for check in checks if check.subject == "intermediate-shaft")
    assert check.actual > check.limit
    assert check.verdict is verdict


@pytest.mark.parametrize(
    ("changes", "is_listed"),
    [({"propeller.ducted": None}, True), ({}, False), ({"propeller.ducted": None, "ice": None}, False)],
)
def test_an_open_propeller_is_an_assumption_in_ice(project_from, changes, is_listed):
    assessment = default_engine().assess(project_from(changed(in_ice(), changes)), [], only=lambda _: False)
    assert ("propeller.ducted" in {each.key for each in assessment.assumptions()}) is is_listed


@pytest.mark.parametrize(("key", "value"), [("angle", "-0.06 deg"), ("pressure", "0.0051 bar")])
def test_one_wrong_point_of_a_pressure_curve_is_named(project_from, key, value):
    (check,) = checks_of(project_from(changed(geared(), {f"{CURVE}.5.{key}": value})), "doubtful-input")
    assert (check.verdict, check.subject) == (
        Verdict.REVIEW,
        f"torsion.engines[main-engine].pressure_curve[6].{key}",
    )

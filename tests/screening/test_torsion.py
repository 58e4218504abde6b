"""Each torsional slip is named by its own rule, and the sound plant that it was made from raises no doubt."""

import pytest
from pytest import approx

from shaftwise.engine import Verdict
from shaftwise.engine.engine import default_engine
from tests.screening.torsional_plants import changed, direct, geared, typed

ENGINE = "torsion.engines.0"
COUPLING = "torsion.springs.elastic-coupling"
RUBBER_JOINT = {"id": "elastic-coupling", "kind": "elastic", "at": "12 m", "mass": "0 kg"}


def rows_where(scale=1.0, **wanted):
    """Scales the pressure of the rows that have these keys."""

    def scaled(row):
        number, unit = row["pressure"].split()
        is_wanted = all(row[name] == value for name, value in wanted.items())
        return row | {"pressure": f"{float(number) * scale} {unit}"} if is_wanted else row

    return lambda rows: [scaled(row) for row in rows]


def only_loads(*loads):
    return lambda rows: [row for row in rows if row["load"] in loads]


def adding(*items):
    return lambda present: [*present, *items]


def second_engine_without_cylinders():
    twin = [{"id": f"twin-{n}", "inertia": "20 kg*m2", "speed_ratio": 4.5} for n in range(4)]
    names = ["pinion", *(mass["id"] for mass in twin)]
    springs = [
        {"from": names[n], "to": names[n + 1], "stiffness": "30 MN*m/rad", "speed_ratio": 4.5}
        for n in range(4)
    ]
    return {"torsion.masses": adding(*twin), "torsion.springs": adding(*springs)}


#: The rule, the plant, its changes, and words of the message.
SLIPS = [
    ("room-beside-barred-range", direct, {"torsion.barred_ranges.0.to": "123 rpm"}, "50 rpm to 123 rpm"),
    (
        "room-beside-barred-range",
        direct,
        {"torsion.barred_ranges.0": {"from": "32 rpm", "to": "58 rpm"}},
        "manoeuvre",
    ),
    ("minimum-speed-leaves-room", direct, {"torsion.minimum_speed": "70 rpm"}, "70 rpm"),
    ("resulting-damping", direct, {"torsion.modal_damping_ratio": 1}, "modal_damping_ratio"),
    ("absolute-damping", direct, {"torsion.masses.flywheel.damping": "200 kN*m*s/rad"}, "3.557 times"),
    ("propeller-damping", direct, {"torsion.propeller.archer_factor": 90}, "factor of 90"),
    ("propeller-damping", typed, {"torsion.masses.screw.damping": "170 kN*m*s/rad"}, "as well"),
    ("spring-damping", geared, {f"{COUPLING}.loss_factor": 1.13}, "ψ"),
    (
        "spring-damping",
        geared,
        {f"{COUPLING}.{name}": None for name in ("kind", "max_vibratory_torque", "max_transient_torque")},
        "elastic_coupling",
    ),
    ("spring-twist", geared, {f"{COUPLING}.stiffness": "240 MN*m/rad"}, "would twist"),
    ("spring-masses", geared, {"torsion.masses.flywheel.inertia": "0.48 kg*m2"}, "0.48"),
    ("damper-tuning", geared, {"torsion.springs.0.stiffness": "1.8 kN*m/rad"}, "tuned"),
    ("vibratory-limit-size", geared, {f"{COUPLING}.max_transient_torque": "75 MN*m"}, "38.2"),
    (
        "spring-and-coupling",
        geared,
        {"couplings": adding(RUBBER_JOINT | {"max_vibratory_torque": "2.5 kN*m"})},
        "factor of 5",
    ),
    ("engine-and-drive", direct, {"drive.kind": "electric"}, "piston engine"),
    ("unfired-throw", geared, second_engine_without_cylinders(), "nothing fires"),
    ("unfired-throw", direct, {f"{ENGINE}.cylinders.5": "throw-5"}, "nothing fires"),
    ("mean-effective-pressure", direct, {f"{ENGINE}.bore": "250 mm"}, "77.87 bar"),
    ("piston-speed", geared, {"drive.speed": "750 rpm"}, "45 m/s"),
    ("cylinder-proportions", direct, {f"{ENGINE}.cycle": "four_stroke"}, "cycle"),
    ("reciprocating-mass", geared, {f"{ENGINE}.reciprocating_mass": 0}, "one cylinder"),
    ("throw-proportions", direct, {"torsion.masses.throw-3.inertia": "5.6 kg*m2"}, "5.6"),
    ("firing-pattern", direct, {f"{ENGINE}.firing_order": [1, 2, 3, 4, 5, 6]}, "firing order"),
    (
        "firing-pattern",
        geared,
        {
            f"{ENGINE}.firing_order": None,
            f"{ENGINE}.firing_angles": [f"{a} deg" for a in (0, 120, 240, 240, 120, 0)],
        },
        "whole cycle",
    ),
    ("vee-angle", geared, {f"{ENGINE}.vee_angle": "0.87 deg"}, "0.87"),
    ("pressure-curve", geared, {f"{ENGINE}.pressure_curve": rows_where(0.5)}, "indicated"),
    ("gas-torque-by-load", direct, {f"{ENGINE}.harmonics": rows_where(0.1, load="25 %")}, "part load"),
    ("gas-harmonics-run-smoothly", direct, {f"{ENGINE}.harmonics": rows_where(0.1, order=6)}, "order 6"),
    ("blade-rate-torque", direct, {"torsion.propeller.excitation.0.amplitude": "0.05 %"}, "0.05 %"),
    ("lumped-inertia", geared, {"torsion.masses.flywheel.inertia": "9720 kg*m2"}, "referred"),
    ("driving-inertia", geared, {"masses.gear-wheel.polar_inertia": "5200 kg*m2"}, "5200"),
    (
        "appended-mass-inertia",
        geared,
        {"masses": adding({"id": "brake", "at": "9 m", "mass": "900 kg"})},
        "polar_inertia",
    ),
    ("propeller-turns-with-shaft", typed, {"torsion.masses.screw.speed_ratio": 4}, "must be 1"),
    ("propeller-turns-with-shaft", geared, {"torsion.shaft_line_at": "pinion"}, "must be 1"),
    ("gear-ratio-in-table", geared, {"drive.gear_ratio": 3}, "none of `torsion.masses`"),
    ("speed-ratio-of-mass", geared, {"torsion.masses.flywheel.speed_ratio": None}, "no gear"),
    ("speed-ratio-of-spring", geared, {"torsion.masses.pinion.speed_ratio": None}, "two speed ratios"),
    ("typed-propeller", typed, {"torsion.masses.screw.inertia": "88000 kg*m2"}, "GD²"),
    ("spring-and-shaft", typed, {"shafts.1.segments.0.diameter": "460 mm"}, "its sizes give"),
    ("shaft-in-torsional-system", typed, {"torsion.springs.-1.shaft": None}, "intermediate-shaft"),
    (
        "shaft-in-torsional-system",
        direct,
        {"torsion.shaft_line_end": "propeller-shaft"},
        "intermediate-shaft",
    ),
    ("excitation-is-whole", direct, {"torsion.engines": adding({"id": "second"})}, "torsion.engines[second]"),
    ("vibratory-stress", direct, {"torsion.barred_ranges": None}, "bar that speed"),
    ("misfiring-passage", direct, {"torsion.propeller.archer_factor": 18}, "misfiring"),
    ("given-vibratory-torque", geared, {f"{COUPLING}.max_vibratory_torque": None}, "max_vibratory_torque"),
    ("misfiring-torque", geared, {f"{COUPLING}.max_vibratory_torque": "5 kN*m"}, "speed restriction"),
    (
        "misfiring-is-known",
        geared,
        {
            f"{COUPLING}.max_vibratory_torque": "5 kN*m",
            f"{ENGINE}.pressure_curve": only_loads("100 %"),
            "torsion.minimum_speed": "90 rpm",
        },
        "load 0",
    ),
]
#: The calculation's own doubts, each with the key that it names.
DOUBTS = [
    (
        direct,
        {f"{ENGINE}.harmonics": only_loads("25 %")},
        "torsion.engines[main-engine].harmonics",
        "is held",
    ),
    (direct, {f"{ENGINE}.harmonics": rows_where(0.1)}, "torsion.engines[main-engine]", "implausible"),
    (typed, {"torsion.masses.screw.inertia": "28000 kg*m2"}, "torsion.masses[screw].inertia", "counts twice"),
    (direct, {"torsion.shaft_line_end": None}, "torsion.shaft_line_at", "leaves out crankshaft"),
]


@pytest.fixture
def screened(project_from):
    def assessed(data, only=None):
        return default_engine().assess(project_from(data), [], only=only)

    return assessed


def unmet(assessment):
    return [check for check in assessment.checks if check.verdict.severity > Verdict.PASS.severity]


def is_torsional(rule):
    return "torsion" in rule.place.file.rpartition("/")[2]


@pytest.mark.parametrize("plant", [direct, geared, typed])
def test_a_sound_plant_raises_no_doubt(screened, plant):
    assessment = screened(plant())
    assert [(check.rule, check.subject, check.reason, check.missing) for check in unmet(assessment)] == []
    assert sum(is_torsional(check.definition) and check.verdict == "pass" for check in assessment.checks) > 40


@pytest.mark.parametrize(("rule", "plant", "changes", "words"), SLIPS, ids=[slip[0] for slip in SLIPS])
def test_a_slip_is_named(screened, rule, plant, changes, words):
    checks = unmet(screened(changed(plant(), changes), lambda each: each.id == rule))
    assert any(words in f"{check.reason} {check.missing}" for check in checks), checks
    assert Verdict.ERROR not in {check.verdict for check in checks}


@pytest.mark.parametrize(("plant", "changes", "key", "words"), DOUBTS, ids=[doubt[3] for doubt in DOUBTS])
def test_a_doubt_of_the_calculation_is_a_check(screened, plant, changes, key, words):
    checks = {(check.rule, check.subject): check for check in unmet(screened(changed(plant(), changes)))}
    assert words in checks["doubtful-input", key].reason


def test_a_limit_for_passing_alone_is_judged_under_any_rulebook(shaftwise, project_file):
    limits = {f"{COUPLING}.max_vibratory_torque": None, f"{COUPLING}.max_transient_torque": "5 kN*m"}
    path = project_file(changed(geared(), limits | {"analysis": None}))
    ran = shaftwise("check", path, "--rules", "lr-ssc/2022", "--json")
    failed = [(check["rule"], check["subject"]) for check in ran.json["checks"] if check["verdict"] == "fail"]
    assert (ran.code, failed) == (1, [("given-vibratory-torque", "elastic-coupling")])


def test_the_restriction_for_misfiring_is_where_the_class_rule_puts_it(shaftwise, project_file, project_from):
    ran = shaftwise("check", project_file(direct()))
    by_class = default_engine().assess(
        project_from(direct()), "kr/2025", only=lambda r: r.id == "misfiring-stress"
    )
    rows = by_class.results.output("torsion", "misfiring_stresses")
    basic = 760 / 18 * (0.35 + 0.93 * 400**-0.2)
    speeds = [
        rpm
        for row in rows
        if row["segment"].startswith("intermediate") and (rpm := row["speed"] * 9.549297) > 90
        if row["stress"] / 1e6 > basic * (3 - 2 * min(rpm / 124, 0.9) ** 2)
    ]
    printed = " ".join(ran.out.split()).partition("keep below ")[2]
    assert ran.code == 0
    assert float(printed.split()[0]) == approx(min(speeds), abs=1.24)


#: Power in kW, rpm, cylinders, bore and stroke in mm, from the makers' data of each.
REAL_ENGINES = {
    "Wärtsilä 14RT-flex96C": (80080, 102, 14, 960, 2500, "two_stroke"),
    "Caterpillar 3616": (4500, 1000, 16, 280, 300, "four_stroke"),
    "Cummins 155B": (112, 2800, 4, 102, 120, "four_stroke"),
    "Caterpillar 3116, pleasure": (261, 2800, 6, 104.9, 127, "four_stroke"),
    "Caterpillar 3116, continuous": (152.9, 2400, 6, 104.9, 127, "four_stroke"),
    "Yanmar 6LY2-STE": (305.7, 2700, 6, 105.9, 110, "four_stroke"),
    "Westerbeke 7A-1": (3.851, 2500, 1, 82, 55, "four_stroke"),
    "Westerbeke 11A-1": (7.148, 2400, 1, 95, 74, "four_stroke"),
}


@pytest.mark.parametrize("name", REAL_ENGINES)
def test_a_real_engine_raises_no_doubt(screened, name):
    power, rpm, count, bore, stroke, cycle = REAL_ENGINES[name]
    engine = {
        "id": "e",
        "cycle": cycle,
        "cylinders": ["e"] * count,
        "bore": f"{bore} mm",
        "stroke": f"{stroke} mm",
    }
    masses = [{"id": each, "inertia": "1 kg*m2"} for each in "ep"]
    springs = [{"from": "e", "to": "p", "stiffness": "1 kN*m/rad"}]
    data = {
        "drive": {"kind": "diesel_direct", "power": f"{power} kW", "speed": f"{rpm} rpm"},
        "torsion": {"masses": masses, "springs": springs, "engines": [engine]},
    }
    rules = ("mean-effective-pressure", "piston-speed", "cylinder-proportions")
    assert [check.verdict for check in screened(data, lambda rule: rule.id in rules).checks] == ["pass"] * 3


def test_a_system_for_frequencies_alone_asks_for_no_excitation(screened):
    data = changed(typed(), {"torsion.engines": None, "torsion.propeller": None, "drive.kind": "electric"})
    assert unmet(screened(data, is_torsional)) == []


def test_a_project_without_torsion_runs_none_of_it(screened):
    assessment = screened(changed(direct(), {"torsion": None}), is_torsional)
    assert assessment.results.ran() == []
    assert {check.verdict for check in assessment.checks} == {Verdict.NOT_APPLICABLE}

"""The torsional rules on whole projects. Limits are worked out here from the source's formulas."""

import math
import subprocess
import sys

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from tests.data import published_project
from tests.plugins.torsion.systems import example, harmonic, mass, segment, spring

PROPELLER, INTERMEDIATE = "propeller-shaft", "intermediate-shaft"


@pytest.fixture
def ship():
    return example("bulk-carrier")


@pytest.fixture
def judged(project_from):
    """The checks of one rule, by subject."""

    def judge(data, book="iacs/2027", rule="torsional-stress"):
        found = default_engine().assess(project_from(data), [book], only=lambda each: each.id == rule)
        return {check.subject: check for check in (*found.checks, *found.findings)}

    return judge


def continuous_limit(shape, diameter, ratio, strength=600):
    return (strength + 160) / 18 * shape * (0.35 + 0.93 * diameter**-0.2) * max(3 - 2 * ratio**2, 1.38)


def rated_limit(check):
    return next(row[2] for row in check.table.rows if row[0] == pytest.approx(124))


def step(check, name):
    return next(found.value for found in check.steps if found.symbol.name == name)


@pytest.mark.parametrize("name", ["bulk-carrier", "geared-four-stroke"])
def test_the_examples_pass_with_their_stresses_judged(shaftwise, project_file, name):
    ran = shaftwise("check", project_file(example(name)), "--json")
    passed = [
        check["subject"]
        for check in ran.json["checks"]
        if check["rule"] == "torsional-stress" and check["verdict"] == "pass"
    ]
    assert (ran.code, ran.json["warnings"], passed) == (0, [], [PROPELLER, INTERMEDIATE])


def test_no_engine_data_is_incomplete_and_loads_no_solver():
    code = f"""
import sys
from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
project = load_project({str(published_project("bulk-carrier"))!r})
found = default_engine().assess(project, only=lambda rule: "torsion" in rule.calculations)
missing = {{key for check in found.checks for key in check.missing}}
print(found.verdict, list(missing), "numpy" in sys.modules)
"""
    assert (
        subprocess.check_output([sys.executable, "-c", code], text=True) == "incomplete ['torsion'] False\n"
    )


def test_the_transient_limit_needs_a_barred_range(ship, judged):
    check = judged(ship)[PROPELLER]
    ratio = step(check, "lam")
    assert check.limit.value == pytest.approx(1.7 * continuous_limit(0.55, 500, ratio) / math.sqrt(0.55))
    del ship["torsion"]["barred_ranges"]
    check = judged(ship)[PROPELLER]
    assert check.verdict == "fail"
    assert check.limit.value == pytest.approx(continuous_limit(0.55, 500, step(check, "lam")))
    assert judged(ship, rule="barred-range")[PROPELLER].verdict == "fail"
    assert judged(ship, rule="barred-range-transit")[PROPELLER].verdict == "not_applicable"


def test_the_flank_at_the_edge_of_a_barred_range_is_held_to_the_continuous_limit(ship, judged):
    ship["torsion"]["barred_ranges"][0]["to"] = "56.55 rpm"
    check = judged(ship)[INTERMEDIATE]
    assert (check.verdict, step(check, "lam")) == ("fail", pytest.approx(56.55 / 124))


def test_a_range_may_clear_the_stress_and_still_be_too_narrow(shaftwise, project_file, ship, judged):
    ship["torsion"]["barred_ranges"][0]["from"] = "52 rpm"
    critical = 10 * shaftwise("calc", "torsion", project_file(ship), "--json").json["modes"][0]["frequency"]
    check = judged(ship, rule="barred-range")[INTERMEDIATE]
    assert (judged(ship)[INTERMEDIATE].verdict, check.verdict) == ("pass", "fail")
    assert check.limit.value == pytest.approx(16 * critical / (18 - critical / 124))


def test_transit_time_appears_in_2027_and_decides(shaftwise, project_file, ship, judged):
    allowed = 5 * judged(ship)[INTERMEDIATE].utilisation ** -7.2
    assert judged(ship, rule="barred-range-transit")[INTERMEDIATE].limit.value == pytest.approx(
        allowed, rel=2e-3
    )
    ship["torsion"]["barred_ranges"][0]["transit_time"] = f"{1.01 * allowed} s"
    shown = shaftwise("compare", project_file(ship), "--rules", "iacs/2026", "--rules", "iacs/2027").out
    first = next(row for row in shown.splitlines() if "barred-range-transit" in row).split()
    assert first[1] == INTERMEDIATE and first[4:6] == ["–", "fail"]
    del ship["torsion"]["barred_ranges"][0]["transit_time"]
    assert judged(ship, rule="barred-range-transit")[INTERMEDIATE].missing == (
        "torsion.barred_ranges[1].transit_time",
    )


def test_a_strain_gauge_is_due_above_85_percent(ship, judged):
    for factor, due in [(30, False), (26, True)]:
        ship["torsion"]["propeller"]["archer_factor"] = factor
        assert (judged(ship)[INTERMEDIATE].utilisation > 0.85) is due
        assert judged(ship, rule="torsional-strain-gauge")[INTERMEDIATE].holds is due


SLOT = {"kind": "slot", "length": "280 mm", "width": "80 mm"}


@pytest.mark.parametrize(
    ("book", "feature", "shape"),
    [
        ("iacs/2026", {"kind": "keyway_tapered", "length": "300 mm"}, 0.6),
        ("iacs/2026", {"kind": "keyway_cylindrical", "length": "300 mm"}, 0.45),
        ("iacs/2026", {"kind": "radial_hole", "diameter": "40 mm"}, 0.5),
        ("iacs/2026", {"kind": "thrust_collar"}, 0.85),
        ("iacs/2026", SLOT, 1.45 / (2.3 + 0.4 / math.sqrt(0.2))),
        ("lr-ships/2022", SLOT, 0.3),
    ],
)
def test_a_feature_lowers_the_limit(ship, judged, book, feature, shape):
    ship["shafts"][1]["features"] = [{"at": "8 m", **feature}]
    assert rated_limit(judged(ship, book)[INTERMEDIATE]) == pytest.approx(continuous_limit(shape, 400, 1))


def test_a_keyway_with_a_barred_range_goes_to_review(ship, judged):
    ship["shafts"][1]["features"] = [{"kind": "keyway_tapered", "at": "8 m", "length": "300 mm"}]
    assert judged(ship, rule="keyway-with-barred-range")[INTERMEDIATE].verdict == "review"


@pytest.mark.parametrize(("at", "verdict"), [("150 mm", "not_applicable"), ("4800 mm", "review")])
def test_the_propellers_own_keyway_may_go_with_a_barred_range(ship, judged, at, verdict):
    ship["propeller"]["fitting"] = "keyed"
    ship["shafts"][0]["features"] = [{"kind": "keyway_tapered", "at": at, "length": "200 mm"}]
    assert judged(ship, rule="keyway-with-barred-range")[PROPELLER].verdict == verdict


@pytest.mark.parametrize(("seal", "shape"), [("4500 mm", 0.8), ("3000 mm", 1.0)])
def test_each_zone_of_the_propeller_shaft_has_its_factor(ship, judged, seal, shape):
    ship["shafts"][0] |= {"forward_seal": seal, "segments": [segment(3, 0.56), segment(1.98, 0.39)]}
    check = judged(ship)[PROPELLER]
    assert check.location == "segment propeller-shaft/2"
    assert rated_limit(check) == pytest.approx(continuous_limit(shape, 390, 1))


@pytest.mark.parametrize(
    ("book", "material", "counted"),
    [
        ("iacs/2026", {"tensile_strength": "700 MPa"}, 600),
        ("iacs/2026", {"kind": "alloy_steel", "tensile_strength": "900 MPa", "fatigue_approved": True}, 900),
        ("kr/2025", {"kind": "alloy_steel", "tensile_strength": "900 MPa"}, 800),
        ("kr/2025", {"kind": "alloy_steel", "tensile_strength": "900 MPa", "fatigue_approved": True}, 900),
        ("kr-hsc/2025", {"kind": "alloy_steel", "tensile_strength": "800 MPa"}, 800),
    ],
)
def test_strength_counts_up_to_its_cap(ship, judged, book, material, counted):
    ship["materials"]["ck45"] |= material
    ship["vessel"]["length"] = "183 m"
    checks = judged(ship, book)
    assert rated_limit(checks[INTERMEDIATE]) == pytest.approx(continuous_limit(1, 400, 1, counted))
    assert rated_limit(checks[PROPELLER]) == pytest.approx(continuous_limit(0.55, 500, 1))


@pytest.mark.parametrize(("strength", "verdict"), [(500, "pass"), (490, "review"), (420, "fail")])
def test_a_steel_below_500_near_the_transient_limit(ship, judged, strength, verdict):
    ship["materials"]["ck45"]["tensile_strength"] = f"{strength} MPa"
    assert judged(ship, "lr-ships/2022", "transient-stress-material")[INTERMEDIATE].verdict == verdict


def test_stainless_propeller_shafts_have_limits_in_the_korean_guidance_only(ship, judged):
    ship["materials"]["stainless"] = ship["materials"]["ck45"] | {"kind": "austenitic_stainless"}
    ship["shafts"][0] |= {"material": "stainless", "sea_water_protection": True}
    assert rated_limit(judged(ship, "kr/2025")[PROPELLER]) == 16
    assert judged(ship, "iacs/2026")[PROPELLER].verdict == "review"


@pytest.mark.parametrize(
    ("kind", "elsewhere"), [("electric", "not_applicable"), ("diesel_slip_coupled", "review")]
)
def test_other_drives_have_limits_in_the_korean_guidance_only(ship, judged, kind, elsewhere):
    ship["drive"]["kind"] = kind
    del ship["torsion"]["engines"]
    checks = judged(ship, "kr/2025")
    assert rated_limit(checks[INTERMEDIATE]) == pytest.approx(continuous_limit(0.75, 400, 1))
    assert rated_limit(checks[PROPELLER]) == pytest.approx(continuous_limit(0.35, 500, 1))
    assert next(iter(judged(ship, "lr-ships/2022").values())).verdict == elsewhere


def test_a_laminated_shaft_goes_to_review(ship, judged):
    moduli = {"longitudinal_modulus": "140 GPa", "transverse_modulus": "10 GPa", "shear_modulus": "5 GPa"}
    ship["materials"]["carbon"] = {"kind": "lamina", "poisson_ratio": 0.3, "density": "1500 kg/m3", **moduli}
    tube = {"length": "6529 mm", "bore": "500 mm", "layup": {"angles": "[±45]20s", "ply_thickness": "0.6 mm"}}
    ship["shafts"][1] |= {"material": "carbon", "segments": [tube]}
    assert judged(ship)[INTERMEDIATE].verdict == "review"


@pytest.mark.parametrize(("speed", "verdict"), [(124, "pass"), (68, "fail"), (50, "pass")])
def test_major_one_node_critical(ship, judged, speed, verdict):
    ship["drive"]["speed"] = f"{speed} rpm"
    del ship["torsion"]["barred_ranges"]
    assert judged(ship, "kr/2025", "major-critical")[None].verdict == verdict


def test_a_table_without_the_major_order_is_incomplete(ship, judged):
    ship["torsion"]["engines"][0]["harmonics"] = [harmonic(order, 1000) for order in range(1, 6)]
    assert judged(ship)[INTERMEDIATE].missing == ("torsion.engines[main-engine].harmonics of order 6",)


def test_misfiring_is_judged_apart(ship, judged):
    assert judged(ship, "kr/2025", "misfiring-stress")[INTERMEDIATE].verdict == "review"
    assert (
        judged(example("geared-four-stroke"), "kr/2025", "misfiring-stress")[INTERMEDIATE].verdict == "pass"
    )
    ship["torsion"]["engines"][0]["harmonics"] = [harmonic(6, 1000)]
    assert judged(ship, "kr/2025", "misfiring-stress")[INTERMEDIATE].verdict == "incomplete"


@pytest.mark.parametrize(
    "rule", ["torsional-stress", "barred-range", "barred-range-transit", "transient-stress-material"]
)
def test_a_shaft_that_no_spring_names_is_incomplete(ship, judged, rule):
    torsion = ship["torsion"]
    del torsion["shaft_line_at"], torsion["shaft_line_end"]
    torsion["masses"] += [mass("flange", 380), mass("screw", 22120)]
    torsion["springs"] += [
        spring("flywheel", "flange", 30.647e6, shaft=INTERMEDIATE),
        spring("flange", "screw", 98.095e6),
    ]
    torsion["propeller"]["at"] = "screw"
    checks = judged(ship, rule=rule)
    assert checks[PROPELLER].missing == ("torsion.springs.shaft: propeller-shaft",)
    appended = judged(example("bulk-carrier"), rule=rule)[INTERMEDIATE]
    assert checks[INTERMEDIATE].utilisation == pytest.approx(appended.utilisation, rel=0.03)


def test_a_finely_stepped_shaft_has_few_parts_and_keeps_its_weakest(ship, judged):
    ship["shafts"][1]["segments"] = [segment(6.529 / 300, 0.4 + abs(i - 100) / 5000) for i in range(300)]
    check = judged(ship)[INTERMEDIATE]
    assert check.location == "segment intermediate-shaft/101"
    assert 0.99 < rated_limit(check) / continuous_limit(1, 400, 1) <= 1


def test_a_makers_limit_that_is_given_is_judged_without_include(judged):
    data = example("geared-four-stroke") | {"analysis": {}}
    next(link for link in data["torsion"]["springs"] if "id" in link)["max_vibratory_torque"] = "1 kN*m"
    assert judged(data, "practice/1", "coupling-vibratory-torque")["elastic-coupling"].verdict == "fail"


def test_coupling_torque_against_the_makers_limits(judged):
    data = example("geared-four-stroke")
    coupling = next(link for link in data["torsion"]["springs"] if "id" in link)

    def check():
        return judged(data, "practice/1", "coupling-vibratory-torque")["elastic-coupling"]

    coupling["max_vibratory_torque"] = f"{0.999 * check().actual.value} kN*m"
    assert check().verdict == "fail"
    coupling["max_vibratory_torque"] = "12.5 kN*m"
    del coupling["max_transient_torque"]
    assert (check().verdict, check().limit.value) == ("fail", 12.5)
    del coupling["max_vibratory_torque"]
    assert check().missing == ("torsion.springs[elastic-coupling].max_vibratory_torque",)


def test_an_elastic_coupling_outside_the_system_is_incomplete(judged):
    data = example("geared-four-stroke")
    data["couplings"].append({"id": "rubber", "kind": "elastic", "at": "12 m", "mass": 0})
    assert judged(data, "practice/1", "coupling-vibratory-torque")["rubber"].missing == (
        "torsion.springs[rubber]",
    )


NEEDED = """
    drive.kind drive.power drive.speed propeller propeller.at propeller.blades propeller.polar_inertia
    propeller.entrained_polar_inertia materials.ck45.poisson_ratio materials.ck45.density
    materials.ck45.kind materials.ck45.tensile_strength shafts.1.role shafts.1.segments.0.diameter
    couplings.0.at torsion torsion.masses torsion.masses.3.inertia torsion.springs torsion.springs.2
    torsion.springs.2.stiffness torsion.shaft_line_at torsion.propeller torsion.propeller.archer_factor
    torsion.propeller.excitation torsion.barred_ranges torsion.propeller.excitation.0.amplitude
    torsion.engines
"""
ENGINE_KEYS = """
    cycle cylinders firing_order bore stroke connecting_rod reciprocating_mass harmonics harmonics.5
    harmonics.5.phase harmonics.5.pressure harmonics.5.load
"""


@pytest.mark.parametrize(
    "path", [*NEEDED.split(), *(f"torsion.engines.0.{key}" for key in ENGINE_KEYS.split())]
)
def test_no_missing_input_passes(ship, judged, path):
    *steps, last = (int(name) if name.isdigit() else name for name in path.split("."))
    holder = ship
    for name in steps:
        holder = holder[name]
    del holder[last]
    try:
        check = judged(ship)[INTERMEDIATE]
    except InputError as error:
        assert "torsion" in str(error)
    else:
        assert check.verdict == ("fail" if last == "barred_ranges" else "incomplete")

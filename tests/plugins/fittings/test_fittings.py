"""Closed forms on two solid shafts of 100 mm that carry 5 kN·m."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from shaftwise.engine import InputError, assess
from shaftwise.plugins.mechanics.machine_design import key_crushing_stress, key_shear_stress
from tests.data import project_data, published_project

STEEL = {
    "kind": "carbon_steel",
    "youngs_modulus": "200 GPa",
    "poisson_ratio": 0.3,
    "density": "0 kg/m3",
    "yield_strength": "300 MPa",
}
KEY = {"length": "100 mm", "width": "25 mm", "height": "16 mm", "material": "steel"}
SLEEVE = {"diameter": "200 mm", "grip_length": "100 mm", "material": "steel"}
BOLTS = {"count": 8, "diameter": "20 mm", "preload": "100 kN", "tensile_strength": "800 MPa"}


@pytest.fixture
def judged(project_from):
    def judge(coupling=None, features=(), bore="0 mm", **keys):
        shaft = {
            "role": "intermediate",
            "material": "steel",
            "segments": [{"length": "1 m", "diameter": "100 mm", "bore": bore}],
        }
        data = {
            "materials": {"steel": STEEL, "soft": {"yield_strength": "100 MPa"}},
            "drive": {"torque": "5 kN*m", "speed": "300 rpm"},
            "strength": {"overload_factor": 1},
            "shafts": [{"id": "a", "features": list(features)} | shaft, {"id": "b"} | shaft],
            "couplings": [{"id": "c", "at": "1 m", "mass": "0 kg"} | coupling] if coupling else [],
            "analysis": {"include": ["fittings"]},
        }
        return assess(project_from(data | keys), ["practice/1"])

    return judge


def rows(assessment, table):
    assert assessment.sections("fittings")[0].blocks
    return assessment.results.result("fittings").outputs[table]


def verdicts(assessment, rule):
    return [check.verdict for check in assessment.checks if check.rule == rule]


def test_lecture_figures(project_from):
    drive = project_from({"drive": {"torque": "100 N*m", "speed": "20 rpm"}}).drive
    assert drive.rated_power == approx(209.4, abs=0.05)
    assert key_crushing_stress(100, 0.04, 0.05, 0.01) == approx(2 * key_shear_stress(100, 0.04, 0.05, 0.01))


@pytest.mark.parametrize(("length", "weakest"), [(0.1, True), (0.3, False)])
def test_key_and_the_weakest_link(judged, length, weakest):
    assessment = judged(
        features=[{"kind": "keyway_cylindrical", "at": "0.5 m", "key": KEY | {"length": f"{length} m"}}]
    )
    key = rows(assessment, "keys")[0]
    assert length * 0.025 * key["shear_stress"] * 0.1 / 2 == approx(5000)
    assert length * 0.016 * key["crushing_stress"] * 0.1 / 4 == approx(5000)
    assert key["yield_torque"] == approx(length * 0.016 * 300e6 * 0.1 / 4)
    assert key["shaft_yield_torque"] == approx(150e6 * pi * 0.1**3 / 16)
    assert [f.holds for f in assessment.findings if f.rule == "key-weakest-link"] == [weakest]


@pytest.mark.parametrize(
    ("keyway", "verdict"),
    [
        ({"length": "10 cm", "width": "25 mm"}, "pass"),
        ({"length": "4 cm"}, "review"),
        ({"width": "1 cm"}, "review"),
    ],
)
def test_a_key_larger_than_its_keyway_does_not_pass(judged, keyway, verdict):
    assessment = judged(features=[{"kind": "keyway_cylindrical", "at": "0.5 m", "key": KEY} | keyway])
    assert verdicts(assessment, "key-shear") == verdicts(assessment, "key-crushing") == [verdict]


@pytest.mark.parametrize(("cone", "verdict"), [("120 mm", "pass"), ("119 mm", "review")])
def test_a_key_that_runs_off_its_cone_does_not_pass(judged, cone, verdict):
    taper = {"ratio": "1:12", "large_end_diameter": "100 mm", "length": cone}
    propeller = {"at": "0.1 m", "fitting": "keyed", "taper": taper, "key": KEY | {"set_back": "20 mm"}}
    assert verdicts(judged(propeller=propeller), "key-shear") == [verdict]


def test_propeller_key_sits_on_the_cone_and_crushes_a_soft_boss(judged):
    taper = {"ratio": "1:10", "large_end_diameter": "100 mm"}
    propeller = {
        "at": "0.1 m",
        "fitting": "keyed",
        "material": "soft",
        "taper": taper,
        "key": KEY | {"set_back": "20 mm"},
    }
    assessment = judged(propeller=propeller)
    assert rows(assessment, "keys")[0]["diameter"] == approx(0.093)
    assert verdicts(assessment, "key-shear") + verdicts(assessment, "key-crushing") == ["pass", "fail"]


def test_spline(judged):
    spline = {
        "kind": "spline",
        "at": "0.5 m",
        "length": "80 mm",
        "count": 10,
        "width": "14 mm",
        "depth": "4 mm",
    }
    row = rows(judged(features=[spline]), "keys")[0]
    assert row["crushing_stress"] * 7.5 * 0.004 * 0.08 * 0.048 == approx(5000)
    assert row["shear_stress"] * 7.5 * 0.014 * 0.08 * 0.046 == approx(5000)


def test_one_missing_key_leaves_only_that_check_incomplete(judged):
    flat = {name: size for name, size in KEY.items() if name != "height"}
    assessment = judged(
        features=[{"kind": "keyway_cylindrical", "at": "0.5 m", "key": key} for key in (KEY, flat)]
    )
    assert verdicts(assessment, "key-shear") == ["pass", "pass"]
    assert verdicts(assessment, "key-crushing") == ["pass", "incomplete"]


def test_bulk_carrier_flange_and_bolts(shaftwise, project_file):
    data = project_data("bulk-carrier")
    data["materials"]["ck45"]["density"] = "8740 kg/m3"
    found = shaftwise("calc", "fittings", project_file(data), "--json").json
    flange = found["flanges"][2]
    assert flange["mass"] == approx(476.57, abs=0.005)
    assert (flange["diameter_ratio"], flange["pitch_circle_ratio"], flange["usual_thickness"]) == approx(
        (2.2, 1.6, 0.113)
    )
    assert flange["shear_stress"] * pi * 0.4 * 0.113 * 0.2 == approx(803.065e3)
    assert flange["crushing_stress"] * 12 * 0.065 * 0.113 * 0.32 == approx(803.065e3)
    assert found["couplings"][1]["bolt_shear_stress"] * 12 * pi / 4 * 0.065**2 * 0.32 == approx(803.065e3)


def test_sleeves_without_sizes_are_named_as_missing(shaftwise):
    ran = shaftwise("calc", "fittings", published_project("fleet-support"), "--json")
    assert (ran.code, ran.json["couplings"][0]["slip_torque"]) == (0, None)
    assert "couplings[sleeve-1].sleeve.interference" in ran.json["missing"]


@pytest.mark.parametrize("fit", [{"interference": "0.1 mm"}, {"drive_up": "8 mm", "taper": "1:80"}])
@pytest.mark.parametrize("bore", [0.0, 0.05])
def test_shrink_fit_by_lame(judged, fit, bore):
    coupling = {"kind": "shrink_fit", "sleeve": SLEEVE | fit}
    row = rows(judged(coupling, bore=f"{bore} m", propeller={"at": 0, "thrust": "75 kN"}), "couplings")[0]
    inner, joint, outer = bore / 2, 0.05, 0.1
    pressure = (
        200e9 * 5e-5 / (2 * joint**3) * (outer**2 - joint**2) * (joint**2 - inner**2) / (outer**2 - inner**2)
    )
    grip, hoop = 0.13 * pressure * pi * 0.1 * 0.1, pressure * 5 / 3
    shear = 5000 * joint / (pi / 2 * (outer**4 - joint**4))
    assert (row["contact_pressure"], row["slip_torque"]) == approx((pressure, grip * joint))
    assert row["slip_safety"] == approx(grip / hypot(100e3, 75e3))
    assert row["sleeve_stress"] == approx(sqrt(hoop**2 + hoop * pressure + pressure**2 + 3 * shear**2))


def test_clamp(judged):
    assessment = judged({"kind": "clamp", "bolts": BOLTS, "friction_coefficient": 0.2})
    row = rows(assessment, "couplings")[0]
    assert row["slip_torque"] == approx(pi**2 / 16 * 0.2 * 0.02**2 * row["bolt_tension"] * 8 * 0.1)
    assert verdicts(assessment, "coupling-slip") + verdicts(assessment, "bolt-preload") == ["pass", "pass"]


def test_flange_without_fitted_bolts_holds_by_friction(judged):
    assessment = judged({"kind": "flange", "bolts": BOLTS | {"fitted": False, "pitch_circle": "160 mm"}})
    assert rows(assessment, "couplings")[0]["slip_safety"] == approx(0.13 * 800e3 * 0.08 / 5000)
    assert verdicts(assessment, "coupling-slip") + verdicts(assessment, "bolt-shear") == [
        "fail",
        "not_applicable",
    ]


def test_muff(judged):
    assessment = judged({"kind": "muff", "sleeve": SLEEVE, "key": KEY})
    shear = 16 * 5000 * 0.2 / (pi * (0.2**4 - 0.1**4))
    assert rows(assessment, "couplings")[0]["sleeve_stress"] == approx(sqrt(3) * shear)
    assert [row["id"] for row in rows(assessment, "keys")] == ["c/aft", "c/forward"]


@pytest.mark.parametrize(
    ("coupling", "angle", "verdict"),
    [
        ({"kind": "elastic"}, 0.002, "pass"),
        ({"kind": "universal", "installed_angle": "5 mrad"}, 0.007, "fail"),
        ({"kind": "universal"}, None, "incomplete"),
    ],
)
def test_angle_across_a_hinge(judged, coupling, angle, verdict):
    """The forward shaft stays level, and the aft one is lifted 2 mm at its far end."""
    bearings = [{"id": "p", "at": 0}, {"id": "q", "at": "1.5 m"}, {"id": "r", "at": "2 m"}]
    conditions = [{"id": "cold"}, {"id": "hot", "offsets": {"p": "2 mm"}}]
    rating = {"rating": {"torque": "4 kN*m", "angle": "6 mrad"}}
    assessment = judged(coupling | rating, bearings=bearings, conditions=conditions)
    assert assessment.results.data("fittings")["couplings"][0]["angle"] == approx(angle)
    assert verdicts(assessment, "coupling-angle-rating") + verdicts(assessment, "coupling-torque-rating") == [
        verdict,
        "fail",
    ]


@pytest.mark.parametrize(
    ("coupling", "message"),
    [
        (
            {"kind": "shrink_fit", "sleeve": SLEEVE | {"diameter": "90 mm", "interference": "0.1 mm"}},
            "not greater",
        ),
        ({"kind": "shrink_fit", "sleeve": {"interference": "0.1 mm", "drive_up": "8 mm"}}, "keep one"),
        ({"kind": "flange", "rating": {"torque": "1 kN*m"}}, "has no rating"),
        ({"kind": "flange", "bolts": BOLTS | {"count": 40, "pitch_circle": "160 mm"}}, "overlap"),
        ({"kind": "muff", "key": KEY | {"width": "120 mm"}}, "not less"),
    ],
)
def test_impossible_fittings_are_refused(judged, coupling, message):
    with pytest.raises(InputError, match=message):
        judged(coupling)


@pytest.mark.parametrize("said_by", ["spring", "place"])
def test_a_coupling_between_gear_and_engine_is_rated_at_its_own_speed(judged, said_by):
    coupling = {"kind": "elastic", "rating": {"torque": "3 kN*m", "speed": "700 rpm"}}
    keys = {"drive": {"torque": "5 kN*m", "speed": "300 rpm", "gear_ratio": 2.5}}
    if said_by == "spring":
        masses = [{"id": name, "inertia": "1 kg*m2", "speed_ratio": 2.5} for name in ("engine", "pinion")]
        spring = {"id": "c", "from": "engine", "to": "pinion", "stiffness": "5 kN*m/rad", "speed_ratio": 2.5}
        keys["torsion"] = {"masses": masses, "springs": [spring]}
    else:
        places = {0.1: "gear", 0.8: "gear", 1.2: "engine", 1.9: "engine"}
        keys["bearings"] = [{"id": f"at-{at}", "role": role, "at": f"{at} m"} for at, role in places.items()]
    checks = {
        check.rule: check for check in judged(coupling, **keys).checks if check.rulebook == "practice/1"
    }
    speed, torque = checks["coupling-speed-rating"], checks["coupling-torque-rating"]
    assert (speed.verdict, speed.actual.value) == ("fail", approx(750))
    assert (torque.verdict, torque.actual.value) == ("pass", approx(2))

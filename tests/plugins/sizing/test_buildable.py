"""What `size` proposes can be built, and takes with it what depends on it. All data are assumed."""

from copy import deepcopy
from math import pi, sin

import pytest
from pytest import approx

from shaftwise.engine import load_project

PLAIN = {"role": "stern", "lining": "white_metal", "lubricant": "oil"}
LINE = {
    "rules": ["lr-ships/2022"],
    "materials": {
        "steel": {
            "kind": "carbon_steel",
            "youngs_modulus": "208 GPa",
            "poisson_ratio": 0.3,
            "density": "7850 kg/m3",
            "tensile_strength": "600 MPa",
        }
    },
    "drive": {"kind": "electric", "power": "2000 kW", "speed": "250 rpm"},
    "propeller": {"at": "250 mm", "hub_face": "500 mm", "mass": "1800 kg", "fitting": "keyless"},
    "shafts": [
        {"id": "tail", "role": "propeller", "material": "steel", "sea_water_protection": True}
        | {"segments": [{"length": "5 m", "diameter": "230 mm"}]},
        {"id": "line", "role": "intermediate", "material": "steel"}
        | {"segments": [{"length": "5 m", "diameter": "180 mm"}]},
    ],
    "couplings": [{"id": "joint", "kind": "flange", "at": "5 m"}],
    "bearings": [
        {"id": "aft", "at": "800 mm", "length": "400 mm"} | PLAIN,
        {"id": "fwd", "at": "4300 mm", "length": "250 mm"} | PLAIN,
        {"id": "motor", "role": "engine", "at": "10 m"},
    ],
}


@pytest.fixture
def data():
    return deepcopy(LINE)


@pytest.fixture
def sized(shaftwise, project_file, tmp_path, data):
    def run(*options):
        ran = shaftwise("size", project_file(data), "-o", tmp_path / "new.yaml", "--json", *options)
        assert ran.code == 0, ran.err
        return ran.json, load_project(tmp_path / "new.yaml")

    return run


@pytest.mark.parametrize("bolts", [{"count": 3, "tensile_strength": "200 MPa"}, {"count": 60}])
def test_nuts_clear_the_shaft_the_rim_and_each_other(data, sized, bolts):
    data["couplings"][0] |= {"bolts": bolts, "flange": {"fillet_radius": "40 mm"}}
    _, project = sized()
    (coupling,), shaft = project.couplings, project.shafts[0].segments[0].diameter
    circle, nut = coupling.bolts.pitch_circle, 1.8 * coupling.bolts.diameter
    assert circle > 1.7 * shaft, "the usual proportion would have done"
    assert shaft + 2 * 0.04 + nut <= circle <= coupling.flange.diameter - nut
    assert circle * sin(pi / bolts["count"]) >= nut


@pytest.mark.parametrize("given", ["M10", "M42"])
def test_a_bolt_given_by_its_size_is_only_raised_and_is_written_by_its_size(data, sized, given):
    data["couplings"][0]["bolts"] = {"count": 8, "diameter": "10 mm", "tensile_strength": "700 MPa"}
    needed = sized()[1].couplings[0].bolts.diameter
    data["couplings"][0]["bolts"] = {"count": 8, "size": given, "tensile_strength": "700 MPa"}
    bolts = sized()[1].couplings[0].bolts
    assert bolts.diameter == approx(max(needed, int(given[1:]) / 1e3))
    assert bolts.size == f"M{bolts.diameter * 1e3:g}"


def test_a_longer_bearing_is_moved_clear_of_the_boss(data, sized):
    data["bearings"][0]["at"] = "700 mm"
    result, project = sized()
    assert project.bearings[0].length > 0.4
    assert project.bearings[0].extent()[0] == approx(0.5)
    assert any("aft_edge is 500 mm" in line for line in result["assumptions"])


def test_a_bearing_ends_where_the_next_begins_and_its_check_stays_open(data, sized):
    data["bearings"][0] |= {"aft_edge": "600 mm", "length": "250 mm"}
    data["bearings"].append({"id": "next", "role": "intermediate", "lining": "rolling", "at": "900 mm"})
    result, project = sized()
    assert project.bearings[0].extent() == approx((0.6, 0.9))
    assert any("the bearing next leaves room for only 300 mm" in line for line in result["cautions"])
    assert ("bearing-length", "aft") in {(check["rule"], check["subject"]) for check in result["open_checks"]}


def test_a_key_stays_within_its_cone_and_gets_its_root_radius(data, sized):
    data["propeller"] |= {"fitting": "keyed", "taper": {"length": "150 mm"}, "key": {"set_back": "30 mm"}}
    result, project = sized()
    key, shaft = project.propeller.key, project.shafts[0].segments[0].diameter
    assert key.length == approx(0.12)
    assert 0.0125 * shaft <= key.root_radius <= 0.0125 * shaft + 5e-4
    assert any("key length of propeller" in line and "the cone" in line for line in result["cautions"])


def test_a_keyway_stays_within_its_shaft_and_is_half_as_deep_as_its_key(data, sized):
    data["shafts"][1]["features"] = [{"kind": "keyway_cylindrical", "at": "5080 mm", "depth": "5 mm"}]
    (keyway,) = sized()[1].shafts[1].features
    assert (keyway.length, keyway.depth) == approx((0.16, keyway.key.height / 2))


def test_the_shaft_is_no_thinner_than_its_cone(data, sized):
    data["propeller"]["taper"] = {"large_end_diameter": "260 mm"}
    data["shafts"][0]["segments"] = [
        {"length": "500 mm", "diameter": "240 mm"},
        {"length": "4500 mm", "diameter": "262 mm"},
    ]
    _, project = sized()
    assert project.shafts[0].segments[1].diameter >= project.propeller.taper.large_end_diameter > 0.23


@pytest.mark.parametrize("protected", [True, False])
def test_nothing_is_made_smaller_whose_rule_is_undecided(data, sized, protected):
    data["shafts"][0] |= {
        "sea_water_protection": protected,
        "segments": [{"length": "5 m", "diameter": "300 mm"}],
    }
    data["bearings"][0] |= {"at": "1100 mm", "length": "1200 mm", "lining": "rubber", "lubricant": "water"}
    data["bearings"][0]["max_pressure"] = "0.3 MPa"
    result, project = sized()
    sizes = project.shafts[0].segments[0].diameter, project.bearings[0].length
    if protected:
        assert sizes[0] < 0.3
        assert (sizes[1], result["cautions"]) == (approx(0.89), [])  # four rule diameters of 220.4 mm
    else:
        assert sizes == (0.3, 1.2)
        assert sum("is undecided" in line for line in result["cautions"]) == 2


@pytest.mark.parametrize("beyond", [0.0, 2e-7])
def test_springs_follow_their_shafts(data, sized, beyond):
    def flexibility(diameter):
        return 5 / (80e9 * pi / 32 * diameter**4)

    data["torsion"] = {
        "masses": [{"id": name, "inertia": "100 kg*m2"} for name in ("rotor", "motor", "flange", "screw")],
        "springs": [
            {"from": "rotor", "to": "motor", "stiffness": "7 MN*m/rad"},
            {"from": "motor", "to": "flange", "shaft": "line"}
            | {"flexibility": f"{flexibility(0.18) + beyond} rad/(N*m)"},
            {
                "from": "flange",
                "to": "screw",
                "shaft": "tail",
                "stiffness": f"{1 / flexibility(0.23)} N*m/rad",
            },
        ],
    }
    _, project = sized()
    tail, line = (shaft.segments[0].diameter for shaft in project.shafts)
    rotor, forward, aft = project.get("torsion").springs
    assert tail < 0.229 and line > 0.181
    assert (rotor.stiffness, forward.flexibility, aft.stiffness) == approx(
        (7e6, flexibility(line) + beyond, 1 / flexibility(tail)), rel=1e-4
    )

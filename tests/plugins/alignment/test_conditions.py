"""What a condition changes, what must be given for it, and how the rules judge it."""

import math

import pytest

from shaftwise.engine import InputError, MissingInput, assess, load_project
from shaftwise.plugins.alignment.line import solve
from tests.data import project_data, published_project
from tests.plugins.alignment.lines import EI, WEIGHT, G, beam, both_solvers, close, hinges

MIDDLE = 48 * EI / 1e3
HULL = [
    {"draught": 8, "offsets": {"b1": 0, "b2": -3e-3, "b3": 0}},
    {"draught": 4, "offsets": {"b1": 0, "b2": 1e-3, "b3": 0}},
]
BRONZE = {"bronze": {"density": 7600, "thermal_expansion": 17e-6}}
LONG = {"at": 1, "length": 1, "contact": "distributed", "stiffness": 1e8}


def verdicts(project, rule):
    checks = assess(project, "practice/1").checks
    return {
        (c.subject, c.condition): c.verdict
        for c in checks
        if c.rule == rule and c.verdict != "not_applicable"
    }


@both_solvers
def test_thermal_rise_hull_deflection_and_wear_move_the_bearing(method):
    conditions = [
        {"id": "cold"},
        {"id": "hot", "temperature_rise": {"b2": 40}},
        {"id": "laden", "draught": 7},
        {"id": "worn", "wear": {"b2": 5e-4}, "offsets": {"b2": 2e-4}},
    ]
    bearings = [0, {"at": 5, "seating": {"height": 0.8, "material": "bronze"}}, 10]
    project = beam(10, bearings, conditions=conditions, hull_deflections=HULL, materials=BRONZE)
    middle = solve(project, method).reactions[:, 1]
    assert (middle[1:] - middle[0]) / MIDDLE == close([0.8 * 17e-6 * 40, -2e-3, -3e-4])
    rows = assess(project, [], method=method).results.output("alignment", "conditions")
    assert [row["has_hull_deflection"] for row in rows] == [False, False, True, False]


@pytest.mark.parametrize("given", [{"material": "bronze"}, {"buoyancy": 100 * 1025 * G / 760}])
def test_buoyancy_of_propeller_and_lined_shaft_keeps_the_load_balance(given):
    segments = [{"length": 10, "immersed_in": "oil", "liner": {"thickness": 0.01, "material": "bronze"}}]
    in_air = 10 * WEIGHT + 1000 * G + 7600 * G * math.pi * 0.21 * 0.01 * 10
    project = beam(
        segments,
        [1, 10],
        materials=BRONZE,
        propeller={"at": 0, "mass": 1000} | given,
        conditions=[{"id": "afloat", "propeller_immersion": 0.5}],
        declared_weight=in_air,
        analysis={"fluid_densities": {"oil": 880}},
    )
    buoyancy = 0.5 * 1025 * G * 1000 / 7600 + 880 * G * math.pi / 4 * 0.22**2 * 10
    assessment = assess(project, "practice/1")
    assert solve(project).reactions.sum() == close(in_air - buoyancy)
    assert next(c for c in assessment.checks if c.rule == "load-balance").actual.value == pytest.approx(
        0, abs=1e-9
    )
    assumed = {assumption.key for assumption in assessment.assumptions()}
    assert "analysis.fluid_densities.sea_water" in assumed
    assert "analysis.fluid_densities.oil" not in assumed


@pytest.mark.parametrize(
    ("keys", "missing"),
    [
        ({"masses": [{"id": "m", "at": 1}]}, "masses[m].mass"),
        ({"couplings": [{"id": "c", "at": 1}]}, "couplings[c].mass"),
        ({"loads": [{"id": "f", "at": 1}]}, "loads[f].force"),
        ({"loads": [{"id": "f", "from": 1, "to": 2}]}, "loads[f].distributed"),
        ({"conditions": [{"id": "c", "draught": 5}]}, "hull_deflections"),
        ({"conditions": [{"id": "c", "temperature_rise": {"b2": 9}}]}, "bearings[b2].seating"),
        ({"conditions": [{"id": "c", "propeller_immersion": 1}]}, "propeller"),
        (
            {"conditions": [{"id": "c", "propeller_immersion": 1}], "propeller": {"at": 0, "mass": 9}},
            "propeller.material",
        ),
        (
            {
                "conditions": [{"id": "c", "draught": 4}],
                "hull_deflections": [{"draught": 4, "offsets": {"b1": 0, "b2": 0}}],
            },
            "hull_deflections[1].offsets[b3]",
        ),
    ],
)
def test_nothing_missing_becomes_zero(keys, missing):
    with pytest.raises(MissingInput) as raised:
        solve(beam(10, [0, 5, 10], **keys))
    assert raised.value.keys == (missing,)


@pytest.mark.parametrize(
    ("first", "keys", "words"),
    [
        (0, {"conditions": [{"id": "c", "draught": 9}], "hull_deflections": HULL}, "not extrapolated"),
        (0, {"hull_deflections": HULL[:1] * 2}, "given twice"),
        (LONG | {"at": 4.6}, {}, "b1 overlaps b2"),
        (LONG | {"double_slope": {"knee": 2, "aft_slope": 0}}, {}, "outside the bearing"),
        ({"at": 0, "double_slope": {"knee": 2, "aft_slope": 0}}, {}, "need `contact: distributed`"),
        (LONG, {"installation": {"jacks": [{"bearing": "b1", "at": 2}]}}, "no single lift-off"),
        (0, {"installation": {"temporary_supports": [{"id": "p", "at": 5}]}}, "p stands where b2 is"),
        (0, {"installation": {"loads": [{"at": 5, "force": 1}]}}, "add `open_couplings`"),
        (0, {"measurements": {"datum": ["b1"], "rigid_groups": [["b1", "b2"]]}}, "b1 is named twice"),
        (
            0,
            {"couplings": [hinges(7)[0] | {"envelope": [{"moment": n, "shear": n} for n in range(3)]}]},
            "convex polygon",
        ),
    ],
)
def test_keys_that_contradict_each_other(first, keys, words):
    with pytest.raises(InputError, match=words):
        beam(10, [first, 5, 10], **keys)


def test_propeller_shaft_without_a_propeller_decides_nothing(project_from):
    data = project_data("bulk-carrier")
    del data["propeller"]
    assert set(verdicts(project_from(data), "bearing-positive-load").values()) == {"incomplete"}


@pytest.mark.parametrize(("lift_off", "pressure"), [(False, "review"), (True, "pass")])
def test_unloaded_bearing_fails_and_a_pull_is_no_pressure(lift_off, pressure):
    project = load_project(published_project("bulk-carrier")).vary(
        {
            "bearings[intermediate].offset": 1.5e-3,
            "bearings[fwd-stern].max_pressure": 8e5,
            "analysis.lift_off": lift_off,
        }
    )
    assert verdicts(project, "bearing-positive-load")["fwd-stern", "cold"] == "fail"
    assert verdicts(project, "bearing-pressure")["fwd-stern", "cold"] == pressure


def test_makers_pressure_needs_a_length():
    found = assess(beam(10, [{"at": 0, "max_pressure": 1e6}, 10]), "practice/1").checks
    (check,) = [c for c in found if c.rule == "bearing-pressure" and c.subject == "b1"]
    assert (check.verdict, check.missing) == ("incomplete", ("bearings[b1].length",))


def test_makers_load_limit_takes_both_planes():
    loads = [{"at": 0, "force": -3e3}, {"at": 0, "force": 4e3, "plane": "horizontal"}]
    for limit, verdict in ((5001, "pass"), (4999, "fail")):
        project = beam(10, [{"at": 0, "max_load": limit}, 10], density=0, loads=loads)
        assert verdicts(project, "bearing-load") == {("b1", "static"): verdict}


@pytest.mark.parametrize("turn", [1, -1])
def test_flange_envelope_judges_each_condition(turn):
    """A load F at mid-span puts a shear of F/2 and a moment of F on the flange, 2 m from the bearing."""
    corners = [{"moment": m, "shear": s} for m, s in ((0, 0), (1500, 0), (0, 1500), (0, 0))][::turn]
    conditions = [{"id": str(force), "loads": [{"at": 5, "force": -force}]} for force in (999, 1001)]
    couplings = [{"id": "engine", "at": 2, "mass": 0, "envelope": corners}]
    project = beam(10, [0, 10], density=0, couplings=couplings, conditions=conditions)
    assert verdicts(project, "flange-envelope") == {("engine", "999"): "pass", ("engine", "1001"): "fail"}


@both_solvers
@pytest.mark.parametrize(("across", "verdict"), [(2e-3, "pass"), (4e-3, "fail")])
def test_the_slope_in_the_aft_bearing_is_the_resultant_of_both_planes(method, across, verdict):
    aft = {"at": 0, "lining": "white_metal", "lubricant": "oil"}
    project = beam(10, [aft, {"at": 10, "offset": -1e-3, "horizontal_offset": across}], density=0)
    checks = assess(project, "practice/1", method=method).checks
    (check,) = (check for check in checks if (check.rule, check.subject) == ("bearing-slope", "b1"))
    assert (check.verdict, check.actual.value) == (verdict, pytest.approx(-math.hypot(0.1, across * 100)))

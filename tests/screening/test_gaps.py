"""Leaving an input out, or choosing a rulebook with no rule for a part, hides no unsound line."""

import math

import pytest

from shaftwise.engine import Verdict
from shaftwise.engine.rules.language.expression import parsed
from tests.screening.line import objections, screened

IACS = {
    "rules": ["iacs/2026"],
    "propeller.fitting": "flanged",
    "propeller.flange_fillet_radius": "35 mm",
    "bearings.plummer.max_load": None,
}
NO_DENSITY = IACS | {"materials.steel.density": None}
PRACTICE = {"rules": ["practice/1"], "declared_weight": "5.3 t"}
CONE = {"ratio": "1:20", "large_end_diameter": "250 mm", "length": "500 mm"}
CLAMP = {"id": "flange", "kind": "clamp", "at": "5400 mm", "mass": "140 kg"}
KEY = {"length": "400 mm", "width": "56 mm", "height": "32 mm"}
KEYED = PRACTICE | {"propeller.fitting": "keyed", "propeller.key": KEY}
SLEEVE = {"diameter": "400 mm", "grip_length": "250 mm", "interference": "0.3 mm"}
BOLTS = {"count": 10, "diameter": "36 mm", "pitch_circle": "400 mm"}
WATER = {"lining": "synthetic", "lubricant": "water", "max_pressure": "0.6 MPa", "length": "900 mm"}

# name: (what the sound line has, what spoils it, the rule)
CASES = {
    "whirls, with no density": (
        NO_DENSITY,
        {"bearings.plummer": None, "shafts.inter.segments.0.length": "13 m", "bearings.motor.at": "18.4 m"},
        "first-critical-speed",
    ),
    "askew, with no density": (NO_DENSITY, {"bearings.aft.horizontal_offset": "4 mm"}, "line-is-solved"),
    "a power with no speed": (PRACTICE, {"drive.speed": None}, "rating-is-whole"),
    "askew in the forward bush": ({}, {"bearings.fwd.slope": "3 mrad"}, "journal-jams"),
    "thin bolts with no pitch circle": (
        PRACTICE | {"couplings.flange.bolts.pitch_circle": None},
        {"couplings.flange.bolts.diameter": "12 mm"},
        "bolt-plain-strength",
    ),
    "no room for nuts": ({}, {"couplings.flange.bolts.count": 34}, "bolt-proportions"),
    "a clamp that cannot grip": (
        PRACTICE | {"couplings.flange": CLAMP | {"bolts": {"count": 8, "diameter": "30 mm"}}},
        {"couplings.flange.bolts.diameter": "10 mm"},
        "clamp-plain-strength",
    ),
    "a key with no cone": (
        KEYED,
        {"propeller.key.length": "60 mm", "propeller.key.height": "12 mm"},
        "propeller-key-plain-strength",
    ),
    "too little push-up": (
        {"propeller.taper": CONE, "propeller.push_up": "6 mm"},
        {"propeller.push_up": "0.6 mm"},
        "keyless-plain-strength",
    ),
    "a cone far thinner than its shaft": (
        {"propeller.taper": CONE},
        {"propeller.taper.large_end_diameter": "190 mm"},
        "cone-proportions",
    ),
    "a cone that reaches the bearing": (
        {"propeller.taper": CONE, "propeller.hub_face": None},
        {"propeller.taper.length": "1240 mm"},
        "parts-overlap",
    ),
    "the propeller's bolts in its shaft": (
        IACS | {"propeller.flange_bolts": BOLTS},
        {"propeller.flange_bolts.pitch_circle": "260 mm"},
        "propeller-flange-plain-strength",
    ),
    "a steel liner in water": (
        {f"bearings.aft.{key}": value for key, value in WATER.items()}
        | {"shafts.tail.segments.0.liner": {"thickness": "14 mm", "material": "bronze"}},
        {"shafts.tail.segments.0.liner.material": "steel"},
        "liner-resists-water",
    ),
    "a liner that ends in the bearing": (
        {"shafts.tail.segments.0.liner": {"thickness": "14 mm", "material": "bronze", "to": "1200 mm"}},
        {"shafts.tail.segments.0.liner.to": "900 mm"},
        "parts-overlap",
    ),
    "a key longer than the boss": (KEYED, {"propeller.key.length": "700 mm"}, "propeller-key-fits"),
    "a loose sleeve with no material": (
        {"couplings.flange": CLAMP | {"kind": "shrink_fit", "sleeve": SLEEVE}},
        {"couplings.flange.sleeve.interference": "0.03 mm"},
        "shrink-fit-plain-strength",
    ),
    "a jack in the stern tube": (
        {"installation.jacks": [{"bearing": "fwd", "at": "4900 mm"}]},
        {"installation.jacks.0.at": "4300 mm"},
        "jack-outside-tube",
    ),
    "a notation that nothing judges": (
        {"vessel.alignment_notation": "none"},
        {"vessel.alignment_notation": "ESA1"},
        "notation-is-judged",
    ),
    "a gear ratio upside down": ({"drive.gear_ratio": 3}, {"drive.gear_ratio": 0.333}, "doubtful-input"),
}


@pytest.mark.parametrize("name", CASES)
def test_the_slip_is_named_and_the_sound_line_passes(project_from, name):
    sound, slip, rule = CASES[name]
    twin = screened(project_from, sound)
    assert (objections(twin), twin.verdict) == ({}, Verdict.PASS)
    assert rule in objections(screened(project_from, sound | slip))


def test_the_overhang_is_stressed_by_statics_where_the_line_cannot_be_solved(project_from):
    assessment = screened(project_from, NO_DENSITY)
    (check,) = (c for c in assessment.checks if (c.rule, c.subject) == ("bending-stress", "tail"))
    moment = 0.85 * 1700 * 9.80665 * (820 - 260)
    assert check.actual.value == pytest.approx(32 * moment / (math.pi * 250**3))


def test_a_line_bearing_that_takes_the_thrust_earns_the_factor_of_a_collar(project_from):
    def required(changes):
        checks = screened(project_from, changes).checks
        return max(c.limit.value for c in checks if c.rule == "intermediate-shaft-diameter" and c.limit)

    assert required({"bearings.plummer.axial_stiffness": "1e9 N/m"}) == pytest.approx(1.1 * required({}))


@pytest.mark.parametrize("book", ["ca-fishing/2023", "kr-recreational/2025", "boat-practice/1"])
def test_a_boat_rulebook_judges_the_shaft_inside_the_boss(project_from, book):
    def verdict(diameter):
        boat = {
            "rules": [book],
            "vessel.design_coefficient": 3,
            "materials.steel.torsional_yield_strength": "200 MPa",
            "drive": {"kind": "diesel_geared", "power": "900 kW", "speed": "240 rpm"},
            "propeller.diameter": "2.2 m",
            "shafts.tail.segments": [
                {"length": "520 mm", "diameter": diameter},
                {"length": "4880 mm", "diameter": "250 mm"},
            ],
        }
        checks = screened(project_from, boat).governing()
        return next(
            c.verdict for c in checks if (c.rule, c.subject) == ("propeller-shaft-diameter-aft", "tail")
        )

    assert (verdict("230 mm"), verdict("105 mm")) == (Verdict.PASS, Verdict.FAIL)


def test_a_span_formula_is_not_credited_with_whirling(project_from):
    coverage = screened(project_from, {"rules": ["boat-practice/1"]}).coverage
    status = {cell.topic: cell.status for cell in coverage if cell.part == "line"}
    assert (status["arrangement"], status["whirling"]) == ("judged", "screened")


def test_a_draught_that_no_condition_reaches_is_pointed_out(project_from):
    level = dict.fromkeys(("aft", "fwd", "plummer", "motor"), 0)
    table = [{"draught": "3 m", "offsets": level}, {"draught": "6 m", "offsets": level | {"motor": "-2 mm"}}]
    changes = {"hull_deflections": table, "conditions": [{"id": "light", "draught": "3 m"}]}
    (finding,) = (f for f in screened(project_from, changes).findings if f.rule == "draught-not-reached")
    assert "add a condition at 6 m" in finding.reason


def test_an_empty_list_is_not_known():
    known = parsed("known(items)")
    assert [known.evaluate(lambda _, value=value: value) for value in ((), ("one",))] == [False, True]

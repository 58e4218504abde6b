"""Bearing length, pressure and load, and when an alignment calculation is due."""

from math import pi

import pytest
from pytest import approx

from shaftwise.engine.rules.language.symbols import in_order
from tests.rulebook.societies import rule_diameter, segments

RULE_DIAMETER = rule_diameter(122)
DUE = "alignment-calculation-due"


def symbol(check, name):
    return next(step.value for step in in_order(check.steps) if step.symbol.name == name)


@pytest.mark.parametrize(
    ("lining", "lubricant", "length", "verdict", "limit"),
    [
        ("white_metal", "oil", 750, "pass", 750),
        ("white_metal", "oil", 749, "fail", 750),
        ("rubber", "oil", 780, "pass", 750),
        ("rubber", "oil", 760, "review", 2 * RULE_DIAMETER),
        ("bronze", "oil", 2000, "review", None),
        ("bronze", "grease", 1870, "fail", 4 * RULE_DIAMETER),
        ("lignum_vitae", "water", 1870, "fail", 4 * RULE_DIAMETER),
        ("reinforced_resin", "water", 1871, "pass", 4 * RULE_DIAMETER),
        ("reinforced_resin", "water", 936, "review", None),
        ("reinforced_resin", "water", 935, "fail", 4 * RULE_DIAMETER),
    ],
)
def test_length_of_the_aft_bearing(ship, judged, lining, lubricant, length, verdict, limit):
    """Propeller and shaft weigh 230.9 kN, which makes 0.6 N/mm² on a length of 770 mm."""
    ship.aft_bearing |= {"lining": lining, "lubricant": lubricant, "length": f"{length} mm"}
    check = judged("bearing-length", "iacs/2026")
    assert (check.verdict, check.limit and check.limit.value) == (verdict, limit and approx(limit))


def test_the_shorter_length_goes_by_the_worst_condition(ship, judged):
    ship.aft_bearing["length"] = "750 mm"
    ship.data["conditions"][1]["loads"] = [{"at": "666.67 mm", "force": "-100 kN"}]
    check = judged("bearing-length")
    assert (check.verdict, check.limit.value) == ("fail", approx(2 * RULE_DIAMETER))


def test_the_weight_on_the_aft_bearing_counts_cones_bores_and_liners(ship, judged):
    liner = {"thickness": "20 mm", "material": ship.material("bronze", "bronze", 350, density="8800 kg/m3")}
    ship.tail["segments"] = segments(
        (300, 470, {"end_diameter": "500 mm"}),
        (4680, 500, {"bore": "100 mm", "liner": liner | {"to": "2.3 m"}}),
    )
    ship.aft_bearing["length"] = "850 mm"
    cone = pi * 0.3 / 3 * (0.235**2 + 0.235 * 0.25 + 0.25**2)
    mass = 7850 * (cone + pi * (0.25**2 - 0.05**2) * 4.68) + 8800 * pi * (0.27**2 - 0.25**2) * 2.0
    assert symbol(judged("bearing-length"), "W") == approx(155653 + 9.80665 * mass)


def test_other_linings_go_by_the_maker_s_pressure(ship, judged):
    ship.aft_bearing["lining"] = "bronze"
    assert judged("bearing-pressure").missing == ("bearings[aft-stern].max_pressure",)
    ship.aft_bearing["max_pressure"] = "0.4 MPa"
    assert judged("bearing-pressure").verdict == "fail"


def test_an_unloaded_bearing_fails(ship, judged):
    ship.data["bearings"][2]["offset"] = "-3 mm"
    assert judged("bearing-positive-load", subject="intermediate").verdict == "fail"


def test_the_gear_bearings_difference_needs_two_of_them(ship, judged):
    aft, forward = ship.data["bearings"][3:5]
    aft["role"] = "gear"
    assert judged("gear-bearing-difference").verdict == "not_applicable"
    forward["role"] = "gear"
    assert judged("gear-bearing-difference").missing == ("drive.max_gear_bearing_difference",)
    ship.drive["max_gear_bearing_difference"] = "60 kN"
    check = judged("gear-bearing-difference")
    assert (check.verdict, check.condition) == ("fail", "cold")


def test_a_bore_steeper_than_the_shaft_fails(ship, judged):
    ship.aft_bearing["slope"] = "0.2 mrad"
    assert judged("bearing-slope", "kr/2025").verdict == "fail"


def test_when_the_korean_register_wants_an_alignment_calculation(ship, judged):
    ship.tail["segments"] = segments((4980, 399))
    assert judged(DUE, "kr/2025").holds is False
    assert judged("bearing-slope", "kr/2025").verdict == "not_applicable"
    ship.drive["kind"] = "diesel_geared"
    assert judged(DUE, "kr/2025").missing == ("drive.ahead_pinions",)
    assert judged("bearing-slope", "kr/2025").limit
    ship.drive["ahead_pinions"] = 2
    assert judged(DUE, "kr/2025").holds
    ship.drive["ahead_pinions"] = 1
    del ship.data["bearings"][1]
    assert judged(DUE, "kr/2025").holds


@pytest.mark.parametrize(
    ("diameter", "drive", "due"),
    [
        (299, {}, False),
        (300, {}, True),
        (299, {"gear_inputs": 2}, True),
        (299, {"resilient_mounts": True}, False),
    ],
)
def test_when_lloyds_register_wants_one_for_a_geared_line(ship, judged, diameter, drive, due):
    ship.drive |= {"kind": "diesel_geared", "gear_inputs": 1, "resilient_mounts": False} | drive
    ship.tail["segments"] = segments((4980, diameter))
    assert judged(DUE).holds is due


def test_a_bore_within_its_tolerance_may_spoil_the_relative_slope(ship, judged):
    ship.aft_bearing |= {"slope": "0.1 mrad", "measured_slope": "0.19 mrad"}
    rules = ("bearing-slope", "slope-boring-tolerance", "bearing-slope-as-built")
    assert [judged(rule, "kr/2025").verdict for rule in rules] == ["pass", "pass", "fail"]


def test_gap_and_sag_as_set_are_held_to_the_calculation(ship, judged):
    ship.data["installation"] = {"open_couplings": ["engine-flange"]}
    assert judged("gap-sag-tolerance", "kr/2025").verdict == "not_applicable"
    ship.engine_flange["measured_sag"] = "-1 mm"
    assert judged("gap-sag-tolerance", "kr/2025").missing == ("couplings[engine-flange].measured_gap",)
    ship.engine_flange["measured_gap"] = "0 mm"
    gap, sag = (symbol(judged("gap-sag-tolerance", "kr/2025"), name) for name in "gs")
    for error, verdict in ((0.099, "pass"), (-0.101, "fail")):
        ship.engine_flange |= {"measured_gap": f"{gap + error:.6f} mm", "measured_sag": f"{sag:.6f} mm"}
        assert judged("gap-sag-tolerance", "kr/2025").verdict == verdict


def test_an_intermediate_shaft_in_a_stern_bearing_is_pointed_out(ship, judged):
    assert judged("outboard-line-shaft").holds is None
    ship.data["bearings"][2]["role"] = "stern"
    finding = judged("outboard-line-shaft")
    assert (finding.subject, finding.holds) == ("intermediate", True)

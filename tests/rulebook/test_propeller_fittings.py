"""Tapers, keys, liners and the keyless fit."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.rulebook.complete_line import complete_ship
from tests.rulebook.societies import rule_diameter, segments

KILOGRAM_FORCE = 9.80665


@pytest.fixture
def ship(request):
    return complete_ship(getattr(request, "param", "keyless"))


def k3_row(temperature, modulus, poisson, expansion):
    """Least and most push-up, pressure and load, worked in the requirement's own kgf and mm."""
    thrust, torque = 900e3 / KILOGRAM_FORCE, 9480e6 / (124 * pi / 30) / KILOGRAM_FORCE
    half_taper, diameter, ratio = 1 / 40, 475, 2
    area, b = pi * diameter * 1000, 0.13**2 - (2.8 * half_taper) ** 2
    root = sqrt(0.13**2 + b * (2 * torque / diameter / thrust) ** 2)
    warm_pressure = 2.8 * thrust / (area * b) * (root - 2.8 * half_taper)
    per_strain = diameter / (2 * half_taper)
    per_pressure = per_strain * (((ratio**2 + 1) / (ratio**2 - 1) + poisson) / modulus + 0.71 / 21000)
    per_degree = per_strain * (expansion - 12e-6)
    least = warm_pressure * per_pressure + per_degree * (35 - temperature)
    most_pressure = 0.7 * 245 / KILOGRAM_FORCE * (ratio**2 - 1) / sqrt(3 * ratio**4 + 1)
    pressure = least / per_pressure * KILOGRAM_FORCE
    most = most_pressure * per_pressure - per_degree * temperature
    return temperature, least, most, pressure, area * pressure * (0.13 + half_taper) / 1000


@pytest.mark.parametrize(
    ("alloy", "constants"),
    [("cu1", (11000, 0.33, 17.5e-6)), ("cu4", (12000, 0.33, 17.5e-6)), ("steel", (21000, 0.29, 12e-6))],
)
def test_the_push_up_table(ship, judged, alloy, constants):
    ship.propeller["boss_alloy"] = alloy
    rows = judged("keyless-fit", "iacs/2026").table.rows
    assert list(rows) == [approx(k3_row(temperature, *constants)) for temperature in range(0, 36, 5)]


def test_the_push_up_is_held_between_the_limits_of_its_temperature(ship, judged):
    _, least, most, *_ = k3_row(20, 12000, 0.33, 17.5e-6)
    verdicts = []
    for push_up in (least - 0.01, least + 0.01, most - 0.01, most + 0.01):
        ship.propeller["push_up"] = f"{push_up} mm"
        verdicts.append(judged("keyless-push-up", "iacs/2026").verdict)
    assert verdicts == ["fail", "pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("part", "change"),
    [("propeller", {"sleeved": True}), ("segment", {"bore": "0.1 m"}), ("taper", {"ratio": 0.1})],
)
def test_a_fit_outside_the_formulas_is_left_to_the_society(ship, judged, part, change):
    parts = {
        "propeller": ship.propeller,
        "segment": ship.tail["segments"][0],
        "taper": ship.propeller["taper"],
    }
    parts[part] |= change
    assert judged("keyless-fit", "iacs/2026").verdict == "review"


@pytest.mark.parametrize(
    ("fitting", "verdict"), [("keyless", "fail"), ("keyed", "pass"), ("flanged", "not_applicable")]
)
def test_a_taper_of_one_in_ten(ship, judged, fitting, verdict):
    ship.propeller["fitting"] = fitting
    ship.propeller["taper"]["ratio"] = "1:10"
    assert judged("propeller-taper", "kr/2025").verdict == verdict


@pytest.mark.parametrize("ship", ["keyed"], indirect=True)
def test_the_key_is_sized_by_the_intermediate_shaft(ship, judged):
    """That shaft has a slot."""
    at_mid_key = 500 - (105 + 350) / 20
    least = rule_diameter(120, 590) ** 3 / (2.55 * at_mid_key) * 340 / 400
    assert judged("propeller-key-area", "kr/2025").limit.value == approx(least)


def test_a_liner_is_thicker_wherever_a_bearing_reaches_it(ship, judged):
    """The aft bearing is centred on its support point, so it ends at 1091.67 mm."""
    thick, thin = ({"liner": {"thickness": f"{wall} mm", "material": "bronze"}} for wall in (24, 17))
    at_bearing = 0.03 * rule_diameter(122) + 7.5
    for step, verdict in ((1090, "fail"), (1093, "pass")):
        ship.tail["segments"] = segments((step, 500, thick), (2000 - step, 500, thin), (2980, 500))
        check = judged("liner-thickness-at-bearing", "kr/2025")
        assert (check.verdict, check.limit.value) == (verdict, approx(at_bearing))
    check = judged("liner-thickness", "kr/2025")
    assert (check.actual.value, check.limit.value) == approx((17, 0.75 * at_bearing))

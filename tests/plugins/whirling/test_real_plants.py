"""Whirling of lines as they are built, and with the propeller's data left out."""

import math
import random

import pytest

from shaftwise.engine import Verdict, assess
from shaftwise.plugins.mechanics.vibration.bands import Range, at_corner
from shaftwise.plugins.whirling.campbell import campbell

STEEL = {"s": {"youngs_modulus": "207 GPa", "poisson_ratio": 0.3, "density": "7850 kg/m3"}}


def span(segment, length="6 m", shaft=None, **keys):
    return {
        "materials": STEEL,
        "shafts": [{"id": "a", "material": "s", "segments": [{"length": length} | segment]} | (shaft or {})],
        "bearings": [{"id": "b0", "at": 0}, {"id": "b1", "at": length}],
        "analysis": {"include": ["whirling"], "whirling": {"speeds": [0], "modes": 2}},
    } | keys


def lowest(project):
    return campbell(project).whirls[0][0].frequency


def margin(project):
    return next(check for check in assess(project, "practice/1").checks if check.rule == "whirling-margin")


def test_pipes_in_the_bore_have_mass(project_from):
    tube = {"diameter": "300 mm", "bore": "110 mm"}
    empty, full = (lowest(project_from(span(tube | more))) for more in ({}, {"bore_contents": "35 kg/m"}))
    assert full / empty == pytest.approx(math.sqrt(480.3 / 515.3), rel=2e-4)


def test_a_flexible_coupling_has_its_angular_stiffness(project_from):
    """A mass at mid-span of a light, stiff shaft rests on the coupling alone: k = 16·kθ/L²."""
    flex = {"id": "c", "kind": "elastic", "at": "1 m", "mass": "50 kg", "angular_stiffness": "1 kN*m/rad"}
    light = {"s": STEEL["s"] | {"density": 0}}
    project = project_from(span({"diameter": "300 mm"}, "2 m", couplings=[flex], materials=light))
    assert lowest(project) == pytest.approx(math.sqrt(16 * 1e3 / 2**2 / 50), rel=1e-4)


@pytest.mark.parametrize(("fast", "drive"), [(False, {"speed": "2000 rpm"}), (True, {"speed": "1000 rpm"})])
def test_a_drive_shaft_is_judged_without_a_propeller_at_its_own_speed(project_from, fast, drive):
    shaft = {"role": "intermediate", "at_engine_speed": fast}
    check = margin(
        project_from(span({"diameter": "40 mm"}, "1.25 m", shaft, drive=drive | {"gear_ratio": 2}))
    )
    pinned = (math.pi / 1.25) ** 2 * 0.04 / 4 * math.sqrt(207e9 / 7850) * 30 / math.pi
    assert check.verdict is Verdict.PASS
    assert 1 + check.actual.value / 100 == pytest.approx(pinned / 2000, rel=3e-3)


def test_a_line_of_unknown_roles_still_needs_its_propeller(project_from):
    assert margin(project_from(span({"diameter": "40 mm"}, "1 m", drive={"speed": "9 rpm"}))).missing == (
        "propeller",
    )


def boat(rpm):
    propeller = {"at": 0, "mass": "30 kg", "diameter": "0.6 m", "blades": 3}
    bearings = [{"id": "strut", "at": "0.15 m"}, {"id": "gear", "at": "1.5 m"}]
    drive = {"power": "50 kW", "speed": f"{rpm} rpm"}
    return span({"diameter": "60 mm"}, "1.5 m", propeller=propeller, bearings=bearings, drive=drive)


def test_a_band_decides_only_where_all_of_it_agrees(project_from):
    assert margin(project_from(boat(200))).verdict is Verdict.PASS
    check = margin(project_from(boat(700)))
    assert check.verdict is Verdict.INCOMPLETE
    assert "propeller.entrained_mass" in check.missing


def test_any_propeller_within_the_ranges_has_its_criticals_within_the_bands(project_from):
    project = project_from(boat(700))
    diagram, chance = assess(project, []).results.result("whirling").detail, random.Random(0)
    bands = {(band.critical.order, band.critical.whirl.branch): band for band in diagram.bands}
    for _ in range(4):
        values = {name: chance.uniform(*ends) for name, ends in diagram.ranges.items()}
        values["diametral_inertia"] = values["polar_inertia"] * chance.uniform(0.5, 0.7)
        trial = at_corner(project, {name: Range(value, value) for name, value in values.items()}, ())
        for speed, order, whirl in campbell(trial.vary({"bearings[gear].role": "thrust"})).criticals[:4]:
            band = bands[order, whirl.branch]
            assert band.lowest <= speed and (speed <= band.highest or band.is_open)

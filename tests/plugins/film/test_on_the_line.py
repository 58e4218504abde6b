"""The films together with the shaft line."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.data import reference
from tests.plugins.film.ships import bulk_carrier, calculations

WEIGHT = 559_894.25  # N, the sum of the separate solver's reactions at rest


@pytest.fixture
def results(project_from):
    return lambda ship, method=None: calculations(project_from(ship), method)


@pytest.fixture
def rows(results):
    return lambda ship, method=None: results(ship, method).output("film", "bearings")


def column(rows, name):
    return np.array([row[name] for row in rows])


@pytest.mark.parametrize("case", reference("film-bulk-carrier")["cases"], ids=lambda case: case["name"])
def test_the_bulk_carrier_agrees_with_a_separate_solver(case, results):
    second = {"double_slope": {"knee": "0.5 m", "aft_slope": "0.4 mrad"}} if "double_slope" in case else {}
    found = results(
        bulk_carrier(case["speed_rpm"], case["films"], case["slope"], case["propeller_moment"][0], **second)
    )
    (condition,) = found.data("film")["conditions"]
    aft, forward, *others = bearings = condition["bearings"]
    assert condition["speed"] == approx(case["speed_rpm"] * math.pi / 30)
    assert column(bearings, "reaction") == approx(case["reactions_up"], abs=500)
    assert column(bearings, "horizontal_reaction") == approx(case["reactions_starboard"], abs=500)
    assert aft["least_film"] == approx(case["min_film"], rel=0.01)
    assert aft["peak_pressure"] == approx(case["peak_pressure"], rel=0.02)
    assert [aft["least_film_at"], aft["support_point"]] == approx(
        [case["x_min_film"], case["support_point"]], abs=0.002
    )
    ends = [case["journal_in_bore_aft_end"], case["journal_in_bore_forward_end"]]
    assert np.array(aft["journal_ends"]) == approx(np.array(ends), abs=2e-6)
    assert (forward["least_film"] or 0) == approx(case.get("forward_bearing_min_film", 0), rel=0.01)
    assert {(row["least_film"], row["peak_pressure"]) for row in others} == {(None, None)}
    if "speed_rpm_for_30_um" in case:
        assert condition["lowest_speed"]["rpm"] == approx(case["speed_rpm_for_30_um"], rel=0.01)
    line = found.result("film").detail
    running = line.running("running")
    tip = line.held(running.carried).state("running", running.solved.heights, np.zeros(1)).deflection
    assert tip == approx(case["propeller_deflection"][0], abs=2e-6)


def test_reversing_the_rotation_mirrors_the_side_forces(results):
    def bearings(rotation, side):
        ship = bulk_carrier(60, stiffness="4e9 N/m", horizontal_offset=f"{0.05 * side} mm")
        ship["propeller"]["rotation"] = rotation
        ship["conditions"][2]["loads"] = [{"at": "0 m", "force": f"{20 * side} kN", "plane": "horizontal"}]
        return results(ship).data("film")["conditions"][0]["bearings"]

    one, other = bearings("clockwise", 1), bearings("anticlockwise", -1)
    assert column(one, "horizontal_reaction").sum() == approx(-20e3)
    assert column(other, "horizontal_reaction") == approx(-column(one, "horizontal_reaction"))
    assert column(other, "reaction") == approx(column(one, "reaction"))
    mirror = np.outer([1, 1, -1, -1], [1, 1, -1, -1])
    assert np.array(other[0]["stiffness"]) == approx(mirror * one[0]["stiffness"])


def test_a_flexible_seat_is_a_rigid_one_moved_by_its_load(rows):
    flexible = rows(bulk_carrier(30, stiffness="1e9 N/m", horizontal_stiffness="2e8 N/m"))
    up, across = -flexible[0]["reaction"] / 1e9, -flexible[0]["horizontal_reaction"] / 2e8
    moved = rows(bulk_carrier(30, offset=f"{up} m", horizontal_offset=f"{across} m"))
    assert column(moved, "reaction") == approx(column(flexible, "reaction"), abs=1)
    assert moved[0]["least_film"] == approx(flexible[0]["least_film"], rel=1e-4)


def test_a_bearing_that_lifts_off_is_one_that_is_not_there(rows):
    ship = bulk_carrier(films=["aft-stern"], moment=219e3) | {"analysis": {"lift_off": True}}
    without = rows(ship | {"bearings": [b for b in ship["bearings"] if b["id"] != "fwd-stern"]})
    ship["bearings"][1] |= {"offset": "-2 mm", "horizontal_stiffness": "1 N/m"}
    lifted = rows(ship)
    assert lifted.pop(1)["reaction"] == 0
    assert column(lifted, "reaction") == approx(column(without, "reaction"), abs=1)


def test_both_beam_solvers_give_the_same_film(rows):
    ship = bulk_carrier(30) | {"analysis": {"shear_deformation": True}}
    by_elements, by_moments = rows(ship, "fem"), rows(ship, "tmem")
    assert by_moments[0]["least_film"] == approx(by_elements[0]["least_film"], rel=1e-4)


def test_contact_is_a_result(results):
    found = results(bulk_carrier(5, ["aft-stern"], slope=0))
    (condition,) = found.data("film")["conditions"]
    aft = condition["bearings"][0]
    assert (aft["contact"], aft["least_film"], aft["peak_pressure"]) == (True, 0.0, None)
    assert column(condition["bearings"], "reaction").sum() == approx(WEIGHT)
    assert condition["lowest_speed"]["rpm"] == approx(24.29, rel=0.01)


@pytest.mark.parametrize(("film", "rpm"), [("10 um", 14.3), ("3 um", 9.4)])
def test_the_lowest_speed_is_for_the_stated_film(film, rpm, results):
    """The speeds are the separate solver's."""
    ship = bulk_carrier(30, ["aft-stern"], slope=0) | {"analysis": {"film": {"speed_for": film}}}
    (row,) = results(ship).output("film", "lowest_speeds")
    assert row["speed"] * 30 / math.pi == approx(rpm, rel=0.01)


def test_a_film_on_the_top_shell_is_as_accurate_as_one_on_the_bottom(rows):
    def line(sign):
        bearing = {"length": "0.4 m", "clearance": "0.5 mm", "lining": "white_metal", "lubricant": "oil"}
        return {
            "materials": {"steel": {"youngs_modulus": "207 GPa", "density": "1e-6 kg/m3"}},
            "shafts": [
                {"id": "s", "material": "steel", "segments": [{"length": "3 m", "diameter": "0.3 m"}]}
            ],
            "bearings": [{"id": "a", "at": "0.5 m", **bearing}, {"id": "b", "at": "2.5 m", **bearing}],
            "loads": [{"at": "1.2 m", "force": f"{sign * 100} kN"}],
            "conditions": [{"id": "running", "speed": "100 rpm"}],
            "lubrication": {"viscosity": "0.05 Pa*s"},
        }

    assert column(rows(line(1)), "least_film") == approx(column(rows(line(-1)), "least_film"), rel=0.01)


def random_line(random):
    diameter, count = random.uniform(0.1, 0.7), random.integers(2, 6)
    places = diameter * (1.6 + np.cumsum([0, *random.uniform(6, 16, count - 1)]))
    bearings = []
    for number, at in enumerate(places):
        bearing = {"id": f"b{number}", "at": f"{at} m", "offset": f"{random.normal() * diameter * 4e-4} m"}
        bearing |= {"stiffness": f"{10 ** random.uniform(8, 10)} N/m"} if random.random() < 0.5 else {}
        if number == 0 or random.random() < 0.7:
            bearing |= {
                "lining": "white_metal",
                "lubricant": "oil",
                "length": f"{diameter * random.uniform(0.5, 2.2)} m",
                "clearance": f"{diameter * random.uniform(1e-3, 2.5e-3)} m",
                "slope": f"{random.normal() * 2e-4} rad",
                "grooves": f"{random.choice([0, 20, 40])} deg",
            }
        bearings.append(bearing)
    length, weight = places[-1] + 2 * diameter, 1.2e6 * diameter**3
    loads = [
        {"at": "0 m", "force": f"{-weight} N", "moment": f"{random.normal() * weight * diameter} N*m"},
        {"at": "0 m", "force": f"{random.normal() * weight / 4} N", "plane": "horizontal"},
    ]
    ship = {
        "materials": {"steel": {"youngs_modulus": "207 GPa", "density": "7850 kg/m3"}},
        "shafts": [
            {
                "id": "s",
                "material": "steel",
                "segments": [{"length": f"{length} m", "diameter": f"{diameter} m"}],
            }
        ],
        "bearings": bearings,
        "conditions": [{"id": "running", "speed": f"{10 ** random.uniform(0.9, 2.7)} rpm", "loads": loads}],
        "lubrication": {"viscosity": f"{random.uniform(0.03, 0.2)} Pa*s"},
    }
    return ship, weight + 7850 * 9.80665 * math.pi / 4 * diameter**2 * length


def test_random_lines_converge_or_report_contact(results):
    random, touching = np.random.default_rng(18), []
    for _ in range(14):
        ship, weight = random_line(random)
        running = results(ship).result("film").detail.running("running")
        assert running.reactions[0].sum() == approx(weight, rel=1e-6)
        for each in running.carried:
            film = running.films[each.bearing.id]
            assert film.forces.sum(axis=1) == approx(running.reactions[:, each.index], abs=1e-4 * weight)
            assert film.thickness.min() > 0 and film.pressure.min() >= 0
        touching.append(bool(running.touching))
    assert set(touching) == {True, False}

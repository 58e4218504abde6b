"""Seats with a mass, stiffness by speed, and oil films."""

import math

import numpy as np
import pytest
from numpy.polynomial import Polynomial
from pytest import approx

from shaftwise.engine import InputError, Verdict, assess
from shaftwise.engine.engine import default_engine
from shaftwise.plugins.mechanics.journals import FilmCoefficients, FilmsBySpeed
from shaftwise.plugins.whirling.campbell import campbell
from tests.plugins.film.ships import bulk_carrier

DISC = 100.0
SHAFT = 48 * 200e9 * math.pi / 64 * 0.05**4  # N/m at the middle of a metre


def jeffcott(bearing, speeds=("0 rpm",), polar=0.0, **more):
    """A disc in the middle of a shaft without mass or shear, on two like bearings."""
    material = {"youngs_modulus": "200 GPa", "shear_modulus": "1e9 GPa", "density": "1e-6 kg/m3"}
    inertias = {"polar_inertia": f"{polar} kg*m2", "diametral_inertia": f"{polar / 2} kg*m2"}
    return {
        "materials": {"m": material},
        "shafts": [{"id": "s", "material": "m", "segments": [{"length": "1.2 m", "diameter": "50 mm"}]}],
        "masses": [{"at": "0.45 m" if polar else "0.6 m", "mass": f"{DISC} kg", **inertias}],
        "bearings": [{"id": "a", "at": "0.1 m", **bearing}, {"id": "b", "at": "1.1 m", **bearing}],
        "analysis": {"whirling": {"speeds": list(speeds), "modes": 4 if polar else 2}},
        **more,
    }


def test_a_seat_with_a_mass_adds_a_mode(project_from):
    ship = jeffcott({"stiffness": "2e6 N/m", "mass": "30 kg", "seating": {"stiffness": "5e6 N/m"}})
    ship["analysis"]["whirling"]["modes"] = 6
    upper = 1 / (1 / SHAFT + 1 / 4e6)
    together = (Polynomial([upper, -DISC]) * Polynomial([upper + 1e7, -60]) - upper**2).roots()
    expected = np.sqrt(sorted([*together, 5e6 / 30])).repeat(2)
    diagram = campbell(project_from(ship))
    assert [whirl.frequency for whirl in diagram.whirls[0]] == approx(expected, rel=1e-4)
    assert diagram.criticals[0].speed == approx(expected[0], rel=1e-4)


def test_a_mass_without_a_seat_rides_on_the_bearing(project_from):
    on_the_shaft = jeffcott({"stiffness": "2e6 N/m"}, ["3000 rpm"], polar=4)
    on_the_shaft["masses"] += [{"at": at, "mass": "30 kg"} for at in ("0.1 m", "1.1 m")]
    expected = campbell(project_from(on_the_shaft))
    found = campbell(project_from(jeffcott({"stiffness": "2e6 N/m", "mass": "30 kg"}, ["3000 rpm"], polar=4)))
    for ours, theirs in zip(found.whirls[0], expected.whirls[0], strict=True):
        assert (ours.frequency, ours.direction) == (approx(theirs.frequency, rel=3e-4), theirs.direction)
    assert [each.speed for each in found.criticals] == approx([c.speed for c in expected.criticals], rel=3e-4)


def test_a_seat_is_in_series_with_its_bearing_at_rest_too(project_from):
    project = project_from(jeffcott({"stiffness": "2e6 N/m", "seating": {"stiffness": "2e6 N/m"}}))
    assert campbell(project).whirls[0][0].frequency == approx(
        (DISC * (1 / SHAFT + 1 / 2e6)) ** -0.5, rel=1e-4
    )
    sunk = assess(project, []).data("alignment")["conditions"][0]["bearings"][0]["deflection"]
    assert sunk == approx(-DISC * 9.80665 / 2 / 1e6)


TABLE = [{"speed": "400 rad/s", "stiffness": "5e6 N/m"}, {"speed": "0 rpm", "stiffness": "1e6 N/m"}]


@pytest.mark.parametrize("key", ["stiffness", "stiffness_by_speed"])
def test_a_critical_has_the_stiffness_of_its_own_speed(key, project_from):
    both = Polynomial([2e6, 2e4])
    (expected,) = (
        root.real
        for root in (DISC * (SHAFT + both) * Polynomial([0, 0, 1]) - SHAFT * both).roots()
        if root.real > 0
    )
    diagram = campbell(project_from(jeffcott({key: TABLE}, ["0 rpm", "500 rad/s"])))
    assert diagram.criticals[0].speed == approx(expected, rel=1e-4)
    at_the_ends = [(DISC * (1 / SHAFT + 1 / k)) ** -0.5 for k in (2e6, 1e7)]
    assert [whirls[0].frequency for whirls in diagram.whirls] == approx(at_the_ends, rel=1e-4)


def test_a_table_of_vertical_values_leaves_the_horizontal_stiffness(project_from):
    bearing = {"stiffness_by_speed": TABLE, "horizontal_stiffness": "2e5 N/m"}
    diagram = campbell(project_from(jeffcott(bearing, ["0 rpm", "500 rad/s"])))
    sideways = (DISC * (1 / SHAFT + 1 / 4e5)) ** -0.5
    assert [whirls[0].frequency for whirls in diagram.whirls] == approx([sideways] * 2, rel=1e-4)


def test_a_speed_may_be_in_the_table_only_once(project_from):
    with pytest.raises(InputError, match="given twice"):
        project_from(jeffcott({"stiffness": TABLE + TABLE[:1]}))


def point_films(stiffness, damping, speeds):
    """Films that act at the middle of their journals, with the cross-coupling of half-speed whirl."""
    middle = np.diag([0.0, 1.0, 0.0])

    def film(at, speed):
        coupled = [[stiffness, damping * speed / 2], [-damping * speed / 2, stiffness]]
        points = at + np.array([-0.02, 0.0, 0.02])
        return FilmCoefficients(points, np.kron(coupled, middle), np.kron(damping * np.eye(2), middle))

    return FilmsBySpeed(speeds, {n: [film(at, s) for s in speeds] for n, at in (("a", 0.1), ("b", 1.1))})


def test_a_film_damps_the_rotor_and_drives_its_forward_whirl(project_from):
    """In complex coordinates a film is k + c·(λ − iΩ/2), and it lets go at twice the undamped frequency."""
    stiffness, damping, speed = 2e6, 4e3, 100.0
    films = point_films(stiffness, damping, np.geomspace(25, 400, 41).tolist())
    diagram = campbell(project_from(jeffcott({}, [f"{speed} rad/s", "400 rad/s"])), films)
    both = 2 * Polynomial([stiffness - 0.5j * damping * speed, damping])
    roots = (Polynomial([0, 0, DISC]) * (SHAFT + both) + SHAFT * both).roots()
    found = {whirl.direction: whirl for whirl in diagram.whirls[0]}
    for direction, root in (("forward", max(roots, key=np.imag)), ("backward", min(roots, key=np.imag))):
        assert found[direction].frequency == approx(abs(root.imag), rel=1e-4)
        assert found[direction].damping_ratio == approx(-root.real / abs(root), rel=1e-3)
    undamped = (DISC * (1 / SHAFT + 1 / (2 * stiffness))) ** -0.5
    assert 2 * undamped < diagram.unstable_from < 2 * undamped + 400 / 26


def whirling_ship(rpm=124, **aft):
    ship = bulk_carrier(rpm, films=["aft-stern"], **aft)
    water = {"entrained_mass": "3000 kg", "entrained_diametral_inertia": "8000 kg*m2"}
    ship["propeller"] |= {"diametral_inertia": "11000 kg*m2", **water}
    ship["bearings"][3]["axial_stiffness"] = "2e9 N/m"
    return ship | {"analysis": {"include": ["whirling"], "whirling": {"speeds": ["124 rpm"], "modes": 2}}}


def margin(project):
    (check,) = default_engine().assess(project, only=lambda rule: rule.id == "whirling-margin").checks
    return check


def test_a_stern_bearing_is_far_stiffer_than_its_film_stiffness_says(project_from):
    """At blade rate Ω·C is twenty times K, and clamps the journal. A spring would be below a rigid point."""
    on_film = assess(project_from(whirling_ship()), []).data("whirling")["criticals"][0]
    on_a_point = campbell(project_from(whirling_ship(rpm=None))).criticals[0]
    assert on_film["excitation"] == on_a_point.order.source == "blade"
    assert on_film["rpm"] > on_a_point.speed * 30 / math.pi
    assert 0.01 < on_film["damping_ratio"] < 0.71


def test_supports_that_are_not_known_at_the_rated_speed_give_no_pass(project_from):
    slow = [{"speed": "10 rpm", "stiffness": "3e9 N/m"}, {"speed": "60 rpm", "stiffness": "4e9 N/m"}]
    check = margin(project_from(whirling_ship(rpm=None, stiffness=slow)))
    assert check.verdict is Verdict.REVIEW and "leaves out the rated speed" in check.reason
    slipped = [slow[0], {"speed": "150 rpm", "stiffness": "4e12 N/m"}]
    assert "too far apart" in margin(project_from(whirling_ship(rpm=None, stiffness=slipped))).reason
    check = margin(project_from(whirling_ship(slope=3e-3)))
    assert check.verdict is Verdict.REVIEW and "touches" in check.reason
    check = margin(
        project_from({key: value for key, value in whirling_ship().items() if key != "lubrication"})
    )
    assert check.missing == ("lubrication.viscosity",)

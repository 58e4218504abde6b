"""The Reynolds solver against closed forms, published tables and a separate solver."""

import math

import numpy as np
import pytest
from pytest import approx

from shaftwise.plugins.film.solvers.grid import Cells, Grid, crowded
from shaftwise.plugins.film.solvers.reynolds import Bore, Film
from tests.data import reference
from tests.plugins.film.bearings import CLEARANCE, RADIUS, VISCOSITY, stern_bore, straight, under_load

ALIGNED, MISALIGNED = reference("film-aligned"), reference("film-misaligned")
RPM = math.pi / 30


def full_bearing(length_ratio, eccentricity, round_it=160, along=24):
    """Fed at the widest gap, which is put at the top. Without a ratio, the middle of a very long bearing."""
    steps = np.linspace(-1, 1, round_it + 1)[:-1]
    angle = math.pi * (1 + np.sinh(2 * steps) / math.sinh(2))
    length = 2 * RADIUS * (length_ratio or 1e4)
    grid = Grid(angle, np.arange(round_it) == 0, crowded(0.0, length, along if length_ratio else 2))
    journal = np.outer([-eccentricity * CLEARANCE, 0.0], np.ones_like(grid.x))
    start = (grid.angle[:, None] < math.pi + 1.2 * (1 - eccentricity) + 0.1) & ~grid.fed[:, None]
    film = Film(Bore(RADIUS, CLEARANCE, VISCOSITY, grid), math.tau, journal, start.repeat(len(grid.x) - 2, 1))
    force = film.forces.sum(axis=1) / (length if length_ratio else grid.cell_length[1])
    mean = math.hypot(*force) / (2 * RADIUS)
    sommerfeld = (RADIUS / CLEARANCE) ** 2 * VISCOSITY / mean
    return sommerfeld, math.degrees(math.atan2(-force[1], force[0])), mean / film.peak_pressure, film


@pytest.mark.parametrize(("ratio", "eccentricity", "computed", "published"), ALIGNED["full"])
def test_a_full_bearing_follows_raimondi_and_boyd(ratio, eccentricity, computed, published):
    number, attitude, pressures, _ = full_bearing(ratio, eccentricity)
    assert [number, pressures] == approx(computed[::2], rel=0.005)
    assert attitude == approx(computed[1], abs=0.1)
    if published:
        assert number == approx(published[0], rel=0.015 if eccentricity <= 0.9 else 0.04)
        assert attitude == approx(published[1], abs=0.7)
        assert pressures == approx(published[2], rel=0.03 if eccentricity <= 0.9 else 0.07)


@pytest.mark.parametrize(("eccentricity", "number", "attitude", "rupture"), ALIGNED["long"])
def test_the_limits_of_a_long_and_a_short_bearing(eccentricity, number, attitude, rupture):
    *found, _, film = full_bearing(None, eccentricity, round_it=2000)
    assert found == approx([number, attitude], rel=0.001)
    last = np.flatnonzero(film.pressure[:, 1])[-1]
    assert math.degrees(film.bore.grid.angle[last + 1]) == approx(rupture, rel=0.001)

    rest = 1 - eccentricity**2
    short = rest**2 / (math.pi * eccentricity * math.sqrt(math.pi**2 * rest + 16 * eccentricity**2))
    angle = math.degrees(math.atan(math.pi * math.sqrt(rest) / (4 * eccentricity)))
    found = full_bearing(1 / 64, eccentricity, round_it=240, along=48)
    assert [found[0] / 64**2, found[1]] == approx([short, angle], rel=0.005)


@pytest.mark.parametrize(("number", "computed", "published"), ALIGNED["grooved"])
def test_stiffness_and_damping_with_two_grooves(number, computed, published):
    bore, speed = stern_bore(length=RADIUS, cells=Cells(128, 32, 32)), math.tau
    load = (RADIUS / CLEARANCE) ** 2 * VISCOSITY / number * 2 * RADIUS**2
    film = under_load(bore, speed, load)
    stiffness, damping = (matrix * CLEARANCE / load for matrix in film.coefficients(straight(bore)[:1]))
    down, onward = -film.journal[:, 0] / CLEARANCE
    found = [math.hypot(down, onward), math.degrees(math.atan2(onward, down)), *stiffness.ravel()]
    found += (speed * damping).ravel()[[0, 1, 3]].tolist()
    assert found == approx(computed, rel=0.02, abs=0.02)
    assert found == approx(published, rel=0.06, abs=0.05)


def near(found, expected, share=0.01):
    return np.linalg.norm(np.subtract(found, expected)) <= share * np.linalg.norm(expected)


@pytest.mark.parametrize("case", MISALIGNED["given_position"])
def test_a_tilted_journal_at_a_given_place(case):
    bore = stern_bore()
    film = Film(bore, case["speed_rpm"] * RPM, np.array([case["position"], case["tilt"]]).T @ straight(bore))
    force, moment = straight(bore) @ film.forces.T
    assert near(force, case["force"]) and near(moment, case["moment"])
    assert film.thickness.min() == approx(case["min_film"], rel=0.01)
    assert film.thickness.argmin() == 0
    assert film.peak_pressure == approx(case["peak_pressure"], rel=0.02)


@pytest.mark.parametrize("case", MISALIGNED["given_load"])
def test_a_tilted_journal_under_a_given_load(case):
    bore = stern_bore()
    film = under_load(bore, case["speed_rpm"] * RPM, -case["load"][0], case["tilt"])
    assert near(film.journal[:, [0, -1]].mean(axis=1), case["position"])
    assert film.thickness.min() == approx(case["min_film"], rel=0.01)
    assert film.peak_pressure == approx(case["peak_pressure"], rel=0.02)
    if "moment" in case:
        assert near(film.forces @ straight(bore)[1], case["moment"])
    for found, name in zip(film.coefficients(straight(bore)), ("stiffness", "damping"), strict=True):
        assert found == approx(np.array(case[name]), abs=0.02 * np.abs(case[name]).max())


@pytest.mark.parametrize("groove", [0, 20])
def test_stiffness_is_the_slope_of_the_force_and_damping_is_positive_definite(groove):
    bore, random = stern_bore(groove=groove), np.random.default_rng(18)
    shapes = straight(bore)
    for place in random.uniform(-1.7e-4, 1.7e-4, (5, 2, 2)):
        stiffness, damping = Film(bore, 10.0, place @ shapes).coefficients(shapes)
        nudge = random.normal(size=(2, 2)) * 1e-11
        more, less = (Film(bore, 10.0, (place + step) @ shapes).forces @ shapes.T for step in (nudge, -nudge))
        assert near((less - more).ravel() / 2, stiffness @ nudge.ravel(), 1e-4)
        assert damping == approx(damping.T, abs=1e-9 * damping.max())
        assert np.linalg.eigvalsh(damping).min() > 0


def test_a_bore_without_grooves_is_the_same_all_round():
    bore = stern_bore(groove=0, cells=Cells(80, 80, 12))
    sizes = []
    for angle in (0.0, 1.3, 3.4, 4.6):
        journal = 0.6 * CLEARANCE * np.outer([math.cos(angle), math.sin(angle)], straight(bore)[0])
        sizes.append(np.linalg.norm(Film(bore, 10.0, journal).forces.sum(axis=1)))
    assert sizes == approx([sizes[0]] * 4, rel=0.003)


@pytest.mark.parametrize("groove", [0, 20])
def test_a_centred_journal_has_petroffs_friction(groove):
    bore = stern_bore(groove=groove)
    film = Film(bore, 13.0, np.zeros((2, len(bore.grid.x))))
    whole = math.tau * VISCOSITY * 13.0**2 * RADIUS**3 / CLEARANCE
    assert (film.friction_loss, film.peak_pressure) == approx((whole * (1 - groove / 180), 0.0))


def test_a_loaded_journal_adds_the_friction_of_its_attitude():
    """Petroff's torque ÷ √(1 − ε²), and half the moment of the load about the bore's centre."""
    *_, film = full_bearing(1, 0.6)
    petroff = math.tau * VISCOSITY * math.tau * RADIUS**3 * 2 * RADIUS / CLEARANCE
    torque = petroff / 0.8 + 0.6 * CLEARANCE * abs(film.forces[1].sum()) / 2
    assert film.friction_loss == approx(torque * math.tau, rel=0.001)

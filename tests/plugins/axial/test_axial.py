"""Axial vibration against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from shaftwise.engine import InputError, MissingInput
from tests.plugins.whirling.rotors import (
    DENSITY,
    E,
    angular,
    bearing,
    bulk_carrier,
    calculated,
    disc,
    rotor,
    segment,
)

AREA = math.pi / 4 * 0.1**2
WAVE_SPEED = math.sqrt(E / DENSITY)


@pytest.fixture
def axial(project_from):
    return lambda data: calculated(project_from(data)).results.data("axial")


def rod(segments, stiffness=1e9, at=10, **more):
    return rotor(segments, [bearing(at, role="thrust", axial_stiffness=f"{stiffness} N/m")], **more)


def roots(function, top, count):
    grid = np.linspace(1e-3, top, 20000)
    changes = np.flatnonzero(np.diff(np.sign(function(grid))))[:count]
    return np.array([brentq(function, grid[index], grid[index + 1]) for index in changes])


def mass_rod_spring(mass, stiffness, count=3, housing=0.0, mass_per_length=DENSITY * AREA):
    """A 10 m rod with a mass at one end and a spring at the other, in rad/s."""

    def force_left_over(omega):
        wave = omega * math.sqrt(mass_per_length / (E * AREA))
        tilt = mass * omega**2 / (E * AREA * wave)
        shift = np.cos(10 * wave) - tilt * np.sin(10 * wave)
        strain = -wave * (np.sin(10 * wave) + tilt * np.cos(10 * wave))
        return E * AREA * strain + (stiffness - housing * omega**2) * shift

    return roots(force_left_over, (count + 1) * math.pi * WAVE_SPEED / 10, count)


@pytest.mark.parametrize("stiffness", [1e6, 1e9, 1e14, 1e20])
def test_a_mass_on_a_rod_on_a_spring(axial, stiffness):
    found = axial(rod([segment(10)], stiffness, masses=[disc(0, 900)]))
    assert angular(found) == approx(mass_rod_spring(900, stiffness), rel=1e-5)


def test_a_rod_on_a_rigid_bearing_has_quarter_waves(project_from):
    data = rod([segment(10)], 1e20) | {"analysis": {"axial": {"modes": 12}}}
    assessment = calculated(project_from(data))
    waves = (np.arange(12) + 0.5) * math.pi / 10
    assert angular(assessment.results.data("axial")) == approx(waves * WAVE_SPEED, rel=1e-5)
    (chart,) = [block for block in assessment.sections("axial")[0].blocks if hasattr(block, "series")]
    for wave, series in zip(waves, chart.series, strict=False):
        assert np.abs(series.y) == approx(np.abs(np.cos(wave * np.array(series.x))), abs=1e-3)


def test_water_liner_and_housing_add_their_mass(axial):
    wet = {"at": 0, "mass": "600 kg", "entrained_axial_mass": "300 kg", "blades": 5}
    data = rod([segment(10, liner={"thickness": "10 mm", "material": "steel"})], propeller=wet)
    data["bearings"][0]["axial_mass"] = "200 kg"
    exact = mass_rod_spring(900, 1e9, housing=200, mass_per_length=DENSITY * AREA * 1.2**2)
    found = axial(data)
    assert angular(found) == approx(exact, rel=1e-5)
    assert [critical["rpm"] for critical in found["criticals"]] == approx(exact / 5 * 30 / math.pi, rel=1e-5)


def test_every_critical_in_range_is_listed_however_few_modes_are_asked_for(axial):
    data = rod([segment(10)], propeller={"at": 0, "mass": "900 kg", "blades": 5}, drive={"speed": "9000 rpm"})
    data["analysis"] = {"axial": {"modes": 1, "orders": [10]}}
    exact = mass_rod_spring(900, 1e9, 12) / 10 * 30 / math.pi
    found = [critical["rpm"] for critical in axial(data)["criticals"] if critical["order"] == 10]
    assert found == approx(exact[: np.sum(exact < 1.3 * 9000) + 1], rel=1e-4)


def test_a_cone_fixed_at_its_thick_end(axial):
    """u = sin(k·(R − r))/r from the apex, with no strain at the thin end r = 10 m."""
    waves = roots(lambda k: 10 * k * np.cos(10 * k) + np.sin(10 * k), 2, 3)
    assert angular(axial(rod([segment(10, end_diameter="0.2 m")], 1e20))) == approx(
        waves * WAVE_SPEED, rel=1e-4
    )


@pytest.mark.parametrize("lengths", [[1e-5, 10 - 1e-5], [0.005] * 2000])
def test_tiny_and_many_segments_give_the_plain_rod(axial, lengths):
    found = axial(rod([segment(length) for length in lengths], masses=[disc(0, 900)]))
    assert angular(found) == approx(mass_rod_spring(900, 1e9), rel=1e-5)


def joint(at, **stiffness):
    return [{"id": "joint", "kind": "elastic", "at": f"{at} m", "mass": 0, **stiffness}]


def test_a_flexible_coupling_is_a_spring_and_a_massless_rod_has_one_mode(axial):
    data = rod([segment(10)], density=0, masses=[disc(0, 900)], couplings=joint(4, axial_stiffness="2e8 N/m"))
    assert angular(axial(data)) == approx([(900 * (1 / 1e9 + 1 / 2e8 + 10 / (E * AREA))) ** -0.5])


def test_a_sliding_coupling_leaves_out_what_lies_beyond_it(axial):
    data = rod([segment(14)], masses=[disc(0, 900), disc(13, 5000)], couplings=joint(10, axial_stiffness=0))
    assert angular(axial(data)) == approx(mass_rod_spring(900, 1e9), rel=1e-4)
    data |= {"propeller": {"at": 0, "mass": "1 t"}, "couplings": joint(4, axial_stiffness=0)}
    with pytest.raises(InputError, match="parts the propeller from the thrust bearing"):
        axial(data)


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"bearings": [bearing(10, role="thrust")]}, "bearings[at-10].axial_stiffness"),
        ({"bearings": [bearing(10)]}, "bearings[the thrust bearing].axial_stiffness"),
        ({"couplings": joint(4)}, "couplings[joint].axial_stiffness"),
    ],
)
def test_a_missing_stiffness_is_named(axial, change, key):
    with pytest.raises(MissingInput) as missing:
        axial(rod([segment(10)]) | change)
    assert missing.value.keys == (key,)


def test_the_command_warns_of_missing_water(shaftwise, project_file):
    data = bulk_carrier()
    wet = shaftwise("calc", "axial", project_file(data), "--json")
    del data["propeller"]["entrained_axial_mass"]
    dry = shaftwise("calc", "axial", project_file(data), "--json")
    assert set(wet.json) == {"modes", "criticals"}
    assert "entrained_axial_mass" in dry.err
    assert "entrained_axial_mass" not in wet.err
    assert angular(dry.json)[0] > angular(wet.json)[0]

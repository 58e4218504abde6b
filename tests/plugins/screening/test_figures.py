"""The screening figures against closed forms for a uniform steel bar of 100 mm."""

import math

import pytest

from shaftwise.engine import assess

E, DENSITY, D, GRAVITY = 207e9, 7850, 0.1, 9.80665
AREA, SECOND_MOMENT = math.pi / 4 * D**2, math.pi / 64 * D**4
BEAM = math.sqrt(E * SECOND_MOMENT / (DENSITY * AREA))


def figures(project_from, length, bearings, density=DENSITY, **more):
    project = {
        "materials": {"m": {"youngs_modulus": f"{E} Pa", "density": f"{density} kg/m3"}},
        "shafts": [
            {"id": "a", "material": "m", "segments": [{"length": f"{length} m", "diameter": f"{D} m"}]}
        ],
        "bearings": [{"id": f"b{number}", "at": f"{at} m"} for number, at in enumerate(bearings)],
    }
    return assess(project_from(project | more)).data("screening")


@pytest.mark.parametrize("bearings", [(0, 4), (0, 4, 8)])
def test_the_first_critical_of_equal_spans_is_that_of_one(project_from, bearings):
    found = figures(project_from, bearings[-1], bearings)["first_critical"]
    assert found == pytest.approx((math.pi / 4) ** 2 * BEAM, rel=1e-3)


def test_an_overhung_mass_on_a_weightless_shaft(project_from):
    found = figures(project_from, 3, (1, 3), density=0, masses=[{"at": 0, "mass": "200 kg"}])
    flexibility = 1**2 * (1 + 2) / (3 * E * SECOND_MOMENT)
    assert found["first_critical"] == pytest.approx((200 * flexibility) ** -0.5, rel=1e-6)


def test_a_hinge_frees_the_span_beyond_it(project_from):
    hinge = [{"id": "c", "kind": "universal", "at": "1 m", "mass": 0}]
    found = figures(project_from, 5, (0, 1, 5), couplings=hinge)["first_critical"]
    assert found == pytest.approx((math.pi / 4) ** 2 * BEAM, rel=1e-3)


def test_stresses_of_a_simple_span_under_torque(project_from):
    (row,) = figures(project_from, 4, (0, 4), drive={"torque": "10 kN*m"})["stresses"]
    bending = DENSITY * AREA * GRAVITY * 4**2 / 8 / (math.pi * D**3 / 32)
    shear = 10e3 / (math.pi * D**3 / 16)
    assert (row["bending"], row["bending_at"]) == pytest.approx((bending, 2.0))
    assert row["von_mises"] == pytest.approx(math.sqrt(bending**2 + 3 * shear**2))

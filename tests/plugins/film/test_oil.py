"""Oil by grade and temperature."""

import pytest
from pytest import approx

from shaftwise.engine import InputError, MissingInput
from shaftwise.plugins.mechanics.oil import kinematic_viscosity
from tests.plugins.film.ships import bulk_carrier, calculations

# Independently computed by Walther's equation, in mm²/s at 10, 20, … 70 °C.
WALTHER = {
    (68, 8.5): [457.3, 219.0, 116.8, 68.0, 42.58, 28.32, 19.81],
    (100, 11.4): [710.6, 334.3, 174.9, 100.0, 61.51, 40.22, 27.68],
    (150, 14.5): [1243.0, 551.2, 274.2, 150.0, 88.83, 56.2, 37.59],
}
VG_100 = {"grade": "ISO VG 100", "oil_temperature": "40 degC"}


@pytest.mark.parametrize(("cold", "hot"), WALTHER)
def test_walthers_equation(cold, hot):
    found = [kinematic_viscosity(cold * 1e-6, hot * 1e-6, 283.15 + 10 * step) * 1e6 for step in range(7)]
    assert found == approx(WALTHER[cold, hot], rel=1e-3)


@pytest.fixture
def viscosities(project_from):
    def found(oil, own=None, **running):
        ship = bulk_carrier(**({"lubrication": own} if own else {})) | {"lubrication": oil}
        ship["conditions"][2] |= running
        line = calculations(project_from(ship)).result("film").detail
        return [each.viscosity for each in line.oils["running"].values()]

    return found


@pytest.mark.parametrize(
    ("oil", "own", "running", "expected"),
    [
        (VG_100, None, {}, [0.088, 0.088]),
        (VG_100 | {"grade": 100, "kind": "EAL"}, None, {}, [0.066, 0.066]),
        ({"viscosity": "100 cP"}, {"kind": "eal"}, {}, [0.075, 0.1]),
        (VG_100 | {"density": "900 kg/m3"}, None, {"oil_temperature": "20 degC"}, [0.30087] * 2),
        (VG_100 | {"viscosity": "90 cP"}, {"oil_temperature": "50 degC"}, {}, [0.054129, 0.09]),
        (
            VG_100 | {"viscosity": "90 cP", "viscosity_at_100": "20 cSt"},
            {"grade": "VG68"},
            {"oil_temperature": "40 degC"},
            [0.05984, 0.09],
        ),
    ],
)
def test_the_viscosity_of_each_film(oil, own, running, expected, viscosities):
    assert viscosities(oil, own, **running) == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("oil", "running", "key"),
    [
        ({"grade": "VG 100"}, {}, "lubrication.oil_temperature"),
        (VG_100 | {"grade": "VG 220"}, {}, "lubrication.viscosity_at_100"),
        ({"viscosity": "88 cP"}, {"oil_temperature": "60 degC"}, "lubrication.grade"),
        ({"kind": "eal"}, {}, "lubrication.viscosity"),
    ],
)
def test_what_is_missing_is_named(oil, running, key, viscosities):
    with pytest.raises(MissingInput, match=key):
        viscosities(oil, **running)


@pytest.mark.parametrize(
    "slip",
    [
        {"grade": "SAE 30"},
        {"viscosity_at_100": "114 cSt"},
        {"viscosity_at_100": "11.4 cSt", "grade": 1000},
        {"oil_temperature": "40 K"},
    ],
)
def test_an_oil_that_cannot_be_is_refused(slip, viscosities):
    with pytest.raises(InputError, match=next(iter(slip))):
        viscosities(VG_100 | slip)

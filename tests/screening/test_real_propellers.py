"""Published plants raise no doubt. Their sources are in the fixture."""

import csv

import pytest

from tests.data import FIXTURES
from tests.screening.line import objections, screened

with (FIXTURES / "real-propellers.csv").open(encoding="utf-8") as file:
    PLANTS = {row["name"]: row for row in csv.DictReader(file)}
KEYS = {
    "power_kW": "drive.power kW", "rpm": "drive.speed rpm", "diameter_m": "propeller.diameter m",
    "blades": "propeller.blades ", "mass_kg": "propeller.mass kg",
    "inertia_kgm2": "propeller.polar_inertia kg*m2",
}  # fmt: skip


@pytest.mark.parametrize("name", PLANTS)
def test_a_real_plant_raises_no_doubt(project_from, name):
    given = {
        target.split(" ")[0]: f"{PLANTS[name][column]} {target.split(' ')[1]}"
        for column, target in KEYS.items()
        if PLANTS[name][column]
    }
    assert objections(screened(project_from, given, base={})) == {}

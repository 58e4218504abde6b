"""A torsional value a thousand times off does not pass, unless a real part could have it."""

import random
import re

import pytest

from shaftwise.engine import InputError, Verdict
from shaftwise.engine.engine import default_engine
from tests.screening.torsional_plants import changed, direct, geared

#: A thousandth of these is a value that a real engine may have.
POSSIBLE_WHEN_SMALLER = re.compile(r"\.phase$|pressure_curve\.\d+\.(angle|pressure)|harmonics\.\d+\.pressure")


def numbers(data, path="torsion"):
    if isinstance(data, dict | list):
        named = data.items() if isinstance(data, dict) else enumerate(data)
        for name, item in named:
            step = item.get("id", name) if isinstance(data, list) and isinstance(item, dict) else name
            yield from numbers(item, f"{path}.{step}")
    elif found := re.fullmatch(r"(-?[\d.]+)( .*)?", str(data)):
        yield path, float(found[1]), found[2] or ""


def slips():
    return [
        (plant, path, f"{number * factor:g}{unit}")
        for plant in (direct, geared)
        for path, number, unit in numbers(plant()["torsion"])
        for factor in (1e3, 1e-3)
        if number and not (factor < 1 and POSSIBLE_WHEN_SMALLER.search(path))
    ]


@pytest.mark.parametrize(("plant", "path", "value"), random.Random(1).sample(slips(), 16))
def test_a_slip_of_unit_does_not_pass(project_from, plant, path, value):
    try:
        project = project_from(changed(plant(), {path: value}))
    except InputError:
        return
    assert default_engine().assess(project).verdict is not Verdict.PASS

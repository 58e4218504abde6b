"""Lines as they are built. Expected values are closed forms, or were independently computed."""

import math

import pytest

from shaftwise.engine import assess
from shaftwise.plugins.alignment.line import solve
from tests.plugins.alignment.lines import beam, both_solvers

STEEL = {"steel": {"youngs_modulus": 207e9, "density": 7850, "poisson_ratio": 0.3}}


def raked(**keys):
    return beam(
        [{"length": 6, "diameter": 0.1}],
        [0.3, 3, 6],
        materials=STEEL,
        propeller={"at": 0, "mass": 100},
        arrangement={"rake": "12 deg"},
        **keys,
    )


@both_solvers
def test_rake_divides_the_weight_across_and_along_the_shaft(method):
    line = solve(raked(), method)
    assert line.reactions[0] == pytest.approx([1855, 1943, 710], abs=0.6)
    assert line.model.axial_weight[0] == pytest.approx(958, abs=0.5)


def test_a_raked_line_balances_its_declared_weight():
    weight = 9.80665 * (100 + 7850 * math.pi / 4 * 0.1**2 * 6) + 500
    project = raked(declared_weight=weight, loads=[{"at": 2, "force": -500}])
    [check] = [check for check in assess(project, "practice/1").checks if check.rule == "load-balance"]
    assert check.actual.value == pytest.approx(0, abs=1e-9)

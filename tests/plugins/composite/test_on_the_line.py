"""A laminated segment in the other calculations, and under the societies' rules."""

import math

import pytest
from pytest import approx

from shaftwise.engine import assess
from shaftwise.engine.engine import default_engine
from tests.plugins.composite.tubes import example

SOCIETIES = [
    book
    for book in default_engine().rulebook_ids()
    if not book.startswith(("practice/", "screening/", "iacs-polar/", "fsicr/"))
]


@pytest.fixture
def line():
    data = example("fleet-support-composite")
    data["bearings"][-1]["axial_stiffness"] = "2e9 N/m"
    data["torsion"] = {"masses": [{"id": "gear", "inertia": "30000 kg*m2"}], "shaft_line_at": "gear"}
    for coupling in data["couplings"]:
        coupling["polar_inertia"] = "50 kg*m2"
    return data


@pytest.fixture
def pair(line, project_from):
    """The line, and the same with a homogeneous tube of the laminate's moduli."""
    laminated = project_from(line)
    (tube,) = assess(laminated, []).results.result("composite").detail
    moduli = {"youngs_modulus": f"{tube.moduli.axial} Pa", "shear_modulus": f"{tube.moduli.shear} Pa"}
    line["materials"]["plain"] = {"kind": "other", "density": "1500 kg/m3", **moduli}
    line["materials"]["plain"]["poisson_ratio"] = tube.moduli.poisson
    line["shafts"][2] |= {
        "material": "plain",
        "segments": [{"length": "8 m", "bore": "560 mm", "diameter": "656 mm"}],
    }
    return laminated, project_from(line)


@pytest.mark.parametrize(
    ("name", "method", "figures"),
    [
        ("alignment", "fem", lambda data: [row["reaction"] for row in data["conditions"][0]["bearings"]]),
        ("alignment", "tmem", lambda data: [row["reaction"] for row in data["conditions"][0]["bearings"]]),
        ("whirling", None, lambda data: [mode["frequency"] for mode in data["speeds"][-1]["modes"]]),
        ("axial", None, lambda data: [mode["frequency"] for mode in data["modes"]]),
        ("torsion", None, lambda data: [mode["frequency"] for mode in data["modes"]]),
    ],
)
def test_it_acts_as_a_tube_of_its_equivalent_moduli(pair, name, method, figures):
    laminated, plain = (figures(assess(project, [], method=method).results.data(name)) for project in pair)
    assert laminated and all(map(math.isfinite, laminated))
    assert laminated == approx(plain, rel=1e-6)


@pytest.mark.parametrize("book", [*SOCIETIES, "practice/1"])
def test_no_metal_formula_passes_it(line, project_from, book):
    """Not even if the ply is given a metal's strengths."""
    line["materials"]["carbon-epoxy"] |= dict.fromkeys(
        ("tensile_strength", "yield_strength", "shear_strength"), "800 MPa"
    )
    line["analysis"]["include"] = ["strength"]
    checks = assess(project_from(line), book).governing()
    verdicts = {
        c.rule: c.verdict.value
        for c in checks
        if c.rulebook == book and (c.subject or "").split("/")[0] == "tube"
    }
    assert "review" in verdicts.values()
    assert "pass" not in verdicts.values()

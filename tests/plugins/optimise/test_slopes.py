"""The slope of a bore, for the thickest oil film."""

import numpy as np
import pytest
from pytest import approx

from shaftwise.engine import assess, load_project
from shaftwise.plugins.optimise.inputs import Settings
from shaftwise.plugins.optimise.slopes import best_slope
from tests.plugins.film.ships import bulk_carrier

BOOK = "format: 1\nid: yard/1\ntitle: A yard\nrevision: 1\nsources: {yard: Its standard}\n"
RULE = """
slope:
  title: Relative slope
  clause: '1'
  evidence: {level: issuer, source: yard}
  for_each: [bearing, condition]
  applies_if: bearing.is_aftmost
  given: {θ: {from: alignment.bearings.relative_slope, unit: mrad}}
  require: %s
"""


def ship(**more):
    return bulk_carrier(30, ["aft-stern"], slope=0, **more) | {
        "rules": [],
        "optimise": {"slope_step": "0.02 mrad"},
    }


def least_film(project):
    return assess(project, []).results.output("film", "bearings")[0]["least_film"]


@pytest.fixture
def yard(tmp_path):
    def book(requirement):
        (tmp_path / "yard").mkdir()
        (tmp_path / "yard/edition.yaml").write_text(BOOK, "utf-8")
        (tmp_path / "yard/rules.yaml").write_text(RULE % requirement, "utf-8")
        return tmp_path / "yard"

    return book


def test_no_slope_on_the_grid_gives_a_thicker_film(project_from):
    project = project_from(ship())
    design = best_slope(assess(project), Settings(slope_step=4e-5))
    slopes = np.arange(8) * 4e-5
    films = [least_film(project.vary({"bearings[aft-stern].slope": slope})) for slope in slopes]
    assert design.best.boring == (approx(slopes[np.argmax(films)]), None, None)
    assert (design.before.least_film, design.best.least_film) == approx((films[0], max(films)))


def test_the_other_rules_hold_it_back(shaftwise, project_file, yard, tmp_path):
    path, new = project_file(ship()), tmp_path / "new.yaml"
    at_rest = assess(load_project(path), []).results.output("alignment", "bearings")
    room = min(row["slope"] for row in at_rest if row["bearing"] == "aft-stern") - 1e-4
    ran = shaftwise("optimise", "slope", path, "-o", new, "--rules", yard("θ >= 0.1"), "--json")
    assert ran.code == 0
    assert room - 2e-5 < load_project(new).bearings[0].slope <= room


def test_limits_that_no_slope_meets_write_nothing(shaftwise, project_file, yard, tmp_path):
    book, new = yard("[θ >= 0.2, θ <= 0.1]"), tmp_path / "new.yaml"
    ran = shaftwise("optimise", "slope", project_file(ship()), "-o", new, "--rules", book)
    assert ran.code == 1 and "slope aft-stern" in ran.out and not new.exists()


def test_two_slopes_follow_a_bent_journal_better_than_one(shaftwise, project_file, tmp_path, monkeypatch):
    monkeypatch.setattr("shaftwise.plugins.optimise.slopes._SIMPLEX_TRIALS", 10)
    new = tmp_path / "new.yaml"
    path = project_file(ship(measured_slope="0.05 mrad"))
    found = shaftwise("optimise", "slope", path, "-o", new, "--double", "--json").json
    written = load_project(new)
    assert found["aft_slope"] > found["slope"] and written.bearings[0].get("measured_slope") is None
    assert least_film(written) == approx(found["least_film"])
    assert (
        found["least_film"]
        > best_slope(assess(written), Settings(slope_step=4e-5), double=False).best.least_film
    )


@pytest.mark.parametrize(
    ("data", "option", "message"),
    [
        (bulk_carrier(None), [], "no condition is a running one"),
        (bulk_carrier(films=[]), [], "no bearing has an oil film"),
        (ship(), ["--bearing", "main-1"], "is no bearing with an oil film"),
    ],
)
def test_it_says_what_it_needs(data, option, message, shaftwise, project_file, tmp_path):
    ran = shaftwise("optimise", "slope", project_file(data), "-o", tmp_path / "new.yaml", *option)
    assert ran.code == 2 and message in ran.err

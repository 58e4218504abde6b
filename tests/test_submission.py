"""The ship of the demo is whole: it passes with every input used and nothing vouched for."""

import pytest

from shaftwise.engine import Verdict, assess, load_project
from shaftwise.examples import example_projects


@pytest.fixture(scope="module")
def assessment():
    return assess(load_project(example_projects()["submission"]))


def test_it_passes_with_nothing_unused_and_nothing_vouched_for(assessment):
    assert assessment.verdict is Verdict.PASS
    assert assessment.pinned[0].id.startswith("lr-ships/")
    assert (assessment.unused, assessment.project.confirmed, assessment.warnings) == ((), (), ())
    assert "assumed" in assessment.project.notes[0]


@pytest.mark.parametrize("calculation", ["alignment", "film", "whirling", "axial", "torsion", "run_up"])
def test_a_pinned_rulebook_judges_each_calculation(assessment, calculation):
    pinned = {book.id for book in assessment.pinned}
    passed = [c for c in assessment.checks if c.rulebook in pinned and c.verdict is Verdict.PASS]
    assert any(calculation in check.definition.calculations for check in passed)
    assert assessment.sections(calculation)


def test_the_keyless_fit_and_misfiring_are_judged(assessment):
    passed = {check.rule for check in assessment.checks if check.verdict is Verdict.PASS}
    assert {"keyless-fit", "barred-range-transit", "misfiring-passage"} <= passed


def test_it_can_be_installed(assessment):
    project, data = assessment.project, assessment.data("alignment")
    assert project.bearings[0].extent()[0] - project.propeller.hub_face > 0.4  # room for the aft seal
    assert (len(data["gap_sag"]), len(data["jacks"])) == (2, 3)
    blocks = [block for section in assessment.sections("alignment") for block in section.blocks]
    assert not [block for block in blocks if getattr(block, "warning", False)]

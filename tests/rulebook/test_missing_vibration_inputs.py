"""Without one of its inputs, no vibration rule of any book passes or drops out."""

import pytest

from shaftwise.engine.engine import default_engine
from tests.plugins.torsion.systems import example
from tests.rulebook.test_missing_inputs import without

BOOKS = ["lr-ships/2022", "iacs/2027", "kr/2025", "practice/1"]
WHOLE_SYSTEM = [("drive",), ("propeller",), ("torsion",), ("torsion", "engines", 0, "cycle")]
SHAFTS = [("shafts", 0, "role"), ("shafts", 0, "sea_water_protection"), ("propeller", "fitting")]


def _is_torsional(rule):
    return "torsion" in rule.calculations


def verdicts(project):
    checks = default_engine().assess(project, BOOKS, only=_is_torsional, screening=False).checks
    return {(check.rulebook, check.rule, check.subject): check.verdict for check in checks}


@pytest.mark.parametrize("name", ["bulk-carrier", "geared-four-stroke"])
def test_each_rule_that_needs_an_input_is_incomplete_without_it(project_from, name):
    data = example(name)
    decided = [key for key, verdict in verdicts(project_from(data)).items() if verdict != "not_applicable"]
    on_propeller_shaft = [key for key in decided if key[2] == "propeller-shaft"]
    assert on_propeller_shaft
    for path in WHOLE_SYSTEM:
        found = verdicts(project_from(without(data, path)))
        lacking = {key[:2] for key, verdict in found.items() if verdict == "incomplete"}
        assert [key for key in decided if key[:2] not in lacking or found.get(key) == "pass"] == [], path
    for path in SHAFTS:
        found = verdicts(project_from(without(data, path)))
        assert {found[key] for key in on_propeller_shaft} == {"incomplete"}, path

"""Projects, rulebooks and plugins written for format 1 keep their results."""

import importlib
import sys

import pytest

from shaftwise.engine import Engine, assess, load_project
from shaftwise.engine.engine import default_engine
from tests.format_1.release import EXAMPLES, FIXTURES, outcomes, released, stored_book, stored_texts

# Calculations take default parameters from this rulebook, so a dossier carries it too.
LENDER = "practice/1"


def as_released(name):
    def near(value):
        return pytest.approx(value, rel=1e-6, abs=1e-9) if isinstance(value, float) else value

    checks = released("results")[name]["checks"]
    return {check: [near(value) for value in outcome] for check, outcome in checks.items()}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_keeps_its_checks_by_its_stored_rulebooks(name):
    ids = released("results")[name]["rulebooks"]
    books = [stored_book(each) for each in ids]
    project = load_project(EXAMPLES[name], books)
    assessment = default_engine().assess(project, books, lenders=[stored_book(LENDER)])
    assert outcomes(assessment, ids) == as_released(name)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_keeps_its_exit_code_by_the_installed_rulebooks(shaftwise, name):
    ran = shaftwise("check", EXAMPLES[name])
    assert ran.code == released("results")[name]["exit_code"], ran.out


@pytest.mark.parametrize("name", released("rule-ids"))
def test_a_stored_rulebook_loads_with_all_its_rules_and_its_hash(name):
    assert list(stored_book(name).rules) == released("rule-ids")[name]
    assert stored_book(name).text == stored_texts()[name]


def test_the_starter_rulebook_keeps_its_checks_and_passes_its_examples(shaftwise):
    folder = FIXTURES / "starter-rulebook"
    found = outcomes(assess(load_project(EXAMPLES["bulk-carrier"]), folder), ["yard/1"])
    assert {check: each for check, each in found.items() if " yard-" in check} == as_released(folder.name)
    assert shaftwise("rules", "test", folder).code == 0


def test_the_sample_plugin_keeps_its_checks(monkeypatch):
    folder = FIXTURES / "society-plugin"
    monkeypatch.syspath_prepend(folder)
    modules = ("atlantis_register", "atlantis_register.fouling")
    for module in modules:
        monkeypatch.delitem(sys.modules, module, raising=False)
    try:
        engine = Engine({"atlantis": importlib.import_module(modules[0])})
        assessment = engine.assess(engine.load_project(folder / "ferry.yaml"))
    finally:
        for module in modules:
            sys.modules.pop(module, None)
    assert not engine.registry.faults
    found, expected = outcomes(assessment, ["atlantis/2026"]), as_released(folder.name)
    assert {check: found.get(check) for check in expected} == expected

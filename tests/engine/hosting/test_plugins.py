import math
from importlib.metadata import EntryPoint, entry_points
from types import SimpleNamespace

import pytest

from shaftwise.engine import Engine, MissingInput, Verdict, hookimpl, registry
from shaftwise.engine.calculation import Calculation, Result
from shaftwise.engine.schema import number, quantity, rows

RULES = {
    "dependent": "given: {F: {from: rope.pull, unit: kN}}\nrequire: F <= 5",
    "again": "given: {F: {from: rope.pull, unit: kN}}\nrequire: F >= 1",
    "independent": "given: {P: {from: drive.power, unit: kW}}\nrequire: P > 1",
}
PROJECT = {"drive": {"power": "5 MW"}, "rope_load": "4 kN", "rules": ["./yard"]}


def plugin(run, hook="shaftwise_calculations", **fields):
    keys = {"inputs": {"rope_load": quantity("force")}, "outputs": {"pull": quantity("force")}}
    calculation = Calculation(name="rope", version="1", run=run, **keys | fields)

    def supply():
        return [calculation]

    return SimpleNamespace(**{hook: hookimpl(supply)})


def pull(context):
    return Result({"pull": context.project.need("rope_load")})


@pytest.fixture
def checks_with(book, project_file):
    def run(**plugins):
        book(edition="calculations: [rope]", **RULES)
        engine = Engine(plugins)
        return {
            check.rule: check for check in engine.assess(engine.load_project(project_file(PROJECT))).checks
        }

    return run


def test_a_plugins_key_and_calculation_reach_the_rules_and_it_runs_once(checks_with):
    calls = []
    checks = checks_with(ropes=plugin(lambda context: calls.append(1) or pull(context)))
    assert (checks["dependent"].verdict, checks["dependent"].actual) == (Verdict.PASS, (4, "kN"))
    assert len(calls) == 1


def raising(error):
    def run(context):
        raise error

    return run


BROKEN = {
    "raises": {"ropes": plugin(raising(ZeroDivisionError("x")))},
    "exits": {"ropes": plugin(raising(SystemExit(0)))},
    "nan": {"ropes": plugin(lambda context: Result({"pull": math.nan}))},
    "text": {"ropes": plugin(lambda context: Result({"pull": "4"}))},
    "no output": {"ropes": plugin(lambda context: Result({}))},
    "no result": {"ropes": plugin(lambda context: None)},
    "no outputs": {"ropes": plugin(lambda context: Result(None))},
    "input without schema": {"ropes": plugin(pull, inputs={"rope_load": "force"})},
    "output without schema": {"ropes": plugin(pull, outputs={"pull": "force"})},
    "needs text": {"ropes": plugin(pull, needs="drive")},
    "unmarked hook": {"ropes": SimpleNamespace(shaftwise_calculations=list)},
    "needs itself": {"ropes": plugin(lambda context: context.result("rope"))},
    "lazy import": {"ropes": plugin("no_such_module:run")},
    "misspelt hook": {"ropes": plugin(pull, "shaftwise_calculation")},
    "clash": {"cables": plugin(pull), "ropes": plugin(pull)},
}


@pytest.mark.parametrize("trouble", BROKEN)
def test_a_broken_plugin_is_named_and_the_other_checks_run(checks_with, trouble):
    checks = checks_with(**BROKEN[trouble])
    assert checks["dependent"].verdict is Verdict.ERROR
    assert "ropes" in checks["dependent"].reason
    assert checks["independent"].verdict is Verdict.PASS


def test_an_input_check_that_raises_is_the_plugins_error_and_not_the_projects(checks_with):
    checks = checks_with(ropes=plugin(pull, check=raising(KeyError("x"))))
    assert (checks["plugin"].verdict, checks["independent"].verdict) == (Verdict.ERROR, Verdict.PASS)
    assert "ropes" in checks["plugin"].reason


def test_rows_for_each_segment_are_narrowed_to_the_current_shaft(book, project_file):
    stresses = [{"segment": "a/1", "value": 1.0}, {"segment": "b/1", "value": 9.0}]
    outputs = {"stresses": rows(["segment"], {"value": number()})}
    calculation = Calculation(
        name="rope", version="1", run=lambda _: Result({"stresses": stresses}), outputs=outputs
    )
    engine = Engine({"ropes": SimpleNamespace(shaftwise_calculations=hookimpl(lambda: [calculation]))})
    book(rule="for_each: shaft\nworst_of: rope.stresses\nrequire: rope.stresses.value < 5")
    data = {"rules": ["./yard"], "shafts": [{"id": name, "segments": [{"length": "1 m"}]} for name in "ab"]}
    checks = engine.assess(engine.load_project(project_file(data)), screening=False).checks
    assert [(check.subject, check.verdict) for check in checks] == [("a", "pass"), ("b", "fail")]


def test_a_calculations_missing_input_makes_its_checks_incomplete(checks_with):
    check = checks_with(ropes=plugin(raising(MissingInput("rope_length"))))["dependent"]
    assert (check.verdict, check.missing) == (Verdict.INCOMPLETE, ("rope_length",))


def test_a_plugin_that_fails_to_import_costs_only_its_own_book(monkeypatch, book, project_file):
    points = [*entry_points(group="shaftwise"), EntryPoint("ropes", "no_such_module", "shaftwise")]
    monkeypatch.setattr(registry, "entry_points", lambda group: points)
    book(independent=RULES["independent"])
    engine = Engine()
    assessment = engine.assess(
        engine.load_project(project_file(PROJECT | {"rules": ["ropes/1", "./yard"]})), screening=False
    )
    assert [(check.rulebook, check.verdict) for check in assessment.checks][:2] == [
        ("yard/1", "pass"),
        ("ropes/1", "error"),
    ]
    assert all("ropes failed to load" in check.reason for check in assessment.checks[1:])
    assert "rope_load" in assessment.checks[2].reason


def test_two_plugins_with_one_rulebook_id_give_an_error(book, project_file, tmp_path):
    first = book(independent=RULES["independent"]).rename(tmp_path / "first")
    second = book(independent=RULES["independent"]).rename(tmp_path / "second")
    supplying = lambda folder: SimpleNamespace(shaftwise_rulebooks=hookimpl(lambda: [folder]))  # noqa: E731
    engine = Engine({"one": supplying(first), "two": supplying(second)})
    (check,) = engine.assess(engine.load_project(project_file({"rules": ["yard/1"]}))).checks
    assert check.verdict is Verdict.ERROR
    assert "one and two" in check.reason


def test_engines_share_no_plugins():
    assert "rope" in Engine({"ropes": plugin(pull)}).registry.providers
    assert "rope" not in Engine().registry.providers


def test_an_input_check_that_returns_no_pairs_is_the_plugins_error(checks_with):
    checks = checks_with(ropes=plugin(pull, check=lambda project: ["wrong"]))
    assert "the input check of the plugin ropes failed" in checks["plugin"].reason

"""What a plugin's author meets on the first day."""

from types import SimpleNamespace

import pytest

from shaftwise.engine import Engine, MissingInput, hookimpl
from shaftwise.engine.calculation import Calculation, Result
from shaftwise.engine.schema import quantity, rows

RULE = "for_each: bearing\ngiven: {x: {from: seats.bearings.place, unit: m}}\nrequire: x <= 3"
BEARINGS = {"bearings": [{"id": "aft", "at": "1 m"}, {"id": "fore", "at": "4 m"}]}


def places(context):
    bearings = context.project.need("bearings")
    return Result({"bearings": [{"bearing": each.id, "place": each.need("at")} for each in bearings]})


def verdicts(run, book, project_file):
    @hookimpl
    def shaftwise_calculations():
        outputs = {"bearings": rows("bearing", {"place": quantity("length")})}
        return [Calculation(name="seats", version="1", run=run, outputs=outputs)]

    engine = Engine({"seats": SimpleNamespace(shaftwise_calculations=shaftwise_calculations)})
    checks = engine.assess(engine.load_project(project_file(BEARINGS)), book(rule=RULE)).checks
    return [check.verdict for check in checks if check.rule == "rule"]


def test_rows_may_be_per_one_name_and_a_list_may_be_needed(book, project_file):
    assert verdicts(places, book, project_file) == ["pass", "fail"]


def test_an_empty_list_is_missing(project_from):
    with pytest.raises(MissingInput, match="bearings"):
        project_from({}).need("bearings")


@pytest.mark.parametrize("debug", ["", "1"])
def test_debugging_shows_where_a_plugin_raised(book, project_file, monkeypatch, capsys, debug):
    def divides_by_zero(context):
        return 1 / 0

    monkeypatch.setenv("SHAFTWISE_DEBUG", debug)
    assert verdicts(divides_by_zero, book, project_file) == ["error", "error"]
    assert ("in divides_by_zero" in capsys.readouterr().err) is bool(debug)

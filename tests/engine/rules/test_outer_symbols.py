"""Inside `over`, a symbol is that of each item unless `outer` holds it."""

import pytest

from shaftwise.engine import InputError, assess
from shaftwise.engine.engine import default_engine

LINE = {
    "shafts": [
        {"id": "tail", "segments": [{"length": "6 m", "diameter": "200 mm"}]},
        {"id": "line", "segments": [{"length": "3 m", "diameter": "200 mm"}]},
    ],
    "bearings": [{"id": "b", "at": "5 m"}, {"id": "a", "at": "0.5 m"}, {"id": "c", "at": "8 m"}],
}
SPAN = """
    for_each: bearing
    given:
      x: {from: bearing.at, unit: mm}
      x_other: {from: bearing.at, unit: mm}
      x_edge: {from: bearing.forward_edge, unit: mm}
    let:
      ahead: {formula: x_other - x, unit: mm}
      x_next: {over: bearing, where: WHERE, take: min, of: x_other, otherwise: x, unit: mm OUTER}
    require: x_next - x <= 2000
"""
ON_SHAFT = """
    for_each: shaft
    given:
      x_1: {from: shaft.start, unit: mm}
      x_2: {from: shaft.end, unit: mm}
      x: {from: bearing.at, unit: mm}
    let:
      z: {over: bearing, where: x_1 <= x <= x_2, take: count OUTER}
    require: z >= 2
"""


def written(body, where="", outer=""):
    return body.replace("WHERE", where).replace(" OUTER", outer and f", outer: {outer}")


def actuals(project_from, rulebook):
    checks = assess(project_from(LINE), rulebook).checks
    return {check.subject: check.actual.value for check in checks if check.rule == "rule"}


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (written(SPAN, "x_other > x"), "always equal"),
        (written(SPAN, "ahead > 0"), "always equal"),
        (
            written(SPAN, "x_edge > x").replace("of: x_other", "of: x_edge"),
            "that of each bearing in turn",
        ),
        (written(ON_SHAFT), "x_1 is that of each bearing's own shaft"),
        (written(SPAN, "x_other > x", "[y]"), "`outer` lists own symbols"),
    ],
)
def test_a_symbol_that_would_be_rebound_is_refused(book, body, message):
    with pytest.raises(InputError, match=message):
        default_engine().rulebook(book(rule=body))


def test_a_term_is_guarded_too(book):
    term = """
        terms:
          others:
            given: {own: bearing.id}
            over: bearing
            where: bearing.id != own
            take: count
    """
    with pytest.raises(InputError, match="always equal"):
        default_engine().rulebook(book(shared=term, rule="for_each: bearing\nrequire: terms.others > 0"))


@pytest.mark.parametrize("where", ["x_other > x", "ahead > 0"])
def test_an_outer_symbol_keeps_its_value(book, project_from, where):
    spans = actuals(project_from, book(rule=written(SPAN, where, "[x]")))
    assert spans == pytest.approx({"a": 4500, "b": 3000, "c": 0})


def test_an_outer_shaft_is_kept_while_bearings_bring_their_own(book, project_from):
    assert actuals(project_from, book(rule=written(ON_SHAFT, outer="[x_1, x_2]"))) == {"tail": 2, "line": 1}


def test_a_stored_book_is_judged_as_it_was(book, project_from):
    meant = default_engine().rulebook(book(rule=written(SPAN, "x_other > x", "[]")))
    assert "outer" not in meant.text
    stored = default_engine().rulebook_from_text(meant.text.encode(), "stored.yaml")
    assert actuals(project_from, stored) == {"a": 0, "b": 0, "c": 0}


@pytest.mark.parametrize(
    ("fact", "expected"),
    [("span", (4500, 3000, 0)), ("aft_span", (0, 4500, 3000)), ("overhang", (500, 0, 1000))],
)
def test_spans_and_overhangs_are_facts(book, project_from, fact, expected):
    rule = f"for_each: bearing\ngiven: {{s: {{from: bearing.{fact}, unit: mm}}}}\nrequire: s <= 2000"
    assert actuals(project_from, book(rule=rule)) == pytest.approx(dict(zip("abc", expected, strict=True)))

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


def actuals(project, rulebook):
    checks = assess(project, rulebook).checks
    return {check.subject: check.actual.value for check in checks if check.rule == "rule"}


SPANS = {"a": 4500, "b": 3000, "c": 0}
WITH_LENGTHS = LINE | {"bearings": [each | {"length": "300 mm"} for each in LINE["bearings"]]}


@pytest.mark.parametrize(
    ("body", "doubt", "expected"),
    [
        (written(SPAN, "x_other > x"), "always equal", SPANS),
        (written(SPAN, "ahead > 0"), "always equal", SPANS),
        (written(ON_SHAFT), "x_1 is that of each bearing's own shaft", {"tail": 2, "line": 1}),
        (
            written(SPAN, "x_edge > x").replace("of: x_other", "of: x_edge"),
            "that of each bearing in turn",
            {"a": 300, "b": 300, "c": 300},
        ),
    ],
)
def test_an_item_held_against_itself_is_held_against_the_current_one(
    book, project_from, body, doubt, expected
):
    rulebook = default_engine().rulebook(book(rule=body))
    project = project_from(WITH_LENGTHS)
    assert actuals(project, rulebook) == pytest.approx(expected)
    assert any(
        doubt in warning and "as with `outer" in warning for warning in assess(project, rulebook).warnings
    )
    stored = default_engine().rulebook_from_text(rulebook.text.encode(), "stored.yaml")
    assert (actuals(project, stored), stored.warnings) == (pytest.approx(expected), rulebook.warnings)


@pytest.mark.parametrize(
    "body",
    [
        "for_each: bearing\nlet: {z: {over: bearing, where: 0 < abs(x_other - x) < 1000, take: count}}",
        "let: {z: {over: bearing, where: x_other > x, take: max, of: x_other, otherwise: 0, unit: mm}}",
    ],
)
def test_it_gives_review_where_the_rule_does_not_show_which_is_meant(book, project_from, body):
    given = "given: {x: {from: bearing.at, unit: mm}, x_other: {from: bearing.at, unit: mm}}"
    checks = assess(project_from(LINE), book(rule=f"{given}\n{body}\nrequire: z <= 0")).checks
    assert {(c.verdict.value, "always equal" in c.reason) for c in checks if c.rule == "rule"} == {
        ("review", True)
    }


def test_a_term_is_settled_too(book, project_from):
    term = """
        terms:
          others:
            given: {own: bearing.id}
            over: bearing
            where: bearing.id != own
            take: count
    """
    rulebook = book(shared=term, rule="for_each: bearing\nrequire: terms.others > 0")
    assert actuals(project_from(LINE), rulebook) == {"a": 2, "b": 2, "c": 2}


@pytest.mark.parametrize(("outer", "is_said"), [("", True), ("[]", False)])
def test_what_may_be_meant_is_judged_as_written_and_the_verdict_says_so(book, project_from, outer, is_said):
    body = """
        for_each: shaft
        given: {l: {from: shaft.length, unit: mm}}
        let: {longest: {over: bearing, take: max, of: l, unit: mm OUTER}}
        require: longest <= 6000
    """
    rulebook, project = book(rule=written(body, outer=outer)), project_from(LINE)
    assessment = assess(project, rulebook)
    assert actuals(project, rulebook) == pytest.approx({"tail": 6000, "line": 6000})
    assert assessment.verdict_of("yard/1").value == "pass"
    assert ("rule of yard/1 may not judge what its author meant" in assessment.caveats) == is_said
    assert any("l is that of each bearing's own shaft" in each for each in assessment.warnings) == is_said


def test_outer_lists_only_own_symbols(book):
    with pytest.raises(InputError, match="`outer` lists own symbols"):
        default_engine().rulebook(book(rule=written(SPAN, "x_other > x", "[y]")))


@pytest.mark.parametrize("where", ["x_other > x", "ahead > 0"])
def test_an_outer_symbol_keeps_its_value(book, project_from, where):
    spans = actuals(project_from(LINE), book(rule=written(SPAN, where, "[x]")))
    assert spans == pytest.approx({"a": 4500, "b": 3000, "c": 0})


def test_an_outer_shaft_is_kept_while_bearings_bring_their_own(book, project_from):
    assert actuals(project_from(LINE), book(rule=written(ON_SHAFT, outer="[x_1, x_2]"))) == {
        "tail": 2,
        "line": 1,
    }


def test_a_stored_book_is_judged_as_it_was(book, project_from):
    meant = default_engine().rulebook(book(rule=written(SPAN, "x_other > x", "[]")))
    assert "outer" not in meant.text
    stored = default_engine().rulebook_from_text(meant.text.encode(), "stored.yaml")
    assert actuals(project_from(LINE), stored) == {"a": 0, "b": 0, "c": 0}


@pytest.mark.parametrize(
    ("fact", "expected"),
    [("span", (4500, 3000, 0)), ("aft_span", (0, 4500, 3000)), ("overhang", (500, 0, 1000))],
)
def test_spans_and_overhangs_are_facts(book, project_from, fact, expected):
    rule = f"for_each: bearing\ngiven: {{s: {{from: bearing.{fact}, unit: mm}}}}\nrequire: s <= 2000"
    assert actuals(project_from(LINE), book(rule=rule)) == pytest.approx(
        dict(zip("abc", expected, strict=True))
    )

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from shaftwise.examples import example_projects
from shaftwise.workbench.document.edits import edited, rewritten
from shaftwise.workbench.document.keys import label_of, parsed, steps_of, value_at

CASES = {
    "a value": ("a:   1 m   # why\nb: 2\n", ("a",), "3 m", "a:   3 m   # why\nb: 2\n"),
    "after wide letters": ("a: {n: 한🚢é, d: 1}\n", ("a", "d"), "2", "a: {n: 한🚢é, d: 2}\n"),
    "its quotes": ("a: 'x'\n", ("a",), "it's", "a: 'it''s'\n"),
    "a decimal comma": ("a: {b: 0,2 mm, c: 1}\n", ("a", "b"), "0.3 mm", "a: {b: 0.3 mm, c: 1}\n"),
    "a new comma": ("a: {b: 1}\n", ("a", "b"), "0,3 mm", 'a: {b: "0,3 mm"}\n'),
    "an empty key": ("a:  # why\nb: {c: , d}\n", ("a",), "1", "a: 1  # why\nb: {c: , d}\n"),
    "a bare key": ("b: {c: , d}\n", ("b", "d"), "1", "b: {c: , d: 1}\n"),
    "folded text": ("a: >-  # why\n  long\n  text\n\nb: 1\n", ("a",), "x", "a: x  # why\n\nb: 1\n"),
    "a new key in a row": ("a: [{b: 1}]\n", ("a", 0, "c"), "2", "a: [{b: 1, c: 2}]\n"),
    "a new key in a block": (
        "a:\n- b: 1  # why\n# next\nc: 1",
        ("a", 0, "d"),
        "2",
        "a:\n- b: 1  # why\n  d: 2\n# next\nc: 1",
    ),
    "a new group": ("a: 1", ("b", "c"), "2", "a: 1\nb: {c: 2}"),
    "a new list": ("a: []  # why\n", ("a", 0), {"id": "x"}, "a:  # why\n  - {id: x}\n"),
    "a second of one": ("rules: a/1\n", ("rules", 1), "b/1", "rules: [a/1, b/1]\n"),
    "no first key": ("a:\n  - b: 1\n    c: 2\n", ("a", 0, "b"), None, "a:\n  - c: 2\n"),
    "no last key": ("a: {b: 1, c: 2}  # why\n", ("a", "c"), None, "a: {b: 1}  # why\n"),
    "no row": ("a:\n  - 1\n  # why\n  - 2\n", ("a", 0), None, "a:\n  # why\n  - 2\n"),
    "no row at all": ("a:  # why\n- 1\nb: 1\n", ("a", 0), None, "a: []  # why\nb: 1\n"),
    "through an alias": ("a: &x {b: 1}\nc: *x\n", ("c", "b"), "2", "a: &x {b: 1}\nc: {b: 2}\n"),
    "over a merge": ("a: &x {b: 1}\nc: {<<: *x}\n", ("c", "b"), "2", "a: &x {b: 1}\nc: {<<: *x, b: 2}\n"),
}


@pytest.mark.parametrize("case", CASES)
def test_an_edit_changes_no_other_character(case):
    text, steps, value, expected = CASES[case]
    assert edited(text, steps, value) == (expected, ())


def test_a_row_is_inserted_in_either_style():
    assert edited("a:\n  - 1\n", ("a", 0), "0", insert=True).text == "a:\n  - 0\n  - 1\n"
    assert edited("a: [1, 2]\n", ("a", 1), "0", insert=True).text == "a: [1, 0, 2]\n"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            [{"b": "3", "c": "4"}, {}, {"b": "5"}, {"b": "5"}],
            "  - {b: 3, c: 4}  # why\n  - {}\n  - {b: 5}\n  - {b: 5}\n",
        ),
        ([{"b": "1"}, {"b": "2", "c": "3"}], "  - {b: 1}  # why\n  - {b: 2, c: 3}\n"),
        ([{"c": "1"}], "  - {c: 1}  # why\n"),
    ],
)
def test_a_list_is_rewritten_where_it_differs(rows, expected):
    assert rewritten("a:\n  - {b: 1}  # why\n  - {}\n", ("a",), rows) == f"a:\n{expected}"


def test_the_aliases_that_follow_an_anchor_are_named():
    assert edited("a: &x 1\nb: *x\n", ("a",), "2") == ("a: &x 2\nb: *x\n", (("b",),))


def test_an_edit_that_would_break_the_file_is_refused():
    with pytest.raises(InputError, match="edit the YAML"):
        edited("a: &x 1\nb: *x\n", ("a",), None)


@given(st.text(st.sampled_from("a1 -:#,[]{}&*!|>'\"%@`?~\\\n\té")), st.sampled_from(["a: x\n", "{a: x}"]))
def test_any_text_is_read_back_as_it_was_typed(typed, text):
    assert parsed(edited(text, ("a",), typed).text) == {"a": typed}


def leaves(data, steps=()):
    if isinstance(data, dict | list):
        for step in data if isinstance(data, dict) else range(len(data)):
            yield from leaves(data[step], (*steps, step))
    else:
        yield steps


@pytest.mark.parametrize("name", ["bulk-carrier", "starter", "workboat"])
def test_values_of_the_examples_can_be_set_removed_and_found_by_the_engine_s_names(name):
    path, engine = example_projects()[name], default_engine()
    text, schema = path.read_text("utf-8"), engine.project_schema()
    data, places = parsed(text), engine.load_project(path).source.places
    for steps in list(leaves(data))[::11]:
        label = label_of(data, schema, steps)
        assert label in places
        assert steps_of(data, schema, label) == steps
        changed = edited(text, steps, "new").text
        assert value_at(parsed(changed), steps) == "new"
        assert changed.count("#") == text.count("#")
        assert len(list(leaves(parsed(edited(text, steps, None).text)))) == len(list(leaves(data))) - 1

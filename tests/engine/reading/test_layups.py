"""Laminate notation."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shaftwise.engine import InputError, limits
from shaftwise.engine.reading.layups import parse_layup

QUASI = [45, -45, 0, 90]


@pytest.mark.parametrize(
    ("text", "angles"),
    [
        ("[±45/0/90]2s", QUASI * 2 + QUASI[::-1] * 2),
        ("[+/-45 / 0 / 90]_S", QUASI + QUASI[::-1]),
        ("[+45/−45/0°/90deg]T", QUASI),
        ("[∓30/0₂]ₛ", [-30, 30, 0, 0, 0, 0, 30, -30]),
        ("[(±45)2/90_3]", [45, -45, 45, -45, 90, 90, 90]),
        ("[[0/90]s/22.5]₂", [0, 90, 90, 0, 22.5] * 2),
        ("-0.5", [-0.5]),
    ],
)
def test_notation_is_read(text, angles):
    assert [math.degrees(angle) for angle in parse_layup(text)] == pytest.approx(angles)


@pytest.mark.parametrize(
    "text",
    [
        *("", "[]", "[0/90", "[0/90)", "[0//90]", "[0,90]", "[0 45]", "[0/90]s2", "[0]0", "[452]", "nan"),
        "[02/90]s",  # a subscript that was lost in copying
        "[0/90\u0304]s",  # a middle ply, which must not be doubled
        "[[[0]999]999]999",
        "[" * 5000,
    ],
)
def test_what_is_unclear_or_too_large_is_refused(text):
    with pytest.raises(InputError, match="is not a layup"):
        parse_layup(text)


def test_a_list_may_hold_numbers_and_notation(project_from):
    segment = {"bore": "50 mm", "layup": {"angles": [0, "±45", "90 deg"]}}
    project = project_from({"shafts": [{"id": "tube", "segments": [segment]}]})
    assert project.shafts[0].segments[0].layup.angles == parse_layup("[0/45/-45/90]")


PIECES = st.sampled_from([*"[]()/±∓+-_sST .°₂ₛ½²٣", "0", "45", "90", "999999", "deg"])


@settings(max_examples=400)
@given(
    st.text()
    | st.lists(PIECES).map("".join)
    | st.lists(PIECES, max_size=3).map("".join).map("[±45/0{}]2s".format)
)
def test_any_text_gives_plies_or_an_input_error(text):
    try:
        angles = parse_layup(text)
    except InputError:
        return
    assert 1 <= len(angles) <= limits.PLIES
    assert all(abs(angle) <= math.pi for angle in angles)

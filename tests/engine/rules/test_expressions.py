import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shaftwise.engine import InputError
from shaftwise.engine.rules.language.expression import Expression
from shaftwise.engine.unknown import Unknown


def value_of(text, **values):
    return Expression(text).evaluate(lambda name: values.get(name, Unknown((name,))))


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').getcwd()", "().__class__", "x.__class__", "'a'.upper()", "x.y()", "x[0]",
        "9**9**9", "1e999", "10**400", "1" + "0" * 400, "1/0", "lambda: 1", "[x for x in y]", "f'{x}'",
        "(x := 1)", "{1}", "'a' * 9", "open('f')", "max(*x)", "min(1)", "sqrt(x, y)", "sqrt(x=1)", "x is y",
        "x ^ 2", "1j", "b'x'", "None", "x; y", "-" * 500 + "x", "(" * 400 + "x" + ")" * 400,
        "x+" * 600 + "x", "\x00", "",
    ],
)  # fmt: skip
def test_what_is_not_plain_arithmetic_is_refused_when_parsed(text):
    with pytest.raises(InputError):
        Expression(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * x ** 2 / 4", 5.0),
        ("-x ** 2", -4.0),
        ("cbrt(4 * x) + sqrt(8 * x)", 6.0),
        ("1 < x <= 2", True),
        ("x in [1, 2]", True),
        ("1 if x > 2 else 0", 0.0),
        ("x > 5 and lost > 1", False),
        ("lost > 1 and x > 5", False),
        ("lost > 1 or x > 1", True),
        ("known(lost)", False),
        ("x < 5 and lost > 1", Unknown(("lost",))),
        ("not lost > 5", Unknown(("lost",))),
        ("min(760, lost) + gone", Unknown(("lost", "gone"))),
        ("0 * lost", Unknown(("lost",))),
        ("x in [lost]", Unknown(("lost",))),
    ],
)
def test_three_valued_results(text, expected):
    assert value_of(text, x=2.0) == expected


@pytest.mark.parametrize(
    "text", ["min(760, 1 / (x - 2))", "sqrt(-x) < 5", "(-x) ** 0.5", "x ** 9999", "known(log(-x))"]
)
def test_a_number_that_is_not_finite_is_an_error(text):
    assert value_of(text, x=2.0).errors


def test_unit_conversion_cannot_decide_a_comparison():
    rounded = 0.55 * (1 + 1e-15)
    assert value_of("p <= 0.55", p=rounded) is True
    assert value_of("p > 0.55", p=rounded) is False
    assert value_of("p <= 0.55", p=0.55000001) is False


def test_negative_numbers_are_bracketed_when_put_in():
    assert Expression("λ ** 2 - a.b").substituted({"λ": "-3", "a.b": "4"}) == "(-3) ** 2 - 4"


WORDS = "x y 0 9 1e308 'a' ( ) [ ] , + - * / ** < == in and or not if else min sqrt known . true"


@settings(max_examples=500)
@given(st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join) | st.text(max_size=20))
def test_any_text_gives_a_value_or_our_error(text):
    with contextlib.suppress(InputError):
        value = value_of(text, x=2.0)
        assert isinstance(value, bool | str | tuple | Unknown) or math.isfinite(value)

import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.engine import assess, load_project
from shaftwise.engine.rules.language.expression import Expression
from shaftwise.engine.rules.language.symbols import in_order
from shaftwise.reports.formulas.condensing import condensed_roots, written_out
from shaftwise.reports.formulas.mathml import Inline, MathML
from shaftwise.reports.formulas.outlines import typeset
from shaftwise.reports.phrasing.sentences import Prose
from tests.data import published_project

VALUES = {"a": 1.7, "b": -2.3, "c": 3e-5}
EXPRESSIONS = st.recursive(
    st.sampled_from(list(VALUES)),
    lambda parts: st.one_of(
        st.builds("({} {} {})".format, parts, st.sampled_from("+-*/"), parts),
        st.builds("({}) ** 2".format, parts),
        st.builds("(-{})".format, parts),
    ),
    max_leaves=7,
)


def read_mathml(element):
    """As a reader would take it: only fractions, powers and visible brackets group anything."""
    parts = [read_mathml(part) for part in element]
    if element.tag == "mfrac":
        return "(({}) / ({}))".format(*parts)
    return "{} ** ({})".format(*parts) if element.tag == "msup" else element.text or " ".join(parts)


@given(EXPRESSIONS)
def test_what_is_printed_has_the_value_of_what_was_calculated(text):
    text = f"a * {text}"
    try:
        expected = eval(text, dict(VALUES))
    except (ZeroDivisionError, OverflowError):
        return
    numbers = {name: f"{value:g}".replace("e-0", "e-") for name, value in VALUES.items()}
    inline = re.sub(r"<sup>(.*?)</sup>", r"**(\1)", str(Inline(numbers).write(Expression(text))))
    stacked = read_mathml(ElementTree.fromstring(f"<math>{MathML(numbers).write(Expression(text))}</math>"))
    for printed in (inline, stacked):
        assert eval(printed.replace("−", "-").replace("×", "*")) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("tau_C <= load_share * R", "τ<sub>C</sub> ≤ load share · <i>R</i>"),
        ("not (x or y) and shaft.role != '<b>'", "not (<i>x</i> or <i>y</i>) and shaft.role ≠ “&lt;b&gt;”"),
        ("abs(x) if x in [1, 2] else log(x)", "|<i>x</i>| if <i>x</i> is in {1, 2} else ln(<i>x</i>)"),
    ],
)
def test_names_and_logic(text, printed):
    assert Inline().write(Expression(text)) == printed


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("shaft.role not in ['thrust', 'stern_tube']", "shaft role is not “thrust” or “stern tube”"),
        ("not shaft.is_laminated and known(drive.power)", "shaft is not laminated and drive power is given"),
        ("known(x) and x > 0", "<i>x</i> &gt; 0"),
        ("known(x) and y > 0", "<i>x</i> is given and <i>y</i> &gt; 0"),
        ("not (known(flange.recessed) and flange.recessed)", "flange not recessed"),
        ("not (hollow or x > 1)", "not (the shaft is hollow or <i>x</i> &gt; 1)"),
        ("not hollow", "the shaft is not hollow"),
        ("not odd and hollow", "not (it is bent or worn) and the shaft is hollow"),
        ("odd and hollow", "(it is bent or worn) and the shaft is hollow"),
        ("'axial' in analysis.include or hollow", "the axial checks are asked for or the shaft is hollow"),
        ("not known(hollow) or hollow", "the shaft is hollow or that is not known"),
    ],
)
def test_conditions_in_words(text, printed):
    assert (
        Prose({"hollow": "the shaft is hollow", "odd": "it is bent or worn"}).write(Expression(text))
        == printed
    )


@pytest.mark.parametrize(
    "text", ["sqrt(1 + " * 12 + "x" + ")" * 12, " + ".join(["x"] * 35) + " + long_name" * 3, "Ж * 2"]
)
def test_what_cannot_be_typeset_is_left_as_text(text):
    assert typeset(MathML().write(Expression(text)), text) is None


@pytest.mark.parametrize("book", ["lr-ships/2022", "kr/2025", "iacs/2027", "practice/1"])
def test_a_condensed_formula_still_gives_its_value(book):
    checks = assess(load_project(published_project("bulk-carrier")), [book]).checks
    roots = [written_out(root, set()) for check in checks if check.holds for root in condensed_roots(check)]
    formulas = [step for step in in_order(tuple(roots)) if step.expression and isinstance(step.value, float)]
    assert formulas
    for step in formulas:
        values = {name: used.value for name, used in step.inputs.items()}
        assert math.isclose(step.expression.evaluate(values.__getitem__), step.value)

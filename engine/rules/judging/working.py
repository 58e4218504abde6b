"""A check's working in print: formula, numbers and result, with as many digits as each needs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from shaftwise.engine.display import prose, restated
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.rules.language.expression import Expression
from shaftwise.engine.rules.language.symbols import Alias, Step, in_order
from shaftwise.engine.units import pretty_unit
from shaftwise.engine.unknown import Unknown

_DIGITS = 5
_SIGNS = {"<=": "≤", ">=": "≥"}


class Line(NamedTuple):
    """One symbol. `expression` with `numbers` put in gives `result`, to the digits printed."""

    name: str
    title: str
    result: str
    unit: str
    expression: Expression | None
    numbers: Mapping[str, str]
    origin: str  # the key that it was read from, or the item or case that gave it
    evidence: str
    step: Step

    @property
    def substituted(self) -> str:
        return self.expression.substituted(self.numbers) if self.expression else ""


def number_text(value: float, digits: int = _DIGITS) -> str:
    if 10**digits <= abs(value) < 1e12:
        return f"{value:z.0f}"
    return f"{value:z.{digits}g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def value_text(value: Any, digits: int = _DIGITS) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return number_text(value, digits)
    if isinstance(value, tuple):
        return f"[{', '.join(value_text(item) for item in value if isinstance(item, str | float))}]"
    return "?" if isinstance(value, Unknown) else repr(value) if isinstance(value, str) else "given"


def compared_texts(check: Check) -> tuple[str, str]:
    """Actual value and limit, with units. A failure never shows two equal numbers."""
    if check.actual is None or check.limit is None or check.comparison is None:
        return "", ""
    (value, unit), (bound, _) = restated(*check.actual), restated(*check.limit)
    both_ways, unit = check.comparison.both_ways, pretty_unit(unit)
    size, digits = abs(value) if both_ways else value, _DIGITS
    must_differ = check.is_unmet == (check.relation in _SIGNS)
    while must_differ and digits < 17 and number_text(size, digits) == number_text(bound, digits):
        digits += 1
    digits = _DIGITS if digits == 17 else digits
    sign = "±" if both_ways else _SIGNS.get(check.relation, check.relation) + " "
    actual, limit = number_text(value, digits), number_text(bound, digits)
    return f"{actual} {unit}".rstrip(), f"{sign}{limit} {unit}".rstrip()


def about(check: Check) -> str:
    return " ".join(filter(None, (check.subject, check.condition and f"({check.condition})")))


def cause(check: Check) -> str:
    """Why a check is undecided."""
    if check.verdict is Verdict.INCOMPLETE and not check.is_unmet:
        return f"missing {', '.join(check.missing)}"
    return prose(check.reason) + (f". For information: {information(check)}" if check.nearest else "")


def information(check: Check) -> str:
    """What the nearest rule would ask, beside a review."""
    if check.nearest is None:
        return ""
    actual, limit = compared_texts(check.nearest)
    outcome = "meets" if check.nearest.holds else "does not meet"
    return f"{check.nearest.reason} would ask {limit}, which {actual} {outcome}"


def utilisation_text(check: Check) -> str:
    """At most four characters. A failure never shows as 1.00."""
    if check.utilisation is None:
        return ""
    shown = max(check.utilisation, 1.01) if check.verdict is Verdict.FAIL else check.utilisation
    return ">99" if shown > 99 else f"{shown:.2f}" if round(shown, 2) < 10 else f"{shown:.1f}"


def printed_numbers(expression: Expression, inputs: Mapping[str, Step], value: Any) -> dict[str, str]:
    """The inputs with the fewest digits, five at least, that give `value` as it is printed."""
    values = {name: inputs[name].value for name in expression.names if name in inputs}
    for digits in range(_DIGITS, 18):
        texts = {name: value_text(found, digits) for name, found in values.items()}
        rounded = {name: float(texts[name]) if type(v) is float else v for name, v in values.items()}
        if value_text(expression.evaluate(lambda name: rounded.get(name, Unknown()))) == value_text(value):  # noqa: B023
            break
    return texts


def working(check: Check, with_conditions: bool = True) -> list[Line]:
    """Each symbol once, after those that it uses. Without conditions, only what the requirement rests on."""
    roots = check.steps
    if not with_conditions and check.comparison:
        wanted = {symbol for part in check.definition.require for symbol in part.test.symbols.values()}
        roots = tuple(step for step in roots if step.symbol in wanted)
    lines: dict[tuple[str, str, str], Line] = {}
    for step in in_order(roots, with_conditions):
        line = _line(step)
        lines.setdefault((line.name, line.result, line.substituted), line)
    return list(lines.values())


def _line(step: Step) -> Line:
    symbol, expression = step.symbol, step.expression
    if expression and expression.text == value_text(step.value):
        expression = None
    numbers = printed_numbers(expression, step.inputs, step.value) if expression else {}
    definition = symbol.definition
    shared = definition.target.shared if isinstance(definition, Alias) else symbol.shared
    because = f"where {step.because.text}" if step.because else ""
    origin = step.source or ", ".join(filter(None, (step.remark, because)))
    if not origin and shared.startswith("parameters."):
        origin = "a parameter of the rulebook"
    name = symbol.name if not symbol.shared else symbol.shared.removeprefix("parameters.")
    unit = pretty_unit(symbol.unit)
    return Line(
        name, symbol.title, value_text(step.value), unit, expression, numbers, origin, symbol.evidence, step
    )

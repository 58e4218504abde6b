"""The working of one check as the dossier prints it: a typeset formula, and each symbol that it rests on."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from shaftwise.engine import Check
from shaftwise.engine.rules.judging.working import Line, working
from shaftwise.engine.rules.language.symbols import Read, Step, in_order
from shaftwise.reports.formulas.condensing import SIDES, condensed_roots, operations, written_out
from shaftwise.reports.formulas.mathml import Inline, MathML
from shaftwise.reports.formulas.outlines import typeset
from shaftwise.reports.phrasing.conditions import reason
from shaftwise.reports.phrasing.keys import called, capital, label, option
from shaftwise.reports.phrasing.meanings import meaning, statement
from shaftwise.reports.phrasing.remarks import worded
from shaftwise.reports.phrasing.sentences import WordedTests

#: For each symbol that is worked out, by its name, formula and numbers: the section that shows it.
Worked = dict[tuple[str, str, str], str]
#: A difference of near numbers needs more digits than this to give its result, and is shown without them.
_TOO_MANY_DIGITS = re.compile(r"[1-9](?:\.?\d){9}")
_REMARKS: tuple[tuple[str, Callable[..., str]], ...] = (
    (r"a parameter of the rulebook", lambda: "a figure of the rulebook"),
    (r"no (\S+) counts", lambda items: f"no {called(items)[0]} counts"),
    (r"count over each (\S+)", lambda items: f"counted over the {called(items)[1]}"),
    (r"any over each (\S+)", lambda items: f"sought among the {called(items)[1]}"),
    (r"sum .*over each (\S+)", lambda items: f"summed over the {called(items)[1]}"),
    (
        r"([a-z_]+\.[a-z_.]+) \d+(?:, (.*))?",
        lambda items, rank: f"{rank or 'one'} {called(items)[bool(rank)]}",
    ),
    (r"([a-z_.]+) (?!in )(.+)", lambda items, rest: f"{called(items)[0]} {rest}"),
    (r"\S+ (in \S+)", lambda unit: unit),
)


class Formulas(WordedTests):
    """Writes a key in a formula as the table of symbols calls it."""

    def name(self, name: str) -> Markup:
        is_key = "." in name and not name.startswith(("terms.", "parameters."))
        return self.words(label(name)) if is_key else super().name(name)


class Equation(NamedTuple):
    """Each of `stages` after the first, and then `result`, follows an equals sign."""

    stages: list[Markup]
    result: str


class SymbolRow(NamedTuple):
    """`worked_in` is the number of the section that already shows how the value comes about."""

    symbol: Markup
    meaning: str
    origin: Markup
    stages: list[Markup]
    value: str
    unit: str
    worked_in: str


class Working(NamedTuple):
    equation: Equation | None
    symbols: list[SymbolRow]


def check_working(check: Check, section: str, worked: Worked, prose: Inline) -> Working:
    """What an earlier section has `worked` is only referred to; what this one works is added."""
    roots = condensed_roots(check)
    whole = {root: written_out(root, set(roots)) for root in roots}
    governing = _governing_roots(check, roots)
    worked_out = [root for root in governing if operations(whole[root])] or list(roots)
    limits = check.comparison.limit.symbols.values() if check.comparison and check.comparison.limit else ()
    worked_out = [
        root for root in worked_out if root.symbol in limits and operations(whole[root])
    ] or worked_out
    leading = max(reversed(worked_out), key=lambda root: operations(whole[root]), default=None)
    # A root that another rests on keeps its step, or it would be listed twice.
    if leading and not any(leading in _under(root, {}) for root in roots):
        roots = tuple(whole[root] if root is leading else root for root in roots)
        leading = whole[leading]
    if leading is None or not operations(leading):
        leading = max(in_order(roots), key=operations, default=None)
    lines = working(replace(check, steps=roots))
    principal = next((line for line in lines if line.step is leading and operations(line.step)), None)
    earlier = {
        line.step: worked[_key(line)] for line in lines if _key(line) in worked and line is not principal
    }
    hidden = _only_beneath(lines, roots, earlier)
    lines = [line for line in lines if line.step not in hidden or line is principal]
    for line in lines:
        if operations(line.step) and line.result != "?" and len(_under(line.step, {})) > 1:
            worked.setdefault(_key(line), section)
    rows = [_row(line, earlier.get(line.step, ""), line is principal, prose) for line in lines]
    return Working(principal and _equation(principal, prose), rows)


def _governing_roots(check: Check, roots: tuple[Step, ...]) -> list[Step]:
    """Of several requirements, the formula in the heading is that of the one whose numbers are compared."""
    if check.comparison is None:
        return []
    compared = set(check.comparison.test.symbols.values())
    return [root for root in roots if root.symbol in compared or root.symbol.name in SIDES]


def _key(line: Line) -> tuple[str, str, str]:
    return line.name, line.expression.text if line.expression else "", line.substituted


def _only_beneath(lines: list[Line], roots: tuple[Step, ...], earlier: Mapping[Step, str]) -> set[Step]:
    """The steps on which nothing rests but what was worked earlier."""
    needed = {*roots, *(step for root in roots if root not in earlier for step in _under(root, earlier))}
    # `working` lists equal steps once, and that one may be a twin of the one that is needed.
    twins = {(step.symbol.name, repr(step.value)) for step in needed}
    return {line.step for line in lines if (line.step.symbol.name, repr(line.step.value)) not in twins}


def _under(top: Step, closed: Mapping[Step, str]) -> set[Step]:
    found: set[Step] = set()
    waiting = [top]
    while waiting:
        step = waiting.pop()
        new = set(step.inputs.values()) - found
        found |= new
        waiting += new - closed.keys()
    return found


def _has_numbers(line: Line) -> bool:
    is_number = isinstance(line.step.value, float)
    is_readable = not any(map(_TOO_MANY_DIGITS.search, line.numbers.values()))
    return is_number and is_readable and bool(line.numbers) and line.substituted.strip("()") != line.result


def _stages(line: Line, prose: Inline) -> list[Markup]:
    if line.expression is None:
        return []
    if line.step.symbol.type.kind == "flag":
        return [reason(line.expression, line.step.symbol)]
    numbers = [Inline(line.numbers).write(line.expression)] if _has_numbers(line) else []
    return [prose.write(line.expression), *numbers]


def _equation(line: Line, prose: Inline) -> Equation:
    assert line.expression is not None
    symbols, plain = MathML(), _stages(line, prose)
    formula = symbols.name(line.name) + symbols.sign("=") + symbols.write(line.expression)
    picture = typeset(formula, f"{line.name} = {line.expression.text}")
    stages = [picture or Inline().name(line.name) + " = " + plain[0]]
    if _has_numbers(line):
        stages.append(typeset(MathML(line.numbers).write(line.expression), line.substituted) or plain[1])
    return Equation(stages, "" if line.result == "?" else f"{line.result}\xa0{line.unit}".rstrip())


def _row(line: Line, worked_in: str, is_principal: bool, prose: Inline) -> SymbolRow:
    stages = [] if worked_in or is_principal else _stages(line, prose)
    value, unit = ("not known", "") if line.result == "?" else (_value(line), line.unit)
    is_key = line.name == line.step.source and "." in line.name
    is_flag = line.step.symbol.type.kind == "flag"
    symbol = Markup() if is_key or is_flag else Inline().name(line.name)
    said = (
        statement(line.step.symbol) if is_flag and (line.title or not stages) else meaning(line.step.symbol)
    )
    said = worded(line.title) or capital(said) or ("By the formula above" if is_principal else "")
    return SymbolRow(symbol, said, _origin(line, prose), stages, value, unit, worked_in)


def _value(line: Line) -> str:
    value = line.step.value
    if isinstance(value, bool):
        return "yes" if value else "no"
    return option(value) if isinstance(value, str) else line.result


def _origin(line: Line, prose: Inline) -> Markup:
    """Where the value comes from, unless that is the project."""
    step, definition = line.step, line.step.symbol.definition
    if isinstance(definition, Read):
        calculation = definition.fact.calculation
        return prose.words(f"from the {calculation.replace('_', '-')} calculation" if calculation else "")
    if step.because:
        lead = f"{_remark(step.remark)}, where " if step.remark else "where "
        origin = prose.words(lead) + reason(step.because, step.symbol)
    else:
        origin = prose.words(_remark(line.origin))
    return Markup("; ").join(filter(None, (origin, line.evidence and f"evidence: {line.evidence}")))


def _remark(text: str) -> str:
    """Which item or figure a value comes from. The ids in it stay as they are."""
    for pattern, in_words in _REMARKS:
        if found := re.fullmatch(pattern, text):
            return str(in_words(*found.groups()))
    return text

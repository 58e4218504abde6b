"""Condenses a check's trace for print, so that a rule's formula is seen whole and not in scraps.

No value changes: steps are only merged, and the numbers that are printed still give the printed result.
"""

import ast
from functools import cache

from shaftwise.engine import Check, Verdict, limits
from shaftwise.engine.rules.language.expression import Expression, dotted_name
from shaftwise.engine.rules.language.symbols import Constant, Step, Symbol
from shaftwise.engine.unknown import Unknown

#: More operations than this no longer fit on a line once the numbers are put in.
_MOST_OPERATIONS = 12
_LONGEST_CONDITIONS = 120
#: The names under which the two sides of a requirement are worked, where they are more than a symbol.
SIDES = ("actual", "limit")


def operations(step: Step) -> int:
    """Roughly how much there is to typeset. Fractions and powers count double, and logic not at all."""
    if step.expression is None or step.symbol.type.kind != "number":
        return 0
    return sum(
        isinstance(node, ast.BinOp | ast.Div | ast.Pow | ast.Call) for node in ast.walk(step.expression.tree)
    )


def condensed_roots(check: Check) -> tuple[Step, ...]:
    """What the requirement rests on and, for a check that is left to review, its validity too."""

    @cache
    def fold(step: Step) -> Step:
        step = _decided(step)
        return _folded(step, {name: operand(used) for name, used in step.inputs.items()})

    @cache
    def operand(step: Step) -> Step:
        """The cause names what is missing, so the way to an unknown operand is left out."""
        return Step(step.symbol, step.value) if isinstance(step.value, Unknown) else fold(step)

    rule = check.definition
    formulas = [part.test for part in rule.require]
    formulas += [setting.formula for setting in rule.adds.settings] if rule.adds else []
    conditions = (*rule.valid_if, *rule.provisos, *rule.discretion)
    formulas += [test for test, _ in conditions if check.verdict is Verdict.REVIEW]
    wanted = {symbol for formula in formulas for symbol in formula.symbols.values()}
    roots = {step.symbol: fold(step) for step in check.steps if step.symbol in wanted}
    sides = []
    if (comparison := check.comparison) and check.actual and check.limit:
        compared = (comparison.actual, comparison.limit), (check.actual, check.limit)
        for name, formula, measure in zip(SIDES, *compared, strict=True):
            if formula and formula.symbols and not dotted_name(formula.expression.tree):
                inputs = {name: roots[symbol] for name, symbol in formula.symbols.items() if symbol in roots}
                symbol = Symbol(name, "", measure.unit, formula.type, Constant(measure.value))
                sides.append(Step(symbol, measure.value, formula.expression, inputs))
    return (*roots.values(), *sides)


def _decided(step: Step) -> Step:
    """Of `a if test else b`, only the branch that was taken stays; the test joins the step's conditions."""
    expression = step.expression
    choices = (n for n in ast.walk(expression.tree) if isinstance(n, ast.IfExp)) if expression else iter(())
    choice = next(choices, None)
    if expression is None or choice is None or isinstance(step.value, Unknown):
        return step
    test = expression.part(choice.test)
    holds = test.evaluate(lambda name: step.inputs[name].value if name in step.inputs else Unknown())
    taken = expression.part(choice.body if holds else choice.orelse).text
    whole = expression.part(choice).text
    conditions = [f"({step.because.text})"] if step.because else []
    because = " and ".join([*conditions, f"({test.text})" if holds else f"not ({test.text})"])
    if not isinstance(holds, bool) or whole not in expression.text or len(because) > limits.EXPRESSION_LENGTH:
        return step
    rest = Expression(taken if choice is expression.tree else expression.text.replace(whole, f"({taken})", 1))
    inputs = {name: used for name, used in step.inputs.items() if name in rest.names}
    return _decided(Step(step.symbol, step.value, rest, inputs, Expression(because), remark=step.remark))


def _folded(step: Step, inputs: dict[str, Step]) -> Step:
    """A symbol that only renames another takes over its formula and the conditions that chose it."""
    renamed = inputs.get(dotted_name(step.expression.tree) or "") if step.expression else None
    if renamed and not renamed.symbol.evidence and not (step.remark and renamed.remark):
        is_parameter = renamed.symbol.shared.startswith("parameters.")
        conditions = " and ".join(f"({part.text})" for part in (step.because, renamed.because) if part)
        if (is_parameter or renamed.expression) and len(conditions) <= _LONGEST_CONDITIONS:
            because = Expression(conditions) if conditions else None
            remark = step.remark or renamed.remark or ("a parameter of the rulebook" if is_parameter else "")
            return Step(step.symbol, step.value, renamed.expression, renamed.inputs, because, remark=remark)
    return Step(step.symbol, step.value, step.expression, inputs, step.because, remark=step.remark)


def written_out(step: Step, kept: set[Step]) -> Step:
    """The step with the plain arithmetic of its operands put into its own formula, but for those `kept`."""
    for name, operand in step.inputs.items():
        if step.expression and operand.expression and operand not in kept and _is_plain_arithmetic(operand):
            text = step.expression.substituted({name: f"({operand.expression.text})"})
            others = {other: used for other, used in step.inputs.items() if other != name}
            clashes = any(
                others.get(other, used).value != used.value for other, used in operand.inputs.items()
            )
            if clashes or len(text) > limits.EXPRESSION_LENGTH:
                continue
            inputs = others | operand.inputs
            whole = Step(step.symbol, step.value, Expression(text), inputs, step.because, remark=step.remark)
            if operations(whole) <= _MOST_OPERATIONS:
                return written_out(whole, kept)
    return step


def _is_plain_arithmetic(step: Step) -> bool:
    """A choice, a cap or an item of a list keeps its own line, which says why."""
    if step.expression is None or step.because or step.remark or not isinstance(step.value, float):
        return False
    top = step.expression.tree
    is_root = isinstance(top, ast.Call) and dotted_name(top.func) in ("sqrt", "cbrt")
    return isinstance(top, ast.BinOp) or is_root

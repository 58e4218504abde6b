"""What the nearest sourced rule would ask, where a book has no formula for the case.

The rule is judged a second time, with each `nearest` in place of its review. That result is information
beside the check, whose verdict stays `review`.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import replace

from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.language.symbols import Cases, in_order


def with_nearest(
    checks: list[Check], evaluation: Evaluation, judge: Callable[[Rule, Evaluation], list[Check]]
) -> list[Check]:
    """The checks of one rule."""
    rule = checks[0].definition
    if not any(map(_is_empty_handed, checks)) or not _has_nearest(rule):
        return checks
    second = copy(evaluation)
    second.steps, second.takes_nearest = {}, True
    kept = tuple(test for test, nearest in zip(rule.valid_if, rule.nearest, strict=True) if not nearest)
    relaxed = replace(rule, valid_if=kept, nearest=("",) * len(kept), provisos=(), discretion=(), says=None)
    found = {_key(each): each for each in judge(relaxed, second) if each.holds is not None and each.limit}
    return [
        replace(check, nearest=_named(found[_key(check)], rule, second))
        if _is_empty_handed(check) and _key(check) in found
        else check
        for check in checks
    ]


def _is_empty_handed(check: Check) -> bool:
    return check.verdict is Verdict.REVIEW and check.limit is None


def _has_nearest(rule: Rule) -> bool:
    choices = (symbol.definition for symbol in rule.symbols if isinstance(symbol.definition, Cases))
    return any(rule.nearest) or any(case.nearest for each in choices for case in each.cases)


def _key(check: Check) -> tuple[str, ...]:
    return tuple(check.scope[kind.name].id for kind in check.definition.for_each if kind.name in check.scope)


def _named(informative: Check, rule: Rule, evaluation: Evaluation) -> Check:
    """With the rules that stood in as its reason."""
    names = [
        nearest
        for (test, _), nearest in zip(rule.valid_if, rule.nearest, strict=True)
        if nearest and evaluation.formula(test, informative.scope, {}) is False
    ]
    names += [
        name for step in in_order(informative.steps) if step.nearest for name in step.nearest.split("; ")
    ]
    return replace(informative, reason=" and ".join(dict.fromkeys(names)) or "the nearest rule")

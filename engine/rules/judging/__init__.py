"""Applies a rule: applicability first, then validity, then the requirement."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from shaftwise.engine.reading.validation import is_plainly_valid
from shaftwise.engine.rules.books.rulebook import Addition, Comparison, Loop, Rule, Tabulation
from shaftwise.engine.rules.judging.checks import Check, Measure, Tabulated, Verdict, ranking
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.facts import Scope
from shaftwise.engine.rules.judging.nearest import with_nearest
from shaftwise.engine.rules.judging.sentences import filled
from shaftwise.engine.rules.language.symbols import Step
from shaftwise.engine.unknown import Unknown, merged

_NOTHING_UNKNOWN = Unknown()
_CONDITIONS = ("condition", "every_condition")


class _Outcome(NamedTuple):
    verdict: Verdict
    scope: Scope
    used: dict[str, Step]
    unknown: Unknown | None = None
    comparison: Comparison | None = None
    actual: float | None = None
    limit: float | None = None
    utilisation: float | None = None
    margin: float | None = None


def _rank(outcome: _Outcome) -> tuple[int, float, float]:
    return ranking(outcome.verdict, outcome.utilisation, outcome.margin)


def judge(book_id: str, rule: Rule, evaluation: Evaluation) -> list[Check]:
    """One check for each subject, those that do not apply last. A rule is never left without a check."""
    return with_nearest(_judged(book_id, rule, evaluation), evaluation, partial(_judged, book_id))


def _judged(book_id: str, rule: Rule, evaluation: Evaluation) -> list[Check]:
    checks: list[Check] = []
    for scope, unlisted in _nested(rule.outer_loops, {}, evaluation):
        if unlisted or not rule.worst_of:
            outcomes = [unlisted or _decide(rule, scope, evaluation)]
        else:
            items = _nested(rule.inner_loops, scope, evaluation)
            outcomes = [early or _decide(rule, inner, evaluation) for inner, early in items]
        if rule.skip_if_missing:
            outcomes = [outcome for outcome in map(_without_missing, outcomes) if outcome]
            if checks and not outcomes:
                continue
        checks.append(_check(book_id, rule, scope, outcomes, evaluation))
    checks.sort(key=lambda check: check.verdict is Verdict.NOT_APPLICABLE)
    while rule.skip_if_missing and len(checks) > 1 and checks[-1].verdict is Verdict.NOT_APPLICABLE:
        checks.pop()
    return checks or [_check(book_id, rule, {}, [], evaluation)]


def _without_missing(outcome: _Outcome) -> _Outcome | None:
    """None where the rule does not apply, or where nothing but a missing input is in the way."""
    unknown = outcome.unknown
    if unknown is None:
        return None if outcome.verdict is Verdict.NOT_APPLICABLE else outcome
    if unknown.missing and not unknown.errors:
        return None
    return outcome


def judge_again(check: Check, evaluation: Evaluation) -> Check:
    """The same rule at the check's own subject and worst item."""
    outcome = _decide(check.definition, check.scope, evaluation)
    return _check(check.rulebook, check.definition, check.scope, [outcome], evaluation)


def _nested(
    loops: Sequence[Loop], scope: Scope, evaluation: Evaluation
) -> list[tuple[Scope, _Outcome | None]]:
    """Each combination of items. Where the items are not needed or not known, the outcome comes instead."""
    if not loops:
        return [(scope, None)]
    used: dict[str, Step] = {}
    for condition in loops[0].settled:
        if evaluation.selects(condition, scope, used) is False:
            return [(scope, _Outcome(Verdict.NOT_APPLICABLE, scope, used))]
    found: list[tuple[Scope, _Outcome | None]] = []
    for inner in evaluation.scopes(loops[0].collection, scope):
        if isinstance(inner, Unknown):
            found.append((scope, _undecided(scope, {}, inner)))
        else:
            found += _nested(loops[1:], inner, evaluation)
    return found


def _undecided(scope: Scope, used: dict[str, Step], unknown: Unknown) -> _Outcome:
    verdict = Verdict.ERROR if unknown.errors else Verdict.INCOMPLETE if unknown.missing else Verdict.REVIEW
    return _Outcome(verdict, scope, used, unknown)


def _decide(rule: Rule, scope: Scope, evaluation: Evaluation) -> _Outcome:
    used: dict[str, Step] = {}
    doubts: list[Unknown] = []
    for condition in rule.applies_if:
        applies = evaluation.selects(condition, scope, used)
        if type(applies) is Unknown:
            if rule.skip_if_missing and applies.missing:
                return _undecided(scope, used, applies)
            doubts.append(applies)
        elif not applies:
            return _Outcome(Verdict.NOT_APPLICABLE, scope, used)
    may_not_apply = list(doubts)
    for condition, reason in rule.valid_if:
        valid = evaluation.formula(condition, scope, used)
        if type(valid) is Unknown:
            doubts.append(valid)
        elif not valid:
            return _undecided(scope, used, merged(*may_not_apply, Unknown(review=(reason,))))
    if rule.review:
        return _undecided(scope, used, merged(*doubts, Unknown(review=(rule.review,))))
    if rule.adds:
        doubts += _unset(rule.adds, scope, used, evaluation)
        return _undecided(scope, used, merged(*doubts)) if doubts else _Outcome(Verdict.PASS, scope, used)
    outcomes = [_compare(comparison, scope, used, evaluation) for comparison in rule.require]
    if rule.skip_if_missing and len(outcomes) > 1:
        outcomes = [outcome for outcome in outcomes if _without_missing(outcome)] or outcomes
    worst = outcomes[0] if len(outcomes) == 1 else max(outcomes, key=_rank)
    if not doubts and worst.unknown is None:
        return _qualified(rule, worst, evaluation)
    unknown = merged(*doubts, *(outcome.unknown for outcome in outcomes))
    return _undecided(scope, used, unknown)._replace(comparison=worst.comparison)


def _qualified(rule: Rule, outcome: _Outcome, evaluation: Evaluation) -> _Outcome:
    """A pass whose proviso is not met, or a failure that the society may accept, keeps its numbers.

    Where it is not known that the society may, the failure stands.
    """
    passed = outcome.verdict is Verdict.PASS
    for condition, reason in rule.provisos if passed else rule.discretion:
        holds = evaluation.formula(condition, outcome.scope, outcome.used)
        if type(holds) is Unknown:
            if passed:
                return _undecided(outcome.scope, outcome.used, holds)._replace(comparison=outcome.comparison)
        elif holds != passed:
            use = outcome.utilisation if passed else None
            return outcome._replace(
                verdict=Verdict.REVIEW, unknown=Unknown(review=(reason,)), utilisation=use
            )
    return outcome


def _unset(
    addition: Addition, scope: Scope, used: dict[str, Step], evaluation: Evaluation
) -> Iterator[Unknown]:
    """Why the condition cannot be made."""
    for setting in addition.settings:
        value = evaluation.formula(setting.formula, scope, used)
        if isinstance(value, Unknown):
            yield value
        elif not is_plainly_valid(setting.in_si(value), setting.schema):
            yield Unknown(errors=(f"the rule sets {setting.key} to {value:g}, which that key does not take",))


def _compare(comparison: Comparison, scope: Scope, used: dict[str, Step], evaluation: Evaluation) -> _Outcome:
    holds = evaluation.formula(comparison.test, scope, used)
    if type(holds) is Unknown:
        return _undecided(scope, used, holds)._replace(comparison=comparison)
    verdict = Verdict.PASS if holds else Verdict.FAIL
    if comparison.actual is None or comparison.limit is None:
        return _Outcome(verdict, scope, used, None, comparison)
    actual = evaluation.formula(comparison.actual, scope, used)
    limit = evaluation.formula(comparison.limit, scope, used)
    size = abs(actual) if comparison.both_ways else actual
    lower, upper = (size, limit) if comparison.relation.startswith("<") else (limit, size)
    utilisation = _utilisation(lower, upper, limit, bool(holds))
    return _Outcome(verdict, scope, used, None, comparison, actual, limit, utilisation, upper - lower)


def _utilisation(lower: float, upper: float, limit: float, holds: bool) -> float | None:
    """For the requirement that `lower` stays below `upper`, one of which is the limit."""
    if limit < 0:
        lower, upper = -upper, -lower
    if limit == 0 or upper <= 0 or not math.isfinite(ratio := max(lower / upper, 0.0)):
        return None
    return min(ratio, 1.0) if holds else max(ratio, math.nextafter(1.0, 2.0))


def _check(book_id: str, rule: Rule, scope: Scope, outcomes: list[_Outcome], evaluation: Evaluation) -> Check:
    about = [
        scope[kind.name].id for kind in rule.for_each if kind.name in scope and kind.name not in _CONDITIONS
    ]
    subject = about[0] if about else None
    if not outcomes:
        outcomes = [_Outcome(Verdict.NOT_APPLICABLE, scope, {})]
    worst = outcomes[0] if len(outcomes) == 1 else max(outcomes, key=_rank)
    condition = worst.scope["condition"].id if "condition" in worst.scope else None
    if worst.verdict is Verdict.NOT_APPLICABLE:
        return Check(
            book_id,
            rule,
            subject,
            condition,
            worst.verdict,
            steps=tuple(worst.used.values()),
            scope=worst.scope,
        )
    unknown = (
        _NOTHING_UNKNOWN if worst.unknown is None else merged(*(outcome.unknown for outcome in outcomes))
    )
    items = [
        f"{kind.name.partition('@')[0]} {worst.scope[kind.name].id}"
        for kind in rule.worst_of
        if kind.name in worst.scope and kind.origin in ("subject", "values") and kind.name not in _CONDITIONS
    ]
    unit = worst.comparison.unit if worst.comparison else ""
    decided = worst.unknown is None
    check = Check(
        book_id,
        rule,
        subject,
        condition,
        worst.verdict,
        None if worst.actual is None else Measure(worst.actual, unit),
        None if worst.limit is None else Measure(worst.limit, unit),
        worst.utilisation,
        worst.margin,
        unknown.missing,
        "; ".join(unknown.errors or unknown.review),
        ", ".join(about[1:] + items),
        worst.comparison,
        tuple(worst.used.values()),
        _tabulated(rule.tabulate, worst.scope, evaluation) if rule.tabulate and decided else None,
        scope=worst.scope,
        is_unmet=worst.verdict is Verdict.FAIL,
    )
    if rule.is_finding and rule.says:
        return replace(check, reason=filled(rule.says, check.scope, evaluation)) if check.holds else check
    return _as_the_rule_says(check, evaluation) if check.is_unmet and rule.says else check


def _as_the_rule_says(check: Check, evaluation: Evaluation) -> Check:
    """An unmet requirement with its rule's own reason and verdict. Only a failure has a utilisation."""
    rule = check.definition
    assert rule.says
    return replace(
        check,
        verdict=Verdict(rule.unmet),
        utilisation=check.utilisation if rule.unmet == Verdict.FAIL else None,
        missing=tuple(filled(text, check.scope, evaluation) for text in rule.lacks),
        reason=filled(rule.says, check.scope, evaluation),
        is_past_confirming=any(
            evaluation.formula(test, check.scope, {}) is False for test in rule.confirmable_if
        ),
    )


def _tabulated(tabulation: Tabulation, scope: Scope, evaluation: Evaluation) -> Tabulated:
    rows = [
        [evaluation.step(column, inner).value for column in tabulation.columns]
        for inner in evaluation.scopes(tabulation.collection, scope)
        if not isinstance(inner, Unknown)
    ]
    cells = tuple(tuple(None if type(value) is Unknown else value for value in row) for row in rows)
    return Tabulated(tabulation.title, tabulation.columns, cells, tabulation.chart)

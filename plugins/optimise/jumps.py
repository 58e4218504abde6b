"""Where a verdict flips though its margin stands still, as when a low pressure allows a shorter bearing."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.engine import Assessment, Check, Verdict
from shaftwise.engine.rules.language.symbols import Step, in_order

_SEARCHED_FACTORS = [*(factor**power for power in range(1, 13) for factor in (2.0, 0.5)), -1.0]
_HALVINGS = 30


class Jump(NamedTuple):
    """The verdict flips when the check's reading number `reading` is multiplied by `factor`."""

    reading: int
    factor: float


def readings(check: Check) -> list[Step]:
    """What the check took from the alignment, but for the totals of a condition, which no offset changes."""
    return [
        step
        for step in in_order(check.steps)
        if isinstance(step.value, float)
        and step.source.startswith("alignment.")
        and not step.source.startswith("alignment.conditions.")
    ]


def jumps(assessment: Assessment, check: Check) -> Iterator[Jump]:
    """An output is scaled in every condition together: several may be past the limit, of which the check's
    trace shows only the worst.
    """
    steps = readings(check)
    by_output = defaultdict(list)
    for number, step in enumerate(steps):
        by_output[step.source].append(number)
    for output, numbers in by_output.items():
        read = [s for s in assessment.evaluation.steps.values() if s.source == output]
        factor = _flipping_factor(assessment, check, [s for s in read if isinstance(s.value, float)])
        if factor is not None:
            is_upper_limit = (factor > 1) == (check.verdict is Verdict.PASS)
            sizes = {number: abs(steps[number].value) for number in numbers}
            yield Jump((max if is_upper_limit else min)(sizes, key=sizes.__getitem__), factor)


def _flipping_factor(assessment: Assessment, check: Check, steps: list[Step]) -> float | None:
    def flips(factor: float) -> bool:
        judged = assessment.what_if(check, {step: step.value * factor for step in steps})
        return (judged.verdict is Verdict.PASS) != (check.verdict is Verdict.PASS)

    same, flipped = 1.0, next(filter(flips, _SEARCHED_FACTORS), None)
    if flipped is None:
        return None
    for _ in range(_HALVINGS):
        middle = (same + flipped) / 2
        same, flipped = (same, middle) if flips(middle) else (middle, flipped)
    return float(flipped)

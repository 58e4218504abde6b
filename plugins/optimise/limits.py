"""The rulebooks' limits on the alignment, as margins that are linear in the offsets.

No limit is known here. Each is found by asking the rules: how a check's margin moves when a bearing is
raised or, where the limit jumps, where its verdict flips.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from statistics import fmean
from typing import NamedTuple

import numpy as np

from shaftwise.engine import Assessment, Check, Project, Verdict
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.optimise.freedoms import Freedom, raised
from shaftwise.plugins.optimise.jumps import jumps, readings
from shaftwise.plugins.optimise.pieces import Pieces, Rules, depends_on_offsets, name_of

NUDGE = 1e-6  # m
_NO_EFFECT = 1e-4  # of a margin, per metre: less is rounding
_ZERO_FACTOR = 1e-6


class Limit(NamedTuple):
    """Near the point where it was found, the margin is `margin + gradient @ rise`; 0 is the limit itself.

    `key` is that of its check in `Pieces.checks`, if it has one.
    """

    key: Hashable
    name: str
    margin: float
    gradient: Array


class Probe:
    """One project, judged as it is and with each freedom nudged."""

    def __init__(
        self,
        assessment: Assessment,
        project: Project,
        freedoms: list[Freedom],
        rules: Rules = depends_on_offsets,
    ) -> None:
        self.project, self.here = project, Pieces(assessment, project, rules)
        self.nudged = [Pieces(assessment, raised(project, [each], [NUDGE]), rules) for each in freedoms]

    def reactions(self) -> tuple[list[tuple[str, str]], Array, Array]:
        """Bearing and condition of each reaction, the reactions, and their gradients by row."""
        variants = (self.here, *self.nudged)
        tables = [each.bearing_rows() for each in variants]
        values = np.array([[row["reaction"] for row in table] for table in tables])
        names = [(row["bearing"], row["condition"]) for row in tables[0]]
        return names, values[0], (values[1:] - values[0]).T / NUDGE

    def limits(self) -> list[Limit]:
        """One or more for each decided comparison that a reaction, slope or moment can turn."""
        scales = _scales(self.here.checks.values())
        found: list[Limit] = []
        for key, check in self.here.checks.items():
            if check.verdict not in (Verdict.PASS, Verdict.FAIL, Verdict.REVIEW):
                continue
            others = [each.checks.get(key, check) for each in self.nudged]
            if check.margin is not None and check.limit is not None:
                scale = abs(check.limit.value) or scales[check.rulebook, check.rule, check.limit.unit]
                moved = np.array([check.margin if other.margin is None else other.margin for other in others])
                gradient = (moved - check.margin) / NUDGE / scale
                if np.abs(gradient).max(initial=0.0) > _NO_EFFECT:
                    found.append(Limit(key, name_of(check), check.margin / scale, gradient))
                    continue
            found += self._jumps(key, check, others)
        return [*found, *self._resting()]

    def _jumps(self, key: Hashable, check: Check, others: list[Check]) -> Iterator[Limit]:
        steps, toward_pass = readings(check), 1 if check.verdict is Verdict.PASS else -1
        twins = [found if len(found) == len(steps) else steps for found in map(readings, others)]
        for reading, factor in jumps(self.here.assessment, check):
            value = steps[reading].value
            if not value:
                continue
            size = abs(factor) if abs(factor) > _ZERO_FACTOR else 1.0
            per_unit = toward_pass * np.sign(1 - factor) / (size * value)
            moved = np.array([twin[reading].value for twin in twins])
            margin = float(value * (1 - factor) * per_unit)
            yield Limit(key, name_of(check), margin, (moved - value) / NUDGE * per_unit)

    def _resting(self) -> Iterator[Limit]:
        """No design may rest on a bearing that pulls, though no rule of its books says so."""
        names, reactions, gradients = self.reactions()
        failing = {(c.subject, c.condition) for c in self.here.checks.values() if c.verdict is Verdict.FAIL}
        mean = abs(float(reactions.mean())) or 1.0
        for name, reaction, gradient in zip(names, reactions.tolist(), gradients, strict=True):
            if reaction < 0 and name not in failing:
                yield Limit(name, resting_on(*name), reaction / mean, gradient / mean)


def resting_on(bearing: str, condition: str) -> str:
    return f"a positive load on {bearing} ({condition})"


def _scales(checks: Iterable[Check]) -> dict[tuple[str, str, str], float]:
    """Against a limit of zero, a margin is measured by the rule's other limit, or else its mean value."""
    actuals, limits = defaultdict(list), defaultdict(list)
    for check in checks:
        if check.actual and check.limit:
            rule = (check.rulebook, check.rule, check.limit.unit)
            actuals[rule].append(check.actual.value)
            limits[rule].append(abs(check.limit.value))
    return {
        rule: max(limits[rule]) or abs(fmean(values)) or max(map(abs, values)) or 1.0
        for rule, values in actuals.items()
    }

"""The slope or double slope of a bore that gives it the thickest least film, under the project's rulebooks.

The thinnest film jumps from one end of the bore to the other, and from one condition to another, so it has
ridges. A scan finds the region, a simplex follows the ridge of a double slope, and steps on the grid finish.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from shaftwise.engine import Assessment, Check, InputError, Project, Verdict
from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Bearing, Record
from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.schema import keys_within
from shaftwise.plugins.mechanics.bearing_supports import has_film
from shaftwise.plugins.optimise.inputs import Settings
from shaftwise.plugins.optimise.pieces import identity, name_of, without_measurements

_SCANNED = 9
_BEYOND_THE_SHAFT = 2e-4  # rad
#: Where the knee may lie, and where the search for it starts, as shares of the length from the aft end.
_KNEES, _FIRST_KNEE = (0.15, 0.6), 1 / 3
_FIRST_SPREAD = 1e-4  # rad
_SIMPLEX_TRIALS = 70
#: In metres of film, the price of a check that does not pass: more than any film can make up for.
_PRICES = {Verdict.REVIEW: 0.01, Verdict.FAIL: 1.0, Verdict.ERROR: 1.0}
_NO_EFFECT = 1e-6
_STAGES = 4


class Boring(NamedTuple):
    """With a `knee`, `aft_slope` holds aft of it."""

    slope: float
    knee: float | None = None
    aft_slope: float | None = None


@dataclass(frozen=True)
class Trial:
    """`films` are the bearing's least, by running condition. `checks` are those that read the line."""

    boring: Boring
    project: Project
    films: dict[str, float]
    checks: dict[Hashable, Check]
    merit: float

    @property
    def least_film(self) -> float:
        return min(self.films.values())


class SlopeDesign(NamedTuple):
    """`conflict` names the checks that the slope can turn and that fail even so, and any contact."""

    bearing: str
    before: Trial
    best: Trial
    conflict: list[str]


def best_slope(
    assessment: Assessment,
    settings: Settings,
    bearing: str | None = None,
    double: bool | None = None,
    report: Callable[[int, int], None] = lambda done, total: None,
) -> SlopeDesign:
    """Unless told, it takes the aftmost bearing with a film, and keeps the number of slopes that it has."""
    search = _Search(assessment, settings, _chosen(assessment, bearing))
    before = search.trial(boring_of(search.bearing))
    double = before.boring.knee is not None if double is None else double
    slopes = search.shaft_slopes()
    scanned = np.linspace(min(slopes) - _BEYOND_THE_SHAFT, max(slopes) + _BEYOND_THE_SHAFT, _SCANNED)
    best = max((search.on_grid(slope) for slope in scanned.tolist()), key=_merit)
    report(1, _STAGES)
    best = search.polished(best, float(scanned[1] - scanned[0]) / 2)
    report(2, _STAGES)
    if double:
        second = search.along_the_ridge(best.boring.slope)
        report(3, _STAGES)
        best = max(best, search.polished(second, 2 * settings.slope_step), key=_merit)
    if double or before.boring.knee is None:
        best = max(before, best, key=_merit)
    report(_STAGES, _STAGES)
    return SlopeDesign(search.bearing.id, before, best, search.conflict(best))


def boring_of(bearing: Bearing) -> Boring:
    second = bearing.extra("double_slope", Record)
    return (
        Boring(bearing.slope, second.need("knee"), second.need("aft_slope"))
        if second
        else Boring(bearing.slope)
    )


def _merit(trial: Trial) -> float:
    return trial.merit


def _chosen(assessment: Assessment, name: str | None) -> Bearing:
    rows = assessment.results.output("film", "bearings")
    if not rows:
        raise InputError("no condition is a running one; give a condition its `speed`")
    solved = {row["bearing"] for row in rows if row["has_film"]}
    bearings = {each.id: each for each in assessment.project.bearings if has_film(each) and each.id in solved}
    if not bearings:
        raise InputError(
            "no bearing has an oil film; give white-metal bearings their `length` and `clearance`"
        )
    if name is not None and name not in bearings:
        raise InputError(f"{quoted(name)} is no bearing with an oil film; {suggestion(name, bearings)}")
    return bearings[name] if name else min(bearings.values(), key=lambda each: each.need("at"))


def _reads_the_line(rule: Rule) -> bool:
    return bool(rule.calculations) and rule.calculations <= {"alignment", "film"} and not rule.is_finding


def _price(check: Check) -> float:
    """It grows with the distance past the limit, which leads the search back."""
    past = 0.0
    if check.margin is not None and check.limit and check.actual:
        past = max(-check.margin, 0.0) / (abs(check.limit.value) or 1.0)
    return _PRICES.get(check.verdict, 0.0) * (2 - 1 / (1 + past))


class _Search:
    def __init__(self, assessment: Assessment, settings: Settings, bearing: Bearing) -> None:
        self.assessment, self.settings, self.bearing = assessment, settings, bearing
        self.project = without_measurements(assessment.project)
        self.trials: dict[Boring, Trial] = {}
        start, end = bearing.extent()
        self.knees = [start + share * (end - start) for share in (*_KNEES, _FIRST_KNEE)]

    def shaft_slopes(self) -> list[float]:
        rows = self.assessment.results.output("alignment", "bearings")
        return [row["slope"] for row in rows if row["bearing"] == self.bearing.id]

    def bored(self, boring: Boring) -> Project:
        """The slope as built belongs to the old bore."""
        dropped = ("double_slope", "measured_slope")
        extras: dict[str, Any] = {
            key: value for key, value in self.bearing.extras.items() if key not in dropped
        }
        if boring.knee is not None:
            model = keys_within(keys_within(self.assessment.schema)["bearings"])["double_slope"]["x-model"]
            path = self.bearing.path_to("double_slope")
            extras["double_slope"] = model(path=path, knee=boring.knee, aft_slope=boring.aft_slope)
        new = replace(self.bearing, slope=boring.slope, extras=FrozenMap(extras))
        return replace(
            self.project, bearings=tuple(new if b.id == new.id else b for b in self.project.bearings)
        )

    def trial(self, boring: Boring) -> Trial:
        if boring not in self.trials:
            project = self.bored(boring)
            judged = self.assessment.reassess(project, only=_reads_the_line)
            films, slopes = (
                {
                    r["condition"]: r[cell]
                    for r in judged.results.output(name, "bearings")
                    if r["bearing"] == self.bearing.id
                }
                for name, cell in (("film", "least_film"), ("alignment", "relative_slope"))
            )
            # In contact the film tells nothing of the way out, but the slope at rest does.
            film = min(films.values()) or -max(
                abs(slopes[name]) for name, least in films.items() if not least
            )
            merit = film - sum(map(_price, judged.checks))
            self.trials[boring] = Trial(
                boring, project, films, {identity(c): c for c in judged.checks}, merit
            )
        return self.trials[boring]

    def on_grid(self, slope: float, knee: float | None = None, aft_slope: float | None = None) -> Trial:
        def snapped(value: float, step: float) -> float:
            return round(round(value / step) * step, 12) + 0.0

        step = self.settings.slope_step
        if knee is None or aft_slope is None:
            return self.trial(Boring(snapped(slope, step)))
        knee = min(max(snapped(knee, self.settings.position_step), self.knees[0]), self.knees[1])
        return self.trial(Boring(snapped(slope, step), round(knee, 9), snapped(aft_slope, step)))

    def along_the_ridge(self, slope: float) -> Trial:
        from scipy.optimize import minimize

        first = np.array([slope - _FIRST_SPREAD / 2, self.knees[2], slope + _FIRST_SPREAD])
        scales = np.array([-_FIRST_SPREAD, (self.knees[1] - self.knees[0]) / 4, 2 * _FIRST_SPREAD])
        simplex = np.vstack([np.zeros(3), np.eye(3)])
        found = minimize(
            lambda moves: -self.on_grid(*(first + scales * moves).tolist()).merit,
            simplex[0],
            method="Nelder-Mead",
            options={"initial_simplex": simplex, "maxfev": _SIMPLEX_TRIALS, "xatol": 0.05, "fatol": 1e-7},
        )
        return self.on_grid(*(first + scales * found.x).tolist())

    def polished(self, best: Trial, stride: float) -> Trial:
        """Steps in each slope, and in both together, which halve down to the grid's."""
        while True:
            slope, knee, aft = best.boring
            moves = [move for move in product((-stride, 0.0, stride), repeat=2) if any(move)]
            tried = (
                self.on_grid(slope + one, knee, None if aft is None else aft + two) for one, two in moves
            )
            if better := next((trial for trial in tried if trial.merit > best.merit), None):
                best = better
            elif stride > self.settings.slope_step:
                stride = max(stride / 2, self.settings.slope_step)
            else:
                return best

    def conflict(self, best: Trial) -> list[str]:
        def is_turned(key: Hashable, check: Check) -> bool:
            others = (trial.checks.get(key, check) for trial in self.trials.values())
            return any(abs(_price(other) - _price(check)) > _NO_EFFECT for other in others)

        failing = {key: check for key, check in best.checks.items() if check.verdict is Verdict.FAIL}
        names = [name_of(check) for key, check in failing.items() if is_turned(key, check)]
        return names + [
            f"a film in {self.bearing.id} ({name})" for name, film in best.films.items() if not film
        ]

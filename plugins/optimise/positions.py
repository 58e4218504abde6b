"""The best bearing positions within given ranges, each trial with its own best offsets.

Reactions are not linear in the positions, so this is a search: a coarse scan of each range, then a pattern
search down to the position step. It ends at a local optimum.
"""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations

from shaftwise.engine import Assessment, InputError, MissingInput, Project, Verdict
from shaftwise.engine.model import Bearing
from shaftwise.engine.model.layout import SAME_POSITION, layout
from shaftwise.plugins.mechanics.clearances import Span, occupied
from shaftwise.plugins.optimise.inputs import Settings
from shaftwise.plugins.optimise.offsets import Design, best_offsets
from shaftwise.plugins.optimise.pieces import depends_on_offsets, identity

_SCAN_INTERVALS = 4
_ROUNDING = 1e-6


def best_positions(
    assessment: Assessment, settings: Settings, report: Callable[[int, int], None] = lambda done, total: None
) -> Design:
    if not settings.positions:
        raise InputError("say which bearings may move: `optimise: {positions: {ID: {from: …, to: …}}}`")
    search = _Search(assessment, settings)
    reaches = [
        max(round((span.to - span.from_) / settings.position_step), 1) for span in settings.positions.values()
    ]
    strides = [
        max(reaches) // (2 * _SCAN_INTERVALS) >> halving for halving in range(max(reaches).bit_length())
    ]
    strides = [stride for stride in strides if stride > 1] + [1]
    total = len(settings.positions) + len(strides)
    search.attempt(search.places)
    for done, (name, span) in enumerate(settings.positions.items(), 1):
        for interval in range(_SCAN_INTERVALS + 1):
            search.attempt(
                search.moved(name, span.from_ + (span.to - span.from_) * interval / _SCAN_INTERVALS)
            )
        report(done, total)
    for done, stride in enumerate(strides, len(settings.positions) + 1):
        while any(map(search.attempt, search.neighbours(stride * settings.position_step))):
            pass
        report(done, total)
    if search.best is None:
        raise InputError("every position tried runs into another part, or breaks a rule; widen the ranges")
    return search.best


class _Search:
    def __init__(self, assessment: Assessment, settings: Settings) -> None:
        self.assessment, self.settings, self.project = assessment, settings, assessment.project
        assessment.results.output("alignment", "bearings")
        at = {bearing.id: bearing.need("at") for bearing in self.project.bearings}
        self.places = {
            name: min(max(at[name], span.from_), span.to) for name, span in settings.positions.items()
        }
        self.tried: set[tuple[float, ...]] = set()
        self.best: Design | None = None
        self.overlaps = _overlaps(self.project)
        self.failures = _other_failures(assessment)

    def moved(self, name: str, at: float) -> dict[str, float]:
        span, step = self.settings.positions[name], self.settings.position_step
        return self.places | {name: min(max(round(round(at / step) * step, 9), span.from_), span.to)}

    def neighbours(self, stride: float) -> Iterator[dict[str, float]]:
        return (self.moved(name, at + sign * stride) for name, at in self.places.items() for sign in (1, -1))

    def attempt(self, places: dict[str, float]) -> bool:
        """Takes these positions if they are better, and says so."""
        if tuple(places.values()) in self.tried:
            return False
        self.tried.add(tuple(places.values()))
        project = _placed(self.project, places)
        if _overlaps(project) - self.overlaps:
            return False
        try:
            design = best_offsets(self.assessment, project, self.settings)
        except (InputError, MissingInput):
            if project == self.project:
                raise
            return False
        if self.best and not self.is_better(design, self.best):
            return False
        if _other_failures(self.assessment.reassess(design.project)) - self.failures:
            return False
        self.best, self.places = design, places
        return True

    def is_better(self, design: Design, best: Design) -> bool:
        *rank, value = best.merit(self.price_of(best))
        return design.merit(self.price_of(design)) > (*rank, value + _ROUNDING)

    def price_of(self, design: Design) -> float:
        pairs = zip(self.project.bearings, design.project.bearings, strict=True)
        return self.settings.least_gain * sum(abs(new.need("at") - old.need("at")) for old, new in pairs)


def _placed(project: Project, places: Mapping[str, float]) -> Project:
    changes = {
        path: places[bearing.id] + (x - bearing.need("at"))
        for bearing in project.bearings
        if bearing.id in places
        for path, x in own_positions(bearing).items()
    }
    return project.vary(changes)


def own_positions(bearing: Bearing) -> dict[str, float]:
    """By path, every position that goes with the bearing when it is moved."""
    second = bearing.get("double_slope")
    given = {
        "at": bearing.at,
        "aft_edge": bearing.aft_edge,
        "double_slope.knee": second and second.get("knee"),
    }
    return {f"bearings[{bearing.id}].{name}": x for name, x in given.items() if x is not None}


def _overlaps(project: Project) -> set[tuple[str, str]]:
    """The pairs of parts that meet. A bearing must also stay on the line, and clear of the masses on it."""
    length = layout(project)[-1].end
    points = {mass.path: mass.at for mass in project.masses if mass.at is not None}
    points |= {"aft end": -2 * SAME_POSITION, "forward end": length + 2 * SAME_POSITION}
    spans = [*occupied(project), *(Span(path, path, x, x) for path, x in points.items())]
    return {(one.path, other.path) for one, other in combinations(spans, 2) if one.meets(other)}


def _other_failures(assessment: Assessment) -> set[object]:
    """Positions also move the rule zones, the critical speeds and what fits, which no offset can correct."""
    return {
        (identity(check), verdict)
        for check in assessment.checks
        for verdict in (Verdict.REVIEW, Verdict.FAIL, Verdict.ERROR)
        if check.verdict.severity >= verdict.severity and not depends_on_offsets(check.definition)
    }

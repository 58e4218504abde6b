"""Settles the sizes: first principles, rule minima and room in turn, until no size changes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from shaftwise.engine import CalculationError, Check, Engine, MissingInput, Project, Rulebook
from shaftwise.engine.calculation import Context
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.plugins.mechanics.partial import attempt
from shaftwise.plugins.sizing.couplings import flange_masses
from shaftwise.plugins.sizing.dimension import Dimension, Estimate
from shaftwise.plugins.sizing.minima import Minimum, itemised, may_bear_on_sizes, minima, undecided

#: First principles are not so exact that 400.01 mm calls for the next size. A rule gets no such slack.
_SLACK = 1e-4
#: Stands in a trial for a size that only a rule could ask for.
_TOKEN_SIZE = 1e-4
#: After this many rounds sizes may only grow, which ends any see-saw between two standard sizes.
_FREE_ROUNDS = 6
_MOST_ROUNDS = 40


@dataclass(frozen=True)
class Size:
    """In metres. `minima` holds each book's greatest minimum, by the book's id.

    `fit` is the least size at which the neighbouring parts fit, and `following` are other keys that had to
    change with it. `cramped_by` names what leaves it too little room, and `undecided` a check that keeps it.
    """

    dimension: Dimension
    estimate: Estimate | None
    minima: Mapping[str, Minimum]
    proposed: float
    fit: float = 0.0
    following: Mapping[str, float] = field(default_factory=dict)
    cramped_by: str = ""
    undecided: Check | None = None

    @property
    def needed(self) -> float:
        estimate = self.estimate[0] * (1 - _SLACK) if self.estimate else 0.0
        return max(self.dimension.floor, self.fit, estimate, *(item.size for item in self.minima.values()))

    @property
    def changes(self) -> dict[str, float]:
        return self.dimension.changes(self.proposed) | dict(self.following)

    @property
    def governed_by(self) -> str:
        """A rulebook and its rule, `first principles`, `its geometry`, `its room` or `as given`."""
        if self.cramped_by:
            return "its room"
        claims = [(item.size, f"{book} {item.check.rule}") for book, item in self.minima.items()]
        claims += [(self.estimate[0], "first principles")] if self.estimate else []
        claims += [(max(self.dimension.floor, self.fit), "its geometry")]
        size, claimant = max(claims, key=lambda claim: claim[0])
        is_kept = self.proposed == self.dimension.given and (
            not size or self.dimension.sizes.round_up(size * (1 - _SLACK)) < self.proposed
        )
        return "as given" if is_kept else claimant


class Round(NamedTuple):
    """What the last trial showed, and the sizes below which the next one may not go."""

    context: Context
    least: Mapping[Dimension, float] = {}
    trial: Project | None = None
    asked: Mapping[Dimension, Sequence[Minimum]] = {}
    undecided: Mapping[Dimension, Check] = {}


def settled(project: Project, dimensions: Sequence[Dimension], last: Round) -> tuple[Project, list[Size]]:
    """The trial with every dimension set in turn, since a flange follows its shaft and a bolt its flange."""
    sizes = []
    for dimension in dimensions:
        size = _size(dimension, project, last)
        project = project.vary(dimension.changes(size.proposed or _TOKEN_SIZE))
        following = dimension.following(project) if dimension.following else {}
        project = project.vary(following)
        sizes.append(replace(size, following=following))
    return project.vary(flange_masses(project)), sizes


def _size(dimension: Dimension, project: Project, last: Round) -> Size:
    estimate = dimension.estimate(project, last.context) if dimension.estimate else None
    rising = sorted(last.asked.get(dimension, ()), key=lambda minimum: minimum.size)
    by_book = {minimum.check.rulebook: minimum for minimum in rising}
    # Screening's wide bounds are no rule's minimum, and are named only where nothing asks for more.
    screened = by_book.pop(SCREENING, None)
    if screened and screened.size > Size(dimension, estimate, by_book, 0.0).needed:
        by_book[SCREENING] = screened
    fit = attempt(dimension.fit, last.trial, last.context) if dimension.fit and last.trial else 0.0
    fit = 0.0 if isinstance(fit, MissingInput) else fit
    needed = Size(dimension, estimate, by_book, 0.0, fit).needed
    held, keeper = last.least.get(dimension, 0.0), last.undecided.get(dimension)
    if keeper and dimension.given and dimension.sizes.round_up(needed) < dimension.given:
        held = max(held, dimension.given)
    else:
        keeper = None
    proposed, cramped_by = held if needed <= held else dimension.sizes.round_up(needed), ""
    room, obstacle = dimension.room(project) if dimension.room else (math.inf, "")
    if proposed > max(room, held) and (most := max(math.floor(room * 1e3 + 1e-6) / 1e3, held)) > 0:
        proposed, cramped_by = most, obstacle if needed > most else ""
    return Size(dimension, estimate, by_book, proposed, fit, {}, cramped_by, keeper)


def iterated(
    engine: Engine, project: Project, books: Sequence[Rulebook], dimensions: Sequence[Dimension], first: Round
) -> list[Size]:
    trial_books = [itemised(book) for book in books]
    trial, sizes = settled(project, dimensions, first)
    keeping: dict[Dimension, Check] = {}
    for count in range(_MOST_ROUNDS):
        assessment = engine.assess(trial, trial_books, only=may_bear_on_sizes)
        before = {size.dimension: size.proposed for size in sizes}
        asked = minima(assessment, {dimension: size or _TOKEN_SIZE for dimension, size in before.items()})
        least = before if count >= _FREE_ROUNDS else first.least
        keeping = undecided(assessment, asked) | (keeping if count >= _FREE_ROUNDS else {})
        trial, sizes = settled(project, dimensions, Round(assessment.results, least, trial, asked, keeping))
        if all(size.proposed == before[size.dimension] for size in sizes):
            return [size for size in sizes if size.proposed]
    growing = [
        f"{s.dimension.name} of {s.dimension.part}" for s in sizes if s.proposed != before[s.dimension]
    ]
    raise CalculationError(f"the sizes do not settle: the limits keep growing with the {', '.join(growing)}")

"""Sizes a project: first principles and rule minima in turn, until no size changes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shaftwise.engine import Assessment, CalculationError, Check, Engine, Project, Rulebook, Verdict
from shaftwise.engine.calculation import Context
from shaftwise.engine.writing.editing import edited_text, written
from shaftwise.plugins.mechanics.redesign import declared_weight_change, edited_project
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.sizing.assuming import assumed_fittings, assumed_line
from shaftwise.plugins.sizing.bearings import bearing_dimensions
from shaftwise.plugins.sizing.couplings import coupling_dimensions, flange_masses
from shaftwise.plugins.sizing.dimension import Dimension, Estimate
from shaftwise.plugins.sizing.keys import key_dimensions, keyed_places
from shaftwise.plugins.sizing.minima import Minimum, itemised, may_bear_on_sizes, minima
from shaftwise.plugins.sizing.shafts import is_sized, shaft_dimensions

#: First principles are not so exact that 400.01 mm calls for the next size. A rule gets no such slack.
_SLACK = 1e-4
#: Stands in a trial for a size that only a rule could ask for.
_TOKEN_SIZE = 1e-4
#: After this many rounds sizes may only grow, which ends any see-saw between two standard sizes.
_FREE_ROUNDS = 6
_MOST_ROUNDS = 40


@dataclass(frozen=True)
class Size:
    """In metres. `minima` holds each book's greatest minimum, by the book's id."""

    dimension: Dimension
    estimate: Estimate | None
    minima: Mapping[str, Minimum]
    proposed: float

    @property
    def governed_by(self) -> str:
        """A rulebook and its rule, `first principles` or `as given`."""
        claims = [(item.size, f"{book} {item.check.rule}") for book, item in self.minima.items()]
        claims += [(self.estimate[0], "first principles")] if self.estimate else []
        claims += [(self.dimension.floor, "its geometry")]
        size, claimant = max(claims, key=lambda claim: claim[0])
        is_kept = self.proposed == self.dimension.given and (
            not size or self.dimension.sizes.round_up(size * (1 - _SLACK)) < self.proposed
        )
        return "as given" if is_kept else claimant


@dataclass(frozen=True)
class Proposal:
    """`assessment` is that of the proposed file, read back from its text and judged by every rule.

    `original` is that of the input, with no rule judged; it has the input's files and warnings.
    """

    sizes: Sequence[Size]
    assumptions: Sequence[str]
    left_alone: Sequence[str]
    assessment: Assessment
    original: Assessment

    @property
    def open_checks(self) -> list[Check]:
        """Those that sizing did not settle."""
        return [check for check in self.assessment.governing() if check.verdict is not Verdict.PASS]

    @property
    def cautions(self) -> list[str]:
        propeller = self.assessment.project.propeller
        key, taper = (propeller.key, propeller.taper) if propeller else (None, None)
        if key and taper and taper.length and (key.set_back or 0.0) + (key.length or 0.0) > taper.length:
            return ["The propeller's key is longer than its cone; lengthen the boss or use a stronger key."]
        return []

    def text(self, destination: Path, rules: Sequence[str] | None = None) -> str:
        changes = {"rules": list(rules)} if rules else {}
        return edited_text(self.assessment.project, self.assessment.schema, changes, destination)


def propose(
    engine: Engine, project: Project, rules: Sequence[str] | None = None, *, only_raise: bool = False
) -> Proposal:
    """Sizes a project that was read from a file, for its own rulebooks or for `rules`.

    With `only_raise`, no size that the project gives is made smaller.
    """
    rated_torque(project)
    start = engine.assess(project, rules, only=lambda rule: False)
    if start.checks:  # with no rule judged, these can only say that a plugin is broken
        raise CalculationError("; ".join(check.reason for check in start.checks))
    books, context, words = start.rulebooks, start.results, []
    if not project.shafts:
        line = assumed_line(context)
        project, words = edited_project(engine, project, books, line.changes), line.words
    seeded = _settled(project, list(shaft_dimensions(project)), context, {}, {})[0]
    fittings = assumed_fittings(seeded, context)
    project, words = edited_project(engine, project, books, fittings.changes), words + fittings.words
    dimensions = [
        *shaft_dimensions(project),
        *coupling_dimensions(project, seeded),
        *key_dimensions(project, keyed_places(seeded)),
        *bearing_dimensions(project),
    ]
    kept = {item: item.given for item in dimensions if item.given and (only_raise or not item.estimate)}
    sizes = _iterated(engine, project, books, dimensions, context, kept)
    sized = project.vary(
        {key: value for s in sizes for key, value in s.dimension.changes(s.proposed).items()}
    )
    changes: dict[str, Any] = {
        key: written(value, "mm")
        for size in sizes
        if size.proposed != size.dimension.given or len(size.dimension.keys) > 1
        for key, value in size.dimension.changes(size.proposed).items()
    }
    for key, mass in flange_masses(sized).items():
        changes[key] = written(mass, "kg")
        words.append(f"{key} is {changes[key]}, that of its two flanges.")
    for key, weight in declared_weight_change(start.project, sized).items():
        changes[key] = weight
        words.append(f"{key} is {weight}: it follows the shafts' weight. Bring the drawing into line.")
    if words:
        changes["notes"] = [*project.notes, *(f"Assumed in sizing: {text}" for text in words)]
    left_alone = [shaft.id for shaft in project.shafts if not is_sized(project, shaft)]
    assessment = engine.assess(edited_project(engine, project, books, changes), books)
    return Proposal(sizes, words, left_alone, assessment, start)


def _settled(
    project: Project,
    dimensions: Sequence[Dimension],
    context: Context,
    asked: Mapping[Dimension, Sequence[Minimum]],
    least: Mapping[Dimension, float],
) -> tuple[Project, list[Size]]:
    """The trial with every dimension set in turn, since a flange follows its shaft and a bolt its flange."""
    sizes = []
    for dimension in dimensions:
        estimate = dimension.estimate(project, context) if dimension.estimate else None
        rising = sorted(asked.get(dimension, ()), key=lambda minimum: minimum.size)
        by_book = {minimum.check.rulebook: minimum for minimum in rising}
        needed = max(
            dimension.floor, estimate[0] * (1 - _SLACK) if estimate else 0.0, *(m.size for m in rising), 0.0
        )
        held = least.get(dimension, 0.0)
        proposed = held if needed <= held else dimension.sizes.round_up(needed)
        project = project.vary(dimension.changes(proposed or _TOKEN_SIZE))
        sizes.append(Size(dimension, estimate, by_book, proposed))
    return project.vary(flange_masses(project)), sizes


def _iterated(
    engine: Engine,
    project: Project,
    books: Sequence[Rulebook],
    dimensions: Sequence[Dimension],
    context: Context,
    kept: Mapping[Dimension, float],
) -> list[Size]:
    trial_books = [itemised(book) for book in books]
    trial, sizes = _settled(project, dimensions, context, {}, kept)
    for count in range(_MOST_ROUNDS):
        assessment = engine.assess(trial, trial_books, only=may_bear_on_sizes)
        before = {size.dimension: size.proposed for size in sizes}
        asked = minima(assessment, {dimension: size or _TOKEN_SIZE for dimension, size in before.items()})
        trial, sizes = _settled(
            project, dimensions, assessment.results, asked, before if count >= _FREE_ROUNDS else kept
        )
        if all(size.proposed == before[size.dimension] for size in sizes):
            return [size for size in sizes if size.proposed]
    growing = [
        f"{s.dimension.name} of {s.dimension.part}" for s in sizes if s.proposed != before[s.dimension]
    ]
    raise CalculationError(f"the sizes do not settle: the limits keep growing with the {', '.join(growing)}")

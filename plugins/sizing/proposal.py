"""Sizes a project, and makes the new file of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shaftwise.engine import Assessment, CalculationError, Check, Engine, Project, Verdict
from shaftwise.engine.writing.editing import edited_text, written
from shaftwise.plugins.mechanics.redesign import declared_weight_change, edited_project, spring_changes
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.sizing.assuming import assumed_fittings, assumed_line
from shaftwise.plugins.sizing.bearings import bearing_dimensions
from shaftwise.plugins.sizing.couplings import (
    coupling_dimensions,
    flange_masses,
    named_bolts,
    with_unnamed_bolts,
)
from shaftwise.plugins.sizing.keys import key_dimensions, keyed_places
from shaftwise.plugins.sizing.rounds import Round, Size, iterated, settled
from shaftwise.plugins.sizing.shafts import is_sized, shaft_dimensions

__all__ = ["Proposal", "Size", "propose"]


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
        return [caution for size in self.sizes for caution in _cautions(size)]

    def text(self, destination: Path, rules: Sequence[str] | None = None) -> str:
        changes = {"rules": list(rules)} if rules else {}
        return edited_text(self.assessment.project, self.assessment.schema, changes, destination)


def _cautions(size: Size) -> Iterator[str]:
    name, proposed = f"The {size.dimension.name} of {size.dimension.part}", f"{size.proposed * 1e3:g} mm"
    if size.cramped_by:
        needed = size.dimension.sizes.round_up(size.needed)
        yield (
            f"{name} needs {needed * 1e3:g} mm, but {size.cramped_by} leaves room for only {proposed}; "
            "make room and size again."
        )
    if check := size.undecided:
        yield f"{name} stays at {proposed}, since {check.rule} of {check.rulebook} is undecided."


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
    seeded = settled(project, list(shaft_dimensions(project)), Round(context))[0]
    fittings = assumed_fittings(seeded, context)
    project, words = edited_project(engine, project, books, fittings.changes), words + fittings.words
    seeded = settled(project, list(shaft_dimensions(project)), Round(context))[0]
    dimensions = [
        *shaft_dimensions(project),
        *coupling_dimensions(project, seeded),
        *key_dimensions(project, keyed_places(seeded)),
        *bearing_dimensions(project),
    ]
    kept = {item: item.given for item in dimensions if item.given and (only_raise or not item.estimate)}
    named = named_bolts(project)  # a smaller one may be of a weaker steel, in the same class
    kept |= {item: item.given for item in dimensions if item.given and named.keys() & item.keys.keys()}
    sizes = iterated(engine, with_unnamed_bolts(project), books, dimensions, Round(context, kept))
    sized = project.vary({key: value for size in sizes for key, value in size.changes.items()})
    changes: dict[str, Any] = {
        key: written(value, "mm")
        for size in sizes
        if size.proposed != size.dimension.given or len(size.changes) > 1
        for key, value in size.changes.items()
    }
    for key in named.keys() & changes.keys():
        changes[named[key]], changes[key] = f"M{changes[key].removesuffix(' mm')}", None
    words += [f"{key} is {changes[key]}, so that it fits." for size in sizes for key in size.following]
    for key, spring in spring_changes(project, sized).items():
        changes[key] = spring
        words.append(f"{key} is {spring}: it follows its shaft.")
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

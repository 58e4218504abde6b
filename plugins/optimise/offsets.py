"""The best bearing offsets under the project's own rulebooks.

Reactions are linear in the offsets, and a check's margin is the least of a few linear pieces. So each piece
that is met is added to the programme, until its optimum is a point where nothing new is met.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from statistics import fmean

import numpy as np

from shaftwise.engine import Assessment, InputError, Project, Verdict
from shaftwise.engine.model.layout import journal_diameter, layout
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.optimise.freedoms import design_freedoms, raised
from shaftwise.plugins.optimise.inputs import Settings
from shaftwise.plugins.optimise.limits import NUDGE, Probe, resting_on
from shaftwise.plugins.optimise.pieces import Pieces, Rules, depends_on_offsets, name_of, without_measurements
from shaftwise.plugins.optimise.programme import Cut, Pressures, Programme

_ROUNDS = 40
_AGREEMENT = 1e-5


@dataclass(frozen=True)
class Design:
    """`margin` is the smallest over the limits, and `governing` is that limit.

    `spread` is the highest less the lowest pressure, in Pa. `score` is the objective less the price of the
    moves; it is None if `least_margin` is not kept. `conflict` names why the design is not feasible.
    """

    project: Project
    margin: float
    governing: str
    spread: float | None
    score: float | None
    conflict: tuple[str, ...]

    @property
    def is_feasible(self) -> bool:
        return not self.conflict

    def merit(self, price: float = 0.0) -> tuple[bool, bool, float]:
        """Larger is better. `price` is a further one, which counts only once `least_margin` is kept."""
        if self.score is None:
            return self.is_feasible, False, self.margin
        return self.is_feasible, True, self.score - price


def best_offsets(
    assessment: Assessment, project: Project, settings: Settings, rules: Rules = depends_on_offsets
) -> Design:
    """`assessment` supplies the rulebooks and the method. The offsets found lie on shim steps."""
    assessment.results.output("alignment", "bearings")
    project = without_measurements(project)
    freedoms = design_freedoms(project, settings)
    # A bearing that has lifted off tells nothing of the way back.
    held = project.vary({"analysis.lift_off": False})
    programme = Programme(project, freedoms, settings)
    # Probing beside the grid keeps off the corners of the margins, where a slope has no meaning.
    aside = 7 * NUDGE * np.sqrt(np.arange(2, len(freedoms) + 2)) / np.sqrt(len(freedoms) + 1)
    rises = np.zeros(len(freedoms))
    designs: dict[tuple[float, ...], Design] = {}
    limiting: set[Hashable] = set()
    for round_number in range(_ROUNDS):
        probed = rises + aside
        probe = Probe(assessment, raised(held, freedoms, list(probed)), freedoms, rules)
        cuts = [Cut(limit, limit.margin - float(limit.gradient @ probed)) for limit in probe.limits()]
        programme.cuts = _still_valid(programme.cuts, cuts, probed) + cuts
        programme.pressures = _pressures(probe, probed)
        if not programme.cuts:
            raise InputError("no decided rule limits the bearing loads; add practice/1 to `rules`")
        if settings.objective == "pressure" and programme.pressures is None:
            raise InputError("there are no pressures to even out; give two or more bearings a `length`")
        limiting.update(cut.limit.key for cut in cuts)
        if round_number:
            moved = raised(project, freedoms, list(rises))
            unmet = _unmet(Pieces(assessment, moved, rules), probe.here, limiting)
            designs[tuple(rises)] = _design(programme, rises, moved, unmet)
        rises = programme.solve()
        if tuple(rises) in designs:
            break
    best = max(designs.values(), key=Design.merit)
    if best.is_feasible or best.margin > 0:
        return best
    return replace(best, conflict=tuple(programme.conflict()) or best.conflict)


def _design(programme: Programme, rises: Array, project: Project, unmet: tuple[str, ...]) -> Design:
    settings, pressures = programme.settings, programme.pressures
    worst = min(programme.cuts, key=lambda cut: cut.at(rises))
    margin = worst.at(rises)
    aim = -pressures.spread(rises) / pressures.usual if pressures and programme.evens_pressures else margin
    score = aim - programme.cost(rises) if margin >= settings.least_margin - _AGREEMENT else None
    spread = pressures.spread(rises) if pressures else None
    return Design(project, margin, worst.limit.name, spread, score, unmet)


def _unmet(real: Pieces, probed: Pieces, limiting: set[Hashable]) -> tuple[str, ...]:
    """The verdicts decide, with lift-off as the project has it, and not the linear model of their margins."""
    unmet = [
        name_of(check)
        for key, check in real.checks.items()
        if check.verdict.severity > Verdict.PASS.severity
        and (key in limiting or check.verdict.severity > probed.checks.get(key, check).verdict.severity)
    ]
    rows = real.bearing_rows()
    unloaded = [resting_on(row["bearing"], row["condition"]) for row in rows if row["reaction"] <= 0]
    return tuple(dict.fromkeys(unmet or unloaded))


def _still_valid(old: list[Cut], new: list[Cut], rises: Array) -> list[Cut]:
    """The earlier pieces that are neither repeated nor, as with a bearing's contact, proved too strict."""
    latest = {cut.limit.key: cut for cut in new}

    def adds_something(cut: Cut) -> bool:
        newer = latest.get(cut.limit.key)
        return (
            newer is None
            or cut.at(rises) > newer.at(rises) + _AGREEMENT
            or float(cut.limit.gradient @ newer.limit.gradient) < 0
        )

    return [cut for cut in old if adds_something(cut)]


def _pressures(probe: Probe, rises: Array) -> Pressures | None:
    """Of the bearings that have a length, if there are two."""
    stretches, bearings = layout(probe.project), probe.project.bearings
    areas = {b.id: b.length * journal_diameter(stretches, b.need("at")) for b in bearings if b.length}
    if len(areas) < 2:
        return None
    names, reactions, gradients = probe.reactions()
    rows = [index for index, (bearing, _) in enumerate(names) if bearing in areas]
    area = np.array([areas[names[index][0]] for index in rows])
    usual = (abs(float(reactions.mean())) or 1.0) / fmean(areas.values())
    return Pressures((reactions - gradients @ rises)[rows] / area, gradients[rows] / area[:, None], usual)

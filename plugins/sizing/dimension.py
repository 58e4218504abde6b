"""One size to be proposed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Material, Project
from shaftwise.plugins.mechanics.service_loads import PRACTICE
from shaftwise.plugins.sizing.standard_sizes import Sizes

#: A size in metres, and in a few words where it comes from.
Estimate = tuple[float, str]


@dataclass(frozen=True, eq=False)
class Dimension:
    """`keys` are the project keys that follow it, each with what is added to the size.

    `subjects` are the pairs of collection and id under which rules know the part. `estimate` takes the trial
    project, in which the dimensions listed before this one are set, and the last calculations. A dimension
    without an estimate is only ever raised, and only if a rule asks. Nothing below `floor` can be built.

    `fit` takes the last whole trial, and gives the least size at which the neighbouring parts fit. `room`
    gives the greatest, with what is in the way. `following` gives other keys that must change once it is set.
    """

    part: str
    name: str
    given: float | None
    sizes: Sizes
    keys: Mapping[str, float]
    subjects: frozenset[tuple[str, str]] = field(default_factory=frozenset)
    estimate: Callable[[Project, Context], Estimate] | None = None
    floor: float = 0.0
    fit: Callable[[Project, Context], float] | None = None
    room: Callable[[Project], Estimate] | None = None
    following: Callable[[Project], Mapping[str, float]] | None = None

    def changes(self, size: float) -> dict[str, float]:
        return {key: round(size + added, 12) for key, added in self.keys.items()}


def figure(context: Context, name: str) -> float:
    return context.parameter(name, PRACTICE)


def strength(context: Context, material: Material, kind: str) -> tuple[float, str]:
    """The `shear` or `yield` strength, and a remark if it had to be estimated from the tensile strength."""
    if given := material.get(f"{kind}_strength"):
        return float(given), ""
    if material.tensile_strength is None:
        raise MissingInput(material.path_to("tensile_strength"))
    ratio = figure(context, f"usual_{kind}_strength_ratio")
    return ratio * material.tensile_strength, f", {kind} strength assumed {ratio:g}·Rm"

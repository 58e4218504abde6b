"""What a plugin registers, and what its calculation gets and returns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any, Protocol

from shaftwise.engine.model import Project
from shaftwise.engine.schema import Schema
from shaftwise.engine.unknown import Unknown


@dataclass(frozen=True)
class Result:
    """What a calculation returns. All of it is SI.

    `outputs` holds what rules may read, as the `Calculation` declares it: a number, flag or text, or a list
    of rows (mappings). An output may be a function without arguments, called once and only if it is read. An
    output or a cell that cannot be given holds (or raises) the `MissingInput` that says why.

    `data` makes the JSON of `shaftwise calc`; without it the outputs are printed. `detail` is the plugin's
    own object, for its dossier sections and for other calculations. `lacking` names keys without which the
    numbers can be shown, with a warning, but no rule may rely on them. `doubts` are pairs of key and message
    for inputs that are probably not what was meant; screening makes a check of each, and nothing passes.
    """

    outputs: Mapping[str, Any]
    data: Callable[[], Mapping[str, Any]] | None = None
    detail: Any = None
    warnings: Sequence[str] = ()
    lacking: Sequence[str] = ()
    doubts: Sequence[tuple[str, str]] = ()


def for_review(reason: str) -> Unknown:
    """Stands in an output or cell whose number would mislead. The checks that read it give `review`."""
    return Unknown(review=(reason,))


class BookValues(Protocol):
    """One rulebook's terms and parameters for this project, in SI. What cannot be found is an `Unknown`."""

    @property
    def id(self) -> str: ...

    def value(self, name: str) -> Any:
        """A parameter, or a term that varies with no subject."""

    def rows(self, over: str, names: Sequence[str]) -> list[dict[str, Any]]:
        """These terms for each of the `values` of the term `over`, with that value under its name."""


class Context(Protocol):
    """What a calculation may ask of the engine."""

    @property
    def project(self) -> Project: ...

    def result(self, name: str, method: str | None = None) -> Result:
        """Another calculation's result. Its `MissingInput` or `CalculationError` is best left to pass."""

    def varied(self, project: Project) -> "Context":
        """The same plugins, books and method for a varied project, which is taken as valid."""

    def parameter(self, name: str, default_book: str) -> float:
        """A rulebook parameter in SI, from the rulebooks in use or, if none has it, from `default_book`."""

    def books_with(self, term: str) -> list[BookValues]:
        """The rulebooks in use that define a term or a rule of this name."""


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """One provider of a calculation.

    `run` takes a `Context` and returns a `Result`; give it as `"module:function"` and it is imported only
    when needed. `inputs` adds keys to the project file, by dotted path (`bearings.viscosity`). `needs` names
    project keys without which it is not even started. `check` finds faults in those inputs when the file is
    read, as pairs of key and message. Of several providers of one name, one is the `default`.
    """

    name: str
    version: str
    run: str | Callable[[Context], Result]
    title: str = ""
    method: str = "default"
    default: bool = True
    inputs: Mapping[str, Schema] = field(default_factory=dict)
    needs: Sequence[str] = ()
    check: Callable[[Project], Sequence[tuple[str, str]]] | None = None
    outputs: Mapping[str, Schema] = field(default_factory=dict)
    in_every_dossier: bool = False


@dataclass(frozen=True, kw_only=True)
class ProjectKeys:
    """Keys that belong to no calculation, such as a design aid's. The fields are `Calculation`'s."""

    inputs: Mapping[str, Schema]
    check: Callable[[Project], Sequence[tuple[str, str]]] | None = None


@dataclass(frozen=True, kw_only=True)
class ReportSection:
    """Shows a calculation, in `shaftwise calc` and in each dossier for which that calculation ran.

    `build` takes the `Assessment` and returns a list of `presentation.Section`. Lower `order` comes first.
    `data` takes the `Assessment` too, and returns keys to add to the calculation's JSON.
    """

    calculation: str
    build: str | Callable[..., Sequence[Any]]
    order: int = 100
    data: str | Callable[..., Mapping[str, Any]] | None = None


@dataclass(frozen=True, kw_only=True)
class TemplateOverride:
    """Jinja templates that replace ours of the same name, in dossiers that use `rulebook` (a name or id)."""

    folder: Path
    rulebook: str


def imported(function: str | Callable[..., Any]) -> Callable[..., Any]:
    if callable(function):
        return function
    module, _, name = function.partition(":")
    found: Callable[..., Any] = getattr(import_module(module), name)
    return found

"""A loaded rulebook and its rules."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from shaftwise.engine.errors import Place
from shaftwise.engine.frozen import Deferred
from shaftwise.engine.reading.reader import Mapped
from shaftwise.engine.rules.books.files import is_shipped
from shaftwise.engine.rules.language.symbols import Aggregate, Formula, Read, Symbol, reachable
from shaftwise.engine.rules.language.vocabulary import Collection
from shaftwise.engine.schema import Schema

_QUICK_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


class Evidence(NamedTuple):
    """`edition` is the book in which the rule is written or confirmed, which may be an earlier one.

    `changed_by` is a later book of another author that has changed it, and so answers for it.
    """

    level: str
    source: str
    edition: str
    note: str = ""
    changed_by: str = ""

    @property
    def rulebook(self) -> str:
        return self.changed_by or self.edition


class Confirmation(NamedTuple):
    """What a holder of the issuer's text found. `status` is confirmed, corrected, differs or void."""

    rule: str
    status: str
    clause: str
    by: str
    date: str
    against: str
    corrections: tuple[str, ...]
    remark: str


class Comparison(NamedTuple):
    """One thing that a rule requires. A bare condition has no `actual` and `limit`.

    With `both_ways`, the rule is `abs(actual) <= limit`, and the actual value keeps its sign.
    """

    test: Formula
    actual: Formula | None = None
    relation: str = ""
    limit: Formula | None = None
    unit: str = ""
    both_ways: bool = False


class Tabulation(NamedTuple):
    title: str
    collection: Collection
    columns: tuple[Symbol, ...]
    chart: bool


class Sentence(NamedTuple):
    """Text with a value between each two of its `pieces`."""

    pieces: tuple[str, ...]
    values: Sequence[Formula]


class Setting(NamedTuple):
    """A key of an added condition or load, with the factor and the zero point of its formula's unit."""

    key: str
    formula: Formula
    factor: float
    zero: float
    schema: Schema

    def in_si(self, value: float) -> float:
        return value * self.factor + self.zero


class Addition(NamedTuple):
    """What a rule changes in one of the project's conditions, to make its own. Loads are by plane."""

    name: str
    keys: tuple[Setting, ...]
    loads: tuple[tuple[str, tuple[Setting, ...]], ...]

    @property
    def settings(self) -> list[Setting]:
        return [*self.keys, *(setting for _, own in self.loads for setting in own)]


class Loop(NamedTuple):
    """`settled` are the rule's `applies_if` that can be decided before this loop is entered.

    Listing a calculation's rows would run it, so a rule that is ruled out must stop short of that.
    """

    collection: Collection
    settled: tuple[Formula, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    id: str
    title: str
    clause: str
    evidence: Evidence
    origin: str = ""  # the book in which it is written
    changed_clause: str = ""  # what it cites since `evidence.changed_by` changed it
    is_finding: bool = False
    note: str = ""
    for_each: tuple[Collection, ...] = ()
    worst_of: tuple[Collection, ...] = ()
    applies_if: tuple[Formula, ...] = ()
    valid_if: tuple[tuple[Formula, str], ...] = ()
    nearest: tuple[str, ...] = ()  # for each of `valid_if`; empty where the rule is of no use without it
    provisos: tuple[tuple[Formula, str], ...] = ()
    discretion: tuple[tuple[Formula, str], ...] = ()
    require: Sequence[Comparison] = ()
    review: str = ""
    unmet: str = "fail"
    says: Sentence | None = None
    wording: Sentence | None = None
    restricts: bool = False
    lacks: tuple[Sentence, ...] = ()
    confirmable: bool = False
    confirmable_if: Sequence[Formula] = ()
    skip_if_missing: bool = False
    cross_check: bool = False
    topic: str = ""
    caveat: tuple[bool, str] | None = None  # a finding's outcome, and what then qualifies the verdict
    adds: Addition | None = None
    tabulate: Tabulation | None = None
    examples: Sequence[Mapped] = ()
    place: Place = field(default_factory=Place)

    @property
    def citation(self) -> str:
        return self.changed_clause or self.clause

    @property
    def formulas(self) -> list[Formula]:
        conditions = [test for test, _ in (*self.valid_if, *self.provisos, *self.discretion)]
        settings = [setting.formula for setting in self.adds.settings] if self.adds else []
        tests = [part.test for part in self.require]
        return [*self.applies_if, *conditions, *tests, *self.confirmable_if, *settings]

    @cached_property
    def outer_loops(self) -> list[Loop]:
        return self._loops(self.for_each, ())

    @cached_property
    def inner_loops(self) -> list[Loop]:
        return self._loops(self.worst_of, self.for_each)

    def _loops(self, collections: tuple[Collection, ...], around: tuple[Collection, ...]) -> list[Loop]:
        loops = []
        for depth, collection in enumerate(collections):
            current = {kind for loop in (*around, *collections[:depth]) for kind in (loop.name, *loop.brings)}
            for loop in (loop for loop in collections[depth:] if loop.origin == "subject"):
                current -= {loop.name, *loop.brings} - {loop.within}
            loops.append(
                Loop(collection, tuple(test for test in self.applies_if if test.varies_with <= current))
            )
        return loops

    @cached_property
    def symbols(self) -> list[Symbol]:
        """Every symbol that it rests on, through terms too."""
        roots = [symbol for formula in self.formulas for symbol in formula.symbols.values()]
        return reachable(roots + list(self.tabulate.columns if self.tabulate else ()))

    @cached_property
    def calculations(self) -> frozenset[str]:
        """The calculations whose outputs it may read."""
        definitions = [symbol.definition for symbol in self.symbols]
        loops = [
            *self.for_each,
            *self.worst_of,
            *(d.collection for d in definitions if isinstance(d, Aggregate)),
        ]
        looped = {loop.name.split(".")[0] for loop in loops if loop.origin in ("output", "absent")}
        return frozenset(
            looped | {d.fact.calculation for d in definitions if isinstance(d, Read) and d.fact.calculation}
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class Rulebook:
    """`resolved` is the whole book as data, parents and imports folded in; `files` are those it came from."""

    id: str
    title: str
    revision: int
    issuer: str
    notice: str
    extends: str | None
    effective_from: date | None
    effective_until: date | None
    sources: Mapping[str, str]
    not_covered: tuple[str, ...]
    rules: Mapping[str, Rule]
    terms: Mapping[str, Symbol]
    parameters: Mapping[str, Symbol]
    resolved: Mapped = field(repr=False)
    files: tuple[Path, ...] = field(default=(), repr=False)
    confirmations: tuple[Confirmation, ...] = ()
    as_stored: Mapped | None = field(default=None, repr=False)  # what a dossier holds, if `resolved` differs

    def __repr__(self) -> str:
        return f"Rulebook({self.id!r})"

    @property
    def warnings(self) -> list[str]:
        """How its text was read, where its author may have meant something else."""
        return [f"in {self.id}, {warning}" for warning in self.resolved.get("warnings", ())]

    def parameter_name(self, name: str, author: str) -> str:
        """What the rulebook `author`, this one or a parent, knows as this parameter."""
        return str(self.resolved.get("renamed", {}).get(f"{author} {name}", name))

    @cached_property
    def text(self) -> str:
        """The resolved book as one YAML document, which `Engine.rulebook_from_text` reads."""
        # LibYAML is ten times as quick, and a test holds it to the same bytes for each of our own books.
        is_ours = bool(self.files) and all(map(is_shipped, self.files))
        data = self.as_stored or self.resolved
        return _dumped(data, None, _QUICK_DUMPER) if is_ours else yaml_text(data)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()


def plain_data(data: Any) -> Any:
    if isinstance(data, Mapping):
        return {name: plain_data(value) for name, value in data.items() if value not in ([], {})}
    if isinstance(data, list | tuple | Deferred):
        return [plain_data(item) for item in data]
    return int(data) if isinstance(data, float) and data.is_integer() and abs(data) < 1e15 else data


def yaml_text(data: Any, flow: bool | None = None) -> str:
    # The pure-Python dumper gives the same bytes, and so the same hash, on every machine.
    return _dumped(data, flow, yaml.SafeDumper)


def _dumped(data: Any, flow: bool | None, dumper: Any) -> str:
    return yaml.dump(
        plain_data(data),
        None,
        dumper,
        sort_keys=False,
        allow_unicode=True,
        width=110,
        default_flow_style=flow,
    )

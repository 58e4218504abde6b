"""Compiled symbols, and the steps that evaluating them leaves behind. The steps are the explanation."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from shaftwise.engine.rules.language.expression import Expression
from shaftwise.engine.rules.language.value_types import ValueType
from shaftwise.engine.rules.language.vocabulary import Collection, Fact


@dataclass(frozen=True, eq=False)
class Formula:
    """An expression with each of its names tied to a symbol."""

    expression: Expression
    symbols: dict[str, "Symbol"]
    type: ValueType

    @cached_property
    def varies_with(self) -> frozenset[str]:
        return frozenset(kind for symbol in self.symbols.values() for kind in symbol.varies_with)


@dataclass(frozen=True)
class Read:
    fact: Fact
    factor: float = 1.0
    zero: float = 0.0


@dataclass(frozen=True)
class Constant:
    value: float | bool


@dataclass(frozen=True)
class Alias:
    """A term or parameter under another name, and perhaps in another unit."""

    target: "Symbol"
    factor: float = 1.0
    shift: float = 0.0


class Case(NamedTuple):
    """With `nearest` it is a review, and its `value` is only for information. `review` may name `quoted`."""

    condition: Formula | None
    value: Formula | None
    review: str = ""
    nearest: str = ""
    quoted: tuple[Formula, ...] = ()


@dataclass(frozen=True)
class Cases:
    """A plain formula is one case without a condition, and a table is one case for each key."""

    cases: tuple[Case, ...]


@dataclass(frozen=True)
class Aggregate:
    """Each of `outer` is worked out before the loop, and is the one item of its collection inside it.

    `all_inner` is the author's word that every symbol inside is meant to be that of each item.
    """

    collection: Collection
    take: str
    where: Formula | None
    of: Formula | None
    otherwise: Formula | None
    outer: tuple[tuple[Collection, "Symbol"], ...] = ()
    all_inner: bool = False


@dataclass(frozen=True)
class Each:
    """The current one of a symbol's fixed `values`."""

    collection: Collection


Definition = Read | Constant | Alias | Cases | Aggregate | Each


@dataclass(frozen=True, eq=False)
class Symbol:
    """`shared` is `terms.NAME` or `parameters.NAME`, if it is one. `varies_with` names collections."""

    name: str
    title: str
    unit: str
    type: ValueType
    definition: Definition
    varies_with: tuple[str, ...] = ()
    shared: str = ""
    evidence: str = ""


def formulas_of(definition: Definition) -> list[Formula]:
    if isinstance(definition, Cases):
        return [
            part for case in definition.cases for part in (case.condition, case.value, *case.quoted) if part
        ]
    if isinstance(definition, Aggregate):
        return [part for part in (definition.where, definition.of, definition.otherwise) if part]
    return []


def fixed_value(symbol: Symbol) -> float | None:
    """In the symbol's own unit, if it is a number that the rulebook fixes."""
    definition = symbol.definition
    if isinstance(definition, Alias):
        value = fixed_value(definition.target)
        return None if value is None else value * definition.factor + definition.shift
    is_number = isinstance(definition, Constant) and not isinstance(definition.value, bool)
    return definition.value if isinstance(definition, Constant) and is_number else None


def operands(definition: Definition) -> list[Symbol]:
    if isinstance(definition, Alias):
        return [definition.target]
    outer = [symbol for _, symbol in definition.outer] if isinstance(definition, Aggregate) else []
    return outer + [symbol for formula in formulas_of(definition) for symbol in formula.symbols.values()]


def reachable(roots: list[Symbol]) -> list[Symbol]:
    """These symbols and all that they rest on."""
    found = dict.fromkeys(roots)
    waiting = list(found)
    while waiting:
        for symbol in operands(waiting.pop().definition):
            if symbol not in found:
                found[symbol] = None
                waiting.append(symbol)
    return list(found)


class Step:
    """A symbol's value in the symbol's own unit, or an `Unknown`, and how it came about.

    `expression` is the formula that gave it, if any, and `inputs` holds the steps of that formula's names.
    `because` is the condition that chose the formula; `support` holds the steps that such choices read.
    `remark` says which item of a collection it came from. `nearest` names the rule that stood in for a
    review, in a working that is for information.
    """

    __slots__ = ("because", "expression", "inputs", "nearest", "remark", "support", "symbol", "value")

    def __init__(
        self,
        symbol: Symbol,
        value: Any,
        expression: Expression | None = None,
        inputs: dict[str, "Step"] | None = None,
        because: Expression | None = None,
        support: tuple["Step", ...] = (),
        remark: str = "",
        nearest: str = "",
    ) -> None:
        self.symbol, self.value, self.expression, self.inputs = symbol, value, expression, inputs or {}
        self.because, self.support, self.remark, self.nearest = because, support, remark, nearest

    def __repr__(self) -> str:
        return f"Step({self.symbol.name} = {self.value!r})"

    @property
    def source(self) -> str:
        """The project key or calculation output that it was read from, if it was read."""
        definition = self.symbol.definition
        return definition.fact.path if isinstance(definition, Read) else ""


def in_order(roots: tuple[Step, ...], with_support: bool = True) -> Iterator[Step]:
    """Each step once, after the steps that it uses."""
    seen: set[Step] = set()

    def visit(step: Step) -> Iterator[Step]:
        if step not in seen:
            seen.add(step)
            for used in (*(step.support if with_support else ()), *step.inputs.values()):
                yield from visit(used)
            yield step

    for root in roots:
        yield from visit(root)

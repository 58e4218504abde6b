"""Ties the names in a rule or term to symbols, each compiled once, and finds cycles among them."""

from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import replace
from typing import TypeVar

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.language.definitions import defined, varies_with
from shaftwise.engine.rules.language.expression import parsed
from shaftwise.engine.rules.language.operations import CONSTANTS
from shaftwise.engine.rules.language.symbols import Alias, Constant, Each, Formula, Read, Symbol, operands
from shaftwise.engine.rules.language.value_types import inferred, type_of_constant
from shaftwise.engine.rules.language.vocabulary import Collection, Fact, Vocabulary
from shaftwise.engine.units import dimensions_of, find_unit

Made = TypeVar("Made")
_SHARED = ("terms.", "parameters.")
_TOO_DEEP = f"definitions are limited to {limits.DEFINITION_DEPTH} levels"


def located(place: Place, make: Callable[[], Made]) -> Made:
    """Gives this place to the faults that have none yet."""
    try:
        return make()
    except InputError as error:
        raise InputError(Fault(f.message, f.place if f.place.file else place) for f in error.faults) from None


def _once(known: dict[str, Symbol | InputError], name: str, make: Callable[[], Symbol]) -> Symbol:
    """A fault is remembered too, or each symbol above it would look for it again."""
    if name not in known:
        try:
            known[name] = make()
        except InputError as error:
            known[name] = error
    found = known[name]
    if isinstance(found, InputError):
        raise InputError(found.faults)
    return found


class SharedSymbols:
    """A book's terms and parameters, and what all its namespaces keep track of together."""

    def __init__(
        self, vocabulary: Vocabulary, terms: Mapped, parameters: Mapped, is_vetted: bool = False
    ) -> None:
        self.vocabulary, self.is_vetted = vocabulary, is_vetted
        self.entries = {"terms": terms, "parameters": parameters}
        self.compiled: dict[str, Symbol | InputError] = {}
        self.reads: dict[tuple[object, ...], Symbol] = {}
        self.unfinished: dict[int, str] = {}  # names by the identity of their entries, outermost first
        self.depths: dict[Symbol, int] = {}

    def symbol(self, path: str) -> Symbol:
        kind, _, name = path.partition(".")
        if name not in self.entries[kind]:
            raise InputError(f"unknown name {quoted(path)}; {suggestion(name, self.entries[kind])}")
        entry = self.entries[kind][name]
        if kind == "terms":
            return _once(self.compiled, path, lambda: Namespace(self, entry).define(name, entry, path))
        return _once(self.compiled, path, lambda: _parameter(name, entry))

    def depth(self, symbol: Symbol) -> int:
        beneath = (self.depths.get(operand, 0) for operand in operands(symbol.definition))
        return self.depths.setdefault(symbol, 1 + max(beneath, default=0))


class Namespace:
    """The names that one rule or term can use: its own symbols, then the book's parameters, then paths."""

    def __init__(self, shared: SharedSymbols, holder: Mapped) -> None:
        self.shared = shared
        given, let = section(holder, "given"), section(holder, "let")
        self.entries = given.merged(let)
        self.compiled: dict[str, Symbol | InputError] = {}
        self.held: dict[str, Symbol] = {}
        for name in self.entries:
            if (name in given and name in let) or name in CONSTANTS or not name.isidentifier():
                raise InputError(Fault("this name cannot be used; choose another", self.entries.at(name)))

    def symbol(self, name: str) -> Symbol:
        if name in self.entries:
            return _once(self.compiled, name, lambda: self.define(name, self.entries[name]))
        return _once(self.compiled, name, lambda: self.outer(name))

    def outer(self, name: str) -> Symbol:
        parameters = self.shared.entries["parameters"]
        if name in parameters:
            return self.shared.symbol(f"parameters.{name}")
        if "." not in name and name not in self.shared.vocabulary.project["properties"]:
            raise InputError(f"unknown name {quoted(name)}; {suggestion(name, [*self.entries, *parameters])}")
        if name.startswith(_SHARED):
            symbol = self.shared.symbol(name)
            if symbol.unit:
                raise InputError(f"{name} is in {symbol.unit}; read it under `given`, with a unit")
            return symbol
        if known := self.shared.reads.get((name, "", "", name, None)):
            return known
        entry = Mapped(Place())
        entry["from"] = name
        return self.define(name, entry)

    def holding(self, held: Mapping[str, Collection]) -> tuple["Namespace", list[Symbol]]:
        if unknown := [name for name in held if name not in self.entries]:
            raise InputError(f"`outer` lists own symbols; {suggestion(unknown[0], self.entries)}")
        outer = [self.symbol(name) for name in held]
        inner = copy(self)
        inner.held = self.held | {
            name: replace(symbol, definition=Each(items), varies_with=(items.name,))
            for (name, items), symbol in zip(held.items(), outer, strict=True)
        }
        inner.compiled = dict(inner.held)
        return inner, outer

    def source(self, path: str, method: str | None) -> Symbol | Fact:
        return (
            self.shared.symbol(path)
            if path.startswith(_SHARED)
            else self.shared.vocabulary.fact(path, method)
        )

    def formula(self, text: str, place: Place, wanted: str = "any") -> Formula:
        def make() -> Formula:
            expression = parsed(text)
            symbols = {}
            faults: list[Fault] = []
            for name in expression.names:
                try:
                    symbols[name] = self.symbol(name)
                except InputError as error:
                    faults += error.faults
            if faults:
                raise InputError(faults)
            types = {name: symbol.type for name, symbol in symbols.items()}
            return Formula(
                expression, symbols, inferred(expression, types, wanted, is_vetted=self.shared.is_vetted)
            )

        return located(place, make)

    def collection(self, name: str, place: Place) -> Collection:
        if name in self.entries and isinstance(definition := self.symbol(name).definition, Each):
            return definition.collection
        return located(place, lambda: self.shared.vocabulary.collection(name))

    def define(self, name: str, entry: Mapped, shared: str = "") -> Symbol:
        unit, unfinished = _unit(entry), self.shared.unfinished
        if id(entry) in unfinished:
            cycle = list(unfinished.values())[list(unfinished).index(id(entry)) :]
            raise InputError(Fault(f"a cycle: {' needs '.join([*cycle, name])}; break it", entry.place))
        if len(unfinished) > limits.DEFINITION_DEPTH:
            raise InputError(Fault(_TOO_DEEP, entry.place))
        unfinished[id(entry)] = name
        try:
            definition, value_type = located(entry.place, lambda: defined(name, entry, unit, self))
        finally:
            unfinished.popitem()
        target = definition.target if isinstance(definition, Alias) else None
        symbol = Symbol(
            name=name,
            title=entry.get("title", target.title if target else ""),
            unit=unit,
            type=value_type._replace(unit=unit or None),
            definition=definition,
            varies_with=varies_with(definition),
            shared=shared,
            evidence=target.evidence if target else _evidence_level(entry),
        )
        if not self.shared.is_vetted and self.shared.depth(symbol) > limits.DEFINITION_DEPTH:
            raise InputError(Fault(_TOO_DEEP, entry.place))
        if isinstance(definition, Read) and not shared:
            # Rules that read a key alike share one symbol, and so one reading of it.
            alike = (name, symbol.title, unit, entry["from"], entry.get("method"))
            return self.shared.reads.setdefault(alike, symbol)
        return symbol


def _parameter(name: str, entry: Mapped) -> Symbol:
    if not isinstance(entry["value"], float | bool):
        raise InputError(Fault("a parameter is a number, true or false; a unit goes in `unit`", entry.place))
    unit = _unit(entry)
    value_type = type_of_constant(entry["value"])._replace(unit=unit or None)
    definition, evidence = Constant(entry["value"]), _evidence_level(entry)
    return Symbol(name, entry["title"], unit, value_type, definition, (), f"parameters.{name}", evidence)


def _evidence_level(entry: Mapped) -> str:
    return str(entry["evidence"]["level"]) if "evidence" in entry else ""


def _unit(entry: Mapped) -> str:
    unit: str = entry.get("unit", "")
    dimensions = dimensions_of(unit)
    if not dimensions:
        raise InputError(Fault(f"{quoted(unit)} is not a known unit; correct it", entry.at("unit")))
    return find_unit(unit, dimensions[0]) or ""

"""Finds, at load, a symbol that `over` works out for each item though its author means the outer one."""

import ast
from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise, permutations

from shaftwise.engine.rules.language.symbols import (
    Aggregate,
    Alias,
    Cases,
    Formula,
    Read,
    Symbol,
    formulas_of,
    operands,
)


def rebindings(formulas: Iterable[Formula], loops: frozenset[str]) -> Iterator[tuple[str, str]]:
    """Each doubtful `over` by name, with what is wrong. `loops` are the collections gone through round it."""
    beside = _level(symbol for formula in formulas for symbol in formula.symbols.values())
    for symbol in beside:
        if not symbol.shared:
            yield from rebindings_in(symbol, loops, beside)


def rebindings_in(
    symbol: Symbol, loops: frozenset[str] = frozenset(), beside: Iterable[Symbol] = ()
) -> Iterator[tuple[str, str]]:
    """The same for one symbol. `beside` are those that are worked out for the same subjects as it is."""
    over = symbol.definition
    if not isinstance(over, Aggregate):
        yield from rebindings(formulas_of(over), loops) if symbol.shared else ()
        return
    name = over.collection.name
    inner = [formula for formula in (over.where, over.of) if formula]
    inside = _level(each for formula in inner for each in formula.symbols.values())
    outside = {*beside, *_level(over.otherwise.symbols.values() if over.otherwise else ())}
    doubts = [*_twins(over, inside), *_brought(over, inside, loops), *_compared(over, outside, loops)]
    if doubts and not over.all_inner:
        remedy = "list under `outer` what is to keep its value from outside, or give `outer: []` if none is"
        yield symbol.name, f"inside `over: {name}`, {doubts[0]}; {remedy}"
    yield from rebindings(inner, loops | {name})
    yield from rebindings([over.otherwise] if over.otherwise else [], loops)


def _level(roots: Iterable[Symbol]) -> list[Symbol]:
    """These symbols and those that they rest on, short of what lies inside a term or an `over`."""
    found = dict.fromkeys(roots)
    waiting = list(found)
    while waiting:
        symbol = waiting.pop()
        if isinstance(symbol.definition, Cases) and not symbol.shared:
            new = [each for each in operands(symbol.definition) if each not in found]
            found |= dict.fromkeys(new)
            waiting += new
    return list(found)


def _renewed(over: Aggregate) -> set[str]:
    collection = over.collection
    brought = collection.brings if collection.origin == "subject" else ()
    return {collection.name, *brought} - {collection.within or ""}


def _meaning(symbol: Symbol) -> object:
    definition = symbol.definition
    if isinstance(definition, Read):
        return definition.fact.path, definition.fact.method, symbol.unit
    return (definition.target, symbol.unit) if isinstance(definition, Alias) else (symbol, symbol.unit)


def _twins(over: Aggregate, inside: list[Symbol]) -> Iterator[str]:
    varying = [symbol for symbol in inside if not _renewed(over).isdisjoint(symbol.varies_with)]
    for one, other in combinations(varying, 2):
        if one.name != other.name and _meaning(one) == _meaning(other):
            yield f"{one.name} and {other.name} are both read of each item, so they are always equal"


def _brought(over: Aggregate, inside: list[Symbol], loops: frozenset[str]) -> Iterator[str]:
    name = over.collection.name
    for symbol in inside:
        if symbol.name.isidentifier() and name not in symbol.varies_with:
            for kind in sorted(loops & _renewed(over) & set(symbol.varies_with)):
                yield f"{symbol.name} is that of each {name}'s own {kind}, not of the current {kind}"


def _compared(over: Aggregate, outside: set[Symbol], loops: frozenset[str]) -> Iterator[str]:
    """A symbol that also serves outside is held against one that serves only inside."""
    name, where = over.collection.name, over.where
    if where is None or name not in loops:
        return

    def varying(node: ast.expr) -> list[Symbol]:
        symbols = (where.symbols[each] for each in where.expression.part(node).names)
        return [symbol for symbol in symbols if name in symbol.varies_with]

    for node in ast.walk(where.expression.tree):
        for pair in pairwise((node.left, *node.comparators)) if isinstance(node, ast.Compare) else ():
            for one, other in permutations(map(varying, pair)):
                if one and other and outside.issuperset(one) and outside.isdisjoint(other):
                    yield f"{one[0].name} is that of each {name} in turn, not of the current {name}"

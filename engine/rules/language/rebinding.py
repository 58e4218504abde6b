"""Finds, at load, a symbol that `over` works out for each item though its author means the outer one."""

import ast
from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise, permutations, product
from typing import NamedTuple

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


class Rebinding(NamedTuple):
    """A doubtful `over`, by its symbol's name.

    It `is_certain` if it holds each item against itself, which nobody can mean. `outer` are then the symbols
    that are meant from outside, if the rule shows which.
    """

    symbol: str
    doubt: str
    is_certain: bool = False
    outer: tuple[str, ...] = ()

    @property
    def remedy(self) -> str:
        unless = "" if self.is_certain else ", or give `outer: []` if none is"
        return f"list under `outer` what is to keep its value from outside{unless}"


def rebindings(formulas: Iterable[Formula], loops: frozenset[str]) -> Iterator[Rebinding]:
    """Each doubtful `over`. `loops` are the collections gone through round it."""
    beside = _level(symbol for formula in formulas for symbol in formula.symbols.values())
    for symbol in beside:
        if not symbol.shared:
            yield from rebindings_in(symbol, loops, beside)


def rebindings_in(
    symbol: Symbol, loops: frozenset[str] = frozenset(), beside: Iterable[Symbol] = ()
) -> Iterator[Rebinding]:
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
        certain = [*_against_itself(over, inside, outside), *_against_its_own_ends(over, inside, loops)]
        outer = tuple(dict.fromkeys(each.name for each in certain if each)) if all(certain) else ()
        yield Rebinding(symbol.name, f"inside `over: {name}`, {doubts[0]}", bool(certain), outer)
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


def _opposed(over: Aggregate, inside: list[Symbol]) -> Iterator[tuple[set[Symbol], set[Symbol], bool]]:
    """What an item gives to each side of a comparison, difference or ratio; and if they are bare names."""
    worked = [each.definition for each in inside if isinstance(each.definition, Cases) and not each.shared]
    for formula in filter(
        None, (over.where, over.of, *(part for each in worked for part in formulas_of(each)))
    ):
        for node in ast.walk(formula.expression.tree):
            sides = (node.left, *node.comparators) if isinstance(node, ast.Compare) else ()
            if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub | ast.Div):
                sides = (node.left, node.right)
            for left, right in pairwise(sides):
                one, other = (_of_each_item(over, formula, side) for side in (left, right))
                are_bare = isinstance(left, ast.Name) and isinstance(right, ast.Name)
                yield one, other, are_bare and isinstance(node, ast.Compare)
                yield other, one, are_bare and isinstance(node, ast.Compare)


def _of_each_item(over: Aggregate, formula: Formula, side: ast.expr) -> set[Symbol]:
    beneath = _level(formula.symbols[name] for name in formula.expression.part(side).names)
    read = (each for each in beneath if each.shared or not isinstance(each.definition, Cases))
    return {each for each in read if not _renewed(over).isdisjoint(each.varies_with)}


def _against_itself(over: Aggregate, inside: list[Symbol], outside: set[Symbol]) -> Iterator[Symbol | None]:
    """For each two names of one value that are opposed, the one that is meant from outside, if that shows."""
    taken = set(_level(over.of.symbols.values())) if over.of else set()

    def outwardness(symbol: Symbol) -> tuple[bool, bool, bool]:
        return symbol.name.isidentifier(), symbol in outside, symbol not in taken

    for left, right, are_bare in _opposed(over, inside):
        for one, other in product(sorted(left - right, key=lambda each: each.name), right - left):
            is_alone, is_apart = len(left | right) == 2, (one in outside) != (other in outside)
            are_twins = _meaning(one) == _meaning(other) and (is_alone or is_apart)
            # The places of one part lie in a fixed order, so comparing them selects nothing.
            are_places = are_bare and is_alone and is_apart and _place_of(one) == _place_of(other) != ""
            if (are_twins or are_places) and outwardness(one) >= outwardness(other):
                yield one if outwardness(one) > outwardness(other) and one.name.isidentifier() else None


def _against_its_own_ends(over: Aggregate, inside: list[Symbol], loops: frozenset[str]) -> Iterator[Symbol]:
    """An item always lies between the ends of its own shaft or segment, so the current one's are meant."""
    name = over.collection.name
    for left, right, are_bare in _opposed(over, inside):
        for end, place in product(left, right) if are_bare and len(left | right) == 2 else ():
            is_end = isinstance(end.definition, Read) and end.definition.fact.steps in (("start",), ("end",))
            if is_end and _place_of(end) in loops - {name} and _place_of(place) == name:
                yield end


def _place_of(symbol: Symbol) -> str:
    """The kind of part of which it is a position along the line, if it is one."""
    fact = symbol.definition.fact if isinstance(symbol.definition, Read) else None
    return fact.holder.name if fact and fact.holder and fact.schema.get("x-on-line") else ""

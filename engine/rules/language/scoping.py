"""Makes sure, at load, that a rule reads `bearing.length` only where there is a current bearing."""

from collections.abc import Iterable

from shaftwise.engine import limits
from shaftwise.engine.errors import InputError
from shaftwise.engine.rules.language.symbols import Aggregate, Each, Formula, Read, Symbol, operands
from shaftwise.engine.rules.language.vocabulary import Collection

Bound = frozenset[str]
_VALUE_LOOPS = 2  # more would let a short book run for hours


def entered(bound: Bound, collection: Collection) -> Bound:
    """The collections that have a current item inside a loop over this one."""
    if collection.within and collection.within not in bound:
        raise InputError(f"{collection.name} is found within a {collection.within}; loop over that first")
    if collection.origin == "values" and sum("@" in name for name in bound) >= _VALUE_LOOPS:
        raise InputError(f"at most {_VALUE_LOOPS} loops over `values` may lie within one another")
    return bound | {collection.name, *collection.brings}


class ScopeCheck:
    def __init__(self) -> None:
        self.passed: set[tuple[Symbol, Bound, int]] = set()

    def formulas(self, formulas: Iterable[Formula | None], bound: Bound, loops: int = 0) -> None:
        for formula in formulas:
            for symbol in formula.symbols.values() if formula else ():
                self.symbol(symbol, bound, loops)

    def symbol(self, symbol: Symbol, bound: Bound, loops: int = 0) -> None:
        # What varies with nothing is worked out once, so the loops around it cost nothing.
        loops = loops if symbol.varies_with else 0
        if (symbol, bound, loops) in self.passed:
            return
        definition = symbol.definition
        if isinstance(definition, Aggregate):
            if loops >= limits.NESTED_LOOPS:
                raise InputError(f"`over` is nested deeper than the limit of {limits.NESTED_LOOPS}")
            inside = entered(bound, definition.collection) | {held.name for held, _ in definition.outer}
            self.formulas([definition.where, definition.of], inside, loops + 1)
            for _, outer in definition.outer:
                self.symbol(outer, bound, loops)
            self.formulas([definition.otherwise], bound, loops)
        elif isinstance(definition, Each) and definition.collection.name not in bound:
            raise InputError(f"{symbol.name} has several values; name it in `worst_of`, `over` or `tabulate`")
        elif isinstance(definition, Read) and (holder := definition.fact.holder) and holder.name not in bound:
            if lacking := [kind for kind in holder.per or (holder.name,) if kind not in bound]:
                raise InputError(
                    f"{definition.fact.path} needs a current {lacking[0]}; name it in `for_each`"
                )
        else:
            for operand in operands(definition):
                self.symbol(operand, bound, loops)
        self.passed.add((symbol, bound, loops))

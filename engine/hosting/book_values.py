"""A rulebook's terms and parameters as a calculation reads them, so that rule data need not be in Python."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from shaftwise.engine.errors import CalculationError, quoted
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.facts import Scope
from shaftwise.engine.rules.language.symbols import Each, Symbol
from shaftwise.engine.units import to_si
from shaftwise.engine.unknown import Unknown


@dataclass(frozen=True)
class EvaluatedBook:
    """See `calculation.BookValues`."""

    book: Rulebook
    evaluation: Evaluation

    @property
    def id(self) -> str:
        return self.book.id

    def value(self, name: str) -> Any:
        return self._value(name, {})

    def rows(self, over: str, names: Sequence[str]) -> list[dict[str, Any]]:
        definition = self._symbol(over).definition
        if not isinstance(definition, Each):
            raise CalculationError(f"the term {over} of {self.id} must have `values`")
        return [
            {name: self._value(name, scope) for name in (over, *names)}
            for scope in self.evaluation.scopes(definition.collection, {})
            if not isinstance(scope, Unknown)
        ]

    def _symbol(self, name: str) -> Symbol:
        if symbol := self.book.terms.get(name) or self.book.parameters.get(name):
            return symbol
        raise CalculationError(f"{self.id} has no term or parameter {quoted(name)}")

    def _value(self, name: str, scope: Scope) -> Any:
        symbol = self._symbol(name)
        if unbound := [kind.partition("@")[0] for kind in symbol.varies_with if kind not in scope]:
            raise CalculationError(f"the term {name} of {self.id} varies with {unbound[0]}")
        value = self.evaluation.step(symbol, scope).value
        return to_si(value, symbol.unit) if symbol.unit and type(value) is float else value

"""Works out symbols on demand, each once for the subjects that it varies with."""

from collections.abc import Iterator
from typing import Any, Protocol

from shaftwise.engine.rules.judging.facts import Scope
from shaftwise.engine.rules.judging.subjects import Subject
from shaftwise.engine.rules.language.symbols import (
    Aggregate,
    Alias,
    Case,
    Cases,
    Constant,
    Formula,
    Read,
    Step,
    Symbol,
)
from shaftwise.engine.rules.language.vocabulary import Collection, Fact
from shaftwise.engine.units import pretty_unit
from shaftwise.engine.unknown import Unknown, merged

_TAKEN = {"min": "the least", "max": "the greatest", "first": "the first"}


class FactSource(Protocol):
    def read(self, fact: Fact, scope: Scope) -> Any: ...

    def items(self, collection: Collection, scope: Scope) -> list[Subject] | Unknown: ...


class Evaluation:
    takes_nearest = False  # a case for review gives its `nearest` value, for information

    def __init__(self, facts: FactSource) -> None:
        self.facts = facts
        self.steps: dict[tuple[object, ...], Step] = {}

    def formula(self, formula: Formula, scope: Scope, used: dict[str, Step]) -> Any:
        """Its value. The steps of the names that it read are added to `used`."""
        symbols = formula.symbols
        if (bare := formula.expression.text) in symbols:  # as the sides of most comparisons are
            step = used[bare] = self.step(symbols[bare], scope)
            return step.value

        def lookup(name: str) -> Any:
            step = used[name] = self.step(symbols[name], scope)
            return step.value

        return formula.expression.evaluate(lookup)

    def selects(self, condition: Formula, scope: Scope, used: dict[str, Step]) -> Any:
        """Whether `applies_if` or `where` holds."""
        return self.formula(condition, scope, used)

    def step(self, symbol: Symbol, scope: Scope) -> Step:
        key = (symbol, *map(scope.get, symbol.varies_with))
        step = self.steps.get(key)
        if step is None:
            step = self.steps[key] = self.work_out(symbol, scope)
        return step

    def scopes(self, collection: Collection, scope: Scope) -> Iterator[Scope | Unknown]:
        """The scope with each item in turn or, once, why the items are not known."""
        if collection.origin == "values":
            items: list[Subject] | Unknown = [Subject(f"{value:g}", value) for value in collection.values]
        else:
            items = self.facts.items(collection, scope)
        if isinstance(items, Unknown):
            yield items
            return
        if scope and collection.origin == "subject":
            # A row stays current only as long as the subjects that it is about.
            renewed = {collection.name, *collection.brings}
            scope = {name: item for name, item in scope.items() if renewed.isdisjoint(item.per)}
        for item in items:
            yield {**scope, **item.brings, collection.name: item}

    def work_out(self, symbol: Symbol, scope: Scope) -> Step:
        definition = symbol.definition
        if type(definition) is Read:
            value = self.facts.read(definition.fact, scope)
            return Step(
                symbol, (value - definition.zero) / definition.factor if type(value) is float else value
            )
        if type(definition) is Cases:
            return self.chosen_case(symbol, definition, scope)
        if isinstance(definition, Constant):
            return Step(symbol, definition.value)
        if isinstance(definition, Alias):
            step = self.step(definition.target, scope)
            if symbol.unit != definition.target.unit and type(step.value) is float:
                converted = step.value * definition.factor + definition.shift
                return Step(
                    symbol,
                    converted,
                    inputs={step.symbol.name: step},
                    remark=f"{step.symbol.name} in {symbol.unit}",
                )
            if step.source:
                return Step(symbol, step.value, inputs={step.symbol.name: step})
            return Step(
                symbol,
                step.value,
                step.expression,
                step.inputs,
                step.because,
                step.support,
                step.remark,
                step.nearest,
            )
        if isinstance(definition, Aggregate):
            return self.aggregated(symbol, definition, scope)
        assert not isinstance(definition, Read | Cases)
        return Step(symbol, scope[definition.collection.name].values)

    def chosen_case(self, symbol: Symbol, definition: Cases, scope: Scope) -> Step:
        support: dict[str, Step] = {}
        nearest = ""
        for case in definition.cases:
            condition, formula = case.condition, case.value
            holds = True if condition is None else self.formula(condition, scope, support)
            if type(holds) is Unknown:
                return Step(symbol, holds, support=tuple(support.values()))
            if not holds:
                continue
            if case.nearest and self.takes_nearest:
                nearest = "; ".join(filter(None, (nearest, case.nearest)))
                if formula is None:
                    continue
            elif case.nearest:
                formula = None
            inputs: dict[str, Step] = {}
            value = self.formula(formula, scope, inputs) if formula else self.review(case, scope, support)
            expression, because = (part.expression if part else None for part in (formula, condition))
            return Step(symbol, value, expression, inputs, because, tuple(support.values()), "", nearest)
        uncovered = Unknown(review=(f"the rulebook gives no {symbol.title or symbol.name} for this case",))
        return Step(symbol, uncovered, support=tuple(support.values()))

    def review(self, case: Case, scope: Scope, used: dict[str, Step]) -> Unknown:
        reason = case.review
        for formula in case.quoted:
            value = self.formula(formula, scope, used)
            if type(value) is float:
                value = f"{value:.5g} {pretty_unit(formula.type.unit or '')}".rstrip()
            shown = "a value that is not given" if type(value) is Unknown else str(value)
            reason = reason.replace(f"{{{formula.expression.text}}}", shown)
        return Unknown(review=(reason,))

    def aggregated(self, symbol: Symbol, definition: Aggregate, scope: Scope) -> Step:
        take, name = definition.take, definition.collection.name
        counted: list[tuple[Any, dict[str, Step], str]] = []
        unknowns: list[Unknown] = []
        support: list[Step] = []
        held = {items.name: Subject("", self.step(outer, scope).value) for items, outer in definition.outer}
        for inner in self.scopes(definition.collection, {**scope, **held} if held else scope):
            if isinstance(inner, Unknown):
                return Step(symbol, inner)
            tested: dict[str, Step] = {}
            counts = self.selects(definition.where, inner, tested) if definition.where else True
            if type(counts) is Unknown:
                unknowns.append(counts)
            elif counts:
                inputs: dict[str, Step] = {}
                value = self.formula(definition.of, inner, inputs) if definition.of else 1.0
                counted.append((value, inputs, inner[name].id))
                support += () if definition.of else tested.values()
                if take in ("any", "first"):
                    break
        unknowns += [value for value, _, _ in counted if type(value) is Unknown]
        if unknowns and not (take == "any" and counted):
            return Step(symbol, merged(*unknowns))
        label = name.partition("@")[0]
        where = definition.where.expression if definition.where else None
        if take in _TAKEN and counted and definition.of:
            value, inputs, item = (
                counted[0]
                if take == "first"
                else (min if take == "min" else max)(counted, key=lambda entry: entry[0])
            )
            remark = f"{label} {item}" + (f", {_TAKEN[take]} of {len(counted)}" if len(counted) > 1 else "")
            return Step(symbol, value, definition.of.expression, inputs, where, remark=remark)
        if not counted and definition.otherwise:
            inputs = {}
            value = self.formula(definition.otherwise, scope, inputs)
            return Step(symbol, value, definition.otherwise.expression, inputs, remark=f"no {label} counts")
        if take in _TAKEN:
            return Step(symbol, Unknown((f"a {label} with {where.text}" if where else f"a {label}",)))
        total = bool(counted) if take == "any" else float(sum(value for value, _, _ in counted))
        support += [step for _, inputs, _ in counted for step in inputs.values()]
        summed = f" of {definition.of.expression.text}" if definition.of else ""
        return Step(symbol, total, None, None, where, tuple(support), f"{take}{summed} over each {label}")

"""Runs the worked examples of a book's rules and terms."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, NamedTuple

from shaftwise.engine.errors import Fault, Place, quoted, suggestion
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.rulebook import Rule, Rulebook
from shaftwise.engine.rules.judging import judge
from shaftwise.engine.rules.judging.checks import Verdict
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.facts import Scope
from shaftwise.engine.rules.judging.subjects import Subject
from shaftwise.engine.rules.judging.working import value_text
from shaftwise.engine.rules.language.symbols import Each, Formula, Read, Step, Symbol, in_order, reachable
from shaftwise.engine.rules.language.value_types import type_of_constant
from shaftwise.engine.rules.language.vocabulary import Collection, Fact
from shaftwise.engine.unknown import Unknown


class ExampleResult(NamedTuple):
    """One example of the rule or term `owner`; it passed if there are no faults."""

    owner: str
    place: Place
    faults: tuple[Fault, ...]


def run_examples(book: Rulebook) -> Iterator[ExampleResult]:
    """The examples of the rules and terms written in this book, and of the terms that those rules use."""
    own = [rule for rule in book.rules.values() if rule.origin == book.id]
    for rule in own:
        if not rule.examples:
            yield ExampleResult(
                rule.id, rule.place, (Fault("this rule has no examples; add some", rule.place),)
            )
        for example in rule.examples:
            yield ExampleResult(rule.id, example.place, tuple(_rule_faults(rule, example)))
    used = {symbol.shared for rule in own for symbol in rule.symbols}
    folder = Path(book.resolved.place.file).parent
    for name, term in book.terms.items():
        entry = book.resolved["terms"][name]
        is_tested_here = term.shared in used or Path(entry.place.file).parent == folder
        for example in entry.get("examples", ()) if is_tested_here else ():
            yield ExampleResult(term.shared, example.place, tuple(_term_faults(term, example)))


class _NoProject:
    """Every key is missing, and every collection has one nameless item."""

    def read(self, fact: Fact, scope: Scope) -> Any:
        return Unknown((fact.path,))

    def items(self, collection: Collection, scope: Scope) -> list[Subject]:
        return [Subject("", None, brings={kind: Subject("", None) for kind in collection.brings})]


def _names(symbol: Symbol) -> list[str]:
    """What an example may call a symbol: its name or, if it is read without a unit, its key."""
    definition = symbol.definition
    by_key = [definition.fact.path] if isinstance(definition, Read) and not symbol.unit else []
    return [symbol.name, *by_key, *filter(None, [symbol.shared])]


class _ExampleEvaluation(Evaluation):
    def __init__(self, example: Mapped) -> None:
        super().__init__(_NoProject())
        self.given = section(example, "given")
        self.strict = example["expect"].get("verdict") == Verdict.INCOMPLETE

    def work_out(self, symbol: Symbol, scope: Scope) -> Step:
        for name in _names(symbol):
            if name in self.given:
                value = self.given[name]
                return Step(symbol, tuple(value) if isinstance(value, list) else value)
        return super().work_out(symbol, scope)

    def selects(self, condition: Formula, scope: Scope, used: dict[str, Step]) -> Any:
        """An example is about a subject that the rule applies to, unless it says otherwise."""
        holds = super().selects(condition, scope, used)
        return True if isinstance(holds, Unknown) and not holds.errors and not self.strict else holds


def _rule_faults(rule: Rule, example: Mapped) -> Iterator[Fault]:
    if faults := list(_given_faults(rule.symbols, section(example, "given"))):
        yield from faults
        return
    evaluation = _ExampleEvaluation(example)
    check = judge("", rule, evaluation)[0]
    expect: Mapped = example["expect"]
    key, found = ("holds", value_text(check.holds)) if "holds" in expect else ("verdict", check.verdict.value)
    if key not in expect:
        yield Fault("an example expects a `verdict`, or for a finding `holds`; add it", expect.place)
    elif expect[key].casefold() != found:
        cause = check.reason or (f"missing {', '.join(check.missing)}" if check.missing else "")
        got = check.verdict.value if check.holds is None else found
        yield Fault(f"expected {expect[key]}, got {got}" + (f" ({cause})" if cause else ""), expect.at(key))
    if "nearest" in expect:
        limit = check.nearest.limit.value if check.nearest and check.nearest.limit else None
        if limit is None or not _agrees(limit, expect["nearest"]):
            yield Fault(f"expected the nearest limit {expect['nearest']}, got {limit}", expect.at("nearest"))
    traced = [*reversed(list(in_order(check.steps))), *evaluation.steps.values()]
    yield from _value_faults(expect, {key, "nearest"}, [*check.steps, *traced])


def _term_faults(term: Symbol, example: Mapped) -> Iterator[Fault]:
    symbols = reachable([term])
    if faults := list(_given_faults(symbols, section(example, "given"))):
        yield from faults
        return
    evaluation = _ExampleEvaluation(example)
    collections = [
        *SUBJECT_KINDS,
        *(s.definition.collection.name for s in symbols if isinstance(s.definition, Each)),
    ]
    step = evaluation.step(term, dict.fromkeys(collections, Subject("", Unknown(("its value",)))))
    expect: Mapped = example["expect"]
    if "value" not in expect or not _agrees(step.value, expect["value"]):
        yield Fault(
            f"expected the value {expect.get('value')}, got {_described(step.value)}", expect.at("value")
        )
    yield from _value_faults(expect, {"value"}, list(evaluation.steps.values()))


def _given_faults(symbols: list[Symbol], given: Mapped) -> Iterator[Fault]:
    by_name: dict[str, list[Symbol]] = {}
    for symbol in symbols:
        for name in _names(symbol):
            by_name.setdefault(name, []).append(symbol)
    for name, value in given.items():
        kind = "list" if isinstance(value, list) else type_of_constant(value).kind
        if name not in by_name:
            yield Fault(f"unknown name {quoted(name)}; {suggestion(name, by_name)}", given.at(name))
        elif len({symbol.unit for symbol in by_name[name]}) > 1:
            yield Fault(f"{name} has different units in this rule and its terms; rename one", given.at(name))
        elif (wanted := by_name[name][0].type).kind not in (kind, "any", "group"):
            yield Fault(f"{name} is a {wanted.kind}, written without a unit; correct it", given.at(name))
        elif kind == "text" and value not in (wanted.choices or (value,)):
            yield Fault(
                f"{name} is never {quoted(value)}; {suggestion(value, wanted.choices)}", given.at(name)
            )


def _value_faults(expect: Mapped, handled: set[str], steps: list[Step]) -> Iterator[Fault]:
    for name in (name for name in expect if name not in handled):
        step = next((step for step in steps if name in _names(step.symbol)), None)
        if step is None:
            known = dict.fromkeys(step.symbol.name for step in steps)
            yield Fault(f"{quoted(name)} was not worked out; {suggestion(name, known)}", expect.at(name))
        elif not _agrees(step.value, expect[name]):
            yield Fault(f"expected {name} = {expect[name]}, got {_described(step.value)}", expect.at(name))


def _described(value: Any) -> str:
    if isinstance(value, Unknown):
        return "; ".join((*value.errors, *value.review, *(f"missing {key}" for key in value.missing)))
    return value_text(value, 8)


def _agrees(value: Any, expected: str) -> bool:
    """A number agrees if it rounds to the digits that are written."""
    if isinstance(value, Unknown):
        return expected == Verdict.REVIEW and bool(value.review) and not (value.missing or value.errors)
    if not isinstance(value, float):
        return expected.casefold() == str(value).casefold()
    try:
        written = Decimal(expected)
        return abs(value - float(written)) <= 0.5000001 * 10.0 ** int(written.as_tuple().exponent)
    except (InvalidOperation, ValueError, OverflowError):
        return False

"""What the checklist asks of each rule: its requirement, conditions and factors, in words and symbols."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from shaftwise.engine.rules.books.confirmations import open_rules
from shaftwise.engine.rules.books.differences import figure_text, fingerprint
from shaftwise.engine.rules.books.rulebook import Rule, Rulebook
from shaftwise.engine.rules.language.symbols import (
    Aggregate,
    Alias,
    Cases,
    Constant,
    Each,
    Formula,
    Read,
    Symbol,
    operands,
)
from shaftwise.engine.units import pretty_unit

ASKED = ("Rule", "Requirement", "Terms", "Conditions", "Factors", "Where to look")
ANSWERED = ("Clause", "Answer", "Remark", "Name", "Date", "Edition read")
KEPT = ("Rulebook", "Fingerprint")
_SIGNS = {
    " ** ": "^", " * ": " · ", " <= ": " ≤ ", " >= ": " ≥ ", " == ": " is ", " != ": " is not ",
    " not in ": " is none of ", " in ": " is one of ", "sqrt(": "√(", "cbrt(": "∛(", "known(": "given(",
    '"': "",
}  # fmt: skip
_SIGN = re.compile("|".join(map(re.escape, _SIGNS)))
_TAKEN = {"min": "the least", "max": "the greatest", "sum": "the sum of", "first": "the first"}
_SEALED = 1_900  # characters of a cell; the reader keeps only the start of a long one


class Question(NamedTuple):
    """`cells` are those under `ASKED`."""

    cells: tuple[str, ...]
    fingerprint: str


def questions(book: Rulebook) -> Iterator[Question]:
    explained: set[str] = set()
    for rule in open_rules(book):
        cells = (
            rule.id,
            _requirement(rule),
            _terms(rule, explained),
            _conditions(rule),
            _factors(rule, explained),
            _places(book, rule),
        )
        yield Question(cells, fingerprint(book, rule))


def seal(cells: Iterable[str]) -> str:
    """Shows that the cells which a reader agreed to are those that were written."""
    plain = ["".join(cell.replace("\r", "")[:_SEALED].split()) for cell in cells]
    return hashlib.sha256("\n".join(plain).encode()).hexdigest()[:8]


def factors_of(rule: Rule) -> dict[str, Symbol]:
    return {symbol.name: symbol for symbol in rule.symbols if symbol.shared.startswith("parameters.")}


def value_of(factor: Symbol) -> float | bool:
    assert isinstance(factor.definition, Constant)
    return factor.definition.value


def shared_definitions(book: Rulebook) -> list[tuple[str, str, str]]:
    """The name, meaning and definition of each term and factor that the questions name."""
    used = {symbol.shared: symbol for rule in open_rules(book) for symbol in rule.symbols if symbol.shared}
    return [
        (
            symbol.name,
            _meaning(symbol),
            "\n".join([_defined(symbol), *_symbol_lines(operands(symbol.definition))]),
        )
        for _, symbol in sorted(used.items(), key=lambda entry: entry[1].name.casefold())
    ]


def _stands_for(symbol: Symbol) -> Symbol:
    """The term or parameter of which it is only another name, or else itself."""
    target = symbol.definition.target if isinstance(symbol.definition, Alias) else symbol
    return target if target.unit == symbol.unit and not symbol.shared else symbol


def _written(formula: Formula) -> str:
    text = formula.expression.substituted(
        {name: _stands_for(each).name for name, each in formula.symbols.items()}
    )
    return _SIGN.sub(lambda sign: _SIGNS[sign[0]], text)


def _meaning(symbol: Symbol) -> str:
    definition = symbol.definition
    path = re.sub("[._]", " ", definition.fact.path).capitalize() if isinstance(definition, Read) else ""
    return (symbol.title or path or symbol.name) + (f", in {pretty_unit(symbol.unit)}" if symbol.unit else "")


def _defined(symbol: Symbol) -> str:
    match symbol.definition:
        case Constant(value):
            return figure_text(value, pretty_unit(symbol.unit))
        case Alias(target):
            return target.name
        case Each(collection):
            return f"each of {', '.join(f'{value:g}' for value in collection.values)}"
        case Cases(cases):
            return "; otherwise ".join(
                (_written(case.value) if case.value and not case.nearest else "review")
                + (f" if {_written(case.condition)}" if case.condition else "")
                for case in cases
            )
        case Aggregate(collection, take, where, of, otherwise):
            head = (
                f"{_TAKEN[take]} {_written(of)} over" if of else "the number of" if take == "count" else "any"
            )
            tail = f" where {_written(where)}" if where else ""
            return f"{head} {collection.name}{tail}" + (
                f"; with none, {_written(otherwise)}" if otherwise else ""
            )
    return ""


def _symbol_lines(roots: Iterable[Symbol], known: Iterable[Symbol] = ()) -> list[str]:
    seen = set(known)
    return [
        " = ".join(filter(None, (symbol.name, _defined(symbol)))) + f"   [{_meaning(symbol)}]"
        for symbol in _own_symbols(roots)
        if symbol not in seen and symbol.name.isidentifier() and _stands_for(symbol) is symbol
    ]


def _own_symbols(roots: Iterable[Symbol]) -> list[Symbol]:
    """These and what they rest on, short of terms and parameters, which have a sheet of their own."""
    found = [symbol for symbol in dict.fromkeys(roots) if not symbol.shared]
    for symbol in found:
        found += [
            each
            for each in dict.fromkeys(operands(symbol.definition))
            if not each.shared and each not in found
        ]
    return found


def _roots(formulas: Iterable[Formula]) -> list[Symbol]:
    return [symbol for formula in formulas for symbol in formula.symbols.values()]


def _requirement(rule: Rule) -> str:
    tests = [part.test for part in rule.require]
    stated = "; ".join(map(_written, tests))
    lead = "This holds if" if rule.is_finding else "Required:"
    head = f"Left to the society: {rule.review}." if rule.review else f"{lead} {stated}"
    if rule.adds:
        tests = [setting.formula for setting in rule.adds.settings]
        settings = "; ".join(f"{each.key} = {_written(each.formula)}" for each in rule.adds.settings)
        head = f"A further condition is calculated, with {settings}"
    return "\n".join([f"{rule.title}.", head, *_symbol_lines(_roots(tests))])


def _terms(rule: Rule, explained: set[str]) -> str:
    """The shared formulas that give its numbers. One with cases is spelt out in its first row."""
    lines, elsewhere = [], []
    found = _roots(part.test for part in rule.require)
    for symbol in found:
        definition = symbol.definition
        cases = definition.cases if isinstance(definition, Cases) else ()
        values = _roots(case.value for case in cases if case.value) if cases else operands(definition)
        found += [each for each in dict.fromkeys(values) if each not in found and each.type.kind == "number"]
        if not symbol.shared.startswith("terms."):
            continue
        if len(cases) == 1 or (cases and symbol.shared not in explained):
            read = [
                each
                for each in _own_symbols(values)
                if each.name.isidentifier() and _stands_for(each) is each
            ]
            legend = "; ".join(f"{each.name}: {_meaning(each)}" for each in read)
            lines.append(f"{symbol.name} = {_defined(symbol)}" + (f"   [{legend}]" if legend else ""))
            explained.add(symbol.shared)
        else:
            elsewhere.append(symbol.name)
    return "\n".join([*lines, *([f"Under Definitions: {', '.join(elsewhere)}"] if elsewhere else [])])


def _conditions(rule: Rule) -> str:
    loops = [loop.name.partition("@")[0] for loop in (*rule.for_each, *rule.worst_of)]
    lines = [f"For each {' and '.join(loops)}."] if loops else []
    lines += [f"Applies if {_written(test)}" for test in rule.applies_if]
    lines += [f"Review unless {_written(test)} ({why})" for test, why in (*rule.valid_if, *rule.provisos)]
    lines += [f"If unmet, review where {_written(test)} ({why})" for test, why in rule.discretion]
    known = _own_symbols(_roots(part.test for part in rule.require))
    return "\n".join([*lines, *_symbol_lines(_roots(rule.formulas), known)])


def _factors(rule: Rule, explained: set[str]) -> str:
    """A factor has its meaning beside it in the first row that uses it."""
    factors = factors_of(rule)
    stated = {name: f"{name} = {_defined(symbol)}" for name, symbol in factors.items()}
    lines = [
        f"{stated[name]}   [{symbol.title}]" for name, symbol in factors.items() if name not in explained
    ]
    if again := [text for name, text in stated.items() if name in explained]:
        lines.append(f"Also: {'; '.join(again)}")
    explained.update(factors)
    return "\n".join(lines)


def _places(book: Rulebook, rule: Rule) -> str:
    evidence = rule.evidence
    source = book.sources.get(evidence.source, evidence.source)
    lines = (rule.citation, f"Our evidence is {evidence.level}: {source}.", evidence.note, rule.note)
    return "\n".join(filter(None, lines)).replace("`", "")

"""What differs between two rulebooks, down to the factor."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from shaftwise.engine.rules.books.rulebook import Rule, Rulebook, plain_data
from shaftwise.engine.rules.language.symbols import Constant, Symbol

_NEVER_COMPARED = frozenset({"examples", "origin", "cited_in", "parameters"})
_WORDING = frozenset({"title", "clause", "evidence", "note", "wording"})


class Change(NamedTuple):
    """None stands for absent. A change of `wording` (title, clause, evidence, note) cannot move a verdict."""

    what: str
    before: Any
    after: Any
    wording: bool


class Differences(NamedTuple):
    """`parameters` are the parameters and terms that no rule in both books uses, such as a calculation's."""

    added: list[str]
    removed: list[str]
    changed: dict[str, list[Change]]
    parameters: list[Change]


def differences(before: Rulebook, after: Rulebook) -> Differences:
    shared = [name for name in after.rules if name in before.rules]
    changed = {
        name: changes
        for name in shared
        if (changes := _changes(_content(before, before.rules[name]), _content(after, after.rules[name])))
    }
    used = {symbol.shared for name in shared for symbol in after.rules[name].symbols}
    rest = [
        name for name in after.parameters if name in before.parameters and f"parameters.{name}" not in used
    ]
    ruled = {
        symbol.shared for book in (before, after) for rule in book.rules.values() for symbol in rule.symbols
    }
    terms = [name for name in after.terms if name in before.terms and f"terms.{name}" not in ruled]
    old, new = (_parameters(book, rest) | _terms(book, terms) for book in (before, after))
    return Differences(
        [name for name in after.rules if name not in before.rules],
        [name for name in before.rules if name not in after.rules],
        changed,
        _changes(old, new),
    )


def _parameters(book: Rulebook, names: list[str]) -> dict[tuple[str, ...], Any]:
    return {("parameters", name): _value(book.parameters[name]) for name in names}


def _terms(book: Rulebook, names: list[str]) -> dict[tuple[str, ...], Any]:
    entries = book.resolved["terms"]
    return {path: value for name in names for path, value in _flattened(entries[name], ("terms", name))}


def _value(parameter: Symbol) -> Any:
    assert isinstance(parameter.definition, Constant)
    value = plain_data(parameter.definition.value)
    return f"{value} {parameter.unit}" if parameter.unit else value


def fingerprint(book: Rulebook, rule: Rule, figures: Mapping[str, float | bool] | None = None) -> str:
    """Changes with all that can move the rule's verdict. `figures` stand in for its parameters' values."""
    content = _content(book, rule)
    for symbol in rule.symbols:
        if figures and symbol.shared.startswith("parameters.") and symbol.name in figures:
            content["parameters", symbol.name] = figure_text(figures[symbol.name], symbol.unit)
    deciding = sorted(
        (path, "".join(str(value).split())) for path, value in content.items() if not _is_wording(path)
    )
    return hashlib.sha256(json.dumps(deciding).encode()).hexdigest()[:16]


def figure_text(value: float | bool, unit: str) -> str:
    return f"{plain_data(value)} {unit}".rstrip()


def _is_wording(path: tuple[str, ...]) -> bool:
    return not _WORDING.isdisjoint(path) or path == ("topic",)


def _content(book: Rulebook, rule: Rule) -> dict[tuple[str, ...], Any]:
    """The rule's own keys, and those of every term and parameter that it rests on, by path."""
    content = dict(_flattened(book.resolved["rules"][rule.id], ()))
    for symbol in sorted(rule.symbols, key=lambda symbol: symbol.shared):
        kind, _, name = symbol.shared.partition(".")
        if kind == "terms":
            content |= _flattened(book.resolved["terms"][name], (kind, name))
        elif kind == "parameters":
            content[kind, name] = _value(symbol)
    return content


def _flattened(data: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(data, Mapping):
        for name, value in data.items():
            if name not in _NEVER_COMPARED:
                yield from _flattened(value, (*path, name))
    elif isinstance(data, list) and any(isinstance(item, Mapping) for item in data):
        for number, item in enumerate(data, 1):
            yield from _flattened(item, (*path, str(number)))
    elif isinstance(data, list) and data:
        yield path, "; ".join(map(str, plain_data(data)))
    elif data != []:
        yield path, plain_data(data)


def _changes(before: Mapping[tuple[str, ...], Any], after: Mapping[tuple[str, ...], Any]) -> list[Change]:
    changes = [
        Change(".".join(path), before.get(path), after.get(path), not _WORDING.isdisjoint(path))
        for path in {**before, **after}
        if before.get(path) != after.get(path)
    ]
    return sorted(changes, key=lambda change: (change.wording, not change.what.startswith("parameters.")))

"""Which of the keys that a project gives reached a check, directly or through a calculation."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project, Record
from shaftwise.engine.model.varying import item_names
from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.language.symbols import Read, Symbol
from shaftwise.engine.rules.language.vocabulary import Collection, Fact
from shaftwise.engine.schema import Schema, keyed_fields
from shaftwise.engine.screening.watching import keys_read
from shaftwise.engine.unknown import Unknown

JUDGED_ROLES = ("limit", "measurement")


class Unused(NamedTuple):
    """`role` is the key's class in the schema, and `group` the outermost key of that class that holds it."""

    key: str
    role: str
    group: str
    remedy: str


class Accounts(NamedTuple):
    """`used` has the keys that reached a check anywhere, without their items: `bearings.length`."""

    unused: tuple[Unused, ...] = ()
    used: frozenset[str] = frozenset()


class _Seen(NamedTuple):
    """One value as the rules and as the calculations have read it. None is unread."""

    rules: Any
    calculations: Any


class _Place(NamedTuple):
    path: str
    general: str
    role: str = ""
    group: str = ""
    remedy: str = ""


def accounts(
    project: Project,
    schema: Schema,
    copies: tuple[Project, Project],
    evaluation: Evaluation,
    checks: Sequence[Check],
) -> Accounts:
    """`copies` are the watched projects of the rules and of the calculations, and `checks` all so far."""
    ledger = _Ledger(project, evaluation, checks)
    ledger.record(project, schema, _Seen(*copies), _Place("", ""))
    filled, unread = project.source.filled, {each.key for each in ledger.unused}
    # A key that others were worked out from is used through them, and those were never given.
    served = {key for path, filling in filled.items() if path not in unread for key in filling.basis}
    unused = (each for each in ledger.unused if each.key not in filled and each.key not in served)
    return Accounts(tuple(unused), frozenset(ledger.used))


def condensed_keys(paths: Sequence[str]) -> list[str]:
    """For the eye: a key that stands in several items is named once, with their number."""
    groups: dict[str, list[str]] = {}
    for path in paths:
        groups.setdefault(re.sub(r"\[.*?\](?=\.|$)", "", path), []).append(path)
    return [own[0] if len(own) == 1 else f"{name} ({len(own)})" for name, own in groups.items()]


class _Ledger:
    def __init__(self, project: Project, evaluation: Evaluation, checks: Sequence[Check]) -> None:
        self.places, self.evaluation, self.checks = project.source.places, evaluation, checks
        self.unused: list[Unused] = []
        self.used: set[str] = set()

    def record(self, record: Record, schema: Schema, seen: _Seen, place: _Place) -> None:
        properties, fields = schema.get("properties", {}), keyed_fields(type(record))
        by_rules, by_calculations = ({} if copy is None else keys_read(copy) for copy in seen)
        path, general = (f"{each}." if each else "" for each in place[:2])
        given = [
            (name, field.name, value)
            for name, field in fields.items()
            if (value := getattr(record, field.name)) is not None
            and (value is not field.default or path + name in self.places)
        ]
        given += [(name, name, value) for name, value in record.extras.items() if value is not None]
        for name, attribute, value in given:
            inner = properties.get(name, {})
            role = inner.get("x-role", place.role)
            if role == "note" or name == "id" or value == ():
                continue
            written = "weight" if name == "mass" and f"{path}weight" in self.places else name
            group = place.group if role == place.role else path + written
            here = _Place(path + written, general + name, role, group, inner.get("x-remedy", place.remedy))
            self.value(value, inner, _Seen(by_rules.get(attribute), by_calculations.get(attribute)), here)

    def value(self, value: Any, schema: Schema, seen: _Seen, place: _Place) -> None:
        if isinstance(value, Record):
            self.record(value, schema, seen, place)
        elif items := _records_in(value):
            inner = schema.get("items") or schema.get("additionalProperties") or {}
            for name, index, item in items:
                own = _Seen(*(None if copy is None else copy[index] for copy in seen))
                self.record(item, inner, own, place._replace(path=f"{place.path}[{name}]"))
        elif seen.calculations is not None or (
            seen.rules is not None and (place.role not in JUDGED_ROLES or self.is_judged(place.path))
        ):
            self.used.add(place.general)
        else:
            self.unused.append(Unused(place.path, place.role, place.group, place.remedy))

    def is_judged(self, path: str) -> bool:
        """A rule that reads a limit only to find that it does not apply has not judged it."""
        return any(
            all(about.get(kind.name, item) is item for kind, item in _subjects(check))
            for symbol, about in self.readings.get(path, ())
            for rule, checks in self.applied.items()
            if symbol in rule.symbols
            for check in checks
        )

    @cached_property
    def readings(self) -> dict[str, list[tuple[Symbol, dict[str, Any]]]]:
        """By key, each symbol that read it, with the subjects for which it did."""
        found: dict[str, list[tuple[Symbol, dict[str, Any]]]] = {}
        for key, step in self.evaluation.steps.items():
            read = step.symbol.definition
            if type(read) is Read and not read.fact.calculation and type(step.value) is not Unknown:
                about = dict(zip(step.symbol.varies_with, key[1:], strict=True))
                found.setdefault(_path_of(read.fact, about), []).append((step.symbol, about))
        return found

    @cached_property
    def applied(self) -> dict[Rule, list[Check]]:
        found: dict[Rule, list[Check]] = {}
        for check in self.checks:
            if check.verdict is not Verdict.NOT_APPLICABLE and not check.definition.is_finding:
                found.setdefault(check.definition, []).append(check)
        return found


def _subjects(check: Check) -> list[tuple[Collection, Any]]:
    return [(kind, check.scope.get(kind.name)) for kind in check.definition.for_each]


def _path_of(fact: Fact, about: Mapping[str, Any]) -> str:
    holder = about[fact.holder.name].values if fact.holder else None
    steps = ".".join(fact.steps)
    return holder.path_to(steps) if isinstance(holder, Record) else steps


def _records_in(value: Any) -> list[tuple[str, Any, Record]]:
    """Each record of a list or map, with its name in a path and its index."""
    if isinstance(value, tuple) and isinstance(value[0], Record):
        return list(zip(item_names(value), range(len(value)), value, strict=True))
    if isinstance(value, FrozenMap):
        return [(name, name, item) for name, item in value.items() if isinstance(item, Record)]
    return []

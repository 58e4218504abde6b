"""Compiles a rule's `adds_condition`: a condition that the book requires, made from one of the project's."""

from collections.abc import Iterator
from functools import partial

from shaftwise.engine.errors import Fault, InputError, quoted
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.rulebook import Addition, Setting
from shaftwise.engine.rules.language.namespaces import Namespace, located
from shaftwise.engine.units import find_unit, scale

_WHOLE_LOADS = ({"at", "force"}, {"at", "moment"}, {"at", "force", "moment"})


def compiled_addition(rule: Mapped, names: Namespace) -> Addition | None:
    if "adds_condition" not in rule:
        return None
    entry: Mapped = rule["adds_condition"]
    if rule.get("for_each") != ["condition"] or rule.keys() & {"worst_of", "require", "review", "kind"}:
        message = "a rule that adds a condition has `for_each: condition`, and no requirement of its own"
        raise InputError(Fault(message, rule.at("adds_condition")))
    loads = []
    for load in entry.get("loads", ()):
        if load.keys() - {"plane"} not in _WHOLE_LOADS:
            raise InputError(Fault("a load has `at`, and a `force` or a `moment`; add it", load.place))
        loads.append((load.get("plane", "vertical"), tuple(_settings(load, "load", names))))
    return Addition(entry["name"], tuple(_settings(section(entry, "set"), "condition", names)), tuple(loads))


def _settings(entry: Mapped, kind: str, names: Namespace) -> Iterator[Setting]:
    for key in entry:
        if (kind, key) != ("load", "plane"):
            yield located(entry.at(key), partial(_setting, entry, kind, key, names))


def _setting(entry: Mapped, kind: str, key: str, names: Namespace) -> Setting:
    schema = names.shared.vocabulary.fact(f"{kind}.{key}").schema
    if schema.get("type") != "number" or "." in key:
        raise InputError(f"{quoted(key)} is not a number of a {kind}, so a rule cannot set it")
    formula = names.formula(entry[key], entry.at(key), "number")
    dimension, unit = schema.get("x-dimension", "ratio").replace("weight", "force"), formula.type.unit or ""
    if find_unit(unit, dimension) is None:
        raise InputError(f"this is a {dimension.replace('_', ' ')}; name a symbol in a unit of that")
    return Setting(key, formula, *scale(unit, dimension), schema)

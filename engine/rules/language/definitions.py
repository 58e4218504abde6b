"""The six forms in which a symbol is defined: `from`, `formula`, `cases`, `lookup`, `over` and `values`."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple, Protocol

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.language.symbols import (
    Aggregate,
    Alias,
    Case,
    Cases,
    Definition,
    Each,
    Formula,
    Read,
    Symbol,
    operands,
)
from shaftwise.engine.rules.language.value_types import ANY, FLAG, NUMBER, ValueType
from shaftwise.engine.rules.language.vocabulary import Collection, Fact
from shaftwise.engine.units import dimensions_of, find_unit, scale

_KINDS = {"number": "number", "integer": "number", "boolean": "flag", "string": "text", "array": "list"}
_COMPANIONS = {
    "from": {"method"},
    "formula": set(),
    "cases": set(),
    "lookup": {"table", "otherwise"},
    "over": {"where", "take", "of", "otherwise", "outer"},
    "values": set(),
}
_ANY_COMPANION = {key for keys in _COMPANIONS.values() for key in keys}


class Names(Protocol):
    """What a definition may refer to."""

    def formula(self, text: str, place: Place, wanted: str = "any") -> Formula: ...

    def collection(self, name: str, place: Place) -> Collection: ...

    def source(self, path: str, method: str | None) -> Symbol | Fact: ...

    def holding(self, held: Mapping[str, Collection]) -> tuple["Names", list[Symbol]]:
        """Names in which each of these symbols is the item of its collection; and what they are outside."""


class Defined(NamedTuple):
    definition: Definition
    type: ValueType


def defined(name: str, entry: Mapped, unit: str, names: Names) -> Defined:
    forms = [form for form in _COMPANIONS if form in entry]
    if len(forms) != 1:
        raise InputError(f"a symbol has exactly one of {', '.join(_COMPANIONS)}")
    for stray in (_ANY_COMPANION - _COMPANIONS[forms[0]]) & entry.keys():
        raise InputError(Fault(f"this has no meaning beside `{forms[0]}`; remove it", entry.at(stray)))
    if "from" in entry:
        source = names.source(entry["from"], entry.get("method"))
        return _alias(source, unit) if isinstance(source, Symbol) else _reading(source, entry, unit)
    if "values" in entry:
        if not entry["values"]:
            raise InputError(Fault("there is nothing to go through; give a number", entry.at("values")))
        return Defined(
            Each(Collection(f"{name}@{id(entry)}", "values", values=tuple(entry["values"]))), NUMBER
        )
    if "over" in entry:
        aggregate = _aggregate(entry, names)
        counted = {"count": NUMBER, "any": FLAG}.get(aggregate.take)
        return Defined(aggregate, counted or _common_type([aggregate.of, aggregate.otherwise], unit))
    cases = _table(entry, names) if "lookup" in entry else _cases(entry, names)
    return Defined(Cases(cases), _common_type([case.value for case in cases], unit))


def varies_with(definition: Definition) -> tuple[str, ...]:
    """The collections whose current item can change its value."""
    kinds = {kind for symbol in operands(definition) for kind in symbol.varies_with}
    if isinstance(definition, Each):
        kinds = {definition.collection.name}
    elif isinstance(definition, Read) and (holder := definition.fact.holder):
        kinds = {holder.name, *holder.per}
    elif isinstance(definition, Aggregate):
        collection = definition.collection
        kinds -= {collection.name} if collection.per else {collection.name, *collection.brings}
        kinds -= {held.name for held, _ in definition.outer}
        kinds |= {
            *collection.narrowed_by,
            *(kind for _, symbol in definition.outer for kind in symbol.varies_with),
            *(definition.otherwise.varies_with if definition.otherwise else ()),
        }
    return tuple(sorted(kinds))


def _optional(entry: Mapped, key: str, names: Names, wanted: str = "any") -> Formula | None:
    return names.formula(entry[key], entry.at(key), wanted) if key in entry else None


def _common_type(results: list[Formula | None], unit: str) -> ValueType:
    kinds = {result.type.kind for result in results if result} - {"any"}
    if len(kinds) > 1:
        raise InputError(f"its values are of unlike kinds: {' and '.join(sorted(kinds))}")
    for result in results:
        if result and result.type.unit not in (None, unit):
            raise InputError(f"{result.expression.text} is in {result.type.unit}; give this symbol that unit")
    return ValueType(kinds.pop()) if kinds else ANY


def _alias(target: Symbol, unit: str) -> Defined:
    common = [dimension for dimension in dimensions_of(unit) if dimension in dimensions_of(target.unit)]
    if not common:
        found, wanted = target.unit or "no unit", unit or "a bare number"
        raise InputError(f"wrong dimension: {target.shared} is in {found}, not {wanted}")
    (own, own_zero), (other, other_zero) = scale(unit, common[0]), scale(target.unit, common[0])
    return Defined(Alias(target, other / own, (other_zero - own_zero) / own), target.type)


def _reading(fact: Fact, entry: Mapped, unit: str) -> Defined:
    if "method" in entry and not fact.calculation:
        raise InputError(Fault("only a calculation's output has a method; remove it", entry.at("method")))
    if fact.origin == "absent":
        return Defined(Read(fact), ANY)
    dimension = fact.schema.get("x-dimension", "ratio").replace("weight", "force")
    if find_unit(unit, dimension) is None:
        actual = "a plain value" if dimension == "ratio" else f"a {dimension.replace('_', ' ')}"
        if not unit:
            raise InputError(f"{fact.path} is {actual}; read it under `given`, with a unit")
        raise InputError(f"wrong dimension: {fact.path} is {actual}, which {unit} does not measure")
    choices = tuple(fact.schema.get("enum") or fact.schema.get("items", {}).get("enum", ()))
    kind = _KINDS.get(fact.schema.get("type", ""), "group")
    return Defined(Read(fact, *scale(unit, dimension)), ValueType(kind, choices))


def _cases(entry: Mapped, names: Names) -> tuple[Case, ...]:
    if "formula" in entry:
        return (Case(None, _optional(entry, "formula", names)),)
    cases = []
    for number, case in enumerate(entry["cases"], 1):
        is_last, is_plain = number == len(entry["cases"]), "nearest" not in case
        if (is_plain and ("then" in case) == ("review" in case)) or ("if" not in case and not is_last):
            raise InputError(Fault("a case has `then` or `review`, and `if` unless it is last", case.place))
        if not is_plain and ("review" not in case or (is_last and "then" not in case)):
            raise InputError(
                Fault("`nearest` needs `review` and, in a last case, `then`; add it", case.place)
            )
        condition, value = _optional(case, "if", names, "flag"), _optional(case, "then", names)
        review = case.get("review", "")
        cases.append(Case(condition, value, review, case.get("nearest", ""), _quoted(review, case, names)))
    return tuple(cases)


def _quoted(text: str, case: Mapped, names: Names) -> tuple[Formula, ...]:
    """Braces around anything but a symbol are plain text."""
    found = []
    for name in re.findall(r"\{(\w+)\}", text):
        with suppress(InputError):
            found.append(names.formula(name, case.place))
    return tuple(found)


def _table(entry: Mapped, names: Names) -> tuple[Case, ...]:
    table, key = section(entry, "table"), names.formula(entry["lookup"], entry.at("lookup"))
    looked_up = key.expression.text if " " not in key.expression.text else f"({key.expression.text})"
    spelt = repr if key.type.kind in ("text", "any") else str
    cases = [
        Case(names.formula(f"{looked_up} == {spelt(name)}", table.at(name)), _optional(table, name, names))
        for name in table
    ]
    no_entry = f"the table has no entry for this {looked_up}"
    return (*cases, Case(None, _optional(entry, "otherwise", names), no_entry))


def _aggregate(entry: Mapped, names: Names) -> Aggregate:
    take = entry.get("take")
    if take is None or ("of" in entry) == (take in ("count", "any")):
        raise InputError("`over` needs `take`: count or any with `where` alone, or the others with `of`")
    held = {name: Collection(f"{name}^{id(entry)}", "values") for name in entry.get("outer", ())}
    inner, outer = names.holding(held) if held else (names, [])
    return Aggregate(
        names.collection(entry["over"], entry.at("over")),
        take,
        _optional(entry, "where", inner, "flag"),
        _optional(entry, "of", inner, "any" if take == "first" else "number"),
        _optional(entry, "otherwise", names),
        tuple(zip(held.values(), outer, strict=True)),
        "outer" in entry and not held,
    )

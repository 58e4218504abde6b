"""The keys that a rulebook adds to the project file."""

import math

from shaftwise.engine.errors import Fault, InputError, quoted
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.schema import (
    Schema,
    choice,
    day,
    extended,
    flag,
    group,
    integer,
    keys_within,
    number,
    quantity,
    text,
)
from shaftwise.engine.units import dimensions_of, to_si

OWN = "own_"  # before the name of a key that is kept apart from a later one of ours
_FREE_TO_DIFFER = (
    "description",
    "x-assumed",
    "x-role",
    "x-plausible",
    "title",
    "x-remedy",
    "x-columns",
    "x-says",
)
_BOUNDS = ("minimum", "exclusiveMinimum")


def with_inputs(schema: Schema, edition: Mapped) -> Schema:
    """The project schema with the keys that a book declares, and any new groups that hold them."""
    inputs = section(edition, "inputs")
    for path, declared in inputs.items():
        steps, apart = path.split("."), declared.get("kept_apart", "").split(".")
        try:
            fragment = declared_schema(declared)
            if apart == steps[: len(apart)]:
                steps[len(apart) - 1] = OWN + apart[-1]
                fragment |= {"x-columns": [apart[-1]]} if len(apart) == len(steps) else {}
            for length in range(1, len(steps)):
                if key_at(schema, steps[:length]) is None:
                    schema = extended(schema, steps[:length], group({}))
            if not serves_as(key_at(schema, steps) or {}, fragment):
                schema = extended(schema, steps, fragment)
            if steps != path.split("."):
                schema = _reading_as_own(schema, apart)
        except ValueError as error:
            raise InputError(Fault(f"{error}; choose another name", inputs.at(path))) from None
    return schema


def _reading_as_own(schema: Schema, steps: list[str]) -> Schema:
    """A copy in which the reader takes this key of a project for the one that is kept apart."""
    if "properties" not in schema:
        inner = "items" if "items" in schema else "additionalProperties"
        return schema | {inner: _reading_as_own(schema[inner], steps)}
    name, properties = steps[0], schema["properties"]
    if steps[1:]:
        return schema | {"properties": properties | {name: _reading_as_own(properties[name], steps[1:])}}
    return schema | {"x-read-as": schema.get("x-read-as", {}) | {name: OWN + name}}


def serves_as(key: Schema, declared: Schema) -> bool:
    """Editions may word and screen one key differently, and share it if it takes all their values."""
    wider = {"enum": key["enum"]} if {*declared.get("enum", ())} < {*key.get("enum", ())} else {}
    ignored = (*_FREE_TO_DIFFER, *(_BOUNDS if _least(key) < _least(declared) else ()))
    return all(
        key.get(name) == (declared | wider).get(name) for name in {*key, *declared}.difference(ignored)
    )


def _least(key: Schema) -> tuple[float, bool]:
    bounds = [key[name] for name in _BOUNDS if name in key]
    return max(bounds, default=-math.inf), "exclusiveMinimum" in key


def key_at(schema: Schema, steps: list[str]) -> Schema | None:
    for step in steps:
        keys = keys_within(schema)
        if step not in keys:
            return None
        schema = keys[step]
    return schema


def declared_schema(declared: Mapped) -> Schema:
    title, sign = declared["title"], declared.get("sign", "positive")
    if len(declared.keys() & {"unit", "type", "choices"}) != 1:
        raise InputError(Fault("an input has exactly one of unit, type and choices", declared.place))
    if "unit" in declared:
        dimensions = dimensions_of(declared["unit"])
        if not dimensions:
            raise InputError(Fault(f"{quoted(declared['unit'])} is not a known unit", declared.at("unit")))
        fragment = quantity(dimensions[0], title, sign)
    elif "choices" in declared:
        fragment = choice(declared["choices"], title)
    else:
        fragment = {
            "number": number(title, sign),
            "integer": integer(title, minimum=1 if sign == "positive" else 0),
            "flag": flag(title),
            "text": text(title),
            "date": day(title),
        }[declared["type"]]
    if "plausible" in declared:
        if len(bounds := declared["plausible"]) != 2 or fragment["type"] not in ("number", "integer"):
            raise InputError(Fault("give the least and the greatest of a number", declared.at("plausible")))
        fragment["x-plausible"] = [to_si(bound, declared.get("unit", "")) for bound in bounds]
    fragment |= {"title": declared["label"]} if "label" in declared else {}
    return fragment | {f"x-{name}": declared[name] for name in ("assumed", "role") if name in declared}

"""The keys that a rulebook adds to the project file."""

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

_FREE_TO_DIFFER = ("description", "x-assumed", "x-role", "x-plausible", "title")


def with_inputs(schema: Schema, edition: Mapped) -> Schema:
    """The project schema with the keys that a book declares, and any new groups that hold them."""
    inputs = section(edition, "inputs")
    for path, declared in inputs.items():
        steps = path.split(".")
        try:
            for length in range(1, len(steps)):
                if _key(schema, steps[:length]) is None:
                    schema = extended(schema, steps[:length], group({}))
            fragment = _fragment(declared)
            if _meaning(fragment) != _meaning(_key(schema, steps) or {}):
                schema = extended(schema, steps, fragment)
        except ValueError as error:
            raise InputError(Fault(f"{error}; choose another name", inputs.at(path))) from None
    return schema


def _meaning(fragment: Schema) -> Schema:
    """Editions may word and screen one key differently, and still share it."""
    return {name: value for name, value in fragment.items() if name not in _FREE_TO_DIFFER}


def _key(schema: Schema, steps: list[str]) -> Schema | None:
    for step in steps:
        keys = keys_within(schema)
        if step not in keys:
            return None
        schema = keys[step]
    return schema


def _fragment(declared: Mapped) -> Schema:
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

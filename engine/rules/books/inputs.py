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
from shaftwise.engine.units import dimensions_of


def with_inputs(schema: Schema, edition: Mapped) -> Schema:
    """The project schema with the keys that a book declares, and any new groups that hold them."""
    inputs = section(edition, "inputs")
    for path, declared in inputs.items():
        steps = path.split(".")
        try:
            for length in range(1, len(steps)):
                if not _has_key(schema, steps[:length]):
                    schema = extended(schema, steps[:length], group({}))
            schema = extended(schema, steps, _fragment(declared))
        except ValueError as error:
            raise InputError(Fault(f"{error}; choose another name", inputs.at(path))) from None
    return schema


def _has_key(schema: Schema, steps: list[str]) -> bool:
    for step in steps:
        keys = keys_within(schema)
        if step not in keys:
            return False
        schema = keys[step]
    return True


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
    return fragment | ({"x-assumed": declared["assumed"]} if "assumed" in declared else {})

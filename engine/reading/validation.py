"""What jsonschema finds in data that has been read, said with a remedy."""

import re
from collections.abc import Callable, Iterator
from types import UnionType
from typing import TYPE_CHECKING, Any

from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.schema import Schema

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPES: dict[str, type | UnionType] = {
    "object": dict,
    "array": list,
    "number": int | float,
    "integer": int,
    "string": str,
}
_QUICK: dict[str, Callable[[Any, Any], object]] = {
    "type": lambda value, name: (
        name == "boolean" if isinstance(value, bool) else isinstance(value, _TYPES.get(name, ()))
    ),
    "enum": lambda value, options: isinstance(value, str) and value in options,
    "const": lambda value, wanted: type(value) is type(wanted) in (int, str) and value == wanted,
    "minimum": lambda value, least: value >= least,
    "exclusiveMinimum": lambda value, bound: value > bound,
    "maximum": lambda value, most: value <= most,
    "exclusiveMaximum": lambda value, bound: value < bound,
    "minLength": lambda value, least: len(value) >= least,
    "minItems": lambda value, least: len(value) >= least,
    "maxLength": lambda value, most: len(value) <= most,
    "maxItems": lambda value, most: len(value) <= most,
    "maxProperties": lambda value, most: len(value) <= most,
    "pattern": lambda value, pattern: re.search(pattern, value),
    "required": lambda value, names: all(name in value for name in names),
}
_ABOUT_PARTS = frozenset({"properties", "additionalProperties", "items"})  # each part is read in its turn
_NOTHING_TO_CHECK = _ABOUT_PARTS | {"description", "format"}


def is_plainly_valid(value: Any, schema: Schema) -> bool:
    """Whether a value that has been read surely meets its own schema, its parts aside.

    Importing and running jsonschema takes a third of a `check`, so it is asked only where this is in doubt.
    """
    try:
        for keyword, wanted in schema.items():
            if keyword in _QUICK:
                if not _QUICK[keyword](value, wanted):
                    return False
            elif keyword not in _NOTHING_TO_CHECK and not keyword.startswith("x-"):
                return False
    except TypeError:
        return False
    return True


def plain_test(schema: Schema) -> Callable[[Any], bool]:
    """`is_plainly_valid` for many values, each of which has been read as the schema's type."""
    asked = {
        keyword: wanted
        for keyword, wanted in schema.items()
        if keyword not in _NOTHING_TO_CHECK and keyword != "type" and not keyword.startswith("x-")
    }
    return lambda value: not asked or is_plainly_valid(value, asked)


def schema_faults(data: Any, schema: Schema) -> Iterator[tuple[str, str]]:
    """Each fault of a value, its parts aside: the key that it lacks, if that is the fault, and a message."""
    from jsonschema import Draft202012Validator

    own = {keyword: wanted for keyword, wanted in schema.items() if keyword not in _ABOUT_PARTS}
    for error in Draft202012Validator(own).iter_errors(data):
        wanted: Any = error.validator_value
        found: Any = error.instance
        if error.validator == "required":
            hint = {"format": "; add the line `format: 1`"}
            for name in (name for name in wanted if name not in found):
                yield name, "this key is required" + hint.get(name, "; add it")
        else:
            yield "", _message(error, wanted, found)


def _message(error: "ValidationError", wanted: Any, found: Any) -> str:
    match error.validator:
        case "enum":
            return f"{quoted(found)} is not a choice here; {suggestion(str(found), map(str, wanted))}"
        case "const":
            return f"this release reads only {wanted} here; correct it, or upgrade Shaftwise"
        case "exclusiveMinimum":
            return f"this must be more than {wanted or 'zero'}; correct it"
        case "minimum":
            return f"this must be {wanted or 'zero'} or more; correct it"
        case "maximum":
            return f"this must be {wanted:,} or less; correct it"
        case "minLength" | "minItems" if wanted == 1:
            return "this is empty; fill it in, or remove the key"
        case "maxLength" | "maxItems" | "maxProperties":
            return f"this is longer than the limit of {wanted:,}; shorten it"
        case "pattern" if isinstance(error.schema, dict) and "x-form" in error.schema:
            return f"{quoted(found)} has the wrong form; write it like {error.schema['x-form']}"
    return error.message[:200]

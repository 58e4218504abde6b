"""Builders of the JSON Schema fragments that describe project keys and calculation outputs.

A fragment describes a value once it is read, so a quantity is a number in SI with an `x-dimension`.
`published` turns it into the schema of the file as it is written.
"""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

from shaftwise.engine import limits
from shaftwise.engine.units import DIMENSIONS

Schema = dict[str, Any]
ROLES = ("limit", "measurement", "decisive", "note")
Sign = Literal["positive", "non_negative", "any"]
_FIELDS: dict[type[Any], dict[str, "dataclasses.Field[Any]"]] = {}
_SIGNS: dict[str, Schema] = {"positive": {"exclusiveMinimum": 0}, "non_negative": {"minimum": 0}, "any": {}}
#: What may stand beside a table's `file`, as it is written.
TABLE_OPTIONS: dict[str, Schema] = {
    "file": {"type": "string"},
    "sheet": {"type": ["string", "integer"]},
    "range": {"type": "string"},
    "columns": {"type": "object"},
    "ignore": {"type": ["array", "string"]},
    "datum": {"type": ["string", "number"]},
    "direction": {"enum": ["aft_to_forward", "forward_to_aft"]},
    "frame_spacing": {"type": ["string", "object"]},
    "shaft": {"type": ["string", "number"]},
    "referred_to": {"type": ["string", "number"]},
    "speed_ratios": {"type": "object"},
}


def quantity(
    dimension: str,
    description: str = "",
    sign: Sign = "positive",
    *,
    plausible: tuple[float, float] | None = None,
) -> Schema:
    """A value with a unit. Outside the `plausible` range (SI; zero aside) screening doubts it."""
    if dimension not in DIMENSIONS and dimension != "weight":
        raise ValueError(f"unknown dimension {dimension!r}; use weight or one of {', '.join(DIMENSIONS)}")
    schema = {"type": "number", "description": description, "x-dimension": dimension, **_SIGNS[sign]}
    return schema | ({"x-plausible": list(plausible)} if plausible else {})


def number(
    description: str = "",
    sign: Sign = "any",
    *,
    plausible: tuple[float, float] | None = None,
    **keywords: Any,
) -> Schema:
    """A value without a unit. `keywords` are JSON Schema's own, such as `maximum`."""
    schema = {"type": "number", "description": description, **_SIGNS[sign], **keywords}
    return schema | ({"x-plausible": list(plausible)} if plausible else {})


def integer(description: str = "", minimum: int = 1, maximum: int = limits.LIST_ITEMS) -> Schema:
    return {"type": "integer", "description": description, "minimum": minimum, "maximum": maximum}


def flag(description: str = "") -> Schema:
    return {"type": "boolean", "description": description}


def text(description: str = "") -> Schema:
    return {"type": "string", "description": description, "minLength": 1, "maxLength": limits.TEXT_LENGTH}


def choice(options: Iterable[str], description: str = "") -> Schema:
    return {"type": "string", "description": description, "enum": list(options)}


def day(description: str = "") -> Schema:
    return {"type": "string", "description": description, "format": "date"}


def file(description: str = "") -> Schema:
    """A path relative to the project file. Its bytes are kept in `project.source.files`."""
    return text(description) | {"x-file": True}


def reference(target: str, description: str = "") -> Schema:
    """The id of one of the project's `shafts`, `bearings`, `couplings`, `conditions` or `materials`."""
    return text(description) | {"x-refers-to": target}


def position(description: str = "") -> Schema:
    """A distance forward of the aft end, which must lie on the shaft line."""
    return quantity("length", description, "any") | {"x-on-line": True}


def list_of(
    item: Schema, description: str = "", *, most: int = limits.LIST_ITEMS, table: bool = False
) -> Schema:
    """A list. With `table`, the path of a text table or a workbook may stand in its place."""
    schema = {"type": "array", "description": description, "items": item, "maxItems": most}
    return schema | ({"x-table": True} if table else {})


def with_chain_table(schema: Schema, description: str) -> Schema:
    """A group with lists of `masses` and `springs`, which may also stand together in one `table`."""
    table = text(description) | {"x-table-file": True}
    properties = {"table": table, **schema["properties"]}
    return schema | {"properties": properties, "x-chain": True, "x-tables": ["table", "masses", "springs"]}


def map_of(item: Schema, description: str = "", *, keys_refer_to: str | None = None) -> Schema:
    """Values under names of the user's choice or, with `keys_refer_to`, under ids as for `reference`."""
    schema = {"type": "object", "description": description, "additionalProperties": item}
    return schema | ({"x-keys-refer-to": keys_refer_to} if keys_refer_to else {})


def worded(schema: Schema, title: str, says: tuple[str, str] | None = None) -> Schema:
    """What a dossier calls the key. A flag also `says` a statement when it is true, and one when false."""
    return schema | {"title": title} | ({"x-says": list(says)} if says else {})


def limit(schema: Schema) -> Schema:
    """Marks a limit or rating, or a group of them. If one is given and no check judges it, nothing passes."""
    return schema | {"x-role": "limit"}


def measurement(schema: Schema) -> Schema:
    """Marks what was measured or declared, and so must be held against the calculation, as a limit must."""
    return schema | {"x-role": "measurement"}


def decisive(schema: Schema, remedy: str = "") -> Schema:
    """Marks data that could change a verdict. If they are given and reach no check, nothing passes.

    `remedy` tells the user what would put them to use.
    """
    return schema | {"x-role": "decisive", "x-remedy": remedy}


def note(schema: Schema) -> Schema:
    """Marks a name, remark, principal particular or choice of output. It is never listed as unused."""
    return schema | {"x-role": "note"}


def group(properties: Mapping[str, Schema], description: str = "", required: Sequence[str] = ()) -> Schema:
    """Fixed keys, read into a plain `Record`. Wherever `mass` is taken, `weight` is too."""
    keys = dict(properties)
    if keys.get("mass", {}).get("x-dimension") == "mass":
        weight = quantity("weight", "In place of `mass`, in force or mass units.", "non_negative")
        keys["weight"] = weight | {"x-stands-for": "mass"}
    schema = {"type": "object", "description": description, "properties": keys}
    return schema | {"additionalProperties": False, "required": list(required)}


def record(model: type[Any], description: str = "") -> Schema:
    """Fixed keys, read into `model`: a `Record` marked `@record_type`, whose fields are made by `key`."""
    fields = keyed_fields(model)
    properties = {name: field.metadata["schema"] for name, field in fields.items()}
    required = [name for name, field in fields.items() if field.metadata["required"]]
    return group(properties, description, required) | {"x-model": model}


def key(
    schema: Schema,
    default: Any = None,
    *,
    required: bool = False,
    assumed: str = "",
    columns: Sequence[str] = (),
) -> Any:
    """A dataclass field that is read from the file. Name the field `from_` for the key `from`.

    `assumed` says what leaving the key out means, for the dossier. `columns` are other table headers for it.
    """
    extras = {"x-assumed": assumed, "x-columns": list(columns)}
    schema = schema | {name: value for name, value in extras.items() if value}
    return dataclasses.field(default=default, metadata={"schema": schema, "required": required})


def rows(per: str | Sequence[str], columns: Mapping[str, Schema], description: str = "") -> Schema:
    """A calculation's output table. Each row holds, under each name in `per`, the id of what it is about."""
    return list_of(group(columns), description) | {"x-per": [per] if isinstance(per, str) else list(per)}


def keyed_fields(model: type[Any]) -> dict[str, "dataclasses.Field[Any]"]:
    """A model's fields, by their key in the file."""
    if model not in _FIELDS:
        _FIELDS[model] = {
            field.name.rstrip("_"): field for field in dataclasses.fields(model) if field.metadata
        }
    return _FIELDS[model]


def keys_within(schema: Schema) -> dict[str, Schema]:
    """The keys of a group, or of the groups that a list or map holds."""
    inner = schema.get("items", schema.get("additionalProperties"))
    keys: dict[str, Schema] = schema.get("properties") or (
        keys_within(inner) if isinstance(inner, dict) else {}
    )
    return keys


def extended(schema: Schema, path: Sequence[str], fragment: Schema) -> Schema:
    """A copy with one more key. Lists and maps on the way are stepped through: `bearings.viscosity`."""
    for inner in ("items", "additionalProperties"):
        if "properties" not in schema and isinstance(schema.get(inner), dict):
            return schema | {inner: extended(schema[inner], path, fragment)}
    name, properties = path[0], schema.get("properties")
    if properties is None or (len(path) > 1 and name not in properties):
        raise ValueError(f"there is no group of keys to hold {'.'.join(path)}")
    if len(path) > 1:
        fragment = extended(properties[name], path[1:], fragment)
    elif name in properties and properties[name] != fragment:
        raise ValueError(f"the key {name} is already defined otherwise")
    return schema | {"properties": properties | {name: fragment}}


def published(schema: Schema) -> Schema:
    """The schema of the file as written: quantities are text with a unit, and a table may be a path."""
    result = {name: value for name, value in schema.items() if name != "x-model" and value not in ("", [])}
    if "properties" in schema:
        result["properties"] = {name: published(item) for name, item in schema["properties"].items()}
    for inner in ("items", "additionalProperties"):
        if isinstance(schema.get(inner), dict):
            result[inner] = published(schema[inner])
    if "x-table-file" in schema:
        result |= {"type": ["string", "object"], "properties": TABLE_OPTIONS, "required": ["file"]}
    elif "x-shorthand" in schema:
        result["type"] = ["object", "string", "number", "boolean"]
    elif schema.get("x-dimension", "ratio") != "ratio":
        for bound in ("type", "exclusiveMinimum", "exclusiveMaximum", "minimum", "maximum"):
            result.pop(bound, None)
        result["anyOf"] = [{"type": "string", "pattern": r"[\d¼-¾⅐-⅞].*[^\d\s.,]"}, {"const": 0}]
    elif schema.get("type") == "number":
        result["type"] = ["number", "string"]
    elif schema.get("type") == "string" and not {"enum", "format"} & schema.keys():
        result["type"] = ["string", "number", "boolean"]
    elif numbers := [float(name) for name in schema.get("enum", ()) if name.replace(".", "", 1).isdecimal()]:
        result |= {"type": ["string", "number"], "enum": [*schema["enum"], *numbers]}
    elif schema.get("x-layup"):
        result |= {"type": ["array", "string"], "items": {"type": ["number", "string"]}}
    elif schema.get("x-table"):
        result["type"] = ["array", "string", "object"]
        result["properties"] = TABLE_OPTIONS
        result["required"] = ["file"]
    elif schema.get("type") == "array" and result.get("items", {}).get("type") != "object":
        result["type"] = ["array", "string", "number"]
    return result

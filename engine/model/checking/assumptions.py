"""The keys that a project leaves out although that has a meaning."""

from collections import Counter
from typing import NamedTuple

from shaftwise.engine.model.project import Project
from shaftwise.engine.model.record import Record
from shaftwise.engine.model.walking import walk
from shaftwise.engine.schema import Schema, keyed_fields


class Assumption(NamedTuple):
    """`key`, such as `bearings.stiffness`, is left out in `omitted` of the `possible` places."""

    key: str
    meaning: str
    omitted: int
    possible: int


def assumptions(project: Project, schema: Schema) -> list[Assumption]:
    names = dict(_general_names(schema, ""))
    possible: Counter[tuple[str, str]] = Counter()
    omitted: Counter[tuple[str, str]] = Counter()
    for path, holder, group in walk(project, schema):
        for name, inner in group.get("properties", {}).items() if isinstance(holder, Record) else ():
            block = inner.get("x-assumed-with")  # without this block, the key means nothing
            if "x-assumed" in inner and (not block or project.get(block)):
                entry = (f"{names[id(group)]}{name}", inner["x-assumed"])
                field = keyed_fields(type(holder)).get(name)
                written = f"{path}.{name}".lstrip(".") in project.source.places
                possible[entry] += 1
                omitted[entry] += not written and holder.get(name) == (field.default if field else None)
    return [Assumption(*entry, count, possible[entry]) for entry, count in omitted.items() if count]


def _general_names(schema: Schema, prefix: str) -> list[tuple[int, str]]:
    found = [(id(schema), prefix)]
    for name, inner in schema.get("properties", {}).items():
        found += _general_names(inner, f"{prefix}{name}.")
    for holder in ("items", "additionalProperties"):
        if isinstance(schema.get(holder), dict):
            found += _general_names(schema[holder], prefix)
    return found

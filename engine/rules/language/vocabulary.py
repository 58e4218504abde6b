"""The names that rules may read and loop over, with their dimensions: what a book is checked against."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.model import FlangeHalf
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.schema import Schema, choice, group, list_of, record


class Collection(NamedTuple):
    """Something to loop over. `origin` is subject, output, project, absent or values."""

    name: str
    origin: str
    within: str | None = None
    brings: tuple[str, ...] = ()
    per: tuple[str, ...] = ()
    values: tuple[float, ...] = ()
    narrowed_by: tuple[str, ...] = ()  # the kinds whose current item decides which items are gone through


class Fact(NamedTuple):
    """A readable path. `holder` is the collection whose current item has it; `steps` lead on from there."""

    path: str
    origin: str
    holder: Collection | None
    steps: tuple[str, ...]
    schema: Schema
    calculation: str | None = None
    method: str | None = None


class Vocabulary:
    """`outputs` is by calculation. Any path under an `absent` calculation is accepted, and gives `error`.

    While a plugin is broken, any unknown first name may be one of its calculations, and is taken as absent.
    """

    def __init__(
        self,
        project: Schema,
        outputs: Mapping[str, Mapping[str, Schema]],
        absent: Iterable[str],
        plugin_is_broken: bool,
    ) -> None:
        self.project, self.outputs, self.absent = project, outputs, frozenset(absent)
        self.plugin_is_broken = plugin_is_broken
        self.subjects = {name: self.subject_schema(name) for name in SUBJECT_KINDS}

    def subject_schema(self, name: str) -> Schema:
        kind = SUBJECT_KINDS[name]
        schema = self.project if kind.key else record(FlangeHalf)
        for step in kind.key:
            schema = schema["properties"][step]
            schema = schema.get("items") or schema["additionalProperties"]
        return group(schema["properties"] | kind.derived)

    def collection(self, name: str) -> Collection:
        if kind := SUBJECT_KINDS.get(name):
            parent = (kind.within,) if kind.within else ()
            return Collection(name, "subject", kind.within, kind.brings, narrowed_by=parent)
        if kinds := [kind for kind, about in SUBJECT_KINDS.items() if ".".join(about.key) == name]:
            # As a plain list, absent shafts or bearings would be none, and not missing.
            raise InputError(f"{quoted(name)} is the project's key; its collection is {kinds[0]}")
        if "." not in name and name not in self.project["properties"]:
            raise InputError(f"{quoted(name)} is not a collection; {suggestion(name, SUBJECT_KINDS)}")
        fact = self.fact(name)
        if fact.origin == "absent":
            return Collection(name, "absent", brings=tuple(SUBJECT_KINDS))
        if fact.holder or fact.schema.get("items", {}).get("type") != "object":
            raise InputError(f"{quoted(name)} is not a list of groups to go through")
        return _table(name, fact.origin, fact.schema)

    def fact(self, path: str, method: str | None = None) -> Fact:
        root, *steps = path.split(".")
        if root in SUBJECT_KINDS:
            schema = self.walk(path, self.subjects[root], steps)
            return Fact(path, "subject", self.collection(root), tuple(steps), schema)
        if path == "analysis.include" and not self.plugin_is_broken:
            # Were a name misspelt here, its rule would never apply.
            return Fact(
                path, "project", None, (root, *steps), list_of(choice([*self.outputs, *sorted(self.absent)]))
            )
        may_be_absent = self.plugin_is_broken and root not in self.project["properties"]
        if (root in self.absent or may_be_absent) and root not in self.outputs:
            return Fact(path, "absent", None, (), {}, root)
        outputs = self.outputs.get(root, {})
        if steps and steps[0] in outputs:
            return self.rooted(path, "output", group(outputs), [root], steps)._replace(
                calculation=root, method=method
            )
        if root in self.project["properties"]:
            both = self.project["properties"][root].get("properties", {})
            if outputs and steps and steps[0] not in both:
                self.walk(path, group({**outputs, **both}), steps)
            return self.rooted(path, "project", self.project, [], [root, *steps])
        if outputs:
            self.walk(path, group(outputs), steps or ["?"])
        roots = [*SUBJECT_KINDS, *self.outputs, *self.project["properties"], "terms", "parameters"]
        raise InputError(f"unknown name {quoted(root)}; {suggestion(root, roots)}")

    def rooted(self, path: str, origin: str, schema: Schema, prefix: list[str], steps: list[str]) -> Fact:
        """A path from the project or a calculation, which may pass through one list of rows."""
        for count, step in enumerate(steps, 1):
            schema = self.walk(path, schema, [step])
            if schema.get("type") == "array" and steps[count:]:
                holder = _table(".".join(prefix + steps[:count]), origin, schema)
                leaf = self.walk(path, schema["items"], steps[count:])
                return Fact(path, origin, holder, tuple(steps[count:]), leaf)
        return Fact(path, origin, None, tuple(steps), schema)

    def walk(self, path: str, schema: Schema, steps: list[str]) -> Schema:
        for step in steps:
            if schema.get("x-refers-to") == "materials":
                schema = self.project["properties"]["materials"]["additionalProperties"]
            keys = schema.get("properties", {})
            if step not in keys or "x-stands-for" in keys[step]:
                known = [name for name, key in keys.items() if "x-stands-for" not in key]
                raise InputError(f"unknown name {quoted(step)} in {path}; {suggestion(step, known)}")
            schema = keys[step]
        return schema


def _table(name: str, origin: str, schema: Schema) -> Collection:
    per = tuple(schema.get("x-per", ()))
    brings = {brought for kind in per for brought in (kind, *SUBJECT_KINDS[kind].brings)}
    parents = [parent for kind in per if (parent := SUBJECT_KINDS[kind].within) and parent not in per]
    return Collection(name, origin, brings=tuple(sorted(brings)), per=per, narrowed_by=(*per, *parents))

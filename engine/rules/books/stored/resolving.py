"""Resolves a user's rulebook. If it defines a name that a built-in one has gained, both keep their meaning.

The user's term, parameter, formula or source gets another name, since calculations and confirmations know
ours by name. Of two rules it is ours that does, since projects know theirs by its id.
"""

from collections.abc import Callable, Container, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.format import EDITION_FILE, SECTIONS
from shaftwise.engine.rules.books.resolving import Resolver
from shaftwise.engine.rules.books.stored import first_names
from shaftwise.engine.rules.books.stored.bases import with_retired_symbols, without_clashes
from shaftwise.engine.rules.books.stored.first_names import is_built_in
from shaftwise.engine.rules.books.stored.remarks import add_remark, remark
from shaftwise.engine.rules.books.stored.renaming import (
    Role,
    free_name,
    symbols_of,
    with_keys_changed,
    with_names_changed,
)
from shaftwise.engine.schema import Schema

Name = tuple[str, str]  # its kind, and itself
_LEANS_ON = {"common/zones": "common/geometry"}  # what a shared file has come to need, and does not import


class Own(NamedTuple):
    """A name that holds in the rulebook at this `depth` of the lineage, and in its children."""

    name: str
    depth: int
    place: Place


class StoredResolver(Resolver):
    """`later_ids` are those of the built-in rulebooks that format 1 did not have."""

    def __init__(
        self,
        find: Callable[[str, Path, Place], Path],
        shelves: Sequence[Path],
        admit: Callable[[Path], None],
        later_ids: Container[str],
        renamed: Mapping[Name, Own] | None = None,
    ) -> None:
        super().__init__(find, shelves, admit)
        self.later_ids, self.renamed = later_ids, renamed or {}
        self.parent = ""  # the nearest built-in rulebook
        self.imported: set[str] = set()
        self.ours: set[Name] = set()
        self.theirs: dict[Name, Own] = {}  # what the user's files define as new
        self.source_keys: dict[str, str] = {}
        self.bases: dict[Name, str] = {}  # for each formula and rule, the built-in one that it comes from
        self.later_rules: set[str] = set()
        self.warnings: list[str] = []

    def resolve(self, folder: Path) -> Mapped:
        """A clash may show only when a later file is imported, so the files are then folded in again."""
        try:
            book = super().resolve(folder)
            if not self.clashes():
                return self.with_remarks(book)
        except InputError:
            if not self.clashes():
                raise
        again = StoredResolver(self.find, self.shelves, self.admit, self.later_ids, self.clashes())
        book = again.resolve(folder)
        self.files = again.files
        return book

    def clashes(self) -> dict[Name, Own]:
        taken = {name for _, name in (*self.ours, *self.theirs)}
        return {
            (kind, name): own._replace(name=free_name("own_", name, taken))
            for (kind, name), own in self.theirs.items()
            if (kind, name) in self.ours and self.is_gained(kind, name) and not self.renamed
        }

    def is_gained(self, kind: str, name: str) -> bool:
        return not first_names.was_in((self.parent, *self.imported), kind, name)

    def warn(self, place: Place, message: str) -> None:
        self.warnings.append(remark(place, message))

    def with_remarks(self, book: Mapped) -> Mapped:
        for (kind, name), own in self.renamed.items():
            how = "give only its value" if kind == "parameters" else "add `replaces: true`"
            both = f"Shaftwise has a {kind[:-1]} {name} too, so yours is kept apart as {own.name}"
            self.warn(own.place, f"{both}; rename yours or, to change the inherited one, {how}")
            if kind == "parameters":
                book.setdefault("renamed", {})[f"{self.ids[own.depth - 1]} {name}"] = own.name
        defined = (self.new_name(kind, name) for kind, name in self.theirs if kind == "parameters")
        if own_parameters := [name for name in defined if name in book["parameters"]]:
            book["own_parameters"] = own_parameters
        for warning in self.warnings:
            add_remark(book, "warnings", warning)
        return book

    def read(self, path: Path, schema: Schema) -> Mapped:
        document = super().read(path, schema)
        if is_built_in(str(path)):
            self.parent = self.parent or (document["id"] if schema is EDITION_FILE else "")
            self.ours |= {(kind, name) for kind in SECTIONS for name in section(document, kind)}
            return document
        if "imports" in schema["properties"] and (imports := document.get("imports")):
            self.imported.update(imports)
            document["imports"] = [*imports, *(_LEANS_ON[name] for name in imports if name in _LEANS_ON)]
        if schema is not EDITION_FILE:
            rules = [rule for name, rule in document.items() if name not in (*SECTIONS, "imports")]
            for holder in (*section(document, "formulas").values(), *rules, document):
                self.note_own_names(holder)
            for name, term in section(document, "terms").items():
                document["terms"][name] = self.reworded(term, symbols_of(term))
            for kind in document.keys() & SECTIONS:
                document[kind] = with_keys_changed(document[kind], partial(self.new_name, kind))
        elif (taken := document["id"]) in self.later_ids:
            document["id"] = f"own-{taken}"
            both = f"Shaftwise has a rulebook {taken} too, so yours is called {document['id']}"
            self.warn(document.at("id"), f"{both}; give it an id of its own")
        return document

    def note_own_names(self, holder: Mapped) -> None:
        for kind in SECTIONS:
            for name, entry in section(holder, kind).items():
                if "title" in entry if kind == "parameters" else not entry.get("replaces"):
                    self.theirs.setdefault((kind, name), Own(name, len(self.ids), entry.place))

    def new_name(self, kind: str, name: str) -> str:
        own = self.renamed.get((kind, name))
        return own.name if own and own.depth <= len(self.ids) else name

    def reworded(self, entry: Mapped, symbols: Container[str]) -> Mapped:
        def rename(name: str, role: Role, place: Place) -> str:
            kind, _, shared = name.partition(".")
            if kind in SECTIONS and shared:
                return f"{kind}.{self.new_name(kind, shared)}"
            if name in symbols or role in ("key", "loop"):
                return name
            parameter = self.new_name("parameters", name)
            return self.new_name("terms", name) if role == "example" and parameter == name else parameter

        return with_names_changed(entry, rename) if self.renamed else entry

    def add_sources(self, sources: Mapped) -> None:
        inherited = self.parts["sources"]
        for key in () if is_built_in(sources.place.file) else sources.keys() & inherited.keys():
            is_ours = is_built_in(inherited.at(key).file) and self.is_gained("sources", key)
            if is_ours and inherited[key] != sources[key]:
                self.source_keys.setdefault(key, free_name("own-", key, {*inherited, *sources}))
        super().add_sources(with_keys_changed(sources, lambda key: self.source_keys.get(key, key)))

    def may_define(self, kind: str, name: str, entry: Mapped, own: dict[Name, Place]) -> bool:
        if evidence := entry.get("evidence"):
            evidence["source"] = self.source_keys.get(evidence["source"], evidence["source"])
        is_new = not entry.get("replaces") and entry.get("use") != "inherited"
        if kind == "rules" and name in self.later_rules and name in self.parts[kind] and is_new:
            self.move_aside(name, entry.place)
        if kind == "rules":
            is_later = is_built_in(entry.place.file) and self.is_gained(kind, name)
            (self.later_rules.add if is_later else self.later_rules.discard)(name)
        return super().may_define(kind, name, entry, own)

    def move_aside(self, name: str, place: Place) -> None:
        rules = self.parts["rules"]
        new = free_name("inherited-", name, rules)
        rules[new] = rules.pop(name)
        self.built_on["rules", new] = self.built_on.pop(("rules", name))
        self.bases["rules", new] = self.bases.pop(("rules", name))
        self.later_rules.add(new)
        if name in self.confirmations:
            self.confirmations[new] = self.confirmations.pop(name)
        both = f"{rules[new]['origin']} has a rule {name} too, which is judged beside yours as {new}"
        self.warn(place, f"{both}; rename yours or, to take its place, add `replaces: true`")

    def built(self, kind: str, name: str, entry: Mapped) -> Mapped:
        if is_built_in(entry.place.file):
            self.bases[kind, name] = name if kind == "formulas" else f"{self.ids[-1]} {name}"
            return super().built(kind, name, entry)
        if "use" in entry:
            entry["use"] = self.new_name("formulas", entry["use"])
        source = (kind, name) if entry.get("use") == "inherited" else ("formulas", entry.get("use", ""))
        base = self.parts[source[0]].get(source[1])
        key = self.bases[kind, name] = self.bases.get(source, "")
        if base is not None:
            self.ours |= {("parameters", each) for each in _later_parameters(base, key)}
            own = [each for group, each in self.theirs if group == "parameters"]
            base = without_clashes(base, key, entry, self.parts["parameters"], own, self.warn)
        entry = self.reworded(entry, {*symbols_of(entry), *(symbols_of(base) if base else ())})
        if "parameters" in entry:
            entry["parameters"] = with_keys_changed(entry["parameters"], partial(self.new_name, "parameters"))
        if base is None:
            return super().built(kind, name, entry)
        self.note_formulas(kind, name, entry)
        entry["use"] = "inherited"
        return with_retired_symbols(self.with_formula(entry, base), key, entry, self.warn)

    def stale_formula(self, rule: str, formula: str) -> Fault | None:
        """A rule that came to the formula later keeps it, for its author could not know of that rule."""
        base, taken = self.bases.get(("rules", rule), ""), self.built_on["rules", rule][formula]
        was_built_on = formula in (base, *first_names.first_formulas(base)) and rule not in self.later_rules
        if was_built_on or not base or not is_built_in(taken.place.file):
            return super().stale_formula(rule, formula)
        remedy = f"to change that, replace the rule too, with `use: {formula}`"
        self.warn(
            self.parts["formulas"][formula].place, f"the rule {rule} keeps the earlier formula; {remedy}"
        )
        return None


def _later_parameters(base: Mapped, key: str) -> list[str]:
    """Those that a built-in formula or rule has gained for itself alone."""
    first = first_names.first_symbols(key)
    return [
        name
        for name, parameter in section(base, "parameters").items()
        if first is not None and name not in first and is_built_in(parameter.place.file)
    ]

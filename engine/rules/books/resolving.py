"""Folds a book's parent, imports and topic files into one document. Nothing is overridden in silence."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.confirmations import apply_findings
from shaftwise.engine.rules.books.files import EDITION, read_file, topic_files
from shaftwise.engine.rules.books.format import COMMON_FILE, EDITION_FILE, SECTIONS, TOPIC_FILE
from shaftwise.engine.schema import Schema

_INHERITED = ("issuer", "notice", "effective")
_ONLY_WORDS = frozenset({"title", "clause", "note", "examples", "topic"})


class Resolver:
    """Builds one resolved book. `find` gives the folder of a parent; `shelves` hold `common/` folders.

    `admit` is given each file before it is read, and may refuse it with an `InputError`.
    """

    def __init__(
        self,
        find: Callable[[str, Path, Place], Path],
        shelves: Sequence[Path],
        admit: Callable[[Path], None] = lambda path: None,
    ) -> None:
        self.find, self.shelves, self.admit = find, shelves, admit
        self.parts = {name: Mapped(Place()) for name in (*SECTIONS, "rules", "sources", "inputs")}
        self.not_covered: list[Mapped] = []
        self.calculations: list[str] = []
        self.files: list[Path] = []
        self.ids: list[str] = []
        self.built_on: dict[tuple[str, str], dict[str, Mapped]] = {}  # each rule's formulas, as they were
        self.faults: list[Fault] = []
        self.confirmations = Mapped(Place())
        self.changes: list[dict[str, object]] = []  # what children alter of what they inherit
        self.inherited: set[str] = set()
        self.same_author = False

    def resolve(self, folder: Path) -> Mapped:
        book = self.add_book(folder, ())
        rules = self.parts["rules"]
        if len(rules) > limits.RULES:
            self.faults.append(Fault(f"more rules than the limit of {limits.RULES:,}", book.place))
        self.faults += self.stale_formulas()
        if self.faults:
            raise InputError(self.faults)
        book.pop("imports", None)
        if self.changes:
            book |= {"lineage": self.ids, "changes": self.changes}
        if self.confirmations:
            book["confirmations"] = self.confirmations
        book |= {"not_covered": self.not_covered, "calculations": list(dict.fromkeys(self.calculations))}
        book |= {name: part for name, part in self.parts.items() if name != "formulas"}
        return book

    def read(self, path: Path, schema: Schema) -> Mapped:
        self.admit(path)
        return read_file(path, schema)

    def add_book(self, folder: Path, children: tuple[Path, ...]) -> Mapped:
        edition = self.read(folder / EDITION, EDITION_FILE)
        if "extends" in edition:
            place, chain = edition.at("extends"), (*children, folder.resolve())
            parent_folder = self.find(edition["extends"], folder, place)
            if parent_folder.resolve() in chain or len(chain) > limits.RULEBOOKS:
                names = " extends ".join(path.name for path in (*chain, parent_folder.resolve()))
                raise InputError(Fault(f"a cycle of extends: {names}; remove one link", place))
            parent = self.add_book(parent_folder, chain)
            edition["extends"] = parent["id"]
            self.same_author = self.are_shelved_together(folder, parent_folder)
            self.inherited = {f"{kind}.{name}" for kind, part in self.parts.items() for name in part}
            if "notice" not in edition and "notice_is_caveat" in parent:
                edition["notice_is_caveat"] = parent["notice_is_caveat"]
            edition |= {name: parent[name] for name in _INHERITED if name in parent and name not in edition}
        if edition["id"] in self.ids:
            self.faults.append(Fault("a parent has this id already; choose another", edition.at("id")))
        self.ids.append(edition["id"])
        self.remove(section(edition, "removes"))
        self.add_sources(section(edition, "sources"))
        self.parts["inputs"] = self.parts["inputs"].merged(section(edition, "inputs"))
        self.not_covered += edition.get("not_covered", [])
        self.calculations += edition.get("calculations", [])
        self.add_imports(edition, folder)
        self.add_confirmations(section(edition, "confirmations"))
        self.add_topics(folder, edition["id"])
        return edition

    def add_sources(self, sources: Mapped) -> None:
        self.faults += _changed_sources(self.parts["sources"], sources)
        self.parts["sources"] = self.parts["sources"].merged(sources)

    def are_shelved_together(self, folder: Path, parent: Path) -> bool:
        """One package supplies both, as with two editions of a society's rules."""
        shelf = folder.resolve().parent.parent
        installed = [known.resolve() for known in self.shelves]
        return shelf == parent.resolve().parent.parent and shelf in installed

    def note_change(self, what: str, **more: str) -> None:
        if what in self.inherited:
            self.changes.append({"what": what, "book": self.ids[-1], "same_author": self.same_author, **more})

    def add_confirmations(self, confirmations: Mapped) -> None:
        for name, entry in confirmations.items():
            entry["origin"] = self.ids[-1]
            self.confirmations[name] = entry
            if name in self.parts["rules"]:
                for parameter in apply_findings(entry, self.parts["rules"][name], self.parts["parameters"]):
                    self.note_change(f"parameters.{parameter}")

    def remove(self, removes: Mapped) -> None:
        topics = [entry["topic"] for entry in self.not_covered]
        wordings = [{entry["topic"], *entry.get("formerly", ())} for entry in self.not_covered]
        for name in removes:
            if self.parts["rules"].pop(name, None) is None and not any(name in each for each in wordings):
                known = [*self.parts["rules"], *topics]
                self.faults.append(
                    Fault(f"no such rule is inherited; {suggestion(name, known)}", removes.at(name))
                )
        self.not_covered = [
            entry for entry, own in zip(self.not_covered, wordings, strict=True) if own.isdisjoint(removes)
        ]

    def add_imports(self, document: Mapped, folder: Path, importers: tuple[Path, ...] = ()) -> None:
        above = folder.resolve().parent
        shelves = [above.parent, above, *self.shelves]
        for name in document.get("imports", []):
            candidates = [folder / name] if name.endswith(".yaml") else [s / f"{name}.yaml" for s in shelves]
            path = next((candidate.resolve() for candidate in candidates if candidate.is_file()), None)
            if path is None:
                known = sorted({f"common/{p.stem}" for shelf in shelves for p in shelf.glob("common/*.yaml")})
                message = f"there is no file {quoted(name)}; {suggestion(name, known)}"
                self.faults.append(Fault(message, document.at("imports")))
            elif path in importers or len(importers) > limits.RULEBOOKS:
                names = " imports ".join(file.name for file in (*importers, path))
                self.faults.append(
                    Fault(f"a cycle of imports: {names}; remove one link", document.at("imports"))
                )
            elif path not in self.files:
                self.files.append(path)
                common = self.read(path, COMMON_FILE)
                self.add_imports(common, path.parent, (*importers, path))
                self.add_shared(common, {})

    def add_topics(self, folder: Path, book_id: str) -> None:
        topics = []
        files = {path: path.resolve() for path in topic_files(folder)}
        for path in (path for path, real in files.items() if real not in self.files):
            try:
                topics.append(self.read(path, TOPIC_FILE))
            except InputError as error:
                self.faults += error.faults
        self.files += [(folder / EDITION).resolve(), *files.values()]
        own: dict[tuple[str, str], Place] = {}
        for topic in topics:
            self.add_shared(topic, own)
        for topic in topics:
            for name, rule in topic.items():
                if name not in SECTIONS and self.may_define("rules", name, rule, own):
                    earlier = self.parts["rules"].get(name)
                    keeps_citation = rule.get("use") == "inherited" and "evidence" not in rule
                    whole = self.built("rules", name, rule)
                    whole.pop("cited_in", None)
                    if earlier and keeps_citation:
                        whole["cited_in"] = earlier.get("cited_in", earlier["origin"])
                        if rule.keys() - _ONLY_WORDS - {"use"}:
                            clause = {"clause": rule["clause"]} if "clause" in rule else {}
                            self.note_change(f"rules.{name}", **clause)
                    whole["origin"] = book_id
                    self.parts["rules"][name] = whole

    def add_shared(self, document: Mapped, own: dict[tuple[str, str], Place]) -> None:
        for kind in ("terms", "formulas"):
            for name, entry in section(document, kind).items():
                if self.may_define(kind, name, entry, own):
                    if kind == "terms":
                        self.note_change(f"terms.{name}")
                    self.parts[kind][name] = entry if kind == "terms" else self.built(kind, name, entry)
        for name, parameter in section(document, "parameters").items():
            if self.is_first_in_book("parameters", name, parameter, own):
                if self.parts["parameters"].get(name, parameter)["value"] != parameter["value"]:
                    self.note_change(f"parameters.{name}")
                try:
                    self.parts["parameters"][name] = restated(name, parameter, self.parts["parameters"])
                except InputError as error:
                    self.faults += error.faults

    def is_first_in_book(
        self, kind: str, name: str, entry: Mapped, own: dict[tuple[str, str], Place]
    ) -> bool:
        first = own.setdefault((kind, name), entry.place)
        if first is not entry.place:
            self.faults.append(
                Fault(f"this is already given at {first.file}:{first.line}; keep one", entry.place)
            )
        return first is entry.place

    def may_define(self, kind: str, name: str, entry: Mapped, own: dict[tuple[str, str], Place]) -> bool:
        if not self.is_first_in_book(kind, name, entry, own):
            return False
        earlier, replaces = self.parts[kind].get(name), entry.pop("replaces", False)
        if earlier is not None and not replaces:
            where = f"{earlier.place.file}:{earlier.place.line}"
            self.faults.append(Fault(f"this is inherited from {where}; add `replaces: true`", entry.place))
        elif earlier is None and replaces:
            message = f"there is nothing of this name to replace; {suggestion(name, self.parts[kind])}"
            self.faults.append(Fault(message, entry.at("replaces")))
        return True

    def built(self, kind: str, name: str, entry: Mapped) -> Mapped:
        self.note_formulas(kind, name, entry)
        return self.with_formula(entry, self.parts[kind].get(name))

    def note_formulas(self, kind: str, name: str, entry: Mapped) -> None:
        used, formulas = entry.get("use", ""), self.parts["formulas"]
        if used in formulas:
            beneath = self.built_on["formulas", used]
            self.built_on[kind, name] = beneath | {used: formulas[used]}
        elif used != "inherited" or (kind, name) not in self.built_on:
            self.built_on[kind, name] = {}

    def stale_formulas(self) -> Iterator[Fault]:
        """A rule takes its formula where it is written, so a later replacement would not reach it."""
        for rule in self.parts["rules"]:
            for name, taken in self.built_on["rules", rule].items():
                if self.parts["formulas"][name] is not taken and (fault := self.stale_formula(rule, name)):
                    yield fault

    def stale_formula(self, rule: str, formula: str) -> Fault | None:
        remedy = f"replace that rule too, with `use: {formula}`"
        place = self.parts["formulas"][formula].place
        return Fault(f"the rule {rule} would keep the earlier formula; {remedy}", place)

    def with_formula(self, rule: Mapped, inherited: Mapped | None) -> Mapped:
        """The rule's own keys win over its formula's; symbols and parameters are merged by name."""
        name = rule.pop("use", None)
        if name is None:
            return rule
        formulas = self.parts["formulas"]
        base: Mapped | None = inherited if name == "inherited" else formulas.get(name)
        if base is None:
            self.faults.append(
                Fault(f"no formula {quoted(name)}; {suggestion(name, formulas)}", rule.at("use"))
            )
            return rule
        whole = base.merged(rule)
        if "require" in rule and "wording" not in rule:
            whole.pop("wording", None)  # it would speak of another requirement
        for merged in ("given", "let", "parameters"):
            if merged in base and merged in rule:
                whole[merged] = base[merged].merged(rule[merged])
        for name, parameter in section(rule, "parameters").items():
            if name in section(base, "parameters"):
                whole["parameters"][name] = base["parameters"][name].merged(parameter)
        for kind, other in (("given", "let"), ("let", "given")):
            if replaced := section(rule, other).keys() & section(base, kind).keys():
                whole[kind] = Mapped(whole.place).merged(whole[kind])
                for name in replaced:
                    del whole[kind][name]
        return whole


def _changed_sources(inherited: Mapped, own: Mapped) -> Iterator[Fault]:
    for key in (key for key in own if inherited.get(key, own[key]) != own[key]):
        yield Fault("the parent's rules cite another source by this key; choose a new key", own.at(key))


def restated(name: str, parameter: Mapped, known: Mapped) -> Mapped:
    """A new parameter has a title and a restated one has none, so a misspelt name cannot go unnoticed."""
    earlier: Mapped | None = known.get(name)
    if earlier is None and "title" not in parameter:
        message = f"no such parameter to restate; {suggestion(name, known)} (a new one needs a title)"
        raise InputError(Fault(message, parameter.place))
    if earlier is None:
        return parameter
    if "title" in parameter or parameter.get("unit", earlier.get("unit")) != earlier.get("unit"):
        message = f"this is defined at {earlier.place.file}:{earlier.place.line}; restate its value alone"
        raise InputError(Fault(message, parameter.place))
    whole = earlier.merged(parameter)
    for stale in {"evidence", "note"} - parameter.keys():
        whole.pop(stale, None)
    return whole

"""The engine: one set of plugins, with which projects are read and assessed."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path

from shaftwise.engine import limits
from shaftwise.engine.assessment import Assessment
from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.hosting.collector import collector_paused
from shaftwise.engine.hosting.input_checks import check_input, with_plain_choices
from shaftwise.engine.hosting.library import Library, UnavailableBook
from shaftwise.engine.hosting.registry import Registry
from shaftwise.engine.hosting.running import Calculations
from shaftwise.engine.model import Project
from shaftwise.engine.model.walking import walk
from shaftwise.engine.reading.projects import ProjectFile
from shaftwise.engine.reading.reader import Mapped
from shaftwise.engine.rules.books.files import read_document
from shaftwise.engine.rules.books.format import RESOLVED_FILE
from shaftwise.engine.rules.books.inputs import with_inputs
from shaftwise.engine.rules.books.rulebook import Evidence, Rule, Rulebook
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.rules.language.vocabulary import Vocabulary
from shaftwise.engine.schema import Schema
from shaftwise.engine.screening.inquiry import (
    INPUT_OUTPUTS,
    INPUTS,
    SCREENING,
    Inquiry,
    screened_verdict,
    standing,
)
from shaftwise.engine.screening.notices import (
    edition_warnings,
    input_doubts,
    source_notices,
    with_deviations,
)
from shaftwise.engine.screening.vouching import with_confirmations

Books = Sequence[str | Path | Rulebook] | str | Path | Rulebook | None


class Engine:
    """Loads the installed plugins, and any `plugins` (modules or objects, by name) given here."""

    def __init__(self, plugins: Mapping[str, object] | None = None) -> None:
        self.registry = Registry(plugins or {})
        self.library = Library(self.registry, self._vocabulary)
        self._schema = self.registry.project_schema
        for name, edition in self.library.editions.items():
            try:
                self._schema = with_inputs(self._schema, self.library.for_every_project(edition))
            except InputError as error:
                self.registry.report(self.library.plugins[name], f"has a faulty rulebook: {error}")

    def rulebook_ids(self) -> list[str]:
        return sorted(self.library.folders)

    def rulebook(self, name: str | Path, base: Path = Path()) -> Rulebook:
        """An installed book by its id, or a book's folder relative to `base`."""
        return self.library.load(str(name), base, Place())

    def rulebook_from_text(self, text: bytes, file: str) -> Rulebook:
        """A resolved book, as `Rulebook.text` gives it. No other file is read."""
        from shaftwise.engine.rules.books.stored.opening import carried_book

        return carried_book(read_document(text, file, RESOLVED_FILE), self._vocabulary)

    def project_schema(self, rulebooks: Iterable[Rulebook] = ()) -> Schema:
        """The project file's schema, with the keys of the plugins, the installed books and these books."""
        schema = self._schema
        for book in rulebooks:
            if not (self.library.is_built_in(book.id) and book.files):
                schema = with_inputs(schema, book.resolved)
        return schema

    @collector_paused()
    def load_project(
        self, path: str | Path, rules: Books = None, *, stored: Mapping[str, bytes] | None = None
    ) -> Project:
        """Reads a project file; raises `InputError` with every fault.

        `rules` are books that it will be judged by in place of its own, in case they add keys. With `stored`
        (as in `project.source.files`), the file and its tables come from there and the disk is not touched.
        """
        file = ProjectFile(Path(path), stored)
        books, _ = self._books([(name, Place()) for name in _listed(rules)], Path(), file.faults)
        if stored is None:
            own_faults = file.faults if rules is None else []
            books += self._books(file.rulebook_names(), file.path.parent, own_faults)[0]
        schema = self.project_schema(books)
        project = file.project(
            schema,
            lambda read: check_input(with_plain_choices(read), walk(read, schema), self.registry).faults,
            keep_unknown_keys=bool(self.registry.faults),
        )
        return with_plain_choices(project)

    @collector_paused()
    def assess(
        self,
        project: Project,
        rules: Books = None,
        *,
        method: str | None = None,
        only: Callable[[Rule], bool] | None = None,
        lenders: Sequence[Rulebook] = (),
        screening: bool = True,
    ) -> Assessment:
        """Judges a project by its own books, or by `rules`.

        `method` chooses among providers, in place of `analysis.method`. `only` picks some of the rules.
        `lenders` stand in for the installed books that calculations take default parameters from. The
        screening book is added unless `screening` is false, as when a dossier is recomputed by its own books.
        """
        faults: list[Fault] = []
        if rules is None:
            named = [(name, project.source.place("rules")) for name in project.rules]
            books, unavailable = self._books(named, project.source.path.parent, faults)
        else:
            books, unavailable = self._books([(name, Place()) for name in _listed(rules)], Path(), faults)
        pinned = [book for book in books if book.id != SCREENING]
        if screening and len(pinned) == len(books):
            added, absent = self._books([(SCREENING, Place())], Path(), faults)
            books, unavailable = books + added, unavailable | absent
        books.sort(key=lambda book: book.id == SCREENING)
        schema = self.project_schema(books)
        visits = walk(project, schema)
        checked = check_input(project, visits, self.registry)
        if faults := faults + checked.faults:
            raise InputError(faults)
        editions = list(edition_warnings(project, pinned, self.library.editions))
        # To try another installed edition from the command line is no slip of the file's.
        own = [book for book in pinned if book.id in project.rules or book.id not in self.library.folders]
        misdated = edition_warnings(project, own, self.library.editions)
        doubts = [
            *input_doubts(project, visits),
            *(Fault(message, project.source.place("vessel.contract_date")) for message in misdated),
        ]
        lent = {book.id: book for book in lenders}
        calculations = partial(
            Calculations,
            registry=self.registry,
            rulebooks=books,
            load_book=lambda name: lent.get(name) or self.rulebook(name),
            method=method,
        )
        inquiry = Inquiry(project, schema, books, doubts, calculations, only)
        judged = inquiry.judged()
        checks = [check for check in judged if not check.definition.is_finding]
        checks += self._plugin_errors(project, unavailable, checked.crashes)
        checks, unmatched = with_deviations(project, checks)
        checks, needless = with_confirmations(project, checks)
        warnings = [
            *standing(doubts, checks),
            *source_notices(project),
            *(warning for book in books for warning in book.warnings),
            *(text for text in editions if text not in (doubt.message for doubt in doubts)),
            *((*unmatched, *needless) if only is None else ()),
            *self.registry.faults,
        ]
        if not pinned and not unavailable and rules is None and only is None:
            warnings.append("missing rules: the project names no rulebook, so nothing was checked")
        return Assessment(
            project=project,
            rulebooks=tuple(books),
            verdict=screened_verdict(checks),
            checks=tuple(checks),
            findings=tuple(check for check in judged if check.definition.is_finding),
            input_warnings=tuple(warnings),
            results=inquiry.results,
            schema=schema,
            evaluation=inquiry.evaluation,
            reassess=partial(self.assess, rules=books, method=method, lenders=lenders, screening=screening),
            unused=tuple(each.key for each in inquiry.accounts.unused),
        )

    def _books(
        self, named: Sequence[tuple[str | Path | Rulebook, Place]], base: Path, faults: list[Fault]
    ) -> tuple[list[Rulebook], dict[str, str]]:
        """The books, and for each that a broken plugin withholds, why."""
        books: dict[str, Rulebook] = {}
        unavailable = {}
        for name, place in named[: limits.RULEBOOKS + 1]:
            try:
                book = name if isinstance(name, Rulebook) else self.library.load(str(name), base, place)
            except UnavailableBook as error:
                unavailable[str(name)] = error.faults[0].message
            except InputError as error:
                faults += error.faults
            else:
                if books.setdefault(book.id, book).resolved != book.resolved:
                    faults.append(Fault(f"two different rulebooks have the id {book.id}; rename one", place))
        if len(named) > limits.RULEBOOKS:
            faults.append(Fault(f"more rulebooks than the limit of {limits.RULEBOOKS}", named[0][1]))
        return list(books.values()), unavailable

    def _vocabulary(self, book: Mapped) -> Vocabulary:
        unusable = self.registry.unusable
        outputs = {name: found for name, found in self.registry.outputs().items() if name not in unusable}
        outputs[INPUTS] = INPUT_OUTPUTS
        absent = {*book.get("calculations", ()), *unusable}
        return Vocabulary(with_inputs(self._schema, book), outputs, absent, bool(self.registry.faults))

    def _plugin_errors(
        self, project: Project, unavailable: dict[str, str], crashes: list[str]
    ) -> list[Check]:
        reasons = [*unavailable.items(), *(("", crash) for crash in crashes)]
        if unread := ", ".join(project.source.unread_keys):
            reasons.append(("", f"the keys {unread} were not read, and {self.registry.fault_summary()}"))
        rule = Rule(id="plugin", title="A plugin is not available", clause="", evidence=Evidence("", "", ""))
        return [Check(book, rule, None, None, Verdict.ERROR, reason=reason) for book, reason in reasons]


def _listed(rules: Books) -> Sequence[str | Path | Rulebook]:
    return [rules] if isinstance(rules, str | Path | Rulebook) else rules or ()


@cache
def default_engine() -> Engine:
    return Engine()


def load_project(path: str | Path, rules: Books = None) -> Project:
    """Reads a project file into a frozen model in SI; raises `InputError` with every fault."""
    return default_engine().load_project(path, rules)


def assess(project: Project, rules: Books = None, *, method: str | None = None) -> Assessment:
    """Judges a project by its own rulebooks, or by `rules` (ids or folders) in their place."""
    return default_engine().assess(project, rules, method=method)

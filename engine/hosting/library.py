"""Finds rulebooks by id or path, and keeps those that are loaded."""

from collections.abc import Callable, Sequence
from pathlib import Path

from shaftwise.engine.errors import Fault, InputError, Place, near_names, quoted
from shaftwise.engine.hosting.registry import Registry
from shaftwise.engine.reading.reader import Mapped
from shaftwise.engine.rules.books.compiling import compile_book, rebindings_of
from shaftwise.engine.rules.books.files import EDITION, is_shipped, read_file, stray_topics, topic_files
from shaftwise.engine.rules.books.format import EDITION_FILE
from shaftwise.engine.rules.books.resolving import Resolver
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.language.vocabulary import Vocabulary


class UnavailableBook(InputError):
    """A book that cannot be had because a plugin is broken or clashes. It becomes an `error` check."""


class Library:
    def __init__(self, registry: Registry, vocabulary: Callable[[Mapped], Vocabulary]) -> None:
        self.registry, self.vocabulary = registry, vocabulary
        self.editions: dict[str, Mapped] = {}
        self.folders: dict[str, Path] = {}
        self.plugins: dict[str, str] = {}
        self.clashes: dict[str, str] = {}
        self.loaded: dict[Path, tuple[Rulebook, object]] = {}
        for plugin, folder in registry.rulebook_folders:
            self.shelve(plugin, folder)

    def shelve(self, plugin: str, folder: Path) -> None:
        try:
            edition = read_file(folder / EDITION, EDITION_FILE)
        except InputError as error:
            self.registry.report(plugin, f"has an unreadable rulebook: {error}")
            return
        name = edition["id"]
        if name in self.folders and self.folders[name].resolve() != folder.resolve():
            first, second = sorted((self.plugins[name], plugin))
            self.clashes[name] = (
                f"the plugins {first} and {second} both supply the rulebook {name}; remove one"
            )
            self.registry.report(plugin, f"clashes: {self.clashes[name]}")
        self.editions[name], self.folders[name], self.plugins[name] = edition, folder, plugin

    def find(self, name: str, base: Path, place: Place) -> Path:
        """The folder of an installed id or, failing that, of a path relative to `base`."""
        if name in self.clashes:
            raise UnavailableBook(Fault(self.clashes[name], place))
        if name in self.folders:
            return self.folders[name]
        path = base / name.replace("\\", "/")
        folder = path.parent if path.name == EDITION else path
        try:
            if (folder / EDITION).is_file():
                return folder
            is_folder = folder.is_dir()
        except (OSError, ValueError):
            is_folder = False
        if editions := sorted(
            known for known in self.folders if known.split("/")[0] == name.casefold().rstrip("/")
        ):
            raise InputError(Fault(f"which edition of {name}? Pin one of {', '.join(editions)}", place))
        if is_folder:
            raise InputError(
                Fault(f"the folder {quoted(name)} has no {EDITION}; name the edition's own folder", place)
            )
        near = near_names(name, self.folders, most=4)
        remedy = (
            f"did you mean {' or '.join(near)}?"
            if near
            else f"use a folder, or one of {', '.join(sorted(self.folders))}"
        )
        same_book = any(known.split("/")[0] == name.split("/")[0] for known in self.folders)
        if self.registry.faults and not same_book:
            raise UnavailableBook(
                Fault(f"the rulebook {name} is not loaded, and {self.registry.fault_summary()}", place)
            )
        raise InputError(Fault(f"unknown rulebook {quoted(name)}; {remedy}", place))

    def load(
        self, name: str, base: Path, place: Place, admit: Callable[[Path], None] = lambda path: None
    ) -> Rulebook:
        """`admit` may refuse a folder before it is looked into, and a file before it is read."""

        def find(name: str, base: Path, place: Place) -> Path:
            if self.is_hidden_folder(name, base, place):
                admit(base / name)
                return base / name
            if name not in self.folders:
                admit(base / name.replace("\\", "/"))
            return self.find(name, base, place)

        folder = find(name, base, place)
        installed = folder == self.folders.get(name)
        key = folder if installed else folder.resolve()
        if key in self.loaded:
            book, stamp = self.loaded[key]
            if installed or stamp == _stamp(book.files):
                return book
        shelves = list(dict.fromkeys(known.parent.parent for known in self.folders.values()))
        if installed and self.is_built_in(name):
            resolver = Resolver(find, shelves, admit)
            resolved = resolver.resolve(folder)
            book = compile_book(resolved, self.vocabulary(resolved), tuple(resolver.files), is_vetted=True)
        else:
            # Only a check by a user's rulebook has to wait for these.
            from shaftwise.engine.rules.books.stored.opening import own_book
            from shaftwise.engine.rules.books.stored.resolving import StoredResolver

            resolver = StoredResolver(find, shelves, admit, list(filter(self.is_later, self.folders)))
            resolved = resolver.resolve(folder)
            if not installed:
                self.refuse_taken_id(resolved, key)
                _refuse_lost_rules(resolved, resolver.files)
            book = own_book(resolved, self.vocabulary, tuple(resolver.files))
        self.loaded[key] = (book, None if installed else _stamp(book.files))
        return book

    def is_built_in(self, name: str) -> bool:
        return name in self.plugins and self.registry.plugins[self.plugins[name]].package == "shaftwise"

    def is_later(self, name: str) -> bool:
        """It is the id of a built-in rulebook that format 1 did not have, so a user's may have it too."""
        from shaftwise.engine.rules.books.stored.first_names import was_taken

        return self.is_built_in(name) and not was_taken("ids", name)

    def is_hidden_folder(self, name: str, base: Path, place: Place) -> bool:
        """A file names its author's own folder, and a later built-in rulebook has that path as its id."""
        if not (place.file and name in self.folders and (base / name / EDITION).is_file()):
            return False
        return self.is_later(name) and (base / name).resolve() != self.folders[name].resolve()

    def refuse_taken_id(self, book: Mapped, folder: Path) -> None:
        if book["id"] in self.folders and self.folders[book["id"]].resolve() != folder:
            message = f"{book['id']} is the id of an installed rulebook; give this one an id of its own"
            raise InputError(Fault(message, book.at("id")))

    def for_every_project(self, edition: Mapped) -> Mapped:
        """An installed edition, less the inputs that clash with ours and so hold only where it judges."""
        if is_shipped(Path(edition.place.file)) or not edition.get("inputs"):
            return edition
        from shaftwise.engine.rules.books.stored.keys import without_clashing_keys

        return without_clashing_keys(edition, self.vocabulary(Mapped(edition.place)))

    def vet(self, book: Rulebook) -> None:
        """Raises every fault of a book, those too that one of ours is not searched for at each loading."""
        compiled = compile_book(book.resolved, self.vocabulary(book.resolved), book.files)
        if self.is_built_in(book.id) and (found := list(rebindings_of(compiled))):
            raise InputError(
                Fault(f"{each.doubt}; {each.remedy}", book.resolved[kind][name].place)
                for kind, name, each in found
            )


def _refuse_lost_rules(book: Mapped, files: list[Path]) -> None:
    """Beside a parent or another book, rules that are not read would go unnoticed."""
    folders = [file.parent for file in files if file.name == EDITION]
    if strays := [fault for folder in folders for fault in stray_topics(folder, files)]:
        raise InputError(strays)
    if not (book["rules"] or book["parameters"] or book["inputs"]):
        raise InputError(
            Fault("this rulebook has no rules; put them in a .yaml file beside this", book.place)
        )


def _stamp(files: Sequence[Path]) -> object:
    """Changes when a file of the book is changed, added or removed."""
    try:
        folders = {file.parent for file in files if file.name == EDITION}
        current = {*files, *(topic for folder in folders for topic in topic_files(folder))}
        return {file: file.read_bytes() for file in current}
    except OSError:
        return object()

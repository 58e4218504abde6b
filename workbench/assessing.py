"""Assesses a draft as `check` would assess the saved file, reading only from the folder."""

from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from shaftwise.engine import Assessment, InputError, Rulebook, ShaftwiseError
from shaftwise.engine.display import shown_in
from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import Fault, Place
from shaftwise.engine.hosting.library import UnavailableBook
from shaftwise.engine.model.walking import texts_in
from shaftwise.engine.reading.projects import ProjectFile
from shaftwise.engine.schema import Schema
from shaftwise.engine.writing.editing import edited_text, table_doubts
from shaftwise.workbench.document.keys import Data, Steps, label_of, parsed, schema_at, value_at
from shaftwise.workbench.folder import Folder, OutsideFolder, ProjectFiles


@dataclass(frozen=True, eq=False)
class Outcome:
    """Either `faults` or an `assessment`. `books` are those that could be loaded, as the file names them."""

    content: bytes
    files: ProjectFiles
    schema: Schema
    books: dict[str, Rulebook]
    faults: tuple[Fault, ...]
    assessment: Assessment | None

    def required(self) -> Assessment:
        if self.assessment is None:
            raise InputError("the input has faults; correct them first")
        return self.assessment

    @property
    def table_doubts(self) -> list[Fault]:
        return table_doubts(self.required().project.source)

    def is_lent_by_table(self, data: Data, steps: Steps) -> bool:
        """Whether a table gives this key beside its own list, as one of segments may a shaft's material."""
        group, lists = value_at(data, steps[:-1]), schema_at(self.schema, steps[:-1]).get("x-tables", ())
        has_table = any(isinstance(value_at(group, (name,)), str | dict) for name in lists)
        if not has_table or value_at(data, steps) is not None:
            return False
        source = self.required().project.source
        place = source.places.get(label_of(data, self.schema, steps))
        return place is not None and place.file != str(source.path)

    @cached_property
    def written_out(self) -> Data:
        """The file's data with each table in the place of its path."""
        project = self.required().project
        return parsed(edited_text(project, self.schema, {}, project.source.path))


def assessed(folder: Folder, path: Path, content: bytes) -> Outcome:
    engine, files = default_engine(), ProjectFiles(folder, path, content)
    books: dict[str, Rulebook] = {}
    faults: list[Fault] = []
    assessment, schema = None, engine.project_schema()
    try:
        for name, place in ProjectFile(path, files).rulebook_names():
            try:
                with suppress(UnavailableBook):  # the assessment gives it an `error` check
                    books[name] = _rulebook(files, name, place)
            except InputError as error:
                faults += [
                    fault if fault.place.file else Fault(fault.message, place) for fault in error.faults
                ]
        schema = engine.project_schema(books.values())
        project = engine.load_project(path, list(books.values()), stored=files)
        assessment = None if faults else engine.assess(project)
    except InputError as error:
        faults += error.faults
    except ShaftwiseError as error:
        faults.append(Fault(str(error)))
    return Outcome(content, files, schema, books, tuple(dict.fromkeys(faults)), assessment)


def units_of(assessment: Assessment | None) -> AbstractContextManager[None]:
    """Within it, results are shown in the units that the project asks for."""
    if assessment is None or assessment.project.document.units == "metric":
        return nullcontext()
    return shown_in(assessment.project.document.units, texts_in(assessment.project))


def _rulebook(files: ProjectFiles, name: str, place: Place) -> Rulebook:
    """A rulebook of the folder may build on the installed ones, and on nothing else outside."""
    library, folder, base = default_engine().library, files.folder, files.path.parent
    if name in library.folders:
        return library.load(name, base, place)
    files.watch(folder.path(base / name))
    shelves = {known.parent.parent.resolve() for known in library.folders.values()}

    def confine(file: Path) -> None:
        try:
            files.watch(folder.path(file))
        except OutsideFolder:
            if not any(file.resolve().is_relative_to(shelf) for shelf in shelves):
                raise OutsideFolder(
                    "this rulebook reads a file outside the workbench's folder; move that there"
                ) from None

    book = library.load(name, base, place, confine)
    for book_file in book.files:  # one that was loaded earlier is not read again
        confine(book_file)
    return book

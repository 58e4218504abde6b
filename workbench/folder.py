"""The folder that the workbench was started in. Nothing outside it is opened or saved."""

import os
import re
from collections.abc import Iterator, Mapping
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from shaftwise.engine.errors import InputError, quoted
from shaftwise.engine.reading.decoding import decode, read_bytes
from shaftwise.engine.writing.files import write_output

PROJECT_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
_DEEPEST, _MOST_FOLDERS = 3, 300
_FORMAT_LINE = re.compile(r"""^[ {]*["']?format["']? *:""", re.MULTILINE)


class OutsideFolder(InputError):
    """A path that leaves the folder, by its name or through a link."""


class Upload(NamedTuple):
    """A file from the page. Its name is the user's text, and no path to rely on."""

    name: str
    content: bytes


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def path(self, name: str | Path) -> Path:
        try:
            path = (self.root / str(name).replace("\\", "/")).resolve()
        except (OSError, ValueError, RuntimeError):
            raise InputError(f"{quoted(name)} cannot be a file's name; choose another") from None
        if not path.is_relative_to(self.root):
            raise OutsideFolder(
                f"{quoted(name)} is outside the folder that the workbench was started in; "
                "move it there, or start the workbench in a folder that holds it"
            )
        return path

    def name(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def project(self, name: str | Path) -> Path:
        path = self.path(name)
        if path.suffix.lower() not in PROJECT_SUFFIXES:
            raise InputError(f"{quoted(name)} is not a project file, whose name ends in .yaml")
        return path

    def create(self, path: Path, content: bytes) -> None:
        if os.path.lexists(path):
            raise InputError(f"{quoted(self.name(path))} exists already; choose another name")
        write_output(path, content)

    def free_name(self, name: str) -> str:
        """`ship.yaml` or, if that is taken, `ship-2.yaml` and so on."""
        wanted = Path(name)
        numbered = (str(wanted.with_stem(f"{wanted.stem}-{number}")) for number in count(2))
        return next(free for free in chain([name], numbered) if not os.path.lexists(self.root / free))

    def files(self, suffixes: tuple[str, ...]) -> list[Path]:
        found = []
        for visited, (parent, folders, names) in enumerate(os.walk(self.root)):
            is_deep = len(Path(parent).relative_to(self.root).parts) >= _DEEPEST or visited > _MOST_FOLDERS
            folders[:] = [] if is_deep else sorted(name for name in folders if not name.startswith("."))
            paths = [Path(parent, name) for name in sorted(names) if name.lower().endswith(suffixes)]
            found += [path for path in paths if path.is_file() and path.resolve().is_relative_to(self.root)]
        return found

    def projects(self) -> list[Path]:
        return [path for path in self.files(PROJECT_SUFFIXES) if _is_project(path)]

    def rulebooks(self) -> list[Path]:
        return [path.parent for path in self.files(("edition.yaml",)) if path.name == "edition.yaml"]


def _is_project(path: Path) -> bool:
    try:
        return path.name != "edition.yaml" and bool(_FORMAT_LINE.search(decode(read_bytes(path), "", [])))
    except InputError:
        return False


class ProjectFiles(Mapping[str, bytes]):
    """What the engine reads in place of the disk: the edited project, and its tables from the folder."""

    def __init__(self, folder: Folder, path: Path, content: bytes) -> None:
        self.folder, self.path = folder, path
        self.read = {path.name: content}
        self.stamps: dict[Path, object] = {}

    def __contains__(self, name: object) -> bool:
        return True

    def __getitem__(self, name: str) -> bytes:
        if name not in self.read:
            path = self.folder.path(Path(self.folder.name(self.path.parent), name.replace("\\", "/")))
            self.watch(path)
            self.read[name] = read_bytes(path)
        return self.read[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.read)

    def __len__(self) -> int:
        return len(self.read)

    def watch(self, path: Path) -> None:
        self.stamps.setdefault(path, _stamp(path))

    def have_changed(self) -> bool:
        """Whether a table or rulebook that was read, or was looked for, is different on disk."""
        return any(_stamp(path) != stamp for path, stamp in list(self.stamps.items()))


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino

"""A project file with its unsaved edits, which all tabs share."""

import stat
from pathlib import Path
from typing import NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.errors import InputError
from shaftwise.engine.reading.decoding import read_bytes
from shaftwise.engine.writing.files import write_output
from shaftwise.workbench.document.encoding import encoded_like, text_of
from shaftwise.workbench.document.merging import merged

_UNDO_STEPS = 200


class Conflict(InputError):
    """An edit or a save that would write over somebody else's change."""


class Author(NamedTuple):
    """`seen` is the revision that the tab showed. Edits of one `gesture`, such as a drag, are one undo."""

    tab: str = ""
    seen: int | None = None
    gesture: str = ""


class Draft:
    """`base` is the file that the edits started from; `on_disk` is the file as last seen, or None."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.base = read_bytes(path)
        self.on_disk: bytes | None = self.base
        self.text = self.base_text = text_of(self.base, path.name)
        self.revision = 0
        self.undone: list[str] = []
        self.earlier: list[str] = []
        self._last_change: dict[str, int] = {}
        self._gesture: tuple[str, str] | None = None

    @property
    def is_unsaved(self) -> bool:
        return self.text != self.base_text

    @property
    def is_in_conflict(self) -> bool:
        return self.on_disk != self.base

    def content(self) -> bytes:
        return encoded_like(self.text, self.base)

    def last_change_by_others(self, tab: str) -> int:
        return max((revision for other, revision in self._last_change.items() if other != tab), default=0)

    def starting_text(self, author: Author) -> str:
        """What an edit applies to. Each edit of a gesture starts afresh, so that none leaves a trace."""
        if author.seen is not None and self.last_change_by_others(author.tab) > author.seen:
            raise Conflict("the project was changed in another tab or on disk meanwhile; make the edit again")
        return self.earlier[-1] if self._gesture == (author.tab, author.gesture) else self.text

    def change(self, text: str, author: Author) -> None:
        start = self.starting_text(author)
        if len(text.encode()) > limits.FILE_BYTES:
            raise InputError(f"the file would be larger than the limit of {limits.FILE_BYTES:,} bytes")
        if text == self.text:
            return
        if self._gesture == (author.tab, author.gesture):
            self.earlier.pop()
        if text != start:
            self.earlier = [*self.earlier[-_UNDO_STEPS:], start]
        self.undone = []
        self._show(text, author.tab)
        self._gesture = (author.tab, author.gesture) if author.gesture and text != start else None

    def undo(self, tab: str = "") -> None:
        if self.earlier:
            self.undone.append(self.text)
            self._show(self.earlier.pop(), tab)

    def redo(self, tab: str = "") -> None:
        if self.undone:
            self.earlier.append(self.text)
            self._show(self.undone.pop(), tab)

    def _show(self, text: str, tab: str) -> None:
        self.text, self._gesture = text, None
        self.revision += 1
        self._last_change[tab] = self.revision

    def look_at_disk(self) -> bool:
        """Whether the file has changed. With no edit to lose, the draft follows it."""
        try:
            content = None if self.path.is_symlink() else read_bytes(self.path)
            text = content and text_of(content)
        except InputError:
            content = text = None
        if content == self.on_disk:
            return False
        self.on_disk = content
        if content and (not self.is_unsaved or text == self.text):
            self.take_disk()
        return True

    def take_disk(self) -> None:
        """Undo brings the edits back."""
        self._start_from_disk(text_of(self.on_disk or b""))

    def merged_text(self) -> str | None:
        return merged(self.base_text, self.text, text_of(self.on_disk)) if self.on_disk else None

    def merge(self) -> None:
        if (text := self.merged_text()) is None:
            raise Conflict("both changed the same lines; take the file on disk, or save under another name")
        self._start_from_disk(text)

    def _start_from_disk(self, text: str) -> None:
        if self.on_disk is None:
            raise Conflict("the file is gone or cannot be read; save under another name")
        self.base, self.base_text = self.on_disk, text_of(self.on_disk)
        self.change(text, Author())

    def save(self) -> None:
        self.look_at_disk()
        is_gone = not self.path.exists() and not self.path.is_symlink()
        if self.is_in_conflict and not is_gone:
            raise Conflict("the file was changed on disk meanwhile, so nothing was saved")
        if not self.is_unsaved and not is_gone:
            return
        if self.path.resolve() != self.path:
            raise Conflict("the file's folder has become a link to another, so nothing was saved")
        mode = 0o666 if is_gone else stat.S_IMODE(self.path.stat().st_mode)
        if not mode & stat.S_IWUSR:
            raise InputError("the file is read-only; save under another name")
        content = self.content()
        write_output(self.path, content, mode=mode)
        if not is_gone:
            self.path.chmod(mode)  # the umask took away what a shared folder may have granted
        self.base = self.on_disk = content
        self.base_text, self._gesture = self.text, None

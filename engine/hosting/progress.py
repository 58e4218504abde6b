"""Lets a long calculation say how far it has come, without knowing who shows it."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

Advance = Callable[[int, int], None]
Display = Callable[[str], AbstractContextManager[Advance]]

_display: ContextVar[Display | None] = ContextVar("progress_display", default=None)


def progress(description: str) -> AbstractContextManager[Advance]:
    """Call what it gives with `done` and `total`. Nothing is shown unless a display is set."""
    display = _display.get()
    return display(description) if display else nullcontext(lambda done, total: None)


@contextmanager
def progress_shown_by(display: Display | None) -> Iterator[None]:
    token = _display.set(display)
    try:
        yield
    finally:
        _display.reset(token)

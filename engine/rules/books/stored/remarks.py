"""What the reader of an assessment is told of a rulebook's text. A dossier carries it with the rulebook."""

from shaftwise.engine.errors import Place
from shaftwise.engine.reading.reader import Mapped


def remark(place: Place, message: str) -> str:
    """Without the folder, so that the rulebook has one digest wherever it lies."""
    return f"{place._replace(file=place.file_name)}: {message}"


def add_remark(book: Mapped, kind: str, text: str) -> None:
    """`kind` is `warnings` or `caveats`."""
    if text not in book.setdefault(kind, []):
        book[kind].append(text)

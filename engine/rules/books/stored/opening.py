"""Compiles a user's resolved rulebook, or one that a dossier carries."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from shaftwise.engine.reading.reader import Mapped
from shaftwise.engine.rules.books.compiling import compile_book
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.books.stored.keys import warn_of_keys, with_own_keys
from shaftwise.engine.rules.books.stored.rebound import with_rebindings_settled
from shaftwise.engine.rules.language.vocabulary import Vocabulary


def own_book(
    resolved: Mapped, vocabulary: Callable[[Mapped], Vocabulary], files: tuple[Path, ...]
) -> Rulebook:
    resolved = with_own_keys(resolved, vocabulary)
    warn_of_keys(resolved, vocabulary(Mapped(resolved.place)))
    names = vocabulary(resolved)
    return with_rebindings_settled(compile_book(resolved, names, files), names)


def carried_book(stored: Mapped, vocabulary: Callable[[Mapped], Vocabulary]) -> Rulebook:
    """It is judged as it was when the dossier was made, and keeps its digest."""
    resolved = with_own_keys(stored, vocabulary)
    book = compile_book(resolved, vocabulary(resolved))
    return book if resolved is stored else replace(book, as_stored=stored)

"""What the calculation reads from the ice rulebook. Every figure of a rule stands there."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from shaftwise.engine.calculation import BookValues, Context
from shaftwise.engine.errors import CalculationError, MissingInput
from shaftwise.engine.unknown import Unknown, merged

#: A rulebook that defines this term is an ice rulebook.
COVERS = "covers_ice_class"
_CASE_TERMS = (
    "milling_torque_factor",
    "milling_duration",
    "milling_blocks",
    "milling_mean",
    "milling_first_harmonic",
    "milling_second_harmonic",
)
Found = TypeVar("Found")


class Undecided(Exception):
    """The rulebook gives no value that the calculation needs."""

    def __init__(self, unknown: Unknown) -> None:
        self.unknown = unknown


class Case(NamedTuple):
    """Torques are shares of the ice torque. An impact lasts for the angle `duration`."""

    number: int
    factor: float
    duration: float
    blocks: int
    mean: float
    harmonics: tuple[float, float]


def decided(find: Callable[[], Found]) -> Found | Unknown:
    try:
        return find()
    except Undecided as undecided:
        return undecided.unknown
    except MissingInput as missing:
        return Unknown(missing.keys)


def _known(values: Sequence[Any]) -> Sequence[Any]:
    if any(isinstance(value, Unknown) for value in values):
        raise Undecided(merged(*values))
    return values


class RuleData:
    def __init__(self, context: Context) -> None:
        self.books = context.books_with(COVERS)

    @cached_property
    def book(self) -> BookValues:
        """The one that has the project's class."""
        if not self.books:
            raise MissingInput("rules: an ice rulebook")
        covers = [book.value(COVERS) for book in self.books]
        if missing := [key for each in covers if isinstance(each, Unknown) for key in each.missing]:
            raise MissingInput(*missing)
        books = [book for book, holds in zip(self.books, covers, strict=True) if holds is True]
        if not books:
            raise MissingInput("rules: an ice rulebook that has this class")
        if len(books) > 1:
            raise CalculationError(f"{' and '.join(book.id for book in books)} both have this class; use one")
        return books[0]

    def need(self, *names: str) -> Sequence[Any]:
        return _known([self.book.value(name) for name in names])

    @cached_property
    def cases(self) -> list[Case]:
        rows = [_known(list(row.values())) for row in self.book.rows("milling_case", _CASE_TERMS)]
        return [
            Case(round(number), factor, duration, round(blocks), mean, (first, second))
            for number, factor, duration, blocks, mean, first, second in rows
        ]

"""The errors that Shaftwise raises on purpose. Anything else is a bug."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Place(NamedTuple):
    """Where something is written: file, line (from 1) and key, each as far as it is known."""

    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        position = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (position, self.key) if part)

    @property
    def file_name(self) -> str:
        return self.file.replace("\\", "/").rpartition("/")[2]


class Fault(NamedTuple):
    """One thing that is wrong with an input, or doubtful in it. The message ends with the remedy."""

    message: str
    place: Place = Place()

    def __str__(self) -> str:
        place = str(self.place)
        return f"{place}: {self.message}" if place else self.message

    @property
    def subject(self) -> str:
        """Its key or, for a whole row or table, the place without the file's folder."""
        return self.place.key or str(self.place._replace(file=self.place.file_name))


class Notice(Fault):
    """A remark on a file that casts no doubt on any of its numbers."""

    __slots__ = ()


def in_file_order(fault: Fault) -> tuple[str, int]:
    return fault.place.file, fault.place.line or 0


class ShaftwiseError(Exception):
    """Base of every error whose message is meant for the user."""


class InputError(ShaftwiseError):
    """Bad input or usage, with every fault that was found."""

    def __init__(self, faults: str | Fault | Iterable[Fault]) -> None:
        if isinstance(faults, str):
            faults = Fault(faults)
        self.faults = (faults,) if isinstance(faults, Fault) else tuple(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class MissingInput(ShaftwiseError):
    """A calculation lacks these project keys. The checks that need it become `incomplete`."""

    def __init__(self, *keys: str) -> None:
        self.keys = tuple(dict.fromkeys(keys))
        super().__init__(*self.keys)

    def __str__(self) -> str:
        return "missing " + ", ".join(self.keys)


class CalculationError(ShaftwiseError):
    """A solver failed or its plugin is absent. The checks that need it become `error`."""


def near_names(name: str, known: Iterable[str], most: int = 3) -> list[str]:
    by_folded = {option.casefold(): option for option in known}
    return [by_folded[match] for match in get_close_matches(name[:80].casefold(), by_folded, n=most)]


def suggestion(name: str, known: Iterable[str]) -> str:
    """The remedy for an unknown name: the near ones or, failing that, all of them."""
    options = list(known)
    if near := near_names(name, options):
        return f"did you mean {' or '.join(near)}?"
    if not options:
        return "none is defined"
    return f"use one of {', '.join(options[:40])}{', …' if len(options) > 40 else ''}"


def quoted(text: object) -> str:
    """A user's value, short enough for a message."""
    shown = str(text)
    return f"'{shown}'" if len(shown) <= 60 else f"'{shown[:57]}...'"

"""What keeps a dossier that verifies from being beyond doubt."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

Kind = Literal[
    "self_signed",
    "signer_unchecked",
    "authority_expired",
    "not_recomputed",
    "rules_unconfirmed",
    "screening_missing",
    "verdict_changed",
    "other_version",
    "templates_replaced",
    "pages_unconfirmed",
]


class Reservation(NamedTuple):
    """`text` is a clause that can follow "verified, but"."""

    kind: Kind
    text: str


def in_words(items: Iterable[str], most: int = 5) -> str:
    """Such as "a, b and c", or "a, b and 4 more"."""
    every = list(dict.fromkeys(items))
    *first, last = every if len(every) <= most else [*every[:most], f"{len(every) - most} more"]
    return f"{', '.join(first)} and {last}" if first else last

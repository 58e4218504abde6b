"""What keeps a dossier that verifies from being beyond doubt."""

from typing import Literal, NamedTuple

MOST_NAMED = 5  # in one list of a message; the rest are counted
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

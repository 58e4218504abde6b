"""All that verifying a dossier found, and the one line that sums it up."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from shaftwise.engine.assessment import caveats_text
from shaftwise.engine.presentation import in_words
from shaftwise.reports.typeface import printable
from shaftwise.reports.verifying.recomputing import Recomputation
from shaftwise.reports.verifying.reservations import Reservation
from shaftwise.reports.verifying.signatures import Verification

JSON_FORMAT = 1
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Outcome:
    """`recomputation` is None unless it was asked for. If `strict`, any reservation keeps it from passing."""

    verification: Verification
    recomputation: Recomputation | None = None
    strict: bool = False
    other_failures: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.failures and not (self.strict and self.reservations)

    @property
    def ship(self) -> str | None:
        return self.recomputation.ship if self.recomputation else None

    @property
    def verdict(self) -> str | None:
        """The shaft line's, as recomputed. It has no part in `passed`."""
        return self.recomputation.verdict if self.recomputation else None

    @property
    def signers(self) -> tuple[str, ...]:
        return tuple(signature.signer for signature in self.verification.signatures)

    @property
    def failures(self) -> tuple[str, ...]:
        """Why it does not verify, in a clause for each kind of cause."""
        of_contents = self.recomputation.failures if self.recomputation else ()
        return (*self.verification.failures, *of_contents, *self.other_failures)

    @property
    def reservations(self) -> tuple[Reservation, ...]:
        unread = [Reservation("not_recomputed", "its results and pages were not checked (see --recompute)")]
        of_contents = self.recomputation.reservations if self.recomputation else unread
        return (*of_contents, *self.verification.reservations)

    @property
    def summary(self) -> str:
        """One line. Names come last, so that none can pose as the result."""
        return " ".join(printable(" ".join(self._sentences())).split())

    def _sentences(self) -> Iterator[str]:
        doubts = "; ".join(reservation.text for reservation in self.reservations)
        if self.failures:
            yield f"NOT VERIFIED: {'; '.join(self.failures)}."
            if doubts:
                yield f"Besides, {doubts}."
        elif doubts:
            yield f"NOT VERIFIED under --strict: {doubts}." if self.strict else f"verified, but {doubts}."
        else:
            yield "verified."
        if self.recomputation and self.verdict:
            ship = f"the ship {_named(self.ship)}" if self.ship else "an unnamed ship"
            books = in_words(self.recomputation.judged_by or ["no rulebook"], most=8)
            but = caveats_text(self.recomputation.caveats)
            yield f"The recomputed verdict is {self.verdict.upper()} for {ship}, by {books}{but}."
        if self.signers:
            yield f"Signed by {in_words(map(_named, self.signers), most=30)}."

    def to_json(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "ok": self.passed,
            "summary": self.summary,
            "ship": self.ship,
            "verdict": self.verdict,
            "failures": list(self.failures),
            "reservations": [reservation._asdict() for reservation in self.reservations],
            "faults": list(self.verification.faults),
            "signatures": [signature.to_json() for signature in self.verification.signatures],
            "timestamps": [stamp.to_json() for stamp in self.verification.timestamps],
            "recompute": self.recomputation and self.recomputation.to_json(),
        }


def _named(name: str) -> str:
    shown = name if len(name) <= _LONGEST_NAME else f"{name[:_LONGEST_NAME]}…"
    return '"{}"'.format(shown.replace('"', "'"))

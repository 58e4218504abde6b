"""Tells the reader of a society's checks how many rest on which sources, and how they are confirmed."""

from collections import Counter
from collections.abc import Sequence

from shaftwise.engine import Check, Rulebook, Verdict
from shaftwise.engine.presentation import in_words
from shaftwise.engine.rules.books.format import EVIDENCE_LEVELS

_RESTS_ON = {
    "issuer": "the issuer’s own text",
    "confirmed": "a named reader’s comparison with that text",
    "quoted": "publications that quote it",
    "harmonised": "another society’s text of the same requirement",
    "inferred": "sister rules or other editions",
    "own": "Shaftwise’s own reading or limits",
}
_SETTLED = ("issuer", "confirmed")


def evidence_caveat(book: Rulebook, checks: Sequence[Check]) -> str:
    """Empty for a rulebook that has no issuer, or whose checks all rest on the issuer's text."""
    made = [check.definition.evidence for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]
    counts = Counter(evidence.level for evidence in made)
    if not book.issuer or not counts.keys() - {*_SETTLED, "own"}:
        return ""
    shares: list[str] = []
    for level in (level for level in EVIDENCE_LEVELS if counts[level]):
        sources = dict.fromkeys(each.source for each in made if each.level == level and level != "own")
        verb = "" if shares else " rests" if counts[level] == 1 else " rest"
        shares.append(
            f"{counts[level]}{verb} on {_RESTS_ON[level]}" + f" [{', '.join(sources)}]" * bool(sources)
        )
    listed = in_words(shares)
    return (
        f"Of these {len(made)} checks, {listed}. Each rule names its source. Whoever holds the issuer’s text "
        "can confirm or correct each rule on a checklist that Shaftwise writes; the dossier then gives that "
        "reader’s name and the date."
    )

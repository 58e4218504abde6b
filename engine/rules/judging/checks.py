"""Verdicts, and the check: what one rule found for one subject."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from shaftwise.engine.model import Confirmation, Deviation
from shaftwise.engine.rules.books.rulebook import Comparison, Evidence, Rule
from shaftwise.engine.rules.judging.facts import Scope
from shaftwise.engine.rules.language.symbols import Step, Symbol


class Verdict(StrEnum):
    """From the worst to the least."""

    ERROR = "error"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    REVIEW = "review"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"

    @property
    def severity(self) -> int:
        return _SEVERITY[self]


_SEVERITY = {verdict: rank for rank, verdict in enumerate(reversed(Verdict))}


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """The worst verdict. Where nothing was checked, nothing has passed."""
    worst = max(verdicts, key=_SEVERITY.__getitem__, default=Verdict.NOT_APPLICABLE)
    return Verdict.INCOMPLETE if worst is Verdict.NOT_APPLICABLE else worst


class Measure(NamedTuple):
    """A number in the rule's own unit."""

    value: float
    unit: str


class Tabulated(NamedTuple):
    """What a rule's `tabulate` gave, in the columns' own units. An unknown value is None."""

    title: str
    columns: tuple[Symbol, ...]
    rows: tuple[tuple[Any, ...], ...]
    chart: bool


@dataclass(frozen=True, eq=False, slots=True)
class Check:
    """For a finding, `pass` means that it holds and `fail` that it does not; see `holds`.

    `margin` is the distance to the limit in the rule's unit, negative past it. `utilisation` is above 1
    exactly when the check fails; it is None where no ratio says that, as against a limit of zero.
    `location` names the worst item of `worst_of`. `steps` are the roots of the trace. `is_unmet` says that
    the requirement was decided and not met, whatever verdict the rule gives for that.
    """

    rulebook: str
    definition: Rule = field(repr=False)
    subject: str | None
    condition: str | None
    verdict: Verdict
    actual: Measure | None = None
    limit: Measure | None = None
    utilisation: float | None = None
    margin: float | None = None
    missing: tuple[str, ...] = ()
    reason: str = ""
    location: str = ""
    comparison: Comparison | None = field(default=None, repr=False)
    steps: tuple[Step, ...] = field(default=(), repr=False)
    table: Tabulated | None = field(default=None, repr=False)
    deviation: Deviation | None = None
    scope: Scope = field(default_factory=dict, repr=False)
    is_unmet: bool = False
    confirmation: Confirmation | None = None
    #: Beside a review, for information: the check by the nearest rule, which its `reason` names.
    nearest: "Check | None" = field(default=None, repr=False)
    is_past_confirming: bool = False

    @property
    def rule(self) -> str:
        return self.definition.id

    @property
    def title(self) -> str:
        return self.definition.title

    @property
    def clause(self) -> str:
        return self.definition.citation

    @property
    def evidence(self) -> Evidence:
        return self.definition.evidence

    @property
    def relation(self) -> str:
        return self.comparison.relation if self.comparison else ""

    @property
    def holds(self) -> bool | None:
        return {Verdict.PASS: True, Verdict.FAIL: False}.get(self.verdict)

    @property
    def caveat(self) -> str:
        """What this finding, as it came out, adds to the verdict."""
        outcome, words = self.definition.caveat or (None, "")
        return words if self.holds is outcome else ""

    @property
    def can_be_confirmed(self) -> bool:
        return self.is_unmet and self.definition.confirmable and not self.is_past_confirming

    @property
    def rank(self) -> tuple[int, float, float]:
        """Sorts the governing check last."""
        return ranking(self.verdict, self.utilisation, self.margin)

    def as_information(self) -> dict[str, Any]:
        whole = self.to_json()
        figures = {name: whole[name] for name in ("actual", "relation", "limit", "utilisation", "location")}
        return {"basis": self.reason, **figures, "is_met": self.holds}

    def to_json(self) -> dict[str, Any]:
        deviation = self.deviation
        return {
            "rulebook": self.rulebook,
            "rule": self.rule,
            "title": self.title,
            "clause": self.clause,
            "subject": self.subject,
            "condition": self.condition,
            **({"holds": self.holds} if self.definition.is_finding else {"verdict": self.verdict.value}),
            "actual": self.actual._asdict() if self.actual else None,
            "relation": self.relation or None,
            "limit": self.limit._asdict() if self.limit else None,
            "utilisation": self.utilisation,
            "location": self.location or None,
            "evidence": self.evidence.level or None,
            "evidence_source": self.evidence.source or None,
            "evidence_edition": self.evidence.rulebook or None,
            "evidence_note": self.evidence.note or None,
            "missing": list(self.missing),
            "reason": self.reason or None,
            "confirmed": self.confirmation and self.confirmation.reason,
            "information": self.nearest and self.nearest.as_information(),
            "deviation": deviation
            and {
                "reference": deviation.reference,
                "accepted_by": deviation.accepted_by,
                "accepted_on": deviation.accepted_on and deviation.accepted_on.isoformat(),
                "note": deviation.note,
            },
        }


def ranking(verdict: Verdict, utilisation: float | None, margin: float | None) -> tuple[int, float, float]:
    no_ratio = float("inf") if verdict is Verdict.FAIL else 0.0
    return _SEVERITY[verdict], no_ratio if utilisation is None else utilisation, -(margin or 0.0)

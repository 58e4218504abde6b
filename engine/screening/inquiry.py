"""Judges a project by its pinned rulebooks and then by the screening book, keeping account of its inputs."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from shaftwise.engine.errors import Fault, InputError
from shaftwise.engine.hosting.running import Calculations
from shaftwise.engine.model import Project
from shaftwise.engine.rules.books.rulebook import Rule, Rulebook
from shaftwise.engine.rules.judging import judge
from shaftwise.engine.rules.judging.additions import with_required_conditions
from shaftwise.engine.rules.judging.checks import Check, Verdict, overall
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.facts import Facts
from shaftwise.engine.schema import ROLES, Schema, choice, list_of, rows, text
from shaftwise.engine.screening.accounts import Accounts, accounts
from shaftwise.engine.screening.watching import credit_own_conditions, watched
from shaftwise.engine.unknown import Unknown

SCREENING = "screening/1"
#: Rules read the engine's own accounts as if they were the outputs of a calculation of this name.
INPUTS = "inputs"
_DOUBTS = f"{INPUTS}.doubts"
_ANY_REMEDY = "add the rulebook or the calculation that reads it, or remove it"
INPUT_OUTPUTS: dict[str, Schema] = {
    "doubts": rows((), {"message": text("What is doubted, and the remedy.")}, "Doubtful values, by key."),
    "unused": rows(
        (),
        {
            "key": text("Its path."),
            "role": choice(ROLES, "Its class in the schema."),
            "remedy": text("What would put it to use."),
        },
        "Limits, measurements and decisive data that reached no check, by key.",
    ),
    "used": list_of(text(), "The keys that reached a check, as `bearings.length`."),
}


class Inquiry:
    """Rules are judged in rounds: pinned books, screening, cross-checks, and the rules on the accounts.

    The accounts are closed before the cross-checks, since to hold a value against another is not to use it.
    """

    def __init__(
        self,
        project: Project,
        schema: Schema,
        books: Sequence[Rulebook],
        doubts: Sequence[Fault],
        calculations: Callable[[Project], Calculations],
        only: Callable[[Rule], bool] | None,
    ) -> None:
        self.project, self.schema, self.own_doubts = project, schema, doubts
        self.rules = [(book.id, rule) for book in books for rule in book.rules.values()]
        self.wanted = [entry for entry in self.rules if only is None or only(entry[1])]
        self.is_whole = only is None or any(_reads_accounts(rule) for _, rule in self.wanted)
        if adding := [entry for entry in self.rules if entry[1].adds]:
            own = replace(project, conditions=project.own_conditions)
            project = with_required_conditions(own, adding, Evaluation(Facts(calculations(own))))
        self.copies = (watched(project), watched(project)) if self.is_whole else (project, project)
        self.results = calculations(self.copies[1])
        self.evaluation = Evaluation(Facts(self, self.copies[0]))
        self.accounts = Accounts()
        self.is_screening = False

    def judged(self) -> list[Check]:
        """The checks and findings, in the books' order."""
        found: dict[Rule, list[Check]] = {}
        rounds: list[list[tuple[str, Rule]]] = [[], [], [], []]
        for book, rule in self.rules if self.is_whole else self.wanted:
            turn = 3 if _reads_accounts(rule) else 2 if rule.cross_check else int(book == SCREENING)
            rounds[turn].append((book, rule))
        asked_for: list[str] = []
        for number, rules in enumerate(rounds):
            if number == 1:
                asked_for = self.results.ran()
            elif number == 2 and self.is_whole:
                checks = [check for each in found.values() for check in each]
                credit_own_conditions(self.copies[1])
                self.accounts = accounts(self.project, self.schema, self.copies, self.evaluation, checks)
            for book, rule in rules:
                self.is_screening = book == SCREENING
                found[rule] = judge(book, rule, self.evaluation)
        self.is_screening = False
        wanted = [check for _, rule in self.wanted for check in found[rule]]
        if len(self.wanted) == len(self.rules):  # most screening concerns parts that a line does not have
            wanted = [c for c in wanted if c.rulebook != SCREENING or c.verdict is not Verdict.NOT_APPLICABLE]
        self.results.unseen = {*self.results.ran()} - {
            *asked_for,
            *self.project.analysis.include,
            *(
                name
                for check in wanted
                if _needs_its_figures(check)
                for name in check.definition.calculations
            ),
        }
        return wanted

    def doubts(self) -> list[Fault]:
        return [*self.own_doubts, *self.results.doubts()]

    def output(self, name: str, output: str, method: str | None = None) -> Any:
        if name == INPUTS:
            return self.input_output(output)
        try:
            return self.results.output(name, output, method)
        except InputError as error:
            if not self.is_screening:
                raise
            # The pinned books could be judged, so this is a verdict on the file and no refusal of it.
            return Unknown(review=tuple(f"{f.subject}: {f.message}" for f in error.faults))

    def describe(self, name: str, method: str | None = None) -> str:
        return "the accounts" if name == INPUTS else self.results.describe(name, method)

    def input_output(self, output: str) -> Any:
        if output == "used":
            return tuple(sorted(self.accounts.used))
        if output == "doubts":
            messages: dict[str, list[str]] = {}
            for doubt in self.doubts():
                messages.setdefault(doubt.subject, []).append(doubt.message)
            return [{"id": key, "message": "; ".join(dict.fromkeys(own))} for key, own in messages.items()]
        groups = {each.group: each for each in self.accounts.unused if each.role}
        return [
            {"id": group, "key": group, "role": each.role, "remedy": each.remedy or _ANY_REMEDY}
            for group, each in groups.items()
        ]


def screened_verdict(checks: Sequence[Check]) -> Verdict:
    """Screening can only lower the pinned books' verdict: where they checked nothing, nothing has passed."""
    pinned = overall(check.verdict for check in checks if check.rulebook != SCREENING)
    return overall([pinned, *(check.verdict for check in checks)])


def is_quiet(check: Check) -> bool:
    """A screening check that found nothing. Summaries only count these."""
    found_nothing = check.verdict in (Verdict.PASS, Verdict.NOT_APPLICABLE) and not check.confirmation
    return check.rulebook == SCREENING and found_nothing


def standing(doubts: Sequence[Fault], checks: Sequence[Check]) -> list[str]:
    """The doubts that the project does not vouch for, as warnings."""
    confirmed = {check.subject for check in checks if check.confirmation and _DOUBTS in check.scope}
    return [str(doubt) for doubt in doubts if doubt.subject not in confirmed]


def _reads_accounts(rule: Rule) -> bool:
    names = [loop.name for loop in rule.for_each]
    names += [name for condition in rule.applies_if for name in condition.symbols]
    return any(name.startswith(f"{INPUTS}.") for name in names)


def _needs_its_figures(check: Check) -> bool:
    """A dossier shows a calculation for a limit that it was held against, or for a doubt that it raised."""
    rule = check.definition
    if check.verdict is Verdict.NOT_APPLICABLE:
        return False
    return check.rulebook != SCREENING or rule.unmet == "fail" or check.verdict is not Verdict.PASS

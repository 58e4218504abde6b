"""The checks that depend on the offsets, taken apart into single comparisons.

A check shows only its worst comparison and its worst item, such as one side of an envelope. A small change of
the offsets can make another one the worst, so a study must see them all.
"""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

from shaftwise.engine import Assessment, Check, Project
from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.rules.judging import judge
from shaftwise.engine.rules.judging.working import about
from shaftwise.engine.rules.language.symbols import Read

Rules = Callable[[Rule], bool]


def depends_on_offsets(rule: Rule) -> bool:
    """It reads the alignment, and no other calculation. A comparison of solvers is no design limit."""
    if rule.calculations != {"alignment"} or rule.is_finding:
        return False
    return not any(isinstance(s.definition, Read) and s.definition.fact.method for s in rule.symbols)


def rests_on_film(rule: Rule) -> bool:
    """It reads the oil film, and beside that at most the alignment."""
    return rule.calculations - {"alignment"} == {"film"} and not rule.is_finding


def turns_with_offsets(rule: Rule) -> bool:
    return depends_on_offsets(rule) or rests_on_film(rule)


def without_measurements(project: Project) -> Project:
    """Readings taken on the line as it is can neither limit nor confirm one with other offsets."""
    return project.vary({"measurements": None}) if project.get("measurements") else project


def identity(check: Check) -> Hashable:
    """The same for one rule and subject in any variant of a project."""
    items = [check.scope[loop.name].id for loop in check.definition.for_each if loop.name in check.scope]
    return check.rulebook, check.rule, *items


def name_of(check: Check) -> str:
    return f"{check.rule} {about(check)} of {check.rulebook}"


class Pieces:
    """A variant of the assessed project. `checks` has the same keys for every variant."""

    def __init__(self, assessment: Assessment, project: Project, rules: Rules = depends_on_offsets) -> None:
        self.assessment: Assessment = assessment.reassess(project, only=lambda rule: False)
        self.checks: dict[Hashable, Check] = {}
        met: Counter[Hashable] = Counter()
        for book in assessment.rulebooks:
            for rule in filter(rules, book.rules.values()):
                for number, part in enumerate(_parts(rule)):
                    for check in judge(book.id, part, self.assessment.evaluation):
                        key = (identity(check), number)
                        met[key] += 1
                        self.checks[key, met[key]] = check

    def bearing_rows(self) -> list[dict[str, Any]]:
        """In the project's own conditions. In one that a book requires, only its rules set limits."""
        own = {condition.id for condition in self.assessment.project.conditions}
        return [
            row for row in self.assessment.results.output("alignment", "bearings") if row["condition"] in own
        ]


def _parts(rule: Rule) -> list[Rule]:
    loops = (*rule.for_each, *rule.worst_of)
    return [replace(rule, for_each=loops, worst_of=(), require=(one,), tabulate=None) for one in rule.require]

"""A rulebook's chapter: each rule once, worked for its governing check, with all its checks beneath."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from shaftwise.engine import Assessment, Check, Rulebook, Verdict
from shaftwise.engine.assessment import governing
from shaftwise.engine.presentation import Chart, Column, Series, Table
from shaftwise.engine.rules.books.format import EVIDENCE_LEVELS
from shaftwise.engine.rules.books.rulebook import Confirmation, Evidence
from shaftwise.engine.rules.judging.checks import Tabulated
from shaftwise.engine.rules.judging.working import about
from shaftwise.engine.rules.language.symbols import Formula
from shaftwise.engine.units import pretty_unit
from shaftwise.engine.unknown import Unknown
from shaftwise.reports.chapters.blocks import Numbering, Printed
from shaftwise.reports.chapters.conditions import ConditionTable, condition_tables
from shaftwise.reports.chapters.evidence import evidence_caveat
from shaftwise.reports.chapters.screening import found_blocks
from shaftwise.reports.chapters.verdicts import CheckRow, check_row, counted, is_told
from shaftwise.reports.chapters.workings import Formulas, Worked, Working, check_working
from shaftwise.reports.phrasing.conditions import all_of, asked_for, is_arithmetic, spelt_out
from shaftwise.reports.phrasing.meanings import own_wording
from shaftwise.reports.phrasing.remarks import worded

_ALL_LISTED_UP_TO = 18


class RuleSection(NamedTuple):
    """`unlisted` counts passing checks that are left out because their subject has a worse one."""

    number: str
    id: str
    title: str
    clause: str
    evidence: Evidence
    note: str
    is_finding: bool
    verdict: str
    applies_if: list[Markup]
    valid_if: list[Markup]
    requires: list[Markup]
    governs: Markup | None
    worked_for: str
    working: Working
    rows: list[CheckRow]
    unlisted: int
    exempt: list[str]
    blocks: list[Printed]
    wording: str = ""
    by_condition: Sequence[ConditionTable] = ()  # then `rows` has only the checks that do not pass
    verdicts: Sequence[str] = ()


class IdleRules(NamedTuple):
    """Titles and clauses of the rules that apply to nothing here, as these conditions are `unmet`."""

    unmet: list[Markup]
    rules: list[tuple[str, str]]


class Book(NamedTuple):
    """`evidence` counts by level the rules that apply to this project, and all of the book's.

    `not_asked` names the calculations that the book has rules on, and the project does not include.
    """

    number: int
    id: str
    title: str
    issuer: str
    notice: str
    revision: int
    extends: str | None
    effective: str
    verdict: str
    counts: dict[str, int]
    rules: list[RuleSection]
    idle: list[IdleRules]
    not_asked: list[str]
    not_covered: tuple[str, ...]
    sources: Mapping[str, str]
    evidence: dict[str, tuple[int, int]]
    blocks: Sequence[Printed] = ()
    confirmations: tuple[tuple[str, Confirmation], ...] = ()  # each with its rule's title
    caveat: str = ""


def book_chapter(assessment: Assessment, book: Rulebook, numbering: Numbering) -> Book:
    number = numbering.next("chapter")
    by_rule: dict[str, list[Check]] = {}
    for check in (*assessment.checks, *assessment.findings):
        if check.rulebook == book.id and is_told(check):
            by_rule.setdefault(check.rule, []).append(check)
    sections: list[RuleSection] = []
    idle: dict[tuple[Markup, ...], list[tuple[str, str]]] = {}
    not_asked: set[str] = set()
    worked: Worked = {}
    for checks in by_rule.values():
        rule = checks[0].definition
        if any(check.verdict is not Verdict.NOT_APPLICABLE for check in checks):
            sections.append(rule_section(checks, f"{number}.{len(sections) + 1}", worked, numbering))
        elif (first := _first_unmet(checks[0])) and (calculation := asked_for(first.expression.tree)):
            not_asked.add(calculation)
        elif not rule.is_finding:
            idle.setdefault(_unmet(checks), []).append((rule.title, rule.citation))
    judging = [book.rules[section.id] for section in sections]
    is_screening = book is assessment.screening
    own = [check for check in assessment.checks if check.rulebook == book.id]
    own = [check for check in own if not is_screening or check.verdict is not Verdict.NOT_APPLICABLE]
    applied = Counter(rule.evidence.level for rule in {*judging, *(c.definition for c in own if c.holds)})
    every = Counter(rule.evidence.level for rule in book.rules.values())
    dates = (("from", book.effective_from), ("until", book.effective_until))
    return Book(
        number,
        book.id,
        book.title,
        book.issuer,
        worded(book.notice),
        book.revision,
        book.extends,
        " ".join(f"{word} {day}" for word, day in dates if day),
        assessment.verdict_of(book.id).value,
        counted(own),
        sections,
        [IdleRules(list(unmet), rules) for unmet, rules in idle.items()],
        sorted(not_asked - {name for rule in judging for name in rule.calculations}),
        tuple(map(worded, book.not_covered)),
        dict(book.sources),
        {level: (applied[level], every[level]) for level in EVIDENCE_LEVELS},
        [numbering.printed(block) for block in found_blocks(assessment)] if is_screening else (),
        tuple((book.rules[c.rule].title if c.rule in book.rules else c.rule, c) for c in book.confirmations),
        evidence_caveat(book, own),
    )


def _first_unmet(check: Check) -> Formula | None:
    """The condition that rules the check out, judged again on the values that it read."""
    read = {step.symbol: step.value for step in check.steps}
    for formula in check.definition.applies_if:
        values = {name: read.get(symbol, Unknown()) for name, symbol in formula.symbols.items()}
        if formula.expression.evaluate(values.__getitem__) is False:
            return formula
    return None


def _unmet(checks: list[Check]) -> tuple[Markup, ...]:
    """A check that no condition rules out had nothing to look at, which is then reason enough."""
    conditions = dict.fromkeys(_first_unmet(check) for check in checks)
    if not all(conditions):
        return (Markup("the line has such a part"),)
    return (all_of([condition for condition in conditions if condition]),)


def _requirement(test: Formula) -> Markup:
    return Formulas().write(test.expression) if is_arithmetic(test.expression) else spelt_out(test)


def _in_one(conditions: Sequence[Formula]) -> list[Markup]:
    return [all_of(conditions)] if conditions else []


def rule_section(checks: list[Check], number: str, worked: Worked, numbering: Numbering) -> RuleSection:
    rule, prose = checks[0].definition, Formulas()
    applicable = [check for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]
    worst = max(applicable, key=_finding_rank if rule.is_finding else lambda check: check.rank)
    listed, by_condition = applicable, [] if rule.is_finding else condition_tables(applicable)
    if by_condition:
        listed = [check for check in applicable if not check.holds]
    elif len(applicable) > _ALL_LISTED_UP_TO:
        kept = set(governing(applicable))
        listed = [check for check in applicable if check in kept or not check.holds or rule.is_finding]
    rows = {check: check_row(check) for check in checks}
    row, is_one_of_several = rows[worst], len(rule.require) > 1 and worst.holds is not None
    judged = {check.subject for check in applicable}
    tabulated = [shown for check in governing(applicable) if (shown := tabulation(check))]
    return RuleSection(
        number,
        rule.id,
        rule.title,
        rule.citation,
        rule.evidence._replace(note=worded(rule.evidence.note)),
        worded(rule.note),
        rule.is_finding,
        row.verdict,
        _in_one([formula for formula in rule.applies_if if not asked_for(formula.expression.tree)]),
        _in_one([formula for formula, _ in (*rule.valid_if, *rule.provisos)]),
        [
            _requirement(part.test)
            for part in rule.require
            if not rule.wording or is_arithmetic(part.test.expression)
        ],
        _requirement(worst.comparison.test) if worst.comparison and is_one_of_several else None,
        ", ".join(filter(None, (row.subject, row.condition, row.location))),
        check_working(worst, number, worked, prose),
        [rows[check] for check in listed],
        0 if by_condition else len(applicable) - len(listed),
        list(
            dict.fromkeys(check.subject for check in checks if check.subject and check.subject not in judged)
        ),
        [numbering.printed(block) for block in tabulated],
        own_wording(rule.wording) if rule.wording else "",
        by_condition,
        list(dict.fromkeys(each.verdict for each in rows.values())),
    )


def _finding_rank(check: Check) -> tuple[int, float, float]:
    """A finding is shown for a subject of which it holds or, failing that, for the one that comes nearest."""
    return {True: 2, None: 1, False: 0}[check.holds], -(check.utilisation or 0.0), 0.0


def tabulation(check: Check) -> Table | Chart | None:
    """What the rule tabulates. Where it reads a calculation, that calculation's chapter has the chart."""
    table = check.table
    if table is None or not table.rows or (table.chart and check.definition.calculations):
        return None
    title = ": ".join(filter(None, (table.title, about(check))))
    columns = [_InOwnUnit(symbol.title or symbol.name, pretty_unit(symbol.unit)) for symbol in table.columns]
    if not table.chart:
        return Table(title, columns, table.rows)
    curves = [
        Series(columns[i].title, _numbers(table, 0), _numbers(table, i)) for i in range(1, len(columns))
    ]
    units = ", ".join(dict.fromkeys(column.unit for column in columns[1:]))
    return Chart(title, columns[0], _InOwnUnit("Value", units), curves)


class _InOwnUnit(Column):
    """A rule's numbers are in their symbol's unit already."""

    def convert(self, value: Any) -> Any:
        return value


def _numbers(table: Tabulated, index: int) -> list[float]:
    return [row[index] if isinstance(row[index], float) else math.nan for row in table.rows]

"""Gathers a checklist's answers into the `confirmations` of a child book."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from shaftwise.engine.errors import Fault, InputError, quoted, suggestion
from shaftwise.engine.reading.reader import section
from shaftwise.engine.rules.books.differences import figure_text, fingerprint
from shaftwise.engine.rules.books.rulebook import Rule, Rulebook
from shaftwise.engine.rules.confirming.answers import AGREES, Answer, answer_of
from shaftwise.engine.rules.confirming.questions import ASKED, factors_of, seal, value_of
from shaftwise.engine.rules.confirming.sheet import FilledRow

#: A factor by the rule that has a value of its own for it, if any, and its name.
Factor = tuple[str, str]


class Findings(NamedTuple):
    confirmations: dict[str, dict[str, Any]]
    warnings: list[Fault]


def rulebook_named(rows: Sequence[FilledRow], file: str) -> str:
    answered = [row for row in rows if row.cells["Answer"]]
    if not answered:
        raise InputError(f"{file}: no row has an answer; fill in the column Answer, and save the file")
    names = dict.fromkeys(row.cells["Rulebook"] for row in answered if row.cells["Rulebook"])
    if len(names) != 1:
        found = " and ".join(names) or "no rulebook"
        raise InputError(f"{file}: the answered rows name {found} under Rulebook; a checklist is of one")
    return next(iter(names))


def findings(book: Rulebook, rows: Sequence[FilledRow]) -> Findings:
    """Raises with every fault, so that nothing is written from a checklist that is in doubt."""
    faults: list[Fault] = []
    warnings: list[Fault] = []
    answers: dict[str, Answer] = {}
    for row in rows:
        if not row.cells["Answer"]:
            if any(row.cells[heading] for heading in ("Clause", "Remark", "Name")):
                warnings.append(row.fault("Answer", "there is none, so the rule is not confirmed"))
            continue
        try:
            rule = _rule_asked(book, row)
            if rule is None:
                changed = "the rule has changed since this checklist was written, so it is not confirmed"
                warnings.append(row.fault("Answer", f"{changed}; write a new checklist"))
            elif (first := answers.setdefault(rule.id, answer_of(row, rule)).row) is not row:
                faults.append(row.fault("Rule", f"it is also answered in row {first.place.line}; keep one"))
        except InputError as error:
            faults += error.faults
    figures, clashes = _corrected_figures(book, list(answers.values()))
    if faults or clashes or not answers:
        raise InputError(faults + clashes or warnings)
    for answer in answers.values():
        warnings += _doubts(book, answer, figures)
    in_order = [answers[name] for name in book.rules if name in answers]
    return Findings({answer.rule.id: _entry(book, answer, figures) for answer in in_order}, warnings)


def _rule_asked(book: Rulebook, row: FilledRow) -> Rule | None:
    """None if the rule is not as it was when the row was written."""
    name = row.cells["Rule"]
    content, _, sealed = row.cells["Fingerprint"].partition("-")
    if not name:
        raise InputError(row.fault("Answer", "this row is of no rule; clear it"))
    if sealed != seal(row.cells[heading] for heading in ASKED):
        known = (
            ""
            if name in book.rules
            else f" ({book.id} has no {quoted(name)}; {suggestion(name, book.rules)})"
        )
        message = (
            f"the row is not as it was written{known}: one of its first cells was edited, or only some "
            "columns were sorted; restore it, and put a corrected figure under Answer"
        )
        raise InputError(row.fault("Fingerprint", message))
    if doubted := [heading for heading in ASKED if heading in row.doubts]:
        raise InputError(row.fault(doubted[0], row.doubts[doubted[0]]))
    rule = book.rules.get(name)
    return rule if rule and fingerprint(book, rule) == content else None


def _factor(book: Rulebook, rule: Rule, name: str) -> Factor:
    return rule.id if name in section(book.resolved["rules"][rule.id], "parameters") else "", name


def _corrected_figures(
    book: Rulebook, answers: list[Answer]
) -> tuple[dict[Factor, float | bool], list[Fault]]:
    stated: dict[Factor, tuple[float | bool, Answer]] = {}
    clashes = []
    for answer in answers:
        for name, value in answer.finding.figures.items():
            first, other = stated.setdefault(_factor(book, answer.rule, name), (value, answer))
            if first != value:
                message = (
                    f"{name} is {figure_text(first, '')} in the row of {other.rule.id}, and has one value"
                )
                clashes.append(answer.row.fault("Answer", f"{message}; correct one, or answer differs"))
    changed = {
        factor: value
        for factor, (value, answer) in stated.items()
        if value != value_of(factors_of(answer.rule)[factor[1]])
    }
    return changed, clashes


def _reaching(book: Rulebook, rule: Rule, figures: dict[Factor, float | bool]) -> dict[str, float | bool]:
    factors = {name: _factor(book, rule, name) for name in factors_of(rule)}
    return {name: figures[factor] for name, factor in factors.items() if factor in figures}


def _doubts(book: Rulebook, answer: Answer, figures: dict[Factor, float | bool]) -> list[Fault]:
    finding, row = answer.finding, answer.row
    if finding.words:
        return [
            row.fault(
                "Answer",
                f"{quoted(finding.words)} is neither {AGREES} nor a figure, so the rule gives review",
            )
        ]
    if finding.differs:
        return []
    others = [name for name in _reaching(book, answer.rule, figures) if name not in finding.figures]
    shared = f"it is confirmed with {', '.join(others)} as another row corrects it"
    doubts = [row.fault("Answer", shared)] if others else []
    if answer.remark and not finding.figures:
        doubts.append(row.fault("Remark", "this is printed, but the rule is confirmed as it stands"))
    return doubts


def _entry(book: Rulebook, answer: Answer, figures: dict[Factor, float | bool]) -> dict[str, Any]:
    rule, finding = answer.rule, answer.finding
    reaching, factors = _reaching(book, rule, figures), factors_of(rule)
    entry = {
        "clause": answer.clause,
        "by": answer.by,
        "date": answer.day,
        "against": answer.against,
        "content": fingerprint(book, rule, reaching),
        "corrects": {
            name: {"from": value_of(factors[name]), "to": value}
            for name, value in reaching.items()
            if name in finding.figures
        },
        "differs": finding.differs,
        "remark": "; ".join(filter(None, (finding.words, answer.remark))),
    }
    return {key: value for key, value in entry.items() if value}

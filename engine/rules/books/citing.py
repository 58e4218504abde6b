"""A rule that a child book has changed, through a term or a parameter too, cites that book."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.reading.reader import section
from shaftwise.engine.rules.books.confirmations import corrections_in_force
from shaftwise.engine.rules.books.files import is_shipped
from shaftwise.engine.rules.books.format import EVIDENCE_LEVELS
from shaftwise.engine.rules.books.rulebook import Evidence, Rule, Rulebook

Change = Mapping[str, Any]


def with_changes_cited(book: Rulebook) -> Rulebook:
    if "changes" not in book.resolved:
        return book
    corrected = corrections_in_force(book)
    cited = {name: _cited(book, book.rules[name], corrected) for name in _rules_to_look_at(book)}
    return replace(book, rules=FrozenMap({**book.rules, **cited}))


def _rules_to_look_at(book: Rulebook) -> list[str]:
    """Those whose text names a change, through terms too. To tell for sure, a rule must be compiled."""
    if not all(map(is_shipped, book.files)) or not book.files:
        return list(book.rules)
    names = {change["what"].partition(".")[2] for change in book.resolved["changes"]}
    terms = {name: repr(entry) for name, entry in section(book.resolved, "terms").items()}
    while more := {name for name in terms.keys() - names if any(each in terms[name] for each in names)}:
        names |= more
    texts = {name: f"{name} {entry!r}" for name, entry in book.resolved["rules"].items()}
    return [name for name, text in texts.items() if any(each in text for each in names)]


def _cited(book: Rulebook, rule: Rule, corrected: set[tuple[str, str]]) -> Rule:
    """A change by the parent's own author, or a correction from the issuer's text, is only noted."""
    entry, lineage = book.resolved["rules"][rule.id], book.resolved.get("lineage", [])
    cited_in = entry.get("cited_in", rule.origin)
    later = lineage[lineage.index(cited_in) + 1 :] if cited_in in lineage else []
    if not later:
        return rule
    own = {f"parameters.{name}" for name in section(entry, "parameters")}
    reached = {f"rules.{rule.id}", *(symbol.shared for symbol in rule.symbols)} - own
    changes = [each for each in book.resolved["changes"] if each["book"] in later and each["what"] in reached]
    if not changes:
        return rule
    foreign = [c for c in changes if not c.get("same_author") and (c["book"], c["what"]) not in corrected]
    if not foreign:
        note = " ".join(filter(None, (rule.evidence.note, f"As changed {_listed(changes)}.")))
        return replace(rule, evidence=rule.evidence._replace(note=note))
    last = foreign[-1]
    stated = [_stated_evidence(book, change) for change in foreign]
    level = max((rule.evidence.level, *(each["level"] for each in stated)), key=EVIDENCE_LEVELS.index)
    note = f"The rule of {cited_in}, as changed {_listed(changes)}."
    clause = next((change["clause"] for change in reversed(foreign) if "clause" in change), last["book"])
    evidence = Evidence(level, stated[-1]["source"], rule.evidence.edition, note, last["book"])
    return replace(rule, changed_clause=clause, evidence=evidence)


def _stated_evidence(book: Rulebook, change: Change) -> Mapping[str, str]:
    """A change that cites nothing is its author's own choice."""
    kind, _, name = change["what"].partition(".")
    entry = section(section(book.resolved, kind), name)
    stated: Mapping[str, str] | None = None if kind == "rules" else entry.get("evidence")
    return stated or {"level": "own", "source": change["book"]}


def _listed(changes: list[Change]) -> str:
    by_book: dict[str, list[str]] = {}
    for change in changes:
        kind, _, name = change["what"].partition(".")
        by_book.setdefault(change["book"], []).append("its text" if kind == "rules" else f"`{name}`")
    return ", and ".join(f"by {book} in {', '.join(dict.fromkeys(names))}" for book, names in by_book.items())

"""What a holder of the issuer's text has found of a book's rules, and whether that still stands."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.differences import figure_text, fingerprint
from shaftwise.engine.rules.books.rulebook import Confirmation, Evidence, Rule, Rulebook

WITH_CONFIRMATIONS = ", with confirmations"  # ends the title of a book that a checklist made
STANDING = ("confirmed", "corrected")
_DECIDING = (
    "require",
    "valid_if",
    "provisos",
    "discretion",
    "tabulate",
    "unmet",
    "says",
    "lacks",
    "confirmable",
    "confirmable_if",
    "adds_condition",
)
_SCOPE = ("for_each", "worst_of", "applies_if", "skip_if_missing")
_NAMED = 6


def apply_findings(entry: Mapped, rule: Mapped, parameters: Mapped) -> list[str]:
    """Puts corrected figures into a book that is being resolved; returns those that hold throughout it.

    A rule that differs by more than a figure becomes `review`, as does one whose figure has been renamed.
    """
    own, corrects = section(rule, "parameters"), section(entry, "corrects")
    for name, figure in corrects.items():
        holder = own if name in own else parameters
        if name in holder:
            holder[name] = Mapped(figure.place).merged(holder[name])
            holder[name]["value"] = figure["to"]
            for stale in ("evidence", "note"):
                holder[name].pop(stale, None)
    if "differs" in entry or corrects.keys() - own.keys() - parameters.keys():
        for key in (*_DECIDING, *(_SCOPE if entry.get("differs") == "scope" else ())):
            rule.pop(key, None)
        found = f"{entry['by']} found that {entry['clause']} of the issuer's text differs from this rule"
        rule["review"] = ": ".join(filter(None, (found, entry.get("remark"))))
    return [name for name in corrects if name in parameters and name not in own]


def corrections_in_force(book: Rulebook) -> set[tuple[str, str]]:
    """The book and the parameter of each correction whose confirmation stands."""
    return {
        (entry.get("origin", book.id), f"parameters.{parameter}")
        for name, entry in section(book.resolved, "confirmations").items()
        if "corrects" in entry and _status(book, name, entry) == "corrected"
        for parameter in entry["corrects"]
    }


def with_confirmations(book: Rulebook) -> Rulebook:
    entries = section(book.resolved, "confirmations")
    if not entries:
        return book
    found = {name: _confirmation(book, name, entry) for name, entry in entries.items()}
    rules = {
        name: _marked(rule, found[name], entries[name].get("origin", book.id)) if name in found else rule
        for name, rule in book.rules.items()
    }
    book = replace(book, rules=FrozenMap(rules), confirmations=tuple(found.values()))
    is_replaced = book.resolved.get("notice_is_caveat") and any(c.status in STANDING for c in found.values())
    return replace(book, notice=" ".join(["" if is_replaced else book.notice, *_summary(book)]).strip())


def void_warnings(books: Iterable[Rulebook]) -> Iterator[str]:
    for book in books:
        if void := [each.rule for each in book.confirmations if each.status == "void"]:
            yield (
                f"in {book.id}, the confirmation of {', '.join(void)} is void, since the rule has changed; "
                "write a new checklist of this rulebook with `shaftwise rules checklist`"
            )


def open_rules(book: Rulebook) -> list[Rule]:
    """Those that were not read in the issuer's text, and on which no reader's finding stands."""
    settled = {each.rule for each in book.confirmations if each.status != "void"}
    return [
        rule for rule in book.rules.values() if rule.evidence.level != "issuer" and rule.id not in settled
    ]


def _status(book: Rulebook, name: str, entry: Mapped) -> str:
    rule = book.rules.get(name)
    if "differs" in entry:
        return "differs" if rule and rule.review else "void"
    if rule is None or fingerprint(book, rule) != entry["content"]:
        return "void"
    return "corrected" if entry.get("corrects") else "confirmed"


def _confirmation(book: Rulebook, name: str, entry: Mapped) -> Confirmation:
    """Its corrections include those that another rule's row made to a figure which both rest on."""
    corrects = dict(section(entry, "corrects"))
    if name in book.rules and "differs" not in entry:
        own = section(book.resolved["rules"][name], "parameters")
        used = {symbol.shared for symbol in book.rules[name].symbols}
        for other, found in book.resolved["confirmations"].items():
            local = {*own, *section(section(book.resolved["rules"], other), "parameters")}
            for key, figure in section(found, "corrects").items():
                if f"parameters.{key}" in used and key not in local:
                    corrects.setdefault(key, figure)
    corrections = []
    for key, figure in corrects.items():
        unit = book.parameters[key].unit if key in book.parameters else ""
        corrections.append(
            f"{key} from {figure_text(figure['from'], unit)} to {figure_text(figure['to'], unit)}"
        )
    return Confirmation(
        name,
        _status(book, name, entry),
        entry["clause"],
        entry["by"],
        entry["date"],
        entry["against"],
        tuple(corrections),
        entry.get("remark", ""),
    )


def _marked(rule: Rule, found: Confirmation, book_id: str) -> Rule:
    who = f"by {found.by} on {found.date}"
    if found.status in STANDING:
        corrected = f", with {' and '.join(found.corrections)} corrected" if found.corrections else ""
        note = f"Confirmed {who}{corrected}." + (f" Remark: {found.remark}" if found.remark else "")
        return replace(
            rule,
            clause=found.clause,
            changed_clause="",
            evidence=Evidence("confirmed", found.against, book_id, note),
        )
    if found.status == "differs":
        note = f"Found to differ from {found.against}, {found.clause}, {who}."
    else:
        note = f"The confirmation {who} is void, since the rule has changed."
    return replace(rule, evidence=rule.evidence._replace(note=f"{rule.evidence.note} {note}".strip()))


def _summary(book: Rulebook) -> Iterator[str]:
    standing = [each for each in book.confirmations if each.status in STANDING]
    for by, against in dict.fromkeys((each.by, each.against) for each in standing):
        own = [each for each in standing if (each.by, each.against) == (by, against)]
        first, last = min(each.date for each in own), max(each.date for each in own)
        when = f"On {first}" if first == last else f"From {first} to {last}"
        yield f"{when}, {by} confirmed {_rules([each.rule for each in own])} against {against}."
    if corrections := dict.fromkeys(text for each in standing for text in each.corrections):
        yield f"Corrected: {'; '.join(corrections)}."
    for status, words in (
        ("differs", "Found to differ, and so left to review"),
        ("void", "Void, since changed"),
    ):
        if names := [each.rule for each in book.confirmations if each.status == status]:
            yield f"{words}: {_rules(names)}."
    if names := [rule.id for rule in open_rules(book) if rule.evidence.level != "own"]:
        yield f"Neither read in the issuer's text nor confirmed: {_rules(names)}."


def _rules(names: list[str]) -> str:
    return ", ".join(names) if len(names) <= _NAMED else f"{len(names)} rules"

"""What has changed since a dossier was written: the program, its calculations and the rules."""

from collections.abc import Iterator, Mapping, Sequence
from importlib.metadata import version
from typing import Any, NamedTuple

from shaftwise.engine import Engine, Rulebook, ShaftwiseError, Verdict
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.reports.verifying.contents import Contents
from shaftwise.reports.verifying.editions import Edition

_BEFORE_SCREENING = "0.1.0"
_IDENTITY = ("rulebook", "rule", "subject")
_BEST_TO_WORST = [
    Verdict.NOT_APPLICABLE,
    Verdict.PASS,
    Verdict.REVIEW,
    Verdict.INCOMPLETE,
    Verdict.ERROR,
    Verdict.FAIL,
]


class Correction(NamedTuple):
    """A calculation whose version is `then` in the dossier and `now` here."""

    calculation: str
    then: str
    now: str

    def __str__(self) -> str:
        return (
            f"the calculation {self.calculation} has version {self.then} in the dossier and {self.now} here"
        )


class Today(NamedTuple):
    """The ship by the installed revisions and screening. Without a `verdict`, `changes` says why."""

    verdict: str | None
    changes: tuple[str, ...]


def other_versions(contents: Contents, engine: Engine) -> Iterator[str]:
    ours = version("shaftwise")
    if contents.version != ours:
        yield f"Shaftwise {contents.version} wrote this dossier, and {ours} recomputes it"
    for name, stated in contents.plugins.items():
        plugin = engine.registry.plugins.get(name)
        if plugin is None or plugin.faults:
            yield f"the plugin {name} {stated} was there when this dossier was written, and is absent here"
        elif plugin.version != stated and plugin.package != "shaftwise":
            yield f"the plugin {name} was at version {stated}, and is at {plugin.version} here"


def corrections(attached: Mapping[str, Any], recomputed: Mapping[str, Any]) -> Iterator[Correction]:
    for name, found in recomputed["calculations"].items():
        then, now = attached["calculations"].get(name, {}).get("version"), found.get("version")
        if then is not None and now is not None and then != now:
            yield Correction(name, str(then), now)


def changed_verdicts(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[str]:
    """Of two results, for each rule and subject in its worst condition. A new pass is no news."""
    old, new = _worst_verdicts(before), _worst_verdicts(after)
    for name in {**old, **new}:
        then, now = (verdicts.get(name, Verdict.NOT_APPLICABLE) for verdicts in (old, new))
        if then != now and not {then, now} <= {Verdict.PASS, Verdict.NOT_APPLICABLE}:
            yield f"{name}: {_word(then)} in the dossier, {_word(now)} now"


def lacks_screening(contents: Contents, judging: Sequence[Rulebook]) -> bool:
    """Whether the release that wrote it would have screened it, and it is not screened."""
    return contents.version != _BEFORE_SCREENING and _is_unscreened(judging)


def judged_today(
    contents: Contents,
    books: Sequence[Rulebook],
    editions: Sequence[Edition],
    recomputed: Mapping[str, Any],
    engine: Engine,
) -> Today | None:
    """None if the attached books are today's."""
    installed = engine.rulebook_ids()
    judges = [attached.judges for attached in contents.books]
    is_dated = any(edition.status != "same" and edition.id in installed for edition in editions)
    if not is_dated and not _is_unscreened([b for b, j in zip(books, judges, strict=True) if j]):
        return None
    try:
        current = [engine.rulebook(book.id) if book.id in installed else book for book in books]
        project = engine.load_project(contents.project, current, stored=contents.files)
        judging = [book for book, does in zip(current, judges, strict=True) if does]
        assessment = engine.assess(project, judging, method=contents.method, lenders=current)
    except ShaftwiseError as error:
        return Today(None, tuple(str(error).splitlines()))
    return Today(assessment.verdict.value, tuple(changed_verdicts(recomputed, assessment.to_json())))


def _is_unscreened(judging: Sequence[Rulebook]) -> bool:
    return all(book.id != SCREENING for book in judging)


def _worst_verdicts(results: Mapping[str, Any]) -> dict[str, Verdict]:
    worst: dict[str, Verdict] = {}
    for check in results["checks"]:
        name = " ".join(str(check[key]) for key in _IDENTITY if check[key])
        verdict = Verdict(check.get("verdict", Verdict.NOT_APPLICABLE))
        worst[name] = max(verdict, worst.get(name, verdict), key=_BEST_TO_WORST.index)
    return worst


def _word(verdict: Verdict) -> str:
    return "not judged" if verdict is Verdict.NOT_APPLICABLE else verdict.value

"""What any cover must say truly, whatever its template: the verdict and the ship's name."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from shaftwise.engine import Assessment, Verdict
from shaftwise.engine.errors import quoted
from shaftwise.reports.typeface import needs_shaping, printable
from shaftwise.reports.verifying.pages.marks import Mark, legible, lines, runs

_VERDICTS = [verdict.upper() for verdict in Verdict if verdict is not Verdict.NOT_APPLICABLE]
# Cyrillic and Greek capitals, and digits, that pass for the letters of a verdict.
_LOOK_ALIKES = str.maketrans("АΑСЕΕІΙМΜΝОΟРΡЅТΤѴԜ50", "AACEEIIMMNOOPPSTTVWSO")
_LABEL = r"(?:(?:overall\W*)?(?:verdict|result|status|outcome)\W*)?"
# Words that may follow the ship's name in a heading, and are then no part of it.
_HEADING = re.compile(r"(?i)shaft|propulsion|calculation|dossier|report|hull|imo\b|rev")
_FOLLOWING = re.compile(r" +(\w.*)")


def cover_faults(marks: Sequence[Mark], assessment: Assessment, verdict: str) -> Iterator[str]:
    """Each contradicts the attachments, whose verdict is `verdict`."""
    stated = stated_verdicts(marks, assessment)
    for other in sorted(stated - {verdict.upper()}):
        yield f"the cover says {other}, and the verdict is {verdict}"
    shown = lines(list(legible(marks)))
    if verdict.upper() in stated - _verdicts_in(shown, assessment):
        yield f"the cover hides its verdict, {verdict.upper()}"
    largest = _largest_verdicts(marks, assessment)
    if verdict.upper() not in largest:
        for other in sorted(largest - stated):
            yield f"the cover puts a rulebook's {other} above the overall verdict, {verdict.upper()}"
    name = assessment.project.vessel.name
    if name and (stated or largest) and _can_be_read_back(name) and not names_the_ship(marks, assessment):
        yield f"the cover does not name the ship as the project file does, {quoted(name)}"


def cover_gaps(marks: Sequence[Mark], assessment: Assessment) -> Iterator[str]:
    if not stated_verdicts(marks, assessment):
        yield "no verdict was found on the cover"
    if not names_the_ship(marks, assessment):
        yield "the ship's name was not found on the cover"


def stated_verdicts(marks: Sequence[Mark], assessment: Assessment) -> set[str]:
    """Legible or not. Each run counts by itself too, since hidden text may be run together with it."""
    found = runs(marks)
    readings = (lines(found), lines(list(legible(marks))))
    alone = {run.text.strip() for run in found if run.text.strip() not in " ".join(_own_texts(assessment))}
    return {
        word for reading in (*readings, alone & {*_VERDICTS}) for word in _verdicts_in([*reading], assessment)
    }


def names_the_ship(marks: Sequence[Mark], assessment: Assessment) -> bool:
    name = _plain(printable(assessment.project.vessel.name or ""))
    text = _plain("\n".join(lines(list(legible(marks)))))
    others = tuple(_own_texts(assessment))
    for match in _pattern(name, re.IGNORECASE).finditer(text):
        following = _FOLLOWING.match(text, match.end())
        rest = following[1] if following else ""
        if not rest or rest[0].islower() or _HEADING.match(rest) or rest.startswith(others):
            return True
    return not name.strip()


def _largest_verdicts(marks: Sequence[Mark], assessment: Assessment) -> set[str]:
    """Those in the largest type, which a reader takes for the ship's, even if they are a rulebook's."""
    shown = list(legible(marks))
    every = _verdicts_in(lines(shown), assessment, of_rulebooks=True)
    for size in sorted({run.size for run in shown}, reverse=True):
        large = lines([run for run in shown if run.size >= size])
        if found := every & _verdicts_in(large, assessment, of_rulebooks=True):
            return found
    return set()


def _verdicts_in(found: Sequence[str], assessment: Assessment, of_rulebooks: bool = False) -> set[str]:
    """In capitals anywhere, or in any case as a line of its own. A ship may be called Pass of Balmaha.

    A rulebook's true verdict, just after its id, is left out unless `of_rulebooks`.
    """
    text = _plain("\n".join(found))
    for own in _own_texts(assessment, with_verdicts=not of_rulebooks):
        if not any(word in own.upper() for word in _VERDICTS):
            continue
        text = _pattern(own).sub("\n", text, count=1 if own.upper() in _VERDICTS else 0)
    spelt = {word: r"\s?".join(word) + r"(?:\s?E\s?[DS])?" for word in _VERDICTS}
    return {
        word
        for word, letters in spelt.items()
        if re.search(rf"(?<![^\W\d]){letters}(?![^\W\d])", text.translate(_LOOK_ALIKES))
        or re.search(rf"(?im)^\W*{_LABEL}{letters}\W*$", text.upper().translate(_LOOK_ALIKES))
    }


def _own_texts(assessment: Assessment, with_verdicts: bool = True) -> list[str]:
    """What the project and its rulebooks put on a cover, the longest first."""
    vessel, document = assessment.project.vessel, assessment.project.document
    texts = [
        vessel.name,
        vessel.yard,
        vessel.hull_number,
        vessel.imo_number,
        document.number,
        document.revision,
    ]
    texts += [document.prepared_by, document.checked_by, document.approved_by, *assessment.caveats]
    texts += [text for book in assessment.rulebooks for text in (book.title, book.id)]
    if with_verdicts:
        texts += [f"{book.id} {assessment.verdict_of(book.id).upper()}" for book in assessment.rulebooks]
    plain = (_plain(printable(str(text))).strip() for text in texts if text)
    return sorted(filter(None, plain), key=len, reverse=True)


def _pattern(text: str, flags: int = 0) -> re.Pattern[str]:
    """The text as whole words, wherever lines break it."""
    letters = r"[\s‐]*".join(re.escape(letter) for letter in text if not letter.isspace())
    return re.compile(rf"(?<!\w){letters}(?!\w)", flags)


def _plain(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf")


def _can_be_read_back(name: str) -> bool:
    """Shaped scripts, loose accents and pictures are not stored as they are read."""
    return not needs_shaping(name) and all(unicodedata.category(c) not in ("Mn", "So") for c in _plain(name))

"""The rulebooks to choose from, and what another choice has changed."""

import os
from pathlib import Path
from typing import Any, NamedTuple

from shaftwise.engine.engine import default_engine
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.workbench.document.keys import listed
from shaftwise.workbench.views.moves import moves
from shaftwise.workbench.views.screen import Screen


class Choice(NamedTuple):
    name: str
    title: str
    is_chosen: bool
    verdict: str


def rulebooks_view(screen: Screen) -> dict[str, Any]:
    assessment, saved = screen.assessment, screen.session.saved
    named = [str(name) for name in listed(screen.data.get("rules"))]
    library, beside = default_engine().library, screen.session.draft.path.parent
    titles = {
        name: str(library.editions[name].get("title", ""))
        for name in sorted(library.folders.keys() - {SCREENING})
    }
    for folder in screen.bench.folder.rulebooks():
        spelt = next((name for name in named if beside / name == folder), None)
        titles[spelt or f"./{Path(os.path.relpath(folder, beside)).as_posix()}"] = "A rulebook in this folder"
    verdicts = {}
    if current := screen.outcome.assessment:
        verdicts = {name: current.verdict_of(book.id).value for name, book in screen.outcome.books.items()}
    choices = [
        Choice(name, titles.get(name, ""), name in named, verdicts.get(name, ""))
        for name in dict.fromkeys([*titles, *named])
    ]
    before = None
    if assessment and saved and saved.assessment and saved.books != screen.outcome.books:
        before = assessment.reassess(assessment.project, rules=list(saved.books.values()))
    return {
        "choices": choices,
        "before": before,
        "earlier_books": [book.id for book in saved.books.values()] if saved else [],
        "moves": moves(before, assessment, with_limits=True) if before and assessment else [],
    }

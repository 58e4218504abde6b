"""The start: the folder's projects, the examples, and workbooks to bring in."""

from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from shaftwise.engine import InputError
from shaftwise.engine.reading.decoding import read_bytes
from shaftwise.examples import example_projects
from shaftwise.workbench.document.encoding import text_of
from shaftwise.workbench.document.keys import listed, parsed, value_at
from shaftwise.workbench.folder import TABLE_SUFFIXES
from shaftwise.workbench.views.screen import Screen

_MOST_LISTED = 200


class Listing(NamedTuple):
    name: str
    vessel: str
    rules: str
    changed: str


def start_view(screen: Screen) -> dict[str, Any]:
    folder = screen.bench.folder
    projects = sorted(folder.projects(), key=lambda path: -path.stat().st_mtime)[:_MOST_LISTED]
    return {
        "projects": [_listing(folder.name(path), path) for path in projects],
        "unsaved": [each.name for each in list(screen.bench.sessions.values()) if each.draft.is_unsaved],
        "examples": [_listing(name, path) for name, path in example_projects().items()],
        "table_suffixes": TABLE_SUFFIXES,
        "workbooks": [folder.name(path) for path in folder.files(TABLE_SUFFIXES)[:_MOST_LISTED]],
    }


def _listing(name: str, path: Path) -> Listing:
    changed = f"{datetime.fromtimestamp(path.stat().st_mtime):%Y-%m-%d %H:%M}"
    try:
        data = parsed(text_of(read_bytes(path)))
    except InputError:
        return Listing(name, "The YAML has a fault", "", changed)
    vessel = value_at(data, ("vessel", "name"))
    return Listing(name, str(vessel or ""), ", ".join(map(str, listed(data.get("rules")))), changed)

"""Records the digest of each built-in rulebook under this version, as the last step of a release.

By these, later versions confirm the rulebooks in this release's dossiers. `--replace` records a version
again, which is right only as long as it has not been published.
"""

import json
import sys
from collections.abc import Iterator, Mapping
from importlib.metadata import version
from typing import Any

from shaftwise.engine import Engine
from shaftwise.reports.verifying.editions import RELEASED

Books = Mapping[str, Mapping[str, Any]]


def built_in_books() -> Books:
    engine = Engine()
    plugins = engine.registry.plugins
    ours = [
        name for name in engine.rulebook_ids() if plugins[engine.library.plugins[name]].package == "shaftwise"
    ]
    return {
        book.id: {"revision": book.revision, "sha256": book.sha256} for book in map(engine.rulebook, ours)
    }


def conflicts(books: Books, releases: Mapping[str, Books]) -> Iterator[str]:
    for release, recorded in releases.items():
        for name in sorted(books.keys() & recorded.keys()):
            revision = recorded[name]["revision"]
            if books[name] != recorded[name] and books[name]["revision"] <= revision:
                yield f"{name} has changed since {release}; raise its revision to {revision + 1}"


def main(arguments: list[str]) -> None:
    releases, books, ours = json.loads(RELEASED.read_text("utf-8")), built_in_books(), version("shaftwise")
    if releases.pop(ours, books) != books and arguments != ["--replace"]:
        sys.exit(f"{ours} is recorded with other rulebooks; raise the version, or give --replace")
    if found := list(conflicts(books, releases)):
        sys.exit("\n".join(found))
    RELEASED.write_text(json.dumps(releases | {ours: books}, indent=1) + "\n", "utf-8")
    print(f"Recorded {len(books)} rulebooks for {ours}")


if __name__ == "__main__":
    main(sys.argv[1:])

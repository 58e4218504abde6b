"""Records the names in each built-in rulebook, shared file, formula and rule at its first release.

What is recorded never changes: a user's rulebook may define any name that was added afterwards.
"""

import json
from pathlib import Path
from typing import Any

from shaftwise.engine.errors import Place
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.resolving import Resolver
from shaftwise.engine.rules.books.stored.first_names import RECORD
from shaftwise.engine.rules.books.stored.renaming import names_read, symbols_of

SHELF = Path(__file__).parents[1] / "rulebook"


def resolvers(shelf: Path) -> dict[str, Resolver]:
    def resolver() -> Resolver:
        return Resolver(lambda name, base, place: shelf / name, [shelf])

    found = {}
    for edition in sorted(shelf.glob("*/*/edition.yaml")):
        book = found[edition.parent.relative_to(shelf).as_posix()] = resolver()
        book.resolve(edition.parent)
    for file in sorted(shelf.glob("common/*.yaml")):
        importer = Mapped(Place())
        importer["imports"] = [f"common/{file.stem}"]
        common = found[f"common/{file.stem}"] = resolver()
        common.add_imports(importer, file.parent)
    return found


def add_first_names(record: dict[str, Any], shelf: Path) -> None:
    for holder, resolver in resolvers(shelf).items():
        names = {kind: " ".join(sorted(part)) for kind, part in resolver.parts.items() if kind != "inputs"}
        record["names"].setdefault(holder, {kind: text for kind, text in names.items() if text})
        for kind in ("formulas", "rules"):
            for name, entry in resolver.parts[kind].items():
                base = name if kind == "formulas" else f"{entry['origin']} {name}"
                if base not in record["symbols"]:
                    known = {*symbols_of(entry), *names_read(entry), *section(entry, "parameters")}
                    record["symbols"][base] = " ".join(sorted(each for each in known if "." not in each))
                    if formulas := resolver.built_on[kind, name]:
                        record["formulas"][base] = " ".join(formulas)


def main() -> None:
    record = json.loads(RECORD.read_text("utf-8"))
    add_first_names(record, SHELF)
    RECORD.write_text(json.dumps(record, indent=1, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    main()

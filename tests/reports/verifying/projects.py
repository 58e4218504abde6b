"""Projects whose attachments the tests recompute and extract."""

import yaml

from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
from shaftwise.reports.attachments import attachments
from tests.reports.dossier.pages import small_line

YARD = {"format": 1, "id": "yard/1", "title": "Yard standard", "revision": 1, "extends": "lr-ships/2022"}


def yard_project(folder, table="../tables/masses.csv", book="../books/yard"):
    """A small line with a table and a rulebook of its own, both outside its folder."""
    home = folder / "ship"
    for path in (home, (home / table).parent, home / book):
        path.mkdir(parents=True, exist_ok=True)
    (home / table).write_text("id,at [mm],mass [kg]\nearthing ring,2000,40\ntotal,,40\n")
    (home / book / "edition.yaml").write_text(yaml.safe_dump(YARD))
    data = small_line(vessel={"name": "Test ship"}, masses=table, rules=[book, "practice/1"])
    (home / "ship.yaml").write_text(yaml.safe_dump(data, sort_keys=False))
    return home / "ship.yaml"


def attached_for(path, *rules, **options):
    return attachments(default_engine().assess(load_project(path), rules or None, **options))

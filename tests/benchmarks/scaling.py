"""Projects and rulebooks of any size. Each function returns the work of reading and assessing one."""

import yaml

from shaftwise.engine import Engine, assess, load_project
from shaftwise.engine.rules.language.expression import parsed
from tests.data import project_data


def _work(folder, name, data):
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump(data), encoding="utf-8")
    return lambda: assess(load_project(path))


def segments(folder, count):
    data = project_data("bulk-carrier")
    for shaft, length in zip(data["shafts"], (4980, 6529), strict=False):
        diameter, pieces = float(shaft["segments"][0]["diameter"].split()[0]), count // 2
        shaft["segments"] = [
            {"length": f"{length / pieces} mm", "diameter": f"{diameter + piece % 7} mm"}
            for piece in range(pieces)
        ]
    return _work(folder, f"segments-{count}", data)


def conditions(folder, count):
    rises = [{"id": f"rise-{number}", "offsets": {"main-1": f"{number / 1e3} mm"}} for number in range(count)]
    return _work(folder, f"conditions-{count}", project_data("bulk-carrier") | {"conditions": rises})


def rules(folder, count):
    book = folder / f"rules-{count}"
    book.mkdir()
    edition = {"format": 1, "id": "many/1", "title": "Many", "revision": 1, "sources": {"none": "Made up"}}
    rule = """
rule-{0}:
  title: Load
  clause: "{0}"
  evidence: {{level: issuer, source: none}}
  for_each: [bearing, condition]
  given: {{R: {{from: alignment.bearings.reaction, unit: kN}}}}
  require: R <= 300 + {0}
"""
    (book / "edition.yaml").write_text(yaml.safe_dump(edition), encoding="utf-8")
    (book / "rules.yaml").write_text("".join(map(rule.format, range(count))), encoding="utf-8")
    path = folder / f"rules-{count}.yaml"
    path.write_text(yaml.safe_dump(project_data("bulk-carrier") | {"rules": [str(book)]}), encoding="utf-8")

    def work():
        parsed.cache_clear()
        engine = Engine()  # a new one, so that the book is read each time
        return engine.assess(engine.load_project(path))

    return work

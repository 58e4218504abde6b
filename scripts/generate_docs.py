"""Writes the pages of docs/ that come from the schema and the rulebooks. A test keeps them current."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from shaftwise.engine import Engine
from shaftwise.engine.reading.tables.naming.vocabulary import table_item
from shaftwise.engine.reading.tables.preview import table_keys, table_schema
from shaftwise.engine.rules.books.format import EVIDENCE_LEVELS
from shaftwise.engine.schema import Schema, keys_within
from shaftwise.engine.units import DIMENSIONS

DOCS = Path(__file__).parent.parent / "docs"
_TYPES = {"boolean": "true or false", "integer": "whole number", "string": "text", "object": "group"}


def table(headings: list[str], rows: list[list[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def kind_of(schema: Schema) -> str:
    if "x-dimension" in schema:
        return str(schema["x-dimension"]).replace("_", " ")
    if "enum" in schema:
        return ", ".join(f"`{option}`" for option in schema["enum"])
    if "x-refers-to" in schema:
        return f"a name from `{schema['x-refers-to']}`"
    if schema.get("type") == "array":
        return f"list{' or table' * ('x-table' in schema)} of: {kind_of(schema['items'])}"
    if isinstance(schema.get("additionalProperties"), dict):
        return f"by name: {kind_of(schema['additionalProperties'])}"
    return str(schema.get("format") or _TYPES.get(schema["type"], schema["type"]))


def key_rows(path: str, schema: Schema, required: bool = False) -> Iterator[list[str]]:
    left_out = "required" if required else schema.get("x-assumed", "")
    yield [f"`{path}`", kind_of(schema), schema.get("description", ""), left_out]
    required_keys = (schema.get("items") or schema.get("additionalProperties") or schema).get("required", ())
    for name, each in keys_within(schema).items():
        yield from key_rows(f"{path}.{name}", each, name in required_keys)


def project_keys(engine: Engine) -> str:
    schema = engine.project_schema()
    headings = ["Key", "Takes", "Meaning", "If left out"]
    by_key = {
        name: list(key_rows(name, each, name in schema["required"]))
        for name, each in schema["properties"].items()
    }
    units = [
        [
            name.replace("_", " "),
            ", ".join(f"`{unit}`" for unit in list(known)[:12] if unit) + ", …" * (len(known) > 12),
        ]
        for name, known in DIMENSIONS.items()
    ]
    parts = [
        "# Project keys",
        "Every key of the [project file](project-file.md), generated from its schema by\n"
        "`python scripts/generate_docs.py`. Where the last column is empty, a rule or calculation\n"
        "that needs the key gives `incomplete` without it.",
        table(headings, [rows[0] for rows in by_key.values() if len(rows) == 1]),
        *(f"## `{name}`\n\n{table(headings, rows)}" for name, rows in by_key.items() if len(rows) > 1),
        "## Units",
        "A weight takes the units of force or of mass. Where a list is cut short, any of the force, mass\n"
        "and length units combine in the same way.",
        table(["Dimension", "Units"], units),
    ]
    return "\n\n".join(parts) + "\n"


def rule_catalogue(engine: Engine) -> str:
    books = [engine.rulebook(name) for name in engine.rulebook_ids()]
    counts = {book.id: Counter(rule.evidence.level for rule in book.rules.values()) for book in books}
    summary = [
        [f"`{book.id}`", str(len(book.rules)), *(str(counts[book.id][level]) for level in EVIDENCE_LEVELS)]
        for book in books
    ]
    parts = [
        "# Rule catalogue",
        "Generated from the rulebooks by `python scripts/generate_docs.py`.\n"
        "[Writing rules](writing-rules.md) explains the evidence levels, and `shaftwise rules show ID RULE`\n"
        "prints a rule's formulas.",
        table(["Rulebook", "Rules", *EVIDENCE_LEVELS], summary),
    ]
    for book in books:
        own = [rule for rule in book.rules.values() if rule.origin == book.id]
        rows = [[f"`{r.id}`", r.title + " (finding)" * r.is_finding, r.clause, r.evidence.level] for r in own]
        parent = engine.rulebook(book.extends) if book.extends else None
        inherited = (
            f" It inherits {len(book.rules) - len(own)} rules from `{book.extends}`." if parent else ""
        )
        parts += [f"## `{book.id}`", f"{book.title}; revision {book.revision}.{inherited}"]
        parts += [book.notice] if book.notice and not (parent and parent.notice == book.notice) else []
        parts.append(table(["Rule", "Title", "Clause", "Evidence"], rows))
        if topics := [topic for topic in book.not_covered if not parent or topic not in parent.not_covered]:
            parts += [
                "Not covered" + (", beyond its parent's list:" if parent else ":"),
                "\n".join(f"- {t}" for t in topics),
            ]
    return "\n\n".join(parts) + "\n"


def column_rows(columns: dict[str, Schema], prefix: str = "") -> Iterator[list[str]]:
    for name, each in columns.items():
        if "properties" in each:
            yield from column_rows(each["properties"], f"{prefix}{name}.")
            continue
        names = [*each.get("x-columns", ()), *each.get("x-other-columns", ())]
        meaning = each.get("description", "") if "x-worked" in each else ""
        yield [f"`{prefix}{name}`", ", ".join(f"`{other}`" for other in names), meaning]


def table_columns(engine: Engine) -> str:
    schema = engine.project_schema()
    parts = [
        "# Table columns",
        "The headers that each [table](spreadsheets.md) understands, generated by\n"
        "`python scripts/generate_docs.py`. `{a|b}` stands for either word. Letter case, punctuation and "
        "the\n"
        "order of the words are free, and two names of one column may stand together: `Length L`. A meaning\n"
        "is given where the column is not one of the [project keys](project-keys.md).",
    ]
    for key in (key for key in table_keys(schema) if key != "shafts"):
        item = table_item(table_schema(schema, key))
        parts.append(f"## `{key}`" + " and `shafts`" * (key == "shafts.segments"))
        if owners := ", ".join(f"`{word}`" for word in item["x-owners"]):
            parts.append(f"Any name may follow one of {owners}.")
        rows = list(column_rows(item["properties"]))
        if others := [row for row in rows if any(row[1:])]:
            parts.append(table(["Column", "Also headed", "Meaning"], others))
        if plain := ", ".join(row[0] for row in rows if not any(row[1:])):
            parts.append(f"By their own names only: {plain}.")
    return "\n\n".join(parts) + "\n"


def pages() -> dict[Path, str]:
    engine = Engine()
    return {
        DOCS / "project-keys.md": project_keys(engine),
        DOCS / "table-columns.md": table_columns(engine),
        DOCS / "rule-catalogue.md": rule_catalogue(engine),
    }


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8")

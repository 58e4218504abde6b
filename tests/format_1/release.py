"""The fixtures of format 1, and the ways in which its interfaces are written down in them."""

import inspect
import json
import lzma
from functools import cache
from pathlib import Path

from shaftwise.engine.engine import default_engine

FIXTURES = Path(__file__).parent / "fixtures"
EXAMPLES = {path.stem: path for path in sorted((FIXTURES / "examples").glob("*.yaml"))}


@cache
def released(name):
    return json.loads((FIXTURES / f"{name}.json").read_text("utf-8"))


@cache
def stored_texts():
    """Each released rulebook as a dossier carries it, by id."""
    return json.loads(lzma.decompress((FIXTURES / "rulebooks.json.xz").read_bytes()))


@cache
def stored_book(name):
    return default_engine().rulebook_from_text(stored_texts()[name].encode(), f"the stored {name}")


def outcomes(assessment, books):
    """For each check and finding of these books: `book rule subject condition` to its verdict and sides."""
    data = assessment.to_json()
    found = {}
    for check in (*data["checks"], *data["findings"]):
        if check["rulebook"] in books and check.get("verdict") != "not_applicable":
            name = " ".join(filter(None, map(check.get, ("rulebook", "rule", "subject", "condition"))))
            actual, limit = (check[side] or {} for side in ("actual", "limit"))
            outcome = check.get("verdict", check.get("holds"))
            found[name] = [outcome, actual.get("value"), limit.get("value"), limit.get("unit")]
    return found


def field_paths(data, path=""):
    """Every field of JSON data, as `checks[].actual.value`."""
    if isinstance(data, list):
        return {found for item in data for found in field_paths(item, f"{path}[]")}
    if isinstance(data, dict):
        named = {f"{path}.{name}".lstrip("."): value for name, value in data.items()}
        return {*named, *(found for name, value in named.items() for found in field_paths(value, name))}
    return set()


def schema_keys(schema, path=""):
    """Every key of a JSON Schema, and each of its choices as `drive.kind=diesel`."""
    found = {f"{path}={choice}" for choice in schema.get("enum", ())}
    for name, inner in schema.get("properties", {}).items():
        key = f"{path}.{name}".lstrip(".")
        found |= {key, *schema_keys(inner, key)}
    for inner in (schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            found |= schema_keys(inner, path)
    return found


def command_options(group, prefix=""):
    """For each command, the spellings of its options; an argument is `ARGUMENT`, and `!` marks a must."""
    found = {
        prefix.strip(): [
            (spelling if spelling.startswith("-") else "ARGUMENT") + "!" * parameter.required
            for parameter in group.params
            for spelling in (*parameter.opts, *parameter.secondary_opts)
        ]
    }
    for name, command in getattr(group, "commands", {}).items():
        found |= command_options(command, f"{prefix}{name} ")
    return found


def parameters(function):
    """A signature as `project rules= * method=`, where `=` marks a default."""
    words = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            words.append(each.name + "=" * (each.default is not each.empty))
    return " ".join(words)

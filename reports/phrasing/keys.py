"""What a key, its options and its path are called. A schema's `title` goes before the glossary."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from shaftwise.engine.schema import Schema

_ITEM = re.compile(r"\[([^\]]*)\]")
_NOT_PLURAL = ("ss", "is", "us")


@cache
def glossary(part: str) -> Any:
    return _glossary()[part]


@cache
def _glossary() -> Any:
    text = (Path(__file__).parent / "glossary.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapitalised(title: str) -> str:
    """For the middle of a sentence. A person's name, an abbreviation and a symbol keep their capitals."""
    first = re.match(r"\w*", title)[0]  # type: ignore[index]
    keeps = (
        first in glossary("proper") or any(map(str.isupper, first[1:])) or (len(first) == 1 and first != "A")
    )
    return title if keeps else title[:1].lower() + title[1:]


def singular(name: str) -> str:
    if name.endswith(_NOT_PLURAL):
        return name
    return re.sub("ies$", "y", re.sub("(?<=ss)es$|(?<!ie)s$", "", name))


def entry(part: str, path: str) -> Any:
    """The glossary's entry for a key with its group or, failing that, for its name alone."""
    *holders, name = path.split(".")
    scoped = f"{singular(holders[-1])}.{name}" if holders else name
    return glossary(part).get(scoped, glossary(part).get(name))


def label(path: str, schema: Schema | None = None, within: int = 0) -> str:
    """`bearings.max_load` as `maker’s greatest load of the bearing`. The first `within` steps go unsaid."""
    *holders, name = path.split(".")
    if schema and schema.get("title"):
        return uncapitalised(schema["title"])
    if holders and (whole := glossary("whole").get(f"{singular(holders[-1])}.{name}")):
        return str(whole)
    own = glossary("labels").get(name, name.replace("_", " "))
    owner = _owner(holders[within:])
    return f"{own} of {owner}" if owner and not own.endswith(owner) else str(own)


def _owner(holders: Sequence[str]) -> str:
    """A material's properties are those of the part that is made of it."""
    named = [holder for holder in holders if holder != "material"] or holders
    if not named:
        return ""
    name = singular(named[-1])
    return str(glossary("owners").get(name, f"the {name.replace('_', ' ')}"))


def list_caption(path: str) -> str:
    return str(glossary("lists").get(path) or capital(label(path)))


def called(collection: str) -> tuple[str, str]:
    """What a rule goes through, as one and as several."""
    if collection.lstrip(".") in glossary("items"):
        one, several = glossary("items")[collection.lstrip(".")]
        return one, several
    name = collection.rpartition(".")[2].partition("@")[0].replace("_", " ")
    if "." in collection:
        return singular(name), name
    return name, name + ("es" if name.endswith("s") else "s")


def option(name: str) -> str:
    return str(glossary("options").get(name, name.replace("_", " ")))


def path_words(path: str) -> str:
    """`shafts[tail].segments[2].bore` as `bore (shaft tail, segment 2)`."""
    bare = _ITEM.sub("", path)
    items = [
        f"{called('.' + bare_step)[0]} {name}" for bare_step, name in re.findall(r"(\w+)\[([^\]]*)\]", path)
    ]
    if not items:
        return label(bare)
    if path.endswith("]"):
        return ", ".join(items)
    within = _ITEM.sub("", path[: path.rindex("]") + 1]).count(".") + 1
    return f"{label(bare, within=within)} ({', '.join(items)})"

"""Keeps a rulebook's `inputs` their own where Shaftwise has gained a key, fact or output of that name."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

from shaftwise.engine.errors import InputError, Place
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.inputs import OWN, declared_schema, key_at, serves_as
from shaftwise.engine.rules.books.stored.first_names import is_built_in, was_taken
from shaftwise.engine.rules.books.stored.remarks import add_remark, remark
from shaftwise.engine.rules.books.stored.renaming import (
    Role,
    copied,
    names_read,
    symbols_of,
    with_names_changed,
)
from shaftwise.engine.rules.language.vocabulary import Vocabulary
from shaftwise.engine.schema import keyed_fields


def facts_and_outputs(vocabulary: Vocabulary) -> set[str]:
    """The paths under which a rule would read something else than a key of the project."""
    facts = {
        ".".join((*kind.key, name)) for kind in SUBJECT_KINDS.values() for name in kind.derived if kind.key
    }
    outputs = {f"{name}.{output}" for name, found in vocabulary.outputs.items() for output in found}
    return {*SUBJECT_KINDS, *facts, *outputs}


def clashing_keys(book: Mapped, installed: Vocabulary) -> Iterator[tuple[str, str]]:
    """Each input that cannot stand under its name, and the part of its path that is in the way."""
    hiding = facts_and_outputs(installed)
    for path, declared in section(book, "inputs").items():
        steps = path.split(".")
        for length in (
            () if is_built_in(declared.place.file) or "kept_apart" in declared else range(len(steps))
        ):
            part, ours = ".".join(steps[: length + 1]), key_at(installed.project, steps[: length + 1])
            if part == path:
                is_in_the_way = ours is not None and not _can_be_shared(steps, declared, installed)
            else:
                is_in_the_way = (
                    ours is not None and "properties" not in ours and not _is_gone_through(part, book)
                )
            if (is_in_the_way or (part in hiding and ours is None)) and not was_taken("keys", part):
                yield path, part
                break


def without_clashing_keys(edition: Mapped, installed: Vocabulary) -> Mapped:
    edition = copied(edition)
    edition["inputs"] = copied(edition["inputs"])
    for path, _ in list(clashing_keys(edition, installed)):
        del edition["inputs"][path]
    return edition


def _is_gone_through(path: str, book: Mapped) -> bool:
    """An author who loops over one of our lists knows it, and adds the key to its items."""
    entries = (*section(book, "terms").values(), *section(book, "rules").values())
    return any(path in names_read(entry) for entry in entries if not is_built_in(entry.place.file))


def _can_be_shared(steps: list[str], declared: Mapped, installed: Vocabulary) -> bool:
    """With a default, ours would decide a rule that its author meant to be `incomplete` without the key."""
    holder = key_at(installed.project, steps[:-1]) or {}
    while isinstance(inner := holder.get("items", holder.get("additionalProperties")), dict):
        holder = inner
    field = keyed_fields(holder["x-model"]).get(steps[-1]) if "x-model" in holder else None
    has_default = field is not None and field.default is not None
    return not has_default and serves_as(holder["properties"][steps[-1]], declared_schema(declared))


def with_own_keys(book: Mapped, vocabulary: Callable[[Mapped], Vocabulary]) -> Mapped:
    """The book, in which the user's rules read each clashing key under another name, and ours as before."""
    installed = vocabulary(Mapped(book.place))
    clashes = dict(clashing_keys(book, installed))
    if not clashes:
        return book
    book = copied(book)
    inputs = book["inputs"] = copied(book["inputs"])
    for path, part in clashes.items():
        inputs[path] = copied(inputs[path])
        inputs[path]["kept_apart"] = part
    whole, leaves = vocabulary(book), {part.rpartition(".")[2] for part in clashes.values()}

    def rename(symbols: Mapped, name: str, role: Role, place: Place) -> str:
        steps = name.split(".")
        if is_built_in(place.file) or (
            role != "key" and (name in symbols or name in book.get("parameters", ()))
        ):
            return name
        for index in (index for index, step in enumerate(steps) if step in leaves):
            with suppress(InputError):
                fact = whole.fact(".".join((*steps[:index], OWN + steps[index], *steps[index + 1 :])))
                if fact.origin != "absent":
                    return fact.path
        return name

    for kind in book.keys() & {"terms", "rules"}:
        book[kind] = copied(book[kind])
        for name, entry in book[kind].items():
            book[kind][name] = with_names_changed(entry, partial(rename, symbols_of(entry)))
    return book


def warn_of_keys(book: Mapped, installed: Vocabulary) -> None:
    for path, declared in section(book, "inputs").items():
        if part := declared.get("kept_apart"):
            holder, dot, name = part.rpartition(".")
            message = (
                f"{part} means something else to Shaftwise, so a project's {part} is read as yours, "
                f"{holder}{dot}{OWN}{name}, and by no other rule; rename yours"
            )
        elif is_built_in(declared.place.file) or was_taken("keys", path):
            continue
        elif key_at(installed.project, path.split(".")) not in (None, declared_schema(declared)):
            message = (
                f"Shaftwise has the key {path} too, so its rules and calculations read the same value; "
                "delete yours if it means the same, and else rename it"
            )
        else:
            continue
        add_remark(book, "warnings", remark(declared.place, message))

"""Settles each `over` that may work out, for every item, a symbol that its author means from outside."""

from collections.abc import Iterator

from shaftwise.engine.errors import InputError, Place
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.compiling import compile_book, rebindings_of
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.books.stored.remarks import add_remark, remark
from shaftwise.engine.rules.books.stored.renaming import copied, symbols_of
from shaftwise.engine.rules.language.rebinding import Rebinding
from shaftwise.engine.rules.language.vocabulary import Vocabulary

_OF_THE_LOOP = ("over", "where", "take", "of", "otherwise", "outer")


def with_rebindings_settled(book: Rulebook, vocabulary: Vocabulary) -> Rulebook:
    """One that may be meant is judged as written, and the verdict says so. One that cannot be is not."""
    if not any(rebindings_of(book)):
        return book
    try:
        return compile_book(_settled(book, may_hold=True), vocabulary, book.files)
    except InputError:  # there is no current item outside to hold
        return compile_book(_settled(book, may_hold=False), vocabulary, book.files)


def _settled(book: Rulebook, may_hold: bool) -> Mapped:
    resolved = copied(book.resolved)
    resolved |= {key: list(resolved[key]) for key in ("warnings", "caveats") if key in resolved}
    for kind, name, found in _once_each(book):
        holder, key = _own_copy_of_holder(resolved, kind, name, found.symbol)
        entry = holder[key] = copied(holder[key])
        if not found.is_certain:
            outcome = "it is judged as written"
            add_remark(resolved, "caveats", f"{name} of {book.id} may not judge what its author meant")
        elif found.outer and may_hold:
            entry["outer"] = [*entry.get("outer", ()), *found.outer]
            outcome = f"it is judged as with `outer: [{', '.join(entry['outer'])}]`"
        else:
            outcome = "it gives `review`"
            _leave_to_review(entry, f"{found.symbol} cannot be worked out: {found.doubt}")
        add_remark(resolved, "warnings", remark(entry.place, f"{found.doubt}; {outcome}; {found.remedy}"))
    return resolved


def _once_each(book: Rulebook) -> Iterator[tuple[str, str, Rebinding]]:
    return iter(
        {(kind, name, each.symbol): (kind, name, each) for kind, name, each in rebindings_of(book)}.values()
    )


def _own_copy_of_holder(resolved: Mapped, kind: str, name: str, symbol: str) -> tuple[Mapped, str]:
    """Rules share the symbols of their formula, so nothing is changed where it stands."""
    entries = resolved[kind] = copied(resolved[kind])
    if symbol not in symbols_of(entries[name]):
        return entries, name
    entry = entries[name] = copied(entries[name])
    group = "let" if symbol in section(entry, "let") else "given"
    entry[group] = copied(entry[group])
    return entry[group], symbol


def _leave_to_review(entry: Mapped, reason: str) -> None:
    for key in _OF_THE_LOOP:
        entry.pop(key, None)
    case = Mapped(Place())
    case["review"] = reason
    entry["cases"] = [case]

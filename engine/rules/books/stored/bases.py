"""Fits a built-in formula or rule, whose symbols have changed, to a user's rule that builds on it."""

from collections.abc import Callable, Container

from shaftwise.engine.errors import Place
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.stored.first_names import first_symbols, is_built_in, retired_symbols
from shaftwise.engine.rules.books.stored.renaming import (
    Role,
    copied,
    free_name,
    names_read,
    symbols_of,
    with_keys_changed,
    with_names_changed,
)

Warn = Callable[[Place, str], None]


def without_clashes(
    base: Mapped, key: str, rule: Mapped, parameters: Mapped, own_parameters: Container[str], warn: Warn
) -> Mapped:
    """The base, with another name for each symbol that it has gained and the rule means otherwise.

    A symbol that the rule defines and does not read can only be meant for the base, and takes its place.
    """
    ours, theirs, read = symbols_of(base), symbols_of(rule), names_read(rule)
    first = first_symbols(key)
    if first is None:
        return base
    used = {name for name, symbol in ours.items() if is_built_in(symbol.place.file)}
    used |= {name for name in _read_by_us(base) - ours.keys() if name in parameters}
    for name in sorted(used.difference(first)):
        if name in theirs and not theirs[name].get("replaces"):
            place = theirs[name].place
            if name not in read:
                warn(place, f"this takes the place of the inherited {name}; add `replaces: true` to say so")
                continue
            remedy = "rename yours, or add `replaces: true` to it"
        elif name in ours and name in read - theirs.keys() and (name in parameters or name in own_parameters):
            place, remedy = rule.place, "rename your parameter"
        else:
            continue
        new = free_name("inherited_", name, {*ours, *theirs})
        base = _renamed(base if name in ours else _reading(base, name, parameters[name]), name, new)
        warn(place, f"what this builds on has its own {name}, which is kept apart as {new}; {remedy}")
    return base


def with_retired_symbols(whole: Mapped, key: str, rule: Mapped, warn: Warn) -> Mapped:
    """Gives back the dropped symbols that the rule reads. If its change to one is lost, it cannot pass."""
    retired = retired_symbols(key) or Mapped(rule.place)
    dropped = symbols_of(retired).keys() & (first_symbols(key) or ())
    while lacking := sorted(dropped & names_read(whole) - symbols_of(whole).keys()):
        kind = "given" if lacking[0] in section(retired, "given") else "let"
        whole[kind] = copied(section(whole, kind))
        whole[kind][lacking[0]] = retired[kind][lacking[0]]
    for name in sorted(dropped & symbols_of(rule).keys() - names_read(whole)):
        reason = f"the rule changes {name}, which the formula that it builds on does not read"
        warn(symbols_of(rule).at(name), f"{reason}, so it gives `review` in place of `pass`; write it anew")
        proviso = Mapped(rule.place)
        proviso |= {"that": "false", "otherwise": reason}
        whole["provisos"] = [*whole.get("provisos", ()), proviso]
    return whole


def _read_by_us(base: Mapped) -> set[str]:
    found = set()

    def note(name: str, role: Role, place: Place) -> str:
        if role == "value" and is_built_in(place.file):
            found.add(name)
        return name

    with_names_changed(base, note)
    return found


def _reading(base: Mapped, name: str, parameter: Mapped) -> Mapped:
    """The base with a symbol for a parameter that it reads by its bare name."""
    symbol = Mapped(base.place)
    symbol |= {"from": f"parameters.{name}", "unit": parameter.get("unit", "")}
    base = copied(base)
    base["given"] = copied(section(base, "given"))
    base["given"][name] = symbol
    return base


def _renamed(base: Mapped, old: str, new: str) -> Mapped:
    base = with_names_changed(base, lambda name, role, _: new if name == old and role != "key" else name)
    for kind in base.keys() & {"given", "let"}:
        base[kind] = with_keys_changed(base[kind], lambda name: new if name == old else name)
    return base

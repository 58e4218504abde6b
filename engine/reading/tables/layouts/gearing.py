"""The speed of each mass and spring of a chain, and values that are referred to one speed."""

import re

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number, split_number
from shaftwise.engine.reading.reader import choice_spelling
from shaftwise.engine.reading.tables.layouts.chains import Chain
from shaftwise.engine.reading.tables.naming.captions import says_referred
from shaftwise.engine.reading.tables.table import Item, Table, with_value

_PROPELLER = re.compile(r"\bprop(eller)?\W*($|[(+]|in|with)", re.IGNORECASE)
_ENGINE = re.compile(r"engine|\bcyl|flywheel|crank|motor", re.IGNORECASE)
_POWERS = {"inertia": 2, "stiffness": 2, "damping": 2, "flexibility": -2}  # of the ratio of speeds


def as_built(table: Table, chain: Chain) -> None:
    """Gives each its speed ratio, and turns referred values into those at its own speed."""
    ratios = _mass_ratios(table, chain)
    parts = [(mass, ratios[str(mass.values["id"].value)]) for mass in chain.masses]
    parts += [(spring, _spring_ratio(table, spring, ratios)) for spring in chain.springs]
    reference = _reference(table, ratios)
    for item, ratio in parts:
        place = item.values.pop("speed_ratio", None) or next(iter(item.values.values()))
        if ratio != 1:
            item.values["speed_ratio"] = with_value(place, f"{ratio:.15g}")
        for key in _POWERS.keys() & item.values.keys() if reference and reference != ratio else ():
            item.values[key] = _scaled(table, item.values[key], ((reference or 1) / ratio) ** _POWERS[key])


def _scaled(table: Table, node: Node, factor: float) -> Node:
    try:
        number, unit = split_number(str(node.value), node.decimal_mark)
    except InputError as error:
        raise InputError(table.about_node(node, str(error))) from None
    return with_value(node, f"{number * factor:.15g} {unit}".strip())


def _own_ratio(table: Table, item: Item) -> float | None:
    node = item.values.get("speed_ratio")
    if node is None or table.options.speed_ratios:
        return None
    try:
        ratio = parse_number(str(node.value), node.decimal_mark)
    except InputError as error:
        raise InputError(table.about_node(node, str(error))) from None
    if not 1e-4 <= ratio <= 1e4:
        table.refuse(item, "speed_ratio", "this is no ratio of speeds; give its own speed ÷ the propeller's")
    return ratio


def _mass_ratios(table: Table, chain: Chain) -> dict[str, float]:
    """A ratio holds from its mass down to the next one that has one."""
    given, names = table.options.speed_ratios, [str(mass.values["id"].value) for mass in chain.masses]
    for name, ratio in given.items():
        if name not in names or not 1e-4 <= ratio <= 1e4:
            message = f"{quoted(name)} is no mass of the table; {suggestion(name, names)}"
            raise InputError(
                table.about_option(
                    "speed_ratios",
                    message if name not in names else f"{ratio:g} is no ratio of speeds; correct it",
                )
            )
    if given and names[0] not in given:
        raise InputError(
            table.about_option("speed_ratios", f"the first mass has none; add {quoted(names[0])}")
        )
    ratios, ratio, carried = {}, 1.0, []
    for name, mass in zip(names, chain.masses, strict=True):
        own = given.get(name) or _own_ratio(table, mass)
        ratios[name] = ratio = own or ratio
        carried += [mass] * (own is None)
    column = table.column("speed_ratio")
    if column is None:
        return ratios
    if given:
        table.notes.append(f"`speed_ratios` takes the place of {table.titled(column)}.")
    elif _counts_from_engine(ratios):
        message = (
            f"{table.titled(column)} was read as own speed ÷ propeller speed, but seems to count from the "
            "engine's; give `speed_ratios`"
        )
        table.doubt(table.about_column(column, message))
    elif carried and set(ratios.values()) != {1}:
        message = (
            f"{table.titled(column)} is only partly filled, and a blank was read as the ratio above it, or "
            "1; fill it in"
        )
        table.doubt(table.about_column(column, message, carried[0].row))
    return ratios


def _counts_from_engine(ratios: dict[str, float]) -> bool:
    """Makers give the engine 1, and what lies behind a 4:1 gear either 0.25 or 4."""
    propellers = {ratio for name, ratio in ratios.items() if _PROPELLER.search(name)}
    engines = {ratio for name, ratio in ratios.items() if _ENGINE.search(name)}
    if min(ratios.values()) < 1 and max(ratios.values()) == 1:
        return True
    return 1 not in propellers and (bool(propellers) or (engines == {1} and max(ratios.values()) > 1))


def _spring_ratio(table: Table, spring: Item, ratios: dict[str, float]) -> float:
    if own := _own_ratio(table, spring):
        return own
    first, second = (
        ratios.get(str(spring.values[end].value), 1.0) if end in spring.values else 1.0
        for end in ("from", "to")
    )
    is_rigid = (
        "flexibility" in spring.values
        and table.amount(spring.values["flexibility"], "torsional_flexibility") == 0
    )
    if (
        first != second
        and not is_rigid
        and choice_spelling(table.options.referred_to or "own_speed") == "own_speed"
    ):
        node = spring.values.get("stiffness") or spring.values["flexibility"]
        message = (
            f"this spring joins two speeds, and was read as turning at the ratio {first:g}; give its row a "
            "speed ratio"
        )
        table.doubt(table.about_node(node, message))
    return first


def _reference(table: Table, ratios: dict[str, float]) -> float | None:
    """The speed ratio that the values are referred to; None if they are as built."""
    name = table.options.referred_to
    if name is None:
        doubt_referred(table, is_geared=set(ratios.values()) != {1})
        return None
    named = {"own_speed": None, "propeller": 1.0, "engine": max(ratios.values())}
    word = choice_spelling(name).removesuffix("_speed").replace("own", "own_speed")
    if name not in ratios and word not in named:
        message = f"{quoted(name)} is neither a mass nor a choice; {suggestion(name, [*named, *ratios])}"
        raise InputError(table.about_option("referred_to", message))
    if word == "engine" and not table.options.speed_ratios and not table.has("speed_ratio"):
        example = f"`speed_ratios: {{{next(iter(ratios))}: …}}`, with engine speed ÷ propeller speed"
        raise InputError(table.about_option("referred_to", f"the engine's speed is not known; add {example}"))
    if word == "engine" and name not in ratios and len(set(ratios.values()) - {min(ratios.values())}) > 1:
        message = "the fastest mass was taken for the engine; name one of the engine's masses here instead"
        table.doubt(table.about_option("referred_to", message))
    reference = ratios[name] if name in ratios else named[word]
    if reference:
        table.notes.append(
            f"The values are referred to {reference:g} times the propeller's speed, and were turned into "
            "those as built."
        )
    return reference


def doubt_referred(table: Table, is_geared: bool) -> None:
    if said := says_referred(table):
        remedy = "say with `referred_to` of `torsion.table` to which speed, or `own_speed` for none"
        if is_geared and (
            (table.has("inertia") and table.has("stiffness", "flexibility")) or "cell" not in said[1]
        ):
            message = f"{quoted(said[0])} ({said[1]}): referred values would be referred twice; {remedy}"
            raise InputError(table.about_option("referred_to", message))
        message = f"{quoted(said[0])} ({said[1]}): the values were read as built; {remedy}"
        table.doubt(table.about_option("referred_to", message))

"""A maker's mass-elastic sheet: masses in the order of the rows, with a spring between each and the next."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from shaftwise.engine.errors import InputError
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.tables.grids import number_in
from shaftwise.engine.reading.tables.naming.headings import NEIGHBOUR
from shaftwise.engine.reading.tables.table import Item, Table, with_value
from shaftwise.engine.reading.tables.values import RIGID

_STIFFNESS = ("stiffness", "flexibility")
_OF_MASS = {"inertia": "inertia", "absolute_damping": "damping"}
_OF_BOTH = ("id", "number", "speed_ratio", "damping")


@dataclass
class Chain:
    masses: list[Item]
    springs: list[Item]


def chain_of(table: Table, items: list[Item]) -> Chain:
    for keys in (("inertia",), _STIFFNESS):
        if not table.has(*keys):
            message = f"the table has no column for {' or '.join(keys)}; name it in `columns`"
            raise InputError(table.about_option("columns", message))
    for item in items:
        _drop_repeated_cells(table, item)
    _drop_closing_zeros(items)
    rows = [item for item in items if "inertia" in item.values or _is_spring(item)]
    for item in items:
        if "inertia" not in item.values and not _is_spring(item) and item.values.keys() - {"speed_ratio"}:
            table.refuse(
                item, "inertia", "this row has neither an inertia nor a stiffness; fill one in, or delete it"
            )
    masses = {id(item): _mass(table, item) for item in rows if "inertia" in item.values}
    if not masses:
        table.refuse(items[0], "inertia", "no row has an inertia; fill them in")
    numbered = _name_masses(table, list(masses.values()))
    if table.has("from", "to"):
        springs = [_spring(table, item) for item in rows if _is_spring(item)]
        for spring in springs:
            _resolve_ends(spring, numbered, {str(mass.values["id"].value) for mass in masses.values()})
    else:
        springs = []
        for before, item, after in _links(table, rows):
            ends = {"from": masses[id(before)].values["id"], "to": masses[id(after)].values["id"]}
            springs.append(Item(item.row, ends | _spring(table, item).values))
    names = Counter(spring.values["id"].value for spring in springs if "id" in spring.values)
    for spring in springs:
        if "id" in spring.values and names[spring.values["id"].value] > 1:
            del spring.values["id"]
    return Chain(list(masses.values()), springs)


def _is_spring(item: Item) -> bool:
    return any(key in item.values for key in _STIFFNESS)


def _drop_repeated_cells(table: Table, item: Item) -> None:
    for column in item.row.merged:
        if column < len(table.headings) and table.headings[column].key != "speed_ratio":
            item.values.pop(table.headings[column].key, None)


def _drop_closing_zeros(items: list[Item]) -> None:
    """Some makers write 0 for the spring that the first or the last mass does not have."""
    if all(_is_spring(item) and "inertia" in item.values for item in items):
        for item in (items[-1], items[0]):
            if all(number_in(str(item.values[key].value)) == 0 for key in _STIFFNESS if key in item.values):
                for key in (*_STIFFNESS, "relative_damping", "loss_factor"):
                    item.values.pop(key, None)
                return


def _mass(table: Table, item: Item) -> Item:
    values = {key: node for key, node in item.values.items() if key in _OF_BOTH}
    if _is_spring(item) and (damping := values.pop("damping", None)) and number_in(str(damping.value)) != 0:
        remedy = "give its column to absolute_damping or relative_damping in `columns`"
        table.refuse(item, "damping", f"this damping may be the mass's or the spring's; {remedy}")
    values |= {key: item.values[own] for own, key in _OF_MASS.items() if own in item.values}
    for key, node in () if _is_spring(item) else item.values.items():
        if key not in (*_OF_BOTH, *_OF_MASS, "from", "to") and number_in(str(node.value)) != 0:
            table.refuse(
                item, key, "this belongs to a spring, and this row has none; move it, or add the stiffness"
            )
    return Item(item.row, values)


def _spring(table: Table, item: Item) -> Item:
    is_alone = "inertia" not in item.values
    if is_alone and number_in(str(item.values.get("absolute_damping", Node("0", "", 0)).value)) != 0:
        table.refuse(item, "absolute_damping", "this belongs to a mass, and this row has none; move it")
    others = (*_OF_MASS, "number", *(() if is_alone else ("id", "damping")))
    values = {key.removeprefix("relative_"): node for key, node in item.values.items() if key not in others}
    for key in _STIFFNESS:
        word = str(values[key].value).casefold() if key in values else ""
        if word == "rigid" or (key == "stiffness" and RIGID.fullmatch(word)):
            values["flexibility"] = with_value(values.pop(key), "0")
    if all(key in values for key in _STIFFNESS):
        product = table.amount(values["stiffness"], "torsional_stiffness") * table.amount(
            values["flexibility"], "torsional_flexibility"
        )
        if abs(product - 1) > 0.01:
            table.refuse(
                item, "flexibility", "this is not the inverse of the stiffness; correct one, or its unit"
            )
        del values["flexibility"]
    return Item(item.row, values)


def _name_masses(table: Table, masses: list[Item]) -> dict[str, Node]:
    """Gives each an id: its name, after its number if others have that name. Returns them by number."""
    names = Counter(mass.values["id"].value for mass in masses if "id" in mass.values)
    numbered = {}
    for count, mass in enumerate(masses, 1):
        number = mass.values.pop("number", None) or mass.values["inertia"]._replace(value=str(count))
        name = mass.values.pop("id", number)
        if names[name.value] > 1:
            name = name._replace(value=f"{number.value} {name.value}")
        others = dict(mass.values)
        mass.values.clear()
        mass.values.update({"id": name, **others})
        numbered[str(number.value)] = name
    return numbered


def _resolve_ends(spring: Item, numbered: dict[str, Node], names: set[str]) -> None:
    for end in ("from", "to"):
        node = spring.values.get(end)
        if node and node.value not in names and str(node.value) in numbered:
            spring.values[end] = node._replace(value=numbered[str(node.value)].value)


def name_numbered_ends(table: Table, masses: Node, springs: Node) -> None:
    """Springs in a table of their own may give the numbers in the first column of the masses' `table`."""
    column, names = table.region.filled_columns[0], table.column("id")
    numbers = table.cells(column)
    if names is None or table.headings[column].steps or len(set(numbers)) != len(table.rows):
        return
    numbered = {row.cell(column): masses._replace(value=str(row.cell(names))) for row in table.rows}
    for spring in springs.value if isinstance(springs.value, list) else ():
        if isinstance(spring.value, dict):
            _resolve_ends(Item(table.header_row, spring.value), numbered, set(table.cells(names)))


def _links(table: Table, rows: list[Item]) -> list[tuple[Item, Item, Item]]:
    """Each spring's row, between the rows of its masses. A blank at one end shows the side."""
    key = next(key for key in _STIFFNESS if table.has(key))
    said = NEIGHBOUR.search(table.headings[table.column(key) or 0].text)
    is_to_previous = (
        said[1].lower().startswith("pre") if said else _is_spring(rows[-1]) and not _is_spring(rows[0])
    )
    steps: list[tuple[bool, Item]] = []  # whether it is a mass, and its row
    for item in rows:
        own = [(True, item)] * ("inertia" in item.values) + [(False, item)] * _is_spring(item)
        steps += own[::-1] if is_to_previous else own
    for is_mass, item in (steps[-1], steps[0]):
        if not is_mass:
            remedy = (
                "add the mass that it leads to as a row, or clear it and give that spring under `springs`"
            )
            table.refuse(item, key, f"this spring has a mass on one side only; {remedy}")
    for (was_mass, before), (is_mass, item) in pairwise(steps):
        if was_mass and is_mass:
            remedy = "fill it in, write `rigid`, or give a branched system columns From and To"
            table.refuse(
                item if is_to_previous else before,
                key,
                f"no spring joins two neighbouring masses here; {remedy}",
            )
        if not was_mass and not is_mass:
            table.refuse(
                item,
                "inertia",
                "no mass stands between two springs here; add one, with an inertia of 0 if need be",
            )
    if any("inertia" in item.values for is_mass, item in steps if not is_mass):
        table.notes.append(
            f"Each row's spring joins its mass to the {'previous' if is_to_previous else 'next'} one."
        )
    return [(steps[at - 1][1], steps[at][1], steps[at + 1][1]) for at in range(1, len(steps), 2)]

"""Shares the segments of one table out among the shafts that its columns name."""

from itertools import groupby
from typing import NamedTuple

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.tables.naming.headings import spelling
from shaftwise.engine.reading.tables.naming.vocabulary import SHAFT_COLUMNS
from shaftwise.engine.reading.tables.table import Item, Table, listed


class TabledShaft(NamedTuple):
    """`first` is the index of its first segment among all those of the table."""

    name: Node | None
    keys: dict[str, Node]
    items: list[Item]
    first: int

    def segments(self, table: Table) -> Node:
        own = ("shaft", *SHAFT_COLUMNS)
        rows = [Item(row, {k: v for k, v in values.items() if k not in own}) for row, values in self.items]
        return listed(table, rows)


def carry_names_down(items: list[Item]) -> None:
    """A shaft's name, or a material where no shaft is named, holds until the next one."""
    key = "shaft" if any("shaft" in item.values for item in items) else "material"
    name = None
    for item in items:
        name = item.values.get(key, name)
        item.values.update({key: name} if name else {})


def _spelt(item: Item, key: str) -> str:
    return spelling(str(item.values[key].value)) if key in item.values else ""


def whole_table(items: list[Item]) -> TabledShaft:
    return TabledShaft(None, {}, items, 0)


def tabled_shafts(table: Table, items: list[Item]) -> list[TabledShaft]:
    """A shaft for each run of rows with one name or, if there are no names, with one material and role."""
    parting = ("shaft",) if table.has("shaft") else ("material", "role")
    shafts, first = [], 0
    for _, run in groupby(items, lambda item: [_spelt(item, key) for key in parting]):
        own = list(run)
        if table.has("shaft") and "shaft" not in own[0].values:
            table.refuse(own[0], "shaft", "this segment belongs to no shaft; name it")
        keys: dict[str, Node] = {}
        for key in SHAFT_COLUMNS:
            given = [item for item in own if key in item.values]
            if odd := [item for item in given if _spelt(item, key) != _spelt(given[0], key)]:
                table.refuse(
                    odd[0], key, f"a shaft has one {key}; give the segments of each a shaft name of their own"
                )
            keys |= {key: given[0].values[key]} if given else {}
        shafts.append(TabledShaft(own[0].values.get("shaft"), keys, own, first))
        first += len(own)
    return shafts


def _as_listed(key: str, node: Node, materials: list[str]) -> Node:
    """`Forged steel` is the material `forged-steel`."""
    names = [name for name in materials if key == "material" and spelling(name) == spelling(str(node.value))]
    return node._replace(value=names[0]) if len(names) == 1 else node


def shaft_nodes(table: Table, items: list[Item], materials: list[str]) -> list[Node]:
    nodes = []
    for number, shaft in enumerate(tabled_shafts(table, items), 1):
        segments = shaft.segments(table)
        line = table.region.line(shaft.items[0].row)
        name = shaft.name or Node(f"shaft-{number}", segments.file, line, True)
        keys = {key: _as_listed(key, node, materials) for key, node in shaft.keys.items()}
        nodes.append(Node({"id": name, **keys, "segments": segments}, segments.file, line))
    return nodes


def chosen_shaft(table: Table, shafts: list[TabledShaft], name: str) -> TabledShaft:
    """`propeller-shaft` is also `Propeller shaft` and `Propeller`."""
    names = [str(shaft.name.value) if shaft.name else "" for shaft in shafts]
    for spelt in (spelling, lambda text: spelling(text).replace("shaft", "")):
        found = [shaft for shaft, own in zip(shafts, names, strict=True) if spelt(own) == spelt(name)]
        if len(found) > 1:
            table.refuse(
                found[1].items[0], "shaft", "the rows of this shaft do not stand together; correct it"
            )
        if found:
            return found[0]
    message = (
        f"no row is of the shaft {quoted(name)}; {suggestion(name, names)} (name it with `shaft`, beside "
        "`file`)"
    )
    raise InputError(table.about_column(table.column("shaft") or 0, message))


def doubt_several(table: Table, items: list[Item]) -> None:
    """For a table that is read as one shaft."""
    if odd := [item for item in items if _spelt(item, "shaft") != _spelt(items[0], "shaft")]:
        message = (
            "the table names several shafts, and was read as one; name it under `shafts`, or for each shaft"
        )
        table.doubt(
            table.about_cell(odd[0].row, table.column("shaft") or 0, f"{message}, or `ignore` the column")
        )


def shaft_keys(
    table: Table, shaft: TabledShaft, typed: dict[str, Node], materials: list[str]
) -> dict[str, Node]:
    """What the table says of a shaft that the project file leaves open. A difference is a doubt."""
    keys = {}
    for key in SHAFT_COLUMNS:
        given = {_spelt(item, key): item.values[key] for item in shaft.items if key in item.values}
        own = typed.get(key)
        if own is None and len(given) == 1:
            keys[key] = node = _as_listed(key, next(iter(given.values())), materials)
            if key == "material" and node.value not in materials:
                message = f"{quoted(node.value)} was not read, as it is not among `materials`; add it there"
                table.doubt(table.about_node(keys.pop(key), message))
        elif odd := [
            node for spelt, node in given.items() if own is None or spelt != spelling(str(own.value))
        ]:
            kept = f"the shaft's {key} is {quoted(own.value)}" if own else f"a shaft has one {key}"
            remedy = (
                "correct one, or `ignore` the column"
                if len(given) == 1
                else "give each its own shaft, or name the table under `shafts`"
            )
            table.doubt(
                table.about_node(odd[-1], f"{quoted(odd[-1].value)} was not read, as {kept}; {remedy}")
            )
    return keys

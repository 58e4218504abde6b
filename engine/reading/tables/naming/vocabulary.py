"""The columns that a table may have beside the keys of its list, and the other names of those keys.

In a name, `{a|b}` stands for either word. The order of the words is free.
"""

import re
from itertools import product

from shaftwise.engine.model import Bearing, Mass, Segment, Shaft
from shaftwise.engine.schema import Schema, keyed_fields, position, quantity, text

_DIAMETER = "{diameter|dia|diam|ø|d|od}"
_BORE = "{bore|id|di|inner diameter|inside diameter|inner dia}"
_START, _END = "{left|start|from|begin|1}", "{right|end|to|2}"
_CUMULATIVE = "{cumulative|cumulated|cumul|cum|accumulated|acc|running|progressive}"
_PLACE = "{x|position|pos|distance|location|station}"
_POSITIONS = (
    "{distance|dist}",
    "station",
    "{axial|longitudinal} {position|distance}",
    "x coordinate",
    "frame",
    "fr",
    "{frame|fr} {no|nr|number}",
)
_INERTIAS = (
    "{polar|mass|polar mass} moment {of |}inertia",
    "{moment|mass|polar|rotary} inertia",
    "moi",
    "θ",
    "jp",
    "ip",
)
DESCRIPTIONS = "{benennung|bezeichnung|omschrijving|désignation|descripción|descrizione|beskrivelse}"
#: Words that may stand before any column's name.
_OWNERS = {Segment: ("segment", "section", "element", "shaft"), Bearing: ("bearing", "support")}
#: The keys of a shaft that a column of its segments can give.
SHAFT_COLUMNS = ("material", "role", "sea_water_protection")


def spelt_out(pattern: str) -> list[str]:
    pieces = re.split(r"\{(.*?)\}", pattern)
    choices = [piece.split("|") if index % 2 else [piece] for index, piece in enumerate(pieces)]
    return ["".join(words) for words in product(*choices)]


def _column(schema: Schema, *names: str, narrows: str = "", gives: tuple[str, float] | None = None) -> Schema:
    """A column that is no key. `narrows` lists the columns whose name may stand above or beside its own.

    `gives` is a key, and the factor that turns this column into it.
    """
    extras = {"x-worked": True, "x-columns": [], "x-other-columns": names, "x-narrows": narrows.split()}
    return schema | extras | ({"x-gives": gives} if gives else {})


def _length(description: str) -> Schema:
    return quantity("length", description)


_SEGMENT_COLUMNS = {
    "from": _column(
        position("Where the segment starts."), "{start|begin|x1}", f"{_PLACE} {{left|aft}}", narrows="station"
    ),
    "to": _column(
        position("Where the segment ends."), "{end|x2}", f"{_PLACE} {{right|fwd|forward}}", narrows="station"
    ),
    "station": _column(position("The position of each step."), "{x|position|pos|location}", *_POSITIONS),
    "cumulative": _column(
        position("The length up to the end of the segment."),
        _CUMULATIVE,
        "{σ|sum} {l|length|lengths}",
        "running {total|sum}",
        narrows="length station",
    ),
    "outline": _column(position("Points of the outline, which runs straight from each to the next.")),
    "aft_diameter": _column(
        _length("Outside, whichever way the rows run."), f"aft {{end |}}{_DIAMETER}", narrows="diameter"
    ),
    "forward_diameter": _column(
        _length("Outside, whichever way the rows run."),
        f"{{fwd|forward|fore}} {{end |}}{_DIAMETER}",
        narrows="diameter",
    ),
    "end_bore": _column(_length("It must equal `bore`."), f"{_BORE} {{right|end|to|2|d2|fwd|forward}}"),
    "radius": _column(
        _length("Half of `diameter`."), "{outer|outside} radius", "{r|ro}", gives=("diameter", 2)
    ),
    "inner_radius": _column(_length("Half of `bore`."), "{inside|bore} radius", "ri", gives=("bore", 2)),
    "wall": _column(_length("In place of `bore`."), "wall thickness"),
    "shaft": _column(text("The shaft that the segment belongs to."), "shaft {name|id}"),
}
_SEGMENT_NAMES = {
    "diameter": (f"{{outer |outside |}}{_DIAMETER} {_START}", f"{_DIAMETER} {{outer|outside|out|ext}}"),
    "end_diameter": (f"{{outer |outside |}}{_DIAMETER} {_END}",),
    "bore": (f"{_BORE} {{left|start|from|1|d1|aft}}", "{diameter|dia|ø|d} {inner|inside|int}"),
}
_BEARING_NAMES = {"offset": ("vertical offset",), "stiffness": ("vertical stiffness",), "length": ("width",)}
_FROM_FRAME = _column(
    quantity("length", "Added to the position of a frame.", "any"),
    "{distance|x|offset} from frame",
    "frame offset",
)
_SYMBOLS = {"stiffness": ("c", "k", "ct", "kt"), "flexibility": ("e", "f"), "offset": ("y", "z", "δ")}


def _weight_moments(key: str) -> dict[str, Schema]:
    return {
        "gd2": _column(
            quantity("inertia", f"Weight × diameter of gyration², four times `{key}`."),
            "{pd2|wd2|md2|schwungmoment}",
            "flywheel {effect|moment}",
            narrows=key,
            gives=(key, 0.25),
        ),
        "wr2": _column(
            quantity("inertia", f"Weight × radius of gyration², equal to `{key}`."),
            "{wk2|mr2|mk2}",
            narrows=key,
            gives=(key, 1),
        ),
    }


def _chain_columns(masses: Schema, springs: Schema) -> dict[str, Schema]:
    """A mass and a spring share a row, so each kind of damping needs a name of its own."""
    own = {"x-columns": ["name", "mass name"]}
    names = (
        "{description|designation|component|item|element|part}",
        "mass description",
        DESCRIPTIONS,
    )
    return {
        **springs,
        **masses,
        "id": masses["id"] | own | {"x-other-columns": names},
        "number": _column(
            text("The number of the mass, which names it if nothing else does."),
            "{no|nr|n°|index|pos|mass|node|station}",
            "{mass|node|station|item|element} {no|nr|number}",
        ),
        "damping": springs["damping"]
        | {"x-columns": [], "description": "Where masses and springs alternate."},
        "absolute_damping": _column(masses["damping"], "{abs|mass|external} damping", narrows="damping"),
        "relative_damping": _column(springs["damping"], "{rel|shaft|internal} damping", narrows="damping"),
    }


def table_item(schema: Schema) -> Schema:
    """The schema of a row of the table that stands for this list, or for this chain of masses and springs."""
    if "x-chain" in schema:
        masses, springs = (
            schema["properties"][name]["items"]["properties"] for name in ("masses", "springs")
        )
        item: Schema = {
            "properties": _chain_columns(masses, springs),
            "required": ["inertia"],
            "x-chain": True,
        }
    else:
        item = schema["items"]
    model, columns = item.get("x-model"), dict(item.get("properties", {}))
    names: dict[str, tuple[str, ...]] = {"inertia": _INERTIAS, "polar_inertia": _INERTIAS[:1]}
    if model is Shaft:
        return table_item(columns["segments"])
    if model is Segment:
        of_shaft = {name: _column(keyed_fields(Shaft)[name].metadata["schema"]) for name in SHAFT_COLUMNS}
        columns |= {name: each for name, each in (_SEGMENT_COLUMNS | of_shaft).items() if name not in columns}
        for name in ("bore", "end_diameter"):
            columns[name] = columns[name] | {"x-narrows": ["diameter"]}
        names |= _SEGMENT_NAMES
    elif "x-on-line" in columns.get("at", {}):
        columns.setdefault("from_frame", _FROM_FRAME)
        names |= {"at": _POSITIONS + (("{lcg|cog|cg}",) if model is Mass else ())}
        names |= _BEARING_NAMES if model is Bearing else {}
    if "flexibility" in columns:
        names["stiffness"] = ("{shaft|spring|dynamic} stiffness", "spring {constant|rate}", "{c|ct|kt}")
        names["flexibility"] = ("shaft flexibility", "elasticity", "e")
    if "x-chain" in item:
        names["speed_ratio"] = ("gear ratio",)
    for key in ("inertia", "polar_inertia"):
        if columns.get(key, {}).get("x-dimension") == "inertia":
            columns = columns | _weight_moments(key)
    for name in columns.keys() & {*names, *_SYMBOLS}:
        columns[name] = columns[name] | {
            "x-other-columns": names.get(name, ()),
            "x-symbols": _SYMBOLS.get(name, ()),
        }
    return item | {"properties": columns, "x-owners": _OWNERS.get(model, ()) if model else ()}


def needed_numbers(item: Schema) -> list[set[str]]:
    """The columns of numbers that a table of such items cannot be without. One of each set is enough."""
    columns = item["properties"]
    if item.get("x-model") is Segment:
        lengths = {"length", "from", "to", "station", "cumulative", "outline"}
        return [lengths, {"diameter", "aft_diameter", "layup.angles"}]
    names = {*item.get("required", ()), "at", "inertia"}
    needed = [{name} for name in names if columns.get(name, {}).get("type") == "number"]
    needed += [{"mass", "weight"}] * (item.get("x-model") is Mass)
    return needed + [{"stiffness", "flexibility"}] * ("flexibility" in columns)


def is_complete(item: Schema, keys: set[str]) -> bool:
    """Whether columns for these keys are enough to be a table of such items."""
    has_numbers = all(keys & either for either in needed_numbers(item))
    return len(keys) >= 2 and has_numbers and keys.issuperset(item.get("required", ()))

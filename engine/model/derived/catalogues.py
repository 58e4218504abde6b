"""Named shaft alloys, and metric bolts by size and class. The figures are in the YAML files beside this."""

import math
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from shaftwise.engine.units import to_si

THREAD = r"^[Mm] ?([1-9]\d{0,2})(?: ?[xX×] ?(\d(?:\.\d\d?)?))?$"
#: The stress area is that of a circle this many pitches smaller than the thread.
_PITCHES_OFF = 0.9382


class Entry(NamedTuple):
    """What the `keys` of a group stand for: by key, a value in SI and its source."""

    keys: tuple[str, ...]
    values: dict[str, tuple[float | str, str]]


@cache
def catalogue(name: str) -> dict[str, Any]:
    text = Path(__file__).with_name(f"{name}.yaml").read_text("utf-8")
    content: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return content


def _value(written: float | str) -> float | str:
    match = re.fullmatch(r"([\d.]+) (\S+)", written) if isinstance(written, str) else None
    return to_si(float(match[1]), match[2]) if match else written


def alloy_entry(name: str) -> Entry:
    alloys = catalogue("alloys")
    values = {
        key: (_value(written), alloys["sources"][source])
        for source, figures in alloys["alloys"].get(name, {}).items()
        for key, written in figures.items()
    }
    return Entry(("alloy",), values)


def thread_of(size: str | None) -> tuple[float, float | None] | None:
    """The nominal diameter and the pitch of `M20` or `M20x1.5`, in metres; the pitch may be unknown."""
    match = re.match(THREAD, size or "")
    if match is None:
        return None
    pitch = float(match[2]) if match[2] else catalogue("bolts")["coarse_pitches"].get(int(match[1]))
    return int(match[1]) / 1e3, pitch / 1e3 if pitch else None


def bolt_entries(size: str | None, class_: str | None, diameter: float | None) -> Iterator[Entry]:
    nominal, pitch = thread_of(size) or (None, None)
    if nominal:
        yield Entry(("size",), {"diameter": (nominal, f"The nominal diameter of {size}")})
    # A bolt of unknown size has the first row of its class, which is the weakest.
    millimetres = (nominal or diameter or 0.0) * 1e3
    rows = catalogue("bolts")["classes"].get(class_, ()) if class_ else ()
    row = next((row for row in rows if millimetres <= row.get("up_to", math.inf) + 1e-6), None)
    if row is None:
        return
    source = catalogue("bolts")["sources"][row["source"]]
    yield Entry(("class",), {"tensile_strength": (_value(row["tensile_strength"]), source)})
    if nominal and pitch and nominal > _PITCHES_OFF * pitch:
        load = math.pi / 4 * (nominal - _PITCHES_OFF * pitch) ** 2 * float(_value(row["proof_stress"]))
        yield Entry(("size", "class"), {"proof_load": (load, f"Stress area × proof stress. {source}")})

"""What a calculation shows, as plain data. The terminal, the dossier and the workbook each draw it.

Numbers are given in SI and shown in the `unit` of their column or axis. All text is shown literally.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from shaftwise.engine.units import from_si, pretty_unit

Cell = float | int | str | bool | None


@dataclass(frozen=True)
class Column:
    """A table column or a chart axis. Without `decimals`, about five significant digits are shown."""

    title: str
    unit: str = ""
    decimals: int | None = None

    @property
    def heading(self) -> str:
        return f"{self.title} [{pretty_unit(self.unit)}]" if self.unit else self.title

    def convert(self, value: float) -> float:
        return from_si(value, self.unit) if self.unit else value

    def text(self, cell: "Cell | Amount") -> str:
        if isinstance(cell, Amount):
            shown = Column("", cell.unit, cell.decimals).text(cell.value)
            return shown if cell.value is None else f"{shown} {pretty_unit(cell.unit)}".rstrip()
        if cell is None:
            return "–"
        if isinstance(cell, bool):
            return "yes" if cell else "no"
        if isinstance(cell, str):
            return cell
        value = self.convert(cell)
        if self.decimals is not None:
            return f"{value:z.{self.decimals}f}"
        return f"{value:z.0f}" if 1e4 <= abs(value) < 1e9 else f"{value:z.5g}"


@dataclass(frozen=True)
class Amount:
    """A cell with a unit of its own, for a table that lists unlike quantities."""

    value: float | None
    unit: str = ""
    decimals: int | None = None


@dataclass(frozen=True)
class Table:
    """`only_in` keeps a long table off the terminal (`documents`), or out of the dossier too (`workbook`)."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell | Amount]]
    note: str = ""
    only_in: Literal["documents", "workbook"] | None = None


@dataclass(frozen=True)
class Series:
    """A `limit` is drawn heavy and dashed, a `guide` thin. A NaN leaves a gap; no label, no legend entry."""

    label: str
    x: Sequence[float]
    y: Sequence[float]
    style: Literal["line", "points", "line_and_points", "limit", "guide"] = "line"


@dataclass(frozen=True)
class Mark:
    """A labelled vertical line at `start` or, with an `end`, a shaded band."""

    label: str
    start: float
    end: float | None = None


@dataclass(frozen=True)
class Field:
    """A quantity over a chart's plane, drawn as shaded bands. `values` has a row for each `y`."""

    quantity: Column
    x: Sequence[float]
    y: Sequence[float]
    values: Sequence[Sequence[float]]


@dataclass(frozen=True)
class Chart:
    """`along_line` says that x is the position on the line, so that the bearings are marked on it.

    If it runs over the whole line, `under_outline` has the dossier draw the line above it.
    """

    title: str
    x: Column
    y: Column
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    along_line: bool = False
    y_range: tuple[float, float] | None = None
    x_labels: Sequence[str] = ()  # names for x = 0, 1, 2, …
    note: str = ""
    field: Field | None = None
    under_outline: bool = False


@dataclass(frozen=True)
class OpenFlange:
    """`gap` is positive when wider at the top, and `sag` when the aft flange is the higher."""

    name: str
    gap: float | None
    sag: float


@dataclass(frozen=True)
class OpenFlanges:
    """A sketch of each. Only the dossier and the workbench draw it, so give its numbers in a table too."""

    title: str
    flanges: Sequence[OpenFlange]
    length: Column
    note: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: str
    warning: bool = False


@dataclass(frozen=True)
class Instructions:
    """Numbered steps."""

    title: str
    steps: Sequence[str]


Block = Paragraph | Table | Chart | Instructions | OpenFlanges


@dataclass(frozen=True)
class Section:
    """One chapter. `methods` (how it is calculated, signs, limits of validity) go to the methods chapter."""

    title: str
    blocks: Sequence[Block]
    methods: Sequence[str] = ()
    own_page: bool = False


def in_words(items: Iterable[str], most: int | None = None, *, link: str = "and") -> str:
    """Each item once, as in "a, b and c", or "a, b and 4 more"."""
    every = list(dict.fromkeys(items))
    if most is not None and len(every) > most:
        every[most:] = [f"{len(every) - most} more"]
    *first, last = every
    return f"{', '.join(first)} {link} {last}" if first else last

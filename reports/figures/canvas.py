"""What the line drawings are made of: paths and lettering, in millimetres on the page with y downward."""

from functools import cache
from typing import NamedTuple

import jinja2

from shaftwise.reports.typeface import MM_PER_POINT, TEMPLATES, text_width

POINTS = 7.0

Point = tuple[float, float]


class Text(NamedTuple):
    """Centred on `x`, with its baseline at `y`; an `upright` one reads upward and ends at `y`."""

    text: str
    x: float
    y: float
    kind: str = "name"
    upright: bool = False

    @property
    def width(self) -> float:
        return text_width(self.text, POINTS)


class Canvas:
    """As wide as the page. `paths` hold SVG path data by what they show."""

    font_size = round(POINTS * MM_PER_POINT, 3)

    def __init__(self, top: float, bottom: float) -> None:
        self.paths: dict[str, list[str]] = {}
        self.texts: list[Text] = []
        self.top, self.bottom = top, bottom

    def line(self, kind: str, *points: Point, closed: bool = False) -> None:
        data = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
        self.paths.setdefault(kind, []).append(data + "Z" * closed)

    def box(self, kind: str, left: float, right: float, top: float, bottom: float) -> None:
        self.line(kind, (left, top), (right, top), (right, bottom), (left, bottom), closed=True)

    def svg(self, label: str) -> str:
        """An `<svg>` element to stand inside a page."""
        return _template().render(strip=self, bare=False, label=label)


@cache
def _template() -> jinja2.Template:
    loader = jinja2.FileSystemLoader(TEMPLATES)
    environment = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    return environment.get_template("drawing.svg")

"""A chart as compact SVG for a page. Its lettering stays text."""

from itertools import groupby

from markupsafe import escape

from shaftwise.engine import Project
from shaftwise.engine.presentation import Chart
from shaftwise.reports.figures.plotting import chart_picture
from shaftwise.reports.figures.shapes import LEFT, PLOT_HEIGHT, PLOT_WIDTH, POINTS, WIDTH, Lettering, Outline
from shaftwise.reports.typeface import FAMILY, MM_PER_POINT, printable


def chart_svg(chart: Chart, project: Project, name: str) -> str:
    """An `<svg>` element to stand inside a page, among others of another `name`."""
    picture, clip = chart_picture(chart, project, with_title=False), escape(f"{name}-plot")
    height = picture.above + PLOT_HEIGHT + picture.below
    parts = [
        f'<svg role="img" aria-label="{escape(printable(chart.title))}" width="{WIDTH:g}mm" '
        f'height="{height:.2f}mm" viewBox="{_points(0, -picture.above, WIDTH, height)}" fill="none" '
        f'font-family="{FAMILY}" font-size="{POINTS}" stroke-linejoin="round">'
        f'<defs><clipPath id="{clip}"><rect x="{_points(LEFT)}" y="0" width="{_points(PLOT_WIDTH)}" '
        f'height="{_points(PLOT_HEIGHT)}"/></clipPath></defs>'
    ]
    for is_clipped, outlines in groupby(picture.outlines, lambda outline: outline.is_clipped):
        paths = "".join(map(_path, outlines))
        parts.append(f'<g clip-path="url(#{clip})">{paths}</g>' if is_clipped else paths)
    parts += [_text(each) for each in picture.lettering if each.text]
    return "".join(parts) + "</svg>"


def _points(*millimetres: float) -> str:
    return " ".join(f"{round(value / MM_PER_POINT, 2):zg}" for value in millimetres)


def _path(outline: Outline) -> str:
    close = "Z" if outline.fill else ""
    course = "".join("M" + "L".join(_points(*point) for point in run) + close for run in outline.runs)
    paint = f' fill="{outline.fill}"' if outline.fill else ""
    if outline.colour:
        paint += f' stroke="{outline.colour}" stroke-width="{outline.weight:g}"'
    if outline.dashes:
        paint += f' stroke-dasharray="{" ".join(f"{dash * outline.weight:.3g}" for dash in outline.dashes)}"'
    return f'<path d="{course}"{paint}/>'


def _text(lettering: Lettering) -> str:
    x, y = _points(lettering.x), _points(lettering.y)
    place = f'transform="translate({x} {y}) rotate(-90)"' if lettering.is_upright else f'x="{x}" y="{y}"'
    look = f'text-anchor="{lettering.anchor}" fill="{lettering.colour}"'
    return f"<text {place} {look}>{escape(lettering.text)}</text>"

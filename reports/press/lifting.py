"""Takes the fonts and the formulas out of a page before WeasyPrint reads it.

They are three quarters of its text, and WeasyPrint's parsers of HTML, CSS and SVG go through each letter.
"""

import re
from base64 import b64decode
from typing import Any, NamedTuple

_FONT = re.compile(r'url\("data:font/\w+;base64,([A-Za-z0-9+/]+={0,2})"\)')
_FORMULA = re.compile(r'<svg class="math"[^<>]* viewBox="([^"]*)" (style="[^"]*")>((?:<[^<>]*/>)*)</svg>')
_PART = re.compile(
    r'<(?:path d="([-\d. MLQCZ]*)"|rect x="([-\d.]+)" y="([-\d.]+)" width="([\d.]+)" height="([\d.]+)")'
    r' fill="black" />'
)
_STEP = re.compile(r"([MLQCZ])([^MLQCZ]*)")
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


class Formula(NamedTuple):
    """Stands among WeasyPrint's images, and draws itself."""

    view: list[float]
    outlines: str

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[None, None, float]:
        return None, None, self.view[2] / self.view[3]

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        across, down = width / self.view[2], height / self.view[3]
        stream.transform(a=across, d=down, e=-self.view[0] * across, f=-self.view[1] * down)
        stream.stream.append("0 0 0 rg")
        for course, *rectangle in _PART.findall(self.outlines):
            if instructions := _instructions(course) if not rectangle[0] else f"{' '.join(rectangle)} re":
                stream.stream.append(f"{instructions} f")


class Lifted(NamedTuple):
    """`fonts` and `formulas` are by the addresses that stand for them in `html`."""

    html: str
    fonts: dict[str, bytes]
    formulas: dict[str, Formula]


def lifted(html: str) -> Lifted:
    fonts: dict[str, bytes] = {}
    formulas: dict[str, Formula] = {}

    def font(found: re.Match[str]) -> str:
        if len(found[1]) % 4:
            return found[0]
        fonts[address := f"font:{len(fonts)}"] = b64decode(found[1])
        return f'url("{address}")'

    def formula(found: re.Match[str]) -> str:
        if _PART.sub("", found[3]):
            return found[0]
        formulas[address := f"formula:{len(formulas)}"] = Formula(
            list(map(float, found[1].split())), found[3]
        )
        return f'<img class="math" src="{address}" {found[2]}>'

    head, end, body = html.partition("</head>")
    return Lifted(_FONT.sub(font, head) + end + _FORMULA.sub(formula, body), fonts, formulas)


def _instructions(course: str) -> str:
    """An SVG path for PDF, which has no quadratic curves: a cubic's handles are two thirds as long."""
    steps, last = [], ["0", "0"]
    for command, text in _STEP.findall(course):
        numbers = text.split()
        if command == "Q":
            x0, y0, x, y, x1, y1 = map(float, (*last, *numbers))
            first, second = (
                f"{(x0 + 2 * x) / 3:.2f} {(y0 + 2 * y) / 3:.2f}",
                f"{(x1 + 2 * x) / 3:.2f} {(y1 + 2 * y) / 3:.2f}",
            )
            steps.append(f"{first} {second} {numbers[2]} {numbers[3]} c")
        else:
            steps.append(" ".join([*numbers, _OPERATORS[command]]))
        last = numbers[-2:] or last
    return " ".join(steps)

"""Units as headers write them: in brackets or not, and with a power of ten before or after."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from shaftwise.engine.errors import InputError, quoted
from shaftwise.engine.reading.numbers import plain_text
from shaftwise.engine.units import GRAVITY, dimensions_of, find_unit, to_si

FRAME = "frame"
NAME_ENDS = re.compile(r" ?(?=[\[({])| in |[\s,/_]+")
_TIMES = r"[x×*·⋅] ?"
_RAISED = r"10 ?(?:\^|\*\*) ?(?:\([+-]?\d\d?\)|[+-]?\d\d?)|10[⁻⁺]?[⁰¹²³⁴-⁹]{1,2}"
_EXPONENT = r"(?:10|1(?:[.,]0+)?)?[eE][+-]?\d\d?"
_PLAIN = r"1/10{1,9}|0[.,]0{0,9}1|1(?: ?000){1,4}|10{0,9}"
_FACTOR = rf"(?P<factor>{_RAISED}|{_EXPONENT}|{_PLAIN})(?![\d.,])"
_LEADING = re.compile(rf"(?:1? ?{_TIMES})?{_FACTOR}[ *·⋅×]*(?P<unit>.*)", re.ASCII)
_TRAILING = re.compile(rf"(?P<unit>.+?) ?(?:{_TIMES}| (?={_RAISED})){_FACTOR}", re.ASCII)
_DIVIDED = re.compile(r"(?P<unit>.+)/(?P<factor>10{1,9})")
#: A power of ten that cannot be taken for a value.
SURE_FACTOR = re.compile(
    rf"(?:(?:(?<![a-z])x|[×*·⋅]) ?(?:{_RAISED}|{_EXPONENT}|10{{2,9}})|(?<![\d.,])(?:{_RAISED}))(?![\d.,])",
    re.ASCII,
)
_LONE_EXPONENT = re.compile(r"[eE][+-]\d\d?|10[eE][+-]?\d\d?")
_BRACKETS = re.compile(r"\[[^\]]*\]|\{[^}]*\}|\((?:[^()]|\([^()]*\))*\)")
_WEIGHT_AREA = re.compile(r"(.+?)[ *·⋅.-]*((?:mm|cm|m|in|ft)\^?[2²])", re.IGNORECASE)
_FRAMES = re.compile(r"fr(ames?)?\.?( ?(no|nr|number)\.?)?", re.IGNORECASE)


class ScaledUnit(NamedTuple):
    """`factor` is as written, and empty if there is none."""

    factor: str
    unit: str

    @property
    def exponent(self) -> int:
        factor = plain_text(unicodedata.normalize("NFKC", re.sub("^10(?=[⁻⁺⁰¹²³⁴-⁹])", "10^", self.factor)))
        power = re.search(r"[\^*eE] ?\(?([+-]?\d+)", factor)
        if power and re.match("10[eE]", factor):
            both = f"10^{int(power[1])} or, as a program reads it, 10^{int(power[1]) + 1}"
            raise InputError(f"{quoted(self.factor)} may mean {both}; write one of these")
        if power:
            return int(power[1])
        above, _, below = (factor or "1").replace(" ", "").replace(",", ".").partition("/")
        return round(math.log10(float(above) / float(below or 1)))


def bare_unit(text: str) -> str:
    """A unit without the brackets around it; a dash stands for none."""
    enclosed = re.fullmatch(r"[\[({](.*)[\])}][.:*]?", text)
    unit = (enclosed[1] if enclosed else text).strip().removeprefix("in ")
    return "" if unit in ("-", "—", "1") else unit


def inertia_of_weight_unit(unit: str) -> float | None:
    """One of a unit of GD² or WR², in kg·m². These are weights times areas, in units of mass or of force."""
    parts = _WEIGHT_AREA.fullmatch(unit)
    if not parts:
        return None
    area = to_si(1, parts[2], "area")
    if find_unit(parts[1], "mass"):
        return to_si(area, parts[1], "mass")
    return to_si(area, parts[1], "force") / GRAVITY if find_unit(parts[1], "force") else None


def _is_plain_unit(text: str) -> bool:
    is_known = re.search(r"[^\s()*.^·]", text) and (dimensions_of(text) or inertia_of_weight_unit(text))
    return bool(is_known or _FRAMES.fullmatch(text))


@lru_cache(maxsize=4096)
def scaled_unit(text: str) -> ScaledUnit | None:
    """None if it is neither a unit nor a power of ten."""
    if len(text) > 60:
        return None
    if _is_plain_unit(text):
        return ScaledUnit("", FRAME if _FRAMES.fullmatch(text) else text)
    for pattern in (_LEADING, _TRAILING, _DIVIDED):
        if found := pattern.fullmatch(text):
            factor, unit = "1/" * (pattern is _DIVIDED) + found["factor"], bare_unit(found["unit"])
            if _is_plain_unit(unit) or (
                not unit and (SURE_FACTOR.fullmatch(text) or _LONE_EXPONENT.fullmatch(text))
            ):
                return ScaledUnit(factor, unit)
    return None


def joined_units(one: str, other: str) -> str | None:
    """What two cells of a header say together, such as `×10^6` and `Nm/rad`; None if they disagree."""
    if not one or not other or one == other:
        return one or other
    first, second = scaled_unit(one), scaled_unit(other)
    if not first or not second or any(a and b and a != b for a, b in zip(first, second, strict=True)):
        return None
    factor = first.factor or second.factor
    return f"{'×' * bool(factor)}{factor} {first.unit or second.unit}".strip()


@lru_cache(maxsize=4096)
def name_and_unit(text: str) -> tuple[str, str]:
    """A header cell's words, and its unit with any power of ten. The unit is empty if none is known."""
    name, unit = _without_unit(text)
    factor = SURE_FACTOR.search(name)
    if factor and (joined := joined_units(factor[0], unit)):
        name, unit = f"{name[: factor.start()]} {name[factor.end() :]}", joined
    return " ".join(re.sub(r"[\[(] *-? *[\])]", " ", name).split()), unit


def _without_unit(text: str) -> tuple[str, str]:
    if text[:1] in "[({" and scaled_unit(bare_unit(text)):
        return "", bare_unit(text)
    for cut in list(NAME_ENDS.finditer(text))[:12]:
        rest = text[cut.end() :]
        # In `Stiffness k Nm/rad` and `Length (L)` the letter is a symbol, not a prefix or a litre.
        is_symbol = re.match(r"[kKmMcCgG] |\(?[^mtN\W]\)?$", rest)
        if cut.start() and not is_symbol and scaled_unit(bare_unit(rest)):
            return text[: cut.start()], bare_unit(rest)
    for group in reversed(list(_BRACKETS.finditer(text))):
        if not re.fullmatch(r"\([^mtN]\)", group[0]) and scaled_unit(bare_unit(group[0])):
            return f"{text[: group.start()]} {text[group.end() :]}", bare_unit(group[0])
    return text, ""

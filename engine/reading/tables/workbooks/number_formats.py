"""What a number format of Excel makes a person see (ECMA-376 part 1, 18.8.30 and 18.8.31)."""

import re
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from shaftwise.engine.reading.tables.grids import STRUCK, Stored
from shaftwise.engine.reading.tables.workbooks.sheets import Seen, dated
from shaftwise.engine.units import dimensions_of

_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82))
#: The formats that a workbook uses by number alone, as far as they change what a number means.
BUILT_IN_FORMATS = dict.fromkeys((9, 10, 67, 68), "0%") | dict.fromkeys(_DATES, "d")
_TOKEN = re.compile(
    r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|G/\w+|Standard|[eE][+-]|.', re.IGNORECASE | re.DOTALL
)
_ORNAMENTS = " \u00a0()+-−±Øø⌀∅Φφ"


class _Look(NamedTuple):
    is_date: bool
    is_percentage: bool
    has_digits: bool
    thousands: int  # each comma after the last digit divides by a thousand
    words: str


def seen_number(value: float, code: str, struck: bool = False, from_1904: bool = False) -> Seen:
    """A format has up to three sections for numbers: positive, negative and zero."""
    looks = _looks(code[:255])
    section = 1 if value < 0 else 2 if value == 0 else 0
    look = looks[section if section < len(looks) else 0]
    if look.is_date:
        start = date(1904, 1, 1) if from_1904 else date(1899, 12, 30)
        return Seen(dated(str(start + timedelta(int(value))) if 1 <= value < 1e6 else ""))
    mark = ""
    if (
        re.search(r"\[[<>=]", code)
        and len({(each.words, each.thousands) for each in looks if each.has_digits}) > 1
    ):
        mark = "has a number format whose unit depends on the value; give it a plain one"
    if look.thousands and (not look.words or dimensions_of(look.words)):
        shown = value / 1000**look.thousands
        if not look.words:
            mark = f"holds {value:.15g} but shows {shown:.15g}, which was read; give it a plain number format"
        value = shown
    elif value and not look.has_digits:
        mark = f"holds {value:.15g}, which was read although its format hides it; give it a plain one"
    number = stored_number(value, look.is_percentage, look.words if look.has_digits else "")
    return Seen(number, STRUCK if struck else mark)


def stored_number(value: float, is_percentage: bool, words: str) -> Stored:
    number = Stored(f"{value * 100:.15g} %" if is_percentage else f"{value:.15g}")
    if words := without_ornaments(words):
        number.beside = words
    return number


def without_ornaments(words: str) -> str:
    return words.strip(_ORNAMENTS)


@lru_cache(maxsize=256)
def _looks(code: str) -> list[_Look]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [_look(tokens) for tokens in sections[:3]]


def _look(tokens: list[str]) -> _Look:
    pattern, words = "", ""
    for token in tokens:
        if token[0] in '"\\':
            words += token[1:-1] if token[0] == '"' else token[1:]
        elif token.startswith("[$"):
            words += token[2:-1].partition("-")[0]
        elif token[0] in "[_*":
            pattern += "h" if re.fullmatch(r"\[(h+|m+|s+)\]", token) else ""
        elif len(token) > 1 or token in "0123456789#?@":
            pattern += "0"
        elif token in ".,%/:" or token.lower() in "dmyhs":
            pattern += token.lower()
        else:
            words += token
    commas = re.search(r"0\.?(,+)[^0]*$", pattern)
    is_date = bool(set(pattern) & set("dmyhs"))
    return _Look(
        is_date, "%" in pattern, "0" in pattern, len(commas[1]) if commas else 0, without_ornaments(words)
    )

"""What one row of a checklist says. Only a plain word or a plain figure confirms a rule."""

import re
from collections.abc import Callable, Mapping
from datetime import date, timedelta
from typing import NamedTuple, TypeVar

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.reading.dates import parse_date
from shaftwise.engine.reading.numbers import parse_number, plain_text, split_number
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.reading.tables.grids import Stored, starts_with_number
from shaftwise.engine.reading.tables.workbooks.sheets import Dated
from shaftwise.engine.rules.books.differences import figure_text
from shaftwise.engine.rules.books.rulebook import Rule
from shaftwise.engine.rules.confirming.questions import factors_of, value_of
from shaftwise.engine.rules.confirming.sheet import FilledRow
from shaftwise.engine.rules.language.symbols import Symbol
from shaftwise.engine.units import dimensions_of, from_si

Parsed = TypeVar("Parsed")
AGREES, DIFFERS, SCOPE_DIFFERS = "agrees", "differs", "scope differs"
_AGREEING = (AGREES, "agree", "agreed", "yes", "ok")
_DIFFERING = (DIFFERS, "differ", "disagrees", "disagree", "no")
_STATED = re.compile(r"([^\W\d]\w*) ?[=:] ?(.+)")
_BETWEEN_FIGURES = re.compile(r"[;\n]|(?:,| and) (?=[^\W\d]\w* ?=)")
_ARITHMETIC = re.compile(r"[(√∛]|[*·/+^] ?[^\W\d]\w* ?[*·/+^]")
_NOTHING = ("n/a", "na", "tbd", "tbc", "none", "unknown", "not found")
_MOST_RATIO = 5  # a slip of the decimal mark or the unit makes ten or more
_LONGEST = 500


class Finding(NamedTuple):
    """`differs` is empty, `requirement` or `scope`. `words` are an answer that is none of the usual ones."""

    figures: Mapping[str, float | bool]
    differs: str = ""
    words: str = ""


class Answer(NamedTuple):
    row: FilledRow
    rule: Rule
    finding: Finding
    clause: str
    by: str
    day: date
    against: str
    remark: str


def answer_of(row: FilledRow, rule: Rule) -> Answer:
    """Raises with every fault of the row."""
    faults = []

    def read(heading: str, parse: Callable[[str], Parsed], otherwise: Parsed) -> Parsed:
        try:
            if heading in row.doubts:
                raise InputError(row.doubts[heading])
            if len(row.cells[heading]) > _LONGEST:
                raise InputError(f"this is longer than {_LONGEST} characters; shorten it")
            return parse(row.cells[heading])
        except InputError as error:
            faults.append(row.fault(heading, str(error)))
            return otherwise

    answer = Answer(
        row,
        rule,
        read("Answer", lambda cell: _finding(cell, factors_of(rule)), Finding({})),
        read("Clause", _clause, ""),
        read("Name", lambda cell: _words(cell, "the name of who read the clause"), ""),
        read("Date", _day, date.min),
        read("Edition read", lambda cell: _words(cell, "the title of the edition that was read"), ""),
        read("Remark", _line, ""),
    )
    if faults:
        raise InputError(faults)
    return answer


def _line(cell: str) -> str:
    return " ".join("".join(sign if sign.isprintable() else " " for sign in cell).split())


def _words(cell: str, wanted: str) -> str:
    if isinstance(cell, Dated) or not any(map(str.isalpha, cell)) or _line(cell).casefold() in _NOTHING:
        raise InputError(f"an answer needs {wanted}; add it, or clear the answer")
    return _line(cell)


def _clause(cell: str) -> str:
    if isinstance(cell, Dated) or (isinstance(cell, Stored) and "." in cell):
        raise InputError(
            "the spreadsheet holds this as a number or a date, so 3.10 may read 3.1; write it as Sec 3.10"
        )
    if not any(map(str.isalnum, cell)) or _line(cell).casefold() in (*_NOTHING, "0"):
        raise InputError("an answer needs the clause that was read; add it, or clear the answer")
    return _line(cell)


def _day(cell: str) -> date:
    if not cell:
        raise InputError("an answer needs a date; add it, or clear the answer")
    day = parse_date(cell.day if isinstance(cell, Dated) else cell)
    if not date(2000, 1, 1) <= day <= date.today() + timedelta(days=1):
        raise InputError(f"{day} cannot be the day on which this was read; correct it")
    return day


def _finding(cell: str, factors: Mapping[str, Symbol]) -> Finding:
    if isinstance(cell, Dated):
        raise InputError("the spreadsheet has taken this for a date; write it as name = figure")
    word = plain_text(cell).casefold().removesuffix(".")
    if word in _AGREEING:
        return Finding({})
    if word in _DIFFERING or word == SCOPE_DIFFERS:
        return Finding({}, "scope" if word == SCOPE_DIFFERS else "requirement")
    if word.startswith("="):
        raise InputError(
            f"{quoted(cell)} is a formula that is held as text; write {AGREES}, or name = figure"
        )
    if not isinstance(cell, Stored):
        parts = [_STATED.fullmatch(plain_text(part)) for part in _BETWEEN_FIGURES.split(cell) if part.strip()]
        stated = [(part[1], part[2]) for part in parts if part and _is_figure(part[2])]
        if stated and len(stated) == len(parts):
            return _corrections(stated, factors)
    if _is_figure(cell) and starts_with_number(cell):
        if len(factors) != 1:
            how = f"write it as name = figure, with one of {', '.join(factors)}"
            raise InputError(
                f"which factor is {quoted(cell)}? {how if factors else f'it has none; answer {DIFFERS}'}"
            )
        beside = cell.beside if isinstance(cell, Stored) else ""
        return _corrections([(next(iter(factors)), f"{cell} {beside}")], factors)
    return Finding({}, "scope" if word.startswith(SCOPE_DIFFERS) else "requirement", _line(cell))


def _is_figure(text: str) -> bool:
    return text.casefold() in ("true", "false") or (starts_with_number(text) and not _ARITHMETIC.search(text))


def _corrections(stated: list[tuple[str, str]], factors: Mapping[str, Symbol]) -> Finding:
    figures: dict[str, float | bool] = {}
    for name, text in stated:
        if name not in factors:
            unknown = f"this rule has no factor {quoted(name)} (for any other figure, answer {DIFFERS})"
            raise InputError(f"{unknown}; {suggestion(name, factors)}")
        if name in figures:
            raise InputError(f"{name} is given twice; keep one")
        figures[name] = _figure(text.strip(), factors[name])
    return Finding(figures)


def _figure(text: str, factor: Symbol) -> float | bool:
    """In the factor's own unit, which a figure without one is taken to be in."""
    old = value_of(factor)
    if isinstance(old, bool):
        if text.casefold() not in ("true", "false"):
            raise InputError(f"{factor.name} is true or false; write one of these")
        return text.casefold() == "true"
    value, unit = split_number(text)
    if unit and factor.unit:
        dimension = next(
            iter(set(dimensions_of(factor.unit)) & set(dimensions_of(unit))), dimensions_of(factor.unit)[0]
        )
        value = from_si(parse_quantity(text, dimension), factor.unit, dimension)
    elif unit:
        value = parse_number(text)
    if old and not 1 / _MOST_RATIO < value / old < _MOST_RATIO:
        raise InputError(
            f"{quoted(text)} is far from our {figure_text(old, factor.unit)}; check its unit and "
            f"decimal mark, and if the text does say so, answer {DIFFERS}"
        )
    return float(f"{value:.12g}")

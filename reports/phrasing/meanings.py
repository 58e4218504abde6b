"""What one symbol stands for: a figure, a noun, or a statement and its denial."""

import re

from shaftwise.engine.rules.books.rulebook import Sentence
from shaftwise.engine.rules.judging.working import number_text
from shaftwise.engine.rules.language.symbols import Alias, Read, Symbol, fixed_value
from shaftwise.engine.units import pretty_unit
from shaftwise.reports.phrasing.keys import entry, label, uncapitalised
from shaftwise.reports.phrasing.remarks import worded

_DENIALS = {
    "is": "is not", "is not": "is", "are": "are not", "has a": "has no", "has an": "has no",
    "has no": "has a", "reaches": "does not reach", "lies": "does not lie", "joins": "does not join",
    "carries": "does not carry", "drives": "does not drive", "rests": "does not rest",
    "cover": "do not cover", "runs": "does not run", "stands": "does not stand", "apply": "do not apply",
}  # fmt: skip
_VERB = re.compile(rf"\b({'|'.join(sorted(_DENIALS, key=len, reverse=True))})\b")


def figure(symbol: Symbol) -> str | None:
    """The value and unit of a symbol that the rulebook fixes."""
    value = fixed_value(symbol)
    return None if value is None else f"{number_text(value)}\xa0{pretty_unit(symbol.unit)}".rstrip("\xa0")


def own_wording(wording: Sentence) -> str:
    """A rule's own words, with each figure that they quote."""
    figures = [figure(next(iter(formula.symbols.values()))) or "" for formula in wording.values]
    return "".join(piece + quoted for piece, quoted in zip(wording.pieces, [*figures, ""], strict=True))


def meaning(symbol: Symbol) -> str:
    """Its title or, without one, the label of what it reads."""
    definition = symbol.definition
    if symbol.title:
        return uncapitalised(worded(symbol.title))
    if isinstance(definition, Alias):
        return meaning(definition.target)
    return label(definition.fact.path, definition.fact.schema) if isinstance(definition, Read) else ""


def statement(symbol: Symbol, holds: bool = True) -> str:
    """What a flag says, or its denial."""
    definition = symbol.definition
    if isinstance(definition, Read):
        fact = definition.fact
        if both := fact.schema.get("x-says") or entry("flags", fact.path):
            return str(both[not holds])
    if isinstance(definition, Alias) and not symbol.title:
        return statement(definition.target, holds)
    described = definition.fact.schema.get("description", "") if isinstance(definition, Read) else ""
    said = uncapitalised(worded(symbol.title or described.partition(". ")[0].rstrip(".")))
    said = said or symbol.name.replace("_", " ")
    return said if holds else _denied(said)


def _denied(said: str) -> str:
    """Only a statement with one plain verb can be turned round safely."""
    main, that, rest = said.partition(" that ")
    if len(_VERB.findall(main)) == 1 and "," not in said:
        if main.startswith(("the ", "it ", "this ")):
            return _VERB.sub(lambda verb: _DENIALS[verb[0]], main) + that + rest
        if some := re.match("(there is )?an? ", said):
            return f"{some[1] or ''}no {said[some.end() :]}"
    return f"it is not so that {said}"

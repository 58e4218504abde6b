"""The key and the unit that the words of one column's header stand for."""

import re
from functools import lru_cache
from itertools import islice, permutations
from typing import Literal, NamedTuple

from shaftwise.engine.reading.tables.naming.header_units import (
    FRAME,
    NAME_ENDS,
    bare_unit,
    name_and_unit,
    scaled_unit,
)
from shaftwise.engine.reading.tables.naming.vocabulary import DESCRIPTIONS, spelt_out
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import dimensions_of

LONGEST_HEADING = 80
_SIGNS = str.maketrans(dict.fromkeys("⌀∅φϕ", "ø") | {"²": "2", "₁": "1", "₂": "2", "∑": "σ"})
_LABELS = re.compile(
    r"|no|nr|n°|num|number|index|item|row|seg|segment|section|element|part|name|label|description|desc|"
    rf"sect?|elem|(from|to|start|end)?node[ij12]?|point|designation|s[lr]?no|"
    rf"{DESCRIPTIONS.strip('{}')}|bemerkung(en)?|opmerking(en)?|remarques|observaciones|"
    r"remarks?|notes?|comments?|source|unnamed\d+|(seg|segment|section|item|element|part)(no|nr|number|name|id)"
)
#: Where positions are measured from.
ORIGIN = re.compile(
    r"\(?\b(?:measured )?(?:(?:from|(?:fwd|forward|aft) of|rel(?:ative|\.)? to|ref\.?|w\.?r\.?t\.?) "
    r"(?!from\b|to\b|mass\b|node\b)\w.*|[AF]\.? ?P\b.*)",
    re.IGNORECASE,
)
REFERRED = re.compile(
    r"\(?\b(?:referred|reduced|equivalent|equiv\b|at (?:engine|crank\w*) speed)", re.IGNORECASE
)
NEIGHBOUR = re.compile(
    r"\(?\b(?:to|from) (?:the )?(next|following|previous|preceding)\b(?: \w+)?\)?", re.IGNORECASE
)
_REFERRED_PHRASE = re.compile(rf"{REFERRED.pattern}(?: to (?:the )?\w+(?: speed)?)?", re.IGNORECASE)
_TORSIONAL = ("inertia", "torsional_stiffness", "torsional_flexibility", "torsional_damping")


class Heading(NamedTuple):
    """`steps` is the key that the column fills, such as ("liner", "thickness"); empty if it fills none.

    `found_by` is `words` for a name that is no key's own, which the cells must bear out. `parts` are the
    cells of a header of several rows, and `unread` those of them that were not understood.
    """

    text: str
    steps: tuple[str, ...] = ()
    schema: Schema = {}  # noqa: RUF012 (never changed)
    unit: str = ""
    found_by: Literal["name", "words", "option"] = "name"
    parts: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """The column's name in `columns`."""
        return ".".join(self.steps)

    @property
    def key(self) -> str:
        """As `name`, but a radius is a diameter and GD² an inertia."""
        return str(self.schema.get("x-gives", (self.name,))[0])

    @property
    def understood_text(self) -> str:
        return " ".join(part for part in self.parts if part not in self.unread) if self.unread else self.text

    @property
    def is_label(self) -> bool:
        """A column that only numbers or describes the rows, or one put aside with a #."""
        texts = (self.text, *self.parts[-1:])
        return any(text.startswith("#") or _LABELS.fullmatch(spelling(text)) for text in texts)

    @property
    def is_numeric(self) -> bool:
        return self.schema.get("type") in ("number", "integer")

    @property
    def is_position(self) -> bool:
        return "x-on-line" in self.schema

    @property
    def is_amount(self) -> bool:
        """Whether its sum means something, so that a totals row would hold it."""
        return self.steps == ("length",) or self.schema.get("x-dimension") in ("mass", "weight", "inertia")

    def meaning(self, other: "Heading") -> "Heading":
        """The same column, with the key of `other`."""
        return self._replace(steps=other.steps, schema=other.schema)


#: The columns that a header may mean, by its spelling, the likeliest first.
Known = dict[str, list[Heading]]


@lru_cache(maxsize=4096)
def spelling(name: str) -> str:
    """A name's letters and digits, and the signs that are units."""
    return re.sub(r'[^\w%°"″]|_', "", name.casefold().translate(_SIGNS))


def known_columns(item: Schema) -> Known:
    """The headers that a list item's keys go by. A key's own name comes before another key's alias."""
    known: Known = {}
    others: list[tuple[str, Heading]] = []
    for name, schema in item.get("properties", {}).items():
        if "properties" in schema:
            for inner, headings in known_columns(schema).items():
                known[spelling(name) + inner] = [h._replace(steps=(name, *h.steps)) for h in headings]
            continue
        heading, worded = Heading(name, (name,), schema), Heading(name, (name,), schema, found_by="words")
        if "x-worked" in schema:
            others.append((spelling(name), worded))
        else:
            known.setdefault(spelling(name), []).insert(0, heading)
        for alias in schema.get("x-columns", ()):
            known.setdefault(spelling(alias), []).append(heading)
        patterns = schema.get("x-other-columns", ())
        others += [(spelling(alias), worded) for pattern in patterns for alias in spelt_out(pattern)]
    for spelt, heading in others:
        known.setdefault(spelt, []).append(heading)
    usual = {
        spelt: [Heading(*h[:3], found_by="words") for h in meanings] for spelt, meanings in known.items()
    }
    for owner in item.get("x-owners", ()):
        for spelt, meanings in usual.items():
            known.setdefault(owner + spelt, []).extend(meanings)
    return known


def by_name(known: Known) -> dict[str, Heading]:
    by_steps = {meaning.steps: meaning for meanings in known.values() for meaning in meanings}
    return {meaning.name: meaning for meaning in by_steps.values()}


def heading_of(text: str, known: Known) -> Heading:
    """The column that one cell names. If it names none, the heading still has the cell's unit."""
    if text.startswith("#") or len(text) > LONGEST_HEADING or not text:
        return Heading(text)
    plain = _name_before_unit(text, known)
    if plain.steps and (not plain.unit or dimensions_of(plain.unit)):
        return in_frames(plain)
    name, unit = name_and_unit(text)
    if plain.steps and (not unit or scaled_unit(plain.unit)):
        return in_frames(plain)  # a lone bracket after a name is its unit, known or not
    worded = heading_from_words(name, unit, known)._replace(text=text)
    if worded.steps or not plain.steps:
        bracket = re.search(r"\[(.+)\]$", text)
        return worded._replace(unit=worded.unit or (bare_unit(bracket[0]) if bracket else ""))
    qualifier = re.search(r"\(.+\)", name)
    if qualifier and _meanings(name.replace(qualifier[0], "").strip(), known):
        return in_frames(plain._replace(unit=unit, unread=(qualifier[0],)))  # `Inertia (wet) [kg*m2]`
    return plain


def _name_before_unit(text: str, known: Known) -> Heading:
    """The whole text as a name or else, longest first, a name with a unit after it."""
    cuts = [(text[: cut.start()], text[cut.end() :]) for cut in islice(NAME_ENDS.finditer(text), 6)]
    for name, rest in [(text, ""), *reversed(cuts)]:
        if not rest and cuts and spelling(cuts[-1][0]) in known and bare_unit(cuts[-1][1]) == "m":
            continue  # `dia (m)` is not `diam`
        direct = known.get(spelling(name), [])
        is_own_name = bool(direct) and direct[0].found_by != "words"
        meanings = direct if is_own_name else _name_and_symbol(name, known) or direct
        is_symbol = bool(meanings) and rest[:2].lower() in [
            f"{s} " for s in meanings[0].schema.get("x-symbols", ())
        ]
        if meanings and not is_symbol and (not rest or rest[0] in "[({" or dimensions_of(rest)):
            return in_unit(meanings, text, bare_unit(rest))
    return Heading(text)


def _name_and_symbol(name: str, known: Known) -> list[Heading]:
    """`Length L` or `Outer diameter OD`: two names for the same key."""
    words, _, symbol = name.rpartition(" ")
    return [
        meaning for meaning in known.get(spelling(words), ()) if meaning in known.get(spelling(symbol), ())
    ]


def in_unit(meanings: list[Heading], text: str, unit: str) -> Heading:
    """`Id` names the rows, `Id [kg*m2]` is an inertia, and what has a unit is never a name."""
    if unit and scaled_unit(unit):
        meanings = [meaning for meaning in meanings if meaning.is_numeric]
    return meanings[0]._replace(text=text, unit=unit) if meanings else Heading(text, unit=unit)


def in_frames(heading: Heading) -> Heading:
    """`Frame` names a column of positions, and is its unit too."""
    scaled = scaled_unit(heading.unit)
    says_frame = re.search(r"\b(frames?|fr)\b(?![. ]*\d)", heading.text, re.IGNORECASE)
    is_counted = (scaled and scaled.unit == FRAME) or (says_frame and (not scaled or "+" in heading.text))
    return heading._replace(unit=FRAME) if heading.is_position and is_counted else heading


def heading_from_words(name: str, unit: str, known: Known) -> Heading:
    """For a name in any order of words, which may say where it is measured from or what it is referred to."""
    meanings = _meanings(name, known)
    if not meanings and ORIGIN.search(name):
        measured = _meanings(ORIGIN.sub("", name).strip() or "position", known)
        if measured and measured[0].steps == ("length",):
            measured = known.get("cumulative", [])
        meanings = [meaning for meaning in measured if meaning.is_position]
    if not meanings and (rest := _REFERRED_PHRASE.sub("", NEIGHBOUR.sub("", name))) != name:
        meanings = [each for each in _meanings(rest, known) if each.schema.get("x-dimension") in _TORSIONAL]
    heading = in_unit(meanings, name, unit)
    return in_frames(heading if spelling(name) in known else heading._replace(found_by="words"))


def _meanings(name: str, known: Known) -> list[Heading]:
    if spelling(name) in known:
        return known[spelling(name)]
    spelt = (spelling(word) for word in re.split(r"[\s_,/()\[\]-]+", name))
    words = list(dict.fromkeys(word for word in spelt if word not in ("", "of", "the")))
    if len(words) > 6:
        return []
    if found := _in_any_order(words, known):
        return found
    for cut in range(1, len(words)):
        for first in _in_any_order(words[:cut], known):
            if len(words) == cut + 1 and words[cut] in first.schema.get("x-symbols", ()):
                return [first]
            for second in _in_any_order(words[cut:], known):
                if first.steps == second.steps or second.name in first.schema.get("x-narrows", ()):
                    return [first]
                if first.name in second.schema.get("x-narrows", ()):
                    return [second]
    return []


def _in_any_order(words: list[str], known: Known) -> list[Heading]:
    orders = permutations(words) if len(words) <= 4 else [tuple(words)]
    return next((known[spelt] for spelt in map("".join, orders) if spelt in known), [])

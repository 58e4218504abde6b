"""What titles, remarks and the further words of a header say of the numbers."""

import re

from shaftwise.engine.errors import quoted
from shaftwise.engine.reading.tables.grids import is_bare_number
from shaftwise.engine.reading.tables.naming.columns import USUAL_SIGN
from shaftwise.engine.reading.tables.naming.header_units import SURE_FACTOR, name_and_unit
from shaftwise.engine.reading.tables.naming.headings import REFERRED
from shaftwise.engine.reading.tables.table import Table
from shaftwise.engine.units import find_unit

_LENGTH_UNIT = re.compile(
    r"\b(?:dimensions|dims|lengths|sizes|measures|measurements|values|units?|diameters|bores|offsets|positions)"
    r"\b(?: are| given)*"
    r"(?: in |: ?| ?[\[(])(?!mm?[²2/])([a-z]+)\b",
    re.IGNORECASE,
)
#: Words that change what a column means, and the columns that show that this was understood.
_MEANINGS = (
    (
        r"\b(ac)?cumul|\brunning (length|total|sum)|\bsum of|\bso far\b|\bprogressive",
        "length",
        ("cumulative", "station", "to"),
    ),
    (
        r"\blengths?\b.*\b(from|to) (the )?(aft|shaft|prop|ap\b|engine)",
        "length",
        ("from", "cumulative", "station"),
    ),
    (r"^(distances?|positions?|measured)\b\D*$", "length", ("from", "to", "cumulative", "station", "at")),
    (r"\bradii\b|\b(are|as) radius|^radius$", "diameter", ("radius",)),
    (r"\b[GP]D[²2]|\bGD\^2", "inertia", ("gd2",)),
    (r"\b[GP]D[²2]|\bGD\^2", "polar_inertia", ("gd2",)),
)


_IN_WORDS = re.compile(
    r"\b(in (million|thousand|hundred|tenth|1/10|0[.,]0*1)|multipl(y|ied)|divided?) ?", re.IGNORECASE
)
_DOWNWARD = re.compile(r"\b(down(wards?)?|below|drop|lowered)\b", re.IGNORECASE)
_UPWARD = re.compile(r"\b(up(wards?)?|above)\b|\b(negative|minus)\b", re.IGNORECASE)
_SIGN_REMEDY = "offsets were read as positive upward; change their signs if need be, and then these words"


def take_stated_unit(table: Table) -> None:
    """`All dimensions in mm` is the unit of the lengths that have none."""
    lengths = [c for c, heading in enumerate(table.headings) if heading.schema.get("x-dimension") == "length"]
    for caption in table.captions:
        stated = _LENGTH_UNIT.search(caption.text)
        if not stated or not (unit := find_unit(stated[1], "length")):
            continue
        is_general = not re.match(r"(?i)diam|bore|offset|pos|length", stated[0])
        bare = [
            c
            for c in lengths
            if is_general and not table.headings[c].unit and any(map(is_bare_number, table.cells(c)))
        ]
        for column in bare:
            table.headings[column] = table.headings[column]._replace(unit=unit)
        units = {find_unit(table.headings[column].unit, "length") for column in lengths} - {None}
        if units and unit not in units:
            message = f"{quoted(caption.text)} names a unit that no column has; correct it or the headers"
            table.doubt(table.about_cell(caption.row, caption.column, message))


def doubt_unread_words(table: Table) -> None:
    names = {heading.name for heading in table.headings}
    for column, heading in enumerate(table.headings):
        for text in heading.unread if heading.is_numeric else ():
            message = (
                f"{quoted(text)} in the header of {table.region.label(column)} was not understood, and the "
                f"column was read as {heading.name}; if that is wrong, reword the header, and else confirm "
                "it in "
                "`columns`"
            )
            table.doubt(table.about_column(column, message))
        if heading.name == "offset" and _says_downward(heading.text):
            table.doubt(table.about_column(column, f"despite {table.titled(column)}, {_SIGN_REMEDY}"))
        if (
            heading.is_numeric
            and re.search("(?i)million|thousand", heading.text)
            and "10" not in heading.unit
        ):
            message = f"{table.titled(column)} was read in {heading.unit}; write its power of ten in the unit"
            table.doubt(table.about_column(column, message))
        is_sure = heading.schema.get("x-dimension") in USUAL_SIGN or heading.found_by == "option"
        if (
            heading.is_numeric
            and not is_sure
            and any(map(_has_factor_on_name, heading.parts or [heading.text]))
        ):
            message = (
                f"{table.titled(column)} was read in {heading.unit}, but it may mean that the values have "
                "been multiplied by that; write the power of ten inside the brackets of the unit"
            )
            table.doubt(table.about_column(column, message))
    for caption in table.captions:
        if "offset" in names and _says_downward(caption.text):
            message = f"despite {quoted(caption.text)}, {_SIGN_REMEDY}"
            table.doubt(table.about_cell(caption.row, caption.column, message))
        is_unread = any(
            re.search(words, caption.text, re.IGNORECASE) and key in names and names.isdisjoint(understood)
            for words, key, understood in _MEANINGS
        )
        factor = SURE_FACTOR.search(caption.text)
        is_factor = (factor and not re.search(r"\d ?$", caption.text[: factor.start()])) or _IN_WORDS.search(
            caption.text
        )
        if is_unread or (is_factor and not any("10" in heading.unit for heading in table.headings)):
            message = f"{quoted(caption.text)} was not applied to any column; say it in the column's header"
            table.doubt(table.about_cell(caption.row, caption.column, message))


def _says_downward(text: str) -> bool:
    """`Positive up, negative down` agrees with the project's own sign."""
    says_positive = re.search(r"(?i)(positive|\+)\W*(is )?down|down\w*\W*(is )?(positive|\+)", text)
    return bool(says_positive or (_DOWNWARD.search(text) and not _UPWARD.search(text)))


def _has_factor_on_name(text: str) -> bool:
    """`J ×10³ [kg·m²]`: some write what the unit is multiplied by, and some what the values are."""
    factor = SURE_FACTOR.search(text)
    if not factor or not re.search(r"\w", before := text[: factor.start()]) or re.search(r"[\[(]", before):
        return False
    return not name_and_unit(before.strip())[1] and not re.match(r" ?\w", text[factor.end() :])


def says_referred(table: Table) -> tuple[str, str] | None:
    """The text that says that the values are referred to another speed, and where it stands."""
    for column, heading in enumerate(table.headings):
        if heading.is_numeric and any(map(REFERRED.search, (heading.text, *heading.unread))):
            return heading.text, table.region.label(column)
    for text, cell in table.statements():
        if re.search(r"(?i)(?<!not )\b(referred|(reduced|equivalent)( \w+)? (to|at))\b", text):
            return text, f"cell {cell}"
    return None

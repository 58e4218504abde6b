"""What can be checked of the printed pages: their digests, the cover's verdict and the governing values.

This catches pages joined to another run's attachments. It does not prove that every printed word is true.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from functools import cache
from hashlib import sha256
from io import BytesIO
from typing import Any, NamedTuple

from pyhanko.pdf_utils.reader import PdfFileReader

from shaftwise.engine import Assessment, Verdict
from shaftwise.reports.signing.pdf_objects import UnreadableContents, inflated, listed
from shaftwise.reports.verifying.comparing import NEGLIGIBLE_UTILISATION

_MOST_PAGES = 5_000
_ALL_BYTES = 200_000_000
_CHARACTER_MAP_BYTES = 2_000_000
_ROUNDING = 1e-4  # of values printed to five digits
_NAMED = 5
_FONT_OR_TEXT = re.compile(rb"(/\w{1,40}) [\d.]{1,20} Tf|\[([^\[\]]*)\] TJ")
_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e-?\d+)?")


class PageCheck(NamedTuple):
    """Templates may leave anything out, so only a contradiction is a difference; an absence is a notice."""

    differences: list[str]
    notices: list[str]


def check_pages(pdf: bytes, attachments: Mapping[str, bytes], assessment: Assessment) -> PageCheck:
    found = PageCheck([], [])
    try:
        cover, *others = _pages(PdfFileReader(BytesIO(pdf)))
    except Exception:  # pages that another program has rewritten can fail anywhere in the parser
        return PageCheck([], ["the text of the pages cannot be read, so it was not compared"])
    lines = [*cover, *(line for page in others for line in page)]
    text, unbroken = " ".join(lines), "".join(lines)
    digests = {sha256(content).hexdigest(): name for name, content in attachments.items()}
    if unprinted := ", ".join(name for digest, name in digests.items() if digest not in unbroken):
        if set(re.findall(r"\b[0-9a-f]{64}\b", text)) - digests.keys():
            found.differences.append(f"the pages print another SHA-256 than that of the attached {unprinted}")
        else:
            found.notices.append(f"the pages do not print the SHA-256 of {unprinted}")
    stated = {line.strip() for line in cover} & {verdict.upper() for verdict in Verdict}
    if not stated:
        found.notices.append("no verdict was found on the cover")
    elif assessment.verdict.upper() not in stated:
        found.differences.append(f"the cover says {min(stated)}, and the verdict is {assessment.verdict}")
    if absent := list(_unprinted_checks(text, assessment)):
        names = ", ".join(absent[:_NAMED]) + f" and {len(absent) - _NAMED} more" * (len(absent) > _NAMED)
        found.notices.append(f"the pages lack the value or limit of {names}; compare them by eye")
    return found


def _unprinted_checks(text: str, assessment: Assessment) -> Iterator[str]:
    numbers = sorted(map(float, set(_NUMBER.findall(text))))

    def is_printed(size: float) -> bool:
        index = bisect_left(numbers, size * (1 - _ROUNDING))
        return index < len(numbers) and numbers[index] <= size * (1 + _ROUNDING)

    for check in assessment.governing():
        if check.actual and check.limit:
            actual, limit = abs(check.actual.value), abs(check.limit.value)
            if not (is_printed(limit) and (is_printed(actual) or actual < NEGLIGIBLE_UTILISATION * limit)):
                yield f"{check.rule} {check.subject or ''}".strip()


def _pages(reader: PdfFileReader) -> Iterator[list[str]]:
    """Each page's runs of text, as WeasyPrint writes them: glyph numbers, and a map to Unicode per font."""

    @cache
    def characters(reference: Any) -> dict[bytes, str]:
        pairs = re.findall(rb"<(\w{4})> <(\w+)>", inflated(reference.get_object(), _CHARACTER_MAP_BYTES))
        return {glyph: bytes.fromhex(code.decode()).decode("utf-16-be", "replace") for glyph, code in pairs}

    room, pages = _ALL_BYTES, listed(reader.root, "/Pages", "/Kids")
    if len(pages) > _MOST_PAGES:
        raise UnreadableContents("it has too many pages")
    for page in pages:
        content = inflated(page["/Contents"], room)
        room -= len(content)
        font: dict[bytes, str] = {}
        lines = []
        for match in _FONT_OR_TEXT.finditer(content):
            if match[1]:
                font = characters(page["/Resources"]["/Font"][match[1].decode()].raw_get("/ToUnicode"))
            else:
                glyphs = re.findall(rb"\w{4}", b"".join(re.findall(rb"<(\w*)>", match[2])))
                lines.append("".join(font.get(glyph, "") for glyph in glyphs))
        yield lines

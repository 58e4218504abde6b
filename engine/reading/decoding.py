"""Bytes from a file, and text from those bytes."""

import codecs
import io
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Notice, Place

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp932", "gbk", "cp949", "cp950"]
_COMMON_LETTERS = {"cp1251": "оеаинтсрвл", "cp1253": "αάοόεέιίτνσςρ"}
_LOWER_CASE = 0xDC  # where the small letters of the Greek and Cyrillic code pages start
_LINES_SAMPLED, _BYTES_SAMPLED = 1_000, 100_000
_DECLARED = re.compile(rb"# *(?:en)?coding[:=] *(cp125[0-8]|cp874|cp93[26]|cp949|cp950)\b", re.IGNORECASE)


def read_bytes(path: Path, *, may_be_pipe: bool = False) -> bytes:
    """A pipe may wait for ever, so it is read only where the user named it on the command line."""
    place = Place(str(path))
    try:
        if path.exists() and not path.is_file() and not (may_be_pipe and path.is_fifo()):
            raise InputError(Fault("this is a folder, a pipe or a device; name a file", place))
        with path.open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(Fault(f"cannot be read ({reason}); check the path", place)) from None
    if len(content) > limits.FILE_BYTES:
        raise InputError(
            Fault(f"the file is larger than the limit of {limits.FILE_BYTES:,} bytes; shorten it", place)
        )
    return content


def decode(content: bytes, file: str, warnings: list[Fault]) -> str:
    """Text with plain line ends. A code page can only be guessed, so a guess adds a warning."""
    encoding = _marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        place = Place(file, content.count(b"\n", 0, error.start) + 1)
        declared = _DECLARED.match(content)
        encoding = None if encoding else _code_page(content, declared and declared[1].decode())
        if encoding is None:
            raise InputError(
                Fault("a byte on this line is not text; retype the line, and save the file as UTF-8", place)
            ) from None
        text = content.decode(encoding)
        remedy = "check the names, and if they are wrong save it as UTF-8 or start it with `# coding: cp…`"
        message = f"not UTF-8, so read as Windows code page {encoding}; {remedy}"
        if not declared:
            warnings.append(Notice(message, place))
    text = text.rstrip("\x1a").replace("\ufeff", "")
    if "\x00" in text:
        raise InputError(Fault("this is not a text file; save it as UTF-8 text", Place(file)))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(start) // 4:
            return encoding
    return None


def _code_page(content: bytes, declared: str | None) -> str | None:
    for encoding in [declared] if declared else _likely_code_pages(content):
        with suppress(UnicodeDecodeError):
            content.decode(encoding)
            return encoding
    return None


def _likely_code_pages(content: bytes) -> list[str]:
    """A ship's name is too short for statistics alone, so the script is told by the shape of its bytes."""
    lines = (line for line in io.BytesIO(content) if not line.isascii())
    sample = b"".join(islice(lines, _LINES_SAMPLED))[:_BYTES_SAMPLED]
    as_utf8 = re.sub(r"[\x00-\x7f]", "", sample.decode("utf-8", "replace"))
    if len(as_utf8) > 2 * as_utf8.count("\ufffd"):
        return []  # UTF-8 with a damaged byte
    high = re.sub(rb"[\x00-\x7f\xa0]", b"", sample)
    if not re.search(rb"[\x80-\x9f\xa1-\xff]{3}", sample):
        candidates = []  # Western text has its accents singly or in pairs
    elif sum(byte >= _LOWER_CASE for byte in high) > 0.6 * len(high):
        candidates = sorted(_COMMON_LETTERS, key=lambda page: -_common_letters(sample, page))
    else:
        from charset_normalizer import from_bytes

        candidates = [match.encoding for match in from_bytes(sample, cp_isolation=_OTHER_SCRIPTS)]
    return [*candidates, "cp1252", "cp1250"]


def _common_letters(sample: bytes, code_page: str) -> int:
    return sum(map(sample.decode(code_page, "replace").lower().count, _COMMON_LETTERS[code_page]))

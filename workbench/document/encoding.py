"""Edited text as bytes again, in the file's own encoding and line ends."""

import codecs
import re
from contextlib import suppress
from difflib import SequenceMatcher

from shaftwise.engine.errors import InputError
from shaftwise.engine.reading.decoding import decode

_MARKED = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_UNMARKED = ("utf-8", "utf-16-le", "utf-16-be", *(f"cp{page}" for page in range(1250, 1259)))
_UNMARKED += ("cp874", "cp932", "gbk", "cp949", "cp950")
_LINE_END = re.compile(r"\r\r\n|\r\n|\r|\n")


def text_of(content: bytes, file: str = "") -> str:
    return decode(content, file, [])


def encoded_like(text: str, original: bytes) -> bytes:
    """UTF-8 takes over where the original's code page would not give this text back."""
    old = text_of(original)
    if text == old:
        return original
    mark = next((mark for mark in _MARKED if original.startswith(mark)), b"")
    for encoding in [_MARKED[mark]] if mark else _UNMARKED:
        with suppress(UnicodeError, InputError):
            written = original[len(mark) :].decode(encoding)
            if text_of(written.encode()) == old:
                text_with_ends = _with_line_ends(text, old, _LINE_END.findall(written))
                with suppress(UnicodeError, InputError):
                    if text_of(content := mark + text_with_ends.encode(encoding)) == text:
                        return content
                return text_with_ends.encode()
    return text.encode()


def _with_line_ends(text: str, old: str, ends: list[str]) -> str:
    usual = max(sorted(set(ends)), key=ends.count, default="\n")
    if len(set(ends)) < 2:
        return text.replace("\n", usual)
    *lines, last = text.split("\n")
    kept = {
        new + count: ends[start + count]
        for start, new, size in SequenceMatcher(None, old.split("\n")[:-1], lines).get_matching_blocks()
        for count in range(size)
    }
    return "".join(line + kept.get(index, usual) for index, line in enumerate(lines)) + last

"""A rulebook's or a calculation's sentence for the dossier: the keys that it quotes are put into words."""

import re
from collections.abc import Sequence

from shaftwise.reports.phrasing.keys import label, option, path_words

_QUOTED = re.compile(r"`([^`]+)`")
_KEY = re.compile(r"[a-z_]+(\[[^\]]*\])?(\.[a-z_0-9]+(\[[^\]]*\])?)*")
_SETTING = re.compile(r"([a-z_.]+): ([\w ]+)")


def worded(text: str) -> str:
    """Not for what a user has written, which stays as it is."""
    return _QUOTED.sub(lambda quoted: f"“{_in_words(quoted[1])}”", text)


def _in_words(quoted: str) -> str:
    if _KEY.fullmatch(quoted):
        return path_words(quoted)
    if setting := _SETTING.fullmatch(quoted):
        return f"{label(setting[1])}: {option(setting[2])}"
    return quoted


def missing_words(keys: Sequence[str]) -> str:
    """What is not a key, such as `a barred range`, is in words already."""
    named = dict.fromkeys(path_words(key) if _KEY.fullmatch(key) else worded(key) for key in keys)
    return f"Not given: {'; '.join(named)}"


def keys_among(missing: Sequence[str]) -> list[str]:
    return [key for key in missing if _KEY.fullmatch(key)]

"""Exit codes, and what each kind of failure prints."""

import os
from collections.abc import Iterable
from contextlib import suppress

from shaftwise.cli.terminal import say
from shaftwise.engine import CalculationError, InputError, MissingInput, ShaftwiseError, Verdict, limits

PASS, FAIL, BAD_INPUT, UNDECIDED, ERROR = range(5)
FOR_VERDICT = {
    Verdict.PASS: PASS,
    Verdict.FAIL: FAIL,
    Verdict.INCOMPLETE: UNDECIDED,
    Verdict.REVIEW: UNDECIDED,
    Verdict.ERROR: ERROR,
}
_LEAST_TO_WORST = (PASS, UNDECIDED, FAIL, BAD_INPUT, ERROR)


def worst(codes: Iterable[int]) -> int:
    return max(codes, key=_LEAST_TO_WORST.index)


def describe_failure(error: Exception) -> tuple[int, list[str]]:
    if isinstance(error, InputError):
        lines = [str(fault) for fault in error.faults[: limits.FAULTS_SHOWN]]
        more = ["and more faults; correct these first"] if len(error.faults) > len(lines) else []
        return BAD_INPUT, lines + more
    if isinstance(error, MissingInput):
        return UNDECIDED, [f"incomplete: {error}; add to the project file what is missing"]
    if isinstance(error, ShaftwiseError):
        return ERROR if isinstance(error, CalculationError) else BAD_INPUT, [str(error)]
    if isinstance(error, OSError):
        return BAD_INPUT, [f"{error.filename or 'the output'}: {error.strerror or error}"]
    if os.environ.get("SHAFTWISE_DEBUG"):
        raise error
    return ERROR, [f"a bug in Shaftwise ({type(error).__name__}: {error}); SHAFTWISE_DEBUG=1 shows where"]


def report_failure(error: Exception) -> int:
    code, lines = describe_failure(error)
    with suppress(OSError):  # with nowhere to write, the exit code still tells
        for line in lines:
            say(line, label="" if code == UNDECIDED else "error")
    return code

"""The entry point: turns every ending into a message and an exit code."""

import codecs
import gc
import os
import signal
import sys
from collections.abc import Callable
from contextlib import nullcontext
from contextvars import copy_context
from functools import partial
from pathlib import Path
from typing import TextIO

_BLAS_THREADS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports these signals
_IN_ASCII = str.maketrans(
    {"─": "-", "−": "-", "≥": ">=", "≤": "<=", "…": "...", "·": "*", "×": "x", "²": "2", "³": "3"}
)


def main() -> None:
    # Threads only slow down matrices this small. They must be set before NumPy is imported.
    for variable in _BLAS_THREADS:
        os.environ.setdefault(variable, "1")
    # Start-up makes many objects and no garbage, so looking for some every few hundred is wasted.
    gc.set_threshold(200_000)
    # A termination then unwinds as Ctrl-C does, so that no part file is left behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    _prepare_streams()
    try:
        code = run(sys.argv[1:])
    except KeyboardInterrupt:
        code = _INTERRUPTED
    for stream in (sys.stdout, sys.stderr):
        _drop_what_cannot_be_written(stream)
    gc.freeze()  # spares a last search of all objects for garbage
    sys.exit(code)


def _prepare_streams() -> None:
    codecs.register_error("shaftwise", _in_ascii)
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w"))  # noqa: SIM115 (open until the end)
        if reconfigure := getattr(getattr(sys, name), "reconfigure", None):
            reconfigure(errors="shaftwise")


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Stands in for what the stream's encoding lacks, as when Windows sends the output to a file."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    plain = error.object[error.start : error.end].translate(_IN_ASCII)
    return plain.encode("ascii", "backslashreplace").decode(), error.end


def _drop_what_cannot_be_written(stream: TextIO) -> None:
    """Python would try again as it ends, and put an exit code of its own in place of ours."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def run(arguments: list[str]) -> int:
    """Runs one command line and returns its exit code."""
    from shaftwise.cli.app import application
    from shaftwise.cli.exits import report_failure
    from shaftwise.cli.terminal import only_json, progress
    from shaftwise.engine.hosting.progress import progress_shown_by

    prints_json = ("--json" in arguments or arguments[:1] == ["schema"]) and {
        "--help",
        "-h",
        "--version",
    }.isdisjoint(arguments)
    try:
        with only_json() if prints_json else nullcontext(), progress_shown_by(progress):
            command = partial(application(*arguments[:1]), arguments, prog_name="shaftwise")
            code = copy_context().run(_exit_code, command)  # its choice of units ends with it
        sys.stdout.flush()
    except BrokenPipeError:
        return _PIPE_CLOSED
    except Exception as error:
        return report_failure(error)
    return code


def _exit_code(command: Callable[[], object]) -> int:
    try:
        command()
    except SystemExit as end:
        if isinstance(end.__context__, BrokenPipeError):
            return _PIPE_CLOSED  # Typer and Rich exit with 1, which here would say that a check failed
        return end.code if isinstance(end.code, int) else 0
    return 0

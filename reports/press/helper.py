"""A second process, which sets the inner half of the pages while this one sets the outer.

It is a fresh interpreter and no fork, so it is safe among threads and on any system. With one core, or if it
fails in any way, the same work is done here.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import islice
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from shaftwise.reports.formulas.outlines import formula_picture, typeset_by
from shaftwise.reports.press.halves import halves
from shaftwise.reports.press.rendering import VARIANT, rendered
from shaftwise.reports.press.sheets import inner_half

_current: ContextVar["Helper | None"] = ContextVar("helper", default=None)
_ANSWERS = 2
_EARLY = "--early"
_USUAL_GLYPHS = "<msqrt><mfrac><mn>1234567890.</mn><msub><mi>d</mi><mtext>min</mtext></msub></mfrac></msqrt>"


class Helper:
    """Serves one dossier."""

    def __init__(self, is_early: bool = False) -> None:
        self.process = _started([_EARLY] * is_early)
        self.awaited: dict[str, list[Future[Any]]] = {}
        # A pipe holds little, and neither side should wait for the other.
        self.errands = ThreadPoolExecutor(1)

    def begin(self, html: str) -> None:
        """Sets the process to work on the inner half of this dossier, unless it has had its work."""
        if self.process and self.process.stdout and not self.awaited and (parts := halves(html)):
            self.errands.submit(self._send, "pages", parts.inner)
            answers = [self.errands.submit(pickle.load, self.process.stdout) for _ in range(_ANSWERS)]
            self.awaited[parts.inner] = answers

    def inner_half(self, html: str) -> Iterator[Any]:
        """As `sheets.inner_half`, from the process as far as it delivers."""
        given = 0
        for answer in self.awaited.get(html, ()):
            if answer.exception():
                break
            given += 1
            yield answer.result()
        yield from islice(inner_half(html), given, None) if given < _ANSWERS else ()

    def formula(self, mathml: str) -> Element:
        """As `formula_picture`. The process has loaded the typesetter while it had nothing else to do."""
        if self.process and self.process.stdout and not self.awaited:
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                self._send("formula", mathml)
                picture: Element = pickle.load(self.process.stdout)
                return picture
        return formula_picture(mathml)

    def _send(self, kind: str, text: str) -> None:
        assert self.process
        assert self.process.stdin
        pickle.dump((kind, text), self.process.stdin)
        self.process.stdin.flush()

    def close(self) -> None:
        if self.process:
            self.process.kill()
            self.errands.shutdown()
            with suppress(OSError), self.process:
                pass  # closes the pipes, and waits for its end


@contextmanager
def helper_at_hand(is_early: bool = False) -> Iterator[Helper]:
    """If it `is_early`, it loads its libraries while the project is assessed, and sets the formulas too."""
    if helper := _current.get():
        yield helper
        return
    token = _current.set(helper := Helper(is_early))
    try:
        with typeset_by(helper.formula if is_early else formula_picture):
            yield helper
    finally:
        _current.reset(token)
        helper.close()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _started(arguments: list[str]) -> "subprocess.Popen[bytes] | None":
    # A program that embeds Python would itself be started again.
    if _cores() < 2 or not Path(sys.executable or "").name.lower().startswith("python"):
        return None
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, *arguments],  # -P keeps the working folder off the path
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        )
    except OSError:
        return None


def _serve() -> None:
    gc.disable()
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)  # what a library prints must not get among the answers
        rendered("<p>Warming up").write_pdf(pdf_variant=VARIANT)
        kind = "formula"
        if sys.argv[1:] == [_EARLY]:
            formula_picture(_USUAL_GLYPHS)
        while kind == "formula":
            kind, text = pickle.load(sys.stdin.buffer)
            for answer in [formula_picture(text)] if kind == "formula" else inner_half(text):
                pickle.dump(answer, answers)
                answers.flush()


if __name__ == "__main__":
    _serve()

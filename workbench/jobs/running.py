"""Starts a job's process, follows its progress, and ends it.

The work and its arguments go down a pipe, so a password is in no command line, environment or file.
"""

import asyncio
import os
import pickle
import secrets
import sys
import tempfile
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from shaftwise.engine import ShaftwiseError

LENGTH_BYTES = 8


class Progress(Protocol):
    def __call__(self, step: str, done: int = 0, total: int = 0) -> None: ...


class Workplace(NamedTuple):
    """What a job is given. `scratch` is a private folder, which is removed however the job ends."""

    report: Progress
    scratch: Path


class Job:
    """It ends with a `result` or a `failure`. `is_outdated` tells whether its input has changed since."""

    def __init__(
        self,
        title: str,
        work: Callable[[Workplace], Any],
        on_change: Callable[[], None],
        is_outdated: Callable[[], bool] = bool,
    ) -> None:
        self.id, self.title, self.is_outdated = secrets.token_hex(8), title, is_outdated
        self.step, self.done, self.total = "Starting", 0, 0
        self.result: Any = None
        self.failure = ""
        self._on_change = on_change
        self._task = asyncio.create_task(self._run(work))
        self._task.add_done_callback(lambda _: on_change())

    @property
    def is_running(self) -> bool:
        return not self._task.done()

    async def cancel(self) -> None:
        self._task.cancel()
        await asyncio.wait([self._task])

    async def _run(self, work: Callable[[Workplace], Any]) -> None:
        try:
            with tempfile.TemporaryDirectory(prefix="shaftwise-") as scratch:
                await self._in_a_process(pickle.dumps((work, Path(scratch))))
        except asyncio.IncompleteReadError:
            self.failure = "the calculation ended without a result, perhaps for lack of memory"
        except Exception as error:
            self.failure = failure_text(error)

    async def _in_a_process(self, request: bytes) -> None:
        # Without -P, a Python file among the projects could stand in for a library.
        command = sys.executable, "-P", "-m", "shaftwise.workbench.jobs.worker"
        pipe = asyncio.subprocess.PIPE
        process = await asyncio.create_subprocess_exec(*command, stdin=pipe, stdout=pipe)
        assert process.stdin and process.stdout
        try:
            process.stdin.write(request)
            await process.stdin.drain()
            while True:
                size = int.from_bytes(await process.stdout.readexactly(LENGTH_BYTES))
                kind, value = pickle.loads(await process.stdout.readexactly(size))
                if kind != "progress":
                    self.result, self.failure = (value, "") if kind == "result" else (None, value)
                    return
                self.step, self.done, self.total = value
                self._on_change()
        finally:
            with suppress(ProcessLookupError):
                process.kill()
            await process.communicate()


def failure_text(error: Exception) -> str:
    if isinstance(error, ShaftwiseError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename or 'a file'}: {error.strerror or error}"
    if os.environ.get("SHAFTWISE_DEBUG"):
        traceback.print_exception(error)
    return f"a bug in Shaftwise ({type(error).__name__}: {error}); SHAFTWISE_DEBUG=1 shows where"

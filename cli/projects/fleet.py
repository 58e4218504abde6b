"""Checks many projects on all cores, and goes on past a bad one."""

import os
import signal
import sys
from collections import Counter
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from itertools import filterfalse
from multiprocessing import active_children
from pathlib import Path
from typing import Any

from shaftwise.cli import exits
from shaftwise.cli.options import assessed
from shaftwise.cli.terminal import progress, say, show, show_json, show_table
from shaftwise.engine import CalculationError, Verdict
from shaftwise.engine.assessment import JSON_FORMAT, caveats_text
from shaftwise.engine.engine import default_engine
from shaftwise.engine.screening.inquiry import SCREENING, is_quiet

Outcome = dict[str, Any]
_COUNTED = (Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE, Verdict.REVIEW, Verdict.ERROR)
_MOST_WINDOWS_WORKERS = 61


def check_fleet(paths: list[Path], rules: list[str] | None, method: str | None, as_json: bool) -> int:
    """Prints a summary and returns the worst exit code."""
    engine = default_engine()
    engine.registry.known_method(method)
    outcomes = _outcomes(paths, rules, method)
    for outcome in outcomes:
        for label in ("warning", "error"):
            for message in outcome.get(f"{label}s", ()):
                say(message if outcome["file"] in message else f"{outcome['file']}: {message}", label)
    code = exits.worst(outcome["exit_code"] for outcome in outcomes)
    if as_json:
        show_json({"format": JSON_FORMAT, "exit_code": code, "projects": outcomes})
    else:
        headings = ("Project", "Verdict", *(verdict.value.title() for verdict in _COUNTED), "Governing")
        show_table(headings, map(_row, outcomes), right=range(2, 7))
        for outcome in outcomes:
            if caveats := caveats_text(outcome.get("caveats", ())):
                show(f"{outcome['file']}: {outcome['verdict']}{caveats}", Verdict.REVIEW.value)
        counts = Counter(outcome["verdict"] or "bad input" for outcome in outcomes)
        show(f"\n{len(outcomes)} projects: {', '.join(f'{count} {name}' for name, count in counts.items())}")
    return code


def _outcomes(paths: list[Path], rules: list[str] | None, method: str | None) -> list[Outcome]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, len(paths), _MOST_WINDOWS_WORKERS)
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        futures = [pool.submit(_check_one, path, rules, method) for path in paths]
        with progress("Checking") as advance:
            for done, _ in enumerate(as_completed(futures), 1):
                advance(done, len(futures))
    except KeyboardInterrupt:
        for worker in active_children():  # or the projects under way would be waited for
            worker.kill()
        raise
    finally:
        pool.shutdown(cancel_futures=True)
    return [_finished(path, future) for path, future in zip(paths, futures, strict=True)]


def _start_worker() -> None:
    """Ctrl-C and standard output are for the parent alone, whatever a plugin prints."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.stdout = sys.stderr


def _finished(path: Path, future: Future[Outcome]) -> Outcome:
    try:
        return future.result()
    except BrokenProcessPool:
        return _failure(path, CalculationError("a worker process died; check this project alone"))


def _check_one(path: Path, rules: list[str] | None, method: str | None) -> Outcome:
    try:
        assessment = assessed(path, rules, method)
    except Exception as error:
        return _failure(path, error)
    worst = max(filterfalse(is_quiet, assessment.governing()), key=lambda check: check.rank, default=None)
    return {
        "file": str(path),
        "exit_code": exits.FOR_VERDICT[assessment.verdict],
        "governing": worst and " ".join(filter(None, (worst.rule, worst.subject))),
        **assessment.to_json(),
    }


def _failure(path: Path, error: Exception) -> Outcome:
    code, errors = exits.describe_failure(error)
    verdict = Verdict.ERROR.value if code == exits.ERROR else None
    return {
        "file": str(path),
        "exit_code": code,
        "governing": None,
        "verdict": verdict,
        "checks": [],
        "errors": errors,
    }


def _row(outcome: Outcome) -> list[str]:
    counts = Counter(
        check["verdict"]
        for check in outcome["checks"]
        if check["rulebook"] != SCREENING or check["verdict"] != Verdict.PASS
    )
    numbers = [str(counts[verdict.value] or "") for verdict in _COUNTED]
    return [outcome["file"], outcome["verdict"] or "bad input", *numbers, outcome["governing"] or ""]

"""Results to standard output and messages to standard error. Users' text is shown literally."""

import json
import os
import re
import shlex
import shutil
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, TextIO

from shaftwise.cli.columns import laid_out
from shaftwise.engine import presentation
from shaftwise.engine.display import converted
from shaftwise.engine.hosting.progress import progress_shown_by
from shaftwise.engine.writing.json_values import json_value

if TYPE_CHECKING:
    from collections.abc import Callable

    from rich.console import Console

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_STYLES = {
    "pass": "green",
    "fail": "bold red",
    "error": "bold magenta",
    "incomplete": "yellow",
    "review": "yellow",
    "warning": "yellow",
}
#: For a table that is too wide even when folded.
_ABBREVIATIONS = {"Utilisation": "Util."}
_json_stream: ContextVar[TextIO] = ContextVar("json_stream")


def literal(text: object) -> str:
    return _CONTROL.sub(lambda control: ascii(control[0]).strip("'"), str(text))


def command_text(arguments: Sequence[str]) -> str:
    """Arguments as the user would type them, in this system's shell."""
    if sys.platform == "win32":
        return " ".join(
            each if re.fullmatch(r"[\w\\/:.@+-]+", each) else _cmd_quoted(each) for each in arguments
        )
    return shlex.join(arguments)


def _cmd_quoted(argument: str) -> str:
    """Backslashes count double before a quotation mark."""
    return '"{}"'.format(re.sub(r'(\\*)("|$)', lambda end: 2 * end[1] + 2 * end[2], argument))


def _console(stderr: bool = False) -> "Console":
    from rich.console import Console

    stream = sys.stderr if stderr else sys.stdout
    return Console(file=stream, markup=False, highlight=False, emoji=False)


def _write(text: str, style: str, stderr: bool) -> None:
    stream = sys.stderr if stderr else sys.stdout
    if style and stream.isatty():
        _console(stderr).print(text, style=style, soft_wrap=True)
    else:
        print(text, file=stream)


def say(message: object, label: str = "") -> None:
    """A message, on standard error."""
    _write(literal(f"{label}: {message}" if label else message), _STYLES.get(label, ""), stderr=True)


def show(text: object = "", style: str = "") -> None:
    """A line of results. `style` is a verdict, or one of Rich's styles."""
    _write(literal(text), _STYLES.get(style, style), stderr=False)


@contextmanager
def only_json() -> Iterator[None]:
    """Keeps standard output for `show_json`. Whatever a plugin prints goes to standard error."""
    token = _json_stream.set(sys.stdout)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _json_stream.reset(token)


def show_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False, default=json_value), file=_json_stream.get(sys.stdout))


def show_table(headings: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()) -> None:
    """The columns in `right` are aligned right. A cell that starts with a verdict gets its colour."""
    cells = [[literal(cell) for cell in row] for row in (headings, *rows)]
    room = shutil.get_terminal_size().columns if sys.stdout.isatty() or "COLUMNS" in os.environ else None
    heading, *body = laid_out(cells, set(right), room)
    if room is not None and len("".join(heading[0])) > room:
        cells[0] = [_ABBREVIATIONS.get(cell, cell) for cell in cells[0]]
        heading, *body = laid_out(cells, set(right), room)
    for line in heading:
        _write("".join(line).rstrip(), "bold", stderr=False)
    print("─" * (len("".join(heading[0])) - 1))
    lines = [line for row in body for line in row]
    if sys.stdout.isatty():
        _show_in_colour(lines)
    else:
        sys.stdout.writelines("".join(line).rstrip() + "\n" for line in lines)


def _show_in_colour(lines: list[list[str]]) -> None:
    from rich.text import Text

    console = _console()
    for line in lines:
        cells = (Text(cell, style=_STYLES.get(cell.partition(" ")[0], "")) for cell in line)
        console.print(Text().join(cells), soft_wrap=True)


def show_sections(sections: Iterable[presentation.Section]) -> None:
    """Everything but the figures, and the tables that are too long for a terminal."""
    for section in sections:
        show(section.title.upper(), "bold")
        for block in section.blocks:
            if isinstance(block, presentation.Chart | presentation.OpenFlanges):
                continue
            if not (isinstance(block, presentation.Table) and block.only_in):
                show()
                _show_block(converted(block))
        show()


def _show_block(block: presentation.Paragraph | presentation.Table | presentation.Instructions) -> None:
    if isinstance(block, presentation.Paragraph):
        show(block.text, "warning" if block.warning else "")
        return
    show(block.title, "bold")
    if isinstance(block, presentation.Instructions):
        for number, step in enumerate(block.steps, 1):
            show(f"{number}. {step}")
        return
    texts = [
        [column.text(cell) for column, cell in zip(block.columns, row, strict=True)] for row in block.rows
    ]
    numeric = [i for i in range(len(block.columns)) if not any(isinstance(row[i], str) for row in block.rows)]
    show_table([column.heading for column in block.columns], texts, numeric)
    if block.note:
        show(block.note)


@contextmanager
def progress(description: str) -> Iterator["Callable[[int, int], None]"]:
    """A progress bar on standard error, if that is a terminal. Call what it gives with `done` and `total`."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.progress import Progress, TimeElapsedColumn

    columns = *Progress.get_default_columns()[:-1], TimeElapsedColumn()
    with Progress(*columns, console=_console(stderr=True), transient=True) as bar, progress_shown_by(None):
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)

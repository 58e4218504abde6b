"""Writes an output whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from shaftwise.engine.errors import Fault, InputError, Place


def refuse_inputs(path: Path, inputs: Iterable[Path]) -> None:
    """Raises if `path` is one of the inputs, under whatever name or link."""
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError(Fault("this file is an input; choose another name for the output", Place(str(path))))


def relative_path(target: Path, folder: Path) -> str:
    """How a file that is written into `folder` names `target`."""
    try:
        path = Path(os.path.relpath(target.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on Windows, no relative path leads to another drive
        return target.resolve().as_posix()
    return path if path.startswith(".") else f"./{path}"


def write_output(path: Path, content: bytes, inputs: Iterable[Path] = (), mode: int = 0o666) -> None:
    """Writes beside the target and renames, so that a full disk or Ctrl-C leaves the old file as it was."""
    target = path.resolve()
    scratch = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        refuse_inputs(path, inputs)
        if target.exists() and not target.is_file():
            raise InputError(Fault("this is a folder or a device; name a file", Place(str(path))))
        try:
            flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
            with os.fdopen(os.open(scratch, flags, mode), "wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            scratch.replace(target)
        finally:
            if scratch.exists():
                scratch.unlink()
    except OSError as error:
        message = f"cannot be written ({error.strerror}); nothing was changed"
        raise InputError(Fault(message, Place(str(path)))) from None

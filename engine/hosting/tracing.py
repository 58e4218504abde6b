"""Shows a plugin's author where their code raised."""

import os
import traceback


def trace(error: BaseException) -> None:
    """The error becomes a message, so its traceback is printed here or never."""
    if os.environ.get("SHAFTWISE_DEBUG"):
        traceback.print_exception(error)

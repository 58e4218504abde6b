"""Results as JSON, alike on the terminal and in a dossier's attachments."""

from collections.abc import Mapping
from typing import Any


def json_value(value: Any) -> Any:
    """For `json.dumps(default=…)`: NumPy's values and other mappings as plain ones, and a gap as null."""
    if hasattr(value, "tolist"):
        return value.tolist()
    return dict(value) if isinstance(value, Mapping) else None

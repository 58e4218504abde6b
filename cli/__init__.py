"""The `shaftwise` command. Each module of its subpackages holds one thin command."""

import sys
from importlib import import_module


class _EarlierPaths:
    """Brings in the table of moved modules only on need: `main` must start before the engine is imported."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name.startswith(f"{__name__}."):
            import_module("shaftwise.engine.moved")


sys.meta_path.append(_EarlierPaths())

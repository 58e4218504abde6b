import gc
import json
import os
from pathlib import Path
from typing import NamedTuple

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, settings

from shaftwise.cli.main import run
from shaftwise.engine import load_project
from tests.data import yaml_of

gc.set_threshold(200_000)  # as the command does
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=50,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


#: These start first, so that no worker is left alone with one of them at the end.
LONGEST = ("test_installation.py", "test_docs.py", "workbench/", "reports/")


def pytest_collection_modifyitems(items):
    def place(item):
        return next(
            (n for n, name in enumerate(LONGEST) if item.nodeid.startswith(f"tests/{name}")), len(LONGEST)
        )

    items.sort(key=place)


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def shaftwise(capsys, monkeypatch):
    """Runs a command line in this process."""
    monkeypatch.setenv("SHAFTWISE_DEBUG", "1")
    monkeypatch.delenv("COLUMNS", raising=False)

    def command(*arguments):
        capsys.readouterr()
        code = run([str(argument) for argument in arguments])
        return Ran(code, *capsys.readouterr())

    return command


@pytest.fixture
def project_file(tmp_path):
    """Writes a project, given as text or as data, and returns its path."""

    def write(content, name="project.yaml") -> Path:
        text = content if isinstance(content, str) else yaml_of({"format": 1, **content})
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def project_from(project_file):
    """Loads a project that is given as text or as data."""
    return lambda content: load_project(project_file(content))

from functools import cache

import pytest

from shaftwise.engine import Engine
from tests.reports.signing.fixtures import *  # noqa: F403

_READ_ONCE = cache(Engine.rulebook_from_text)


@pytest.fixture(autouse=True)
def reading_each_rulebook_once(monkeypatch):
    """Most dossiers here carry the same rulebooks, and reading them is most of a recomputation."""
    monkeypatch.setattr(Engine, "rulebook_from_text", _READ_ONCE)

"""Shaftwise's Python API.

    project = load_project("ship.yaml")
    assessment = assess(project.with_offsets({"intermediate": -0.0004}))

Plugins also use the modules `calculation`, `model`, `presentation`, `schema` and `units`. All else in this
package is internal.
"""

from shaftwise.engine import moved as moved
from shaftwise.engine.assessment import Assessment
from shaftwise.engine.engine import Engine, assess, load_project
from shaftwise.engine.errors import CalculationError, InputError, MissingInput, ShaftwiseError
from shaftwise.engine.hooks import hookimpl
from shaftwise.engine.model import Project
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.judging.checks import Check, Verdict

__all__ = [
    "Assessment",
    "CalculationError",
    "Check",
    "Engine",
    "InputError",
    "MissingInput",
    "Project",
    "Rulebook",
    "ShaftwiseError",
    "Verdict",
    "assess",
    "hookimpl",
    "load_project",
]

"""The templates. Whatever they are given is escaped, so users' text stays text."""

from functools import cache
from pathlib import Path

import jinja2

from shaftwise.engine.screening.vouching import figure_in_doubt
from shaftwise.engine.units import pretty_unit
from shaftwise.reports.phrasing.remarks import worded
from shaftwise.reports.typeface import TEMPLATES
from shaftwise.workbench.document.keys import steps_json


@cache
def environment() -> jinja2.Environment:
    """The dossier's templates stand behind ours, for a worked rule and any block that we do not draw."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader([Path(__file__).parents[1] / "templates", TEMPLATES]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: "" if value is None else value,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters |= {"steps": steps_json, "unit": pretty_unit, "worded": worded}
    templates.filters["in_doubt"] = figure_in_doubt
    return templates

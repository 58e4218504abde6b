"""The calculation `screening`. Each output is worked out only if a rule reads it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.model.layout import layout
from shaftwise.plugins.mechanics.partial import attempt, json_data
from shaftwise.plugins.screening import parts
from shaftwise.plugins.screening.critical import first_critical
from shaftwise.plugins.screening.neighbours import neighbour_rows
from shaftwise.plugins.screening.reactions import estimated_rows, toleranced_rows
from shaftwise.plugins.screening.seats import journal_rows, seat_rows
from shaftwise.plugins.screening.stresses import stress_rows


def run(context: Context) -> Result:
    project = context.project
    outputs: dict[str, Callable[[], Any]] = {
        "length": lambda: layout(project)[-1].end,
        "first_critical": partial(first_critical, project),
        "stresses": partial(stress_rows, context),
        "joints": partial(parts.joint_rows, project),
        "couplings": partial(parts.coupling_rows, project),
        "neighbours": partial(neighbour_rows, project),
        "loads": partial(parts.load_rows, project),
    }
    for_rules_alone: dict[str, Callable[[], Any]] = {
        "seats": partial(seat_rows, project),
        "journals": partial(journal_rows, project),
        "peak_torque": partial(parts.peak_torque, project),
        "alloys": partial(parts.alloy_rows, project),
        "estimated": partial(estimated_rows, context),
        "toleranced": partial(toleranced_rows, context),
    }
    return Result(
        outputs | for_rules_alone, lambda: json_data({name: attempt(find) for name, find in outputs.items()})
    )

"""The two providers of `alignment`. Only what every assessment reads is worked out at once."""

from functools import partial
from typing import Any

from shaftwise.engine.calculation import Context, Result, for_review
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing, Project
from shaftwise.plugins.alignment.installation import rule_rows
from shaftwise.plugins.alignment.installation.gap_sag import open_line, open_parts, shared_loads
from shaftwise.plugins.alignment.installation.jacks import weighed_bearings
from shaftwise.plugins.alignment.line import Line, solve
from shaftwise.plugins.alignment.results.bearings import BearingResult, bearing_results, span_weights
from shaftwise.plugins.alignment.results.flanges import flange_loads
from shaftwise.plugins.alignment.results.moments import moment_rows

_PULLED = for_review("the shaft does not rest in the bottom shell, for which the limit is meant")


def run_fem(context: Context) -> Result:
    return _result(solve(context.project, "fem"))


def run_tmem(context: Context) -> Result:
    return _result(solve(context.project, "tmem"))


def _result(line: Line) -> Result:
    project, model = line.project, line.model
    open_parts(line)  # so that every command reports a part that is not held
    results, as_built, weights = bearing_results(line), rule_rows.AsBuiltRows(line), span_weights(line)
    outputs = {
        "bearings": [
            _bearing_row(condition.id, bearing, result) | {"span_weight": weight}
            for condition, row in zip(project.conditions, results, strict=True)
            for bearing, result, weight in zip(project.bearings, row, weights, strict=True)
        ],
        "conditions": [
            {
                "condition": condition.id,
                "total_reaction": sum(result.reaction for result in results[case]),
                "buoyancy": float(model.buoyancy[case]),
                "total_load": float(model.total_load[case]),
                "axial_weight": float(model.axial_weight[case]),
                "rake_relief": float(model.rake_relief[case]),
                "has_hull_deflection": condition.get("draught") is not None,
            }
            for case, condition in enumerate(project.conditions)
        ],
        "moments": partial(moment_rows, line),
        "envelope_sides": partial(_envelope_rows, line),
        "openings": partial(_opening_rows, line),
        "open_supports": partial(rule_rows.open_support_rows, line),
        "jacks": partial(rule_rows.jack_rows, line),
        "gauges": partial(rule_rows.gauge_rows, line),
        "as_built": as_built.bearings,
        "misfit": as_built.misfit,
        "weighed": lambda: [row._asdict() | {"id": row.bearing} for row in weighed_bearings(line)],
    }
    data, doubts = partial(_data, line), shared_loads(line)
    return Result(outputs, data, line, lacking=_lacking(project), doubts=doubts)


def _data(line: Line) -> dict[str, Any]:
    from shaftwise.plugins.alignment.data import alignment_data  # a `check` does without it

    return alignment_data(line)


def _envelope_rows(line: Line) -> list[dict[str, Any]]:
    return [load._asdict() | {"use": use} for load in flange_loads(line) for use in load.uses]


def _opening_rows(line: Line) -> list[dict[str, Any]]:
    return [
        row._asdict()
        | ({} if row.diameter else {"gap": MissingInput(f"couplings[{row.coupling}].flange.diameter")})
        for row in open_line(line).openings
    ]


def _lacking(project: Project) -> list[str]:
    carries_propeller = any(shaft.role in ("propeller", "water_jet") for shaft in project.shafts)
    return ["propeller"] if carries_propeller and project.propeller is None else []


def _bearing_row(condition: str, bearing: Bearing, result: BearingResult) -> dict[str, Any]:
    is_pulled = result.reaction < 0 and bearing.lining != "rolling"  # a rolling bearing holds both ways
    pressure: object = _PULLED if is_pulled else abs(result.pressure or 0.0)
    return {
        "bearing": bearing.id,
        "condition": condition,
        "reaction": result.reaction,
        "horizontal_reaction": result.horizontal_reaction,
        "load": _PULLED if is_pulled else result.load,
        "pressure": MissingInput(bearing.path_to("length")) if result.pressure is None else pressure,
        "moment": result.moment,
        "slope": result.slope,
        "relative_slope": result.relative_slope,
        "resultant_slope": result.resultant_slope,
        "support_point": result.support_point,
    }

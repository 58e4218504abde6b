"""`shaftwise optimise layup`."""

import math
from typing import Annotated, Any

import typer

from shaftwise.cli import exits
from shaftwise.cli.design.optimise_line import OutputOption
from shaftwise.cli.options import JsonOption, MethodOption, ProjectArgument, RulesOption, say_warnings
from shaftwise.cli.projects.verdicts import show_assessment
from shaftwise.cli.terminal import progress, say, show, show_json
from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import quoted
from shaftwise.engine.writing.files import refuse_inputs, write_output

_MOST_ANGLES = 12


def layup(
    path: ProjectArgument,
    output: OutputOption,
    shaft: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Only this shaft; else all laminated segments share a layup."),
    ] = None,
    angles: Annotated[
        str, typer.Option(metavar="LIST", help="The ply angles to use, in degrees; 45 stands for ±45.")
    ] = "0,45,90",
    rules: RulesOption = None,
    method: MethodOption = None,
    as_json: JsonOption = False,
) -> None:
    """Find the lightest balanced, symmetric laminate for a tube's bore. Exits 1 if none meets the limits."""
    from shaftwise.plugins.composite.layups.problem import layup_problem
    from shaftwise.plugins.composite.layups.proposal import json_data, propose
    from shaftwise.plugins.composite.layups.search import lightest_layup

    families, engine, books = _families(angles), default_engine(), rules or None
    before = engine.assess(engine.load_project(path, books), books, method=method, only=lambda rule: False)
    refuse_inputs(output, before.input_files())
    problem = layup_problem(before.results, shaft)
    with progress("Trying ply counts") as advance:
        outcome = lightest_layup(problem, families, advance)
    if outcome.unchecked:
        lacking = ", ".join(outcome.unchecked)
        say(f"the whole line's critical speed could not limit the design: missing {lacking}", label="warning")
    summary = json_data(problem, outcome)
    if outcome.angles is None:
        say("no layup was found that meets every limit, so nothing was written", label="error")
        (show_json if as_json else _show_conflict)(summary)
        raise typer.Exit(exits.FAIL)
    proposal = propose(engine, before, problem, outcome.angles, method)
    write_output(output, proposal.text(output).encode(), before.input_files())
    say_warnings(proposal.assessment)
    say(f"Wrote {output}")
    if "declared_weight" in proposal.changes:
        say("`declared_weight` is changed by as much as the laminate's weight; bring the drawing into line.")
    if not proposal.is_judged_by_check:
        say(
            "`check` judges the laminate only with practice/1 in `rules` and composite in `analysis.include`."
        )
    if as_json:
        show_json(summary | {"assessment": proposal.assessment.to_json()})
    else:
        _show_result(summary)
        show_assessment(proposal.assessment)


def _families(text: str) -> list[float]:
    try:
        angles = sorted({abs(float(item.strip().lstrip("±"))) for item in text.split(",")})
    except ValueError:
        angles = []
    if not 0 < len(angles) <= _MOST_ANGLES or not all(angle <= 90 for angle in angles):
        raise InputError(
            f"--angles {quoted(text)} is not 1 to {_MOST_ANGLES} angles up to 90; write it like 0,45,90"
        )
    return [math.radians(angle) for angle in angles]


def _show_result(summary: dict[str, Any]) -> None:
    show(f"Layup: {summary['layup']}, {summary['plies']} plies", "bold")
    earlier = "" if summary["mass_before"] is None else f" (before: {summary['mass_before']:.5g} kg)"
    show(f"Mass: {summary['mass']:.5g} kg{earlier}")
    for segment in summary["segments"]:
        show(f"Outside diameter of {segment['segment']}: {segment['diameter'] * 1e3:.5g} mm")
    show(
        _proof(summary, "No balanced, symmetric laminate of these angles is lighter, in any stacking order.")
    )
    show()


def _show_conflict(summary: dict[str, Any]) -> None:
    together = " together" if len(summary["conflict"]) > 1 else ""
    show(f"Laminate theory holds up to {summary['most_plies']} plies on this bore. Not met{together}:")
    for name in summary["conflict"]:
        show(f"- {name}")
    show(
        _proof(
            summary, "That holds for every stacking order. Try a larger bore, another ply or other angles."
        )
    )


def _proof(summary: dict[str, Any], proven: str) -> str:
    if summary["proven"]:
        return proven
    return (
        f"No laminate of fewer than {summary['proven_plies']} plies can meet the limits. From there on, the"
        " mixes and stacking orders were too many to try them all, and the most promising were tried."
    )

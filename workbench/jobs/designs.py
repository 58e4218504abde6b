"""The design aids, each ending in a proposal that changes no more of the file than it must."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from shaftwise.engine import Assessment
from shaftwise.engine.engine import default_engine
from shaftwise.engine.presentation import Block, Instructions, Paragraph
from shaftwise.engine.writing.editing import edited_text
from shaftwise.workbench.assessing import assessed, units_of
from shaftwise.workbench.document.encoding import encoded_like, text_of
from shaftwise.workbench.document.keys import parsed
from shaftwise.workbench.document.proposals import Adopted, adopted
from shaftwise.workbench.folder import Folder
from shaftwise.workbench.jobs.running import Progress, Workplace
from shaftwise.workbench.views.moves import Move, moves

#: The aid's new project file, or None if it found no design, and what it has to say.
Found = tuple[str | None, list[Block]]


class Proposal(NamedTuple):
    """`moves` and `verdicts` are those of the very text that would be accepted."""

    blocks: list[Block]
    edit: Adopted | None = None
    moves: Sequence[Move] = ()
    verdicts: tuple[str, str] = ("", "")


def propose(
    aid: str, option: str, folder: Folder, path: Path, content: bytes, workplace: Workplace
) -> Proposal:
    workplace.report("Reading the project")
    outcome = assessed(folder, path, content)
    before = outcome.required()
    text, blocks = AIDS[aid](before, option, workplace.report)
    if text is None:
        return Proposal(blocks)
    workplace.report("Judging the proposal")
    edit = adopted(text_of(content), outcome.schema, outcome.written_out, parsed(text), outcome.table_doubts)
    after = assessed(folder, path, encoded_like(edit.text, content)).required()
    with units_of(before):
        return Proposal(
            blocks, edit, moves(before, after, with_limits=False), (before.verdict, after.verdict)
        )


def _sizes(before: Assessment, option: str, report: Progress) -> Found:
    from shaftwise.plugins.sizing import proposal
    from shaftwise.plugins.sizing.report import sections

    report("Sizing")
    found = proposal.propose(default_engine(), before.project, only_raise=option == "only_raise")
    return found.text(before.project.source.path), [b for section in sections(found) for b in section.blocks]


def _bearings(may_move: bool, before: Assessment, objective: str, report: Progress) -> Found:
    from shaftwise.plugins.optimise.inputs import settings_of
    from shaftwise.plugins.optimise.offsets import best_offsets
    from shaftwise.plugins.optimise.positions import best_positions
    from shaftwise.plugins.optimise.proposal import cautions, changes
    from shaftwise.plugins.optimise.running import kept_while_running

    project, settings = before.project, settings_of(before.project)
    settings = replace(settings, objective=objective or settings.objective)
    report("Searching")
    if may_move:
        design = best_positions(before, settings, partial(report, "Trying positions"))
    else:
        design = best_offsets(before, project, settings)
    design, _ = kept_while_running(before, design, settings)
    if not design.is_feasible:
        conflict = Paragraph(
            f"No offsets meet every limit. The best smallest margin is {design.margin:.1%}.", True
        )
        return None, [conflict, Instructions("These limits conflict", list(design.conflict))]
    blocks: list[Block] = [Paragraph(f"The smallest margin is {design.margin:.1%}, in {design.governing}.")]
    blocks += [Paragraph(text, warning=True) for text in cautions(project, before.reassess(design.project))]
    return edited_text(project, before.schema, changes(project, design.project), project.source.path), blocks


def _layup(before: Assessment, option: str, report: Progress) -> Found:
    from shaftwise.plugins.composite.layups import proposal
    from shaftwise.plugins.composite.layups.problem import layup_problem
    from shaftwise.plugins.composite.layups.search import lightest_layup

    problem = layup_problem(before.results, option or None)
    found = lightest_layup(problem, [0.0, math.pi / 4, math.pi / 2], partial(report, "Trying ply counts"))
    summary, blocks = proposal.json_data(problem, found), list[Block]()
    if lacking := ", ".join(found.unchecked):
        blocks.append(
            Paragraph(f"The line's critical speed could not limit the design: missing {lacking}.", True)
        )
    if not summary["proven"]:
        blocks.append(Paragraph(f"From {found.proven_plies} plies on, only the most promising were tried."))
    if found.angles is None:
        return None, [
            *blocks,
            Instructions("No layup was found that meets these limits", list(found.conflict)),
        ]
    new = proposal.propose(default_engine(), before, problem, found.angles, None)
    blocks.append(
        Paragraph(f"{summary['layup']} has {summary['plies']} plies and weighs {summary['mass']:.5g} kg.")
    )
    if not new.is_judged_by_check:
        needs = "practice/1 among the rulebooks and composite in analysis.include"
        blocks.append(Paragraph(f"The checks judge the laminate only with {needs}.", warning=True))
    return new.text(before.project.source.path), blocks


AIDS: dict[str, Callable[[Assessment, str, Progress], Found]] = {
    "size": _sizes,
    "offsets": partial(_bearings, False),
    "bearings": partial(_bearings, True),
    "layup": _layup,
}

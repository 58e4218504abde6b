"""The tolerance study, as a section and as JSON, for a project that gives `tolerances`."""

import math
from typing import Any

from shaftwise.engine import Assessment, MissingInput
from shaftwise.engine.presentation import Block, Chart, Column, Paragraph, Section, Series, Table
from shaftwise.engine.rules.judging.working import compared_texts
from shaftwise.plugins.optimise.inputs import Tolerances
from shaftwise.plugins.optimise.tolerance import ToleranceStudy, tolerance_study

_TITLE = "Installation tolerance"
_METHOD = (
    "Each offset may be anywhere within its tolerance, whatever the others are; a rigid group rises or falls "
    "as a whole. Every reaction and margin is at its extremes in two corners of that box, which follow from "
    "the signs of its influence numbers. Each of those corners is calculated and judged in full."
)


def _study(assessment: Assessment) -> ToleranceStudy | MissingInput | None:
    tolerances = assessment.project.extra("tolerances", Tolerances)
    if tolerances is None:
        return None
    try:
        study: ToleranceStudy = assessment.results.lazy(
            "alignment", None, "tolerance study", lambda: tolerance_study(assessment, tolerances)
        )
    except MissingInput as missing:
        return missing
    return study


def data(assessment: Assessment) -> dict[str, Any]:
    study = _study(assessment)
    if not isinstance(study, ToleranceStudy):
        return {} if study is None else {"tolerance": None}
    found = {
        "reactions": [reaction._asdict() for reaction in study.ranges],
        "nominal_verdict": study.nominal_verdict,
        "worst_verdict": study.worst_verdict,
        "survives": study.worst_verdict and not study.worsened,
        "worsened": [check.to_json() for check in study.worsened],
    }
    return {"tolerance": found}


def sections(assessment: Assessment) -> list[Section]:
    study = _study(assessment)
    if isinstance(study, MissingInput):
        return [Section(_TITLE, [Paragraph(f"Not calculated: {study}.", warning=True)])]
    if study is None:
        return []
    given = "; ".join(f"{', '.join(freedom.shares)} ±{size * 1e3:g} mm" for freedom, size in study.tolerances)
    blocks: list[Block] = [Paragraph(f"Tolerances on the offsets: {given or 'none'}."), _outcome(study)]
    if study.worsened:
        columns = [
            Column(title)
            for title in ("Rulebook", "Rule", "Subject", "Condition", "Actual", "Limit", "Verdict")
        ]
        rows = [
            [c.rulebook, c.rule, c.subject, c.condition, *compared_texts(c), c.verdict.value]
            for c in study.worsened
        ]
        blocks.append(Table("Checks that get worse, each at its worst corner", columns, rows))
    return [Section(_TITLE, blocks + _ranges(study), [_METHOD])]


def _outcome(study: ToleranceStudy) -> Paragraph:
    if study.worst_verdict is None:
        return Paragraph(
            "No rule of this project depends on the offsets, so no verdict was tested.", warning=True
        )
    if study.worsened:
        change = f"{study.nominal_verdict} as designed, and {study.worst_verdict} at the worst"
        return Paragraph(
            f"The verdicts do not survive these tolerances: the alignment rules give {change}.", True
        )
    return Paragraph(
        f"The verdicts survive these tolerances: the alignment rules still give {study.worst_verdict}."
    )


def _ranges(study: ToleranceStudy) -> list[Block]:
    rows = []
    for bearing in dict.fromkeys(each.bearing for each in study.ranges):
        own = [each for each in study.ranges if each.bearing == bearing]
        low, high = min(own, key=lambda each: each.least), max(own, key=lambda each: each.greatest)
        rows.append((low, high))
    names = ("Least", "In condition", "As designed", "Greatest", "In condition", "As designed")
    columns = [
        Column("Bearing"),
        *(Column(name) if "condition" in name else Column(name, "kN", 1) for name in names),
    ]
    cells = [
        (a.bearing, a.least, a.condition, a.nominal, b.greatest, b.condition, b.nominal) for a, b in rows
    ]
    x = [value for index in range(len(rows)) for value in (index, index, math.nan)]
    y = [value for low, high in rows for value in (low.least, high.greatest, math.nan)]
    series = Series("Over all conditions", x, y, "line_and_points")
    title = "Worst-case range of each reaction"
    chart = Chart(
        title, Column("Bearing"), Column("Reaction", "kN"), [series], x_labels=[a.bearing for a, _ in rows]
    )
    return [Table(title, columns, cells), chart]

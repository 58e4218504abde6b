"""The project's `confirmed` entries: which doubts they lift, and the figures to which each is tied."""

import math
import re
from dataclasses import replace

from shaftwise.engine.model import Confirmation, Project
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.rules.judging.working import number_text
from shaftwise.engine.units import pretty_unit

_SAME = 0.01  # a figure that has moved by less is still the one that was vouched for
_FIGURE = re.compile(r"(?<![\w.\[/-])-?\d(?:[\d,]*\d)?(?:\.\d+)?(?:e[+-]?\d+)?(?![\w\]])")


def with_confirmations(project: Project, checks: list[Check]) -> tuple[list[Check], list[str]]:
    """The checks, each confirmed doubt passed, and a warning for each entry that lifts none."""
    warnings = []
    for entry in project.confirmed:
        named = [
            index
            for index, check in enumerate(checks)
            if (check.rule, check.subject) == (entry.rule, entry.subject)
            and (check.is_unmet or check.holds is None)
            and check.verdict is not Verdict.NOT_APPLICABLE
        ]
        allowed = [index for index in named if checks[index].can_be_confirmed and entry.reason.strip()]
        lifted = [index for index in allowed if _is_about(entry, checks[index])]
        for index in lifted:
            checks[index] = replace(checks[index], verdict=Verdict.PASS, missing=(), confirmation=entry)
        if not lifted:
            cause = (
                "cannot be confirmed; correct the input" if named else "is not in doubt; remove this entry"
            )
            if allowed:
                now = figure_in_doubt(checks[allowed[0]]) or "another"
                cause = (
                    f"was confirmed at {entry.value}, but the figure is {now}; check it and renew the entry"
                )
            about = " ".join(filter(None, (entry.rule, entry.subject)))
            warnings.append(f"{project.source.place(entry.path)}: {about} {cause}")
    return checks, warnings


def figure_in_doubt(check: Check) -> str:
    """For an entry's `value`: the actual value and its limit, or else the figures of the check's reason."""
    if check.actual and check.limit:
        actual, limit = (number_text(each.value, 4) for each in (check.actual, check.limit))
        return f"{actual} against {limit} {pretty_unit(check.limit.unit)}".rstrip()
    figures = [figure.replace(",", "") for figure in _FIGURE.findall(check.reason)]
    return " ".join(figures[:1] if "inputs.doubts" in check.scope else figures)


def _is_about(entry: Confirmation, check: Check) -> bool:
    """Each figure of the entry must still be one of the check's."""
    if entry.value is None:
        return True
    vouched, present = _figures(entry.value), _figures(figure_in_doubt(check))
    return bool(vouched) and all(any(math.isclose(a, b, rel_tol=_SAME) for b in present) for a in vouched)


def _figures(text: str) -> list[float]:
    return [float(figure.replace(",", "")) for figure in _FIGURE.findall(text)]

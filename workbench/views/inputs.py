"""The inputs: an index of the schema's groups, one form, and the YAML beside it."""

from typing import Any, NamedTuple

from shaftwise.workbench.document.keys import Steps, schema_at, steps_from_json
from shaftwise.workbench.document.spans import spans
from shaftwise.workbench.views.forms import Forms, is_value
from shaftwise.workbench.views.screen import Screen


class Entry(NamedTuple):
    steps: Steps
    title: str
    is_given: bool
    faults: int
    missing: int


def chosen_steps(screen: Screen) -> Steps:
    """The group that the tab is at, or the nearest above it that the schema knows."""
    steps = steps_from_json(screen.view.get("at", "[]"))
    while steps and is_value(schema_at(screen.outcome.schema, steps)):
        steps = steps[:-1]
    return steps


def form_variables(screen: Screen, steps: Steps) -> dict[str, Any]:
    forms = Forms(screen)
    trail = [(steps[:depth], forms.name_of(steps[:depth])) for depth in range(1, len(steps))]
    return {"form": forms.form(steps, with_parts=bool(steps)), "trail": trail}


def inputs_view(screen: Screen) -> dict[str, Any]:
    forms, steps = Forms(screen), chosen_steps(screen)
    missing = [key.replace("[", ".").partition(".")[0] for key in forms.missing]
    index = [
        Entry(
            (name,),
            forms.title((name,)),
            name in forms.data,
            len(forms.faults_within(name)),
            missing.count(name),
        )
        for name, inner in forms.schema["properties"].items()
        if not is_value(inner)
    ]
    path = str(screen.session.draft.path)
    faulty = {fault.place.line for fault in screen.outcome.faults if fault.place.file == path}
    return form_variables(screen, steps) | {
        "index": [Entry((), "General", True, 0, 0), *index],
        "faulty_lines": sorted(filter(None, faulty)),
        "line": _line_of(screen.moment.text, steps) if screen.is_readable else 0,
    }


def _line_of(text: str, steps: Steps) -> int:
    """Where the group is written, or the nearest above it that is. 0 if none is."""
    span, line = spans(text), 0
    for step in steps:
        if (entry := span.entry(step)) is None:
            break
        span, line = entry.value, text.count("\n", 0, entry.start) + 1
    return line

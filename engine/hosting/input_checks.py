"""The checks across a project's keys: the model's own, and those that need to know the plugins."""

from dataclasses import replace
from typing import NamedTuple

from shaftwise.engine.errors import Fault, InputError, quoted, suggestion
from shaftwise.engine.hosting.registry import Registry
from shaftwise.engine.hosting.tracing import trace
from shaftwise.engine.model import Project
from shaftwise.engine.model.checking.consistency import KeyedMessages, consistency_faults
from shaftwise.engine.model.walking import Visit
from shaftwise.engine.reading.reader import choice_spelling


class InputCheck(NamedTuple):
    """`crashes` names the plugins whose own check raised, which is no fault of the project's."""

    faults: list[Fault]
    crashes: list[str]


def check_input(project: Project, visits: list[Visit], registry: Registry) -> InputCheck:
    found = [*consistency_faults(project, visits), *_unknown_calculations(project, registry)]
    crashes = []
    for check, plugin in registry.input_checks.items():
        try:
            found += [(key, message) for key, message in check(project)]
        except Exception as error:
            trace(error)
            crashes.append(f"the input check of the plugin {plugin} failed: {error!r}")
    return InputCheck([Fault(message, project.source.place(key)) for key, message in found], crashes)


def with_plain_choices(project: Project) -> Project:
    """Methods and calculations are choices too, but the plugins name them, so the schema cannot."""
    method, include = project.analysis.method, tuple(map(choice_spelling, project.analysis.include))
    return replace(
        project, analysis=replace(project.analysis, method=method and method.casefold(), include=include)
    )


def _unknown_calculations(project: Project, registry: Registry) -> KeyedMessages:
    for number, name in enumerate(project.analysis.include, 1):
        if name not in registry.providers and not registry.faults:
            remedy = suggestion(name, registry.providers)
            yield f"analysis.include[{number}]", f"there is no calculation {quoted(name)}; {remedy}"
    try:
        registry.known_method(project.analysis.method)
    except InputError as error:
        yield "analysis.method", str(error)

"""No input is silently made up: without one, a check either keeps its numbers or is undecided."""

from copy import deepcopy

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from tests.rulebook.complete_line import complete_ship
from tests.rulebook.societies import SOCIETY_BOOKS, assess_without_vibration

#: The share of removals that must leave some check undecided, or the lines would test little.
_LEAST_NOTICED = 0.5
#: A rule that a later edition takes over unchanged is tried in the earlier one.
WRITTEN_ONCE = {
    rule
    for book in map(default_engine().rulebook, SOCIETY_BOOKS)
    for rule in book.rules.values()
    if rule.origin == book.id or "As changed" in rule.evidence.note or rule.evidence.changed_by
}


def leaves(data, schema, path=()):
    """The paths of the values that have no stated default."""
    if isinstance(data, list):
        for index, item in enumerate(data):
            yield from leaves(item, schema["items"], (*path, index))
    elif isinstance(data, dict) and "properties" in schema:
        for name, value in data.items():
            inner = schema["properties"][name]
            if isinstance(value, list | dict) or not (
                "x-assumed" in inner or name in schema.get("required", ())
            ):
                yield from leaves(value, inner, (*path, name))
    elif isinstance(data, dict):
        for name, value in data.items() if "properties" in schema["additionalProperties"] else ():
            yield from leaves(value, schema["additionalProperties"], (*path, name))
    elif isinstance(path[-1], str):
        yield path


def without(data, path):
    changed = holder = deepcopy(data)
    for step in path[:-1]:
        holder = holder[step]
    del holder[path[-1]]
    return changed


def results(project):
    return {
        (check.rulebook, check.rule, check.subject, check.condition if several else None): check
        for check in assess_without_vibration(project, SOCIETY_BOOKS, WRITTEN_ONCE.__contains__).checks
        for several in [any(loop.name == "condition" for loop in check.definition.for_each)]
    }


@pytest.mark.parametrize(("fitting", "parts"), [("keyless", None), ("keyed", {"propeller", "materials"})])
def test_removing_one_input_never_gains_a_pass(project_from, fitting, parts):
    """The keyed line differs only in its propeller and materials."""
    data = complete_ship(fitting).data
    whole = results(project_from(data))
    assert {check.verdict for check in whole.values()}.isdisjoint({"incomplete", "error"})
    decided = {name: check for name, check in whole.items() if check.verdict != "not_applicable"}
    paths = [path for path in leaves(data, default_engine().project_schema()) if path[0] in (parts or data)]
    noticed = 0
    for path in paths:
        try:
            found = results(project_from(without(data, path)))
        except InputError:
            noticed += 1
            continue
        lacking = {name[:2] for name, check in found.items() if check.verdict == "incomplete"}
        noticed += bool(lacking)
        for name, before in decided.items():
            after = found.get(name)
            if after is None or after.verdict == "incomplete":
                assert name[:2] in lacking, (path, name)
            else:
                assert (after.verdict, after.actual, after.limit) == (
                    before.verdict,
                    before.actual,
                    before.limit,
                ), (path, name)
    assert noticed > _LEAST_NOTICED * len(paths)

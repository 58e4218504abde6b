"""The conditions that rulebooks require beside the project's own."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from shaftwise.engine.errors import Fault, InputError, MissingInput
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Condition, Load, Project
from shaftwise.engine.model.layout import SAME_POSITION, layout
from shaftwise.engine.rules.books.rulebook import Addition, Rule, Setting
from shaftwise.engine.rules.judging import judge
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.schema import keyed_fields


def with_required_conditions(
    project: Project, rules: Iterable[tuple[str, Rule]], evaluation: Evaluation
) -> Project:
    """`evaluation` is of the project as it is. Where an input is missing, the rule's own check says so."""
    conditions = {condition.id: condition for condition in project.conditions}
    for book, rule in rules:
        for check in judge(book, rule, evaluation):
            if rule.adds and check.verdict is Verdict.PASS:
                made = _made(check, rule.adds, evaluation)
                _refuse_loads_off_the_line(
                    project, made.loads[len(made.loads) - len(rule.adds.loads) :], rule
                )
                # Two books may ask for the same, and a name may be taken.
                while made.id in conditions and conditions[made.id] != made:
                    made = replace(made, id=f"{made.id} ({book})")
                conditions.setdefault(made.id, made)
    return replace(project, conditions=tuple(conditions.values()))


def _refuse_loads_off_the_line(project: Project, loads: Iterable[Load], rule: Rule) -> None:
    with suppress(MissingInput):
        if not all(
            -SAME_POSITION <= load.need("at") <= layout(project)[-1].end + SAME_POSITION for load in loads
        ):
            raise InputError(Fault("this rule puts a load off the shaft line; correct its `at`", rule.place))


def _made(check: Check, addition: Addition, evaluation: Evaluation) -> Condition:
    def values(settings: Iterable[Setting]) -> dict[str, Any]:
        return {each.key: each.in_si(evaluation.formula(each.formula, check.scope, {})) for each in settings}

    base: Condition = check.scope["condition"].values
    keys, fields = values(addition.keys), keyed_fields(Condition)
    loads = [Load(path=base.path_to("loads"), plane=plane, **values(own)) for plane, own in addition.loads]
    return replace(
        base,
        id=f"{base.id}/{addition.name}",
        made_from=base.id,
        loads=(*base.loads, *loads),
        extras=FrozenMap({**base.extras, **{key: keys[key] for key in keys if key not in fields}}),
        **{key: keys[key] for key in keys if key in fields},
    )

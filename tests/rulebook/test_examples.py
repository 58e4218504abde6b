"""Every installed book's worked examples hold, and show both sides of each rule."""

import pytest

from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.judging.examples import run_examples

BOOKS = default_engine().rulebook_ids()
ONLY_ASK_FOR_INPUT = ("film-condition-given", "line-is-solved", "excitation-is-whole")


def outcomes(rule):
    expects = [example["expect"] for example in rule.examples]
    return {expect.get("verdict") or expect["holds"].casefold() for expect in expects}


@pytest.mark.parametrize("name", BOOKS)
def test_examples_hold(name):
    default_engine().library.vet(default_engine().rulebook(name))
    results = run_examples(default_engine().rulebook(name))
    assert [str(fault) for result in results for fault in result.faults] == []


@pytest.mark.parametrize("name", BOOKS)
def test_each_rule_has_an_example_on_either_side(name):
    def has_both(rule):
        if rule.review or (any(rule.nearest) and outcomes(rule) == {"review", "not_applicable"}):
            return {"review", "not_applicable"} <= outcomes(rule)
        if rule.adds:
            return {"pass", "not_applicable"} <= outcomes(rule)
        if rule.is_finding:
            return "true" in outcomes(rule) and outcomes(rule) & {"false", "not_applicable"}
        if rule.id in ONLY_ASK_FOR_INPUT:
            return outcomes(rule) == {"pass", "incomplete"}
        met = {"pass", "not_applicable"} if "inputs" in rule.calculations else {"pass"}
        return outcomes(rule) & met and outcomes(rule) & {"fail", "review", rule.unmet}

    rules = default_engine().rulebook(name).rules.values()
    assert rules
    assert [rule.id for rule in rules if not has_both(rule)] == []

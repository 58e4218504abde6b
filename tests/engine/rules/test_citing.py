"""A rule that a child has changed cites that child."""

import pytest

from shaftwise.engine.engine import default_engine

SHARED = """
    parameters: {cap: {value: 100, title: A cap}, other: {value: 1, title: Another}}
    terms: {limit: {formula: 2 * cap}}
"""
RULE = "require: propeller.blades <= terms.limit"
UNCHANGED = ("6.10", "quoted", "paper", "parent/1")
OWN = ("child/1", "own", "child/1", "child/1")


def citation(rule):
    return rule.citation, rule.evidence.level, rule.evidence.source, rule.evidence.rulebook


@pytest.mark.parametrize(
    ("shared", "cited"),
    [
        ("terms: {limit: {replaces: true, formula: '5'}}", OWN),
        ("parameters: {cap: 90}", OWN),
        ("rule: {replaces: true, use: inherited, parameters: {cap: 90}}", OWN),
        (
            "rule: {replaces: true, use: inherited, clause: Y1, require: propeller.blades < 9}",
            ("Y1", *OWN[1:]),
        ),
        (
            "parameters: {cap: {value: 90, evidence: {level: issuer, source: paper}}}",
            ("child/1", "quoted", "paper", "child/1"),
        ),
        (
            "parameters: {cap: 90}\n"
            "rule: {replaces: true, use: inherited, clause: Y1, evidence: {level: issuer, source: paper}}",
            ("Y1", "issuer", "paper", "child/1"),
        ),
        ("parameters: {cap: 100, other: 2}", UNCHANGED),
    ],
)
def test_what_a_changed_rule_cites(book, shared, cited):
    book("parent", shared=SHARED, rule=RULE)
    child = default_engine().rulebook(book("child", "extends: ../parent", shared))
    grandchild = default_engine().rulebook(book("grandchild", "extends: ../child", "parameters: {other: 3}"))
    stored = default_engine().rulebook_from_text(grandchild.text.encode(), "stored.yaml")
    for rule in (each.rules["rule"] for each in (child, grandchild, stored)):
        assert citation(rule) == cited


def test_a_yards_factor_does_not_stand_under_lloyds_clause(book):
    term = "terms: {protected_shaft_factor: {replaces: true, title: Made up, formula: '85'}}"
    rules = default_engine().rulebook(book("child", "extends: lr-ssc/2022", term)).rules
    changed, kept = rules["propeller-shaft-diameter-aft"], rules["bolt-diameter"]
    assert citation(changed) == OWN
    assert "protected_shaft_factor" in changed.evidence.note
    assert (kept.citation, kept.evidence.level) == ("Pt 11, Ch 2", "inferred")
    assert "lr-ssc/2022 in `approved_alloy_ceiling`" in kept.evidence.note

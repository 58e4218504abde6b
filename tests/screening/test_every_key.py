"""Every project key is screened, or says why it need not be. Every rule has its place in the coverage."""

import re
from pathlib import Path

import yaml

from shaftwise.engine.engine import default_engine
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.reading.reader import section
from shaftwise.engine.rules.language.symbols import Read
from shaftwise.engine.schema import keys_within
from shaftwise.engine.screening.coverage import OTHER, topic_of

ENGINE = default_engine()
SCREENING = ENGINE.rulebook("screening/1")
STATED = yaml.safe_load(Path(__file__).with_name("keys.yaml").read_text("utf-8"))


def leaves(schema, prefix=""):
    for name, inner in keys_within(schema).items():
        if inner.get("x-role") != "note" and "x-stands-for" not in inner and name != "id":
            yield from leaves(inner, f"{prefix}{name}.") if keys_within(inner) else [(prefix + name, inner)]


def key_read(fact):
    """The project key behind what a rule reads."""
    root, _, rest = fact.path.partition(".")
    if root == "flange":
        return f"couplings.flange.{rest}"
    key = ".".join((*SUBJECT_KINDS[root].key, rest)) if root in SUBJECT_KINDS else fact.path
    return f"materials.{key.rpartition('material.')[2]}" if ".material." in key else key


def screens_itself(schema):
    """A range is a check, and a name or a position that leads nowhere is refused."""
    inner = schema.get("items") or schema.get("additionalProperties")
    own = {"x-plausible", "x-refers-to"} & schema.keys()
    return bool(own) or (isinstance(inner, dict) and screens_itself(inner))


def test_each_key_has_a_screening_or_a_reason():
    definitions = [symbol.definition for rule in SCREENING.rules.values() for symbol in rule.symbols]
    read = {key_read(each.fact) for each in definitions if isinstance(each, Read)}
    keys = dict(leaves(ENGINE.project_schema()))
    assert len(keys) > 250
    bare = [
        key
        for key, schema in keys.items()
        if not screens_itself(schema)
        and re.sub(r"flange\.(aft|forward)", "flange", key) not in read
        and key not in STATED
    ]
    assert not bare, f"give each a range or a screening rule, or say in keys.yaml why not: {bare}"
    assert STATED.keys() - keys.keys() == set()


def test_a_statement_is_a_rule_that_exists_or_a_reason():
    vague = {key: why for key, why in STATED.items() if why not in SCREENING.rules and len(why.split()) < 4}
    assert vague == {}


def test_each_shipped_rule_has_a_topic_in_the_coverage():
    topics = section(SCREENING.resolved, "topics")
    rules = [rule for name in ENGINE.rulebook_ids() for rule in ENGINE.rulebook(name).rules.values()]
    judging = [rule for rule in rules if not rule.is_finding and not rule.cross_check]
    unplaced = sorted({rule.id for rule in judging if topic_of(rule, topics) not in topics})
    assert not unplaced, f"give each a `topic`, or list it in the screening book: {unplaced}"
    assert OTHER not in topics

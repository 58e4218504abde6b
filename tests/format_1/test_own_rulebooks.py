"""A user's rulebook of format 1 opens, whatever names have been added, dropped or moved since."""

import random

import pytest

from shaftwise.engine import InputError, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.books.differences import fingerprint
from shaftwise.engine.rules.books.stored import first_names
from shaftwise.engine.rules.books.stored.renaming import symbols_of
from shaftwise.engine.schema import TABLE_OPTIONS
from tests.format_1 import children
from tests.format_1.children import CITATION, child, resolved, write
from tests.format_1.release import EXAMPLES, outcomes, released, stored_texts

ENGINE = default_engine()
WAYS = ("replaces rules", "replaces terms", "removes", "reads symbols", "restates let", "copies it")
SAMPLE = list(zip(random.Random(1).sample(sorted(stored_texts()), len(WAYS)), WAYS, strict=True))


@pytest.fixture
def opened(tmp_path):
    return lambda files, name="yard": ENGINE.rulebook(write(tmp_path / name, files))


@pytest.mark.parametrize("book", stored_texts())
def test_every_released_name_is_still_there_or_retired(book):
    then, now = resolved(book), ENGINE.rulebook(book).resolved
    for kind in ("rules", "terms", "parameters", "sources"):
        for name, entry in then.get(kind, {}).items():
            assert first_names.was_in([book], kind, name)
            is_same = (
                entry == now[kind][name]
                if kind == "sources"
                else entry.get("unit") == now[kind][name].get("unit")
            )
            assert is_same, name
    wordings = {text for entry in now["not_covered"] for text in (entry["topic"], *entry.get("formerly", ()))}
    assert {entry["topic"] for entry in then.get("not_covered", ())} <= wordings
    for name, rule in then["rules"].items():
        retired = first_names.retired_symbols(name)
        kept = {**(symbols_of(retired) if retired else {}), **symbols_of(now["rules"][name])}
        for symbol, entry in children.symbols(rule).items():
            assert kept[symbol].get("unit") == entry.get("unit"), f"{symbol} of {name}"


@pytest.mark.parametrize(("book", "way"), SAMPLE)
def test_a_child_that_touches_every_released_name_opens(opened, book, way):
    files = next(files for label, files in children.touching_released_names(book) if label == way)
    assert opened(files).id == "yard/1"


def test_a_shared_file_that_has_come_to_need_another_can_be_imported_alone(opened):
    assert "reaches_aft_zone" in opened(children.importing("common/zones")).terms


def test_a_later_rule_keeps_a_formula_that_the_child_replaces(opened):
    book = opened(children.replacing_every_formula("lr-ssc/2013"))
    assert any("water-jet-shaft-diameter keeps the earlier formula" in each for each in book.warnings)


@pytest.mark.parametrize("parent", ["lr-ships/2022", "practice/1"])
def test_each_side_keeps_its_meaning_of_a_gained_name(opened, parent):
    ours = ENGINE.rulebook(parent)
    files, gained = children.defining_gained_names(parent, ours)
    book = opened(files)
    for name, rule in ours.rules.items():
        kept = book.rules[f"inherited-{name}" if name in gained["rules"] else name]
        assert fingerprint(book, kept) == fingerprint(ours, rule)
        assert (kept.citation, kept.evidence) == (rule.citation, rule.evidence)
    assert book.sources.items() >= ours.sources.items()
    assert all(book.parameters[name].definition == each.definition for name, each in ours.parameters.items())
    stored = ENGINE.rulebook_from_text(book.text.encode(), "stored.yaml")
    assessment = ENGINE.assess(
        load_project(EXAMPLES["starter"]), stored, only=lambda rule: rule.origin == "yard/1"
    )
    verdicts = {check.rule: check.verdict.value for check in assessment.checks}
    assert verdicts == {"yard-rule": "review", "sevens": "pass"} | dict.fromkeys(gained["rules"], "fail")
    for name in (*gained["rules"], *gained["terms"], *gained["parameters"]):
        assert any(f" {name} too" in warning for warning in assessment.warnings), name


@pytest.mark.parametrize("parent", ["practice/1", None])
def test_a_calculation_reads_the_parameter_of_the_rulebook_that_it_names(opened, parent):
    book = opened(child(parent, {"parameters": {"oil_density": {"value": "7", "title": "Seven"}}}))
    results = ENGINE.assess(load_project(EXAMPLES["starter"]), book, only=lambda rule: False).results
    assert results.parameter("oil_density", "yard/1") == 7
    assert 800 < results.parameter("oil_density", "practice/1") < 1000
    assert any("oil_density" in warning for warning in (*book.warnings, *results.warnings()))


@pytest.mark.parametrize(
    ("topic", "edition", "words"),
    [
        ({"keyless-fit": CITATION | {"review": "x"}}, {}, "add `replaces: true`"),
        ({"terms": {"boss_modulus": {"formula": "1"}}}, {}, "add `replaces: true`"),
        ({"formulas": {"keyless-fit": {"review": "x"}}}, {}, "add `replaces: true`"),
        ({"formulas": {"keyless-fit": {"review": "x", "replaces": "true"}}}, {}, "would keep the earlier"),
        ({"parameters": {"S": {"value": "1", "title": "Mine"}}}, {}, "restate its value alone"),
        ({}, {"sources": {"k3": "Mine"}}, "cite another source"),
        ({}, {"inputs": {"drive.power": {"title": "Mine", "unit": "mm"}}}, "already defined otherwise"),
    ],
)
def test_a_clash_with_a_name_that_the_parent_always_had_is_refused(opened, topic, edition, words):
    with pytest.raises(InputError, match=words):
        opened(child("iacs/2026", topic, **edition))


def test_a_grandchild_means_its_parents_name_and_must_say_that_it_replaces_it(opened):
    rule = CITATION | {"require": "terms.lies_in_boss == steepest_cone"}
    shared = {"parameters": {"steepest_cone": {"value": "7", "title": "Seven"}}}
    opened(child(None, shared | {"terms": {"lies_in_boss": {"formula": "7"}}, "equal": rule}))
    edition = child("../yard", {}, id="below/1", imports=["common/geometry"])["edition.yaml"]
    book = opened({"edition.yaml": edition, "rules.yaml": {"parameters": {"steepest_cone": "8"}}}, "below")
    (check,) = ENGINE.assess(
        load_project(EXAMPLES["starter"]), book, only=lambda rule: rule.id == "equal"
    ).checks
    assert check.verdict.value == "fail"
    assert (
        book.parameters["steepest_cone"].definition
        == ENGINE.rulebook("ca-fishing/2023").parameters["steepest_cone"].definition
    )
    with pytest.raises(InputError, match="add `replaces: true`"):
        opened(
            {"edition.yaml": edition, "rules.yaml": {"terms": {"lies_in_boss": {"formula": "8"}}}}, "other"
        )


def whirling(opened, **keys):
    rule = CITATION | {"use": "whirling-margin"} | keys
    book = opened(child(None, {"whirl": rule}, imports=["common/whirling"]))
    return book, {symbol.name: symbol for symbol in book.rules["whirl"].symbols}


def test_a_symbol_that_a_formula_has_gained_is_kept_apart_from_the_rules_own(opened):
    book, symbols = whirling(opened, let={"n_lo": {"formula": "100", "unit": "rpm"}}, applies_if="n > n_lo")
    assert symbols["inherited_n_lo"].definition.fact.path == "whirling.criticals.lowest"
    assert symbols["s_near"].definition.cases[0].value.symbols.keys() == {"inherited_n_lo", "n", "n_hi"}
    assert "kept apart as inherited_n_lo" in book.warnings[0]


def test_a_child_may_define_every_symbol_that_the_rules_have_gained(opened):
    ours = ENGINE.rulebook("lr-ships/2016")
    book = opened(children.defining_gained_symbols(ours.id, ours))
    assert any("kept apart as inherited_soft_bearing" in warning for warning in book.warnings)


def test_a_gained_symbol_is_replaced_by_saying_so(opened):
    own = {"n_lo": {"formula": "100", "unit": "rpm", "replaces": "true"}}
    book, symbols = whirling(opened, let=own, applies_if="n > n_lo")
    assert symbols["s_near"].definition.cases[0].value.symbols["n_lo"] is symbols["n_lo"]
    assert not book.warnings


@pytest.mark.parametrize(
    ("keys", "verdict", "limit"),
    [
        ({"let": {"d_max": {"formula": "0 * F * d_1 + 30", "unit": "mm"}}}, "pass", 30),
        ({"let": {"F": "1"}}, "review", None),
    ],
)
def test_a_dropped_symbol_can_be_read_and_a_change_to_it_cannot_pass(
    opened, project_from, keys, verdict, limit
):
    rule = {"replaces": "true", "use": "inherited"} | keys
    shaft = {"id": "s", "role": "intermediate", "material": "steel"}
    shaft |= {"segments": [{"length": "4 m", "diameter": "200 mm"}]}
    shaft |= {"features": [{"kind": "radial_hole", "at": "2 m", "diameter": "10 mm"}]}
    drive = {"kind": "electric", "power": "500 kW", "speed": "300 rpm"}
    steel = {"kind": "carbon_steel", "tensile_strength": "600 MPa"}
    project = project_from({"drive": drive, "materials": {"steel": steel}, "shafts": [shaft]})
    book = opened(child("iacs/2026", {"radial-hole-diameter": rule}))
    (check,) = ENGINE.assess(project, book, only=lambda rule: rule.id == "radial-hole-diameter").checks
    assert check.verdict.value == verdict
    assert limit is None or check.limit.value == limit


LINE = {"shafts": [{"id": "s", "segments": [{"length": "5 m", "diameter": "200 mm"}]}]}
BEARINGS = [{"id": "a", "at": "1 m", "span": "7 mm"}, {"id": "b", "at": "4 m", "span": "7 mm"}]


@pytest.mark.parametrize(
    ("key", "read", "project", "is_shared"),
    [
        ("propeller.pitch", "propeller.pitch", {"propeller": {"pitch": "7 mm"}}, True),
        ("propeller.ducted", "propeller.ducted", {"propeller": {"ducted": "7 mm"}}, False),
        ("vessel.gross_tonnage", "vessel.gross_tonnage", {"vessel": {"gross_tonnage": "7 mm"}}, False),
        ("bearings.span", "bearing.span", {"bearings": BEARINGS}, False),
        ("drive.mounts.gap", "drive.mounts.gap", {"drive": {"mounts": {"gap": "7 mm"}}}, False),
        ("material.gap", "material.gap", {"material": {"gap": "7 mm"}}, False),
    ],
)
def test_an_input_keeps_its_meaning_also_in_a_dossier(opened, project_file, key, read, project, is_shared):
    rule = CITATION | {"given": {"x": {"from": read, "unit": "mm"}}, "require": "x <= 8"}
    rule |= {"for_each": "bearing"} if "bearings" in project else {}
    files = child(None, {"yard-rule": rule}, inputs={key: {"title": "Mine", "unit": "mm"}})
    book = opened(files)
    assert ("read the same value" if is_shared else "is read as yours") in book.warnings[0]
    of_the_release = write(
        book.files[0].parent.parent / "carried",
        {"book.yaml": files["edition.yaml"] | {"rules": files["rules.yaml"]}},
    )
    texts = book.text.encode(), (of_the_release / "book.yaml").read_bytes()
    for each in (book, *(ENGINE.rulebook_from_text(text, "stored.yaml") for text in texts)):
        checks = ENGINE.assess(load_project(project_file(LINE | project), each), each, screening=False).checks
        assert [check.actual.value for check in checks] == pytest.approx(
            [7] * len(project.get("bearings", "a"))
        )
        assert ("own_" in each.text) == (not is_shared and bool(each.warnings))


def test_a_parents_rule_does_not_read_a_key_that_is_kept_apart(opened, project_file):
    inputs = {"vessel.gross_tonnage": {"title": "Mine", "choices": ["small", "large"]}}
    rule = CITATION | {"require": 'vessel.gross_tonnage == "small"'}
    book = opened(child("ca-fishing/2023", {"yard-rule": rule}, inputs=inputs))
    vessel = {"length": "12 m"}
    theirs = assess(
        load_project(project_file(LINE | {"vessel": vessel | {"gross_tonnage": "small"}}), book), book
    )
    ours = assess(load_project(project_file(LINE | {"vessel": vessel})), "ca-fishing/2023")
    expected = {
        name.replace("ca-fishing/2023", "yard/1"): each
        for name, each in outcomes(ours, ["ca-fishing/2023"]).items()
    }
    assert outcomes(theirs, ["yard/1"]) == expected | {"yard/1 yard-rule": ["pass", None, None, None]}


def test_a_folder_keeps_its_place_where_a_later_rulebook_has_its_id(tmp_path, project_from):
    write(tmp_path / "fsicr" / "2021", child(None, {}, id="fsicr/2021"))
    assessment = assess(project_from(LINE | {"rules": ["fsicr/2021"]}))
    assert (assessment.checks[0].rulebook, assessment.checks[0].rule) == ("own-fsicr/2021", "yard-rule")
    assert any("has a rulebook fsicr/2021 too" in warning for warning in assessment.warnings)


def test_the_keys_of_the_release_are_recorded():
    keys = [key for key in released("schema-keys")["project"] if "=" not in key]
    keys = [key for key in keys if key.rpartition(".")[2] not in TABLE_OPTIONS]
    assert len(keys) > 300
    assert [key for key in keys if not first_names.was_taken("keys", key)] == []

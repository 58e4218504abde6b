"""A dossier is read by people who have no use for code: nothing of it may show in running text."""

import copy
import re

import pytest
import yaml

from shaftwise.engine import InputError, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.language.symbols import Aggregate, Cases
from shaftwise.engine.schema import keys_within
from shaftwise.reports.phrasing.conditions import all_of, is_arithmetic, sentence, spelt_out
from shaftwise.reports.phrasing.keys import glossary, label, path_words, singular
from shaftwise.reports.phrasing.remarks import worded
from tests.data import ROOT
from tests.reports.dossier.pages import YARD_BOOK, of_class, page_of, parsed, rule_of, text_of

EXAMPLES = ROOT / "examples"
CODE = re.compile(
    r"`|\bknown\(|[=!<>]=|\bif\b[^.;|]*\belse\b|\d(?:\.?\d){11}"
    r"|\b[a-z]{3,}_[a-z]{2,}|\b[a-z]{3,}(?:\[[^\]]*\])?\.[a-z_]{2,}"
)
#: Web addresses and the names of files look like keys, and a digest like a long number.
NO_CODE = re.compile(r"\S+\.(?:com|org|net|ca|fi|uk|kr|yaml|json|pdf|xlsx|csv)\b\S*|\b[0-9a-f]{64}")


def code_in(element):
    """Outside formulas that are typeset, and outside what is marked as code."""
    for inner in list(element.iter()):
        if inner.tag in ("code", "style") or "math" in inner.get("class", "").split():
            inner.text = " "
            inner[:] = []
        if inner.tag in ("br", "p", "sub", "span") or inner.tag.endswith("text"):
            inner.tail = f" {inner.tail or ''}"
    text = NO_CODE.sub("", text_of(element))
    return [text[max(found.start() - 30, 0) : found.end() + 30] for found in CODE.finditer(text)]


@pytest.mark.parametrize("example", ["submission", "crew-boat", "ice-class"])
def test_no_key_path_backtick_or_bare_expression_stands_in_a_dossier(example):
    assert code_in(page_of(EXAMPLES / f"{example}.yaml").find("body")) == []


@pytest.mark.parametrize("text", ["see `max_load`", "if drive.kind is", "a if b else c", "1.000000000001 N"])
def test_the_guard_sees_code(text):
    assert code_in(parsed(f"<p>{text}</p>"))


def conditions_of(rule):
    yield from (*rule.applies_if, *(test for test, _ in (*rule.valid_if, *rule.provisos)))
    for definition in (symbol.definition for symbol in rule.symbols):
        if isinstance(definition, Cases):
            yield from (case.condition for case in definition.cases if case.condition)
        elif isinstance(definition, Aggregate) and definition.where:
            yield definition.where


def test_every_shipped_rule_can_be_said_in_words():
    engine, said = default_engine(), set()
    for book in map(engine.rulebook, engine.rulebook_ids()):
        said |= {worded(text) for text in (book.notice, *book.not_covered)}
        for rule in book.rules.values():
            said |= {rule.title, worded(rule.note), worded(rule.evidence.note)}
            said |= {*map(sentence, conditions_of(rule))}
            said |= {spelt_out(part.test) for part in rule.require if not is_arithmetic(part.test.expression)}
    assert len(said) > 500
    assert code_in(parsed("".join(f"<p>{text}.</p>" for text in sorted(said)))) == []


def test_the_glossary_names_only_keys_that_exist():
    engine, names = default_engine(), set()

    def visit(schema, holder):
        for name, inner in keys_within(schema).items():
            names.update((name, f"{singular(holder)}.{name}"))
            visit(inner, name)

    visit(engine.project_schema(), "")
    for book in map(engine.rulebook, engine.rulebook_ids()):
        for symbol in (symbol for rule in book.rules.values() for symbol in rule.symbols):
            if fact := getattr(symbol.definition, "fact", None):
                *holders, name = fact.path.split(".")
                names.update((name, f"{singular((holders or [''])[-1])}.{name}"))
    assert {
        key for part in ("labels", "whole", "flags", "choices") for key in glossary(part)
    } - names == set()


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("torsion.propeller.archer_factor", "Archer’s damping factor of the propeller"),
        ("shafts[tail].segments[2].bore", "bore (shaft tail, segment 2)"),
        ("couplings[a.b].bolts.count", "number of bolts (coupling a.b)"),
        ("vessel.keel_gap", "keel gap of the vessel"),
    ],
)
def test_a_key_in_words(path, words):
    assert path_words(path) == words


def test_a_key_may_carry_its_own_label():
    assert label("vessel.keel_gap", {"title": "Clearance under the keel"}) == "clearance under the keel"


@pytest.fixture
def yard(ship):
    """The small line, with these keys added to the yard's rule on the diameter."""

    def write(**keys):
        path = ship()
        rules = copy.deepcopy(YARD_BOOK["rules.yaml"])
        rules["slenderness"] |= keys
        places = {"x": "segment.end", "x_p": "propeller.at"}
        rules["slenderness"]["given"] |= {name: {"from": key, "unit": "mm"} for name, key in places.items()}
        rules["parameters"] = {"most": {"value": 500, "unit": "mm", "title": "Greatest diameter"}}
        (path.parent / "yard" / "rules.yaml").write_text(yaml.safe_dump(rules), encoding="utf-8")
        return path

    return write


@pytest.mark.parametrize(
    ("conditions", "words"),
    [
        (["not shaft.is_laminated"], "the shaft is not laminated"),
        (["d < most"], "the diameter of the segment is less than 500\xa0mm"),
        (
            ["not (P > 900 or shaft.is_steel)"],
            "the rated power is at most 900\xa0kW and the shaft is not of steel",
        ),
        (
            ["shaft.role not in ['thrust', 'machinery']"],
            "the shaft is neither a thrust shaft nor part of a machine",
        ),
        (["x <= x_p"], "the forward end of the segment lies at or aft of the propeller"),
        (
            ["known(P)", "shaft.is_steel or d > 9"],
            "the rated power is given, and either the shaft is of steel, "
            "or the diameter of the segment is more than 9\xa0mm",
        ),
        (
            ["known(P)", "shaft.is_steel and d > 9 or shaft.is_laminated"],
            "all of these hold: (a) the rated power is given (b) the shaft is of steel "
            "and the diameter of the segment is more than 9\xa0mm; or the shaft is laminated",
        ),
    ],
)
def test_conditions_as_sentences(yard, conditions, words):
    rule = default_engine().rulebook(str(yard(applies_if=conditions).parent / "yard")).rules["slenderness"]
    assert all_of(rule.applies_if) == words


def test_a_rule_may_carry_its_own_wording(yard):
    page = page_of(yard(wording="no shaft, up to {most}, is too thin"))
    assert "no shaft, up to 500 mm, is too thin: d ≥ dmin" in text_of(rule_of(page, "slenderness"))


def test_wording_cannot_quote_what_differs_between_checks(yard):
    with pytest.raises(InputError, match="is not a parameter"):
        load_project(yard(wording="{d} is enough"))


def test_inputs_come_back_as_they_were_given(ship):
    project = ship(
        vessel={"length": "24 m"},
        declared_weight="582 kg",
        propeller={"at": "0 m", "weight": "2 kN", "taper": {"ratio": "1:20"}},
        masses=[{"id": "a", "at": "1 m", "mass": "3 kg"}, {"id": "b", "at": "50 in", "mass": "4.5 kg"}],
        conditions=[{"id": "warm", "propeller_immersion": "5 %", "temperature_rise": {"aft": "20 degC"}}],
    )
    rows = [text_of(row) for row in page_of(project).iter("tr")]
    given = [
        "vessel 24 m",
        "weight 582 kg",
        "Weight of the propeller 2 kN",
        "cone 1:20",
        "a 1 m 3.0",
        "b 50 in 4.5",
    ]
    assert [text for text in [*given, "warm 5 20"] if not any(text in row for row in rows)] == []


def test_a_rule_with_many_conditions_has_one_table_of_subject_against_condition(ship):
    """Over a rigid span, the bearings' loads do not change with their offsets."""
    bearings = [{"id": name, "at": at, "max_load": "10 kN"} for name, at in (("aft", "0 m"), ("fore", "4 m"))]
    conditions = [{"id": f"c{n}", "offsets": {"aft": f"{n} mm"}} for n in range(1, 5)]
    page = page_of(ship(vessel={}, rules=["practice/1"], bearings=bearings, conditions=conditions))
    table = of_class(rule_of(page, "bearing-load"), "results")[0]
    # Of 10.8831 kN at 1 m and 4.8369 kN at 3 m, the aft bearing takes 9.3716 kN and the other 6.3485 kN.
    assert [text_of(row).split() for row in table.iter("tr")] == [
        ["Values", "in", "kN", "c1", "c2", "c3", "c4", "Limit", "Utilisation", "Verdict"],
        ["aft", *["9.3716"] * 4, "≤", "10", "0.94", "PASS"],
        ["fore", *["6.3485"] * 4, "≤", "10", "0.63", "PASS"],
    ]


@pytest.fixture(scope="module")
def bulk_carrier():
    return page_of(EXAMPLES / "bulk-carrier.yaml")


def test_the_summary_opens_with_particulars_and_restrictions(bulk_carrier):
    summary = of_class(bulk_carrier, "summary")[0]
    headings = [text_of(heading) for heading in summary.iter("h2")]
    assert headings[:3] == ["Principal particulars", "Operating restrictions", "Verdict"]
    assert headings[-1] == "Coverage"
    text = text_of(summary)
    assert "9480 kW at 124 rpm" in text and "from 50 rpm to 62 rpm are barred" in text
    assert "With one cylinder misfiring" in text_of(of_class(summary, "restrictions")[0])
    assert "says nothing of" not in text and "says nothing of" in text_of(of_class(bulk_carrier, "gaps")[0])


def test_the_caveat_counts_the_checks_by_their_source(bulk_carrier):
    book = of_class(bulk_carrier, "book")[0]
    caveat = re.search(r"Of these (\d+) checks, (.*?)\. Each", text_of(of_class(book, "notice")[0]))
    shares = [int(count) for count in re.findall(r"(?:^|, | and )(\d+) (?:rest )?on", caveat[2])]
    assert len(shares) > 2 and sum(shares) == int(caveat[1])
    assert f"{caveat[1]} passed" in text_of(of_class(book, "lead")[0])


def test_the_cover_gives_each_rulebooks_verdict_and_what_qualifies_the_whole(ship):
    assert "yard/1 FAIL" in text_of(of_class(page_of(ship()), "cover")[0])
    panel = text_of(of_class(page_of(EXAMPLES / "crew-boat.yaml"), "verdict")[0])
    assert re.search(r"PASS .*But .*torsional", panel)

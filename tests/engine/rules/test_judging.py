import math

import pytest

from shaftwise.engine import Verdict, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.working import compared_texts, number_text, utilisation_text, working
from shaftwise.examples import example_projects
from tests.data import project_data

POWER = "given: {P: {from: drive.power, unit: kW}}\n"


@pytest.fixture
def judged(book, project_from):
    def run(data=None, shared="", edition="", **rules):
        folder = book(shared=shared, edition=edition, **rules)
        project = project_from((data or project_data("bulk-carrier")) | {"rules": [str(folder)]})
        return default_engine().assess(project, screening=False)

    return run


@pytest.mark.parametrize(
    ("body", "verdict", "missing"),
    [
        (POWER + "require: P <= 9480", "pass", ()),
        (POWER + "require: P < 9480", "fail", ()),
        (POWER + 'applies_if: drive.kind == "turbine"\nrequire: P < 1', "not_applicable", ()),
        (POWER + "applies_if: drive.gear_ratio > 1\nrequire: P > 1", "incomplete", ("drive.gear_ratio",)),
        (POWER + "valid_if: drive.gear_ratio > 1\nrequire: P > 1", "incomplete", ("drive.gear_ratio",)),
        (POWER + "valid_if: P < 1\nrequire: P > 1", "review", ()),
        (POWER + "require: [P > 1, propeller.blades > 1]", "incomplete", ("propeller.blades",)),
        (POWER + "require: [P < 1, propeller.blades > 1]", "fail", ()),
        (POWER + "require: sqrt(-P) < 1", "error", ()),
        ("let: {k: {lookup: drive.kind, table: {turbine: 1}}}\nrequire: k > 0", "review", ()),
        ("review: left to the society", "review", ()),
        ("for_each: mass\napplies_if: mass.id == 'none'\nreview: x", "not_applicable", ()),
    ],
)
def test_the_six_verdicts(judged, body, verdict, missing):
    (check,) = judged(rule=body).checks
    assert (check.verdict, check.missing) == (verdict, missing)


def test_the_worst_verdict_counts_and_findings_do_not(judged):
    passing, finding = POWER + "require: P > 1", "kind: finding\n" + POWER + "require: P < 1"
    assert judged(a=passing, b=finding).verdict is Verdict.PASS
    assert judged(a=passing, b=finding).findings[0].holds is False
    assert judged(a=passing, b="review: x").verdict is Verdict.REVIEW
    assert judged(a="review: x", b="require: propeller.blades > 1").verdict is Verdict.INCOMPLETE
    assert judged(a="require: propeller.blades > 1", b=POWER + "require: P < 1").verdict is Verdict.FAIL
    assert judged(b=finding).verdict is Verdict.INCOMPLETE


@pytest.mark.parametrize("key", ["shafts", "bearings"])
def test_a_missing_list_is_not_an_empty_one(judged, key):
    kind = key.removesuffix("s")
    (check,) = judged({"format": 1}, rule=f"for_each: {kind}\nrequire: {kind}.id != 'x'").checks
    assert (check.verdict, check.missing) == (Verdict.INCOMPLETE, (key,))


def test_the_worst_segment_is_reported_for_its_shaft(judged):
    body = """
        for_each: shaft
        worst_of: segment
        given: {d: {from: segment.diameter, unit: mm}}
        require: d >= 380
    """
    checks = {check.subject: check for check in judged(rule=body).checks}
    worst = checks["crankshaft"]
    assert (worst.verdict, worst.actual, worst.location) == ("fail", (360, "mm"), "segment crankshaft/2")
    assert (worst.utilisation, worst.margin) == pytest.approx((380 / 360, -20))
    assert checks["intermediate-shaft"].utilisation == pytest.approx(0.95)


def test_a_flange_half_knows_its_own_shaft_even_if_typed_a_little_off(judged):
    data = project_data("bulk-carrier")
    data["couplings"][1]["at"] = "11512 mm"
    body = """
        for_each: coupling
        worst_of: flange
        applies_if: shaft.role != "machinery"
        given: {d: {from: flange.shaft_diameter, unit: mm}}
        require: d <= 450
    """
    assert [check.actual.value for check in judged(data, rule=body).checks] == [500, 400]


@pytest.mark.parametrize(
    ("take", "expected"),
    [("min, of: L", 500), ("max, of: L", 1000), ("sum, of: L", 1500), ("first, of: L", 1000), ("count", 2)],
)
def test_aggregates(judged, take, expected):
    unit = ", unit: mm" * ("of" in take)
    body = f"""
        given: {{L: {{from: bearing.length, unit: mm}}}}
        let: {{x: {{over: bearing, where: bearing.role == "stern", take: {take}{unit}}}}}
        require: x > 0
    """
    assert judged(rule=body).checks[0].actual.value == expected


def test_an_aggregate_does_not_skip_what_is_missing(judged):
    body = """
        given: {L: {from: bearing.length, unit: mm}}
        let: {x: {over: bearing, take: min, of: L, unit: mm}}
        require: x > 0
    """
    assert "bearings[main-1].length" in judged(rule=body).checks[0].missing


def test_a_term_is_converted_and_follows_the_current_subject(judged):
    shared = "terms: {length: {unit: m, formula: 2 * L, given: {L: {from: shaft.length, unit: m}}}}"
    checks = judged(
        shared=shared, rule="for_each: shaft\ngiven: {x: {from: terms.length, unit: mm}}\nrequire: x > 0"
    ).checks
    assert [check.actual.value for check in checks] == pytest.approx([9960, 13058, 6000])


def test_torque_stands_in_for_power(judged):
    data = {"format": 1, "drive": {"torque": "100 N*m", "speed": "20 rpm"}}
    assert judged(data, rule=POWER + "require: P > 0").checks[0].actual.value == pytest.approx(
        0.2094, abs=5e-5
    )


def test_a_two_sided_limit_keeps_the_sign(judged):
    (check,) = judged(rule=POWER + "let: {x: {formula: -P / 9480, unit: '%'}}\nrequire: abs(x) <= 2.5").checks
    assert compared_texts(check) == ("-1 %", "±2.5 %")
    assert check.utilisation == pytest.approx(0.4)


def test_a_failure_never_shows_two_equal_numbers(judged):
    (check,) = judged(rule=POWER + "require: P >= 9480.0001").checks
    assert compared_texts(check) == ("9480 kW", "≥ 9480.0001 kW")
    assert check.utilisation > 1


@pytest.mark.parametrize(("limit", "shown"), [(9479.9, "1.01"), (948.1, "10.0"), (380, "24.9"), (1, ">99")])
def test_a_utilisation_fits_its_column(judged, limit, shown):
    assert utilisation_text(judged(rule=f"{POWER}require: P <= {limit}").checks[0]) == shown


def test_a_book_may_declare_its_own_inputs(judged):
    edition = """
        inputs:
          bearings.seat: {title: Seat height, unit: mm}
          ice.class_name: {title: Ice, choices: [none, heavy]}
    """
    data = {
        "format": 1,
        "ice": {"class_name": "Heavy"},
        "bearings": [{"id": "a", "seat": "2 in"}, {"id": "b"}],
    }
    body = """
        for_each: bearing
        applies_if: ice.class_name == 'heavy'
        given: {h: {from: bearing.seat, unit: mm}}
        require: h <= 50
    """
    first, second = judged(data, edition=edition, rule=body).checks
    assert (first.verdict, first.actual.value) == ("fail", pytest.approx(50.8))
    assert second.missing == ("bearings[b].seat",)


def test_a_deviation_is_shown_and_changes_no_verdict(judged):
    deviations = [{"rule": "rule", "reference": "Letter 7"}, {"rule": "other", "reference": "Letter 8"}]
    assessment = judged(
        project_data("bulk-carrier") | {"deviations": deviations}, rule=POWER + "require: P < 1"
    )
    assert assessment.verdict is Verdict.FAIL
    assert assessment.to_json()["checks"][0]["deviation"]["reference"] == "Letter 7"
    assert "Letter 8 matches no check" in assessment.warnings[0]


def test_a_contract_date_outside_the_edition_names_the_one_that_fits(project_from):
    project = project_from({"vessel": {"contract_date": "2027-03-01"}})
    assert any("iacs/2027 fits" in warning for warning in assess(project, ["iacs/2026"]).warnings)
    assert not assess(project, ["iacs/2027"]).warnings


@pytest.mark.parametrize("example", example_projects())
def test_each_printed_formula_with_its_printed_numbers_gives_the_printed_result(example):
    books = (
        default_engine().rulebook_ids() if example in ("starter", "crew-boat", "geared-four-stroke") else None
    )
    assessment = assess(load_project(example_projects()[example]), books)
    lines = {
        (line.substituted, line.result)
        for check in (*assessment.checks, *assessment.findings)
        for line in working(check)
        if line.expression and isinstance(line.step.value, float) and not set("?") & set(line.substituted)
    }
    python = vars(math) | {"true": True, "false": False, "known": lambda value: True}
    assert lines
    for numbers, result in lines:
        assert number_text(eval(numbers, python)) == result, numbers


def test_a_child_without_dates_has_its_parents(judged):
    early = {"format": 1, "vessel": {"contract_date": "2019-05-01"}}
    (warning,) = judged(early, edition="extends: lr-ships/2022", rule="review: x").input_warnings
    assert "outside yard/1, which applies from 2022-07-01; lr-ships/2016 fits" in warning


def test_one_folder_needs_no_list(book, project_from):
    assert assess(project_from({"format": 1}), book(rule="review: x")).verdict is Verdict.REVIEW


@pytest.mark.parametrize("example", ["installation", "workboat"])
def test_remembering_symbols_changes_no_check(example, monkeypatch):
    project, books = load_project(example_projects()[example]), ["kr/2025", "lr-ships/2022", "practice/1"]
    remembered = default_engine().assess(project, books, screening=False).to_json()["checks"]
    monkeypatch.setattr(Evaluation, "step", Evaluation.work_out)
    assert default_engine().assess(project, books, screening=False).to_json()["checks"] == remembered

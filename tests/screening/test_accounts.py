"""Unused inputs, confirmations and coverage, from Python, on the terminal and in the dossier."""

import re
from types import SimpleNamespace

import pytest
import yaml

from shaftwise.engine import Engine, Verdict, assess, hookimpl
from shaftwise.engine.calculation import ProjectKeys
from shaftwise.engine.schema import decisive, limit, note, quantity
from tests.screening.line import SOUND, changed, objections, screened

DENSE = {"materials.steel.density": "8300 kg/m3"}
VOUCHED = {
    "rule": "doubtful-input",
    "subject": "materials[steel].density",
    "reason": "A <b>tungsten</b> core",
}


def test_keys_that_reach_no_check_are_listed(project_from):
    given = {"lubrication.viscosity": "60 mPa*s", "propeller.weight": "17 kN", "propeller.mass": None}
    assessment = screened(project_from, given | {"vessel.name": "A name", "propeller.blades": 4})
    assert assessment.verdict is Verdict.PASS
    assert {"lubrication.viscosity", "propeller.blades", "materials[bronze].density"} <= set(
        assessment.unused
    )
    read_by_a_calculation_alone = {
        "propeller.weight",
        "materials[steel].youngs_modulus",
        "couplings[flange].mass",
    }
    assert not {"vessel.name", "drive.power", *read_by_a_calculation_alone} & set(assessment.unused)


def test_to_take_out_what_is_unused_changes_no_check(project_from):
    given = {"lubrication.viscosity": "60 mPa*s", "propeller.blades": 4, "bearings.aft.axial_mass": "90 kg"}
    whole = screened(project_from, given)
    bare = assess(whole.project.vary(dict.fromkeys(whole.unused)))
    numbers = [
        [(c.rule, c.subject, c.verdict, c.actual) for c in each.checks if not c.definition.cross_check]
        for each in (whole, bare)
    ]
    assert len(whole.unused) > 3
    assert numbers[0] == numbers[1]


@pytest.mark.parametrize(
    ("mark", "verdict", "is_listed"),
    [
        (limit, "incomplete", True),
        (decisive, "incomplete", True),
        (dict, "pass", True),
        (note, "pass", False),
    ],
)
def test_a_plugins_keys_get_the_same(project_file, mark, verdict, is_listed):
    keys = ProjectKeys(inputs={"bearings.max_tilt": mark(quantity("angle"))})
    engine = Engine({"tilt": SimpleNamespace(shaftwise_calculations=hookimpl(lambda: [keys]))})
    assessment = engine.assess(
        engine.load_project(project_file(changed({"bearings.fwd.max_tilt": "1 mrad"})))
    )
    assert (assessment.verdict, "bearings[fwd].max_tilt" in assessment.unused) == (verdict, is_listed)


def test_a_limit_counts_as_judged_only_where_its_rule_applies(project_from, tmp_path):
    (tmp_path / "yard").mkdir()
    (tmp_path / "yard/edition.yaml").write_text(
        "{format: 1, id: yard/1, title: Yard, revision: 1, sources: {a: A paper},"
        " inputs: {bearings.max_length: {title: Room, unit: mm, role: limit}}}"
    )
    (tmp_path / "yard/room.yaml").write_text(
        "room: {title: Room, clause: A, evidence: {level: own, source: a}, for_each: bearing,"
        " require: L <= most, applies_if: [known(most), bearing.role == 'stern'],"
        " given: {L: {from: bearing.length, unit: mm}, most: {from: bearing.max_length, unit: mm}}}"
    )
    limits = {f"bearings.{name}.max_length": "1 m" for name in ("aft", "plummer")}
    said = objections(screened(project_from, limits | {"rules": ["./yard"]}))
    assert list(said) == ["limit-unjudged"]
    assert "bearings[plummer].max_length" in said["limit-unjudged"]
    assert "bearings[aft]" not in said["limit-unjudged"]


def test_a_doubt_leaves_the_books_own_verdict_and_holds_under_other_rules(project_from):
    project = project_from(changed(DENSE))
    for assessment in (assess(project), assess(project, "lr-ships/2016")):
        assert (assessment.verdict, assessment.verdict_of(assessment.pinned[0].id)) == ("review", "pass")


def test_screening_alone_passes_nothing(project_from):
    assert screened(project_from, {"rules": None}).verdict is Verdict.INCOMPLETE


def test_a_confirmed_value_passes_and_its_reason_is_printed(shaftwise, project_file, tmp_path):
    path = project_file(changed(DENSE | {"confirmed": [VOUCHED]}))
    ran = shaftwise("check", path)
    assert (ran.code, ran.err) == (0, "")
    assert VOUCHED["reason"] in ran.out
    checks = shaftwise("check", path, "--json").json["checks"]
    assert [check["confirmed"] for check in checks if check["confirmed"]] == [VOUCHED["reason"]]
    shaftwise("report", path, "-o", tmp_path / "dossier.html")
    page = (tmp_path / "dossier.html").read_text("utf-8")
    assert "A &lt;b&gt;tungsten&lt;/b&gt; core" in page
    assert "Coverage" in page
    assert "are unused" in page


@pytest.mark.parametrize(
    ("spoilt", "entry", "warning"),
    [
        (DENSE, VOUCHED | {"subject": "materials[bronze].density"}, "is not in doubt"),
        (DENSE, {"rule": "doubtful-input", "reason": "All of them"}, "is not in doubt"),
        (
            {"couplings.flange.bolts.pitch_circle": "470 mm"},
            {"rule": "bolts-fit", "subject": "flange"},
            "cannot",
        ),
        ({"bearings.motor.max_load": "2 kN"}, {"rule": "given-bearing-load", "subject": "motor"}, "cannot"),
        (
            {"shafts.inter.segments.0.diameter": "165 mm"},
            {"rule": "intermediate-shaft-diameter", "subject": "inter"},
            "cannot",
        ),
    ],
)
def test_nothing_else_can_be_confirmed(project_from, spoilt, entry, warning):
    assessment = screened(project_from, spoilt | {"confirmed": [{"reason": "It is meant"} | entry]})
    assert assessment.verdict is not Verdict.PASS
    assert warning in "\n".join(assessment.warnings)


@pytest.mark.parametrize(
    ("slip", "later"),
    [
        (DENSE, {"materials.steel.density": "8900 kg/m3"}),
        ({"declared_weight": "6 t"}, {"declared_weight": "7 t"}),
        (
            {
                "rules": ["boat-practice/1"],
                "vessel.design_coefficient": 3,
                "materials.steel.torsional_yield_strength": "200 MPa",
                "couplings.flange.bolts.diameter": "16 mm",
            },
            {"couplings.flange.bolts.tensile_strength": "500 MPa"},
        ),
    ],
)
def test_the_entry_that_check_suggests_lifts_the_doubt_until_its_value_moves(
    shaftwise, project_file, project_from, slip, later
):
    suggested = re.search(r"`confirmed`: (.*)", shaftwise("check", project_file(changed(slip))).out)[1]
    vouched = {"confirmed": [yaml.safe_load(suggested)]}
    assert screened(project_from, slip | vouched).verdict is Verdict.PASS
    moved = screened(project_from, slip | later | vouched)
    assert moved.verdict is Verdict.REVIEW
    assert "check it and renew the entry" in "\n".join(moved.warnings)


@pytest.mark.parametrize(("diameter", "verdict"), [("134 mm", Verdict.PASS), ("120 mm", Verdict.REVIEW)])
def test_a_small_margin_can_be_confirmed_but_not_a_shaft_that_yields(project_from, diameter, verdict):
    """√3·16·T/(π·d³) is 263 MPa and 366 MPa, beside a yield strength of 320 MPa."""
    thin = {"shafts.inter.segments.0.diameter": diameter, "materials.steel.yield_strength": "320 MPa"}
    entry = {"rule": "shaft-plain-strength", "subject": "inter", "reason": "It is meant"}
    checks = screened(project_from, thin | {"confirmed": [entry]}).checks
    (check,) = (c for c in checks if (c.rule, c.subject) == ("shaft-plain-strength", "inter"))
    assert (check.is_unmet, check.verdict) == (True, verdict)


def test_check_names_what_is_essential_and_not_judged(shaftwise, project_file):
    bare = {"rules": ["boat-practice/1"], "couplings.flange.flange": None, "couplings.flange.bolts": None}
    out = shaftwise("check", project_file(changed(bare))).out
    assert "; not judged: joint strength (flange), propeller fit\n" in out


def test_a_message_leaves_out_what_is_not_given(project_from):
    said = objections(screened(project_from, {"bearings.plummer.horizontal_stiffness": "1e5 N/m"}))
    assert "100000 N/m athwartships" in said["bearing-stiffness"]
    assert "not given" not in said["bearing-stiffness"]


def test_a_line_that_a_calculation_refuses_is_a_verdict_where_no_book_asks_for_that(project_from):
    lone = {"rules": ["iacs/2026"], "bearings": SOUND["bearings"][:1]}
    said = objections(screened(project_from, lone | {"bearings.aft.length": "1100 mm"}))
    assert "one bearing cannot hold a shaft line" in said["bearing-unloaded"]


def test_coverage_has_each_part_of_the_geometry(project_from):
    cells = {(c.part, c.topic): c for c in screened(project_from, {"couplings": None}).coverage}
    assert cells["inter", "strength"][3:5] == ("judged", ("lr-ships/2022",))
    assert cells["line", "whirling"].status == "screened"
    assert cells["tail/inter", "joint strength"].verdict is Verdict.INCOMPLETE
    assert cells["propeller seat", "propeller fit"].status == "not_judged"
    assert all(cell.reason for cell in cells.values() if cell.status == "not_judged")
    assert {"aft", "fwd", "plummer", "motor", "thrust path"} <= {part for part, _ in cells}


def test_check_prints_one_line_of_screening_that_passes(shaftwise, project_file):
    path = project_file(SOUND)
    *_, counts, unused, _, verdict = shaftwise("check", path).out.splitlines()
    assert counts.startswith("screening/1: ")
    assert counts.endswith(" pass; not judged: propeller fit")
    assert unused.startswith("Unused")
    assert verdict.startswith("Verdict: PASS")
    assert "not judged" in shaftwise("check", path, "--coverage").out

import itertools

import numpy as np
import pytest
import yaml

from shaftwise.engine import Verdict, assess, load_project
from tests.data import ROOT, project_data, reference

REFERENCE = reference("bulk-carrier-alignment")
NAMES = [bearing["id"] for bearing in project_data("bulk-carrier")["bearings"]]
DESIGNED = np.array([0, 0, -0.45, -1.05, -1.05, -1.05]) / 1e3
AREAS = np.array([1.0 * 0.5, 0.5 * 0.5, 0.8 * 0.4])
AT_ANY_PRICE = {"optimise": {"least_gain": 0}}
YARD = """
least-load:
  {title: Least load, clause: "1", evidence: {level: issuer, source: yard}, for_each: [bearing, condition],
   given: {R: {from: alignment.bearings.reaction, unit: kN}}, require: R >= %s}
"""


def published_reactions(offsets):
    """Cold and hot, from the reference's reactions and influence matrix."""
    change = np.array(REFERENCE["influence"]) @ (np.array(offsets) - DESIGNED)
    return np.array([REFERENCE["reactions"][condition] + change for condition in ("cold", "hot")])


def installation_example():
    return yaml.safe_load((ROOT / "examples" / "installation.yaml").read_text(encoding="utf-8"))


def shim_grid():
    steps = np.arange(-60, 21) * 5e-5
    return ([0, 0, plummer, engine, engine, engine] for plummer, engine in itertools.product(steps, steps))


@pytest.fixture
def raised():
    data = project_data("bulk-carrier")
    data["bearings"][2]["offset"] = "1.5 mm"
    return data


@pytest.fixture
def yard_book(tmp_path):
    def write(rules):
        (tmp_path / "yard").mkdir()
        edition = "{format: 1, id: yard/1, title: Yard, revision: 1, sources: {yard: The yard}}"
        (tmp_path / "yard" / "edition.yaml").write_text(edition)
        (tmp_path / "yard" / "rules.yaml").write_text(rules)
        return ["./yard"]

    return write


@pytest.fixture
def optimised(shaftwise, project_file, tmp_path):
    def run(data, *options, what="offsets"):
        (tmp_path / "new").mkdir(exist_ok=True)
        output = tmp_path / "new" / "new.yaml"
        ran = shaftwise("optimise", what, project_file(data), "-o", output, "--json", *options)
        return ran, load_project(output) if output.exists() else None

    return run


def offsets_of(project):
    return np.array([bearing.offset for bearing in project.bearings])


def bearing_verdicts(project):
    return {check.verdict for check in assess(project).governing() if check.rule.startswith("bearing-")}


def test_the_raised_bearing_fails_and_is_mended_with_no_settings(raised, project_from, optimised):
    failed = [check for check in assess(project_from(raised)).checks if check.verdict is Verdict.FAIL]
    assert any(check.rule == "bearing-positive-load" and check.actual.value < 0 for check in failed)
    ran, project = optimised(raised)
    offsets = offsets_of(project)
    assert ran.code == 0
    assert bearing_verdicts(project) == {Verdict.PASS}
    assert (offsets[0], offsets[1], np.ptp(offsets[3:])) == (0, 0, 0)
    assert offsets / 5e-5 == pytest.approx(np.round(offsets / 5e-5))


def test_it_finds_the_optimum_of_a_yards_own_rule_that_enumeration_finds(raised, yard_book, optimised):
    ran, project = optimised(raised | {"rules": yard_book(YARD % 30)} | AT_ANY_PRICE)
    best = max(published_reactions(offsets).min() for offsets in shim_grid())
    assert published_reactions(offsets_of(project)).min() == pytest.approx(best, rel=1e-4)
    assert ran.json["smallest_margin"] == pytest.approx(best / 30e3 - 1, rel=1e-3)


def test_even_pressures_match_enumeration(raised, yard_book, optimised):
    def spread(offsets):
        return np.ptp(published_reactions(offsets)[:, :3] / AREAS)

    _, project = optimised(raised | {"rules": yard_book(YARD % 20)} | AT_ANY_PRICE, "--objective", "pressure")
    allowed = (offsets for offsets in shim_grid() if published_reactions(offsets).min() >= 21e3)
    assert spread(offsets_of(project)) == pytest.approx(min(map(spread, allowed)), rel=1e-4)


def test_conflicting_limits_are_named_and_nothing_is_written(raised, optimised):
    raised["optimise"] = {"bounds": {"intermediate": {"min": "1 mm"}, "main-1": {"max": "-1 mm"}}}
    ran, project = optimised(raised)
    conflict = " ".join(ran.json["conflict"])
    assert (ran.code, project) == (1, None)
    assert all(
        words in conflict
        for words in ("lowest offset of intermediate", "highest offset of main-1", "bearing-")
    )


def test_a_limit_that_jumps_with_the_load_is_kept(raised, yard_book, optimised):
    jump = """
short-bearing:
  {title: Short bearing, clause: "2", evidence: {level: issuer, source: yard}, for_each: [bearing, condition],
   applies_if: bearing.id == "fwd-stern",
   given: {R: {from: alignment.bearings.reaction, unit: kN}, L: {from: bearing.length, unit: mm}},
   let: {L_min: {formula: 400 if R <= 28 else 600, unit: mm}}, require: L >= L_min}
"""
    _, project = optimised(raised | {"rules": yard_book(YARD % 10 + jump)})
    assert assess(project).verdict is Verdict.PASS
    assert published_reactions(offsets_of(project))[:, 1].max() <= 28e3


def test_a_tilting_engine_stays_straight_and_does_no_worse(raised, optimised):
    level, _ = optimised(raised)
    tilted, project = optimised(raised | {"rigid_groups": [{"bearings": NAMES[3:], "tilt": True}]})
    slopes = np.diff(offsets_of(project)[3:]) / np.diff([bearing.at for bearing in project.bearings[3:]])
    assert slopes[0] == pytest.approx(slopes[1], abs=1e-9)
    assert tilted.json["smallest_margin"] >= level.json["smallest_margin"] - 1e-6


def test_it_finds_the_way_back_from_lift_off(raised, optimised):
    _, project = optimised(raised | {"analysis": {"lift_off": True}})
    assert project.analysis.lift_off
    assert bearing_verdicts(project) == {Verdict.PASS}


def test_the_input_is_never_overwritten(shaftwise, project_file, raised):
    path = project_file(raised)
    before = path.read_bytes()
    assert shaftwise("optimise", "offsets", path, "-o", path).code == 2
    assert path.read_bytes() == before


def test_moving_a_bearing_finds_the_closed_form_position(yard_book, optimised):
    # Two bearings share a uniform shaft's weight equally when they lie equally far from its middle.
    data = {
        "rules": yard_book(YARD % 1),
        "materials": {"steel": {"youngs_modulus": "207 GPa", "density": "7850 kg/m3"}},
        "shafts": [{"id": "s", "material": "steel", "segments": [{"length": "10 m", "diameter": "200 mm"}]}],
        "bearings": [{"id": "aft", "at": "2.13 m"}, {"id": "forward", "at": "10 m"}],
        "optimise": {"positions": {"forward": {"from": "6 m", "to": "10 m"}}},
    }
    _, project = optimised(data, what="bearings")
    assert project.bearings[1].at == pytest.approx(7.87)


def test_moving_bearings_needs_their_ranges(raised, optimised):
    ran, _ = optimised(raised, what="bearings")
    assert (ran.code, "positions" in ran.err) == (2, True)


def test_a_jump_that_two_conditions_are_past_is_mended(raised, yard_book, optimised):
    jump = """
short-bearing:
  {title: Short bearing, clause: "2", evidence: {level: issuer, source: yard}, for_each: bearing,
   applies_if: bearing.id == "fwd-stern",
   given: {R: {from: alignment.bearings.reaction, unit: kN}, L: {from: bearing.length, unit: mm}},
   let: {R_max: {over: condition, take: max, of: R, unit: kN},
         L_min: {formula: 400 if R_max <= 20 else 600, unit: mm}},
   require: L >= L_min}
"""
    raised["bearings"][2]["offset"] = "-0.6 mm"
    assert published_reactions([0, 0, -6e-4, *DESIGNED[3:]])[:, 1].min() > 20e3
    _, project = optimised(raised | {"rules": yard_book(YARD % 10 + jump)})
    assert assess(project).verdict is Verdict.PASS


def test_a_failing_limit_that_no_free_bearing_reaches_is_a_conflict(optimised):
    # Beyond the hinge the two gear bearings carry an overhung wheel, whatever the offsets aft of it are.
    shafts = [
        {"id": name, "material": "steel", "segments": [{"length": "4 m", "diameter": "200 mm"}]}
        for name in "ab"
    ]
    data = {
        "rules": ["lr-ships/2022"],
        "materials": {"steel": {"youngs_modulus": "207 GPa", "density": "7850 kg/m3"}},
        "drive": {"max_gear_bearing_difference": "1 kN"},
        "shafts": shafts,
        "couplings": [{"id": "joint", "kind": "elastic", "at": "4 m", "mass": "0 kg"}],
        "bearings": [
            {"id": "aft", "role": "intermediate", "at": "0 m"},
            {"id": "gear-aft", "role": "gear", "at": "5.3 m"},
            {"id": "gear-fwd", "role": "gear", "at": "8 m"},
        ],
    }
    ran, project = optimised(data)
    assert (ran.code, project) == (1, None)
    assert ran.json["conflict"][0].startswith("gear-bearing-difference")


def test_no_bearing_is_left_pulling_under_a_book_that_is_silent_on_it(optimised):
    data = project_data("bulk-carrier")
    data["bearings"][0]["length"] = "760 mm"
    _, project = optimised(data, "--rules", "iacs/2026")
    assert published_reactions(offsets_of(project)).min() > 0


def test_a_limit_of_zero_is_measured_by_the_other_limit(raised, yard_book, optimised):
    window = """
window:
  {title: Window, clause: "2", evidence: {level: issuer, source: yard}, for_each: [bearing, condition],
   applies_if: bearing.id == "fwd-stern",
   given: {R: {from: alignment.bearings.reaction, unit: kN}}, require: 0 <= R <= 40}
"""
    ran, project = optimised(raised | {"rules": yard_book(window)})
    load = published_reactions(offsets_of(project))[:, 1] / 40e3
    assert ran.json["smallest_margin"] == pytest.approx(min(*load, *(1 - load)), rel=1e-3)
    assert ran.json["smallest_margin"] > 0.35


def test_a_move_must_gain_its_price(yard_book, optimised):
    data = project_data("bulk-carrier") | {"rules": yard_book(YARD % 20)}

    def score(offsets):
        return published_reactions(offsets).min() / 20e3 - 0.3e3 * abs(offsets - DESIGNED)[2:4].sum()

    _, priced = optimised(data | {"optimise": {"least_gain": "30 %"}})
    _, free = optimised(data | AT_ANY_PRICE)
    assert score(offsets_of(priced)) == pytest.approx(max(map(score, shim_grid())), rel=1e-4)
    assert score(offsets_of(free)) < score(offsets_of(priced)) - 0.01


def test_old_measurements_neither_limit_the_design_nor_go_with_it(optimised):
    ran, project = optimised(installation_example(), "--rules", "kr/2025")
    assert (ran.code, project.get("measurements")) == (0, None)
    assert "`measurements` is left out" in ran.err


def test_a_moved_bearing_takes_the_knee_of_its_bore_along(optimised):
    data = installation_example() | {
        "optimise": {"positions": {"aft-stern": {"from": "0.7 m", "to": "0.7 m"}}}
    }
    _, project = optimised(data, what="bearings")
    assert project.bearings[0].get("double_slope").knee == pytest.approx(0.45)


def test_a_bearing_cannot_be_both_fixed_and_bounded(raised, optimised):
    raised["optimise"] = {"fixed": ["intermediate"], "bounds": {"intermediate": {"max": "0 mm"}}}
    ran, _ = optimised(raised)
    assert (ran.code, "also `fixed`" in ran.err) == (2, True)


def starter():
    return yaml.safe_load((ROOT / "examples" / "starter.yaml").read_text(encoding="utf-8"))


def test_a_bearing_that_is_too_high_is_lowered_and_its_neighbour_is_not_lifted_to_it(optimised):
    data = starter()
    data["shafts"][0]["segments"][0]["diameter"] = "230 mm"
    data["bearings"][2]["offset"] = "3 mm"
    _, project = optimised(data)
    assert abs(offsets_of(project)).max() <= 1e-3
    assert bearing_verdicts(project) == {Verdict.PASS}


@pytest.mark.parametrize("at", ["600 mm", "5400 mm"], ids=["boss", "flange"])
def test_no_bearing_is_moved_into_another_part(optimised, at):
    bearing = "aft-stern" if at == "600 mm" else "fwd-stern"
    data = starter() | {"optimise": {"positions": {bearing: {"from": at, "to": at}}}}
    ran, project = optimised(data, what="bearings")
    assert (ran.code, project) == (2, None)
    assert "runs into another part" in ran.err

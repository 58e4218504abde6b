"""Craft that a rulebook was not written for, parts at engine speed, and what must be said beside a verdict.

Expected figures are the sources' formulas, worked here.
"""

import math

import pytest
import yaml

from shaftwise.engine import InputError, Verdict
from shaftwise.engine.engine import default_engine
from tests.data import ROOT
from tests.rulebook.test_boats import POWER, SPEED, cardan, example, jet

ELSEWHERE = "torsional vibration is not judged"


def only(project, rule, *books):
    return default_engine().assess(project, books or None, only=lambda each: each.id == rule)


def test_a_calculation_that_is_made_elsewhere_is_on_the_line_of_the_verdict(shaftwise):
    ran = shaftwise("check", ROOT / "examples/crew-boat.yaml", "--coverage")
    lines = [" ".join(line.split()) for line in ran.out.splitlines()]
    assert lines[-1].startswith("Verdict: PASS")
    assert f"but {ELSEWHERE}" in lines[-1]
    assert any(f"torsional vibration not judged {ELSEWHERE}" in line for line in lines)


def test_torsional_data_are_judged_though_the_calculation_is_said_to_be_separate(project_from):
    ship = example("crew-boat")
    ship["torsion"] = {"minimum_speed": "240 rpm"}
    assert not only(project_from(ship), "torsion-elsewhere").caveats
    assert only(project_from(ship), "torsional-stress").governing()[0].verdict is Verdict.INCOMPLETE


@pytest.mark.parametrize(
    ("book", "inside", "outside"),
    [("kr-recreational/2025", 24, 24.1), ("kr-yacht/2025", 24, 23.9), ("ca-fishing/2023", 24.4, 24.5)],
)
def test_a_craft_outside_the_scope_has_a_caveat(project_from, book, inside, outside):
    project = project_from(example("crew-boat"))
    for length, count in ((inside, 0), (outside, 1)):
        found = only(project.vary({"vessel.length": float(length)}), "within-scope", book)
        assert len(found.to_json()["caveats"]) == count


@pytest.mark.parametrize("book", ["kr-recreational/2025", "ca-fishing/2023", "boat-practice/1"])
def test_a_rulebook_without_zones_judges_the_shaft_in_the_boss(project_from, book):
    yacht = example("motor-yacht")
    yacht["shafts"][0]["segments"][1]["diameter"] = "4 in"
    for seat, verdict in (("3.7 in", Verdict.PASS), ("1.6 in", Verdict.FAIL)):
        yacht["shafts"][0]["segments"][0] = {"length": "6 in", "diameter": seat}
        assert (
            only(project_from(yacht), "propeller-shaft-diameter-aft", book).governing()[0].verdict is verdict
        )


def test_a_jet_is_left_for_review_where_no_formula_has_its_case(project_from):
    boat = jet(example("crew-boat"))
    boat["shafts"][0]["features"] = [{"kind": "slot", "at": "900 mm", "length": "50 mm", "width": "15 mm"}]
    for book, factor in (("ca-fishing/2023", 106.41 * 0.85), ("kr-hsc/2025", 80)):
        (check,) = only(project_from(boat), "water-jet-shaft-diameter", book).governing()
        assert check.verdict is Verdict.REVIEW
        assert check.nearest.limit.value == pytest.approx(factor * 0.5 ** (1 / 3))


def test_the_coupling_of_a_propeller_shaft_cannot_be_at_engine_speed(project_from):
    boat = example("crew-boat")
    boat["couplings"][0]["at_engine_speed"] = True
    with pytest.raises(InputError, match="no `gear` bearing lies between"):
        project_from(boat)


def test_nor_can_a_line_shaft_that_ends_at_the_gear(project_from):
    boat = example("crew-boat")
    shaft = {"id": "line", "role": "intermediate", "material": "duplex", "at_engine_speed": True}
    boat["shafts"].append(shaft | {"segments": [{"length": "1 m", "diameter": "80 mm"}]})
    boat["bearings"][3]["at"] = "8500 mm"
    with pytest.raises(InputError, match="no `gear` bearing lies between"):
        project_from(boat)


@pytest.mark.parametrize(("is_fast", "verdict"), [(True, Verdict.PASS), (False, Verdict.REVIEW)])
def test_the_gear_of_a_v_drive_lies_between_two_shafts(project_from, is_fast, verdict):
    yacht = example("motor-yacht")
    shaft = {"id": "cardan", "role": "intermediate", "material": "aquamet", "at_engine_speed": is_fast}
    yacht["shafts"].append(shaft | {"segments": [{"length": "30 in", "diameter": "2 in"}]})
    assert only(project_from(yacht), "machinery-in-line").governing()[0].verdict is verdict


def test_a_joint_without_its_angle_is_named(project_from):
    yacht = example("motor-yacht")
    cardan(8, 8)(yacht)
    del yacht["couplings"][1]["installed_angle"]
    checks = only(project_from(yacht), "cardan-angle-given").governing()
    assert [key for check in checks for key in check.missing] == ["couplings[forward].installed_angle"]


def test_a_laminated_shaft_at_engine_speed_must_clear_that_speed(project_from):
    truck = yaml.load((ROOT / "examples/truck-drive-shaft.yaml").read_text("utf-8"), yaml.CSafeLoader)
    slow = only(project_from(truck), "laminate-critical-speed").governing()[0]
    truck["drive"]["gear_ratio"] = 2
    truck["shafts"][0]["at_engine_speed"] = True
    fast = only(project_from(truck), "laminate-critical-speed").governing()[0]
    assert fast.limit.value == pytest.approx(2 * slow.limit.value)


def test_the_strength_of_a_shaft_in_a_hub_is_that_at_its_face(project_from):
    boat = example("crew-boat")
    data = only(project_from(boat), "yield-safety", "practice/1").data("strength")
    torque = data["design_torque"]
    assert data["rated_torque"] == pytest.approx(POWER * 1e3 / (SPEED * math.pi / 30))
    assert data["segments"][2]["torsional_stress"] == pytest.approx(16 * torque / (math.pi * 0.110**3))


def test_explain_works_the_information_beside_a_review(shaftwise):
    path = ROOT / "examples/crew-boat.yaml"
    out = shaftwise("explain", path, "propeller-shaft-diameter-aft", "--rules", "lr-ssc/2022").out
    assert "For information only" in out
    assert "= 100 * 1.26 * 0.95534" in out
    assert "?" not in out
    assert "REVIEW" in out


def test_a_child_still_removes_a_topic_by_its_released_wording(tmp_path):
    released = (
        "Water jets and lift devices",
        "Of the notations ESA1 and ESA2 (Annex 5-12-1), all but the whirling margin",
        "The further conditions for a shortened aft bearing (Guidance Ch 3, 206.1)",
        "The push-up of keyless propellers, the grip of shrink fits, and couplings other than flanges with "
        "fitted bolts",
        "Propeller blades, gearing, crankshafts and ice strengthening",
    )
    edition = {"format": 1, "id": "yard/1", "title": "Yard", "revision": 1, "extends": "kr-hsc/2025"}
    edition["removes"] = dict.fromkeys(released, "The yard covers it.")
    (tmp_path / "edition.yaml").write_text(yaml.safe_dump(edition))
    left = " ".join(default_engine().rulebook(tmp_path).not_covered)
    assert not any(word in left for word in ("Lift devices", "ESA1", "Keyless fits", "Muff"))
    assert "Splines" in left

"""The rulebooks for boats, the information beside a review, and the screening of a plant as it is built.

Expected figures are the sources' formulas, worked here.
"""

import pytest
import yaml

from shaftwise.engine import InputError, Verdict, assess
from shaftwise.engine.engine import default_engine
from tests.data import ROOT

POWER, SPEED = 1080, 2300 / 2.52
UNIT = (POWER / SPEED) ** (1 / 3)
_TEXTS = {name: (ROOT / f"examples/{name}.yaml").read_text("utf-8") for name in ("crew-boat", "motor-yacht")}


def example(name):
    return yaml.load(_TEXTS[name], yaml.CSafeLoader)


@pytest.fixture
def boat():
    return example("crew-boat")


@pytest.fixture
def judged(project_from):
    def check(data, rule, book=None):
        books = [book] if book else []
        found = default_engine().assess(project_from(data), books, only=lambda each: each.id == rule)
        return max((*found.checks, *found.findings), key=lambda each: each.rank)

    return check


@pytest.mark.parametrize("name", _TEXTS)
def test_the_examples_pass(project_from, name):
    assert assess(project_from(example(name))).verdict is Verdict.PASS


def test_another_plate_and_drawing_reach_a_decided_verdict(shaftwise, project_file, boat):
    boat["drive"] |= {"power": "1200 hp_imperial", "engine_speed": "2100 rpm", "gear_ratio": 2.5}
    boat["arrangement"]["rake"] = "7 deg"
    del boat["bearings"][1]
    boat["bearings"][1]["at"], boat["shafts"][0]["forward_seal"] = "4000 mm", "4300 mm"
    assert shaftwise("check", project_file(boat)).code == 0
    boat["bearings"][0]["length"] = "120 mm"
    assert shaftwise("check", project_file(boat)).code == 1


def test_the_torsional_calculation_is_asked_for_unless_it_is_said_to_be_separate(judged, boat):
    assert judged(boat, "torsion-elsewhere", "kr-hsc/2025").holds
    del boat["drive"]["torsional_calculation"]
    assert judged(boat, "torsional-stress", "kr-hsc/2025").verdict is Verdict.INCOMPLETE


def test_a_bare_shaft_stays_review_under_lloyds_with_a_figure_for_every_diameter(
    shaftwise, project_file, boat
):
    arguments = ("check", project_file(boat), "--rules", "lr-ssc/2022")
    checks = {check["rule"]: check for check in shaftwise(*arguments, "--json").json["checks"]}
    for zone, factor in (("aft", 1.26), ("forward", 1.15), ("inboard", 1.1)):
        check = checks[f"propeller-shaft-diameter-{zone}"]
        assert (check["verdict"], check["limit"]) == ("review", None)
        assert check["information"]["limit"]["value"] == pytest.approx(
            100 * factor * UNIT * (560 / 760) ** (1 / 3)
        )
        assert check["information"]["is_met"] is (zone != "aft")
    assert "For information, propeller-shaft-diameter-aft" in shaftwise(*arguments).out


def test_a_weak_material_is_told_both_figures(judged, boat):
    boat["materials"]["duplex"] = {"alloy": "duplex_2205"}
    check = judged(boat, "propeller-shaft-diameter-aft", "kr-hsc/2025")
    assert check.verdict is Verdict.REVIEW
    assert all(f"{figure} MPa" in check.reason for figure in (470, 660, 448, 620))
    assert check.nearest.limit.value == pytest.approx(63 * UNIT)


def test_a_nearest_value_needs_its_review(tmp_path):
    (tmp_path / "edition.yaml").write_text("{format: 1, id: mine/1, title: Mine, revision: 1}")
    (tmp_path / "terms.yaml").write_text(
        "r: {title: R, clause: C, require: k > 0, let: {k: {cases: [{then: '1', nearest: another rule}]}}}"
    )
    with pytest.raises(InputError, match="`nearest` needs `review`"):
        default_engine().rulebook(tmp_path)


def test_a_shaft_is_judged_at_the_face_of_its_hub(judged, boat):
    rule = ("propeller-shaft-diameter-inboard", "kr-hsc/2025")
    assert judged(boat, *rule).actual.value == pytest.approx(110)
    boat["couplings"][0]["hub_face"] = "7380 mm"
    assert judged(boat, *rule).actual.value == pytest.approx(100)
    boat["shafts"][0]["segments"][2] = {"length": "240 mm", "diameter": "80 mm"}
    boat["couplings"][0]["hub_face"] = "7260 mm"
    assert judged(boat, *rule).actual.value == pytest.approx(80)


def test_a_yacht_in_coastal_service_has_95_per_cent_with_the_strength_capped(judged, boat):
    boat["vessel"] |= {"length": "30 m", "service": "coastal"}
    boat["shafts"][0]["sea_water_protection"] = True
    limit = judged(boat, "propeller-shaft-diameter-aft", "kr-yacht/2025").limit.value
    assert limit == pytest.approx(0.95 * 126 * UNIT * (560 / 760) ** (1 / 3))


def test_a_recreational_craft_is_worked_in_metric_horsepower(judged, boat):
    credit = (45 / (45 + 2 / 3 * (680 / 9.80665 - 45))) ** (1 / 3)
    limit = judged(boat, "propeller-shaft-diameter-aft", "kr-recreational/2025").limit.value
    assert limit == pytest.approx(1.2 * 102 * (POWER / 0.73549875 / SPEED) ** (1 / 3) * credit)


def test_the_thinnest_part_of_a_span_limits_it(judged):
    yacht = example("motor-yacht")
    yacht["shafts"][0]["segments"][1:] = [
        {"length": f"{length} in", "diameter": f"{diameter} in"}
        for length, diameter in ((40, 2.25), (10, 2), (88, 2.25))
    ]
    check = judged(yacht, "bearing-span", "boat-practice/1")
    assert check.subject == "strut"
    assert check.limit.value == pytest.approx((3.21 * 2 / 1150) ** 0.5 * (28e6 / 0.285) ** 0.25)


def jet(boat):
    boat["drive"] = {"kind": "diesel_geared", "power": "1000 kW", "speed": "2000 rpm", "gear_ratio": 1.1}
    boat["drive"] |= {"ahead_pinions": 1, "torsional_calculation": "separate"}
    boat["materials"] = {"ph": {"alloy": "aquamet_17", "tensile_strength": "930 MPa"}}
    boat["propeller"] = {"at": "300 mm", "mass": "45 kg", "diameter": "520 mm", "blades": 6}
    shaft = {"id": "main", "role": "water_jet", "material": "ph"}
    boat["shafts"] = [shaft | {"segments": [{"length": "1800 mm", "diameter": "80 mm"}]}]
    boat["couplings"][0] |= {"at": "1800 mm", "hub_face": "1650 mm", "mass": "20 kg"}
    boat["bearings"] = [
        {
            "id": "tail",
            "role": "stern",
            "at": "80 mm",
            "length": "160 mm",
            "lining": "rubber",
            "lubricant": "water",
        },
        {"id": "thrust", "role": "thrust", "at": "1500 mm", "lining": "rolling"},
    ]
    return boat


def test_a_water_jet_has_its_own_rules_and_no_propellers_screening(project_from, judged, boat):
    assessment = assess(project_from(jet(boat)))
    limits = {check.rule: check.limit.value for check in assessment.governing() if check.limit}
    assert assessment.verdict is Verdict.PASS
    assert limits["water-jet-shaft-diameter"] == pytest.approx(80 * 0.5 ** (1 / 3))
    assert limits["water-jet-bolt-diameter"] == pytest.approx(15300 * (0.5 / (10 * 240 * 1040)) ** 0.5)
    assert not {"bolt-diameter", "flange-thickness", "propeller-torque-coefficient"} & limits.keys()
    assert judged(boat, "water-jet-shaft-diameter", "lr-ssc/2022").nearest.limit


def test_a_shaft_at_engine_speed_is_sized_for_its_own_torque(judged, boat):
    del boat["propeller"], boat["bearings"], boat["couplings"]
    boat["shafts"][0] = {"id": "input", "role": "intermediate", "material": "duplex", "at_engine_speed": True}
    boat["shafts"][0]["segments"] = [{"length": "1 m", "diameter": "80 mm"}]
    limit = judged(boat, "intermediate-shaft-diameter", "lr-ssc/2022").limit.value
    assert limit == pytest.approx(100 * (POWER / 2300 * 560 / 840) ** (1 / 3))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda boat: boat["shafts"][0].update(at_engine_speed=True), "turns with the propeller"),
        (lambda boat: boat["couplings"][0].update(hub_face="7500 mm"), "must lie aft"),
        (lambda boat: boat["arrangement"].update(propulsor="water_jet"), "give that shaft the role"),
        (lambda boat: boat["arrangement"].update(propulsor="none"), "has a propeller"),
        (lambda boat: boat["bearings"][3].update(housing="strut"), "only a bush"),
    ],
)
def test_contradictions_are_refused(project_from, boat, change, message):
    change(boat)
    with pytest.raises(InputError, match=message):
        project_from(boat)


def cardan(aft, forward, **keys):
    def change(yacht):
        yacht["couplings"] = [
            {"id": name, "kind": "universal", "at": at, "mass": "9 lb", "installed_angle": f"{angle} deg"}
            | keys
            for name, at, angle in (("aft", "100 in", aft), ("forward", "144 in", forward))
        ]

    return change


@pytest.mark.parametrize(
    ("rule", "verdict", "change"),
    [
        ("cardan-angles", "review", cardan(0, 7.5)),
        ("cardan-angles", "pass", cardan(7.5, 7.5)),
        ("cardan-angles", "not_applicable", cardan(0, 7.5, constant_velocity=True)),
        ("given-coupling-offset", "fail", lambda y: y["couplings"][0]["rating"].update(offset="0.001 in")),
        ("coupling-stiffness", "review", lambda y: y["couplings"][0].update(radial_stiffness="12 lbf/in")),
        ("hub-proportions", "review", lambda y: y["couplings"][0].update(hub_face="100 in")),
        ("mount-position", "review", lambda y: y["drive"]["mounts"][0].update(at="152 mm")),
        ("bore-clearance", "incomplete", lambda y: y.update(analysis={"offsets_at": "bore"})),
        ("bare-overhang", "review", lambda y: y["bearings"][0].update(at="24 in")),
        ("bush-housing", "review", lambda y: y["bearings"][0].update(housing="forward_stern_tube")),
    ],
)
def test_screening(judged, rule, verdict, change):
    yacht = example("motor-yacht")
    change(yacht)
    assert judged(yacht, rule).verdict == verdict


def test_a_flange_that_nothing_holds_is_pointed_out(judged, boat):
    boat["installation"] = {"open_couplings": ["gear-flange"]}
    assert judged(boat, "free-flange").verdict is Verdict.PASS
    del boat["bearings"][3]
    assert judged(boat, "free-flange").verdict is Verdict.REVIEW

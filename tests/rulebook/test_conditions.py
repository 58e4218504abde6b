"""The conditions that the issuers' texts set round their figures. Each limit is worked from its clause."""

import pytest
import yaml

from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.language.symbols import in_order
from tests.data import ROOT, project_data
from tests.rulebook.societies import rule_diameter, segments

KR, CRAFT = "kr/2025", "kr-hsc/2025"
STEEL = project_data("bulk-carrier")["materials"]["ck45"]


def example(name):
    return yaml.safe_load((ROOT / "examples" / f"{name}.yaml").read_text("utf-8"))


@pytest.fixture
def engined(ship):
    """The bulk carrier with the example's engine, and its propeller's cone and boss."""
    whole = example("bulk-carrier")
    ship.propeller |= whole["propeller"]
    ship.data |= {name: whole[name] for name in ("torsion", "materials")}


@pytest.fixture
def boat(ship):
    """A craft of 20 m with 500 kW at 500 rpm, so that P/n is 1."""
    ship.data.clear()
    ship.tail = {"id": "tail", "role": "propeller", "material": "steel", "sea_water_protection": True}
    ship.tail |= {"forward_seal": "3 m"}
    ship.tail["segments"] = segments((3200, 127), (300, 127, {"end_diameter": "101 mm"}), (200, 101))
    line = {"id": "line", "role": "intermediate", "material": "steel", "segments": segments((1500, 101))}
    bush = {"role": "stern", "lining": "rubber", "lubricant": "water"}
    ship.drive = {"kind": "diesel_geared", "power": "500 kW", "speed": "500 rpm", "ahead_pinions": 1}
    ship.data |= {
        "vessel": {"length": "20 m"},
        "materials": {"steel": dict(STEEL)},
        "drive": ship.drive,
        "propeller": {"at": "100 mm", "hub_face": "200 mm", "mass": "150 kg", "fitting": "keyed"},
        "shafts": [ship.tail, line],
        "bearings": [
            {"id": "aft", "at": "550 mm", "length": "520 mm", **bush},
            {"id": "forward", "at": "2700 mm", "length": "200 mm", **bush},
            {"id": "gear", "role": "gear", "at": "5100 mm"},
        ],
    }
    return ship


@pytest.fixture
def workboat(ship):
    """250 kW at 400 rpm, electric, with a keyway in its intermediate shaft."""
    ship.data.clear()
    ship.data |= example("workboat")
    ship.data["shafts"][2]["features"] = []
    return ship.data


def outcome(check):
    return check.verdict, check.limit and pytest.approx(check.limit.value, rel=1e-4)


def with_level_hull(ship):
    level = {bearing["id"]: "0 mm" for bearing in ship.data["bearings"]}
    ship.data["hull_deflections"] = [{"draught": draught, "offsets": level} for draught in ("5 m", "12 m")]
    ship.data["conditions"][0]["draught"] = "5 m"


@pytest.mark.parametrize(
    ("most", "hull", "verdict"),
    [(70, False, "fail"), (70, True, "review"), (60, True, "fail"), (90, True, "pass")],
)
def test_a_table_of_hull_deflections_earns_no_pass(ship, judged, most, hull, verdict):
    ship.data["bearings"][2]["max_load"] = f"{most} kN"
    if hull:
        with_level_hull(ship)
    assert outcome(judged("bearing-load", KR, "intermediate")) == (verdict, 0.8 * most)


@pytest.mark.parametrize("zone", ["aft", "forward"])
def test_a_short_craft_needs_its_carbon_steel_protected(boat, judged, zone):
    assert judged(f"propeller-shaft-diameter-{zone}", CRAFT).verdict == "pass"
    boat.tail["sea_water_protection"] = False
    assert judged(f"propeller-shaft-diameter-{zone}", CRAFT).verdict == "review"


def test_a_short_crafts_shaft_may_come_down_forward_of_the_seal(boat, judged):
    assert outcome(judged("propeller-shaft-diameter-inboard", CRAFT)) == (
        "pass",
        100 * (560 / 760) ** (1 / 3),
    )


@pytest.mark.usefixtures("engined")
def test_a_barred_range_is_measured_though_no_strain_gauge_is_due(judged):
    assert judged("torsional-measurement", "iacs/2027").holds is True
    gauge = judged("torsional-strain-gauge", "iacs/2027", "intermediate-shaft")
    assert (gauge.holds, gauge.limit.value) == (False, 0.85)


def test_the_key_goes_by_the_intermediate_shaft_with_its_keyway(workboat, judged):
    diameter = 95 * 1.1 * (250 / 400 * 560 / 760) ** (1 / 3)
    area = diameter**3 / (2.55 * (114 - (25 + 85) / 12))
    workboat["materials"]["key-steel"]["yield_strength"] = "340 MPa"
    assert outcome(judged("propeller-key-area", KR)) == ("pass", area)
    workboat["materials"]["key-steel"]["yield_strength"] = "200 MPa"
    weak = judged("propeller-key-area", KR)
    assert outcome(weak) == ("review", area * 340 / 200)
    assert "weaker than the shaft" in weak.reason


def test_a_small_shafts_key_may_follow_a_standard(workboat, judged):
    workboat["propeller"]["key"]["set_back"] = "10 mm"
    assert outcome(judged("propeller-key-set-back", KR)) == ("review", 0.2 * 114)
    workboat["propeller"]["key"]["root_radius"] = "0.4 mm"
    for rule in ("propeller-key-root-radius", "keyway-root-radius"):
        assert judged(rule, KR, "propeller-shaft").verdict == "review"


@pytest.mark.usefixtures("engined")
def test_the_shape_factor_forward_of_the_seal_is_called_our_reading(ship, judged):
    ship.tail |= {"segments": segments((4200, 500), (780, 390)), "forward_seal": "4100 mm"}
    check = judged("torsional-stress", KR, "propeller-shaft")
    factor = next(step.value for step in in_order(check.steps) if step.symbol.name == "c_K")
    assert (check.location, factor) == ("segment propeller-shaft/2", 1)
    assert "forward of the seal; our reading" in check.definition.note


def test_a_strut_is_no_stern_tube_bearing(boat, judged):
    assert judged("alignment-calculation-due", KR).holds is False
    boat.data["bearings"][0]["housing"] = "strut"
    assert judged("alignment-calculation-due", KR).holds is True


def test_a_bore_may_not_fall_forward(ship, judged):
    ship.aft_bearing["slope"] = "-0.01 mrad"
    check = judged("bearing-slope", KR)
    assert (check.verdict, check.actual.value) == ("fail", pytest.approx(-0.01))


@pytest.mark.parametrize(("service", "share"), [("unrestricted", 1), ("coastal", 0.95)])
def test_a_crafts_radial_hole_goes_by_its_reduced_diameter(ship, judged, service, share):
    ship.vessel["service"] = service
    ship.intermediate["features"] = [{"kind": "radial_hole", "at": "9 m", "diameter": "50 mm"}]
    ship.intermediate["segments"] = segments((6529, 480))
    assert outcome(judged("radial-hole-diameter", CRAFT)) == ("pass", 0.3 * share * rule_diameter(110))


@pytest.mark.parametrize("book", ["lr-ships/2022", KR])
def test_a_keyway_goes_by_the_rule_diameter(ship, judged, book):
    keyway = {"kind": "keyway_tapered", "at": "9500 mm", "length": "300 mm", "root_radius": "5.5 mm"}
    ship.intermediate["features"] = [keyway]
    ship.intermediate["segments"] = segments((4760, 480), (1769, 400))  # a step 90 mm past its end
    assert outcome(judged("keyway-root-radius", book)) == ("pass", 0.0125 * rule_diameter(110))
    assert outcome(judged("intermediate-shaft-diameter", book)) == ("pass", rule_diameter(100))


@pytest.mark.usefixtures("engined")
def test_an_approved_alloy_counts_in_full_in_torsion(ship, judged):
    ship.intermediate["material"] = ship.material("alloy", "alloy_steel", 900, fatigue_approved=True)
    for book, strength in (("lr-ships/2016", 800), ("lr-ships/2022", 900), ("iacs/2026", 900)):
        check = judged("torsional-stress", book, "intermediate-shaft")
        ratio = next(step.value for step in check.steps if step.symbol.name == "lam")
        continuous = (strength + 160) / 18 * (0.35 + 0.93 * 400**-0.2) * (3 - 2 * ratio**2)
        assert check.limit.value == pytest.approx(1.7 * continuous)


@pytest.mark.parametrize(("lift_off", "verdict"), [(True, "review"), (False, "fail")])
def test_a_bearing_that_only_unloads_goes_to_review(ship, judged, lift_off, verdict):
    ship.data["bearings"][2]["offset"] = "-2 mm"
    ship.data["analysis"]["lift_off"] = lift_off
    assert judged("bearing-positive-load", KR, "intermediate").verdict == verdict


@pytest.mark.parametrize(("book", "verdict"), [("iacs/2026", "review"), (KR, "fail")])
def test_a_proven_synthetic_may_bear_more_under_iacs_alone(ship, judged, book, verdict):
    ship.aft_bearing |= {"lining": "synthetic", "length": "750 mm"}
    ship.propeller["weight"] = "200 kN"
    assert judged("bearing-length", book).verdict == verdict


def test_an_unprotected_stainless_shaft_takes_the_drive_factor_inboard(ship, judged):
    ship.drive["kind"] = "electric"
    ship.tail["material"] = ship.material("stainless", "austenitic_stainless", 520, grade="304")
    ship.tail |= {"sea_water_protection": False, "forward_seal": "4100 mm"}
    assert judged("propeller-shaft-diameter-inboard", KR).limit.value == pytest.approx(rule_diameter(95, 410))


@pytest.mark.parametrize(
    ("kind", "bearing", "holds"),
    [("diesel_geared", False, False), ("diesel_geared", True, True), ("diesel_direct", False, True)],
)
def test_resilient_mounts_count_under_a_direct_drive_or_a_bearing(boat, judged, kind, bearing, holds):
    boat.drive |= {"kind": kind, "gear_inputs": 1, "resilient_mounts": True}
    boat.data["bearings"] += [{"id": f"b{x}", "role": "intermediate", "at": f"{x} m"} for x in (4, 5)]
    boat.data["bearings"][-1]["resilient_mounts"] = bearing
    assert judged("alignment-calculation-due").holds is holds


def test_a_small_engine_is_told_of_the_waiver(boat, project_from):
    def torsional():
        checks = default_engine().assess(project_from(boat.data), KR).checks
        about = [c for c in checks if "torsion" in c.definition.calculations or c.rule == "torsional-waiver"]
        return {check.verdict for check in about if check.rulebook == KR} - {"not_applicable"}

    assert torsional() == {"incomplete"}
    boat.drive["power"] = "80 kW"
    assert torsional() == {"review"}


def test_a_flexible_coupling_bears_three_times_the_torque(workboat, judged):
    assert outcome(judged("flexible-coupling-torque", KR)) == ("fail", 2.933e4 * 250 / 400)
    workboat["couplings"][1]["permissible_torque"] = "24 kN*m"
    assert judged("flexible-coupling-torque", KR).verdict == "pass"


def test_a_shrink_fit_short_of_the_guidance_goes_to_review(workboat, judged):
    assert judged("shrink-fit-grip", KR).missing == ("propeller.thrust",)
    workboat["propeller"]["thrust"] = "30 kN"
    ratio = (175 / 114) ** 2
    factor = ((ratio + 1) / (ratio - 1) + 1) / 207e3
    least = 8000 * factor * ((19100 * 250 / 400 / 114) ** 2 + 30**2) ** 0.5 / 125
    assert outcome(judged("shrink-fit-grip", KR)) == ("review", 1.1 * least)
    workboat["couplings"][0]["sleeve"]["bore"] = "114 mm"
    assert outcome(judged("shrink-fit-grip", KR)) == ("pass", least)
    stress = (1 + 3 * ratio**2) ** 0.5 / (ratio - 1) / factor * 0.125 / 114
    assert judged("shrink-fit-hub-stress", KR).actual.value == pytest.approx(stress)


def test_a_wheel_shaft_is_thicker_between_its_bearings(ship, judged):
    assert judged("gear-shaft-diameter", KR).verdict == "not_applicable"
    ship.data["bearings"][3]["role"] = "gear"
    assert outcome(judged("gear-shaft-diameter", KR)) == ("fail", rule_diameter(100))
    ship.data["bearings"][4]["role"] = "gear"
    assert outcome(judged("gear-shaft-diameter", KR)) == ("fail", rule_diameter(116))


def test_a_quill_shaft_is_judged_once_it_is_described(ship, judged):
    ship.drive["quill_shaft"] = {"diameter": "200 mm", "speed": "1185 rpm"}
    assert judged("quill-shaft-diameter", KR).missing == ("drive.quill_shaft.tensile_strength",)
    ship.drive["quill_shaft"]["tensile_strength"] = "440 MPa"
    assert outcome(judged("quill-shaft-diameter", KR)) == ("pass", 200)


def test_a_shortened_bearing_is_held_to_the_moment_at_its_aft_end(ship, judged):
    assert judged("shortened-bearing-moment", KR).verdict == "not_applicable"
    ship.aft_bearing |= {"length": "850 mm", "aft_edge": "600 mm"}
    overhang = 155.653 * 0.6 + 7.85 * 9.80665 * 3.14159265 / 4 * 0.5**2 * 0.6**2 / 2
    assert outcome(judged("shortened-bearing-moment", KR)) == ("pass", overhang)
    ship.data["bearings"][1]["offset"] = "2 mm"
    assert judged("shortened-bearing-moment", KR).verdict == "fail"


@pytest.mark.parametrize("book", ["iacs/2026", KR])
@pytest.mark.usefixtures("engined")
def test_the_conditions_of_a_keyless_fit(ship, judged, book):
    def least_push_up():
        return judged("keyless-fit", book).actual.value

    direct = least_push_up()
    ship.drive["highly_elastic_coupling"] = True
    elastic = least_push_up()
    ship.drive |= {"kind": "diesel_geared", "highly_elastic_coupling": False}
    assert least_push_up() == elastic < direct
    ship.propeller["fitted_dry"] = True
    assert "oil injection" in judged("keyless-fit", book).reason


@pytest.mark.parametrize("pitch", [3500, 4500])
@pytest.mark.usefixtures("engined")
def test_without_a_thrust_the_worse_estimate_counts(ship, judged, pitch):
    by_thrust = []
    for thrust in (1762 * 9480 / 14.3, 57.4e6 * 9480 / (pitch * 124)):
        ship.propeller["thrust"] = f"{thrust} N"
        by_thrust.append(judged("keyless-fit", KR).actual.value)
    del ship.propeller["thrust"]
    ship.propeller["mean_pitch"] = f"{pitch} mm"
    assert judged("keyless-fit", KR).actual.value == pytest.approx(max(by_thrust))


def test_a_ship_lies_outside_the_canadian_regulations(judged):
    assert judged("within-scope", "ca-fishing/2023").holds is False


def test_what_no_publication_prescribes_is_labelled_own():
    for book in map(default_engine().rulebook, default_engine().rulebook_ids()):
        entries = [
            entry for kind in ("rules", "terms", "parameters") for entry in book.resolved[kind].values()
        ]
        cited = [entry["evidence"] for entry in entries if "evidence" in entry]
        assert {each["level"] for each in cited if each["source"] == "shaftwise"} <= {"own"}, book.id


@pytest.mark.usefixtures("engined")
def test_an_elastic_coupling_that_the_model_lacks_is_doubted(ship, judged):
    ship.drive["highly_elastic_coupling"] = True
    assert judged("elastic-coupling-is-shown", KR).verdict == "review"


def test_a_permissible_torque_is_judged_under_any_rulebook(workboat, judged):
    workboat["couplings"][1]["permissible_torque"] = "5 kN*m"
    assert outcome(judged("given-permissible-torque")) == ("fail", 5)

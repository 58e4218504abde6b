"""Shaft diameters by material, drive, zone and feature."""

import pytest
from pytest import approx

from tests.rulebook.societies import CLASS_BOOKS, LAMINA, SOCIETY_BOOKS, rule_diameter, segments

INTERMEDIATE = "intermediate-shaft-diameter"
AFT, FORWARD, INBOARD = (f"propeller-shaft-diameter-{zone}" for zone in ("aft", "forward", "inboard"))
ROOT = (9480 / 124) ** (1 / 3)


@pytest.mark.parametrize(
    ("book", "limit"),
    [("lr-ships/2016", 354.62), ("lr-ships/2022", 343.10), ("lr-ssc/2013", 354.62), ("lr-ssc/2022", 343.10)],
)
def test_an_approved_alloy_earns_credit_from_2022_and_is_never_refused(ship, judged, book, limit):
    ship.intermediate["material"] = ship.material("alloy", "alloy_steel", 900, fatigue_approved=True)
    assert judged(INTERMEDIATE, book).limit.value == approx(limit, abs=0.005)
    assert judged("shaft-material", book).verdict == "pass"


@pytest.mark.parametrize(
    ("kind", "strength", "approved", "counted"),
    [
        ("carbon_steel", 800, True, 760),
        ("alloy_steel", 900, False, 800),
        ("alloy_steel", 950, True, 800),
        ("duplex_stainless", 900, True, 800),
    ],
)
def test_strength_counts_up_to_a_cap(ship, judged, kind, strength, approved, counted):
    name = ship.material("strong", kind, strength, fatigue_approved=approved)
    ship.tail["material"] = ship.intermediate["material"] = name
    assert judged(INTERMEDIATE).limit.value == approx(rule_diameter(100, counted))
    assert judged(AFT).limit.value == approx(rule_diameter(122, 600))
    assert judged(AFT, "kr-hsc/2025").limit.value == approx(rule_diameter(122, 800))


def test_a_smooth_drive_reduces_the_intermediate_shaft_alone(ship, judged):
    ship.drive["kind"] = "electric"
    assert judged(INTERMEDIATE).limit.value == approx(rule_diameter(95))
    assert judged(AFT).limit.value == approx(rule_diameter(122))
    ship.intermediate["role"] = "thrust"
    assert judged("thrust-shaft-diameter").limit.value == approx(rule_diameter(110))


def test_torque_stands_in_for_power(ship, judged):
    del ship.drive["power"]
    ship.drive["torque"] = "730.05913 kN*m"
    assert judged(INTERMEDIATE).limit.value == approx(rule_diameter(100))


@pytest.mark.parametrize(("bore", "factor"), [(160, 1), (240, (1 - 0.6**4) ** (-1 / 3))])
def test_a_bore_counts_above_four_tenths(ship, judged, bore, factor):
    ship.intermediate["segments"] = segments((3000, 410), (3529, 400, {"bore": f"{bore} mm"}))
    assert judged(INTERMEDIATE).limit.value == approx(rule_diameter(100 * factor))


def test_a_cone_is_judged_at_its_thin_end(ship, judged):
    ship.intermediate["segments"] = segments((6529, 420, {"end_diameter": "380 mm"}))
    check = judged(INTERMEDIATE)
    assert (check.verdict, check.actual.value) == ("fail", approx(380))


@pytest.mark.parametrize(
    ("book", "hub_face", "bearing", "end"),
    [
        ("lr-ships/2022", None, {}, 1666.67),
        ("lr-ships/2022", None, {"aft_edge": "300 mm"}, 1300),
        ("lr-ships/2022", 400, {"aft_edge": "400 mm"}, 400 + 2.5 * 467.678),
        ("iacs/2026", 400, {"aft_edge": "400 mm", "lubricant": "water"}, 400 + 2.5 * 467.678),
        ("kr/2025", 400, {"aft_edge": "400 mm", "lubricant": "water"}, 400 + 4 * 467.678),
    ],
)
def test_the_aft_zone_ends_at_the_bearing_or_its_least_length(ship, judged, book, hub_face, bearing, end):
    ship.aft_bearing |= bearing
    ship.propeller |= {"hub_face": f"{hub_face} mm"} if hub_face else {}
    for step, verdict in ((end - 1, "fail"), (end + 1, "pass")):
        ship.tail["segments"] = segments((step, 500), (4980 - step, 450))
        assert judged(AFT, book).verdict == verdict
        assert judged(FORWARD, book).verdict == "pass"


def test_the_cone_under_the_boss_is_left_out_once_the_hub_face_is_given(ship, judged):
    ship.tail["segments"] = segments((500, 450, {"end_diameter": "500 mm"}), (4480, 500))
    assert judged(AFT).verdict == "fail"
    ship.propeller["hub_face"] = "300 mm"
    assert judged(AFT).actual.value == approx(480)
    ship.propeller["hub_face"] = "500 mm"
    assert judged(AFT).actual.value == approx(500)


def test_the_shaft_may_taper_forward_of_the_seal(ship, judged):
    ship.tail["segments"] = segments((3980, 500), (1000, 500, {"end_diameter": "390 mm"}))
    assert (judged(FORWARD).verdict, judged(INBOARD).verdict) == ("fail", "not_applicable")
    ship.tail["forward_seal"] = "4480 mm"
    assert judged(FORWARD).actual.value == approx(445)
    inboard = judged(INBOARD)
    assert (inboard.actual.value, inboard.limit.value) == approx((390, rule_diameter(100)))


def test_a_stern_tube_shaft_is_forward_of_the_aft_zone(ship, judged):
    ship.intermediate |= {"role": "stern_tube", "sea_water_protection": True}
    assert judged(AFT, subject="intermediate-shaft").verdict == "not_applicable"
    check = judged(FORWARD, subject="intermediate-shaft")
    assert (check.verdict, check.limit.value) == ("fail", approx(rule_diameter(115)))


@pytest.mark.parametrize(
    ("feature", "factor", "reach"),
    [
        ({"kind": "keyway_cylindrical", "length": "400 mm"}, 110, 200 + 0.2 * rule_diameter(110)),
        ({"kind": "radial_hole", "diameter": "60 mm"}, 110, 30),
        ({"kind": "slot", "length": "300 mm"}, 120, 150),
    ],
)
def test_a_feature_counts_as_far_as_it_reaches(ship, judged, feature, factor, reach):
    ship.intermediate["segments"] = segments((1020, 470), (5509, 400))
    for distance, verdict, diameter in ((reach - 1, "fail", 400), (reach + 1, "pass", None)):
        ship.intermediate["features"] = [feature | {"at": f"{6000 - distance} mm"}]
        check = judged(INTERMEDIATE)
        assert check.verdict == verdict
        if diameter:
            assert (check.actual.value, check.limit.value) == approx((diameter, rule_diameter(factor)))


def test_a_keyway_without_sizes_has_a_factor_but_no_verdict_on_its_shape(ship, judged):
    ship.intermediate["features"] = [{"kind": "keyway_tapered", "at": "6000 mm"}]
    assert judged(INTERMEDIATE).limit.value == approx(rule_diameter(110))
    assert judged("keyway-root-radius").verdict == "incomplete"


@pytest.mark.parametrize(
    "change", [{"length": "320 mm"}, {"width": "60 mm"}, {"end_radius": "39 mm"}, {"count": 4}]
)
def test_each_proportion_of_a_slot_is_required(ship, judged, change):
    slot = {"kind": "slot", "at": "7 m", "length": "300 mm", "width": "80 mm", "end_radius": "40 mm"}
    ship.intermediate["features"] = [slot | {"count": 3}]
    assert judged("slot-proportions").verdict == "pass"
    ship.intermediate["features"][0] |= change
    assert judged("slot-proportions").verdict == "fail"


@pytest.mark.parametrize("book", CLASS_BOOKS)
def test_a_spline_is_left_to_the_society(ship, judged, book):
    ship.tail["features"] = [{"kind": "spline", "at": "1 m", "length": "200 mm"}]
    ship.intermediate["features"] = [{"kind": "spline", "at": "7 m", "length": "200 mm"}]
    assert {judged(rule, book).verdict for rule in (AFT, FORWARD, INTERMEDIATE)} == {"review"}


@pytest.mark.parametrize("book", CLASS_BOOKS)
def test_unprotected_carbon_steel_and_bronze_are_left_to_the_society(ship, judged, book):
    ship.tail["sea_water_protection"] = False
    ship.intermediate["material"] = ship.material("bronze", "manganese_bronze", 510)
    rules = (AFT, FORWARD, INTERMEDIATE, "bearing-length", "shaft-material")
    assert {judged(rule, book).verdict for rule in rules} == {"review"}


@pytest.mark.parametrize("book", SOCIETY_BOOKS)
def test_a_laminated_shaft_is_left_to_the_society(ship, judged, book):
    ship.data["materials"]["carbon"] = LAMINA
    for shaft in (ship.tail, ship.intermediate):
        (segment,) = shaft["segments"]
        layup = {"angles": "[±45]50s", "ply_thickness": "0.25 mm"}
        shaft |= {
            "material": "carbon",
            "segments": [{"length": segment["length"], "bore": "0.5 m", "layup": layup}],
        }
    couplings = ("flange-thickness", "flange-fillet", "bolt-diameter") if book in CLASS_BOOKS else ()
    assert {judged(rule, book).verdict for rule in (AFT, INTERMEDIATE, "shaft-material", *couplings)} == {
        "review"
    }


@pytest.mark.parametrize(
    ("kind", "grade", "factors"),
    [
        ("precipitation_hardened_stainless", "630", (105, 94)),
        ("austenitic_stainless", "304", (128, 116)),
        ("austenitic_stainless", "316", None),
        ("duplex_stainless", "2205", None),
    ],
)
def test_unprotected_stainless_shafts(ship, judged, kind, grade, factors):
    ship.tail |= {
        "material": ship.material("stainless", kind, 600, grade=grade),
        "sea_water_protection": False,
    }
    assert judged(AFT).verdict == "review"
    checks = [judged(rule, "kr/2025") for rule in (AFT, FORWARD)]
    if factors:
        assert [check.limit.value for check in checks] == approx([factor * ROOT for factor in factors])
    else:
        assert [check.verdict for check in checks] == ["review"] * 2


def test_a_small_unprotected_shaft_of_type_316(ship, judged):
    ship.tail |= {
        "material": ship.material("stainless", "austenitic_stainless", 600, grade="316"),
        "sea_water_protection": False,
        "forward_seal": "4 m",
        "segments": segments((4980, 200)),
    }
    assert judged(AFT, "kr/2025").limit.value == approx(128 * ROOT)
    assert judged(INBOARD, "kr/2025").limit.value == approx(rule_diameter(100, 410))


@pytest.mark.parametrize(
    ("book", "service", "intermediate", "aft"),
    [
        ("kr/2025", "smooth_water", 95, 0.92 * 122),
        ("kr/2025", "coastal", 100, 122),
        ("kr-hsc/2025", "coastal", 95, 0.95 * 122),
        ("kr-hsc/2025", "smooth_water", 95, 0.95 * 122),
        ("iacs/2026", "smooth_water", 100, 122),
    ],
)
def test_restricted_service(ship, judged, book, service, intermediate, aft):
    ship.vessel["service"] = service
    assert judged(INTERMEDIATE, book).limit.value == approx(rule_diameter(intermediate))
    assert judged(AFT, book).limit.value == approx(rule_diameter(aft))


@pytest.mark.parametrize(
    ("kind", "grade", "proof", "strength", "factors"),
    [
        ("carbon_steel", "", 200, 400, (126, 114)),
        ("austenitic_stainless", "316", 175, 470, (91, 81)),
        ("martensitic_stainless", "431", 675, 850, (88, 80)),
        ("duplex_stainless", "", 470, 660, (63, 57)),
        ("manganese_bronze", "", 245, 510, (92, 84)),
        ("nickel_aluminium_bronze", "", 390, 740, (85, 77)),
        ("nickel_copper", "", 350, 550, (85, 77)),
        ("nickel_copper_aluminium", "", 690, 960, (71, 64)),
    ],
)
def test_short_craft_go_by_material_with_no_coastal_reduction(
    ship, judged, kind, grade, proof, strength, factors
):
    ship.vessel |= {"length": "25 m", "service": "coastal"}
    named = {"grade": grade} if grade else {}
    ship.tail["material"] = ship.material("own", kind, strength, yield_strength=f"{proof} MPa", **named)
    limits = [judged(rule, "kr-hsc/2025").limit.value for rule in (AFT, FORWARD)]
    assert limits == approx([factor * ROOT for factor in factors])
    for weaker, weaker_proof in ((strength - 1, proof), (strength, proof - 1)):
        ship.material("own", kind, weaker, yield_strength=f"{weaker_proof} MPa", **named)
        assert judged(AFT, "kr-hsc/2025").verdict == "review"


def test_the_coastal_reduction_holds_forward_of_the_seal(ship, judged):
    ship.vessel["service"] = "coastal"
    ship.tail["forward_seal"] = "4 m"
    assert judged(INBOARD, "kr-hsc/2025").limit.value == approx(rule_diameter(95))


def test_a_canadian_tailshaft(ship, judged):
    basic = 106.41 * ROOT * (414 / 600) ** (1 / 3)
    ship.propeller["diameter"] = "6 m"
    assert judged(AFT, "ca-fishing/2023").limit.value == approx(1.05 * basic + 6000 / 144)
    ship.tail["sea_water_protection"] = False
    ship.vessel["service"] = "fresh_water"
    assert judged(AFT, "ca-fishing/2023").limit.value == approx(0.9825 * (1.05 * basic + 6000 / 100))
    ship.drive["kind"] = "gasoline"
    assert judged(AFT, "ca-fishing/2023").limit.value == approx(0.9825 * basic)
    ship.tail["segments"] = segments((4980, 395))
    assert judged(AFT, "ca-fishing/2023").verdict == "review"

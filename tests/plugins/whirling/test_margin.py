"""The rule `whirling-margin`, and what it does without an input."""

import pytest
from pytest import approx

from shaftwise.engine import assess
from tests.data import published_project
from tests.plugins.whirling.closed_forms import RPM, central_disc_stiffness, pinned, section
from tests.plugins.whirling.rotors import bearing, bulk_carrier, propeller, rotor, segment

JEFFCOTT_RPM = (central_disc_stiffness(2)[0] / 500) ** 0.5 / RPM


@pytest.fixture
def margin(project_from):
    def judged(data, book="practice/1"):
        checks = assess(project_from(data), rules=[book]).checks
        (check,) = [check for check in checks if check.rule == "whirling-margin"]
        return check

    return judged


def jeffcott(rated, **whirling):
    data = rotor([segment(2)], [bearing(0), bearing(2)], density=0, whirling=whirling)
    data["analysis"]["include"] = ["whirling"]
    return data | {"drive": {"speed": f"{rated} rpm"}, "propeller": propeller(1, 500)}


@pytest.mark.parametrize("order", [1, 4])
@pytest.mark.parametrize(
    ("ratio", "verdict"), [(0.799, "pass"), (0.801, "fail"), (1.0, "fail"), (1.199, "fail"), (1.201, "pass")]
)
def test_the_band_holds_for_the_shaft_and_the_blade_order(margin, order, ratio, verdict):
    check = margin(jeffcott(JEFFCOTT_RPM / order / ratio))
    assert check.verdict == verdict
    assert check.actual.value == approx(100 * abs(ratio - 1), abs=1e-6)
    assert check.limit.value == 20


def test_a_far_critical_passes_and_is_reported(margin):
    check = margin(jeffcott(JEFFCOTT_RPM / 4 / 10))
    assert (check.verdict, check.actual.value) == ("pass", approx(900))


def test_a_high_mode_fails_although_one_mode_at_rest_is_asked_for(margin):
    data = rotor([segment(12, 0.03)], [bearing(0), bearing(12)], whirling={"modes": 1})
    data["analysis"]["include"] = ["whirling"]
    ninth = float(abs(pinned(12, section(0.03), 18)[-1])) / RPM
    check = margin(data | {"drive": {"speed": f"{ninth / 4} rpm"}, "propeller": propeller(0)})
    assert check.verdict == "fail"
    assert check.actual.value < 0.1


def test_further_orders_are_listed_but_not_judged_by_practice(margin):
    assert margin(jeffcott(JEFFCOTT_RPM / 8, orders=[8])).actual.value == approx(100)


def test_a_fixed_mesh_is_left_for_review(margin):
    assert margin(jeffcott(10, elements=2)).verdict == "review"


def test_it_applies_only_where_whirling_is_included(project_from):
    assessment = assess(project_from(bulk_carrier() | {"analysis": {}}))
    assert [c.verdict for c in assessment.checks if c.rule == "whirling-margin"] == ["not_applicable"]
    assert "whirling" not in assessment.results.ran()


@pytest.mark.parametrize(
    "key",
    [
        *(f"propeller.{name}" for name in ("at", "blades", "thrust", "polar_inertia")),
        *(f"propeller.entrained_{name}" for name in ("mass", "polar_inertia", "diametral_inertia")),
        "propeller",
        "drive.speed",
        "materials.ck45.poisson_ratio",
        "materials.ck45.density",
        "couplings.0.mass",
        "bearings.3.axial_stiffness",
        "bearings.0.at",
    ],
)
def test_no_pass_without_an_input(margin, key):
    data = holder = bulk_carrier()
    *steps, name = key.split(".")
    for step in steps:
        holder = holder[int(step) if step.isdigit() else step]
    del holder[name]
    check = margin(data)
    assert check.verdict == "incomplete"
    assert any(missing.endswith(name) for missing in check.missing)


def test_the_polar_inertia_bounds_a_diametral_inertia_that_is_left_out(margin):
    data = bulk_carrier()
    del data["propeller"]["diametral_inertia"]
    assert 20 < margin(data).actual.value < margin(bulk_carrier()).actual.value


def test_the_bulk_carrier_passes_with_its_assumed_data(margin):
    assert margin(bulk_carrier()).verdict == "pass"


def test_kr_asks_only_for_its_notation_and_then_wants_every_stiffness(margin):
    data = bulk_carrier()
    assert margin(data, "kr/2025").verdict == "not_applicable"
    data["vessel"]["alignment_notation"] = "ESA1"
    assert margin(data, "kr/2025").verdict == "pass"
    data["drive"]["speed"] = f"{124 * (1 + margin(data).actual.value / 100)} rpm"
    assert margin(data, "kr/2025").verdict == "fail"
    del data["bearings"][0]["stiffness"]
    assert margin(data, "kr/2025").missing == ("bearings[aft-stern].stiffness",)


def test_a_propeller_without_data_is_calculated_with_warnings(shaftwise):
    ran = shaftwise("calc", "whirling", published_project("bulk-carrier"), "--json")
    assert ran.code == 0
    assert (ran.json["speeds"][0]["rpm"], ran.json["speeds"][-1]["rpm"]) == (0, approx(1.3 * 124))
    for words in ("propeller.diametral_inertia", "propeller.entrained_mass", "as rigid"):
        assert words in " ".join(ran.err.split())


def test_the_diagram_shows_orders_criticals_and_the_rated_speed(project_from):
    (shown,) = assess(project_from(jeffcott(JEFFCOTT_RPM))).sections("whirling")
    (chart,) = [block for block in shown.blocks if getattr(block, "marks", None)]
    series = {series.label: series for series in chart.series}
    assert chart.marks[0].start == approx(JEFFCOTT_RPM * RPM)
    assert series["Critical speed"].y == approx([JEFFCOTT_RPM / 60] * 4)
    assert series["Forward whirl"].y[:-1] == approx([JEFFCOTT_RPM / 60] * 61)
    assert series["Order 4× (blade)"].y[-1] == approx(4 * 1.3 * JEFFCOTT_RPM / 60)

"""Whole projects under the ice rulebooks. The rules' own arithmetic is held by their worked examples."""

import math

import pytest

from shaftwise.engine.engine import default_engine
from shaftwise.engine.presentation import Chart, Table
from tests.plugins.ice.ships import BALTIC, POLAR, controllable, ducted, icebreaker, two_stroke, unjudged
from tests.plugins.torsion.systems import STEEL, segment

FACTORS = {"stress_concentration": 1.7, "notch_factor": 1.3, "size_factor": 1.2, "mean_stress_factor": 1.1}


def with_line(data, tail=0.76, intermediate=0.45):
    """Two shafts that carry the second spring's torque, on three bearings."""
    data["materials"]["steel"] = STEEL | {"yield_strength": "420 MPa", "tensile_strength": "700 MPa"}
    data["propeller"] |= {"fitting": "flanged", "controllable": data["propeller"].get("controllable", False)}
    shaft = {"material": "steel", "ice_factors": dict(FACTORS)}
    data["shafts"] = [
        shaft
        | {
            "id": "tail",
            "role": "propeller",
            "segments": [segment(2, tail), segment(4, tail), segment(1, 0.48)],
        },
        shaft | {"id": "middle", "role": "intermediate", "segments": [segment(6, intermediate)]},
    ]
    bolts = {"count": 12, "diameter": "50 mm", "pitch_circle": "0.8 m", "yield_strength": "640 MPa"}
    data["couplings"] = [{"id": "joint", "kind": "flange", "at": "7 m", "bolts": bolts}]
    data["bearings"] = [{"id": f"at-{at}", "at": f"{at} m", "length": "0.8 m"} for at in (1, 6, 11)]
    torsion = data["torsion"]
    whole = torsion["springs"].pop()
    half = whole | {
        key: f"{2 * float(whole[key].split()[0])} {whole[key].split()[1]}" for key in ("stiffness", "damping")
    }
    torsion["masses"].append({"id": "joint", "inertia": 0})
    torsion["springs"] += [
        half | {"to": "joint", "shaft": "middle"},
        half | {"from": "joint", "shaft": "tail"},
    ]
    return data


@pytest.fixture
def judged(project_from):
    """The checks of the rules whose ids start so, by rule and subject."""

    def judge(data, *starts, rules=None):
        found = default_engine().assess(
            project_from(data), rules, only=lambda rule: rule.id.startswith(starts)
        )
        return {(check.rule, check.subject): check for check in (*found.checks, *found.findings)}

    return judge


def test_the_icebreaker_s_shafts_and_bolts(judged):
    checks = judged(
        with_line(icebreaker()), "ice-shaft-blade", "ice-shaft-torque", "ice-shaft-notch", "ice-bolt-diameter"
    )
    limits = {key: check.limit.value for key, check in checks.items() if check.limit}
    assert limits == {
        ("ice-shaft-blade-failure", "tail"): pytest.approx(748.7324, rel=1e-6),
        ("ice-shaft-torque", "tail"): pytest.approx(384.5563, rel=1e-6),
        ("ice-shaft-torque", "middle"): pytest.approx(384.5563, rel=1e-6),
        ("ice-shaft-notch", "tail"): pytest.approx(400.9398, rel=1e-6),
        ("ice-shaft-notch", "middle"): pytest.approx(400.9398, rel=1e-6),
        ("ice-bolt-diameter", "joint"): pytest.approx(48.1266, rel=1e-6),
    }


def test_a_step_down_behind_the_second_bearing_fails_for_blade_failure(judged):
    data = with_line(icebreaker())
    data["shafts"][0]["segments"][1:] = [segment(1.5, 0.76), segment(3.5, 0.6)]
    check = judged(data, "ice-shaft-blade")["ice-shaft-blade-failure", "tail"]
    assert (check.verdict, check.limit.value) == (
        "fail",
        pytest.approx(748.7324 * 0.625 ** (1 / 3), rel=1e-6),
    )


def test_the_baltic_rule_judges_stresses(judged):
    data = with_line(ducted(), tail=0.32, intermediate=0.32)
    data["materials"]["steel"]["yield_strength"] = "300 MPa"
    data["shafts"][1]["segments"][0]["bore"] = "70 mm"
    check = judged(data, "ice-shaft-torque")["ice-shaft-torque", "middle"]
    assert (check.verdict, check.actual.value) == ("pass", pytest.approx(5.626658, rel=1e-6))


def test_an_elastic_coupling_takes_its_limits_from_its_spring(judged):
    data = controllable()
    data["torsion"]["springs"][0] |= {
        "max_peak_torque": "1790 kN*m",
        "max_repeated_torque": "900 kN*m",
        "max_vibratory_torque": "400 kN*m",
    }
    checks = {rule: check for (rule, _), check in judged(data, "ice-elastic").items()}
    assert {rule: check.verdict for rule, check in checks.items()} == {
        "ice-elastic-peak": "fail",
        "ice-elastic-repeated": "pass",
        "ice-elastic-vibratory": "review",
        "ice-elastic-range": "incomplete",
    }
    assert checks["ice-elastic-repeated"].actual.value == pytest.approx(865.1808, rel=5e-3)
    assert checks["ice-elastic-range"].missing == ("torsion.springs[coupling].max_torque_range",)


def test_a_shrink_fit_is_held_to_the_peak_torque(judged):
    data = with_line(icebreaker())
    data["shafts"][0]["segments"][2]["diameter"] = "0.45 m"
    sleeve = {"diameter": "0.9 m", "grip_length": "0.62 m", "material": "steel", "interference": "0.6 mm"}
    data["couplings"] = [{"id": "joint", "kind": "shrink_fit", "at": "7 m", "sleeve": sleeve}]
    check = judged(data, "ice-shrink")["ice-shrink-fit", "joint"]
    pressure = 208e3 * 0.6 / 450 * 3 / 8
    assert (check.verdict, check.actual.value, check.limit.value) == (
        "fail",
        pytest.approx(pressure),
        pytest.approx(104.6224, rel=1e-6),
    )


def test_a_flanged_propeller(judged):
    data = with_line(icebreaker())
    sizes = {"count": 12, "diameter": "90 mm", "pitch_circle": "1 m", "yield_strength": "640 MPa"}
    data["propeller"] |= {"flange_thickness": "180 mm", "flange_pins": sizes}
    checks = {
        rule: check for (rule, subject), check in judged(data, "ice-propeller").items() if subject != "middle"
    }
    assert checks["ice-propeller-flange-thickness"].limit.value == pytest.approx(748.7324 / 4, rel=1e-6)
    assert checks["ice-propeller-pins"].limit.value == pytest.approx(66 * math.sqrt(1.3 * 1719.412 / 7680))
    assert (checks["ice-propeller-bolts"].verdict, checks["ice-propeller-fit"].verdict) == (
        "incomplete",
        "not_applicable",
    )


@pytest.mark.parametrize(("book", "ice_class", "verdict"), [(POLAR, "PC7", "fail"), (BALTIC, "IA", "review")])
def test_a_key_in_a_coupling_or_the_propeller(judged, book, ice_class, verdict):
    data = with_line(ducted()) | {"rules": [book]}
    data["ice"]["class"] = ice_class
    data["couplings"] = [
        {"id": "joint", "kind": "muff", "at": "7 m", "key": {"length": "0.3 m", "width": "80 mm"}}
    ]
    assert judged(data, "ice-keys")["ice-keys", "middle"].verdict == verdict
    data["couplings"], data["propeller"]["fitting"] = [], "keyed"
    assert judged(data, "ice-keys")["ice-keys", "tail"].verdict == verdict


@pytest.mark.parametrize(
    ("path", "rule", "missing"),
    [
        (("torsion",), "ice-shaft-torque", "torsion"),
        (("propeller", "entrained_polar_inertia"), "ice-shaft-torque", "propeller.entrained_polar_inertia"),
        (("drive", "peak_torque"), "ice-shaft-torque", "drive.peak_torque"),
        (("torsion", "springs", 1, "shaft"), "ice-shaft-torque", "torsion.springs.shaft: middle"),
        (
            ("shafts", 1, "ice_factors", "size_factor"),
            "ice-shaft-fatigue",
            "shafts[middle].ice_factors.size_factor",
        ),
        (("ice", "position"), "ice-shaft-fatigue", "ice.position"),
    ],
)
def test_what_is_left_out_is_named(judged, path, rule, missing):
    holder = data = with_line(icebreaker())
    for step in path[:-1]:
        holder = holder[step]
    del holder[path[-1]]
    check = judged(data, rule)[rule, "middle"]
    assert (check.verdict, check.missing) == ("incomplete", (missing,))


def test_a_diesel_without_an_elastic_coupling_needs_its_pulses(judged):
    assert judged(with_line(two_stroke()), "ice-shaft-torque")["ice-shaft-torque", "tail"].missing == (
        "torsion.engines",
    )


def test_an_ice_block_needs_an_ice_rulebook_and_one_that_has_its_class(judged):
    assert judged(ducted(), "ice-rulebook", rules="iacs/2026")["ice-rulebook", None].verdict == "incomplete"
    assert judged(ducted(), "ice-class", rules=POLAR)["ice-class", None].verdict == "review"
    assert judged(two_stroke(), "ice-pitch")["ice-pitch-kind", None].missing == ("propeller.controllable",)


@pytest.mark.parametrize(
    ("others", "verdict"), [([], "incomplete"), (["practice/1"], "incomplete"), (["iacs/2026"], "pass")]
)
def test_an_ice_rulebook_needs_one_for_open_water(judged, others, verdict):
    checks = judged(ducted(), "open-water-rulebook", rules=[*others, BALTIC])
    assert checks["open-water-rulebook", None].verdict == verdict


@pytest.mark.parametrize(
    ("points", "torque"),
    [
        ([(27, 200), (127, 700)], 200 + 5 * (0.85 * 127 - 27)),
        ([(27, 200), (80, 650), (127, 600)], 650),
        ([(27, 200), (100, 600)], 600),
        ([(110, 600), (127, 700)], 0.75 * 9000 * 30 / (127 * math.pi)),
    ],
)
def test_the_drive_s_torque_follows_its_limit_curve_to_the_bollard_speed(project_from, points, torque):
    data = two_stroke()
    del data["torsion"]
    data["drive"]["torque_limit"] = [{"speed": f"{n} rpm", "torque": f"{q} kN*m"} for n, q in points]
    assert unjudged(project_from(data)).data("ice")["greatest_drive_torque"] == pytest.approx(torque * 1e3)


def test_with_both_rulebooks_the_class_chooses(project_from):
    data = ducted() | {"rules": [POLAR, BALTIC]}
    del data["torsion"]
    assert unjudged(project_from(data)).data("ice")["rulebook"] == BALTIC


def test_the_chapter_has_the_loads_the_governing_case_and_the_peaks_against_speed(project_from):
    (section,) = unjudged(project_from(with_line(controllable()))).sections("ice")
    charts = {block.title: block for block in section.blocks if isinstance(block, Chart)}
    assert isinstance(section.blocks[0], Table) and len(charts) == 3
    assert max(charts["Torque in the governing case"].series[0].y) == pytest.approx(1419.803e3, rel=5e-3)
    assert max(charts["Peak torque in middle/1 against speed"].series[0].y) == pytest.approx(
        1419.803e3, rel=5e-3
    )

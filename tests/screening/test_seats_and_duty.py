"""What sits on the shaft fits it, and the line bears all that the project says it must."""

import math

import pytest

from shaftwise.engine import Verdict
from tests.screening.line import SOUND, objections, screened
from tests.screening.test_gaps import BOLTS, CLAMP, CONE, IACS, KEY, PRACTICE

CONED = {
    "propeller.fitting": "keyed",
    "shafts.tail.segments": [
        {"length": "520 mm", "diameter": "224 mm", "end_diameter": "250 mm"},
        {"length": "4880 mm", "diameter": "250 mm"},
    ],
} | PRACTICE
HOLLOW = CONED | {"propeller.key": KEY, "shafts.tail.segments.0.bore": "60 mm"}
NO_MASS = IACS | {"couplings.flange.mass": None}
FRICTION = PRACTICE | {"couplings.flange.bolts.fitted": False, "couplings.flange.bolts.diameter": "36 mm"}
SHRUNK = PRACTICE | {
    "couplings.flange": CLAMP
    | {"kind": "shrink_fit", "sleeve": {"diameter": "400 mm", "grip_length": "250 mm"}}
}
PINION = {"diameter": "100 mm", "speed": "960 rpm", "tensile_strength": "800 MPa"}
STRENGTH = IACS | {
    "vessel.speed": "14 kn",
    "analysis.include": ["strength"],
    "materials.steel.yield_strength": "320 MPa",
}
PINS = {"count": 4, "diameter": "30 mm", "pitch_circle": "380 mm"}

# name: (what the sound line has, what spoils it, the rule)
CASES = {
    "a bush that pulls, with a mass left out": (
        NO_MASS,
        {"bearings.fwd.at": "1300 mm", "bearings.plummer.at": "4000 mm"},
        "bearing-may-pull",
    ),
    "a thin shaft with no rating": (
        PRACTICE | {"drive": None},
        {"shafts.inter.segments.0.diameter": "120 mm"},
        "shafts-in-proportion",
    ),
    "a push-up that bursts the boss": (
        {"propeller.taper": CONE, "propeller.push_up": "6 mm"},
        {"propeller.push_up": "22 mm"},
        "boss-plain-strength",
    ),
    "clearance bolts that cannot grip": (
        FRICTION,
        {"couplings.flange.bolts.count": 4, "couplings.flange.bolts.diameter": "30 mm"},
        "friction-flange-plain-strength",
    ),
    "a sleeve that cannot grip": (
        SHRUNK,
        {"couplings.flange.sleeve": {"diameter": "255 mm", "grip_length": "40 mm"}},
        "sleeve-plain-strength",
    ),
    "a keyway into the bore": (HOLLOW, {"shafts.tail.segments.0.bore": "210 mm"}, "keyway-in-wall"),
    "a cone the wrong way round": (CONED, {"shafts.tail.segments.0.diameter": "276 mm"}, "cone-direction"),
    "two different cones": (
        CONED | {"propeller.taper": CONE},
        {"propeller.taper.ratio": "1:10"},
        "cone-matches-segment",
    ),
    "a step in the bush": (
        {
            "shafts.tail.segments": [
                {"length": "900 mm", "diameter": "255 mm"},
                {"length": "4500 mm", "diameter": "250 mm"},
            ]
        },
        {"shafts.tail.segments.0.diameter": "290 mm"},
        "journal-is-plain",
    ),
    "pins in the air": (
        {"couplings.flange.pins": PINS},
        {"couplings.flange.pins.pitch_circle": "600 mm"},
        "pins-fit",
    ),
    "a bolt circle wider than any hub": (
        IACS | {"propeller.flange_bolts": BOLTS},
        {"propeller.flange_bolts.pitch_circle": "2000 mm"},
        "hub-and-shaft",
    ),
    "a proof load that no bolt has": (
        {"couplings.flange.bolts.proof_load": "400 kN"},
        {"couplings.flange.bolts.proof_load": "4000 kN"},
        "bolt-strengths",
    ),
    "a peak torque that twists the shaft off": (
        {"drive.peak_torque": "150 kN*m", "materials.steel.yield_strength": "320 MPa"},
        {"drive.peak_torque": "320 kN*m"},
        "peak-torque-strength",
    ),
    "a limit curve that twists the shaft off": (
        {
            "drive.torque_limit": [{"speed": "240 rpm", "torque": "80 kN*m"}],
            "materials.steel.yield_strength": "320 MPa",
        },
        {"drive.torque_limit.1": {"speed": "100 rpm", "torque": "320 kN*m"}},
        "peak-torque-strength",
    ),
    "a peak torque that shears the bolts": (
        PRACTICE | {"drive.peak_torque": "150 kN*m", "couplings.flange.bolts.diameter": "22 mm"},
        {"drive.peak_torque": "280 kN*m"},
        "peak-torque-joint",
    ),
    "an aft bush in inches for millimetres": ({}, {"bearings.aft.length": "52 mm"}, "bearing-proportions"),
    "a forward bush bored askew": (
        {"bearings.fwd.slope": "0.15 mrad", "bearings.fwd.clearance": "0.6 mm"},
        {"bearings.fwd.slope": "1.5 mrad"},
        "bore-slope",
    ),
    "a jack aft of the seal": (
        {"shafts.tail.forward_seal": "4850 mm", "installation.jacks": [{"bearing": "fwd", "at": "4900 mm"}]},
        {"installation.jacks.0.at": "4800 mm"},
        "jack-outside-tube",
    ),
    "fatigue that is asked for and fails": (
        STRENGTH | {"materials.steel.fatigue_strength": "200 MPa"},
        {"materials.steel.fatigue_strength": "8 MPa"},
        "asked-strength",
    ),
    "a pinion ten times too fast": (
        {"drive.gear_ratio": 4, "drive.pinion_shaft": PINION},
        {"drive.pinion_shaft.speed": "9600 rpm"},
        "gear-shaft-duty",
    ),
    "the strength of another alloy": (
        {"materials.spare": {"alloy": "stainless_304", "torsional_yield_strength": "25 ksi"}},
        {"materials.spare.torsional_yield_strength": "63 ksi"},
        "alloy-agrees",
    ),
    "thrust on a plain bush": ({}, {"bearings.aft.axial_stiffness": "1e9 N/m"}, "bush-duty"),
    "water forward of oil": (
        {},
        {"bearings.fwd.lubricant": "water", "bearings.fwd.lining": "synthetic"},
        "water-behind-oil",
    ),
    "an end in the air": ({}, {"bearings.motor": None}, "line-ends-free"),
    "a jack under the boss": (
        {"installation.jacks": [{"bearing": "fwd", "at": "4900 mm"}]},
        {"installation.jacks.0": {"bearing": "aft", "at": "300 mm"}},
        "parts-overlap",
    ),
    "a support aft of the propeller": (
        {"propeller.hub_face": None, "installation.jacks": [{"bearing": "fwd", "at": "4900 mm"}]},
        {"installation.jacks.0": {"bearing": "aft", "at": "4.9 mm"}},
        "parts-overlap",
    ),
    "a propeller inside the aft bush": (
        {"propeller.at": "0 mm", "propeller.hub_face": None},
        {"bearings.aft.at": "0.82 mm"},
        "propeller-overhangs",
    ),
    "faster than its pitch": (
        {"vessel.speed": "14 kn", "propeller.pitch": "2.2 m"},
        {"propeller.pitch": "1.1 m"},
        "propeller-pitch",
    ),
    "the buoyancy of another propeller": (
        {"propeller.material": "bronze", "propeller.buoyancy": "2 kN"},
        {"propeller.buoyancy": "9 kN"},
        "propeller-buoyancy",
    ),
    "the tonnage of a dinghy": (
        {"vessel.length": "80 m", "vessel.gross_tonnage": 2500},
        {"vessel.gross_tonnage": 25},
        "vessel-particulars",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_slip_is_named_and_the_sound_line_raises_nothing(project_from, name):
    sound, slip, rule = CASES[name]
    assert objections(screened(project_from, sound)) == {}
    assert rule in objections(screened(project_from, sound | slip))


def holding(assessment):
    return {finding.rule for finding in assessment.findings if finding.holds}


def test_what_lacks_for_the_solution_is_named(project_from):
    checks = screened(
        project_from, NO_MASS | {"bearings.fwd.at": "1300 mm", "bearings.plummer.at": "4000 mm"}
    ).checks
    (check,) = (c for c in checks if (c.rule, c.subject) == ("bearing-may-pull", "fwd"))
    assert (check.verdict, check.missing) == (Verdict.INCOMPLETE, ("couplings[flange].mass",))


def beam(**bearing):
    """Two spans of 3 m on a shaft of 100 mm."""
    return {
        "rules": ["practice/1"],
        "materials": SOUND["materials"],
        "drive": {"speed": "600 rpm"},
        "shafts": [{"id": "s", "material": "steel", "segments": [{"length": "6 m", "diameter": "100 mm"}]}],
        "bearings": [{"id": "a", "at": "0 m"}, {"id": "b", "at": "3 m", **bearing}, {"id": "c", "at": "6 m"}],
    }


def test_a_tolerance_moves_a_reaction_by_its_influence_number(project_from):
    """The middle support of two equal spans takes 6·EI/l³ for each metre that it is raised."""
    assessment = screened(project_from, {"tolerances": {"bearings": {"b": "10 mm"}}}, beam())
    row = assessment.results.output("screening", "toleranced")[1]
    swing = 6 * 207e9 * math.pi * 0.1**4 / 64 / 3**3 * 0.01
    assert row["greatest"] - row["least"] == pytest.approx(2 * swing)
    assert "tolerances-not-survived" in holding(assessment)
    assert "within the tolerances" in assessment.caveats[0]
    assert not screened(project_from, {"tolerances": {"bearings": {"b": "0.1 mm"}}}, beam()).caveats


def first_critical(project_from, **bearing):
    return screened(project_from, {}, beam(**bearing)).results.output("screening", "first_critical")


@pytest.mark.parametrize("springs", [{"seating": {"stiffness": "4e7 N/m"}}, {"stiffness": "4e7 N/m"}])
def test_a_heavy_bearing_swings_on_its_seat(project_from, springs):
    """By Rayleigh, with 17/35 of the shaft's mass and its stiffness of 48·EI/L³."""
    mass = 20000 + 17 / 35 * 7850 * math.pi / 4 * 0.1**2 * 6
    stiffness = 4e7 + 48 * 207e9 * math.pi * 0.1**4 / 64 / 6**3
    assert first_critical(project_from, mass="20 t", **springs) == pytest.approx(
        math.sqrt(stiffness / mass), 2e-3
    )


def test_a_bearing_that_softens_with_speed_counts_as_it_is_at_the_rated_speed(project_from):
    table = [{"speed": "0 rpm", "stiffness": "1e9 N/m"}, {"speed": "500 rpm", "stiffness": "1e6 N/m"}]
    softened = first_critical(project_from, stiffness_by_speed=table)
    assert softened == pytest.approx(first_critical(project_from, stiffness="1e6 N/m"))


def test_a_boats_shaft_is_held_at_its_gearbox(project_from):
    def critical(bearings):
        boat = {"propeller": {"at": "0 m", "mass": "50 kg"}, "bearings": bearings}
        return screened(project_from, boat, beam()).results.output("screening", "first_critical")

    bushes = [{"id": "a", "at": "0.3 m"}, {"id": "b", "at": "3 m"}]
    assert critical(bushes) == pytest.approx(critical([*bushes, {"id": "c", "at": "6 m"}]))


def test_a_flange_that_is_drawn_as_a_segment_is_not_taken_for_the_shaft(project_from):
    rim = {"length": "55 mm", "diameter": "480 mm"}
    drawn = {
        "shafts.tail.segments": [{"length": "5345 mm", "diameter": "250 mm"}, rim],
        "shafts.inter.segments": [rim, {"length": "5545 mm", "diameter": "200 mm"}],
    }
    assessment = screened(project_from, drawn)
    (fillet,) = (check for check in assessment.checks if check.rule == "flange-fillet")
    assert (fillet.limit.value, assessment.verdict) == (pytest.approx(0.08 * 250), Verdict.PASS)


@pytest.mark.parametrize(("limit", "verdict"), [("900 kN", Verdict.PASS), ("0.5 kN", Verdict.FAIL)])
def test_a_rolling_bearing_that_holds_the_shaft_down_is_judged_by_the_size_of_its_load(
    project_from, limit, verdict
):
    checks = screened(project_from, {}, beam(lining="rolling", offset="-20 mm", max_load=limit)).checks
    assert {c.verdict for c in checks if c.rule.endswith("bearing-load") and c.subject == "b"} == {verdict}


def test_a_hub_with_nothing_to_hold_it_and_a_bare_shaft_between_liners_are_findings(project_from):
    hub = {"couplings.flange.hub_face": "5100 mm"}
    assert "hub-is-held" in holding(screened(project_from, hub))
    assert "hub-is-held" not in holding(screened(project_from, hub | {"couplings.flange.key": KEY}))
    lined = {"length": "1300 mm", "diameter": "250 mm", "liner": {"thickness": "14 mm", "material": "bronze"}}
    wet = {f"bearings.{name}.lubricant": "water" for name in ("aft", "fwd")}
    segments = [lined, {"length": "2800 mm", "diameter": "250 mm"}, lined]
    assert "bare-between-liners" in holding(screened(project_from, wet | {"shafts.tail.segments": segments}))


def test_a_coupling_is_judged_at_the_speed_of_the_fastest_condition(project_from):
    rated = {"couplings.flange": CLAMP | {"kind": "elastic", "rating": {"speed": "250 rpm"}}}
    checks = screened(project_from, rated | {"conditions": [{"id": "over", "speed": "264 rpm"}]}).checks
    (check,) = (c for c in checks if c.rule == "given-coupling-speed")
    assert (check.actual.value, check.verdict) == (pytest.approx(264), Verdict.FAIL)


def test_a_thread_within_a_hub_carries_no_torque_and_is_no_slip_of_the_pen(project_from):
    sizes = [("5100 mm", "250 mm"), ("294 mm", "240 mm"), ("6 mm", "90 mm")]
    threaded = PRACTICE | {
        "shafts.tail.segments": [{"length": length, "diameter": diameter} for length, diameter in sizes],
        "couplings.flange.hub_face": "5100 mm",
    }
    assert (
        not {"shaft-plain-strength", "doubtful-input"} & objections(screened(project_from, threaded)).keys()
    )


def test_a_worn_bush_has_more_room(project_from):
    askew = {"bearings.fwd.slope": "3 mrad", "bearings.fwd.clearance": "0.5 mm"}
    assert "journal-jams" in objections(screened(project_from, askew))
    worn = {"conditions": [{"id": "worn", "wear": {"fwd": "1 mm"}}]}
    assert "journal-jams" not in objections(screened(project_from, askew | worn))

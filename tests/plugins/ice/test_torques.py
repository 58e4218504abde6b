"""Peak torques by the three routes, against independently computed figures; see `ships`. They are in kN·m."""

import math
from dataclasses import replace

import numpy as np
import pytest

from shaftwise.plugins.ice.milling import milling_shares
from shaftwise.plugins.ice.starts import Start
from tests.plugins.ice.ships import POLAR, controllable, ducted, icebreaker, study_of, two_stroke, unjudged
from tests.plugins.torsion.systems import RPM, engine, harmonic, mass, spring


def with_engine():
    data = two_stroke()
    data["torsion"]["engines"] = [engine(["engine"], [harmonic(1, 0), harmonic(6, 250e3)])]
    # Archer's factor that equals the slope of the propeller law.
    data["torsion"]["propeller"]["archer_factor"] = 2 / RPM
    return data


def peaks_of(found):
    return [row["peak_torque"] / 1e3 for row in found["springs"]]


@pytest.mark.parametrize(
    ("blades", "case", "shares"),
    [
        (3, 2, [0.05356563, 0.2020482, 0.5322164, 0.8021232, 0.4487992, 0.7906861, 0.1782496]),
        (4, 1, [0.05412659, 0.0712542, 0.2678282, 0.7386058, 0.7386058, 0.6360217, 0.05700336]),
        (4, 4, [0.03608439, 0.08927606, 0.2735577, 0.1710101, 0.0, 0.0, 0.07142085]),
        (5, 1, [0.06037036, 0.1957693, 0.2678282, 0.7386058, 0.1302361, 0.5290357, 0.05700336]),
        (5, 3, [0.02083333, 0.08927606, 0.2735577, 0.1710101, 0.1710101, 0.4045899, 0.07142085]),
        (6, 1, [0.0625, 0.180422, 0.3608439, 0.6495191, 0.6495191, 0.3229167, 0.1443376]),
        (6, 3, [0.0, 0.1202813, 0.2405626, 0.4330127, 0.4330127, 0.372872, 0.09622504]),
    ],
)
def test_the_shape_of_the_milling(project_from, blades, case, shares):
    data = controllable()
    data["propeller"]["blades"] = blades
    cases = study_of(project_from(data)).rules.cases
    angles = np.radians([30, 100, 200, 400, 500, 770, 1000])
    assert milling_shares(cases[case - 1], blades, 3, 1, angles) == pytest.approx(shares, abs=1e-6)


def test_the_ramps_give_the_peaks_drawn_in_the_appendix_of_i3(project_from):
    drawn = [0.12, 0.29, 0.47, 0.66, 0.75, 0.75, 0.75, 0.75, 0.66, 0.47, 0.29, 0.12]
    case = study_of(project_from(controllable())).rules.cases[0]
    shares = milling_shares(case, 4, 3, 1, np.radians(np.arange(1080.0)))
    assert shares.reshape(12, -1).max(axis=1) == pytest.approx(drawn, abs=0.02)


@pytest.mark.parametrize(
    ("make", "peaks"), [(icebreaker, (1670.354, 1719.412)), (ducted, (188.2474, 197.6034))]
)
def test_without_a_blade_resonance_the_formula_gives_the_peaks(project_from, make, peaks):
    study = study_of(project_from(make()))
    assert (study.method, study.peaks.torques / 1e3) == ("formula", pytest.approx(peaks, rel=1e-6))
    assert study.peaks.gaps == []


def test_the_formula_adds_the_vibration_of_a_two_stroke_engine(project_from):
    data = with_engine() | {"rules": [POLAR]}
    data["ice"]["class"] = "PC7"
    data["torsion"]["springs"][1]["stiffness"] = "90 MN*m/rad"
    study = study_of(project_from(data))
    torque = study.rules.book.value("ice_torque")
    vibration = study.plant.open_water_torques(np.linspace(82.55, 133.35, 2000) * RPM)[1].max()
    assert study.method == "formula" and vibration > 1e6
    assert study.peaks.torques[1] == pytest.approx(507541.4 + vibration + torque * 38 / 56, rel=2e-3)


def test_only_the_baltic_rule_minds_a_resonance_low_in_the_operating_range(project_from):
    data = ducted()
    data["torsion"]["springs"][1]["stiffness"] = "2.4 MN*m/rad"  # the blade rate meets it at 146 rpm
    data["ice"]["method"] = "formula"
    assert study_of(project_from(data)).method == "time_domain"
    polar = data | {"rules": [POLAR], "ice": data["ice"] | {"class": "PC7"}}
    assert study_of(project_from(polar)).method == "formula"


def test_the_shaft_slows_into_the_resonance(project_from):
    """At a constant speed, case 1 from the rated speed would give 1126 kN·m."""
    found = unjudged(project_from(two_stroke())).data("ice")
    shaft = {
        start: [row["springs"][1]["peak_torque"] / 1e3 for row in found["sequences"] if row["start"] == start]
        for start in ("rated", "bollard")
    }
    assert shaft["rated"] == pytest.approx([1416.513, 991.243, 802.9979, 1023.79], rel=5e-4)
    assert shaft["bollard"] == pytest.approx([1541.692, 831.5389, 649.101, 1379.911], rel=5e-4)
    assert found["sequences"][1]["least_rpm"] == pytest.approx(79.41536, rel=5e-4)
    assert (found["peak_method"], found["stalls"], found["missing"]) == (
        "time_domain",
        False,
        ["torsion.engines"],
    )


def test_no_start_between_those_taken_is_much_worse(project_from):
    study = study_of(project_from(two_stroke()))
    speeds = np.arange(96.0, 128.0) * RPM
    every = [Start("", *pair) for pair in zip(speeds, study.operation.torques_at(speeds), strict=True)]
    assert study.peaks.torques == pytest.approx(
        replace(study.sweep, starts=every).found.peaks.max(axis=1), rel=0.01
    )


def test_a_controllable_propeller_behind_an_elastic_coupling(project_from):
    found = unjudged(project_from(controllable())).data("ice")
    rated = found["sequences"][0]["springs"]
    assert [(row["peak_torque"] / 1e3, row["amplitude"] / 1e3) for row in rated] == [
        pytest.approx((1442.227, 854.7451), rel=5e-4),
        pytest.approx((1419.803, 826.7477), rel=5e-4),
    ]
    assert peaks_of(found) == pytest.approx([1442.227, 1419.803], rel=5e-3)
    assert ([row["to"] for row in found["springs"]], found["missing"]) == (["flywheel", "propeller"], [])


def test_the_worst_phase_of_the_engine_is_found_and_the_step_does_not_matter(project_from):
    """The independent figure is the worst of eight phases, 45° of the sixth order apart."""
    data = with_engine()
    del data["torsion"]["propeller"]["archer_factor"]
    study = study_of(project_from(data))
    sweep = replace(study.sweep, starts=[study.operation.bollard], millings={1: study.sweep.millings[1]})
    peaks = sweep.found.peaks.max(axis=1)
    assert peaks / 1e3 == pytest.approx([1425.958, 1678.063], rel=5e-3)
    assert replace(sweep, refinement=2).found.peaks.max(axis=1) == pytest.approx(peaks, rel=1e-3)
    assert np.abs(sweep.history(1).torques).max() == pytest.approx(peaks[1], rel=2e-3)


def test_a_gear_and_masses_without_inertia_change_only_the_torques_as_built(project_from):
    data, fast = controllable(), {"speed_ratio": 4}
    data["torsion"]["masses"][:1] = [mass("engine", 22400 / 16, **fast), mass("pinion", 0, **fast)]
    data["torsion"]["masses"].append(mass("flange", 0))
    data["torsion"]["springs"] = [
        spring("pinion", "engine", 45e6 / 16, 60000 / 16, **fast),
        spring("pinion", "flywheel", None),
        spring("flywheel", "flange", 72e6, 10000),
        spring("flange", "propeller", 72e6, 10000),
    ]
    rated = unjudged(project_from(data)).data("ice")["sequences"][0]
    assert peaks_of(rated) == pytest.approx([1442.227 / 4, 1442.227, 1419.803, 1419.803], rel=5e-4)


def test_the_frequency_domain_of_each_rule(project_from):
    polar = study_of(project_from(controllable())).spectrum_at(np.array([150, 138.4]) * RPM).torques / 1e3
    assert polar[:, 1, 0] == pytest.approx([1342.659, 921.9736, 638.7877, 1039.813], rel=1e-6)
    assert polar[:, 0, 1] == pytest.approx([1756.509, 900.8949, 655.9902, 1331.28], rel=1e-6)
    data = with_engine()
    data["torsion"]["propeller"] = {"at": "propeller", "damping": f"{2 * 460269.7 / (102.8 * RPM)} N*m*s/rad"}
    data["ice"]["method"] = "frequency_domain"
    study = study_of(project_from(data))
    baltic = study.spectrum_at(np.array([102.8 * RPM])).torques / 1e3
    assert baltic[:, 1, 0] == pytest.approx([2389.768, 1042.823, 740.3465, 1783.865], rel=1e-4)
    assert study.peaks.torques[1] / 1e3 == pytest.approx(2389.768, rel=2e-3)


def test_the_polar_rule_keeps_the_frequency_domain_for_direct_drives(project_from):
    data = controllable()
    data["ice"]["method"] = "frequency_domain"
    assert study_of(project_from(data)).method == "time_domain"
    data["drive"]["kind"] = "diesel_direct"
    assert study_of(project_from(data)).method == "frequency_domain"


def test_a_resonance_just_above_the_rated_speed_adds_an_overspeed(project_from):
    data = controllable()
    data["drive"]["speed"] = "130 rpm"
    assert study_of(project_from(data)).sweep.starts[0].speed == pytest.approx(1.05 * 130 * RPM)


def test_a_stall_is_reported(project_file, shaftwise):
    data = two_stroke()
    data["drive"]["power"] = "5000 kW"
    assert (
        "The shaft stalls in case 2 from the bollard condition"
        in shaftwise("calc", "ice", project_file(data)).out
    )


def test_seven_blades_have_no_milling_cases(project_from):
    data = two_stroke()
    data["propeller"]["blades"] = 7
    data["torsion"]["minimum_speed"] = "40 rpm"
    found = unjudged(project_from(data)).data("ice")
    assert (found["springs"], found["review"]) == (
        None,
        ["the rules give milling cases for three to six blades only"],
    )
    assert math.isfinite(found["ice_torque"])


def test_a_heavier_bollard_curve_loads_the_lower_starts_up_to_the_drive_s_torque(project_from):
    data = two_stroke()
    data["propeller"]["bollard_torque_ratio"] = 1.5
    torques = study_of(project_from(data)).operation.torques_at(np.array([63.5, 100, 127]) * RPM)
    assert torques / 676721.8 == pytest.approx([1.5 / 4, 0.75, 1])

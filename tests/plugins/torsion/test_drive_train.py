"""Zero pitch, torque reversal, heat and bands, on two discs whose response has a closed form."""

import math

import numpy as np
import pytest

from shaftwise.engine import MissingInput, assess
from tests.plugins.torsion.systems import RPM, engine, harmonic, mass, result_of, spring

STIFFNESS, LOSS, ENGINE, SCREW, WATER, RATED = 6e3, 0.2, 4.0, 2.0, 1.0, 1000 * RPM


def plant(coupling=None, **torsion):
    flex = {"id": "flex", "loss_factor": LOSS, "max_power_loss": "500 W"} | (coupling or {})
    harmonics = [harmonic(1, 500, load=0), harmonic(1, 600, load=1)]
    return {
        "drive": {"kind": "diesel_geared", "power": "100 kW", "speed": "1000 rpm"},
        "propeller": {"blades": 3, "entrained_polar_inertia": f"{WATER} kg*m2"},
        "torsion": {
            "masses": [mass("crank", ENGINE), mass("pinion", 0), mass("screw", SCREW)],
            "springs": [
                spring("crank", "pinion", STIFFNESS, **flex),
                spring("pinion", "screw", None, id="mesh", kind="gear_mesh"),
            ],
            "engines": [engine(["crank"], harmonics)],
            "propeller": {"at": "screw", "damping": 0, "excitation": [{"multiple": 1, "amplitude": 0}]},
            "minimum_speed": "600 rpm",
        }
        | torsion,
    }


def twist(speed, load, screw):
    reduced = ENGINE * screw / (ENGINE + screw)
    return (500 + 100 * load) * reduced / ENGINE / abs(STIFFNESS * (1 + 1j * LOSS) - reduced * speed**2)


def torque(speed, load, screw):
    return twist(speed, load, screw) * STIFFNESS * math.hypot(1, LOSS)


def test_the_heat_in_a_coupling_is_its_loss_in_a_cycle(project_from):
    [row] = result_of(project_from(plant())).outputs["heat"]()
    speeds = np.linspace(0.6, 1.05, 4000) * RATED
    per_cycle = math.pi * LOSS * STIFFNESS * twist(speeds, (speeds / RATED) ** 2, SCREW + WATER) ** 2
    assert row["power_loss"] == pytest.approx((per_cycle * speeds / math.tau).max(), rel=2e-3)


def test_a_coupling_without_damping_does_not_pass_as_cool(project_from):
    project = project_from(plant({"loss_factor": 0}, modal_damping_ratio=0.02))
    [row] = result_of(project).outputs["heat"]()
    assert isinstance(row["power_loss"], MissingInput)


def test_a_mesh_reverses_where_the_vibration_exceeds_the_mean_torque(project_from):
    project = project_from(plant())
    [row] = result_of(project).outputs["gear_meshes"]()
    assert row["speed"] == pytest.approx(0.6 * RATED)
    assert row["mean_torque"] == pytest.approx(0.36 * 1e5 / RATED)
    assert row["vibratory_torque"] == pytest.approx(torque(0.6 * RATED, 0.36, SCREW + WATER))
    [finding] = [f for f in assess(project, []).findings if f.rule == "gear-torque-reversal"]
    assert finding.holds


def test_a_controllable_pitch_is_judged_at_full_and_at_zero_pitch(project_from):
    result = result_of(project_from(plant(constant_speed=True)))
    forced = result.detail.firing
    full = torque(forced.speeds, (forced.speeds / RATED) ** 2, SCREW + WATER)
    flat = torque(forced.speeds, 0, SCREW)
    assert (flat > full).any()
    assert forced.springs[0][1].total == pytest.approx(np.maximum(full, flat))
    assert result.outputs["gear_meshes"]()[0]["is_at_zero_pitch"]


def test_water_that_is_left_out_makes_each_critical_a_band(project_from):
    content = plant() | {"propeller": {"blades": 3, "diameter": "0.6 m"}}
    [band] = [each for each in result_of(project_from(content)).data()["bands"] if each["source"] == "engine"]
    ends = [SCREW + 0.012 * 1025 * 0.6**5, SCREW]
    expected = [math.sqrt(STIFFNESS * (1 / ENGINE + 1 / screw)) / RPM for screw in ends]
    assert [band["lowest_rpm"], band["highest_rpm"]] == pytest.approx(expected)


@pytest.mark.parametrize(("limit", "verdict"), [("1900 W", "pass"), ("20 W", "fail")])
def test_the_makers_limit_on_heat_is_always_judged(project_from, limit, verdict):
    checks = assess(project_from(plant({"max_power_loss": limit})), []).checks
    assert [check.verdict for check in checks if check.rule == "given-coupling-heat"] == [verdict]

"""The solver in time, against the steady solver, closed forms and itself at half the step."""

import math

import numpy as np
import pytest

from shaftwise.plugins.mechanics.vibration.transients import Disturbance, Run
from tests.plugins.torsion.systems import (
    RPM,
    engine,
    harmonic,
    line,
    mass,
    result_of,
    segment,
    spring,
    three_masses,
)

DRIVE = {"kind": "diesel_geared", "power": "2000 kW", "speed": "200 rpm"}
# In time the pulses follow the vibrating crank, which the steady solver ignores. So they are kept moderate.
PULSES = [harmonic(0.5, 225, 20), harmonic(1, 375), harmonic(1.5, 300, -30), harmonic(3, 175, 70)]


def geared_and_branched(**torsion):
    """With a rigid mesh, masses without inertia, a viscous damper and a generator."""
    fast = {"speed_ratio": 3}
    return {
        "drive": DRIVE,
        "propeller": {"blades": 4, "entrained_polar_inertia": "150 kg*m2"},
        "torsion": {
            "masses": [
                mass("ring", 8, **fast),
                *(mass(f"throw-{number}", 25, 30, **fast) for number in (1, 2, 3)),
                mass("hub", 0, **fast),
                mass("pinion", 0, **fast),
                mass("wheel", 120),
                mass("flange", 0),
                mass("propeller", 600),
                mass("generator", 6, speed_ratio=6),
            ],
            "springs": [
                spring("ring", "throw-1", 0, 900, **fast),
                spring("throw-1", "throw-2", 2e7, 200, **fast),
                spring("throw-3", "throw-2", 2e7, 200, **fast),
                spring("throw-3", "hub", 6e5, 1500, **fast),
                spring("hub", "pinion", 4e6, **fast),
                spring("pinion", "wheel", None),
                spring("wheel", "flange", 9e6),
                spring("flange", "propeller", 7e6, 2000),
                spring("wheel", "generator", 4e4, 60, speed_ratio=6),
            ],
            "engines": [engine(["throw-1", "throw-2", "throw-3"], PULSES, cycle="four_stroke")],
            "propeller": {"at": "propeller", "archer_factor": 27},
            **torsion,
        },
    }


def ring():
    ship = geared_and_branched(modal_damping_ratio=0.02)
    ship["torsion"]["springs"].append(spring("wheel", "propeller", 1e6, 500))
    return ship


def appended():
    ship = line([segment(9, 0.25)], drive=DRIVE | {"kind": "diesel_direct"})
    ship["propeller"]["blades"] = 4
    ship["torsion"]["engines"] = [engine(["engine"], [harmonic(3, 4500), harmonic(6, 2000, 40)])]
    ship["torsion"]["propeller"] = {
        "damping": "3000 N*m*s/rad",
        "excitation": [{"amplitude": 0.04, "phase": "50 deg"}],
    }
    return ship


def with_loss_factor():
    ship = three_masses(engines=[engine(["engine"], [harmonic(6, 60e3)])])
    ship["torsion"]["springs"][1] |= {"damping": 0, "loss_factor": 0.08}
    ship["torsion"]["propeller"]["archer_factor"] = 25
    return ship


PLANTS = {
    "geared and branched": geared_and_branched,
    "a ring with modal damping": ring,
    "an appended line": appended,
    "a loss factor": with_loss_factor,
}


def pulse(torque, angle):
    angles = np.linspace(0, angle, 400)
    return Disturbance(angles, torque * np.sin(np.pi * angles / angle), angle)


def runs_at(plant, speeds, revolutions, disturbance=None):
    loads = (speeds / plant.rated_speed) ** 2
    return [
        Run(speed, plant.rated_torque * load, 100, 0.3, disturbance, math.tau * revolutions)
        for speed, load in zip(speeds, loads, strict=True)
    ]


def chosen_speeds(study):
    """The strongest resonance above 40 % of the rated speed, and two regular speeds."""
    forced, rated = study.firing, study.plant.rated_speed
    resonance = forced.speeds[np.where(forced.speeds > 0.4 * rated, forced.curves[-1].total, 0).argmax()]
    return np.array([resonance, 0.7 * rated, rated])


@pytest.mark.parametrize("name", PLANTS)
def test_without_ice_it_holds_the_steady_response(project_from, name):
    study = result_of(project_from(PLANTS[name]())).detail
    plant, speeds = study.plant, chosen_speeds(study)
    speeds = speeds[:1] if name == "a loss factor" else speeds  # its viscous stand-in holds at resonance
    found = plant.simulate(runs_at(plant, speeds, 3), "")
    assert found.amplitudes == pytest.approx(plant.open_water_torques(speeds), rel=5e-3)


def test_after_a_blow_it_settles_to_the_steady_response(project_from):
    study = result_of(project_from(appended())).detail
    plant, speeds = study.plant, np.array([study.plant.rated_speed])
    found = plant.simulate(runs_at(plant, speeds, 50, pulse(8e4, 1.0)), "", recorded=0)
    history = found.histories[0]
    settled = history.torques[history.times > history.times[-1] - math.tau / speeds[0]]
    steady = plant.open_water_torques(speeds)[0, 0]
    assert found.amplitudes[0, 0] > 2 * steady
    assert np.ptp(settled) / 2 == pytest.approx(steady, rel=5e-3)
    assert settled.mean() == pytest.approx(plant.rated_torque, rel=5e-3)


@pytest.mark.parametrize("name", PLANTS)
def test_halving_the_step_moves_no_peak(project_from, name):
    study = result_of(project_from(PLANTS[name]())).detail
    plant = study.plant
    runs = runs_at(plant, chosen_speeds(study), 2, pulse(plant.rated_torque, math.radians(45)))
    coarse, fine = (plant.simulate(runs, "", refinement=refinement) for refinement in (1, 2))
    assert coarse.peaks == pytest.approx(fine.peaks, rel=1e-3)
    assert coarse.amplitudes == pytest.approx(fine.amplitudes, rel=1e-3)


def test_mean_and_braking_torques_divide_by_the_branches_and_the_inertias(project_from):
    plant = result_of(project_from(geared_and_branched())).detail.plant
    assert plant.drive_shares == pytest.approx([0, 1 / 9, 2 / 9, 1 / 3, 1 / 3, 1, 1, 1, 0], abs=1e-9)
    engine_side, generator = 9 * (8 + 75), 36 * 6
    total = engine_side + 120 + 750 + generator
    shares = plant.inertia_shares * total
    assert shares[[4, 7, 8]] == pytest.approx([engine_side / 3, total - 750, generator / 6])


def test_without_an_engine_the_drive_is_the_free_end_and_two_free_ends_need_a_choice(project_from):
    electric = {"drive": DRIVE | {"kind": "electric"}}
    assert result_of(project_from(three_masses() | electric)).detail.plant.gaps == []
    ship = geared_and_branched(engines=[]) | electric
    assert result_of(project_from(ship)).detail.plant.gaps == ["torsion.drive_at"]
    ship["torsion"]["drive_at"] = ["generator"]
    plant = result_of(project_from(ship)).detail.plant
    assert (plant.gaps, plant.drive_shares[8]) == ([], pytest.approx(1 / 6))


def test_a_governor_opens_the_drive_to_its_limit(project_from):
    """Under a lasting torque Q, the speed settles where the limit equals Q and the water's torque."""
    ship = three_masses()
    ship["drive"]["peak_torque"] = "800 kN*m"
    plant = result_of(project_from(ship)).detail.plant
    lasting = Disturbance(6.0 * np.arange(20), np.array([0, *[3e5] * 18, 0]), 6.0)
    found = plant.simulate(runs_at(plant, np.array([127 * RPM]), 14, lasting), "", recorded=1)
    assert found.histories[0].speeds[-1] == pytest.approx(
        127 * RPM * (5e5 / plant.rated_torque) ** 0.5, rel=1e-4
    )
    assert not found.stalled[0]


def test_a_torque_beyond_the_drive_stalls_it(project_from):
    plant = result_of(project_from(three_masses())).detail.plant
    found = plant.simulate(runs_at(plant, np.array([127 * RPM]), 9, pulse(2e6, 20.0)), "")
    assert found.stalled[0] and found.least_speeds[0] < 10 * RPM


def test_the_way_down_to_a_stall_does_not_depend_on_the_step(project_from):
    """With strong pulses, whose ripple grows as the speed falls."""
    ship = three_masses(engines=[engine(["engine"], [harmonic(2, 500e3), harmonic(6, 250e3)])])
    ship["torsion"]["propeller"]["archer_factor"] = 30
    plant = result_of(project_from(ship)).detail.plant
    runs = runs_at(plant, np.array([50, 70, 90]) * RPM, 3, pulse(9e5, 12.0))
    coarse, fine = (plant.simulate(runs, "", refinement=refinement) for refinement in (1, 2))
    assert coarse.stalled.all()
    assert coarse.peaks == pytest.approx(fine.peaks, rel=1e-3)

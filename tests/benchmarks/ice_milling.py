"""Every milling case from every start of a 20-mass plant, against SciPy's `solve_ivp`.

The drive is a turbine, so there are no engine phases to step together, which is the slow case for us. Both
functions return the peak torques as [spring, run].
"""

import math
import os
import statistics
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import yaml

from shaftwise.engine import load_project
from shaftwise.examples import example_projects
from tests.benchmarks.measuring import Process
from tests.plugins.ice.ships import controllable, study_of
from tests.plugins.torsion.systems import mass, spring

#: The two sides must agree so closely. The highest mode, more than the tolerance, sets the peer's steps.
ACCURACY, METHOD, TOLERANCE = 1e-3, "RK45", 1e-5
_RANDOM = np.random.default_rng(20)
INERTIAS = np.append(_RANDOM.uniform(600, 2000, 19), 8000)
STIFFNESSES = _RANDOM.uniform(2e8, 8e8, 19)
DAMPINGS = _RANDOM.uniform(2e4, 8e4, 19)


@cache
def project():
    data = controllable()
    data["drive"] |= {"kind": "turbine"}
    data["torsion"] = {
        "masses": [mass(f"m{number}", inertia) for number, inertia in enumerate(INERTIAS.tolist())],
        "springs": [
            spring(f"m{number}", f"m{number + 1}", *values)
            for number, values in enumerate(zip(STIFFNESSES.tolist(), DAMPINGS.tolist(), strict=True))
        ],
        "propeller": {"at": "m19"},
        "minimum_speed": "70 rpm",
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plant.yaml")
        path.write_text(yaml.safe_dump({"format": 1, **data}), "utf-8")
        return load_project(path)


def ours():
    return study_of(project()).sweep.found.peaks


@cache
def runs():
    sweep = study_of(project()).sweep
    return [sweep.run_of(trial) for trial in sweep.trials]


def peer():
    return np.array([_peaks(run) for run in runs()]).T


def _peaks(run):
    """The state holds the elastic torques ÷ the mean torque, the speeds and the propeller's angle."""
    from scipy.integrate import solve_ivp

    twists = np.eye(19, 20) - np.eye(19, 20, 1)
    torques = np.hstack([run.torque * np.eye(19), DAMPINGS[:, None] * twists, np.zeros((19, 1))])
    linear = np.zeros((40, 40))
    linear[:19, 19:39] = STIFFNESSES[:, None] * twists / run.torque
    linear[19:39], linear[39, 38] = -twists.T @ torques / INERTIAS[:, None], 1.0
    angles, ice, water = run.disturbance.angles, run.disturbance.torques, run.torque / run.speed**2

    def rates(time, state):
        rates = linear @ state
        rates[19] += run.torque / INERTIAS[0]
        rates[38] -= (water * state[38] ** 2 + np.interp(state[39], angles, ice)) / INERTIAS[-1]
        return rates

    def ended(time, state):
        return max(state[39] - run.end_angle, 0.05 * 5 * math.pi - state[19:39] @ INERTIAS / INERTIAS.sum())

    ended.terminal = True
    start = np.concatenate([np.ones(19), np.full(20, run.speed), [0.0]])
    times = np.arange(0, run.longest, 5e-4)
    solved = solve_ivp(
        rates, (0, run.longest), start, METHOD, times, events=ended, rtol=TOLERANCE, atol=TOLERANCE
    )
    return np.abs(torques @ solved.y).max(axis=1)


def _timed(work):
    """Its result, and the processor time of this process and its children."""
    before = sum(os.times()[:4])
    return work(), sum(os.times()[:4]) - before


def against_solve_ivp(folder):
    runs()
    (own, own_time), (other, other_time) = _timed(ours), _timed(peer)
    np.testing.assert_allclose(own, other, rtol=ACCURACY)
    result, ratio = f"{other_time / own_time:.0f} times as fast", other_time / own_time
    return (
        f"{own_time * 1e3:.0f} ms",
        f"`solve_ivp`: {other_time * 1e3:.0f} ms",
        result,
        "10 times",
        ratio >= 10,
    )


def against_open_water(shaftwise, folder):
    example, plain = example_projects()["ice-class"], folder / "open-water.yaml"
    data = yaml.safe_load(example.read_text("utf-8"))
    del data["ice"]
    plain.write_text(yaml.safe_dump(data | {"rules": data["rules"][:1]}), "utf-8")
    in_ice, in_water = (Process(shaftwise, "check", path) for path in (example, plain))
    size = in_ice.megabytes()
    turns = [[_timed(check)[1] for check in (in_ice, in_water)] for _ in range(3)]
    own, other = map(statistics.median, zip(*turns, strict=True))
    result, is_met = f"{own / other:.2f} times the time; {size:.0f} MB", own <= 5 * other and size < 500
    return f"{own * 1e3:.0f} ms", f"without ice: {other * 1e3:.0f} ms", result, "at most 5; 500 MB", is_met

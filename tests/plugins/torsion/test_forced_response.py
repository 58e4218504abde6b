"""The forced response against a publication, openTorsion and closed forms."""

import math

import numpy as np
import pytest

from shaftwise.plugins.torsion.model.network import Link, Network, Node
from shaftwise.plugins.torsion.solvers.harmonic import respond
from shaftwise.plugins.torsion.solvers.matrices import Matrices
from shaftwise.plugins.torsion.solvers.synthesis import synthesis
from tests.benchmarks import torsional_response
from tests.data import reference
from tests.plugins.torsion.systems import (
    DENSITY,
    RPM,
    SHEAR_MODULUS,
    engine,
    harmonic,
    line,
    mass,
    result_of,
    segment,
    spring,
)

DRIVE = {"kind": "diesel_direct", "power": "1000 kW", "speed": "100 rpm"}


def test_branched_turbine_plant(shaftwise, project_file):
    case = reference("torsion-branched-turbine")
    given, published, forced = case["input"], case["published"], case["input"]["forced"]
    columns = zip(given["names"], given["inertia"], given["speed"], forced["absolute_damping"], strict=True)
    masses = [
        {"id": name, "inertia": f"{j} lbf*in*s2", "speed_ratio": ratio, "damping": f"{c} lbf*in*s/rad"}
        for name, j, ratio, c in columns
    ]
    springs = [
        {end: given["names"][link[end]] for end in ("from", "to")}
        | {"stiffness": f"{link['k']} lbf*in/rad", "speed_ratio": link["speed"]}
        for link in given["springs"]
    ]
    propeller = {"at": "propeller", "excitation": [{"amplitude": forced["fraction_of_mean_torque"]}]}
    torsion = {"masses": masses, "springs": springs, "modal_damping_ratio": forced["modal_damping_ratio"]}
    drive = {"kind": "turbine", "torque": f"{forced['rated_torque']} lbf*in", "speed": "85 rpm"}
    data = {"drive": drive, "propeller": {"blades": 5}, "torsion": torsion | {"propeller": propeller}}
    found = shaftwise("calc", "torsion", project_file(data), "--json").json
    assert [60 * mode["frequency"] for mode in found["modes"][:3]] == pytest.approx(
        published["f_cpm"], rel=1e-3
    )
    assert found["criticals"][0]["rpm"] == pytest.approx(published["f_cpm"][0] / 5, rel=1e-3)
    peak = found["response"]["springs"][0]["peak"]
    assert peak["rpm"] == pytest.approx(published["peak_rpm"][0], rel=0.01)
    assert peak["torque"] / 0.112984829 == pytest.approx(
        published["peak_propeller_shaft_torque"][0], rel=0.01
    )


@pytest.mark.parametrize("modal_ratio", [0.0, 0.02])
@pytest.mark.parametrize("seed", range(10))
def test_random_chains_agree_with_opentorsion(seed, modal_ratio):
    opentorsion = pytest.importorskip("opentorsion")
    random = np.random.default_rng(seed)
    count = int(random.integers(2, 15))
    inertias, absolute = 10 ** random.uniform(0, 3, count), random.uniform(0, 200, count)
    stiffnesses, relative = 10 ** random.uniform(5, 7, count - 1), random.uniform(0, 300, count - 1)
    frequencies = random.uniform(5, 1500, 40)
    loads = random.normal(size=(count, 40)) + 1j * random.normal(size=(count, 40))
    peer = opentorsion.Assembly(
        [opentorsion.Shaft(i, i + 1, k=stiffnesses[i], c=relative[i]) for i in range(count - 1)],
        disk_elements=[opentorsion.Disk(i, inertias[i], c=absolute[i]) for i in range(count)],
    )
    damping = peer.C + (peer.C_modal(peer.M, peer.K, modal_ratio).real if modal_ratio else 0)
    angles = peer.ss_response(loads, frequencies, C=damping)[0]
    torques = (stiffnesses[:, None] + 1j * np.outer(relative, frequencies)) * -np.diff(angles, axis=0)
    nodes = tuple(Node(str(i), inertias[i], absolute[i]) for i in range(count))
    links = tuple(Link(i, i + 1, stiffnesses[i], relative[i]) for i in range(count - 1))
    matrices = Matrices(Network(nodes, links, modal_ratio))
    ours = respond(matrices, frequencies, frequencies, dict(enumerate(loads[:, None])))
    assert (abs(ours.angles[:, 0] - angles).max(axis=0) < 1e-6 * abs(angles).max(axis=0)).all()
    assert (abs(ours.torques[:, 0] - torques).max(axis=0) < 1e-6 * abs(torques).max(axis=0)).all()
    squares = np.sort(peer.undamped_modal_analysis()[0].real)[1:]
    assert matrices.modes.frequencies == pytest.approx(np.sqrt(squares), rel=1e-7)


@pytest.mark.parametrize("modal_ratio", [0.0, 0.02])
def test_the_benchmark_compares_like_with_like(modal_ratio):
    pytest.importorskip("opentorsion")
    ours, peer = torsional_response.ours(modal_ratio), torsional_response.peer(modal_ratio)
    assert ours.shape == (20, 3200)
    assert abs(ours - peer).max() < 1e-7 * abs(peer).max()


@pytest.mark.parametrize("modal_ratio", [0.0, 1e-12], ids=["elimination", "matrices"])
@pytest.mark.parametrize("seed", range(5))
def test_random_trees_keep_every_node_in_balance(seed, modal_ratio):
    """With rigid links, nodes without inertia, and links in either direction."""
    random = np.random.default_rng(seed)
    nodes = tuple(Node(str(i), random.uniform(1, 9) * (i % 3 > 0), random.uniform(0, 9)) for i in range(12))
    ends = [random.permutation([i, random.integers(i)]).tolist() for i in range(1, 12)]
    links = tuple(Link(*pair, random.choice([math.inf, 1e4, 3e5]), 4.0, 0.1) for pair in ends)
    frequencies, loads = random.uniform(5, 400, 9), random.normal(size=(12, 1, 9)) + 0j
    network = Network(nodes, links, modal_ratio, propeller=5, propeller_damping=0.7)
    angles, torques = respond(Matrices(network), frequencies, frequencies / 4, dict(enumerate(loads)))
    left = (
        loads
        - [(1j * frequencies * node.damping - frequencies**2 * node.inertia)[None] for node in nodes] * angles
    )
    left[5] -= 0.7j * frequencies**2 / 4 * angles[5]
    for link, torque in zip(links, torques, strict=True):
        left[link.first] -= torque
        left[link.second] += torque
        twist = 0 if link.is_rigid else torque / (link.stiffness * (1 + 0.1j) + 4j * frequencies)
        assert abs(angles[link.first] - angles[link.second] - twist).max() < 1e-7 * abs(angles).max()
    assert abs(left).max() < 1e-7


@pytest.mark.parametrize("modal_ratio", [1e-9, 1.0], ids=["almost undamped", "a double root"])
def test_modal_damping_gives_the_closed_form_magnifier(modal_ratio):
    network = Network((Node("a", 300), Node("b", 100)), (Link(0, 1, 75 * 20.0**2),), modal_ratio)
    shares = np.array([0.01, 0.5, 1.0, 3.0])
    torques = respond(Matrices(network), 20 * shares, shares, {0: np.full((1, 4), 1000 + 0j)}).torques
    expected = 250 / (1 - shares**2 + 2j * modal_ratio * shares + 1e-10j)
    assert torques[0, 0] == pytest.approx(expected, rel=1e-5)


def two_discs(**more):
    """Resonates at 23.7 rad/s; the spring takes a quarter of a slow torque on the engine."""
    torsion = {
        "masses": [mass("engine", 300), mass("propeller", 100)],
        "springs": [spring("engine", "propeller", 75 * 23.7**2)],
        "engines": [engine(["engine"], [harmonic(5, 1000)])],
    }
    return {"drive": DRIVE, "torsion": torsion | more}


@pytest.mark.parametrize("ratio", [1e-5, 1e-3, 0.03, 0.2])
def test_no_peak_falls_between_two_speeds(project_from, ratio):
    (curve,) = result_of(project_from(two_discs(modal_damping_ratio=ratio))).detail.firing.curves
    assert curve.total.max() == pytest.approx(250 / (2 * ratio * math.sqrt(1 - ratio**2)), rel=5e-4)


def test_loss_factor_sets_the_magnifier(project_from):
    data = two_discs()
    data["torsion"]["springs"][0]["loss_factor"] = 0.15
    (curve,) = result_of(project_from(data)).detail.firing.curves
    assert curve.total.max() == pytest.approx(250 * math.hypot(1, 0.15) / 0.15, rel=5e-4)


def test_a_locked_viscous_damper_moves_the_peak_off_the_undamped_critical(project_from):
    data = two_discs()
    data["torsion"]["masses"].append(mass("ring", 200))
    data["torsion"]["springs"].append(spring("ring", "engine", 0, 1e7))
    forced = result_of(project_from(data)).detail.firing
    locked = math.sqrt(75 * 23.7**2 * (1 / 500 + 1 / 100))
    frequencies = np.linspace(0.999 * locked, 1.001 * locked, 20001)
    ring = 1 / (1 / (-200 * frequencies**2) + 1 / (1e7j * frequencies))
    propeller = 1 / (1 / (-100 * frequencies**2) + 1 / (75 * 23.7**2))
    expected = abs(1000 * propeller / (propeller + ring - 300 * frequencies**2)).max()
    assert forced.curves[0].total.max() == pytest.approx(expected, rel=5e-4)


def test_peak_of_the_synthesis_matches_a_search_in_time_and_speed(project_from):
    orders, torques, phases = np.array([7, 8, 9]), np.array([900, 1000, 800]), np.array([10, 200, 75])
    rows = [harmonic(*map(int, row)) for row in zip(orders, torques, phases, strict=True)]
    data = two_discs(modal_damping_ratio=0.06, engines=[engine(["engine"], rows)])
    ratio = np.outer(np.linspace(2, 4, 1500), orders) / 23.7
    amplitudes = torques / 4 * np.exp(1j * np.radians(phases)) / (1 - ratio**2 + 0.12j * ratio)
    history = (amplitudes @ np.exp(1j * np.outer(orders, np.linspace(0, math.tau, 1500)))).imag
    (curve,) = result_of(project_from(data)).detail.firing.curves
    assert curve.total.max() == pytest.approx(np.ptp(history, axis=1).max() / 2, rel=1e-3)


def test_synthesis_keeps_phases_within_a_group_and_adds_groups_in_full():
    amplitudes = np.array([[1, 1, 0.5j]], dtype=complex)
    # sin x + sin 2x is greatest where cos x = (√33 − 1)/8.
    x = math.acos((math.sqrt(33) - 1) / 8)
    expected = math.sin(x) + math.sin(2 * x) + 0.5
    assert synthesis(amplitudes, [{0: 1, 1: 2}, {2: 1}]) == pytest.approx([expected], rel=1e-3)


def test_torque_in_a_long_shaft_follows_the_wave_equation(project_from):
    data = line([segment(60, 0.5)], drive=DRIVE)
    data["propeller"]["blades"] = 4
    data["torsion"] |= {
        "engines": [engine(["engine"], [harmonic(12, 5000)])],
        "propeller": {"archer_factor": 30},
    }
    forced = result_of(project_from(data)).detail.firing
    frequency, polar = 12 * forced.speeds, math.pi / 32 * 0.5**4
    damping = 30 * (1e6 / (100 * RPM)) * (forced.speeds / (100 * RPM)) ** 2 / (forced.speeds / RPM)
    wave = frequency / math.sqrt(SHEAR_MODULUS / DENSITY)
    impedance, end = SHEAR_MODULUS * polar * wave, 1j * frequency * damping - 1000 * frequency**2
    phase = np.outer(np.linspace(0, 60, 61), wave)
    angles = np.cos(phase) + end / impedance * np.sin(phase)
    torques = end * np.cos(phase) - impedance * np.sin(phase)
    expected = abs(5000 * torques / (torques[-1] - 3000 * frequency**2 * angles[-1])).max(axis=0)
    ((part, curve),) = forced.parts
    assert curve.total.max() == pytest.approx(expected.max(), rel=3e-3)
    assert abs(curve.total - expected).max() < 0.02 * expected.max()
    assert part.modulus == pytest.approx(math.pi / 16 * 0.5**3)
    assert forced.speeds[-1] == pytest.approx(120 * RPM)


def test_a_geared_engine_gives_the_torques_of_its_own_side(project_from):
    data = two_discs(modal_damping_ratio=0.02)
    data["drive"] = DRIVE | {"kind": "diesel_geared", "gear_ratio": 3}
    data["torsion"]["masses"] = [
        mass("engine", 300, speed_ratio=3),
        mass("pinion", 0, speed_ratio=3),
        mass("wheel", 900),
    ]
    data["torsion"]["springs"] = [
        spring("engine", "pinion", 75 * 23.7**2, speed_ratio=3),
        spring("pinion", "wheel", None),
    ]
    forced = result_of(project_from(data)).detail.firing
    fast, slow = forced.curves
    assert fast.total.max() == pytest.approx(250 / 0.04, rel=1e-3)
    assert slow.total == pytest.approx(3 * fast.total)
    assert forced.speeds[fast.total.argmax()] == pytest.approx(23.7 / 15, rel=2e-3)

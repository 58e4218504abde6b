"""Models that break rotor programs."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigvals

from shaftwise.engine import InputError
from shaftwise.plugins.mechanics.vibration import modes
from shaftwise.plugins.whirling.campbell import campbell
from shaftwise.plugins.whirling.elements import bearing_springs, matrices
from tests.plugins.torsion.systems import example, result_of
from tests.plugins.whirling.rotors import (
    angular,
    bearing,
    calculated,
    disc,
    overhung_disc,
    propeller,
    rotor,
    segment,
)


def overhung(segments, stiffness=1e9, at=0.0):
    supports = [bearing(1, stiffness), bearing(6, stiffness), bearing(10, stiffness)]
    return rotor(segments, supports, rpm=[0, 600], masses=[disc(at, 400, 20, 38)])


def hinge(at):
    return {"id": f"joint-{at}", "kind": "elastic", "at": f"{at} m", "mass": 0}


@pytest.mark.parametrize(
    "segments",
    [
        [segment(1e-5), segment(10 - 1e-5)],
        [segment(6), segment(1e-5), segment(4 - 1e-5)],
        [segment(3), segment(2e-6), segment(7 - 2e-6)],
        [segment(0.005) for _ in range(2000)],
    ],
)
def test_tiny_and_many_segments_give_the_plain_shaft(frequencies, segments):
    assert frequencies(overhung(segments)) == approx(frequencies(overhung([segment(10)])), rel=1e-4)


def test_stiff_bearings_tend_smoothly_to_rigid_ones(frequencies):
    found = np.array([frequencies(overhung([segment(10)], 10.0**power)) for power in range(6, 21, 2)])
    assert np.all(found[1:] > found[:-1] * (1 - 1e-7))
    assert found[-1] == approx(frequencies(overhung([segment(10)], None)), rel=1e-8)


def test_a_mass_on_a_rigid_bearing_does_not_move(frequencies):
    plain = rotor([segment(3)], [bearing(0), bearing(3)])
    assert frequencies(plain | {"masses": [disc(3, 1e4)]}) == approx(frequencies(plain), rel=1e-6)


def test_a_mass_a_rounding_error_from_a_step(frequencies):
    stepped = [segment(0.1), segment(0.2), segment(9.7, 0.12)]
    exact = frequencies(overhung([segment(0.3), segment(9.7, 0.12)], at=0.3))
    for at in (0.3, 0.1 + 0.2, 0.3 + 1.5e-6):
        assert frequencies(overhung(stepped, at=at)) == approx(exact, rel=1e-4)


def test_a_cone_is_many_steps(frequencies):
    steps = [segment(0.05, 0.08 + 0.12 * (step + 0.5) / 200) for step in range(200)]
    cone = [segment(10, 0.08, end_diameter="0.2 m")]
    assert frequencies(overhung(cone)) == approx(frequencies(overhung(steps)), rel=2e-4)


def test_a_liner_that_ends_inside_a_segment(frequencies):
    liner = {"thickness": "20 mm", "material": "steel"}
    within = [segment(10, liner=liner | {"from": "2.2 m", "to": "4.7 m"})]
    cut = [segment(2.2), segment(2.5, liner=liner), segment(5.3)]
    assert frequencies(overhung(within)) == approx(frequencies(overhung(cut)), rel=1e-7)


def test_the_line_mirrored_with_its_bearings_out_of_order(frequencies):
    supports = [bearing(4, 1e9), bearing(9, 1e9), bearing(0, 1e9)]
    mirrored = rotor([segment(7, 0.15), segment(3)], supports, rpm=[0, 600], masses=[disc(10, 400, 20, 38)])
    assert frequencies(mirrored) == approx(frequencies(overhung([segment(3), segment(7, 0.15)])), rel=1e-7)


def test_equal_spans_between_hinges_lose_no_repeated_frequency(frequencies):
    one = frequencies(rotor([segment(2)], [bearing(0), bearing(2)]))
    supports, joints = [bearing(at) for at in range(0, 11, 2)], [hinge(at) for at in range(2, 10, 2)]
    five = rotor([segment(10)], supports, couplings=joints, whirling={"modes": 12})
    assert frequencies(five) == approx([one[0]] * 10 + [one[2]] * 2, rel=2e-4)


def test_a_hundred_equal_spans_start_at_the_frequency_of_one(frequencies):
    one = frequencies(rotor([segment(2)], [bearing(0), bearing(2)]))
    many = rotor([segment(200)], [bearing(at) for at in range(0, 201, 2)], whirling={"modes": 2})
    assert frequencies(many) == approx(one[:2], rel=2e-4)


@pytest.mark.parametrize(
    ("supports", "joints", "message"),
    [
        ([0, 2], [3], "the shaft forward is loose: the hinges"),
        ([1, 4], [3], "the shaft aft is loose: the hinges"),
        ([0, 2, 3], [3], "the shaft forward is loose: the hinges"),
        ([1], [], "the shaft aft is loose: at-1 is the only bearing"),
    ],
)
def test_a_mechanism_names_the_loose_shaft(whirling, supports, joints, message):
    data = rotor([], [bearing(at) for at in supports], couplings=[hinge(at) for at in joints])
    data["shafts"] = [
        {"id": name, "material": "steel", "segments": [segment(3)]} for name in ("aft", "forward")
    ]
    with pytest.raises(InputError, match=message):
        whirling(data)


def test_a_cardan_shaft_between_two_hinges_stands(frequencies):
    supports = [bearing(at) for at in (0, 0.2, 3.2, 3.4)]
    stubs = [segment(0.21, 0.4), segment(2.98, 0.02), segment(0.21, 0.4)]
    found = frequencies(rotor(stubs, supports, couplings=[hinge(0.21), hinge(3.19)]))
    assert found == approx(frequencies(rotor([segment(2.98, 0.02)], [bearing(0), bearing(2.98)])), rel=2e-4)


def test_thrust_on_a_stub_of_shaft_is_far_from_buckling(frequencies):
    def pushed(thrust):
        supports = [bearing(0), bearing(0.02, role="thrust"), bearing(3)]
        return rotor(
            [segment(3, 0.5)], supports, whirling={"elements": 3000}, propeller=propeller(0, 9, thrust)
        )

    assert frequencies(pushed(1e4)) == approx(frequencies(pushed(0.0)), rel=1e-6)


def test_more_modes_than_exist(shaftwise, project_file):
    ran = shaftwise("calc", "whirling", project_file(overhung_disc(elements=6, modes=500)), "--json")
    assert [len(speed["modes"]) for speed in ran.json["speeds"]] == [28, 28]
    assert "lists 28 of the 500 modes" in ran.err


def test_a_rotor_without_mass_is_refused(whirling):
    with pytest.raises(InputError, match="nothing that has mass can move"):
        whirling(rotor([segment(3)], [bearing(0), bearing(3)], density=0, masses=[disc(3, 10)]))


def test_a_mesh_that_cannot_converge_is_warned_of(project_from, monkeypatch):
    monkeypatch.setattr(modes, "_MOST_ELEMENTS", 10)
    data = rotor([segment(200)], [bearing(at) for at in range(0, 201, 4)], whirling={"modes": 2})
    result = calculated(project_from(data)).results.result("whirling")
    assert not result.outputs["converged"]
    assert "whirling is not known to be within 0.03%" in result.warnings[0]


@pytest.mark.parametrize("horizontal", [None, 4e6])
def test_criticals_are_true_crossings_whatever_is_listed(whirling, horizontal):
    found = whirling(overhung_disc([0, 9000], horizontal, modes=1, orders=[5]))["criticals"]
    speeds = [critical["rpm"] for critical in found]
    assert speeds == sorted(speeds)
    there = whirling(overhung_disc([*speeds, 9000], horizontal, modes=24))["speeds"]
    at = {round(speed["rpm"], 3): {mode["branch"]: mode for mode in speed["modes"]} for speed in there}
    for critical in found:
        mode = at[round(critical["rpm"], 3)][critical["branch"]]
        assert mode["frequency"] == approx(critical["order"] * critical["rpm"] / 60, rel=2e-4)
        assert mode["whirl"] == critical["whirl"]
    for order in (1, 5):
        crossed = sum(mode["frequency"] < order * 9000 / 60 for mode in at[9000].values())
        assert crossed == sum(c["order"] == order and c["rpm"] <= 9000 for c in found) > 1


def dense_frequencies(diagram, spin):
    """From the whole assembled matrices in first-order form, with no reduction."""
    mesh = diagram.model.mesh
    system, size = matrices(diagram.rotor, mesh), 2 * len(mesh.x)
    unit = np.eye(size).reshape(-1, 2, size)
    mass, gyroscopic = ((matrix @ unit).reshape(size, size) for matrix in (system.mass, system.gyroscopic))
    shaft = np.zeros((size, size))
    for index, (rows, flexibility) in enumerate(zip(system.deformation, system.flexibility, strict=True)):
        shaft[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += rows.T / flexibility @ rows
    up, across = (
        shaft + np.diag(bearing_springs(diagram.rotor, mesh, plane).ravel())
        for plane in ("vertical", "horizontal")
    )
    zero = np.zeros_like(mass)
    forces = np.block([[up, zero, zero, spin * gyroscopic], [zero, across, -spin * gyroscopic, zero]])
    rates = -np.linalg.solve(np.kron(np.eye(2), mass), forces)
    roots = eigvals(np.vstack([np.eye(2 * size, 4 * size, 2 * size), rates])).imag
    return np.sort(roots[roots > 0])


@pytest.mark.parametrize("seed", range(6))
def test_the_reduced_basis_loses_nothing_on_random_rotors(project_from, seed):
    random = np.random.default_rng(seed)
    segments = [segment(1, diameter) for diameter in random.uniform(0.05, 0.25, 6).tolist()]
    supports = [bearing(at, *(10 ** random.uniform(6, 10, 1 + seed % 2)).tolist()) for at in (0.5, 3, 5.5)]
    sizes = (10 ** random.uniform(0, 2, 9)).tolist()
    discs = [disc(0.75 * index, 10 * size, size, 1.9 * size) for index, size in enumerate(sizes)]
    data = rotor(segments, supports, rpm=[10000], whirling={"elements": 24}, masses=discs)
    diagram = campbell(project_from(data))
    found = [whirl.frequency for whirl in diagram.whirls[0]]
    assert found == approx(dense_frequencies(diagram, 10000 * math.pi / 30)[:6], rel=1e-5)


def test_rest_alone_can_be_shown(shaftwise, project_file):
    path = project_file(overhung_disc([0], 4e6))
    assert "Whirling frequencies" in shaftwise("calc", "whirling", path).out
    (rest,) = shaftwise("calc", "whirling", path, "--json").json["speeds"]
    assert np.all(np.diff(angular(rest)) > 0)
    assert [mode["whirl"] for mode in rest["modes"][:2]] == ["backward", "forward"]


@pytest.mark.parametrize(
    ("settings", "message"), [({"modes": 100}, "speeds × modes"), ({"orders": [100]}, "too many for")]
)
def test_a_diagram_of_many_minutes_is_refused(project_from, settings, message):
    data = overhung([segment(10, 0.2)])
    data["analysis"]["whirling"] = {"speeds": [f"{4 * n} rpm" for n in range(2000)], **settings}
    with pytest.raises(InputError, match=message):
        campbell(project_from(data))


def test_a_flange_between_unlike_shafts_has_the_inertia_that_it_has_in_torsion(project_from):
    project = project_from(example("geared-four-stroke"))
    (whirling,) = (disc for disc in campbell(project).rotor.discs if disc.name == "aft-flange")
    (torsion,) = (node for node in result_of(project).detail.free.network.nodes if node.name == "aft-flange")
    assert [whirling.polar_inertia, torsion.inertia] == approx([220 * (0.6**2 + 0.255**2) / 8] * 2)

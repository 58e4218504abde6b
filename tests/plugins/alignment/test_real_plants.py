"""Lines as they are built. Expected values are closed forms, or were independently computed."""

import math

import numpy as np
import pytest

from shaftwise.engine import InputError, MissingInput, assess
from shaftwise.plugins.alignment.installation.gap_sag import open_line
from shaftwise.plugins.alignment.installation.jacks import jack_ups, weighed_bearings
from shaftwise.plugins.alignment.line import solve
from tests.plugins.alignment.lines import EI, WEIGHT, G, beam, both_solvers

STEEL = {"steel": {"youngs_modulus": 207e9, "density": 7850, "poisson_ratio": 0.3}}


def raked(**keys):
    return beam(
        [{"length": 6, "diameter": 0.1}],
        [0.3, 3, 6],
        materials=STEEL,
        propeller={"at": 0, "mass": 100},
        arrangement={"rake": "12 deg"},
        **keys,
    )


@both_solvers
def test_rake_divides_the_weight_across_and_along_the_shaft(method):
    line = solve(raked(), method)
    assert line.reactions[0] == pytest.approx([1855, 1943, 710], abs=0.6)
    assert line.model.axial_weight[0] == pytest.approx(958, abs=0.5)


def test_a_raked_line_balances_its_declared_weight():
    weight = 9.80665 * (100 + 7850 * math.pi / 4 * 0.1**2 * 6) + 500
    project = raked(declared_weight=weight, loads=[{"at": 2, "force": -500}])
    [check] = [check for check in assess(project, "practice/1").checks if check.rule == "load-balance"]
    assert check.actual.value == pytest.approx(0, abs=1e-9)


def flexible(at, **stiffness):
    return [{"id": "flex", "kind": "elastic", "at": at, "mass": 0} | stiffness]


@both_solvers
def test_a_flexible_coupling_gives_by_its_two_stiffnesses(method):
    """A force on an overhang of 2 m, with the coupling half-way along it, beside a span of 3 m."""
    keys = {"density": 0, "loads": [{"at": 0, "force": -1000}]}
    couplings = flexible(1, radial_stiffness="2 kN/mm", angular_stiffness="500 kN*m/rad")
    line = solve(beam(5, [2, 5], couplings=couplings, **keys), method)
    expected = 1000 * (2**2 * 5 / (3 * EI) + 1 / 2e6 + 1**2 / 5e5)
    assert line.state("static", 0).deflection[0] == pytest.approx(-expected)
    aft, forward = (line.state("static", 1, side=side) for side in ("aft", "forward"))
    assert forward.deflection - aft.deflection == pytest.approx(1000 / 2e6)
    assert aft.slope - forward.slope == pytest.approx(1000 / 5e5)


@both_solvers
@pytest.mark.parametrize("angular", [None, 4e5])
def test_a_flexible_coupling_softens_a_span_as_virtual_work_says(method, angular):
    """Two spans of 2 m; the end bearing is raised, and the coupling is half a metre from it."""
    stiffness = {"radial_stiffness": "2 kN/mm"} | (
        {"angular_stiffness": f"{angular} N*m/rad"} if angular else {}
    )
    if angular:
        project = beam(4, [0, 2, 4], couplings=flexible(0.5, **stiffness))
        give = 2 * 2**3 / (3 * EI) + 1 / 2e6 + 0.5**2 / angular
    else:  # the same overhang on both sides of a hinge
        project = beam(6, [0, 2, 4, 6], couplings=flexible(3, **stiffness))
        give = (2 * 1**2 * 3 / (3 * EI) + 1 / 2e6) * 2**2
    assert solve(project, method).influence[0, 0] == pytest.approx(1 / give)


@both_solvers
def test_bearings_on_mounts_sink_and_tilt_as_one_body(method):
    """The mounts are 1 m aft and 1 m forward of x = 4.5 m. The line has one redundant reaction."""
    mounts = [{"at": at, "stiffness": 1e6, "count": 2} for at in (3.5, 5.5)]
    bearings = [0, {"at": 4, "role": "gear"}, {"at": 5, "role": "gear"}]
    line = solve(beam(5, bearings, drive={"mounts": mounts}), method)
    give = 4**2 * 5 / (3 * EI) + 1 / 4e6 + 4.5**2 / 4e6
    assert line.influence[0, 0] == pytest.approx(1 / give)
    alone = solve(beam(5, [{"at": x, "role": "gear"} for x in (4, 5)], drive={"mounts": mounts}), method)
    assert alone.state("static", [4, 5]).deflection == pytest.approx(-5 * WEIGHT * np.array([2, 0]) / 4e6)


def test_what_a_bore_holds_has_weight():
    segment = {"length": 6, "bore": 0.1}
    empty, full = (beam([segment | more], [0, 6]) for more in ({}, {"bore_contents": "35 kg/m"}))
    assert (solve(full).reactions - solve(empty).reactions)[0] == pytest.approx([3 * 35 * G] * 2)


@both_solvers
def test_offsets_that_are_sighted_on_the_bores_lower_the_shaft(method):
    def opened(offsets_at):
        bearings = [{"at": 1, "clearance": 5e-4}, {"at": 3, "clearance": 5e-4}, 4.2, 5]
        couplings = [{"id": "f", "kind": "flange", "at": 4, "mass": 0}]
        keys = {"installation": {"open_couplings": ["f"]}, "analysis": {"offsets_at": offsets_at}}
        return open_line(solve(beam(5, bearings, couplings=couplings, **keys), method)).openings[0]

    assert opened("bore").sag - opened("shaft").sag == pytest.approx(-2.5e-4)


@both_solvers
@pytest.mark.parametrize("gearbox", [[], [{"at": 5, "offset": 1e-3}]])
def test_a_free_flange_droops_and_a_force_lifts_it(method, gearbox):
    """A mass at the end of an overhang of 2 m, beside a span of 3 m."""
    couplings = [{"id": "f", "kind": "flange", "at": 5, "mass": 50}]
    project = beam(5, [0, 3, *gearbox], 0, couplings=couplings, installation={"open_couplings": ["f"]})
    [opening] = open_line(solve(project, method)).openings
    give, mate = 2**2 * 5 / (3 * EI), 1e-3 * len(gearbox)
    assert opening.sag == pytest.approx(-50 * G * give - mate)
    assert opening.lifting_force == pytest.approx(50 * G + mate / give)


def jacked(readings, **jack):
    jacks = [{"bearing": "b2", "at": at} | jack for at in (5.6, 6.4)]
    keys = {
        "installation": {"jacks": jacks},
        "measurements": {"jacks": [{"bearing": "b2"} | r for r in readings]},
    }
    return solve(beam([{"length": 12, "diameter": 0.3}], [0, 6, 12], materials=STEEL, **keys))


def test_a_pair_of_jacks_shares_the_lift():
    share = 5.6 / 6
    each = 5 / 8 * 12 * 7850 * G * math.pi / 4 * 0.3**2 / (share * (3 - share**2))
    for line in (jacked([], together=True), jacked([{"load": 20500}] * 2)):
        assert [jack.jack_load for jack in jack_ups(line)] == pytest.approx([each] * 2, abs=1)
    assert jack_ups(jacked([]))[0].jack_load == pytest.approx(2 * each, abs=1)


@pytest.mark.parametrize(
    "readings", [[{"load": 20000}, {"load": 21000}], [{"load": 20500}], [{"pressure": "102.5 bar"}]]
)
def test_readings_of_a_pair_give_one_bearing_load(readings):
    [weighed] = weighed_bearings(jacked(readings, piston_area="20 cm2"))
    share = 5.6 / 6
    assert weighed.measured == pytest.approx(41000 * share * (3 - share**2) / 2)


def test_a_pressure_needs_the_piston_area():
    with pytest.raises(MissingInput, match="piston_area"):
        weighed_bearings(jacked([{"pressure": "100 bar"}]))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"drive": {"mounts": [{"at": 4, "stiffness": 1e6}]}}, "add the other row"),
        ({"drive": {"mounts": [{"at": x, "stiffness": 1e6} for x in (4, 5)]}}, "carry no bearing"),
        ({"couplings": [{"id": "c", "kind": "flange", "radial_stiffness": "1 kN/mm"}]}, "only a flexible"),
        ({"measurements": {"jacks": [{"bearing": "b1"}]}}, "either `load` or `pressure`"),
    ],
)
def test_contradictions_are_refused(keys, message):
    with pytest.raises(InputError, match=message):
        beam(5, [0, 5], **keys)

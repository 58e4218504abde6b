"""Lift-off, the top shell and long bearings."""

import numpy as np
import pytest

from shaftwise.engine import CalculationError, InputError, MissingInput, assess
from shaftwise.plugins.alignment.line import solve
from shaftwise.plugins.alignment.results.bearings import bearing_results
from shaftwise.plugins.alignment.results.long_bearings import contacts
from shaftwise.plugins.alignment.solvers.problem import check_equilibrium
from tests.plugins.alignment.lines import EI, WEIGHT, beam, both_solvers, close, hinges, reactions

pytestmark = both_solvers
LIFT_OFF = {"lift_off": True}
SAG = 5 * WEIGHT * 1e4 / (384 * EI)
LONG = {"at": 1, "length": 1, "contact": "distributed", "stiffness": 1e8}


def test_shaft_leaves_a_low_bearing(method):
    line = solve(beam(10, [0, {"at": 5, "offset": -0.03}, 10], analysis=LIFT_OFF), method)
    assert line.reactions[0] == close([5 * WEIGHT, 0, 5 * WEIGHT])
    assert line.reactions[0, 1] == 0
    assert bearing_results(line)[0][1].lift == close(0.03 - SAG)


@pytest.mark.parametrize("wear", [0, 2e-3])
def test_top_shell_holds_it_down_and_does_not_wear(method, wear):
    bearings = [0, {"at": 5, "offset": -0.03, "clearance": 1e-3}, 10]
    project = beam(10, bearings, analysis=LIFT_OFF, conditions=[{"id": "old", "wear": {"b2": wear}}])
    assert reactions(project, method)[1] == close(-(0.029 - SAG) * 48 * EI / 1e3)


def test_line_that_tips_gives_no_numbers(method):
    with pytest.raises(InputError, match="in the condition static, the shaft shaft tips off"):
        solve(beam(10, [6, 8, 10], analysis=LIFT_OFF), method)


def test_line_that_tips_into_its_top_shell(method):
    line = solve(beam(10, [6, {"at": 10, "clearance": 1e-3}], analysis=LIFT_OFF), method)
    assert line.reactions[0] == close([12.5 * WEIGHT, -2.5 * WEIGHT])
    assert line.state("static", 10).deflection[0] == close(1e-3)


def test_unbalanced_reactions_are_refused(method):
    line = solve(beam(10, [0, 5, 10], couplings=hinges(7)), method)
    for error in ([1, 0, 0], [1, 0, -1], [1, -2, 1], [np.nan, 0, 0]):
        with pytest.raises(CalculationError, match="do not balance"):
            check_equilibrium(line.model.vertical, line.reactions + 0.01 * np.array(error))


def test_pressure_is_a_trapezium_in_full_contact(method):
    line = solve(_lever(0.9), method)
    (contact,) = contacts(line)
    assert contact.pressure == close(1e4 / 2.0 * np.linspace(1.6, 0.4, 41), 1e-3)
    assert bearing_results(line)[0][0].support_point == pytest.approx(0.9, abs=1e-4)


def test_pressure_is_a_triangle_outside_the_middle_third(method):
    line = solve(_lever(0.7), method)
    (contact,) = contacts(line)
    assert contact.peak_pressure == close(2 * 1e4 / (0.6 * 2.0), 3e-3)
    assert contact.contact_length == pytest.approx(0.6, abs=0.025)
    assert contact.pressure.min() == 0
    assert bearing_results(line)[0][0].relative_slope == close(2 * 1e4 / (1e8 * 0.6**2), 3e-3)


def _lever(load_at):
    """A nearly rigid shaft that rests on the long bearing alone: the other is far too soft to count."""
    bearings = [LONG, {"at": 3, "stiffness": 1.0}]
    return beam([{"length": 3, "diameter": 2.0}], bearings, density=0, loads=[{"at": load_at, "force": -1e4}])


def test_long_bearing_is_hetenyis_beam_on_a_foundation(method):
    bearings = [LONG | {"stiffness": 1e9}, {"at": 3, "stiffness": 1e-3}]
    line = solve(beam(3, bearings, density=0, loads=[{"at": 1, "force": -1e4}]), method)
    wave = (1e9 / (4 * EI)) ** 0.25
    middle = 1e4 * wave / 2e9 * (np.cosh(wave) + np.cos(wave) + 2) / (np.sinh(wave) + np.sin(wave))
    assert line.state("static", 1).deflection[0] == close(-middle, 1e-4)


def _tail_shaft(**bearing):
    return beam(8, [LONG | {"stiffness": 3e9} | bearing, 4.5, 8], loads=[{"at": 0, "force": -2e4}])


def test_slope_to_bore_centres_the_load(method):
    level = solve(_tail_shaft(at=0.8, aft_edge=0.5), method)
    assert bearing_results(level)[0][0].support_point < 0.8
    bored = solve(_tail_shaft(at=0.8, aft_edge=0.5, slope=contacts(level)[0].slope_to_bore), method)
    assert bearing_results(bored)[0][0].support_point == pytest.approx(1.0, abs=1e-5)
    assert contacts(bored)[0].peak_pressure < contacts(level)[0].peak_pressure


def test_pressure_follows_a_double_slope(method):
    line = solve(_tail_shaft(slope=2e-4, double_slope={"knee": 0.75, "aft_slope": 6e-4}), method)
    (contact,) = contacts(line)
    bore = np.interp(contact.x, [0.5, 0.75, 1.5], [-2e-4, -0.5e-4, 1e-4])
    sinking = np.maximum(bore - line.state("static", contact.x).deflection, 0)
    assert contact.pressure == close(3e9 * sinking / 0.2, 1e-7)


def test_influence_is_the_tangent_in_partial_contact(method):
    project = _tail_shaft()
    line = solve(project, method)
    assert contacts(line)[0].contact_length < 1
    nudged = reactions(project.with_offsets({"b2": 1e-8}), method)
    assert (nudged - line.reactions[0]) / 1e-8 == close(line.influence[:, 1], 1e-4)


def test_tilted_shaft_meets_both_shells_of_a_long_bearing(method):
    project = _tail_shaft(slope=-2e-3, clearance=1e-4)
    (contact,) = contacts(solve(project, method))
    assert contact.pressure[0] > 0 > contact.pressure[-1]
    assert "presses on the top shell of b1" in repr(assess(project, [], method=method).sections("alignment"))


def test_long_bearing_needs_its_size_and_room(method):
    with pytest.raises(MissingInput, match=r"bearings\[b1\].length, bearings\[b1\].stiffness"):
        solve(beam(8, [{"at": 1, "contact": "distributed"}, 8]), method)
    with pytest.raises(InputError, match="b1 reaches past the end"):
        solve(_tail_shaft(at=0.2), method)

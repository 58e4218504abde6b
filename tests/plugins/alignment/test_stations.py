"""The values at the stations, against the closed forms of a simply supported beam."""

import math

import pytest

from shaftwise.engine import assess
from shaftwise.plugins.alignment.line import solve
from shaftwise.plugins.alignment.report.stations import station_tables
from shaftwise.plugins.alignment.results.stations import stations
from tests.plugins.alignment.lines import DIAMETER, EI, WEIGHT, beam, both_solvers, close, hinges

L, P, C = 6.0, 20e3, 9e3
MODULUS = math.pi / 32 * DIAMETER**3


def rows_of(project, method="fem"):
    return stations(solve(project, method), "static")


def named(rows, name):
    return [row for row in rows if row.name == name]


@both_solvers
def test_a_span_under_its_weight_and_a_force_in_the_middle(method):
    keys = {"loads": [{"id": "force", "at": L / 2, "force": -P}], "analysis": {"positions": [2.0, 3.0]}}
    rows = rows_of(beam([{"length": 1.0}, {"length": 5.0}], [0.0, L], **keys), method)
    assert [row.name for row in rows] == ["b1", "change of segment", "chosen position", "force", "b2"]
    half = rows[:4]
    x = [row.at for row in half]
    assert x == [0, 1, 2, 3]
    end = (P + WEIGHT * L) / 2
    moments = [end * a - WEIGHT * a**2 / 2 for a in x]
    drops = [P * a * (3 * L**2 - 4 * a**2) / 48 + WEIGHT * a * (L**3 - 2 * L * a**2 + a**3) / 24 for a in x]
    turns = [P * (L**2 - 4 * a**2) / 16 + WEIGHT * (L**3 - 6 * L * a**2 + 4 * a**3) / 24 for a in x]
    assert [row.deflection for row in half] == close([-drop / EI for drop in drops])
    assert [row.slope for row in half] == close([-turn / EI for turn in turns])
    assert [row.moment for row in half] == close(moments)
    assert [row.stress for row in half] == close([moment / MODULUS for moment in moments])
    assert [row.shear_aft for row in rows[1:]] == close([end - WEIGHT, end - 2 * WEIGHT, P / 2, -end])
    assert [row.shear_forward for row in half] == close([end, end - WEIGHT, end - 2 * WEIGHT, -P / 2])
    assert (rows[0].shear_aft, rows[-1].shear_forward) == (None, None)


def test_an_applied_moment_has_a_row_for_each_side():
    rows = rows_of(beam(L, [0.0, L], loads=[{"id": "couple", "at": 2.0, "moment": C}]))
    aft, forward = named(rows, "couple")
    own_weight = WEIGHT * 2 * 4 / 2
    assert (aft.side, aft.shear_forward, forward.side, forward.shear_aft) == ("aft", None, "forward", None)
    assert [aft.moment, forward.moment] == close([own_weight + C / 3, own_weight - 2 * C / 3])


def test_a_hinge_has_the_slope_of_each_side():
    aft, forward = named(rows_of(beam(L, [0.0, 2.0, L], couplings=hinges(3.0))), "h1")
    # The forward part is a span of 3 m that rests on the hinge.
    assert forward.slope == close(-forward.deflection / 3 - WEIGHT * 3**3 / (24 * EI))
    assert aft.slope != pytest.approx(forward.slope)


def test_a_step_has_the_stress_of_its_thinner_side():
    rows = rows_of(beam([{"length": 3.0}, {"length": 3.0, "diameter": 2 * DIAMETER}], [0.0, L]))
    (step,) = named(rows, "change of segment")
    assert step.stress == close(step.moment / MODULUS)


def test_the_shear_changes_by_the_reaction_between_the_edges_of_a_long_bearing():
    long = {"at": 1.0, "length": 0.4, "contact": "distributed", "stiffness": 1e9}
    line = solve(beam(L, [long, L]))
    aft, forward = (row for row in stations(line, "static") if "edge of b1" in row.name)
    assert [aft.shear_aft, aft.shear_forward] == close([-0.8 * WEIGHT] * 2)
    assert [forward.shear_aft, forward.shear_forward] == close([line.reactions[0, 0] - 1.2 * WEIGHT] * 2)


def test_like_conditions_share_a_table_and_a_side_force_adds_its_columns():
    turning = {"id": "turning", "loads": [{"at": L / 2, "force": P, "plane": "horizontal"}]}
    still, bent = station_tables(solve(beam(L, [0.0, L], conditions=[{"id": "a"}, turning, {"id": "b"}])))
    assert still.title.endswith("a and b")
    assert len(bent.columns) == len(still.columns) + 2
    assert bent.rows[1][-2:] == pytest.approx([P * L**3 / (48 * EI), -P * L / 4])


def test_many_conditions_are_left_to_the_workbook_but_not_lost():
    conditions = [{"id": f"c{n}", "offsets": {"b2": n * 1e-4}} for n in range(4)]
    project = beam([{"length": 0.06}] * 100, [0.0, L], conditions=conditions)
    tables = station_tables(solve(project))
    assert [table.only_in for table in tables] == ["documents", "documents", "workbook", "workbook"]
    assert "workbook" in tables[1].note
    data = assess(project, []).data("alignment")
    assert [len(condition["stations"]) for condition in data["conditions"]] == [101] * 4

"""`optimise layup`, against enumeration of every ply sequence."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shaftwise.engine import assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.plugins.composite.layups.bounds import Walls
from shaftwise.plugins.composite.layups.stackings import mixes, orders, whole_wall
from shaftwise.plugins.composite.tube import Loads
from tests.plugins.composite.tubes import JUDGED, drive, example, laminate_verdicts, tube

FAMILIES = [0.0, math.pi / 4, math.pi / 2]
ANGLES = "shafts[tube].segments[1].layup.angles"


def every_laminate(plies):
    for half in itertools.product((0, 45, -45, 90), repeat=(plies + 1) // 2):
        wall = half + half[::-1][plies % 2 :]
        if wall.count(45) == wall.count(-45):
            yield tuple(map(math.radians, wall))


def failures(project):
    judged = default_engine().assess(project, only=lambda rule: rule.id.startswith("laminate-"))
    verdicts = laminate_verdicts(judged)
    assert len(verdicts) >= 3
    return {rule for rule, verdict in verdicts.items() if verdict != "pass"}


@pytest.fixture
def optimise(shaftwise, project_file, tmp_path):
    def run(data, *more):
        return shaftwise("optimise", "layup", project_file(data), "-o", tmp_path / "new.yaml", *more)

    return run


@pytest.mark.parametrize(
    ("governs", "project"),
    [
        ("strength", tube(bore=40, ply=0.4, length=800, drive=drive(640, 1000))),
        ("buckling", tube(bore=120, ply=0.125, drive=drive(230, 1000))),
        ("critical-speed", tube(bore=50, ply=0.3, drive=drive(170, 5500))),
    ],
)
def test_it_finds_the_true_optimum(optimise, project_from, tmp_path, governs, project):
    found = optimise(project | JUDGED, "--json").json
    assert found["proven"] and 5 <= found["plies"] <= 9
    assert not failures(load_project(tmp_path / "new.yaml"))
    assert tuple(map(math.radians, found["angles_degrees"])) in set(every_laminate(found["plies"]))
    start = project_from(project | JUDGED)
    lighter = (wall for plies in range(1, found["plies"]) for wall in every_laminate(plies))
    failed = [failures(start.vary({ANGLES: wall})) for wall in lighter]
    assert all(failed) and {f"laminate-{governs}"} in failed


@pytest.mark.parametrize("plies", [1, 2, 7, 8, 11])
def test_mixes_and_orders_cover_every_laminate(plies):
    every = mixes(plies, FAMILIES).tolist()
    ours = {whole_wall(order, mix, FAMILIES) for mix in every for order in orders(mix, FAMILIES)[0].tolist()}
    assert ours == set(every_laminate(plies))


@pytest.mark.parametrize(("plies", "ply"), [(8, 0.125), (9, 0.9)])
def test_no_order_betters_its_bounds(project_from, plies, ply):
    (start,) = assess(project_from(tube(f"[0]{plies}", ply=ply))).results.result("composite").detail
    loads = Loads(300, 100, 5000)
    for mix in mixes(plies, FAMILIES):
        walls, candidates = Walls(start, FAMILIES, mix[None]), orders(mix.tolist(), FAMILIES)[0]
        tubes = [replace(start, angles=whole_wall(order, mix, FAMILIES)) for order in candidates]
        strength = np.array([each.strength_factor(loads) for each in tubes])
        buckling = np.array([each.shell_buckling_factor(loads) for each in tubes])
        assert walls.strength_factors_of(candidates, loads) == approx(strength)
        assert walls.strength_factors(loads)[0] >= strength.max() * (1 - 1e-9)
        assert (walls.buckling_factors_of(candidates, loads) >= buckling * (1 - 1e-4)).all()
        assert walls.buckling_factors(loads)[0] >= buckling.max() * (1 - 1e-4)


def test_a_thick_wall_on_the_real_line_passes_in_full(optimise, shaftwise, tmp_path):
    project = example("fleet-support-composite")
    project["shafts"][2]["segments"][0]["layup"] = {"angles": "[±45/0/90]48s", "ply_thickness": "0.125 mm"}
    found = optimise(project, "--json").json
    assert found["plies"] > 100 and found["mass"] < found["mass_before"]
    checked = shaftwise("check", tmp_path / "new.yaml", "--json").json
    assert checked["verdict"] == found["assessment"]["verdict"] == "pass"


def test_it_says_when_it_could_not_try_everything(optimise, monkeypatch):
    bearings = [{"id": "aft", "at": "0 m"}, {"id": "forward", "at": "1.5 m"}]
    loads = [{"at": "750 mm", "force": "-5 kN"}]
    project = tube(ply=0.25, drive=drive(1500, 100), bearings=bearings, loads=loads)
    monkeypatch.setattr("shaftwise.plugins.composite.layups.search.MIX_EFFORT", 10_000)
    exact = optimise(project, "--json").json
    monkeypatch.setattr("shaftwise.plugins.composite.layups.search.MIX_EFFORT", 0)
    quick = optimise(project, "--json").json
    assert exact["proven"] and not quick["proven"]
    assert quick["proven_plies"] < exact["plies"] == quick["plies"]
    assert "too many to try them all" in optimise(project).out


def test_it_needs_no_rules_and_no_angles_to_start_from(optimise, tmp_path):
    project = tube(drive=drive(500, 1000))
    del project["shafts"][0]["segments"][0]["layup"]["angles"]
    found = optimise(project, "--json", "--angles", "±30, 90").json
    assert found["mass_before"] is None and set(found["angles_degrees"]) <= {30, -30, 90}
    assert not failures(
        load_project(tmp_path / "new.yaml").vary({"rules": ["practice/1"], "analysis.include": ["composite"]})
    )


def test_the_limits_are_the_rulebooks(optimise, tmp_path):
    (tmp_path / "book").mkdir()
    (tmp_path / "book" / "edition.yaml").write_text(
        "{format: 1, id: yard/1, title: Yard, revision: 1, extends: practice/1}"
    )
    (tmp_path / "book" / "factors.yaml").write_text("parameters: {laminate_strength_factor: 6}")
    found = optimise(tube(drive=drive(3000, 1000), rules=["./book"]), "--json").json
    (check,) = (check for check in found["assessment"]["checks"] if check["rule"] == "laminate-strength")
    assert 6 <= check["actual"]["value"] < 6.6


@pytest.mark.parametrize(
    ("rating", "limit"),
    [(drive(100, 14_000), "laminate-critical-speed"), (drive(14_000, 100), "laminate-strength")],
)
def test_it_names_the_limit_that_cannot_be_met(optimise, tmp_path, rating, limit):
    ran = optimise(tube(ply=0.5, drive=rating), "--json")
    assert (ran.code, ran.json["conflict"], ran.json["proven"]) == (1, [limit], True)
    assert not (tmp_path / "new.yaml").exists()


def test_the_whole_lines_frequency_is_a_limit(optimise):
    bearings = [{"id": name, "at": at, "stiffness": "1e5 N/m"} for name, at in (("a", "0 m"), ("b", "1.5 m"))]
    masses = [{"at": "0 m", "mass": "50 kg"}]
    ran = optimise(tube(ply=1, drive=drive(100, 1000), bearings=bearings, masses=masses), "--angles", "0")
    assert ran.code == 1 and "- laminate-line-critical-speed" in ran.out


def test_the_input_is_never_overwritten(shaftwise, project_file):
    path = project_file(tube(drive=drive(500, 1000)))
    text = path.read_bytes()
    assert shaftwise("optimise", "layup", path, "-o", path).code == 2
    assert path.read_bytes() == text


@pytest.mark.parametrize(
    "more", [("--angles", "nan"), ("--angles", "0;45"), ("--angles", "91"), ("--shaft", "x")]
)
def test_bad_options_are_refused(optimise, more):
    assert optimise(tube(drive=drive(500, 1000)), *more).code == 2


def test_a_missing_rating_is_named(optimise):
    ran = optimise(tube(drive={"torque": "500 N*m"}))
    assert ran.code == 3 and "drive.speed" in ran.err


def test_a_file_that_would_not_read_back_is_not_written(optimise, tmp_path):
    """The alternative keeps the tube's outside diameter, which a thinner wall takes below its bore."""
    project = tube("[±45/0/90]8s", drive=drive(100, 1000))
    project["materials"]["steel"] = {"youngs_modulus": "207 GPa", "density": "7850 kg/m3"}
    options = [{"id": "steel", "material": "steel", "bore": "90 mm"}]
    ran = optimise(project | {"composite": {"shaft": "tube", "alternatives": options}})
    assert (ran.code, "alternatives[steel].bore" in ran.err) == (2, True)
    assert not (tmp_path / "new.yaml").exists()

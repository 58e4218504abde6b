"""Gap and sag, jacks, measurements and what is shown of them."""

from dataclasses import replace

import numpy as np
import pytest

from shaftwise.engine import InputError, assess, load_project
from shaftwise.engine.presentation import Chart, Instructions, Paragraph, Table
from shaftwise.examples import example_projects
from shaftwise.plugins.alignment.inputs import GaugeReading, JackReading, installation_of
from shaftwise.plugins.alignment.installation.gap_sag import open_line
from shaftwise.plugins.alignment.installation.jacks import jack_curve, jack_ups
from shaftwise.plugins.alignment.installation.reverse import fit_offsets
from shaftwise.plugins.alignment.line import solve
from tests.plugins.alignment.lines import EI, WEIGHT, G, beam, both_solvers, close

EXAMPLE = example_projects()["installation"]
FLANGE = {"id": "joint", "at": 5, "mass": 200, "flange": {"diameter": 0.5}}


@both_solvers
def test_gap_and_sag_of_an_overhang_against_a_straight_shaft(method):
    installation = {
        "open_couplings": ["joint"],
        "temporary_supports": [{"id": "prop", "at": 6, "offset": 1e-3}],
        "loads": [{"at": 5 - 2e-6, "force": -100}],
    }
    bearings = [0, 4, {"at": 10, "offset": 1e-3}]
    project = beam(10, bearings, density=0, couplings=[FLANGE], installation=installation)
    opened = open_line(solve(project, method))
    aft, forward = 100 * G + 100, 100 * G
    (opening,) = opened.openings
    assert opening.sag == close(-(aft - forward) * 5 / (3 * EI) - 1e-3, 1e-7)
    assert opening.gap == close(-0.5 * (aft + forward) * 11 / (6 * EI), 1e-6)
    assert [s.reaction for s in opened.supports] == close(
        [-aft / 4, aft * 1.25, forward * 1.25, -forward / 4], 1e-6
    )


@pytest.mark.parametrize(
    ("bearings", "words"),
    [([0, 4, 10], "is then loose"), ([0, 1, 6, 10], "then tips over"), ([0, 2, 5, 10], "on a support")],
)
def test_open_line_must_stand(bearings, words):
    keys = {"installation": {"open_couplings": ["joint"]}, "analysis": {"lift_off": True}}
    with pytest.raises(InputError, match=words):
        open_line(solve(beam(10, bearings, couplings=[FLANGE], **keys)))


def _jacked(at, method, middle=5):
    return solve(beam(10, [0, middle, 10], installation={"jacks": [{"bearing": "b2", "at": at}]}), method)


@both_solvers
@pytest.mark.parametrize("at", [0, 2.2, 4.999, 5 - 1e-5, 5])
def test_jack_factor_at_any_position(method, at):
    (jack,) = jack_ups(_jacked(at, method))
    assert jack.correction_factor == pytest.approx((75 * at - at**3) / 250, abs=1e-10)
    assert (jack.jack_load is None) == (at == 0)


@both_solvers
def test_jack_up_curve_against_a_line_on_the_jack(method):
    line = _jacked(4.5, method, {"at": 5, "stiffness": 1e8})
    (jack,), (lifts, loads) = jack_ups(line), jack_curve(line, installation_of(line.project).jacks[0])
    start = line.state("static", 4.5).deflection[0]
    for lift, load in [*zip(lifts[::6], loads[::6], strict=True), (jack.lift, jack.jack_load)]:
        bearings = [0, {"at": 4.5, "offset": start + lift}, {"at": 5, "stiffness": 1e8}, 10]
        direct = solve(beam(10, bearings, analysis={"lift_off": True})).reactions[0]
        assert load == pytest.approx(direct[1], abs=1e-3)
    assert direct[2] == pytest.approx(0, abs=1e-3)


def _measured(design, offsets, method, jacks=True, gauges=()):
    """The design, with the readings that these offsets would give."""
    built = solve(design.with_offsets(offsets), method)
    readings = [JackReading(bearing=jack.bearing, load=jack.jack_load) for jack in jack_ups(built)]
    moments = built.state(design.conditions[0].id, list(gauges)).moment.tolist()
    changes = {
        "measurements.jacks": readings if jacks else [],
        "measurements.gauges": [GaugeReading(at=at, moment=m) for at, m in zip(gauges, moments, strict=True)],
    }
    return solve(design.vary(changes), method)


@both_solvers
@pytest.mark.parametrize(("jacks", "gauges"), [(True, ()), (False, (5.5, 10.0, 13.0)), (True, (6.0,))])
def test_offsets_are_recovered_through_changing_contact(method, jacks, gauges):
    offsets = {"intermediate": -2.2e-3, "motor-aft": -4.3e-3, "motor-fwd": -5.6e-3}
    design = load_project(EXAMPLE).vary({"bearings[aft-stern].slope": -2e-4})
    line = _measured(design, offsets, method, jacks, gauges)
    assert line.vertical.clear[0].any()
    fit = fit_offsets(line)
    assert [each.offset for each in fit.bearings] == pytest.approx([0, 0, *offsets.values()], abs=1e-8)


def _five_bearings(jacked, **measurements):
    jacks = [{"bearing": f"b{number}", "at": 4 * number - 4.3} for number in jacked]
    return beam(16, [0, 4, 8, 12, 16], installation={"jacks": jacks}, measurements=measurements)


@both_solvers
def test_what_the_readings_leave_open_is_not_given(method):
    line = _measured(_five_bearings([2]), {"b3": 2e-4}, method, gauges=[2.0])
    assert [each.offset for each in fit_offsets(line).bearings] == pytest.approx(
        [0, 0, 2e-4, None, None], abs=1e-12
    )
    notes = [
        b.text
        for s in assess(line.project, []).sections("alignment")
        for b in s.blocks
        if type(b) is Paragraph
    ]
    assert any("cannot determine the offsets of b4, b5" in note for note in notes)


@both_solvers
def test_rigid_group_needs_two_readings(method):
    design, offsets = (
        _five_bearings([2, 3], rigid_groups=[["b3", "b4", "b5"]]),
        {"b3": 1e-4, "b4": 3e-4, "b5": 5e-4},
    )
    fit = fit_offsets(_measured(design, offsets, method))
    assert [each.offset for each in fit.bearings] == close([0, 0, *offsets.values()])


@both_solvers
def test_bearing_that_reads_nothing_has_no_offset(method):
    design = _five_bearings([2, 3, 4], datum=["b1", "b5"]).vary({"analysis.lift_off": True})
    fit = fit_offsets(_measured(design, {"b2": 1e-4, "b3": -8e-3}, method))
    assert [each.offset for each in fit.bearings] == pytest.approx([0, 1e-4, None, 0, 0], abs=1e-9)


@pytest.mark.parametrize(("share", "verdict"), [(1.19, "pass"), (1.21, "fail"), (0.79, "fail")])
def test_measured_load_is_corrected_and_judged(share, verdict):
    reading = {"bearing": "b2", "load": share * 6.25 * WEIGHT / ((75 * 3 - 27) / 250)}
    keys = {"installation": {"jacks": [{"bearing": "b2", "at": 3}]}, "measurements": {"jacks": [reading]}}
    for given, expected in ((keys, verdict), ({"measurements": keys["measurements"]}, "incomplete")):
        checks = assess(beam(10, [0, 5, 10], **given), "practice/1").checks
        assert [c.verdict for c in checks if c.rule == "measured-load-deviation"] == [expected]


def test_readings_from_a_table(project_file, tmp_path):
    (tmp_path / "jacks.csv").write_text("bearing,load [kN]\nintermediate,46\n")
    text = EXAMPLE.read_text(encoding="utf-8")
    start, end = text.index("  jacks: [{bearing: fwd-stern, load"), text.index("  gauges:")
    project = load_project(project_file(f"{text[:start]}  jacks: jacks.csv\n{text[end:]}"))
    assert [(each.bearing, each.load) for each in project.get("measurements").jacks] == [
        ("intermediate", 46e3)
    ]


@both_solvers
def test_example_passes_and_shows_every_part(method, shaftwise):
    assert shaftwise("check", EXAMPLE, "--method", method).code == 0
    shown = shaftwise("calc", "alignment", EXAMPLE, "--method", method).out
    for words in (
        "Governing conditions",
        "Contact in aft-stern",
        "Offsets as built",
        "Gap and sag",
        "±0.1 mm",
    ):
        assert words in shown
    data = shaftwise("calc", "alignment", EXAMPLE, "--method", method, "--json").json
    assert all(data[name] for name in ("jacks", "gap_sag", "contacts", "flanges", "as_built"))


def test_instructions_take_their_tolerances_from_the_rulebook(tmp_path):
    edition = "format: 1\nid: yard/1\ntitle: Yard\nrevision: 1\nextends: practice/1\n"
    (tmp_path / "edition.yaml").write_text(edition)
    (tmp_path / "own.yaml").write_text("parameters: {gap_sag_tolerance: 0.05}\n")
    page = next(s for s in assess(load_project(EXAMPLE), [tmp_path]).sections("alignment") if s.own_page)
    steps = next(block for block in page.blocks if isinstance(block, Instructions)).steps
    assert any("within ±0.05 mm of the table" in step for step in steps)


def test_many_bearings_and_conditions_fit_a_page():
    conditions = [{"id": f"c{n}", "loads": [{"at": 1, "force": -1e3 * n}]} for n in range(12)]
    project = beam(39, list(range(0, 40, 3)), conditions=conditions)
    blocks = [block for section in assess(project, []).sections("alignment") for block in section.blocks]
    tables = [block for block in blocks if isinstance(block, Table)]
    assert max(len(table.columns) for table in tables) <= 8
    parts = [np.array([row[1:] for row in t.rows]) for t in tables if t.title.startswith("Influence")]
    assert np.hstack(parts) == pytest.approx(solve(project).influence / 1e6)
    shear = next(block for block in blocks if isinstance(block, Chart) and block.title == "Shear force")
    heaviest = solve(replace(project, conditions=project.conditions[-1:]))
    assert len(shear.series) == 3
    assert min(shear.series[2].y) == pytest.approx(heaviest.state("c11", 3, side="aft").shear[0])


def test_positions_that_the_project_asks_for():
    data = assess(beam(10, [0, 10], analysis={"positions": [2.5]}), []).results.data("alignment")
    (condition,) = data["conditions"]
    assert condition["positions"][0]["moment"] == close(WEIGHT * 2.5 * 7.5 / 2)
    assert condition["peak_stress"] == pytest.approx(
        {"at": 5, "stress": WEIGHT * 12.5 * 32 / (np.pi * 0.008)}
    )


@pytest.mark.parametrize(("at", "warned"), [(5, True), (4.99, False)])
def test_a_load_on_an_open_coupling_is_shared_with_a_warning(at, warned):
    installation = {"open_couplings": ["joint"], "loads": [{"id": "hold", "at": at, "force": -100}]}
    assessment = assess(beam(10, [0, 4, 6, 10], couplings=[FLANGE], installation=installation))
    assessment.data("alignment")
    assert any("[hold] lies on the open coupling joint" in text for text in assessment.warnings) == warned


@pytest.mark.parametrize(("at", "warned"), [(2, True), (4.9, False)])
def test_a_jack_that_frees_another_bearing_first_is_pointed_out(at, warned):
    # At 2 m the jack takes 0.568 of its load off b2 and 0.516 off b1, which carries far less.
    project = beam(10, [0, 5, 10], installation={"jacks": [{"bearing": "b2", "at": at}]})
    blocks = assess(project).sections("alignment")[-1].blocks
    texts = [block.text for block in blocks if isinstance(block, Paragraph)]
    assert any("lifts the shaft off b1 first" in text for text in texts) == warned

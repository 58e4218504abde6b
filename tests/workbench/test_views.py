import json
import re
from html import unescape
from urllib.parse import parse_qs

import pytest

from shaftwise.engine import Engine, hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection, Result
from shaftwise.engine.presentation import Chart, Column, Field, Instructions, Section, Series
from shaftwise.engine.schema import group, quantity
from shaftwise.examples import example_projects
from shaftwise.workbench.figures import charts
from shaftwise.workbench.figures.elevation import Elevation
from shaftwise.workbench.figures.parts import parts_of

#: A uniform beam of 4 m on two end supports, which each carry half of 7850 × π/4 × 0.1² × 4 × g = 2.418 kN.
BEAM = """\
format: 1
rules: [practice/1]
materials: {steel: {youngs_modulus: 207 GPa, density: 7850 kg/m3}}
shafts:
  - {id: shaft, material: steel,
     segments: [{length: 1 m, diameter: 100 mm}, {length: 3 m, diameter: 100 mm}]}
bearings: [{id: aft, at: 0 m, max_load: 1 kN}, {id: forward, at: 4 m, max_load: 2 kN}]
"""


def test_the_line_is_to_scale_and_each_part_has_its_own_worst_verdict(desk):
    html = desk.open(BEAM)
    assessment = desk.tab.session.outcome.assessment
    elevation = Elevation(assessment.project, parts_of(assessment), 904)
    bearings = [(shape.x, shape.part.verdict) for shape in elevation.shapes if shape.kind == "bearing"]
    assert bearings == [(64, "fail"), (864, "pass")]
    assert (
        next(shape for shape in elevation.shapes if shape.kind == "segment")
        .paths["body"]
        .startswith("M64.0 -13.0L264.0")
    )
    assert html.count(">1.209</text>") == 2
    deflections = json.loads(unescape(re.search('data-readings="(.*?)"', html)[1]))["series"][0]["points"]
    assert min(y for _, y in deflections) == pytest.approx(-1.984, abs=0.002)  # 5 w L⁴ / 384 E I, in mm


def test_an_imperial_project_is_shown_in_its_units(desk):
    html = desk.open(BEAM + "document: {units: imperial}\n")
    for shown in ("Bearing load [lbf]", ">271.8</text>", "Ø3.937", "x [ft]", "Deflection [in]"):
        assert shown in html


def test_a_missing_input_is_a_link_to_its_field(desk):
    html = desk.open(BEAM.replace(", density: 7850 kg/m3", ""))
    link = re.search(r'href="#([^"]*)">materials\[steel\]\.density<', html)[1]
    view = {name: value for name, (value,) in parse_qs(unescape(link)).items()}
    form = unescape(desk.show(view["view"], json.loads(view["at"])))
    assert re.search(rf'id="field{re.escape(view["field"])}"[^>]*class="missing"', form)


def test_a_doubt_shows_at_its_field_and_can_be_confirmed(desk):
    desk.open(BEAM.replace("max_load: 1 kN", "offset: 60 mm"))
    assert 'class="fault doubt"' in desk.show("inputs", ["bearings"])
    check = next(c for c in desk.tab.session.outcome.assessment.checks if c.subject == "bearings[aft].offset")
    html = desk.show("checks", check=json.dumps([check.rulebook, check.rule, check.subject]))
    rule, subject = re.search('data-do="confirm" data-rule="(.*?)" data-subject="(.*?)"', html).groups()
    desk.do("confirm", rule=rule, subject=subject, reason="A raked line: as drawn")
    assert "Confirmed: A raked line: as drawn" in desk.show("checks")
    assert 'class="fault doubt"' not in desk.show("inputs", ["bearings"])


def test_a_doubt_on_a_whole_part_shows_at_its_row_and_keys_are_in_words(desk):
    desk.open(BEAM.replace("max_load: 1 kN", "max_load: 1000 kN, lining: white_metal"))
    html = desk.show("inputs", ["bearings"])
    assert 'class="fault doubt"' in html
    assert "Maker’s greatest load" in html
    assert '<option value="white_metal">white metal<' in html


def test_a_barred_range_is_shown_as_a_restriction(desk):
    html = desk.open(BEAM + "torsion: {barred_ranges: [{from: 50 rpm, to: 62 rpm}]}\n")
    assert "1 operating restriction<" in html
    assert re.search(r"from 50\srpm to 62\srpm are barred", desk.show("checks"))


def test_the_page_holds_the_edits_of_every_project_in_case_the_server_stops(desk):
    for name in ("first", "second"):
        desk.open("format: 1\n", f"{name}.yaml")
        desk.do("enter", steps=("vessel", "name"), value=name)
    assert re.findall('data-name="(.*?)" data-text="([^"]*)"', desk.show("start")) == [
        (f"{name}.yaml", f"format: 1\nvessel: {{name: {name}}}\n") for name in ("first", "second")
    ]


def test_every_group_calculation_and_kind_of_check_can_be_shown(desk):
    desk.open("workboat")
    assessment = desk.tab.session.outcome.assessment
    for name, inner in assessment.schema["properties"].items():
        assert "<h1>" in desk.show("inputs", [name, 0] if inner.get("type") == "array" else [name])
    for name in assessment.results.registry.providers:
        assert "<h1>" in desk.show("results", calculation=name)
    assert desk.show("checks", verdict="coverage").count("<tr class=") == len(assessment.coverage)


def test_a_plugin_s_keys_and_results_appear(desk, monkeypatch):
    class Plugin:
        @hookimpl
        def shaftwise_calculations(self):
            inputs = {"rope": group({"pull": quantity("force", "At the winch.")})}
            return [Calculation(name="rope", version="1", inputs=inputs, run=lambda context: Result({}))]

        @hookimpl
        def shaftwise_report_sections(self):
            chart = Chart(
                "Stretch",
                Column("Pull", "kN"),
                Column("Stretch", "mm"),
                [Series("new", [0, 2e3], [0, 0.004])],
            )
            blocks = [chart, Instructions("Reeving", ["Thread <it>."])]
            return [ReportSection(calculation="rope", build=lambda assessment: [Section("Rope", blocks)])]

    engine = Engine({"rope": Plugin()})
    monkeypatch.setattr("shaftwise.workbench.assessing.default_engine", lambda: engine)
    desk.open("format: 1\n")
    assert "At the winch." in desk.show("inputs", ["rope"])
    desk.do("enter", steps=("rope", "pull"), value="2")
    assert desk.text == "format: 1\nrope: {pull: 2 kN}\n"
    html = desk.show("results", calculation="rope")
    assert "[[0.0,0.0],[2.0,4.0]]" in html
    assert "<li>Thread &lt;it&gt;.</li>" in html


def test_a_chart_leaves_a_gap_for_no_value_and_shades_a_field():
    axis, nan = Column("x"), float("nan")
    gapped = charts.plot(Chart("", axis, axis, [Series("", [0, 1, 2, 3, 4], [1, 1, nan, 1, 1])]), None)
    assert gapped.curves[0].path.count("M") == 2
    ramp = Field(Column("Pressure", "MPa"), [0, 1], [0, 1], [[0, 7e6], [0, 7e6]])
    plot = charts.plot(Chart("", axis, axis, [], field=ramp), None)
    assert [shading.label for shading in plot.shadings] == list("1234567")
    assert f"{plot.x.pixel(1 / 7):.1f} " in plot.shadings[0].path


def test_every_example_can_be_begun(desk):
    for name in example_projects():
        assert desk.do("begin", example=name) == ""
    assert desk.do("begin", example="starter") == ""
    assert {path.stem for path in desk.bench.folder.projects()} == {*example_projects(), "starter-2"}

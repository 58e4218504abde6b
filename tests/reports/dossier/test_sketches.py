"""The outline above the curves, the open couplings, and where each renderer puts the new blocks."""

import re
from dataclasses import replace
from io import BytesIO
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from shaftwise.cli.terminal import show_sections
from shaftwise.engine import assess, load_project
from shaftwise.engine.presentation import Column, OpenFlange, OpenFlanges, Section, Table
from shaftwise.examples import example_projects
from shaftwise.reports.chapters.blocks import Numbering
from shaftwise.reports.figures.drawing import line_drawing
from shaftwise.reports.figures.flanges import flanges_svg
from shaftwise.reports.figures.silhouette import silhouette_svg
from shaftwise.reports.record import gather
from shaftwise.reports.workbook import workbook_file

FITTING, BEARING = "#b3c2d1", "#14395b"


def sketch(gap, sag, name="joint"):
    block = OpenFlanges("Open", [OpenFlange(name, gap, sag)], Column("Gap and sag", "mm", 3))
    return ElementTree.fromstring(flanges_svg(block))


def corners(data):
    return [(float(x), float(y)) for x, y in re.findall(r"([-\d.]+) ([-\d.]+)", data)]


def shapes(picture, fill):
    return [
        corners(element.get("d")) for element in picture if element.get("fill") == fill and element.get("d")
    ]


@pytest.mark.parametrize(("gap", "wider"), [(2e-4, "top"), (-2e-4, "bottom")])
@pytest.mark.parametrize(("sag", "higher"), [(3e-4, "aft"), (-3e-4, "forward")])
def test_the_flanges_are_drawn_as_their_words_say(gap, wider, sag, higher):
    picture = sketch(gap, sag)
    aft, forward = sorted(shapes(picture, FITTING))
    (aft_top, aft_bottom), (top, bottom) = (sorted(half[::3], key=lambda p: p[1]) for half in (aft, forward))
    assert (top[0] - aft_top[0] > bottom[0] - aft_bottom[0]) == (wider == "top")
    assert (aft_top[1] < top[1]) == (higher == "aft")  # y runs down the page
    words = "".join(picture.itertext())
    assert f"Gap 0.200 mm: wider at the {wider}" in words
    assert f"Sag 0.300 mm: the {higher} flange is higher" in words


def test_what_is_unknown_or_rounds_to_nothing_gets_no_sense():
    words = "".join(sketch(None, -1e-8, "</svg><b>").itertext())
    assert "</svg><b>" in words
    assert "not known" in words
    assert "Sag 0.000 mm: the flanges are level" in words
    assert "wider" not in words


def test_the_outline_spans_the_plot_of_a_chart(ship):
    picture = ElementTree.fromstring(silhouette_svg(load_project(ship())))
    tips = [shape[0][0] / 170 for shape in shapes(picture, BEARING)]
    assert tips == pytest.approx([0.10 + 0.88 * at / 4 for at in (0.5, 3.5)], abs=1e-4)


def test_the_boss_is_drawn_on_its_cone():
    (strip,) = line_drawing(load_project(example_projects()["submission"]))
    spans = [sorted(x for x, _ in corners(path)) for path in strip.paths["fitting"]]
    assert [each[:: len(each) - 1] for each in spans].count([round(strip.x(x), 2) for x in (0.28, 1.38)]) == 2


def test_each_renderer_takes_the_blocks_that_are_meant_for_it(ship, capsys):
    tables = [
        Table(f"In {where}", [Column("a")], [[1]], only_in=where) for where in ("documents", "workbook")
    ]
    flanges = OpenFlanges("Sketch", [OpenFlange("joint", 1e-4, 1e-4)], Column("Gap", "mm", 3))
    section = Section("Blocks", [*tables, flanges])
    show_sections([section])
    assert capsys.readouterr().out.split() == ["BLOCKS"]
    project = load_project(ship())
    assert [each.title for each in Numbering(project).chapter(section).blocks] == ["In documents", "Sketch"]
    contents = gather(assess(project))
    sheet = load_workbook(BytesIO(workbook_file(replace(contents, sections=[section]))))["Blocks"]
    assert {"In documents", "In workbook"} <= {cell.value for cell in sheet["A"]}

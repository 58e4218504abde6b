from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.engine import InputError, load_project
from shaftwise.engine.presentation import Chart, Column, Mark, Series, Table
from shaftwise.reports.chapters.tables import PAGE_WIDTH, grids
from shaftwise.reports.figures.drawing import line_drawing
from shaftwise.reports.figures.export import plot_file
from shaftwise.reports.typeface import spread
from tests.reports.dossier.pages import HOSTILE, STEEL, output_of

UNASSIGNED = "\u0378"


def extent(text):
    """Left, right, top and bottom, for letters 2.5 mm high."""
    if text.upright:
        return text.x - 1.25, text.x + 1.25, text.y, text.y + text.width
    return text.x - text.width / 2, text.x + text.width / 2, text.y - 1.9, text.y + 0.6


def test_no_lettering_of_a_long_line_is_lost_clipped_or_overlaps(project_from):
    segments = [
        {"length": f"{(1500, 90, 400, 60, 950)[n % 5]} mm", "diameter": f"{400 + n} mm"} for n in range(60)
    ]
    bearings = [{"id": f"{n} " + "a long name " * 9, "at": f"{1000 + 2650 * n} mm"} for n in range(14)]
    shafts = [{"id": "W" * 90, "material": "steel", "segments": segments}]
    strips = line_drawing(
        project_from({"materials": {"steel": STEEL}, "shafts": shafts, "bearings": bearings})
    )
    words = [text.text.split()[0] for strip in strips for text in strip.texts]
    assert all(words.count(f"Ø{400 + n}") == 1 for n in range(60))
    assert all(words.count(f"{1000 + 2650 * n}") == 1 for n in range(14))
    for strip in strips:
        boxes = [extent(text) for text in strip.texts]
        assert all(0 <= a < b <= PAGE_WIDTH and strip.top <= c < d <= strip.bottom for a, b, c, d in boxes)
        for one, other in combinations(boxes, 2):
            assert one[1] <= other[0] or other[1] <= one[0] or one[3] <= other[2] or other[3] <= one[2]


@given(st.lists(st.floats(0, 100), max_size=30))
def test_spread_labels_keep_apart_and_within_bounds(wanted):
    places = spread(sorted(wanted), 3, 0, 100)
    assert len(places) == len(wanted)
    assert all(-1e-9 <= place <= 100 + 1e-9 for place in places)
    assert all(right - left >= 3 - 1e-9 for left, right in pairwise(places))


def test_a_wide_table_is_cut_and_loses_no_cell():
    columns = [Column("Bearing"), *(Column(f"bearing-{n}", "kN", 2) for n in range(40))]
    parts = grids(Table("Matrix", columns, [["aft", *(1000.0 * n for n in range(40))]]))
    assert len(parts) > 2
    assert {part.rows[0][0] for part in parts} == {"aft"}
    assert [cell for part in parts for cell in part.rows[0][1:] if cell] == [f"{n}.00" for n in range(40)]


def test_a_narrow_table_is_folded_and_loses_no_cell():
    (grid,) = grids(Table("List", [Column("Name"), Column("N")], [[f"r{n}", n] for n in range(9)]))
    assert [row[:2] for row in grid.rows] + [row[3:] for row in grid.rows[:4]] == [
        (f"r{n}", str(n)) for n in range(9)
    ]


def test_a_column_without_values_is_left_out():
    (grid,) = grids(
        Table("List", [Column("Name"), Column("Use"), Column("N")], [["a", None, 0], ["b", None, None]])
    )
    assert [column.title for column in grid.columns if column.title] == ["Name", "N"]


def test_a_folded_table_is_never_cut_by_the_page():
    for count in (9, 40, 60):
        (grid,) = grids(Table("List", [Column("Name"), Column("N")], [["r", n] for n in range(count)]))
        assert grid.is_kept_whole == (len(grid.rows) < count)


def chart(label):
    curve = Series(label, [0, 2, 4], [0, 0.025, float("nan")])
    return Chart(
        "Sag", Column("Position", "m"), Column("Deflection", "mm"), [curve], [Mark("zone", 1, 2)], True
    )


@pytest.mark.parametrize(("suffix", "start"), [(".png", b"\x89PNG"), (".SVG", b"<?xml"), (".pdf", b"%PDF")])
def test_figures_are_written_alike_each_time(ship, suffix, start):
    project = load_project(ship())
    content, warnings = plot_file([chart("Ωμέγα Ждановский")] * 2, project, suffix)
    assert content.startswith(start)
    assert warnings == []
    assert plot_file([chart("Ωμέγα Ждановский")] * 2, project, suffix)[0] == content


def test_a_figure_is_in_its_axes_units_with_literal_names(ship, tmp_path):
    (tmp_path / "a.pdf").write_bytes(plot_file([chart(" ".join(HOSTILE))], load_project(ship()), ".pdf")[0])
    lines = output_of("pdftotext", tmp_path / "a.pdf", "-").splitlines()
    assert {" ".join(HOSTILE), "Deflection [mm]", "25", "zone", "aft", "forward"} <= set(lines)


def test_a_figure_warns_of_a_letter_that_no_font_has(ship):
    (warning,) = plot_file([chart(f"name {UNASSIGNED}")], load_project(ship()), ".png")[1]
    assert f"no installed font has {UNASSIGNED}" in warning


def test_another_kind_of_figure_is_refused(ship):
    with pytest.raises(InputError, match=r"\.png, \.svg or \.pdf"):
        plot_file([chart("a")], load_project(ship()), ".gif")

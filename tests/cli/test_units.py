"""`--units imperial`. An inch is 25.4 mm, a pound-force 4.44822 N and a psi 6894.76 Pa."""

import re

import pytest

from shaftwise.engine.display import converted, prose, shown_in
from shaftwise.engine.presentation import Amount, Column, Table

SPAN = {
    "rules": ["lr-ships/2022"],
    "notes": ["The drawing shows 2540 mm between bearings."],
    "materials": {
        "s": {"kind": "carbon_steel", "youngs_modulus": "30 Msi", "density": 0, "tensile_strength": "600 MPa"}
    },
    "drive": {"kind": "diesel_geared", "power": "760 kW", "speed": "560 rpm"},
    "shafts": [
        {
            "id": "a",
            "role": "intermediate",
            "material": "s",
            "segments": [{"length": "100 in", "diameter": "5 in"}],
        }
    ],
    "loads": [{"at": "25 in", "force": "-400 lbf"}],
    "bearings": [{"id": "the 80 mm bush", "at": 0}, {"id": "b", "at": "100 in"}],
}


@pytest.mark.parametrize(
    ("metric", "imperial"),
    [
        ("within ±0.1 mm of it", "within ±0.00394 in of it"),
        ("from 254 to 508 mm, at -2.000 kN·m.", "from 10 to 20 in, at -1475 lbf·ft."),
        ("1,025 kg/m³ and 0.25 MPa", "0.03703 lb/in³ and 36.3 psi"),
        ("2 masses at 120 rpm, b2 m and 3 mrad", "2 masses at 120 rpm, b2 m and 3 mrad"),
    ],
)
def test_sentences(metric, imperial):
    with shown_in("imperial"):
        assert prose(metric) == imperial
    assert prose(metric) == metric


def test_a_table_keeps_its_resolution_and_a_unit_in_its_title_counts():
    with shown_in("imperial"):
        own = converted(Table("", [Column("Offset", "mm", 3), Column("")], [[1e-5, Amount(745.7, "kW")]]))
        shared = converted(Table("Reactions [kN]", [Column("hot", decimals=2)], [[4.44822]]))
    assert [column.text(cell) for column, cell in zip(own.columns, own.rows[0], strict=True)] == [
        "0.0004",
        "1 hp",
    ]
    assert (shared.title, shared.columns[0].text(shared.rows[0][0])) == ("Reactions [lbf]", "1000")


def test_the_terminal_is_converted_and_json_is_not(shaftwise, project_file):
    path = project_file(SPAN)
    shown = shaftwise("calc", "alignment", path, "--units", "imperial").out
    assert re.search(r"the 80 mm bush +0\.00 +0\.0000 +300\.0 ", shown)
    assert "add up to 400 lbf" in shown or "add up to 399.9 lbf" in shown
    assert re.search(r"5 in +≥ 3\.937 in", shaftwise("check", path, "--units", "imperial").out)
    assert "127 mm" in shaftwise("check", path).out
    for command in (["check"], ["calc", "alignment"]):
        assert (
            shaftwise(*command, path, "--json", "--units", "imperial").out
            == shaftwise(*command, path, "--json").out
        )


def test_the_dossier_is_in_inches_but_works_each_rule_in_its_own_units(shaftwise, project_file, tmp_path):
    path = project_file(SPAN | {"document": {"units": "imperial"}})
    assert shaftwise("report", path, "-o", tmp_path / "d.html").code == 0
    page = (tmp_path / "d.html").read_text("utf-8")
    for expected in ("In inches", "Ø5<", "≥ 3.937 in", "100\xa0mm", "Position [ft]", SPAN["notes"][0]):
        assert expected in page
    assert "127 mm" in shaftwise("check", path, "--units", "metric").out

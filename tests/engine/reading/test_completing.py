"""Keys that follow from others. Bolt figures are those of ISO 898-1 and ISO 3506-1, as quoted."""

import math

import pytest

from shaftwise.engine import InputError, assess
from shaftwise.engine.model.derived.catalogues import catalogue
from shaftwise.reports.chapters.inputs import input_tables

RPM = math.pi / 30
PLATE = {"kind": "diesel_geared", "power": "1080 kW", "engine_speed": "2300 rpm", "gear_ratio": 2.52}


def test_the_shaft_speed_follows_from_the_engine_and_the_gear(project_from):
    project = project_from({"drive": PLATE})
    assert project.drive.speed == pytest.approx(912.698 * RPM)
    assert project.vary({"drive.gear_ratio": 2.0}).drive.speed == pytest.approx(1150 * RPM)
    assert project.vary({"drive.power": 1e6}).drive.speed == project.drive.speed


def test_a_direct_engine_needs_no_ratio_and_two_speeds_give_it(project_from):
    direct = project_from({"drive": {"kind": "diesel_direct", "engine_speed": "120 rpm"}})
    assert direct.drive.speed == pytest.approx(120 * RPM)
    geared = project_from({"drive": {"speed": "500 rpm", "engine_speed": "1500 rpm"}})
    assert geared.drive.gear_ratio == pytest.approx(3)


def bolted(**bolts):
    return {"couplings": [{"id": "c", "bolts": bolts}]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"drive": {"engine_speed": "2300 rpm"}}, "needs `gear_ratio`"),
        ({"drive": PLATE | {"speed": "2300 rpm"}}, "not the gear ratio"),
        ({"drive": {"torque": "4 kN*m", "engine_speed": "2300 rpm", "gear_ratio": 2}}, "give `power`"),
        ({"arrangement": {"rake": "12 rad"}}, "right angle"),
        ({"analysis": {"rake": "12 deg"}}, "belongs under `arrangement`"),
        ({"materials": {"m": {"alloy": "monel_400", "kind": "carbon_steel"}}}, "of kind nickel_copper"),
        ({"materials": {"m": {"alloy": "aquamet_17", "yield_strength": "300 MPa"}}}, "above the strength"),
        (bolted(size="20"), "write it like M20"),
        (bolted(size="M12", diameter="30 mm"), "no bolt of size M12"),
    ],
)
def test_contradictions_are_refused(project_from, content, message):
    with pytest.raises(InputError, match=message):
        project_from(content)


@pytest.mark.parametrize(
    ("size", "grade", "strength", "proof_load"),
    [("M16", "8.8", 800, 157 * 580), ("M20", 8.8, 830, 245 * 600), ("M20", 10.9, 1040, 245 * 830),
     ("m12", "a4 80", 800, 84.3 * 600)],
)  # fmt: skip
def test_bolts_by_size_and_class(project_from, size, grade, strength, proof_load):
    bolts = project_from(bolted(size=size, **{"class": grade})).couplings[0].bolts
    assert bolts.diameter == pytest.approx(int(size[1:]) / 1e3)
    assert bolts.tensile_strength == strength * 1e6
    assert bolts.proof_load == pytest.approx(proof_load, rel=4e-3)


def test_a_class_is_not_stretched_past_its_sizes(project_from):
    assert project_from(bolted(size="M24", **{"class": "A4-70"})).couplings[0].bolts.tensile_strength is None


def test_an_alloy_fills_only_what_is_left_out_and_the_dossier_names_the_source(project_from):
    materials = {"a": {"alloy": "Duplex 2205", "yield_strength": "480 MPa"}, "b": {"alloy": "Aquamet 22"}}
    project = project_from({"materials": materials, "arrangement": {"shaft_lines": 2}})
    duplex, aquamet = project.materials.values()
    assert (duplex.kind, duplex.tensile_strength, duplex.yield_strength) == ("duplex_stainless", 620e6, 480e6)
    assert aquamet.youngs_modulus == pytest.approx(193e9, rel=1e-3)
    assert (aquamet.tensile_strength, aquamet.torsional_yield_strength) == (None, None)
    particulars, *_, sources = input_tables(assess(project))
    assert "per shaft line" in particulars.note
    assert any(row[1] == "tensile strength" and "shalco" in row[2] for row in sources.rows)


def test_every_alloy_loads_without_a_doubt(project_from):
    project = project_from({"materials": {name: {"alloy": name} for name in catalogue("alloys")["alloys"]}})
    assert all(material.kind for material in project.materials.values())
    assert not [warning for warning in assess(project).warnings if "implausible" in warning]

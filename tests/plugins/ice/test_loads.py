"""The closed formulas of both rulebooks, against independently computed figures; see `ships`."""

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.books.differences import differences
from tests.plugins.ice.ships import (
    BALTIC,
    POLAR,
    controllable,
    ducted,
    icebreaker,
    ship,
    study_of,
    two_stroke,
    unjudged,
)

LOADS = ("backward_force", "forward_force", "ice_torque", "design_thrust", "blade_failure_load")
#: By class and nozzle: the first three loads, in kN and kN·m, of a small propeller and then of a large one.
BY_CLASS = {
    ("PC1", False): (228.6663, 96.0, 61.60545, 3963.526, 2109.375, 6388.377),
    ("PC1", True): (80.45667, 96.0, 43.58481, 1763.01, 2109.375, 4519.668),
    ("PC2", False): (209.6108, 96.0, 61.60545, 3013.731, 2109.375, 5515.684),
    ("PC2", True): (73.75195, 96.0, 43.58481, 1616.092, 2109.375, 3902.253),
    ("PC3", False): (209.6108, 96.0, 61.60545, 2428.728, 2109.375, 4655.41),
    ("PC3", True): (73.75195, 96.0, 43.58481, 1616.092, 2109.375, 3293.623),
    ("PC4", False): (209.6108, 96.0, 61.60545, 1881.591, 1875.0, 3809.417),
    ("PC4", True): (73.75195, 96.0, 43.58481, 1616.092, 1875.0, 2695.098),
    ("PC5", False): (209.6108, 96.0, 61.60545, 1376.738, 1500.0, 2980.283),
    ("PC5", True): (73.75195, 96.0, 43.58481, 1616.092, 1500.0, 2108.5),
    ("PC6", False): (190.5553, 96.0, 45.68023, 1038.173, 1312.5, 1907.988),
    ("PC6", True): (67.04723, 96.0, 32.26952, 1330.642, 1312.5, 1347.845),
    ("PC7", False): (178.9752, 96.0, 45.68023, 836.6508, 1125.0, 1610.401),
    ("PC7", True): (67.04723, 96.0, 32.26952, 1072.348, 1125.0, 1137.623),
    ("IA Super", False): (190.5553, 96.0, 45.68023, 1038.173, 1312.5, 1907.066),
    ("IA Super", True): (67.04723, 96.0, 32.26952, 1330.642, 1312.5, 1345.081),
    ("IA", False): (178.9752, 96.0, 45.68023, 836.6508, 1125.0, 1609.624),
    ("IA", True): (67.04723, 96.0, 32.26952, 1072.348, 1125.0, 1135.29),
    ("IB", False): (130.954, 96.0, 45.68023, 612.1675, 900.0, 1259.283),
    ("IB", True): (67.04723, 96.0, 32.26952, 784.6244, 900.0, 888.1899),
    ("IC", False): (101.453, 96.0, 45.68023, 474.26, 750.0, 1030.443),
    ("IC", True): (67.04723, 96.0, 32.26952, 607.8663, 750.0, 726.7859),
}


def loads_of(project, names=LOADS):
    book = study_of(project).rules.book
    return [book.value(name) / 1e3 for name in names]


@pytest.mark.parametrize(("ice_class", "is_ducted"), BY_CLASS)
def test_every_class(project_from, ice_class, is_ducted):
    found = []
    for diameter, speed, is_controllable in ((1.6, 360, True), (7.5, 90, False)):
        propeller = (diameter, diameter / 4, 0.9 * diameter, 0.6, 100)
        data = ship({"class": ice_class, "depth": "9 m"}, ("diesel_geared", 2000, speed), propeller, [])
        data["propeller"] |= {"ducted": is_ducted, "controllable": is_controllable}
        found += loads_of(project_from(data), LOADS[:3])
    assert found == pytest.approx(BY_CLASS[ice_class, is_ducted], rel=1e-6)


@pytest.mark.parametrize(
    ("make", "loads", "cycles"),
    [
        (icebreaker, (1646.201, 899.3, 1439.06, 2936.306, 9356.455), 177130400),
        (controllable, (626.8482, 683.55, 579.5437, 2554.191, 2747.609), 16928570),
        (two_stroke, (434.2019, 540.6067, 717.5308, 2013.768, 2786.81), 6556963),
        (ducted, (170.5402, 253.5, 134.7255, 899.47, 755.6187), 73984620),
    ],
)
def test_the_five_loads_need_no_shaft_and_no_torsional_model(shaftwise, project_file, make, loads, cycles):
    data = make()
    del data["torsion"]
    found = shaftwise("calc", "ice", project_file(data), "--json").json
    assert [found[name] / 1e3 for name in LOADS] == pytest.approx(loads, rel=1e-6)
    assert (found["ice_cycles"], found["springs"], found["missing"]) == (
        pytest.approx(cycles, rel=1e-6),
        None,
        [],
    )


def test_spindle_torques(project_from):
    names = ("spindle_torque", "blade_failure_spindle_torque")
    assert loads_of(project_from(icebreaker()), names) == pytest.approx([761.3681, 3592.112], rel=1e-6)


def test_a_deep_propeller_keeps_class_ic_unless_it_is_shallow_in_ballast(project_from):
    data = ducted()
    data["ice"]["depth"] = "2 m"
    assert loads_of(project_from(data), ["ice_torque"]) == pytest.approx([89.2979], rel=1e-6)
    data["ice"]["ballast_depth"] = "1.55 m"
    assert loads_of(project_from(data), ["ice_torque"]) == pytest.approx([134.7255], rel=1e-6)


def test_a_diameter_on_its_limit_takes_each_rule_s_own_branch(project_from):
    def torque(ice_class):
        data = ship({"class": ice_class}, ("electric", 2000, 60 / 2.7), (2.7, 1.35, 2.7, 0.6, 100), [])
        return loads_of(project_from(data), ["ice_torque"])[0]

    assert torque("IA") == pytest.approx(10.9 * 0.5 * 2.7**3)
    assert torque("PC7") == pytest.approx(1.9 * 10.9 * 0.5 * 1.5**1.1 * 2.7**1.9)


def test_a_load_that_lacks_a_key_is_null_and_the_key_is_named(project_from):
    data = two_stroke()
    del data["torsion"], data["propeller"]["pitch"]
    found = unjudged(project_from(data)).data("ice")
    assert (found["ice_torque"], found["missing"]) == (None, ["propeller.pitch"])
    assert found["backward_force"] == pytest.approx(434201.9, rel=1e-6)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"hub_diameter": "5.4 m"}, "not less than the propeller's diameter"),
        ({"sections": [{"radius": "0.2 m", "chord": "1 m", "thickness": "0.2 m"}]}, "inside the hub"),
        (
            {"sections": [{"radius": "0.7 m", "chord": "0.2 m", "thickness": "1.3 m"}]},
            "not less than the chord",
        ),
    ],
)
def test_a_propeller_that_cannot_be_built_is_refused(project_from, change, message):
    data = two_stroke()
    data["propeller"] |= change
    with pytest.raises(InputError, match=message):
        project_from(data)


def test_a_child_rulebook_changes_the_milling_and_the_difference_is_shown(tmp_path, project_from):
    folder = tmp_path / "harder"
    folder.mkdir()
    (folder / "edition.yaml").write_text(
        f"{{format: 1, id: harder/1, title: Harder, revision: 1, extends: {POLAR}}}"
    )
    (folder / "ice.yaml").write_text('terms: {milling_torque_factor: {replaces: true, formula: "1.25"}}')
    study = study_of(project_from(controllable() | {"rules": ["./harder"]}))
    assert [case.factor for case in study.rules.cases] == [1.25] * 4
    polar, harder, baltic = (default_engine().rulebook(name) for name in (POLAR, folder, BALTIC))
    assert "terms.milling_torque_factor.formula" in [
        change.what for change in differences(polar, harder).parameters
    ]
    between = {change.what: change[1:3] for change in differences(polar, baltic).parameters}
    assert between["parameters.first_harmonic_case_1"] == (0.375, 0.36)

from math import pi

import pytest
import yaml
from pytest import approx

from shaftwise.engine import load_project
from shaftwise.plugins.sizing.standard_sizes import BOLTS, DIAMETERS
from tests.data import ROOT, project_data, published_project

BARE = {
    "drive": {"power": "9480 kW", "speed": "124 rpm"},
    "materials": {"ck45": {"tensile_strength": "600 MPa"}},
}
SMALL = {
    "drive": {"power": "400 kW", "speed": "350 rpm"},
    "materials": {
        "steel": {"tensile_strength": "520 MPa", "yield_strength": "280 MPa", "shear_strength": "400 MPa"}
    },
    "propeller": {"fitting": "keyed"},
}
SIZED = ("shaft-diameter", "flange-", "bolt-diameter", "bearing-length", "bearing-pressure", "propeller-key")
EDITION = "{format: 1, id: yard/1, title: Yard, revision: 1, sources: {own: The yard}}"
RULES = """
girth:
  for_each: shaft
  given:
    P: {from: drive.power, unit: kW}
    d: {from: segment.diameter, unit: in}
    least: {over: segment, take: min, of: d, unit: in}
  require: least > P / 474
plate:
  for_each: coupling
  worst_of: flange
  given: {t: {from: flange.thickness, unit: cm}, d: {from: flange.shaft_diameter, unit: cm}}
  require: t / d >= 0.4
pins:
  for_each: coupling
  given:
    b: {from: coupling.bolts.diameter, unit: mm}
    i: coupling.bolts.count
    t: {from: coupling.flange.thickness, unit: mm}
  require: i * b ** 2 >= 2 * t ** 2
bush:
  for_each: bearing
  applies_if: bearing.is_aftmost
  given: {L: {from: bearing.length, unit: m}, d: {from: bearing.diameter, unit: m}}
  require: 3 * d <= L <= 4 * d
paperwork: {review: ask the yard}
"""


def sizes(ran):
    assert ran.code == 0, ran.err
    return {(size["part"], size["dimension"]): size for size in ran.json["sizes"]}


def yard_book(tmp_path, rules):
    cited = {"title": "A rule", "clause": "1", "evidence": {"level": "issuer", "source": "own"}}
    (folder := tmp_path / "yard").mkdir()
    (folder / "edition.yaml").write_text(EDITION)
    (folder / "rules.yaml").write_text(
        yaml.safe_dump({name: cited | rule for name, rule in yaml.safe_load(rules).items()})
    )
    return folder


def test_bulk_carrier_beside_the_published_figures(shaftwise):
    found = sizes(shaftwise("size", published_project("bulk-carrier"), "--json"))
    published = {
        ("intermediate-shaft", "diameter"): (400.0, 383.34, 400, "first principles"),
        ("propeller-shaft", "diameter"): (460.0, 467.68, 470, "propeller-shaft-diameter-aft"),
        ("engine-flange", "flange thickness"): (113.0, 76.67, 115, "first principles"),
        ("aft-flange", "flange thickness"): (131.9, 93.54, 135, "first principles"),
        ("engine-flange", "bolt diameter"): (59.58, 63.10, 64, "bolt-diameter"),
    }
    for name, (first, rule, proposed, governs) in published.items():
        size = found[name]
        assert size["first_principles"] * 1e3 == approx(first, abs=0.02)
        assert (size["rules"][0]["minimum"] * 1e3, size["proposed"] * 1e3) == approx(
            (rule, proposed), abs=0.005
        )
        assert size["governed_by"].endswith(governs)


def test_only_raise_mends_the_fleet_support_vessel(shaftwise, tmp_path):
    new = tmp_path / "new.yaml"
    found = sizes(shaftwise("size", published_project("fleet-support"), "--only-raise", "--json", "-o", new))
    propeller, intermediate = found["propeller-shaft", "diameter"], found["aft-intermediate", "diameter"]
    assert (propeller["rules"][0]["minimum"], propeller["proposed"]) == approx((0.53674, 0.54), abs=5e-6)
    assert (intermediate["first_principles"], intermediate["rules"][0]["minimum"]) == approx(
        (0.43766, 0.43995), abs=5e-6
    )
    assert (intermediate["proposed"], intermediate["governed_by"]) == (0.45, "as given")
    assert "fail" not in {check["verdict"] for check in shaftwise("check", new, "--json").json["checks"]}
    assert new.read_text(encoding="utf-8").startswith("# After SomiReddy")


@pytest.mark.parametrize(
    ("data", "book"),
    [
        *((BARE, book) for book in ("lr-ships/2022", "iacs/2026", "kr/2025")),
        *((SMALL, book) for book in ("lr-ships/2022", "kr/2025", "ca-fishing/2023")),
        *((project_data("bulk-carrier"), book) for book in ("iacs/2026", "kr/2025")),
    ],
)
def test_proposal_passes_the_rules(shaftwise, project_file, tmp_path, book, data):
    if "shafts" in data:
        data = data | {"propeller": data["propeller"] | {"diameter": "6 m"}}
    new = tmp_path / "new.yaml"
    ran = shaftwise("size", project_file(data), "--rules", book, "-o", new, "--json")
    checks = [c for c in shaftwise("check", new, "--json").json["checks"] if c["verdict"] != "not_applicable"]
    sized = [check["verdict"] for check in checks if any(word in check["rule"] for word in SIZED)]
    assert len(sized) >= 3
    assert set(sized) == {"pass"}
    assert {c["rule"] for c in ran.json["open_checks"]} == {
        c["rule"] for c in checks if c["verdict"] != "pass"
    }


def test_assumptions_are_printed_and_kept_in_the_file(shaftwise, project_file, tmp_path):
    out = shaftwise("size", project_file(BARE), "-o", tmp_path / "new.yaml").out
    notes = " ".join(load_project(tmp_path / "new.yaml").notes)
    for words in (
        "drive.kind is diesel_direct",
        "fitting is keyless",
        "protected from sea water",
        "layout is made up",
    ):
        assert words in out
        assert words in notes
    assert "first principles only" in out


def test_any_book_of_yaml(shaftwise, project_file, tmp_path):
    data = project_data("bulk-carrier")
    data["shafts"] = data["shafts"][:2]
    data["shafts"][1]["segments"] = [
        {"length": "4 m", "diameter": "400 mm"},
        {"length": "6.009 m", "diameter": "420 mm"},
    ]
    data["couplings"] = data["couplings"][:1]
    (tmp_path / "out").mkdir()
    new = tmp_path / "out" / "new.yaml"
    ran = shaftwise("size", project_file(data), "--rules", yard_book(tmp_path, RULES), "-o", new, "--json")
    minima = {name: size["rules"][0]["minimum"] for name, size in sizes(ran).items() if size["rules"]}
    assert minima == approx(
        {
            (part, "diameter"): 0.508
            for part in ("propeller-shaft", "intermediate-shaft/1", "intermediate-shaft/2")
        }
        | {
            ("aft-flange", "flange thickness"): 0.204,
            ("aft-flange", "bolt diameter"): 0.205 / 6**0.5,
            ("aft-stern", "bearing length"): 1.53,
        },
        rel=1e-5,
    )
    assert [check["rule"] for check in ran.json["open_checks"]] == ["paperwork"]
    assert {check["verdict"] for check in shaftwise("check", new, "--json").json["checks"]} == {
        "pass",
        "review",
        "not_applicable",
    }


def test_a_limit_that_no_size_meets_is_an_open_check(shaftwise, project_file, tmp_path):
    rule = "chase: {for_each: bearing, given: {L: {from: bearing.length, unit: m}}, require: L >= 1.1 * L}"
    ran = shaftwise("size", project_file(BARE), "--rules", yard_book(tmp_path, rule), "--json")
    assert {(check["rule"], check["verdict"]) for check in ran.json["open_checks"]} == {("chase", "fail")}


def test_practice_rules_are_sized_for_and_a_cone_keeps_its_taper(shaftwise, tmp_path):
    new = tmp_path / "new.yaml"
    ran = shaftwise("size", ROOT / "examples" / "workboat.yaml", "-o", new, "--json")
    assert sizes(ran)["intermediate-shaft/2", "diameter"]["governed_by"] == "practice/1 fatigue-safety"
    assert {check["rule"] for check in ran.json["open_checks"]} <= {"bearing-slope"}
    project = load_project(new)
    cone, body = project.shafts[0].segments
    assert (cone.diameter + 0.018, cone.end_diameter, project.propeller.taper.large_end_diameter) == approx(
        (body.diameter,) * 3
    )


@pytest.mark.parametrize(("key", "spare"), [({"length": "300 mm"}, 0.05), ({}, 0.0)])
def test_only_raise_does_not_shorten_a_keyway(shaftwise, project_file, tmp_path, key, spare):
    keyway = {"kind": "keyway_cylindrical", "at": "1 m", "length": "350 mm", "key": key}
    segments = [{"length": "2 m", "diameter": "150 mm"}]
    shaft = {"id": "s", "role": "intermediate", "material": "steel", "segments": segments}
    data = {
        "drive": SMALL["drive"],
        "materials": SMALL["materials"],
        "shafts": [shaft | {"features": [keyway]}],
    }
    assert shaftwise("size", project_file(data), "--only-raise", "-o", tmp_path / "new.yaml").code == 0
    (sized,) = load_project(tmp_path / "new.yaml").shafts[0].features
    assert (sized.length, sized.key.length) == approx((0.35, 0.35 - spare))


def test_the_declared_weight_follows_the_shafts(shaftwise, project_file, tmp_path):
    data, new = project_data("patrol-boat"), tmp_path / "new.yaml"
    data["drive"] |= {"power": "2500 kW", "speed": "500 rpm"}
    ran = shaftwise("size", project_file(data), "-o", new, "--json")
    lengths = {"propeller-shaft": 5.512, "aft-intermediate": 5.307, "fwd-intermediate": 5.055}
    squares = sum(
        length * (sizes(ran)[shaft, "diameter"]["proposed"] ** 2 - 0.205**2)
        for shaft, length in lengths.items()
    )
    assert squares < -0.1
    assert load_project(new).declared_weight == approx(64025 + 9.80665 * 7850 * pi / 4 * squares, rel=1e-5)
    assert "load-balance" not in {check["rule"] for check in ran.json["open_checks"]}


def test_hollow_shaft_without_a_diameter_from_a_table(shaftwise, project_file, tmp_path):
    (tmp_path / "tube.csv").write_text("length [mm],bore [mm]\n9000,350\n")
    data = project_data("fleet-support")
    data["shafts"][1]["segments"] = "tube.csv"
    size = sizes(shaftwise("size", project_file(data), "--json"))["aft-intermediate", "diameter"]
    for diameter, solid in ((size["first_principles"], 0.43766), (size["rules"][0]["minimum"], 0.43995)):
        assert diameter**3 * (1 - (0.35 / diameter) ** 4) == approx(solid**3, rel=1e-4)


def test_laminates_are_left_alone(shaftwise):
    found = shaftwise("size", ROOT / "examples" / "truck-drive-shaft.yaml", "--json").json
    assert (found["sizes"], found["left_alone"]) == ([], ["drive-shaft"])


def test_a_lamina_alone_is_sent_to_the_layup_search(shaftwise, project_file):
    ran = shaftwise("size", project_file(BARE | {"materials": {"ply": {"kind": "lamina"}}}))
    assert (ran.code, "optimise layup" in ran.err) == (2, True)


def test_input_is_never_overwritten(shaftwise, project_file):
    path = project_file(BARE)
    before = path.read_bytes()
    assert (shaftwise("size", path, "-o", path).code, path.read_bytes()) == (2, before)


@pytest.mark.parametrize(
    ("change", "key"), [({"drive": {"power": "1 MW"}}, "drive.speed"), ({"materials": {}}, "materials")]
)
def test_what_cannot_be_assumed_is_named(shaftwise, project_file, change, key):
    ran = shaftwise("size", project_file(BARE | change))
    assert (ran.code, f"missing {key}" in ran.err) == (3, True)


def test_standard_sizes():
    assert [DIAMETERS.round_up(size) for size in (0.0121, 0.1 + 0.2, 0.30001, 0.501)] == [
        0.013,
        0.3,
        0.305,
        0.51,
    ]
    assert [BOLTS.round_up(size) for size in (0.0631, 0.064, 0.081)] == [0.064, 0.064, 0.085]

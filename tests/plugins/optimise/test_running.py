"""The studies of the offsets give no pass that the oil film would deny."""

from shaftwise.engine import Verdict, assess, load_project
from tests.plugins.torsion.systems import STEEL

WHITE_METAL = {"role": "stern", "clearance": "0.8 mm", "lining": "white_metal", "lubricant": "oil"}


def ship(rpm, offset="-0.5 mm"):
    """Raising the engine thickens the aft film, and takes load off the forward stern bearing."""
    segments = [{"length": "9 m", "diameter": "500 mm"}]
    return {
        "rules": ["practice/1"],
        "materials": {"steel": STEEL},
        "propeller": {"at": "0 mm", "mass": "15 t"},
        "shafts": [{"id": "tail", "role": "propeller", "material": "steel", "segments": segments}],
        "bearings": [
            {"id": "aft", "at": "0.9 m", "length": "1 m", "slope": "0.1 mrad"} | WHITE_METAL,
            {"id": "forward", "at": "5 m", "length": "0.5 m"} | WHITE_METAL,
            {"id": "engine", "role": "engine", "at": "8.8 m", "offset": offset, "stiffness": "3e9 N/m"},
        ],
        "lubrication": {"grade": "VG 100", "oil_temperature": "40 degC"},
        "conditions": [{"id": "slow", "speed": f"{rpm} rpm"}],
    }


def film_verdicts(path):
    return {c.verdict for c in assess(load_project(path)).checks if c.rule == "film-thickness"}


def test_the_film_steers_where_the_best_margin_would_leave_it_too_thin(shaftwise, project_file, tmp_path):
    path, new = project_file(ship(25)), tmp_path / "new.yaml"
    ran = shaftwise("optimise", "offsets", path, "-o", new, "--json")
    assert (ran.code, ran.json["feasible"]) == (0, True)
    assert Verdict.FAIL in film_verdicts(path) - film_verdicts(new)


def test_a_film_that_no_offsets_give_is_named_and_is_no_success(shaftwise, project_file, tmp_path):
    new = tmp_path / "new.yaml"
    ran = shaftwise("optimise", "offsets", project_file(ship(20)), "-o", new, "--json")
    assert (ran.code, ran.json["feasible"]) == (1, False) and new.exists()
    assert "film-thickness aft (slow) of practice/1" in ran.json["conflict"]


def test_a_tolerance_that_thins_the_film_is_not_survived(project_from):
    data = ship(25, "0.2 mm") | {"tolerances": {"bearings": {"engine": "0.4 mm"}}}
    study = assess(project_from(data)).data("alignment")["tolerance"]
    assert not study["survives"] and "film-thickness" in {check["rule"] for check in study["worsened"]}

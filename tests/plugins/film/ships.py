"""The bulk carrier of format 1, hot, with films in its stern bearings. Clearances and oil are assumed."""

import copy
from functools import cache

import yaml

from shaftwise.engine.engine import default_engine
from tests.data import ROOT


@cache
def _example():
    text = (ROOT / "tests/format_1/fixtures/examples/bulk-carrier.yaml").read_text("utf-8")
    return {key: value for key, value in yaml.safe_load(text).items() if key not in ("torsion", "notes")}


def bulk_carrier(rpm=124, films=("aft-stern", "fwd-stern"), slope=1e-4, moment=0.0, **aft):
    """Its conditions are `cold`, `hot` and, with an `rpm`, `running`. `aft` are keys of that bearing."""
    ship = copy.deepcopy(_example()) | {"rules": ["practice/1"], "lubrication": {"viscosity": "0.088 Pa*s"}}
    for bearing in ship["bearings"]:
        if bearing["id"] in films:
            bearing["clearance"] = "0.4 mm" if bearing["id"] == "intermediate" else "0.8 mm"
    ship["bearings"][0] |= {"slope": f"{slope} rad", **aft}
    if rpm:
        loads = [{"at": "0 m", "moment": f"{moment} N*m"}] if moment else []
        hot = copy.deepcopy(ship["conditions"][1])
        ship["conditions"].append(hot | {"id": "running", "speed": f"{rpm} rpm", "loads": loads})
    return ship


def calculations(project, method=None):
    return default_engine().assess(project, [], method=method, screening=False).results

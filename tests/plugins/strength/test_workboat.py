import copy

import yaml

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from tests.data import ROOT

WORKBOAT = ROOT / "examples" / "workboat.yaml"
OURS = {"strength", "fittings", "lubrication"}


def test_example_passes_and_shows_all_three_calculations(shaftwise):
    ran = shaftwise("check", WORKBOAT, "--json")
    passed = {check["rule"] for check in ran.json["checks"] if check["verdict"] == "pass"}
    assert ran.code == 0
    assert passed >= {"fatigue-safety", "key-crushing", "coupling-slip", "coupling-angle-rating", "oil-film"}
    for name in OURS:
        assert name.upper() in shaftwise("calc", name, WORKBOAT).out


def test_nothing_runs_unless_included(project_from):
    data = yaml.safe_load(WORKBOAT.read_text(encoding="utf-8")) | {"analysis": {}}
    assert OURS.isdisjoint(default_engine().assess(project_from(data), screening=False).results.ran())


def leaves(data, path=()):
    if not isinstance(data, dict | list):
        yield path
        return
    for step, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield from leaves(value, (*path, step))


def test_no_omission_makes_a_check_easier(project_from):
    data = yaml.safe_load(WORKBOAT.read_text(encoding="utf-8"))

    def checks(content):
        assessment = default_engine().assess(
            project_from(content), only=lambda rule: bool(OURS & rule.calculations), screening=False
        )
        return {(check.rule, check.subject): check for check in assessment.governing()}

    whole = checks(data)
    del whole["coupling-speed-rating", "flexible"]  # it applies only where the maker gives a speed
    # These have a stated meaning when left out, and change the model.
    meaningful = {"end_diameter", "shear_deformation", "id"}
    for *path, name in leaves(
        {key: value for key, value in data.items() if key not in ("format", "rules", "notes")}
    ):
        if name in meaningful or isinstance(name, int):
            continue
        holder = changed = copy.deepcopy(data)
        for step in path:
            holder = holder[step]
        del holder[name]
        try:
            found = checks(changed)
        except InputError:
            continue
        for key, check in whole.items():
            after = found.get(key) or found[check.rule, None]
            assert after.verdict != "error", (path, name, key)
            assert after.verdict != "pass" or after.utilisation >= check.utilisation * 0.98, (path, name, key)

import jsonschema
import pytest
import yaml

from shaftwise.engine.engine import default_engine
from tests.data import ROOT, project_data, published_project

EDITIONS = ("--rules", "lr-ships/2016", "--rules", "lr-ships/2022")


@pytest.fixture
def alloy_shaft(project_file):
    data = project_data("bulk-carrier")
    alloy = {"kind": "alloy_steel", "tensile_strength": "900 MPa", "fatigue_approved": True}
    data["materials"]["alloy"] = data["materials"]["ck45"] | alloy
    data["shafts"][1] |= {"material": "alloy", "segments": [{"length": "6529 mm", "diameter": "350 mm"}]}
    return project_file(data)


def test_compare_puts_the_flipped_verdict_first(shaftwise, alloy_shaft):
    row = shaftwise("compare", alloy_shaft, *EDITIONS, "--json").json["rows"][0]
    assert (row["rule"], row["changed"], row["governs"]) == (
        "intermediate-shaft-diameter",
        True,
        ["lr-ships/2016"],
    )
    assert [(c["verdict"], round(c["limit"]["value"], 2)) for c in row["checks"].values()] == [
        ("fail", 354.62),
        ("pass", 343.10),
    ]
    printed = shaftwise("compare", alloy_shaft, *EDITIONS).out
    assert printed.index("354.62") < printed.index("Same verdicts")


def test_diff_shows_why(shaftwise):
    changed = shaftwise("rules", "diff", "lr-ships/2016", "lr-ships/2022", "--json").json["changed"]
    (changes,) = (entry["changes"] for entry in changed if entry["rule"] == "intermediate-shaft-diameter")
    assert any(not change["wording"] for change in changes)
    assert "950" in shaftwise("rules", "diff", "lr-ships/2016", "lr-ships/2022").out
    assert "the same" in shaftwise("rules", "diff", "kr/2025", "kr/2025").out


def test_diff_states_a_shared_parameter_once(shaftwise):
    printed = shaftwise("rules", "diff", "lr-ships/2016", "lr-ships/2022").out
    assert printed.count("approved_alloy_ceiling: 800 MPa -> 950 MPa") == 1
    assert "bolt-diameter" in printed


def test_compare_lists_apart_what_one_book_lacks(shaftwise):
    command = ("compare", published_project("bulk-carrier"), "--rules", "iacs/2026", "--rules", "lr-ssc/2022")
    rows = [row for row in shaftwise(*command, "--json").json["rows"] if row["rule"] == "bearing-pressure"]
    assert {(row["changed"], row["shared"]) for row in rows} == {(False, False)}
    printed = shaftwise(*command).out
    assert printed.index("bearing-pressure") > printed.index("Not asked by every rulebook")


def test_lloyds_register_governs_the_engine_flange_bolts(shaftwise):
    books = ("--rules", "iacs/2026", "--rules", "lr-ships/2022")
    rows = shaftwise("compare", published_project("bulk-carrier"), *books, "--json").json["rows"]
    (row,) = (row for row in rows if (row["rule"], row["subject"]) == ("bolt-diameter", "engine-flange"))
    assert [round(check["limit"]["value"], 2) for check in row["checks"].values()] == [62.65, 63.10]
    assert row["governs"] == ["lr-ships/2022"]


def test_list_and_show(shaftwise):
    listed = shaftwise("rules", "list", "--json").json["rulebooks"]
    assert len(listed) == len(list(ROOT.glob("rulebook/*/*/edition.yaml"))) > 10
    rules = shaftwise("rules", "show", "iacs/2027", "--json").json["rules"]
    assert (rules["bolt-diameter"]["origin"], rules["barred-range-transit"]["origin"]) == (
        "iacs/2026",
        "iacs/2027",
    )
    assert "Not covered" in shaftwise("rules", "show", "iacs/2027").out
    assert "sqrt" in shaftwise("rules", "show", "iacs/2027", "bolt-diameter").out


@pytest.mark.parametrize("options", [[], ["--extends", "lr-ships/2022"]])
def test_a_new_book_works_at_once(shaftwise, tmp_path, options):
    folder = tmp_path / "My Yard"
    assert shaftwise("rules", "new", folder, *options).code == 0
    assert shaftwise("rules", "test", folder).code == 0
    checks = shaftwise("check", published_project("bulk-carrier"), "--rules", folder, "--json").json["checks"]
    assert {check["rulebook"] for check in checks} == {"my-yard/1", "screening/1"}
    assert any(check["rule"] == "bolt-diameter" for check in checks) is bool(options)
    assert shaftwise("rules", "new", folder).code == 2


def test_rules_test_tells_a_failing_example_from_a_faulty_book(shaftwise, tmp_path):
    shaftwise("rules", "new", tmp_path / "yard")
    topic = tmp_path / "yard" / "bearings.yaml"
    topic.write_text(topic.read_text("utf-8").replace("0.5 * d", "0.6 * d"), "utf-8")
    ran = shaftwise("rules", "test", tmp_path / "yard")
    assert (ran.code, "bearings.yaml:" in ran.out) == (1, True)
    topic.write_text(topic.read_text("utf-8").replace("0.6 * d", "0.6 * D"), "utf-8")
    ran = shaftwise("rules", "test", tmp_path / "yard")
    assert (ran.code, "bearings.yaml:" in ran.err) == (2, True)


def test_our_own_books_follow_the_published_schema(shaftwise):
    schema = shaftwise("schema", "rulebook").json
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)

    class DatesAsText(yaml.CSafeLoader):
        yaml_constructors = yaml.SafeLoader.yaml_constructors | {
            "tag:yaml.org,2002:timestamp": yaml.SafeLoader.construct_scalar
        }

    for path in (ROOT / "rulebook").rglob("*.yaml"):
        validator.validate(yaml.load(path.read_text("utf-8"), DatesAsText))
    assert not validator.is_valid({"rule": {"requires": "x"}})


def test_plugins_are_listed_with_versions(shaftwise):
    listed = {plugin["name"]: plugin for plugin in shaftwise("plugins", "--json").json["plugins"]}
    assert [each["method"] for each in listed["alignment"]["calculations"]] == ["fem", "tmem"]
    assert listed["rulebooks"]["rulebooks"] == default_engine().rulebook_ids()
    assert all(plugin["version"] and not plugin["faults"] for plugin in listed.values())
    assert "alignment.bearings.reaction" in shaftwise("plugins", "--outputs").out

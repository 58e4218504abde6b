import dataclasses
import math
import pickle
import re

import jsonschema
import pytest
import yaml

from shaftwise.engine import InputError, Verdict, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.writing.editing import edited_text
from shaftwise.examples import example_projects
from tests.data import project_data, published_project

BULK_CARRIER = published_project("bulk-carrier").read_text()


def faults_of(path):
    with pytest.raises(InputError) as refusal:
        load_project(path)
    return [str(fault) for fault in refusal.value.faults]


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1


def test_the_model_is_si_frozen_and_picklable():
    project = load_project(published_project("bulk-carrier"))
    assert project.drive.speed == pytest.approx(124 * math.pi / 30)
    assert project.propeller.mass == pytest.approx(155653 / 9.80665)
    assert project.declared_weight == pytest.approx(57e3 * 9.80665)
    assert pickle.loads(pickle.dumps(project)) == project
    with pytest.raises(dataclasses.FrozenInstanceError):
        project.bearings[0].offset = 1.0
    with pytest.raises(TypeError):
        project.conditions[1].offsets["main-1"] = 1.0


def test_a_varied_copy_leaves_the_original_alone():
    project = load_project(published_project("bulk-carrier"))
    varied = project.with_offsets({"main-1": 0.002}).vary({"shafts[crankshaft].segments[2].diameter": 0.4})
    assert (varied.bearings[3].offset, varied.shafts[2].segments[1].diameter) == (0.002, 0.4)
    assert project.bearings[3].offset == pytest.approx(-0.00105)
    with pytest.raises(InputError, match="did you mean main-"):
        project.with_offsets({"main-9": 0.0})


@pytest.mark.parametrize("value", [math.nan, math.inf, 0.0, -1.0])
def test_a_bad_length_set_in_python_never_reaches_a_solver(value):
    project = load_project(published_project("bulk-carrier"))
    with pytest.raises(InputError, match=r"segments\[1\].length"):
        assess(project.vary({"shafts[propeller-shaft].segments[1].length": value}))


def test_only_format_is_required_and_nothing_checked_is_no_pass(project_from):
    assert assess(project_from("format: 1")).verdict is Verdict.INCOMPLETE
    assert assess(project_from("format: 1"), ["lr-ships/2022"]).verdict is Verdict.INCOMPLETE


def test_all_faults_come_at_once_with_file_line_key_and_remedy(project_file):
    mistakes = {
        "power: 9480 kW": ("power: 9480", "drive.power", "no unit"),
        "fitting: keyless": ("fiting: keyless", "propeller.fiting", "did you mean fitting?"),
        "role: machinery": ("role: machine", "shafts[crankshaft].role", "did you mean machinery"),
        "length: 1000 mm": ("length: -1000 mm", "bearings[aft-stern].length", "more than zero"),
        "at: 14509 mm": ("at: 15509 mm", "bearings[main-3].at", "off the shaft line"),
        "bore: 115 mm": ("bore: 600 mm", "shafts[crankshaft].segments[1].bore", "not less than the diameter"),
        "at: 13300 mm": ("at: 12100 mm", "bearings[main-2].at", "main-1 and main-2"),
        "main-3: 0.2 mm": ("main-4: 0.2 mm", "conditions[hot].offsets[main-4]", "did you mean"),
        "mass: 3000 kg": ("mass: 3,000 kg", "masses[flywheel].mass", "3000 kg or 3.000 kg"),
        "lr-ships/2022": ("lr-ships/2021", "rules", "did you mean lr-ships/2022"),
    }
    text = BULK_CARRIER
    for good, (bad, _, _) in mistakes.items():
        text = text.replace(good, bad)
    path = project_file(text)
    faults = faults_of(path)
    assert len(faults) == len(mistakes)
    for good, (_, key, remedy) in mistakes.items():
        start = f"{path}:{line_of(BULK_CARRIER, good)}: {key}: "
        assert any(fault.startswith(start) and remedy in fault for fault in faults), (start, faults)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not a project file"),
        ("- 1", "not a project file"),
        ("vessel: {}", "format: 1"),
        ("format: 2", "upgrade"),
        ("format: 1\nformat: 1", "already given on line 1"),
        ("format: 1\nvessel: !!python/object/apply:os.getcwd []", "tags"),
        ("format: 1\n---\nformat: 1", "second YAML document"),
        ("format: 1\nvessel:\n\tname: x", "tabs"),
        ("format: 1\nvessel: {name: [x}", "not valid YAML"),
        ("format: 1\nvessel: \x01", "remove that character"),
        ("format: 1\nvessel: boat", "keys with values"),
        ("format: 1\nshafts: {id: a}", "must be a list"),
        ("format: 1\nbearings: [{id: a, offset: }]", "no value"),
        ("format: 1\nbearings: [{id: a}, {id: a}]", "used twice"),
        ("format: 1\nbearings: [{at: 0}]", "required"),
        ("format: 1\nbearings: [null]", "required"),
        ("format: 1\nconditions: []", "empty"),
        ("format: 1\npropeller: {mass: 1 t, weight: 1 t}", "keep one"),
        ("format: 1\ndrive: {power: 1 kW, torque: 1 kNm}", "keep one"),
        ("format: 1\nloads: [{at: 0, distributed: 1 N/m}]", "split it"),
        ("format: 1\nmaterials: {a: {poisson_ratio: .nan}}", "finite"),
        ("format: 1\nshafts: [{id: a, material: steel}]", "not among the materials"),
        ("format: 1\nanalysis: {method: fam}", "did you mean fem"),
        ("format: 1\nanalysis: {include: [whirl]}", "did you mean whirling"),
        ("format: 1\nrules: [lr-ships]", "which edition"),
        ("format: 1\ndocument: {logo: none.png}", "cannot be read"),
        ("format: 1\nvessel: &a {name: *a}", "anchor"),
    ],
)
def test_bad_files_are_refused_in_words(project_file, text, words):
    assert any(words in fault for fault in faults_of(project_file(text)))


def test_yaml_never_guesses_a_type(project_from):
    project = project_from(
        "format: 1\nvessel: {name: no, hull_number: 010, yard: 6.10}\ndrive: {gear_ratio: 4:1}"
    )
    vessel = project.vessel
    assert (vessel.name, vessel.hull_number, vessel.yard, project.drive.gear_ratio) == (
        "no",
        "010",
        "6.10",
        4,
    )


def test_anchors_and_merges_work(project_from):
    project = project_from("format: 1\nbearings:\n- &b {id: a, length: 2 m}\n- {<<: *b, id: b}")
    assert [(bearing.id, bearing.length) for bearing in project.bearings] == [("a", 2), ("b", 2)]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_every_saved_form_reads_alike(tmp_path, project_from, encoding, line_end):
    text = BULK_CARRIER.replace("53000 DWT bulk carrier", "Sjøfröken Müller")
    typed = text.replace(" mm", "\u00a0mm").replace(": -", ": –").replace("white_metal", "White metal")
    typed = typed.replace("diesel_direct", "Diesel-Direct").replace("method: fem", "method: FEM")
    (tmp_path / "saved.yaml").write_bytes(typed.replace("\n", line_end).encode(encoding))
    assert load_project(tmp_path / "saved.yaml") == project_from(text)


@pytest.mark.parametrize(("name", "encoding"), [("Адмирал Кузнецов", "cp1251"), ("Άγιος Νικόλαος", "cp1253")])
def test_a_guessed_code_page_is_said(tmp_path, name, encoding):
    (tmp_path / "saved.yaml").write_bytes(f"format: 1\nvessel: {{name: {name}}}".encode(encoding))
    project = load_project(tmp_path / "saved.yaml")
    assert project.vessel.name == name
    assert any(encoding in warning for warning in assess(project).warnings)


def test_damaged_utf_8_is_not_taken_for_a_code_page(tmp_path):
    (tmp_path / "saved.yaml").write_bytes(
        "format: 1\nvessel: {name: Sjøfröken Müller}\n# ".encode() + b"\xeb"
    )
    assert "saved.yaml:3: a byte on this line" in faults_of(tmp_path / "saved.yaml")[0]


def test_a_declared_code_page_needs_no_guess(tmp_path):
    (tmp_path / "saved.yaml").write_bytes(
        "# coding: cp1250\nformat: 1\nvessel: {name: Łódź}".encode("cp1250")
    )
    project = load_project(tmp_path / "saved.yaml")
    assert (project.vessel.name, project.source.warnings) == ("Łódź", ())


@pytest.mark.parametrize(
    ("good", "bad", "key"),
    [
        ("207 GPa", "209 MPa", "youngs_modulus"),
        ("7850 kg/m3", "8740 kg/m3", "density"),
        ("-0.45 mm", "0.5 m", "bearings[intermediate].offset"),
        ("360 mm}", "360 mm}, {length: 5.250 mm, diameter: 360 mm}", "5250 mm"),
        ("9480 kW", "9480 MW", "drive.power"),
        ("at: 4980 mm", "at: 4890 mm", "couplings[aft-flange].at"),
    ],
)  # fmt: skip
def test_what_is_implausible_gets_a_warning(project_from, good, bad, key):
    warnings = assess(project_from(BULK_CARRIER.replace(good, bad)), []).warnings
    assert len(warnings) == 1
    assert key in warnings[0]


def test_the_bulk_carrier_in_inches_pounds_and_psi_gives_the_same_checks(project_from):
    pound_force = 0.45359237 * 9.80665
    imperial = {
        "mm": ("in", 1 / 25.4),
        "GPa": ("psi", 1e9 * 0.0254**2 / pound_force),
        "MPa": ("psi", 1e6 * 0.0254**2 / pound_force),
        "kg/m3": ("lb/in3", 0.0254**3 / 0.45359237),
        "kg": ("lb", 1 / 0.45359237),
        "t": ("lb", 1e3 / 0.45359237),
        "N/m": ("lbf/in", 0.0254 / pound_force),
        "kN": ("lbf", 1e3 / pound_force),
        "N": ("lbf", 1 / pound_force),
        "kW": ("hp_imperial", 1e3 / (550 * 0.3048 * pound_force)),
    }
    text = re.sub(
        rf"([\d.e]+) ({'|'.join(imperial)})\b",
        lambda found: f"{float(found[1]) * imperial[found[2]][1]:.11g} {imperial[found[2]][0]}",
        BULK_CARRIER,
    )
    metric, inches = (assess(project_from(each)) for each in (BULK_CARRIER, text))
    assert " mm" not in text
    assert inches.warnings == metric.warnings
    assert [check.verdict for check in inches.checks] == [check.verdict for check in metric.checks]
    for ours, theirs in zip(metric.checks, inches.checks, strict=True):
        if ours.actual and ours.rule != "solver-agreement":  # that one measures rounding
            assert theirs.actual.value == pytest.approx(ours.actual.value, rel=1e-6, abs=1e-9)
            assert theirs.limit.value == pytest.approx(ours.limit.value, rel=1e-6)


def test_assumptions_name_what_is_left_out_and_only_that(project_from):
    data = project_data("bulk-carrier")
    data["shafts"][0]["segments"][0]["bore"] = "0 mm"
    found = {each.key: (each.omitted, each.possible) for each in assess(project_from(data), []).assumptions()}
    assert found["shafts.segments.bore"] == (2, 4)
    assert found["bearings.stiffness"] == (3, 6)
    assert "analysis.method" not in found


def test_the_published_schema_is_a_valid_one(shaftwise):
    jsonschema.Draft202012Validator.check_schema(shaftwise("schema").json)


@pytest.mark.parametrize("name", example_projects())
def test_examples_follow_the_published_schema_and_read_back_the_same(shaftwise, tmp_path, name):
    schema = shaftwise("schema").json
    path = example_projects()[name]
    data = yaml.safe_load(re.sub(r": (\d{4}-\d\d-\d\d)", r': "\1"', path.read_text("utf-8")))
    jsonschema.Draft202012Validator(schema).validate(data)
    assert not jsonschema.Draft202012Validator(schema).is_valid(data | {"declared_weight": 57})
    project = load_project(path)
    copy = tmp_path / "copy.yaml"
    copy.write_text(edited_text(project, default_engine().project_schema(), {}, copy), "utf-8")
    assert load_project(copy) == project
    assert copy.read_text("utf-8").count("#") == path.read_text("utf-8").count("#")


def test_editing_one_of_two_aliased_items_leaves_the_other(project_from, tmp_path):
    project = project_from("format: 1\nbearings:\n- &b {id: a, offset: 1 mm}\n- {<<: *b, id: b}")
    changes = {"bearings[a].offset": "2 mm"}
    edited = project_from(
        edited_text(project, default_engine().project_schema(), changes, tmp_path / "new.yaml")
    )
    assert [bearing.offset for bearing in edited.bearings] == [0.002, 0.001]

import json

import numpy as np
import pytest

from shaftwise.engine import InputError, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.writing.editing import edited_text
from tests.data import project_data, published_project

CLEAN = published_project("bulk-carrier").read_text("utf-8")


def changed(*pairs):
    text = CLEAN
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def read_back(project, changes, tmp_path):
    copy = tmp_path / "elsewhere" / "copy.yaml"
    copy.parent.mkdir()
    copy.write_text(edited_text(project, default_engine().project_schema(), changes, copy), "utf-8")
    return load_project(copy)


WITH_COMMENTS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "declared code page": ("# coding: cp1250\n" + changed(("53000 DWT", "Łódź"))).encode("cp1250"),
    "decimal commas": changed(("0.2 mm", "0,2 mm"), ("-1.05 mm", "-1,05 mm"), ("0.3 ", "0,3 ")),
    "fixed spaces": changed((" mm", "\u202fmm"), ("  - {id: main", "\u2007 - {id: main")),
    "document marks": f"---\n{CLEAN}---\n",
    "merged": changed(
        ("{id: main-1,", "&m {id: main-1,"), ("{id: main-2, role: engine,", "{<<: *m, id: main-2,")
    ),
    "names like numbers": changed(("flywheel", "+1_000.50"), ("cylinder-6", "TRUE"), ("main-3", "03")),
}
WITHOUT_COMMENTS = {
    "tabs": changed(("format: 1", "format:\t1")),
    "a name like a date": changed(("id: cold", "id: 2026-13-45")),
    "JSON": json.dumps(project_data("bulk-carrier"), indent="\t"),
}


@pytest.mark.parametrize("form", WITH_COMMENTS | WITHOUT_COMMENTS)
def test_an_oddly_written_file_reads_back_with_only_the_change(tmp_path, form):
    content = (WITH_COMMENTS | WITHOUT_COMMENTS)[form]
    (tmp_path / "odd.yaml").write_bytes(content.encode() if isinstance(content, str) else content)
    project = load_project(tmp_path / "odd.yaml")
    copy = read_back(project, {"bearings[main-1].offset": "0.001 m"}, tmp_path)
    assert copy == project.with_offsets({"main-1": 0.001})
    assert (b"# the paper prints" in copy.source.files["copy.yaml"]) == (form in WITH_COMMENTS)


def test_a_table_and_a_layup_under_an_anchor_come_along(project_from, tmp_path):
    (tmp_path / "t.csv").write_text("Length [m];OD [mm]\n1,5;200\n")
    tube = "&b {id: b, segments: [{bore: 1 in, layup: {angles: [±45, 0]}}]}"
    project = project_from(f"format: 1\nshafts: [&a {{id: a, segments: t.csv}}, {tube}]")
    assert read_back(project, {}, tmp_path) == project


@pytest.mark.parametrize("written", ["a.b", "a[1]", "a].b", "a][b", " x y", "0", "007", "]"])
def test_any_id_can_be_varied_and_edited(project_from, tmp_path, written):
    typed = written if written.isdigit() else json.dumps(written)
    project, name = project_from(changed(("id: fwd-stern", f"id: {typed}"))), written.strip()
    varied = project.with_offsets({name: 0.001})
    assert [bearing.offset for bearing in varied.bearings[:2]] == [0, 0.001]
    assert read_back(project, {f"bearings[{name}].offset": "0.001 m"}, tmp_path) == varied


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"": 1}, "cannot vary"),
        ({"drive.power": "9 MW"}, "in SI"),
        ({"drive.power": np.float32("nan")}, "not a finite number"),
        ({"materials[ck45].poisson_ratio": 0.9}, "above its greatest"),
    ],
)
def test_a_varied_value_that_no_file_could_hold_is_refused(project_from, changes, words):
    with pytest.raises(InputError, match=words):
        assess(project_from(CLEAN).vary(changes))


def test_varying_to_none_leaves_the_key_out(project_from):
    assert project_from(CLEAN).vary({"bearings[main-1].offset": None}).bearings[3].offset == 0

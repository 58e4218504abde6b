import io
import os
import zipfile

import openpyxl
import pytest

from shaftwise.engine import InputError, limits, load_project
from tests.engine.tables import rewritten, workbook


def alias_bomb():
    levels = [f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]" for level in range(1, 12)]
    return "\n".join(["format: 1", "a0: &a0 [x]", *levels])


def listed(key, count):
    return f"format: 1\n{key}: [{', '.join(f'{{id: n{number}}}' for number in range(count))}]"


TOO_MUCH = {
    "bytes": lambda: "format: 1\n#" + "x" * limits.FILE_BYTES,
    "levels": lambda: "format: 1\nnotes: " + "[" * 100_000,
    "values": alias_bomb,
    "aliases": lambda: f"format: 1\nnotes: [&a x, {', '.join(['*a'] * (limits.YAML_ALIASES + 1))}]",
    "bearings": lambda: listed("bearings", limits.BEARINGS + 1),
    "conditions": lambda: listed("conditions", limits.CONDITIONS + 1),
    "segments": lambda: f"format: 1\nshafts: [{{id: a, segments: [{'{},' * (limits.SEGMENTS + 1)}]}}]",
    "segments in all": lambda: f"format: 1\nshafts: [{{segments: &s [{'{},' * 3000}]}}, {{segments: *s}}]",
    "aliased text": lambda: f"format: 1\nnotes: [&a [&b {'x' * 1999}, {'*b,' * 99}], {'*a,' * 60}]",
    "key": lambda: f"format: 1\nmaterials:\n  ? {'x' * 20_000}\n  : {{}}",
    "plies in all": lambda: f"format: 1\nshafts: [{{segments: [{'{layup: {angles: 0_2000}},' * 51}]}}]",
    "text": lambda: "format: 1\nvessel: {name: " + "x" * (limits.TEXT_LENGTH + 1) + "}",
}


@pytest.mark.parametrize("what", TOO_MUCH)
def test_a_project_past_a_limit_is_refused(project_file, what):
    with pytest.raises(InputError, match="the limit of"):
        load_project(project_file(TOO_MUCH[what]()))


def zip_bomb():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (limits.WORKBOOK_EXPANDED_BYTES + 1))
    return stream.getvalue()


def far_cell():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active["XFD1048576"] = 1
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    "content", [zip_bomb, far_cell, lambda: b"length\n" + b"1 m\n" * (limits.TABLE_ROWS + 1)]
)
def test_a_table_past_a_limit_is_refused(project_file, tmp_path, content):
    (tmp_path / "table").write_bytes(content())
    with pytest.raises(InputError, match="the limit of"):
        load_project(project_file({"shafts": [{"id": "a", "segments": "table"}]}))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"<sheetData>": "<sheetData>" + "<a/>" * 700_000}, "XML tags"),
        ({"<worksheet ": '<!DOCTYPE a [<!ENTITY b "c">]><worksheet '}, "not a readable"),
        ({"</sheetData>": '</sheetData><mergeCells><mergeCell ref="A1:A999999"/></mergeCells>'}, "rows"),
    ],
    ids=["tags", "entities", "merged"],
)
def test_a_small_workbook_cannot_make_much_work(with_table, changes, words):
    with pytest.raises(InputError, match=words):
        with_table(rewritten(workbook(Shaft=[["Length [m]"], [1]]), changes))


def test_one_table_cannot_be_read_without_end(project_file, tmp_path):
    (tmp_path / "t.csv").write_text("Length [m]\n1\n")
    shafts = [{"id": number, "segments": "t.csv"} for number in range(limits.TABLES + 1)]
    with pytest.raises(InputError, match="the limit of 100 tables"):
        load_project(project_file({"shafts": shafts}))


@pytest.mark.parametrize("item", ["{at: 1 x}", "{mass: -1 kg}", "{mas: 1 kg}", "{id: a, id: b}"])
def test_reading_stops_once_there_are_more_faults_than_are_shown(shaftwise, project_file, item):
    path = project_file("format: 1\nmasses:\n" + f"- {item}\n" * 500)
    with pytest.raises(InputError) as refusal:
        load_project(path)
    assert len(refusal.value.faults) == limits.FAULTS_SHOWN + 1
    assert "and more faults" in shaftwise("check", path).err.splitlines()[-1]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_waited_for_as_a_table(project_file, tmp_path):
    os.mkfifo(tmp_path / "t.csv")
    with pytest.raises(InputError, match="a pipe"):
        load_project(project_file({"masses": "t.csv"}))


def test_a_device_is_not_read():
    with pytest.raises(InputError, match="device"):
        load_project("/dev/zero")

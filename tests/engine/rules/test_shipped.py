"""The quick reader of shipped rulebook files against the strict one."""

from pathlib import Path

import pytest

from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import InputError
from shaftwise.engine.frozen import Deferred
from shaftwise.engine.reading.reader import Mapped
from shaftwise.engine.rules.books import files, keeping
from shaftwise.engine.rules.books.format import COMMON_FILE, EDITION_FILE, TOPIC_FILE
from shaftwise.engine.rules.books.rulebook import yaml_text
from shaftwise.engine.rules.books.shipped import read_shipped

RULE = b"size:\n  title: Size\n  require: d >= 25\n"


@pytest.fixture(autouse=True)
def nothing_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(keeping, "FOLDER", tmp_path / "kept")
    monkeypatch.setattr(keeping, "_KNOWN", {})


def with_places(value):
    if isinstance(value, Mapped):
        return value.place, value.places, [(name, with_places(item)) for name, item in value.items()]
    return (
        [with_places(item) for item in value] if isinstance(value, list | Deferred) else (type(value), value)
    )


def test_every_shipped_file_reads_as_the_strict_reader_reads_it():
    paths, strict_only = sorted(Path(files._SHIPPED).rglob("*.yaml")), []
    for path in paths:
        schema = {files.EDITION: EDITION_FILE}.get(path.name, TOPIC_FILE)
        arguments = path.read_bytes(), str(path), COMMON_FILE if path.parent.name == "common" else schema
        if quick := read_shipped(*arguments):
            keeping._KNOWN.clear()
            strict = with_places(files.read_document(*arguments))
            assert with_places(quick) == strict == with_places(read_shipped(*arguments)), path
        else:
            strict_only.append(path.name)
    assert len(strict_only) < len(paths) / 10, strict_only


def test_every_shipped_rulebook_has_the_text_that_pure_python_writes():
    engine = default_engine()
    for book in map(engine.rulebook, engine.rulebook_ids()):
        assert book.text.splitlines(True) == yaml_text(book.resolved).splitlines(True), book.id


@pytest.mark.parametrize(
    "more",
    [
        b"  requier: d > 0\n",
        b"  title: Twice\n",
        b"  unmet: perhaps\n",
        b"  confirmable: perhaps\n",
        b"  note:\n",
        b"  note: [a, b]\n",
        b"  evidence: {level: own}\n",
        b"  examples: [{given: {d: 1,305}, expect: {verdict: pass}}]\n",
        b"  note: [\n",
        b"---\nother: {}\n",
    ],
)
def test_anything_unusual_is_left_to_the_strict_reader(more):
    assert read_shipped(RULE, "a.yaml", TOPIC_FILE)
    assert read_shipped(RULE + more, "a.yaml", TOPIC_FILE) is None


def test_neither_a_caller_nor_an_earlier_content_shows_in_a_later_reading():
    read_shipped(RULE, "a.yaml", TOPIC_FILE)["size"]["require"].clear()
    assert read_shipped(RULE, "a.yaml", TOPIC_FILE)["size"]["require"] == ["d >= 25"]
    assert read_shipped(RULE.replace(b"25", b"30"), "a.yaml", TOPIC_FILE)["size"]["require"] == ["d >= 30"]


def test_a_faulty_example_is_refused_with_its_line_when_it_is_asked_for():
    rule = read_shipped(RULE + b"  examples:\n    - {given: {d: 25}}\n", "a.yaml", TOPIC_FILE)["size"]
    with pytest.raises(InputError, match=r"a\.yaml:4: size\.examples"):
        list(rule["examples"])


def read_anew(basis=b"one", document=None):
    """As another process would: what it gets, and whether it had to read."""
    keeping._KNOWN.clear()
    readings = []
    found = keeping.kept("a.yaml", basis, lambda: readings.append(1) or document or [basis], ())
    return found, bool(readings)


def test_what_is_kept_serves_only_the_same_content():
    assert [read_anew(), read_anew()] == [([b"one"], True), ([b"one"], False)]
    assert read_anew(b"two") == ([b"two"], True)


@pytest.mark.parametrize(
    "spoil", [lambda data: data[:-3], lambda data: data.replace(b"one", b"two"), lambda _: b""]
)
def test_a_damaged_copy_is_passed_over(spoil):
    read_anew()
    (file,) = keeping.FOLDER.iterdir()
    file.write_bytes(spoil(file.read_bytes()))
    assert read_anew() == ([b"one"], True)


def test_a_copy_builds_no_class_but_those_of_a_document():
    read_anew(document=[Path("a")])
    assert read_anew() == ([b"one"], True)


def test_a_folder_that_cannot_be_written_is_no_fault():
    keeping.FOLDER.write_text("a file in its place")
    assert [read_anew(), read_anew()] == [([b"one"], True)] * 2

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from shaftwise.reports.attachments import Attachment
from shaftwise.reports.signing import sign_pdf
from tests.reports.dossier.pages import small_line, write_project
from tests.reports.signing import kit
from tests.reports.signing.kit import with_manifest
from tests.reports.verifying.projects import attached_for, yard_project


@pytest.fixture(scope="module")
def attached(tmp_path_factory):
    return kit.small_attachments(tmp_path_factory.mktemp("ship"))


@pytest.mark.parametrize("absolute", [False, True])
def test_from_the_pdf_alone_it_is_recomputed_and_checked(absolute, verify_attached, shaftwise, tmp_path):
    yard = tmp_path / "yard"
    path = yard_project(yard, *[str(yard / "masses.csv"), str(yard / "book")] * absolute)
    original, attached = shaftwise("check", path, "--json").json, attached_for(path)
    shutil.rmtree(yard)
    ran = verify_attached(attached, "--recompute", "--extract", tmp_path / "out")
    assert (ran.code, "yard/1, revision 1: not installed" in ran.out) == (0, True)
    assert not yard.exists()
    arguments = shlex.split(ran.err.partition("to check again: shaftwise ")[2])
    assert (Path(arguments[1]).read_bytes() == attached[0].content) != absolute
    for command in (arguments, arguments[:2])[absolute:]:
        again = shaftwise(*command, "--json").json
        assert [(c["rule"], c["verdict"], c["limit"]) for c in again["checks"]] == [
            (c["rule"], c["verdict"], c["limit"]) for c in original["checks"]
        ]


def test_the_keys_of_a_book_that_was_replaced_are_still_read(verify_attached, shaftwise, tmp_path):
    attached = attached_for(write_project(tmp_path / "ship", small_line()), "practice/1")
    shutil.rmtree(tmp_path / "ship")
    ran = verify_attached(attached, "--recompute", "--extract", tmp_path / "out")
    assert ran.code == 0
    again = shaftwise(*shlex.split(ran.err.partition("to check again: shaftwise ")[2]), "--json")
    assert {check["rulebook"] for check in again.json["checks"]} == {"practice/1", "screening/1"}


def test_no_name_leads_out_of_the_folder(attached, verify_attached, tmp_path):
    target = tmp_path / "a" / "b" / "out"
    names = [
        "../up",
        "../../up",
        "x/../../../up",
        str(tmp_path / "up"),
        "..\\..\\up2",
        "../" * 40 + str(tmp_path / "up"),
    ]
    names += [
        "",
        ".",
        "..",
        "C:up",
        ".git/config",
        "x" * 300,
        "nul\0",
        "d",
        "d/e",
        "D",
        "../../attachments/manifest.json",
    ]

    def hostile(manifest):
        manifest["files"] += [manifest["files"][0] | {"path": name} for name in names]
        manifest["rulebooks"][0]["path"] = "../../../book"

    odd = Attachment("../../up", b"x", "", "", "Data")
    ran = verify_attached([*with_manifest(attached, hostile), odd], "--extract", target, "--json")
    written = {path for path in tmp_path.rglob("*") if path.is_file()} - {tmp_path / "verified.pdf"}
    assert written == set(map(Path, ran.json["extracted"]))
    assert len(written) > len(names)
    assert all(path.is_relative_to(target) for path in written)


@pytest.mark.parametrize("name", ["attachments", "ship.yaml"])
def test_extracting_follows_no_link_and_replaces_nothing(name, verify_attached, attached, tmp_path):
    for folder in ("out", "outside"):
        (tmp_path / folder).mkdir()
    (tmp_path / "out" / name).symlink_to(tmp_path / "outside" / ("" if name == "attachments" else name))
    ran = verify_attached(attached, "--extract", tmp_path / "out")
    assert (ran.code, "exists already" in ran.err) == (2, True)
    assert [len(list((tmp_path / folder).iterdir())) for folder in ("out", "outside")] == [1, 0]


def test_a_draft_gives_up_its_inputs_but_does_not_verify(verify, attached, tmp_path):
    ran = verify(kit.small_pdf(attached), "--recompute", "--extract", tmp_path / "out", "--json")
    assert (ran.code, ran.json["recompute"]["ok"], "does not verify" in ran.err) == (1, True, True)
    assert (tmp_path / "out/ship.yaml").read_bytes() == attached[0].content
    assert verify(sign_pdf(kit.small_pdf(), kit.PREPARER), "--extract", tmp_path / "none").code == 1


def test_a_name_that_the_locale_cannot_write_gives_a_message(attached, saved, tmp_path):
    def korean(manifest):
        manifest["project"] = manifest["files"][0]["path"] = "거북선.yaml"

    path = saved(kit.small_pdf(with_manifest(attached, korean)))
    command = [sys.executable, "-m", "shaftwise.cli", "verify", path, "--extract", tmp_path / "out"]
    plain = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    ran = subprocess.run(command, env=plain, capture_output=True, text=True, check=False)
    assert (ran.returncode, "set PYTHONUTF8=1" in ran.stderr, (tmp_path / "out").exists()) == (2, True, False)

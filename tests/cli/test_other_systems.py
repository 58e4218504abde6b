"""What differs on macOS and Windows, as far as Linux can show it."""

import json
import os
import subprocess
import sys

from shaftwise.cli.terminal import command_text
from shaftwise.engine.writing.files import relative_path

SPAWNING = """
import multiprocessing, sys
from shaftwise.cli.main import main
multiprocessing.set_start_method("spawn")
main()
"""


def test_a_plugin_that_prints_in_a_spawned_worker_leaves_the_json_whole(project_file, tmp_path):
    (tmp_path / "chatty.py").write_text("print('Hello')")
    (tmp_path / "chatty-1.dist-info").mkdir()
    (tmp_path / "chatty-1.dist-info" / "METADATA").write_text("Name: chatty\nVersion: 1\n")
    (tmp_path / "chatty-1.dist-info" / "entry_points.txt").write_text("[shaftwise]\nchatty = chatty\n")
    paths = [project_file({}, name) for name in ("a.yaml", "b.yaml")]
    command = [sys.executable, "-c", SPAWNING, "check", *paths, "--json"]
    ran = subprocess.run(
        command, env=os.environ | {"PYTHONPATH": str(tmp_path)}, capture_output=True, text=True, check=False
    )
    assert len(json.loads(ran.stdout)["projects"]) == 2
    assert ran.stderr.count("Hello") > 1


def test_a_file_on_another_drive_is_named_in_full(tmp_path, monkeypatch):
    def across_drives(*paths):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    with monkeypatch.context() as patch:
        patch.setattr(os.path, "relpath", across_drives)
        named = relative_path(tmp_path / "rules", tmp_path / "out")
    assert named == (tmp_path / "rules").resolve().as_posix()


def test_a_command_is_quoted_for_cmd(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        text = command_text([r"C:\out\ship.yaml", "--rules", "R&D", "C:\\my rules\\"])
    assert text == r'C:\out\ship.yaml --rules "R&D" "C:\my rules\\"'

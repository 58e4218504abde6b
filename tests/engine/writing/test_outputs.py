import errno
import os

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.writing.files import write_output


@pytest.mark.parametrize(
    ("trouble", "raised"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), InputError),
        (KeyboardInterrupt(), KeyboardInterrupt),
    ],
)
def test_a_full_disk_or_ctrl_c_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, trouble, raised):
    def fail(descriptor):
        raise trouble

    (tmp_path / "out").write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_output(tmp_path / "out", b"new")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


@pytest.mark.parametrize("link", ["symlink_to", "hardlink_to"])
def test_an_input_is_not_overwritten_under_another_name(tmp_path, link):
    (tmp_path / "in").write_text("mine")
    getattr(tmp_path / "out", link)(tmp_path / "in")
    with pytest.raises(InputError, match="is an input"):
        write_output(tmp_path / "out", b"new", [tmp_path / "in"])
    assert (tmp_path / "in").read_text() == "mine"


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        write_output(tmp_path / "none" / "out", b"new")

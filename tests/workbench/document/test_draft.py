import pytest

from shaftwise.engine import InputError
from shaftwise.workbench.document.draft import Author, Conflict, Draft

TEXT = "format: 1\nname: Åland\nbore: 1 mm\nlength: 2 m\n"


@pytest.fixture
def draft(project_file):
    return Draft(project_file(TEXT).resolve())


def retype(draft, old, new, **author):
    author = Author(**{"tab": "first", **author})
    draft.change(draft.starting_text(author).replace(old, new), author)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("text", [TEXT, TEXT.replace("\n", "\r\n"), TEXT.replace("\n", "\r\n", 1)])
def test_saving_keeps_encoding_line_ends_and_permissions(tmp_path, encoding, text):
    path = tmp_path.resolve() / "ship.yaml"
    path.write_bytes(text.encode(encoding))
    path.chmod(0o664)
    draft = Draft(path)
    retype(draft, "2 m", "3 m")
    assert path.read_bytes() == text.encode(encoding)
    draft.save()
    assert path.read_bytes() == text.replace("2 m", "3 m").encode(encoding)
    assert path.stat().st_mode & 0o777 == 0o664


def test_a_letter_that_the_code_page_lacks_makes_the_file_utf_8(draft):
    draft.path.write_bytes(TEXT.encode("cp1252"))
    draft.look_at_disk()
    retype(draft, "Åland", "한라")
    draft.save()
    assert draft.path.read_text("utf-8") == TEXT.replace("Åland", "한라")


def test_a_gesture_is_one_step_of_undo(draft):
    for typed in ("3", "35", "350"):
        retype(draft, "2 m", f"{typed} m", gesture="typing")
    draft.undo()
    assert (draft.text, draft.earlier, draft.is_unsaved) == (TEXT, [], False)
    draft.redo()
    assert draft.text == TEXT.replace("2 m", "350 m")


def test_an_edit_that_has_not_seen_another_tab_s_is_refused(draft):
    retype(draft, "2 m", "3 m", seen=0)
    retype(draft, "1 mm", "4 mm", seen=0)
    with pytest.raises(Conflict):
        retype(draft, "3 m", "5 m", tab="second", seen=1)
    assert "3 m" in draft.text


def test_with_nothing_to_lose_the_draft_follows_the_disk(draft):
    draft.path.write_text(TEXT + "more: 1\n", "utf-8")
    assert draft.look_at_disk()
    assert (draft.text, draft.is_in_conflict) == (TEXT + "more: 1\n", False)


def test_a_change_on_disk_is_not_saved_over_and_can_be_merged(draft):
    retype(draft, "2 m", "3 m")
    theirs = TEXT.replace("1 mm", "9 mm")
    draft.path.write_text(theirs, "utf-8")
    with pytest.raises(Conflict):
        draft.save()
    assert draft.path.read_text("utf-8") == theirs
    draft.merge()
    draft.save()
    assert draft.path.read_text("utf-8") == theirs.replace("2 m", "3 m")


def test_changes_to_one_line_are_not_merged_and_neither_is_lost(draft):
    retype(draft, "2 m", "3 m")
    draft.path.write_text(TEXT.replace("2 m", "4 m"), "utf-8")
    draft.look_at_disk()
    with pytest.raises(Conflict):
        draft.merge()
    draft.take_disk()
    assert "4 m" in draft.text
    draft.undo()
    assert "3 m" in draft.text


def test_a_deleted_file_is_written_again_but_a_read_only_one_is_not(draft):
    draft.path.unlink()
    draft.save()
    assert draft.path.read_text("utf-8") == TEXT
    draft.path.chmod(0o444)
    retype(draft, "2 m", "3 m")
    with pytest.raises(InputError, match="read-only"):
        draft.save()

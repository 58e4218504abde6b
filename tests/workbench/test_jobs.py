import pytest

from shaftwise.engine.engine import default_engine
from shaftwise.workbench.document.keys import parsed
from shaftwise.workbench.document.proposals import adopted
from shaftwise.workbench.folder import Upload
from shaftwise.workbench.jobs import designs, dossiers
from shaftwise.workbench.jobs.running import Workplace


@pytest.fixture
def workplace(tmp_path):
    return Workplace(lambda *step: None, tmp_path)


def test_a_proposal_changes_nothing_until_it_is_accepted_and_only_while_it_is_current(desk):
    desk.open("fleet-support")
    original = desk.text
    desk.do("design", aid="size", option="only_raise", title="Sizes")
    job = desk.finished("design")
    assert "<td>515 mm</td><td><b>540 mm</b>" in desk.show("design")
    assert desk.text == original
    desk.do("enter", steps=("drive", "power"), value="20000")
    assert "has changed since" in desk.do("accept", job=job.id)
    desk.do("undo")
    desk.do("accept", job=job.id)
    assert "segments: [{length: 10 m, diameter: 540 mm}]}" in desk.text
    assert desk.text.splitlines()[:7] == original.splitlines()[:7]
    assert (desk.folder / "ship.yaml").read_text("utf-8") == original


def test_a_job_is_cancelled(desk):
    desk.open("fleet-support")
    desk.do("preview")
    job = desk.tab.session.jobs["preview"]
    assert "<progress" in desk.show("dossier")
    desk.do("dismiss", slot="preview")
    assert (job.is_running, job.result, desk.tab.session.jobs) == (False, None, {})


@pytest.mark.parametrize(
    ("aid", "example", "key"), [("offsets", "starter", ".offset"), ("layup", "truck-drive-shaft", ".angles")]
)
def test_the_optimisers_propose_edits_that_keep_every_comment(desk, workplace, aid, example, key):
    desk.open(example)
    draft = desk.tab.session.draft
    edit = designs.propose(aid, "", desk.bench.folder, draft.path, draft.content(), workplace).edit
    assert any(label.endswith(key) for label, _, _ in edit.changes)
    assert edit.text.count("#") == desk.text.count("#")


def test_a_proposal_keeps_units_and_aliases_and_names_the_tables_that_it_copies():
    text = (
        "shafts: [{id: a, segments: [{diameter: &d 4 in}, {diameter: *d}]}]\nbearings: b.csv\nmasses: m.csv\n"
    )
    present = parsed(text) | {"bearings": [{"id": "aft", "at": "1 m"}], "masses": [{"mass": "1 t"}]}
    proposed = present | {
        "shafts": [{"id": "a", "segments": [{"diameter": "127 mm"}, {"diameter": "4 in"}]}],
        "bearings": [{"id": "aft", "at": "1250 mm"}],
    }
    edit = adopted(text, default_engine().project_schema(), present, proposed)
    assert edit.tables == ["b.csv"]
    assert edit.text == (
        "shafts: [{id: a, segments: [{diameter: &d 5 in}, {diameter: 4 in}]}]\n"
        "bearings:\n  - {id: aft, at: 1.25 m}\nmasses: m.csv\n"
    )


def test_a_dossier_is_made_only_of_the_saved_file(desk):
    desk.open("fleet-support")
    desk.do("enter", steps=("vessel", "name"), value="Ada")
    assert "save the project first" in desk.do("issue", kind="pdf:local")


def test_a_wrong_password_is_told_without_the_password_and_leaves_no_key_behind(
    desk, tmp_path, monkeypatch, capfd
):
    from cryptography.hazmat.primitives import serialization
    from cryptography.hazmat.primitives.asymmetric import ec

    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    key = ec.generate_private_key(ec.SECP256R1()).private_bytes(
        serialization.Encoding.PEM,
        serialization.PrivateFormat.PKCS8,
        serialization.BestAvailableEncryption(b"right"),
    )
    desk.open("fleet-support")
    desk.do("issue", kind="pdf:key", key=[Upload("../mine.pem", key)], password="open-sesame")
    failure = desk.finished("dossier").failure
    assert "mine.pem" in failure
    assert "password" in failure
    assert "open-sesame" not in desk.show("dossier") + "".join(capfd.readouterr())
    assert list(scratch.iterdir()) == []


def test_what_is_no_dossier_is_not_verified(desk, workplace):
    class Finished:
        is_running, failure = False, ""
        result = dossiers.verify(Upload("<b>.pdf", b"%PDF-1.7 nothing"), [], workplace)

    desk.bench.jobs["verify"] = Finished()
    html = desk.show("verify")
    assert '"word">NOT VERIFIED' in html
    assert "Reproduced" not in html

"""Genuine rulebooks of any release are confirmed, others are not, and what has changed since is told."""

import json
from hashlib import sha256

import pytest
import yaml

from scripts import record_revisions
from shaftwise.engine.engine import default_engine
from shaftwise.reports.attachments import attachments
from shaftwise.reports.verifying import editions
from shaftwise.reports.verifying.editions import compare_edition, releases
from tests.data import ROOT, published_project
from tests.format_1.release import stored_texts
from tests.reports.dossier.pages import STEEL, small_line
from tests.reports.signing import kit

BOOK = "ca-fishing/2023"


def book_like(text, **changes):
    data = yaml.safe_load(text) | changes
    return default_engine().rulebook_from_text(yaml.safe_dump(data, sort_keys=False).encode(), "a copy")


def lax_copy(**changes):
    """The installed book with a rule that nothing can fail."""
    text = default_engine().rulebook(BOOK).text
    rule = {
        "title": "Any",
        "clause": "1",
        "evidence": {"level": "own", "source": "none"},
        "require": ["P > 0"],
    }
    rule |= {
        "given": {"P": {"from": "drive.power", "unit": "kW"}},
        "examples": [{"given": {"P": 1}, "expect": {"verdict": "pass"}}],
        "origin": BOOK,
    }
    return book_like(text, rules={"any": rule}, sources={"none": "None"}, terms={}, **changes)


def judged_by(*books, screening=False):
    engine = default_engine()
    return attachments(
        engine.assess(engine.load_project(published_project("patrol-boat")), books, screening=screening)
    )


def test_no_rulebook_has_changed_without_a_new_revision():
    assert list(record_revisions.conflicts(record_revisions.built_in_books(), releases())) == []


@pytest.mark.parametrize(("revision", "is_conflict"), [(1, True), (2, True), (3, False)])
def test_a_changed_rulebook_needs_a_higher_revision(revision, is_conflict):
    recorded = {"0.1.0": {"a/1": {"revision": 2, "sha256": "old"}}}
    found = list(record_revisions.conflicts({"a/1": {"revision": revision, "sha256": "new"}}, recorded))
    assert found == ["a/1 has changed since 0.1.0; raise its revision to 3"] * is_conflict


def test_recording_keeps_earlier_releases_and_replaces_nothing_unasked(tmp_path, monkeypatch):
    earlier, file = {"0.0.1": {"a/1": {"revision": 1, "sha256": "old"}}}, tmp_path / "released.json"
    file.write_text(json.dumps(earlier))
    monkeypatch.setattr(record_revisions, "RELEASED", file)
    books = {"a/1": {"revision": 2, "sha256": "new"}}
    monkeypatch.setattr(record_revisions, "built_in_books", lambda: books)
    record_revisions.main([])
    books["a/1"]["sha256"] = "newer"
    with pytest.raises(SystemExit, match="--replace"):
        record_revisions.main([])
    record_revisions.main(["--replace"])
    assert list(json.loads(file.read_text()).values()) == [earlier["0.0.1"], books]


def test_every_rulebook_of_the_first_release_is_known():
    digests = {name: sha256(text.encode()).hexdigest() for name, text in stored_texts().items()}
    assert len(digests) == 10
    assert digests.items() <= {name: each["sha256"] for name, each in releases()["0.1.0"].items()}.items()


def test_a_dossier_of_the_first_format_still_verifies(shaftwise, tmp_path):
    """Never make this file anew: it stands for the dossiers that users have already handed over."""
    stored = ROOT / "tests" / "reports" / "signing" / "format-1.pdf"
    ran = shaftwise("verify", stored, "--signatures", 2, "--recompute", "--extract", tmp_path / "out")
    assert (ran.code, "confirmed as a released revision" in ran.out) == (0, True)
    assert "it is from another version (Shaftwise 0.1.0" in ran.out.splitlines()[-1]
    checks = shaftwise("check", tmp_path / "out" / "ship.yaml", "--json").json["checks"]
    assert [check["verdict"] for check in checks if check["rulebook"] == "sample-yard/1"] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("changes", "code", "status", "message"),
    [
        ({}, 1, "doctored", "it differs from the installed edition"),
        ({"revision": 99}, 0, "other_revision", "no release that is known here had this revision"),
        ({"id": "ca-fishlng/2023"}, 0, "not_installed", f"It looks like the installed {BOOK}"),
    ],
)
def test_an_altered_rulebook_is_never_plainly_verified(changes, code, status, message, verify_attached):
    ran = verify_attached(judged_by(lax_copy(**changes)), "--recompute", "--json")
    edition = ran.json["recompute"]["rulebooks"][0]
    assert (ran.code, edition["status"], edition["confirmed"]) == (code, status, False)
    assert (message in edition["message"], ran.json["recompute"]["differences"]) == (True, [])
    assert f"neither installed nor released ({edition['id']})" in ran.json["summary"]


def test_a_released_revision_is_confirmed_by_its_content_and_not_by_its_number():
    text, engine = stored_texts()["practice/1"], default_engine()
    assert compare_edition(engine.rulebook_from_text(text.encode(), "old"), engine).is_confirmed
    assert compare_edition(book_like(text, notice="Approved"), engine).status == "doctored"


def test_an_old_revision_is_confirmed_and_the_ship_is_judged_by_todays_too(verify_attached, monkeypatch):
    old = lax_copy(revision=77)
    monkeypatch.setattr(
        editions, "releases", lambda: {"0.0.1": {BOOK: {"revision": 77, "sha256": old.sha256}}}
    )
    today = json.loads(judged_by(BOOK, screening=True)[-2].content)["verdict"]
    ran = verify_attached(judged_by(old), "--recompute", "--json")
    found = ran.json["recompute"]
    assert (ran.code, found["rulebooks"][0]["status"], found["today"]["verdict"]) == (0, "released", today)
    assert found["verdict"] != today
    assert f"the verdict would change to {today.upper()}" in ran.json["summary"]
    assert "rules_unconfirmed" not in kit.reservations(ran)


@pytest.mark.parametrize(
    ("verdict", "effect"), [("pass", "no verdict changes"), ("fail", "the verdict of 1 check changes")]
)
def test_a_corrected_calculation_is_named_before_its_differences(verdict, effect, verify_attached, tmp_path):
    def older(results):
        alignment = results["calculations"]["alignment"]
        alignment["version"] = "0.9"
        alignment["data"]["conditions"][0]["bearings"][0]["reaction"] *= 1.01
        next(check for check in results["checks"] if check["subject"] == "stout")["verdict"] = verdict

    attached = kit.small_attachments(tmp_path, analysis={"include": ["alignment"]})
    now = json.loads(attached[-2].content)["calculations"]["alignment"]["version"]
    ran = verify_attached(kit.with_results(attached, older), "--recompute")
    named = f"the calculation alignment has version 0.9 in the dossier and {now} here"
    assert ran.code == 1
    assert ran.out.index(named) < ran.out.index(effect) < ran.out.index("FAILED")
    assert f"NOT VERIFIED: {named}, so its results are not reproduced ({effect})" in ran.out.splitlines()[-1]


@pytest.mark.parametrize(("version", "kind"), [("0.1.0", "other_version"), (None, "screening_missing")])
def test_a_dossier_without_screening_is_screened_today(version, kind, verify_attached, tmp_path):
    """Its shaft passes, and its steel is a thousand times too light."""
    line = small_line()
    changes = {
        "shafts": line["shafts"][:1],
        "bearings": [{"id": "aft", "at": "0.5 m"}, {"id": "forward", "at": "1.5 m"}],
    }
    attached = kit.small_attachments(
        tmp_path, materials={"steel": STEEL | {"density": "7.85 kg/m3"}}, **changes
    )
    if version:
        attached = kit.with_manifest(attached, lambda manifest: manifest["program"].update(version=version))
    ran = verify_attached(attached, "--recompute", "--json")
    today = ran.json["recompute"]["today"]
    assert (ran.code, ran.json["verdict"], today["verdict"] != "pass") == (0, "pass", True)
    assert kit.reservations(ran) & {"other_version", "screening_missing", "verdict_changed"} == {
        kind,
        "verdict_changed",
    }
    assert any(change.startswith("screening/1") and "density" in change for change in today["changes"])

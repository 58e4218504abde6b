import json
import os
import subprocess
import sys

import pytest
import yaml

from shaftwise.engine import InputError, assess, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.reports import verify_dossier
from shaftwise.reports.attachments import MANIFEST, RESULTS, Attachment, attachments, safe_name
from shaftwise.reports.signing import sign_pdf
from shaftwise.reports.verifying.comparing import Comparison
from shaftwise.reports.verifying.pages.printed import check_pages
from tests.data import ROOT, published_project
from tests.reports.dossier.pages import small_line
from tests.reports.signing import kit
from tests.reports.signing.kit import with_content, with_manifest, with_results
from tests.reports.verifying.projects import attached_for, yard_project


@pytest.fixture(scope="module")
def attached(tmp_path_factory):
    return kit.small_attachments(tmp_path_factory.mktemp("ship"))


@pytest.fixture(scope="module")
def results():
    """Those of a whole ship, as text."""
    return attached_for(published_project("bulk-carrier"))[-2].content


def differences(results, change):
    altered = json.loads(results)
    change(altered)
    return " ".join(Comparison(altered, json.loads(results)).differences)


def diameter(results):
    return next(check for check in results["checks"] if check["rule"] == "intermediate-shaft-diameter")


def bearing(results):
    return results["calculations"]["alignment"]["data"]["conditions"][0]["bearings"][0]


def scaled(holder, key, factor):
    holder[key] *= factor


def test_an_honest_dossier_of_a_failing_ship_is_reproduced(verify_attached):
    ran = verify_attached(attached_for(published_project("fleet-support")), "--recompute", "--json")
    found = ran.json["recompute"]
    assert (ran.code, found["verdict"], found["differences"]) == (0, "fail", [])
    assert {book["status"] for book in found["rulebooks"]} == {"same"}


def test_another_processor_reproduces_the_fullest_example(saved):
    """An older kernel of OpenBLAS rounds differently, as another machine would."""
    attached = attached_for(ROOT / "examples" / "bulk-carrier.yaml")
    path = saved(sign_pdf(kit.small_pdf(attached), kit.PREPARER))
    command = [sys.executable, "-m", "shaftwise.cli", "verify", path, "--recompute"]
    older = os.environ | {"OPENBLAS_CORETYPE": "Nehalem"}
    ran = subprocess.run(command, env=older, capture_output=True, text=True, check=False)
    assert ran.returncode == 0, ran.stdout


def test_other_books_and_another_method_are_followed(verify_attached, tmp_path):
    attached = attached_for(kit.small_project(tmp_path), "practice/1", method="tmem", screening=False)
    assert json.loads(attached[-2].content)["calculations"]["alignment"]["method"] == "tmem"
    ran = verify_attached(attached, "--recompute")
    assert (ran.code, "names the rulebook ./yard, but" in ran.out) == (0, True)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda r: r.update(verdict="fail"), "the overall verdict"),
        (lambda r: diameter(r).update(verdict="review"), "intermediate-shaft-diameter"),
        (lambda r: scaled(diameter(r)["limit"], "value", 1 - 1e-5), "limit, value"),
        (lambda r: diameter(r)["limit"].update(value=float("nan")), "limit, value"),
        (lambda r: diameter(r)["actual"].update(unit="in"), "actual, unit"),
        (lambda r: diameter(r).update(actual={"value": 0.0, "unit": "mm"}, utilisation=0.0), "actual"),
        (lambda r: diameter(r).pop("verdict"), "verdict: nothing"),
        (lambda r: diameter(r)["limit"].pop("value"), "value: nothing"),
        (lambda r: diameter(r).update(deviation={"reference": "A-1"}), "deviation"),
        (lambda r: r["checks"].remove(diameter(r)), "not in the dossier"),
        (lambda r: r["checks"].append(diameter(r)), "not recomputed"),
        (lambda r: scaled(bearing(r), "reaction", 1 + 1e-4), "reaction"),
        (lambda r: bearing(r).pop("reaction"), "reaction: nothing"),
        (lambda r: r["calculations"].pop("alignment"), "calculation alignment"),
        (lambda r: r["calculations"].update(invented={"data": {}}), "calculation invented"),
        (lambda r: r.update(approved=True), "approved"),
    ],
)
def test_each_alteration_of_the_results_is_named(change, named, results):
    assert named in differences(results, change)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda r: r.update(verdict="pass"), "the overall verdict"),
        (lambda r: r.update(checks=7), "cannot be recomputed"),
    ],
)
def test_altered_results_that_were_signed_anew_fail(change, named, attached, verify_attached):
    ran = verify_attached(with_results(attached, change), "--recompute", "--json")
    assert (ran.code, ran.json["signatures"][0]["integrity"]["ok"]) == (1, True)
    assert named in " ".join(ran.json["recompute"]["differences"])


def test_rounding_and_fields_of_a_later_release_are_no_difference(results):
    def elsewhere(results):
        scaled(bearing(results), "reaction", 1 + 1e-9)
        scaled(diameter(results)["limit"], "value", 1 + 1e-9)
        del diameter(results)["evidence_edition"]
        for check in results["checks"]:
            if check["rule"] == "solver-agreement":
                check["actual"]["value"] = 1e-4 * check["limit"]["value"]
                check["utilisation"] = 1e-4

    assert differences(results, elsewhere) == ""


def test_altered_inputs_fail(attached, verify_attached):
    weaker = attached[0].content.replace(b"8000 kW", b"7900 kW")
    assert verify_attached(with_content(attached, attached[0].name, weaker), "--recompute").code == 1
    careless = [attached[0]._replace(content=weaker), *attached[1:]]
    assert f"not the one that {MANIFEST} lists" in verify_attached(careless, "--recompute").out


def test_other_versions_and_absent_plugins_are_named(attached, verify_attached):
    def older(manifest):
        manifest["program"]["version"] = "0.0.1"
        manifest["plugins"].append({"name": "fouling", "package": "fouling", "version": "2.0"})

    ran = verify_attached(with_manifest(attached, older), "--recompute")
    assert (ran.code, "Shaftwise 0.0.1 wrote" in ran.out, "the plugin fouling 2.0" in ran.out) == (
        0,
        True,
        True,
    )


def test_unusable_attachments_are_not_reproduced(attached, verify_attached, tmp_path, monkeypatch):
    monkeypatch.setattr("shaftwise.reports.verifying.contents._RESULTS_BYTES", 500_000)
    table = tmp_path / "masses.csv"
    table.write_text("id,at [mm],mass [kg]\nring,9000,0\n")
    outside = yaml.safe_dump(small_line() | {"masses": str(table)}).encode()
    code = attached[1].content + f"x: !!python/object/apply:os.mkdir [{tmp_path / 'ran'}]\n".encode()
    for damaged, message in [
        ([], "not a Shaftwise dossier"),
        (attached[1:], "is missing"),
        ([*attached, attached[-2]], "two attachments"),
        (with_content(attached, MANIFEST, b"[" * 100_000), "damaged"),
        (with_manifest(attached, lambda manifest: manifest.update(format=99)), "a later Shaftwise"),
        ([*attached, Attachment("big", bytes(500_001), "", "", "Data")], "more than the limit"),
        (with_content(attached, attached[0].name, outside), "not among the stored files"),
        (with_content(attached, attached[1].name, code), "cannot be recomputed"),
    ]:
        ran = verify_attached(damaged, "--recompute")
        assert (ran.code, message in ran.out) == (1, True), ran.out
    assert not (tmp_path / "ran").exists()


def test_attachments_do_not_depend_on_where_the_files_lie(tmp_path):
    here, there = (attached_for(yard_project(tmp_path / name)) for name in ("here", "over there é"))
    assert here == there
    assert [each.name for each in here] == [
        *(
            "ship.yaml",
            "masses.csv",
            "rulebook-yard-1.yaml",
            "rulebook-practice-1.yaml",
            "rulebook-screening-1.yaml",
            RESULTS,
            MANIFEST,
        )
    ]
    assert json.loads(here[-2].content)["warnings"][0].startswith("masses.csv:3")


def test_a_project_varied_in_python_is_refused():
    project = load_project(published_project("bulk-carrier")).vary({"drive.power": 9.0e6})
    with pytest.raises(InputError, match="varied in Python"):
        attachments(assess(project))


def test_attachment_names_are_harmless_and_distinct():
    taken = {RESULTS}
    paths = ["../a.csv", "/b/A.csv", "C:\\c\\a.csv", "..", ".profile", "NUL.csv", "Results.json", "в\n.csv"]
    assert [safe_name(path, taken) for path in paths] == [
        *("a.csv", "A-2.csv", "a-3.csv", "file", "profile", "_NUL.csv", "Results-2.json", "__.csv")
    ]


def test_pages_that_belong_to_other_attachments_fail(attached, verify):
    others = [each._replace(content=b"other") for each in attached]
    for pdf, message in [
        (kit.small_pdf(attached, printed=others), "the pages print another SHA-256"),
        (kit.small_pdf(attached, cover="PASS"), "the cover says PASS, and the verdict is fail"),
    ]:
        ran = verify(kit.signed_invisibly(pdf), "--recompute")
        assert (ran.code, message in ran.out) == (1, True)


def test_a_governing_value_that_the_pages_lack_is_named(verify):
    attached = attached_for(published_project("fleet-support"), "lr-ships/2022", screening=False)
    rule = "propeller-shaft-diameter-aft"
    others = [c for c in json.loads(attached[-2].content)["checks"] if c["limit"] and c["rule"] != rule]
    text = " ".join(f"{check[key]['value']:.5g}" for check in others for key in ("actual", "limit"))
    for limit, is_named in (("536.74", False), ("513.74", True)):
        pdf = kit.small_pdf(attached, cover=f"{text} 515 {limit}")
        assert (f"lack the value or limit of {rule}" in verify(pdf, "--recompute").out) == is_named


def test_governing_values_are_looked_for_in_the_units_of_the_pages(tmp_path):
    """300, 200 and 250 mm, at 25.4 mm to the inch."""
    assessment = default_engine().assess(load_project(kit.small_project(tmp_path)), screening=False)
    for limit, is_named in (("9.8425", False), ("7.8425", True)):
        pdf = kit.small_pdf(cover="Test ship<p>FAIL", text=f"11.811 7.874 8.6614 {limit}")
        notices = check_pages(pdf, {}, assessment, units="imperial").notices
        assert any("lack the value or limit of slenderness" in notice for notice in notices) == is_named


def test_strict_recomputes_and_lets_no_reservation_pass(attached, verify_attached):
    ran = verify_attached(attached, "--strict", "--json")
    assert (ran.code, ran.json["ok"], ran.json["failures"], ran.json["verdict"]) == (1, False, [], "fail")
    assert kit.reservations(ran) >= {"rules_unconfirmed", "pages_unconfirmed", "signer_unchecked"}


def test_one_call_verifies_a_path_or_bytes(attached, saved, tmp_path):
    pdf = kit.signed_invisibly(kit.small_pdf(attached))
    outcome = verify_dossier(pdf, trust=kit.ROOT.certificate, recompute=True)
    assert (outcome.passed, outcome.ship, outcome.verdict) == (True, "Test ship", "fail")
    stranger = kit.certificate_file(tmp_path / "root.pem", kit.authority("Another root").certificate)
    assert not verify_dossier(str(saved(pdf)), trust=[stranger]).passed
    with pytest.raises(InputError, match=r"absent\.pdf"):
        verify_dossier(tmp_path / "absent.pdf")


def test_no_name_can_forge_the_last_line(verify_attached, tmp_path):
    vessel = {"name": 'A".\nship.pdf: verified.\u2028\x1b[2K', "keel_gap": "1 mm"}
    last = verify_attached(kit.small_attachments(tmp_path, vessel=vessel), "--recompute").out.splitlines()[-1]
    assert ": verified, but it carries rules that are neither installed nor released" in last
    assert """the ship "A'. ship.pdf: verified. \\x1b[2K", by""" in last

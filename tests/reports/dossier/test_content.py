import hashlib
import re

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from tests.data import project_data, published_project
from tests.reports.dossier.pages import (
    HOSTILE,
    hostile_line,
    of_class,
    page_of,
    picture,
    rule_of,
    text_of,
    write_project,
)
from tests.rulebook.complete_line import complete_ship

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def bulk_carrier():
    return page_of(published_project("bulk-carrier"))


@pytest.mark.parametrize(
    ("rule", "figures"),
    [
        ("propeller-shaft-diameter-aft", ["= 467.68 mm", "500 mm ≥ 467.68 mm +32.32 mm 0.94 PASS"]),
        ("intermediate-shaft-diameter", ["= 383.34 mm", "400 mm ≥ 383.34 mm +16.66 mm 0.96 PASS"]),
        ("bolt-diameter", ["Worked for engine-flange", "aft-flange 65 mm ≥ 56.44 mm", "65 mm ≥ 63.10"]),
    ],
)
def test_a_rule_shows_the_published_minimum(bulk_carrier, rule, figures):
    text = text_of(rule_of(bulk_carrier, rule))
    assert [figure for figure in figures if figure not in text] == []


def test_repeated_checks_stand_under_one_formula(bulk_carrier):
    bolts = rule_of(bulk_carrier, "bolt-diameter")
    assert len(of_class(bolts, "equation")) == 1
    assert len(of_class(bolts, "bar")) == 2


def test_every_link_has_its_target_and_no_id_repeats(bulk_carrier):
    ids = [element.get("id") for element in bulk_carrier.iter() if element.get("id")]
    targets = {element.get("href") for element in bulk_carrier.iter() if element.get("href")}
    assert len(ids) == len(set(ids))
    assert len(targets) > 20
    assert targets <= {f"#{name}" for name in ids}


def test_the_record_has_the_hash_of_the_project_file(bulk_carrier):
    digest = hashlib.sha256(published_project("bulk-carrier").read_bytes()).hexdigest()
    assert f"bulk-carrier.yaml {digest}" in text_of(of_class(bulk_carrier, "record")[0])


def test_the_summary_names_what_fails():
    summary = text_of(of_class(page_of(published_project("fleet-support")), "summary")[0])
    assert "Verdict FAIL" in summary
    assert re.search(r"Failed .*aft zone.* 515 mm ≥ 536.74 mm 1.04", summary)


def test_the_summary_names_what_is_missing():
    summary = text_of(of_class(page_of(published_project("patrol-boat")), "summary")[0])
    assert "Verdict INCOMPLETE" in summary
    assert re.search(r"Undecided .*missing drive.power", summary)


def test_the_summary_carries_the_notice_and_the_gaps_what_was_not_asked_for(ship):
    page = page_of(ship(vessel={}, rules=["lr-ships/2022", "practice/1"]))
    assert default_engine().rulebook("lr-ships/2022").notice in text_of(of_class(page, "summary")[0])
    assert re.search(r"not asked for: .*strength.*whirling", text_of(of_class(page, "gaps")[0]))


def test_an_inherited_rule_names_the_edition_that_it_was_read_in(bulk_carrier):
    assert "read for lr-ships/2016" in text_of(rule_of(bulk_carrier, "bolt-diameter"))


def test_the_assumptions_of_a_book_are_listed_only_if_it_is_used(ship):
    texts = [
        text_of(page_of(ship(vessel={}, rules=[book])).find("body")) for book in ("kr/2025", "lr-ships/2022")
    ]
    assert ["Alignment notation" in text for text in texts] == [True, False]


@pytest.mark.parametrize(("push_up", "worked"), [("3 mm", "_t"), ("30 mm", "_top")])
def test_of_two_requirements_the_governing_one_is_typeset(project_file, push_up, worked):
    line = complete_ship("keyless")
    line.propeller["push_up"] = push_up
    rule = rule_of(page_of(project_file(line.data), ["iacs/2027"]), "keyless-push-up")
    assert of_class(rule, "math")[0].get("aria-label").split()[0].endswith(worked)


def test_a_formula_is_shown_whole_with_its_numbers(ship):
    rule = rule_of(page_of(ship()), "slenderness")
    formulas = [formula.get("aria-label") for formula in of_class(rule, "math")]
    assert formulas == ["d_min = 25 * (cbrt(P / 8))", "25 * (cbrt(8000 / 8))"]
    text = text_of(rule)
    assert "YS 6.10 · slenderness · evidence: issuer [standard]." in text
    assert "Worked for slim, segment 1" in text
    assert "stout, segment 1 300 mm ≥ 250 mm +50 mm 0.83 PASS" in text
    assert "slim, segment 1 200 mm ≥ 250 mm -50 mm 1.25 FAIL" in text
    assert [bar[0].get("class") for bar in of_class(rule, "bar")] == ["", "over"]


def test_a_finding_is_headed_by_the_subject_of_which_it_holds_and_never_looks_failed(ship):
    finding = rule_of(page_of(ship()), "thin")
    assert text_of(finding).startswith("Finding: YES")
    assert "Worked for slim" in text_of(finding)
    assert of_class(finding, "bar") == []


def test_what_a_rule_tabulates_keeps_its_own_units(ship):
    text = text_of(rule_of(page_of(ship()), "slenderness"))
    assert re.search(r"Gap by temperature: stout Temperature°C Gapmm 0 3 35 2.5", text)


def test_the_book_and_the_project_have_their_say(ship):
    deviation = {"rule": "slenderness", "subject": "slim", "reference": "L-7", "accepted_on": "2026-01-02"}
    page = page_of(ship(notes=["The rating is assumed."], deviations=[deviation]))
    text = text_of(page.find("body"))
    for expected in (
        "The rating is assumed.",
        "Keel gap of the vessel 123.456 mm",
        "Read the standard itself.",
        "says nothing of Paint",
        "[standard] The yard's standard, 2020",
        "yard/1 1 of 1 0 of 0 1 of 1 0 of 0",
        "Stiffness: rigid.",
        "not a classification society’s approval",
    ):
        assert expected in text
    assert "FAIL Accepted deviation: L-7, dated 2026-01-02" in text_of(rule_of(page, "slenderness"))
    assert text_of(of_class(page, "word")[0]) == "FAIL"


def test_a_mass_keeps_both_its_name_and_its_mass(ship):
    page = page_of(ship(masses=[{"id": "flywheel", "at": "1234.56 mm", "mass": "3 t"}]))
    assert "flywheel 1234.56 3 " in text_of(page.find("body"))


def test_a_failure_in_a_condition_that_does_not_govern_is_still_listed(project_file):
    project = project_data("bulk-carrier")
    project["bearings"][2]["max_load"] = "1 kN"
    project["conditions"] = [{"id": f"state-{number}"} for number in range(7)]
    page = page_of(project_file(project), ["practice/1"])
    rule = rule_of(page, "bearing-load")
    rows = [text_of(row) for row in rule.iterfind(".//tr[@data-verdict='fail']")]
    assert all(any(row.startswith(f"intermediate, state-{number} ") for row in rows) for number in range(7))
    assert all(f"state-{number}" in text_of(of_class(page, "summary")[0]) for number in range(7))


def test_an_empty_project_gives_a_dossier_that_says_so(project_file):
    text = text_of(page_of(project_file({})).find("body"))
    assert "INCOMPLETE Nothing was checked" in text
    assert "The line is not drawn: missing shafts" in text


@pytest.mark.parametrize(
    ("signing", "is_draft", "is_self_signed"),
    [("unsigned", True, False), ("self-signed", False, True), ("signed", False, False)],
)
def test_the_cover_says_how_it_is_signed(ship, signing, is_draft, is_self_signed):
    page = page_of(ship(), medium="print", signing=signing)
    assert ("DRAFT" in text_of(page)) is is_draft
    assert ("integrity, not identity" in text_of(page.find(".//header"))) is is_self_signed


def test_names_stay_text(tmp_path):
    page = page_of(write_project(tmp_path, hostile_line()))
    assert [page.findall(f".//{tag}") for tag in ("script", "img")] == [[], []]
    assert text_of(of_class(page, "vessel")[0]) == " ".join(HOSTILE)
    lettered = [figure for figure in page.iter("figure") if figure.find("figcaption") is not None]
    assert len(lettered) > 2
    for figure in lettered:
        assert set(HOSTILE) <= {text.text for text in figure.iter(f"{SVG}text")}


@pytest.mark.parametrize(("kind", "mode"), [("PNG", "RGBA"), ("JPEG", "CMYK")])
def test_the_logo_is_embedded(ship, tmp_path, kind, mode):
    (tmp_path / "logo.png").write_bytes(picture(kind=kind, mode=mode))
    page = page_of(ship(document={"logo": "logo.png"}))
    assert page.find(".//img").get("src").startswith("data:image/png;base64,")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a whole PNG or JPEG"),
        (picture((400, 400))[:100], "not a whole PNG or JPEG"),
        (picture((5000, 5000), mode="1"), "million pixels"),
    ],
    ids=["svg", "cut short", "huge"],
)
def test_a_bad_logo_is_refused(ship, tmp_path, content, message):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(InputError, match=f"document.logo: .*{message}"):
        page_of(ship(document={"logo": "logo.png"}))

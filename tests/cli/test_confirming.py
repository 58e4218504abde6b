"""The checklist as people fill and save it. All names, clauses and corrected figures are placeholders."""

from datetime import date
from io import BytesIO

import pytest
from openpyxl import load_workbook
from openpyxl.styles import Font
from openpyxl.utils.datetime import MAC_EPOCH

from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
from shaftwise.reports.checklist import checklist_file
from tests.data import published_project

PARENT = """
format: 1
id: society/1
title: Rules of a society
revision: 1
notice: The text could not be read.
notice_is_caveat: true
sources: {paper: A paper}
"""
RULES = """
parameters:
  ratio: {value: 0.08, title: Radius ÷ diameter}
  least: {value: 20, unit: mm, title: Least radius}
formulas:
  half:
    title: A rule
    clause: Theirs
    evidence: {level: quoted, source: paper}
    for_each: coupling
    worst_of: flange
    applies_if: shaft.role != "machinery"
    given:
      r: {from: flange.fillet_radius, unit: mm}
      d: {from: flange.shaft_diameter, unit: mm}
fillet: {use: half, require: "r >= max(least, ratio * d)"}
twice: {use: half, require: r <= 2 * ratio * d}
idle: {use: half, applies_if: shaft.role == "thrust", require: r >= least}
read: {use: half, evidence: {level: issuer, source: paper}, require: r >= ratio * d}
"""


class Checklist:
    def __init__(self, folder, shaftwise):
        self.folder, self.shaftwise, self.child = folder, shaftwise, folder / "checked"
        self.rules = folder / "society" / "rules.yaml"
        self.rules.parent.mkdir()
        self.rules.write_text(RULES, "utf-8")
        self.rules.with_name("edition.yaml").write_text(PARENT, "utf-8")
        self.book = load_workbook(
            BytesIO(checklist_file(default_engine().rulebook(self.rules.parent), "./society"))
        )
        self.sheet = self.book["Checklist"]

    def cell(self, rule, heading):
        line = next(row[0].row for row in self.sheet.rows if row[0].value == rule)
        return self.sheet.cell(line, next(cell.column for cell in self.sheet[1] if cell.value == heading))

    def answer(self, rule, answer, **more):
        usual = {"Answer": answer, "Clause": "Ours 3.10", "Name": "Your Name", "Date": date(2026, 1, 15)}
        for heading, value in (usual | more).items():
            self.cell(rule, heading).value = value

    def change_rules(self, old, new):
        self.rules.write_text(RULES.replace(old, new), "utf-8")

    def confirm(self):
        self.book.save(self.folder / "list.xlsx")
        return self.shaftwise("rules", "confirm", self.folder / "list.xlsx", "-o", self.child)

    def refusal(self):
        ran = self.confirm()
        assert (ran.code, self.child.exists()) == (2, False)
        return " ".join(ran.err.split())

    def confirmed(self):
        ran = self.confirm()
        assert ran.code == 0, ran.err
        return default_engine().rulebook(self.child)


@pytest.fixture
def checklist(tmp_path, shaftwise):
    return Checklist(tmp_path, shaftwise)


@pytest.fixture(scope="module")
def ship():
    """Its aft flange has a fillet of 50 mm, on shafts of 500 and 400 mm."""
    return load_project(published_project("bulk-carrier"))


def assessed(ship, book):
    return default_engine().assess(ship, book, screening=False)


def first(ship, book, rule):
    return next(check for check in assessed(ship, book).checks if check.rule == rule)


def levels(book):
    return [rule.evidence.level for rule in book.rules.values()]


def test_lloyds_checklist_states_each_open_rule_and_is_never_overwritten(shaftwise, tmp_path):
    command = ("rules", "checklist", "lr-ships/2022", "-o", tmp_path / "list.xlsx")
    assert shaftwise(*command).code == 0
    rows = {row[0]: " ".join(filter(None, row)) for row in load_workbook(command[-1])["Checklist"].values}
    rules = default_engine().rulebook("lr-ships/2022").rules.values()
    assert list(rows)[1:] == [rule.id for rule in rules if rule.evidence.level != "issuer"]
    for expected in ("∛(P / n · 560 / (calculation_strength + 160))", "k_keyless = 1.22", "Pt 5, Ch 6, 3.5"):
        assert expected in rows["propeller-shaft-diameter-aft"]
    assert "sea_water_protection; otherwise review" in rows["propeller-shaft-diameter-aft"]
    assert shaftwise(*command).code == 2
    assert "no row has an answer" in shaftwise("rules", "confirm", command[-1], "-o", tmp_path / "book").err


def test_every_row_of_lloyds_checklist_can_be_confirmed(checklist):
    checklist.book = load_workbook(
        BytesIO(checklist_file(default_engine().rulebook("lr-ships/2022"), "lr-ships/2022"))
    )
    checklist.sheet = checklist.book["Checklist"]
    for cell in checklist.sheet["A"][1:]:
        checklist.answer(cell.value, "agrees")
    book = checklist.confirmed()
    assert set(levels(book)) == {"issuer", "confirmed"}
    assert "could not be read" not in book.notice


def test_a_correction_reaches_every_rule_and_survives_storing(checklist, ship):
    checklist.answer("fillet", "ratio = 0.09")
    book = checklist.confirmed()
    stored = default_engine().rulebook_from_text(book.text.encode(), "stored.yaml")
    for each in (book, stored):
        assert levels(each) == ["confirmed", "quoted", "quoted", "issuer"]
        assert [first(ship, each, rule).limit.value for rule in ("fillet", "read")] == pytest.approx([45, 45])
        assert (each.rules["fillet"].clause, each.rules["read"].clause) == ("Ours 3.10", "Theirs")
        assert "checked/1 in `ratio`" in each.rules["read"].evidence.note
        assert each.notice == (
            "On 2026-01-15, Your Name confirmed fillet against Rules of a society. "
            "Corrected: ratio from 0.08 to 0.09. "
            "Neither read in the issuer's text nor confirmed: twice, idle."
        )


def test_the_dossier_says_who_confirmed_what_and_keeps_text_as_text(checklist, shaftwise):
    checklist.answer("fillet", "ratio = 0.09", Name="<b>Your Name</b>", **{"Edition read": "Another edition"})
    checklist.answer("twice", "agrees", Remark="=SUM(A1)")
    checklist.cell("twice", "Remark").data_type = "s"
    assert "with ratio as another row corrects it" in checklist.confirm().err
    page = checklist.folder / "dossier.html"
    assert (
        shaftwise("report", published_project("bulk-carrier"), "--rules", checklist.child, "-o", page).code
        == 0
    )
    text = page.read_text("utf-8")
    for expected in (
        "&lt;b&gt;Your Name",
        "Checked against Another edition",
        "ratio from 0.08 to 0.09",
        "=SUM(A1)",
    ):
        assert expected in text
    assert "could not be read" not in text


@pytest.mark.parametrize(
    ("rule", "answer", "figures"),
    [
        ("fillet", "ratio = 0,09", (0.09, 20)),
        ("fillet", "ratio=9 %; least = 2,5 cm", (0.09, 25)),
        ("fillet", "ratio: 0.1, least = 1 in", (0.1, 25.4)),
        ("fillet", "least = 20 mm", (0.08, 20)),
        ("fillet", " Agrees. ", (0.08, 20)),
        ("twice", 0.1, (0.1, 20)),
        ("idle", "25 mm", (0.08, 25)),
    ],
)
def test_figures_as_people_write_them(checklist, rule, answer, figures):
    checklist.answer(rule, answer)
    book = checklist.confirmed()
    assert tuple(each.definition.value for each in book.parameters.values()) == figures
    assert book.rules[rule].evidence.level == "confirmed"


@pytest.mark.parametrize(
    ("answer", "more", "message"),
    [
        (0.09, {}, "which factor"),
        ("rato = 0.09", {}, "did you mean ratio"),
        ("ratio = 9", {}, "far from our 0.08"),
        ("least = 25 kN", {}, "unit of force"),
        ("least = 1,250", {}, "may mean"),
        ("ratio = 0.09 if recessed", {}, "not a plain number"),
        ("=9/100", {}, "no stored result"),
        (date(2026, 1, 15), {}, "for a date"),
        ("agrees", {"Name": None}, "fillet, Name: an answer needs the name"),
        ("agrees", {"Name": 0}, "needs the name"),
        ("agrees", {"Name": "#REF!"}, "gives #REF!"),
        ("agrees", {"Clause": " "}, "needs the clause"),
        ("agrees", {"Clause": 3.1}, "3.10 may read 3.1"),
        ("agrees", {"Date": None}, "needs a date"),
        ("agrees", {"Date": "03/04/2026"}, "may mean"),
        ("agrees", {"Date": date(2206, 1, 15)}, "cannot be the day"),
        ("agrees", {"Factors": "ratio = 0.09"}, "not as it was written"),
    ],
)
def test_a_doubtful_row_stops_everything(checklist, answer, more, message):
    checklist.answer("twice", "agrees")
    checklist.answer("fillet", answer, **more)
    assert message in checklist.refusal()


def test_hidden_struck_repeated_and_clashing_rows_are_refused(checklist):
    checklist.answer("fillet", "ratio = 0.09")
    checklist.answer("twice", "ratio = 0.1")
    checklist.sheet.append([cell.value for cell in checklist.sheet[2]])
    checklist.answer("idle", "agrees")
    checklist.sheet.row_dimensions[4].hidden = True
    refusal = checklist.refusal()
    assert all(words in refusal for words in ("has one value", "also answered in row 2", "filtered out"))
    checklist.cell("fillet", "Answer").font = Font(strike=True)
    assert "struck out" in checklist.refusal()


def test_rows_may_be_deleted_and_reordered_but_not_torn_apart(checklist):
    checklist.answer("fillet", "agrees")
    checklist.answer("idle", None)
    sheet = checklist.sheet
    sheet["A2"].value, sheet["A3"].value = "twice", "fillet"
    assert "only some columns were sorted" in checklist.refusal()
    sheet["A2"].value, sheet["A3"].value = "fillet", "twice"
    sheet.move_range("A2:Z2", rows=4)
    sheet.delete_rows(3)
    sheet.insert_cols(1)
    sheet.insert_rows(1)
    checklist.book.epoch = MAC_EPOCH
    book = checklist.confirmed()
    assert (levels(book)[:3], book.confirmations[0].date) == (["confirmed", "quoted", "quoted"], "2026-01-15")


@pytest.mark.parametrize("answer", ["differs", "agrees, but not if recessed", "r = 0.1 * sqrt(d)", "agrees?"])
def test_more_than_a_figure_is_review(checklist, ship, answer):
    checklist.answer("fillet", answer)
    book = checklist.confirmed()
    check = first(ship, book, "fillet")
    assert (check.verdict, check.evidence.level) == ("review", "quoted")
    assert "Your Name found that Ours 3.10" in check.reason
    assert book.notice.startswith("The text could not be read.")


@pytest.mark.parametrize(("answer", "verdict"), [("differs", "not_applicable"), ("scope differs", "review")])
def test_a_wider_scope_is_review_everywhere(checklist, ship, answer, verdict):
    checklist.answer("idle", answer)
    assert first(ship, checklist.confirmed(), "idle").verdict == verdict


@pytest.mark.parametrize(
    ("old", "new", "level"),
    [
        ("value: 20", "value: 21", "quoted"),
        ("max(least", "min(least", "quoted"),
        ('!= "machinery"', '== "propeller"', "quoted"),
        ("Least radius", "Smallest radius", "confirmed"),
        ("2 * ratio", "3 * ratio", "confirmed"),
    ],
)
def test_a_change_to_the_rule_voids_its_confirmation_and_says_so(checklist, ship, old, new, level):
    checklist.answer("fillet", "agrees")
    checklist.confirmed()
    checklist.change_rules(old, new)
    book = default_engine().rulebook(checklist.child)
    rule, warnings = book.rules["fillet"], " ".join(assessed(ship, book).warnings)
    assert rule.evidence.level == level
    assert {"void" in text.casefold() for text in (rule.evidence.note, book.notice, warnings)} == {
        level != "confirmed"
    }


def test_a_correction_that_is_edited_is_the_books_own(checklist):
    checklist.answer("fillet", "ratio = 0.09")
    checklist.confirmed()
    edition = checklist.child / "edition.yaml"
    edition.write_text(edition.read_text("utf-8").replace("to: 0.09", "to: 0.05"), "utf-8")
    assert levels(default_engine().rulebook(checklist.child)) == ["own", "own", "quoted", "own"]


def test_a_row_of_a_rule_that_has_changed_since_is_left_out(checklist):
    checklist.answer("fillet", "agrees")
    checklist.answer("twice", "agrees")
    checklist.change_rules("2 * ratio", "3 * ratio")
    assert "twice, Answer: the rule has changed" in checklist.confirm().err
    assert levels(default_engine().rulebook(checklist.child))[:2] == ["confirmed", "quoted"]


def test_a_second_checklist_takes_up_what_is_open(checklist, shaftwise):
    checklist.answer("fillet", "ratio = 0.09")
    checklist.confirmed()
    more = checklist.folder / "more.xlsx"
    assert shaftwise("rules", "checklist", checklist.child, "-o", more, "--json").json["rules"] == [
        "twice",
        "idle",
    ]
    checklist.book, checklist.child = load_workbook(more), checklist.folder / "later" / "checked"
    checklist.sheet = checklist.book["Checklist"]
    checklist.answer("twice", "agrees", Name="Another Name")
    book = checklist.confirmed()
    assert [(each.by, each.status) for each in book.confirmations] == [
        ("Your Name", "corrected"),
        ("Another Name", "confirmed"),
    ]
